package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// Relation says where the elements of an array that is read lie in one that is written.
type Relation uint8

// The relations. Positions are in array element order.
const (
	Disjoint Relation = iota
	Aligned           // an element is the one written at the same position, if any
	Ahead             // it is one written later, if any, so a forward loop is safe
	Behind            // it is one written earlier, if any, so a backward loop is safe
	Unknown
)

// part is a variable or component in a designator.
type part struct {
	symbol         *typed.Symbol
	subscripts     *typed.Subscripts
	viaAssociation bool // reached through an associate name, so the subscripts say nothing
}

// path is the parts of a designator from left to right. That of a function result has no parts.
type path []part

func pathOf(e typed.Expr) path {
	switch e := e.(type) {
	case *typed.Var:
		return path{{symbol: e.Symbol, subscripts: e.Subscripts}}
	case *typed.Component:
		if e.Field.IsParentOf(e.Base.Info().Type) { // under SELECT TYPE, a component may be reached with or without it
			return pathOf(e.Base)
		}
		return append(pathOf(e.Base), part{symbol: e.Field, subscripts: e.Subscripts})
	case *typed.Substring, *typed.ComplexPart:
		return pathOf(typed.Parent(e))
	}
	return nil
}

// resolved replaces an associate name with what it stands for.
func (p path) resolved() path {
	if len(p) == 0 || p[0].symbol.Selector == nil {
		return p
	}
	selector := p[0].symbol.Selector
	if typed.Root(selector) == nil && !typed.IsPointerCall(selector) {
		return p
	}
	whole := pathOf(selector).resolved()
	if len(whole) == 0 {
		return nil
	}
	for i := range whole {
		whole[i].viaAssociation = true
	}
	return append(whole, p[1:]...)
}

func (p path) has(attrs typed.Attrs) bool {
	return slices.ContainsFunc(p, func(q part) bool { return q.symbol.Has(attrs) })
}

func (p path) hasPointer() bool { return p.has(typed.Pointer) }

// pointed reports whether the storage is found through a pointer.
func (p path) pointed() bool { return len(p) == 0 || p.hasPointer() || p.mayHaveMoved() }

// mayHaveMoved reports whether MOVE_ALLOC can have given the storage of an associate name another owner.
func (p path) mayHaveMoved() bool {
	return p[0].symbol.Has(typed.Target) &&
		slices.ContainsFunc(p, func(q part) bool { return q.viaAssociation && q.symbol.Has(typed.Allocatable) })
}

// pointable reports whether a pointer can lead to the storage.
func (p path) pointable() bool { return p.pointed() || p[0].symbol.Has(typed.Target) }

// Relate compares a designator that is written with one that is read, in one execution of a statement.
func Relate(written, read typed.Expr) Relation { return relate(written, read, true) }

// MayShare reports whether two designators can share storage, whatever the values of their subscripts.
func MayShare(written, read typed.Expr) bool { return relate(written, read, false) != Disjoint }

// relate compares subscripts only if they are steady: equal expressions in them have equal values.
func relate(written, read typed.Expr, steady bool) Relation {
	w, r := pathOf(written), pathOf(read)
	if len(w) == 0 || len(r) == 0 || w[0].symbol != r[0].symbol {
		w, r = w.resolved(), r.resolved()
	}
	writtenType, readType := written.Info().Type, read.Info().Type
	common := commonParts(w, r, steady)
	switch {
	case common == 0 || w[common:].hasPointer() || r[common:].hasPointer():
		reachesOut := mayHold(writtenType, typed.Allocatable|typed.Pointer) || mayHold(readType, typed.Allocatable)
		if !reachesOut && selectApart(w, r) {
			return Disjoint
		}
		return relateByAttributes(w, r, writtenType, readType, common)
	case common < min(len(w), len(r)):
		return Disjoint
	case steady:
		return relateSubscripts(w, r, common)
	default:
		return Unknown
	}
}

// mayHold reports whether a value of type t may have a component with one of attrs.
func mayHold(t typed.Type, attrs typed.Attrs) bool { return t.Polymorphic || t.HasComponent(attrs) }

// inOneCommonBlock reports whether two scopes have put the variables in the same block.
func inOneCommonBlock(w, r path) bool {
	if len(w) == 0 || len(r) == 0 {
		return false
	}
	a, b := w[0].symbol.Common, r[0].symbol.Common
	return a != nil && b != nil && a != b && a.Name == b.Name
}

// commonParts counts the leading parts that have the same names, up to a pointer that may not be the same one.
func commonParts(w, r path, steady bool) (common int) {
	if len(w) == 0 || len(r) == 0 || w.mayHaveMoved() || r.mayHaveMoved() {
		return 0
	}
	sameHolder := true
	for ; common < min(len(w), len(r)) && w[common].symbol == r[common].symbol; common++ {
		a, b := w[common], r[common]
		associated := a.viaAssociation || b.viaAssociation
		if a.symbol.Has(typed.Pointer) && (associated || !sameHolder) {
			break
		}
		if a.symbol.Array != nil {
			sameHolder = sameHolder && steady && !associated && sameSubscripts(a.subscripts, b.subscripts)
		}
	}
	return common
}

// selectApart reports whether two paths end in different components that lie within objects of one type,
// as x(i)%p%a and x(j)%p%b do.
func selectApart(w, r path) bool {
	w, r = w.fromLastPointer(), r.fromLastPointer()
	if len(w) == 0 || len(r) == 0 || w[0].symbol != r[0].symbol || w.has(typed.Allocatable) || r.has(typed.Allocatable) {
		return false
	}
	for i := range min(len(w), len(r)) {
		if w[i].symbol != r[i].symbol {
			return true
		}
	}
	return false
}

func (p path) fromLastPointer() path {
	for i, q := range slices.Backward(p) {
		if q.symbol.Has(typed.Pointer) {
			return p[i:]
		}
	}
	return nil
}

// relateByAttributes handles different variables, and the different pointers within one.
func relateByAttributes(w, r path, written, read typed.Type, common int) Relation {
	switch {
	case inOneCommonBlock(w, r):
		return Unknown
	case common > 0 && common == min(len(w), len(r)):
		return Unknown // one holds the pointer that leads to the other
	case !w.pointable() || !r.pointable() || !typesCanOverlap(written, read):
		return Disjoint
	case w.pointed() || r.pointed() || w[0].symbol.Has(typed.Dummy) || r[0].symbol.Has(typed.Dummy):
		return Unknown
	default:
		return Disjoint
	}
}

func typesCanOverlap(a, b typed.Type) bool {
	holdsReals := func(t typed.Type) bool { return t.Class == typed.Real || t.Class == typed.Complex }
	return a.Class == b.Class || a.Class == typed.Derived || b.Class == typed.Derived || holdsReals(a) && holdsReals(b)
}

// VisibleToCallees reports whether a procedure could reach a variable without being passed it.
func VisibleToCallees(e typed.Expr) bool {
	p := pathOf(e).resolved()
	return p.pointable() || p[0].symbol.Has(typed.Captured|typed.Saved) || p[0].symbol.Module != ""
}

// Depends reports whether evaluating e can read storage of the designator written.
func Depends(e, written typed.Expr) bool { return depends(e, written, false) }

// depends is Depends, but may leave out the references that are identical to written.
func depends(e, written typed.Expr, exceptItself bool) (found bool) {
	var visit func(typed.Expr) bool
	visit = func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.Var, *typed.Component, *typed.Substring, *typed.ComplexPart:
			found = found || MayShare(written, e) && (!exceptItself || !Identical(written, e))
			InspectSubscripts(e, visit)
			return false
		case *typed.Call:
			found = found || VisibleToCallees(written)
		case *typed.Intrinsic:
			found = found || e.Name == "reduce" && VisibleToCallees(written)
		}
		return !found
	}
	typed.Inspect(e, visit)
	return found
}

// InspectSubscripts visits the subscripts and substring bounds of a designator.
func InspectSubscripts(designator typed.Expr, visit func(typed.Expr) bool) {
	for e := designator; e != nil; e = typed.Parent(e) {
		switch e := e.(type) {
		case *typed.Var:
			e.Subscripts.Inspect(visit)
		case *typed.Component:
			e.Subscripts.Inspect(visit)
		case *typed.Substring:
			typed.Inspect(e.Lower, visit)
			typed.Inspect(e.Upper, visit)
		}
	}
}

// SubscriptsDepend reports whether finding the storage of a designator can read that of written.
func SubscriptsDepend(designator, written typed.Expr) (found bool) {
	InspectSubscripts(designator, func(e typed.Expr) bool {
		found = found || Depends(e, written)
		return false
	})
	return found
}
