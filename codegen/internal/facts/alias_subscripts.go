package facts

import (
	"cmp"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// relateSubscripts compares two paths of which one, of length common, is the start of the other.
func relateSubscripts(w, r path, common int) Relation {
	relation := Aligned
	for i := range common {
		if w[i].viaAssociation || r[i].viaAssociation {
			return Unknown
		}
		for dim := range w[i].symbol.Rank() {
			switch next := relateDimension(w[i].subscript(dim), r[i].subscript(dim)); {
			case next == Disjoint:
				return Disjoint
			case next != Aligned && relation != Unknown:
				relation = next // the last dimension that moves decides the order
			}
		}
	}
	if w[common:].hasRank() || r[common:].hasRank() {
		return Unknown
	}
	return relation
}

func (p path) hasRank() bool {
	for _, q := range p {
		for dim := range q.symbol.Rank() {
			if !isScalar(q.subscript(dim)) {
				return true
			}
		}
	}
	return false
}

// subscript returns the subscript of a dimension, with a constant lower bound written out.
func (p part) subscript(dim int) (s typed.Subscript) {
	if p.subscripts != nil {
		s = p.subscripts.List[dim]
	}
	if declared := p.symbol.Array.Dims; s.Index == nil && s.Lower == nil && dim < len(declared) {
		if _, constant := typed.IntValue(declared[dim].Lower); constant {
			s.Lower = declared[dim].Lower
		}
	}
	return s
}

func isScalar(s typed.Subscript) bool { return s.Index != nil && s.Index.Rank() == 0 }

func sameSubscript(a, b typed.Subscript) bool {
	return same(a.Index, b.Index) && same(a.Lower, b.Lower) && same(a.Stride, b.Stride)
}

func relateDimension(written, read typed.Subscript) Relation {
	if isScalar(written) && isScalar(read) {
		if gap, known := distance(written.Index, read.Index); known && gap != 0 {
			return Disjoint
		}
		return Aligned
	}
	if written.Index != nil || read.Index != nil || !same(written.Stride, read.Stride) {
		return Unknown
	}
	gap, known := distance(written.Lower, read.Lower)
	stride, constant := int64(1), true
	if written.Stride != nil {
		stride, constant = typed.IntValue(written.Stride)
	}
	switch {
	case known && gap == 0:
		return Aligned
	case !known || !constant || stride == 0:
		return Unknown
	case gap%stride != 0:
		return Disjoint
	case cmp.Compare(gap, 0) == cmp.Compare(stride, 0):
		return Ahead
	default:
		return Behind
	}
}

// distance returns to - from, if that is a constant.
func distance(from, to typed.Expr) (int64, bool) {
	if from == nil || to == nil {
		return 0, from == to
	}
	a, m := splitConstant(from)
	b, n := splitConstant(to)
	const farthest = 1 << 61 // so that the difference cannot overflow
	return n - m, same(a, b) && max(m, n) < farthest && min(m, n) > -farthest
}

// splitConstant writes e as rest + n. The rest of a constant is nil.
func splitConstant(e typed.Expr) (rest typed.Expr, n int64) {
	if n, constant := typed.IntValue(e); constant {
		return nil, n
	}
	if sum, ok := e.(*typed.Binary); ok && (sum.Op == syntax.Add || sum.Op == syntax.Sub) {
		if term, constant := typed.IntValue(sum.Y); constant {
			rest, n = splitConstant(sum.X)
			if sum.Op == syntax.Sub {
				term = -term
			}
			return rest, n + term
		}
	}
	return e, 0
}

// same reports whether two expressions of one statement are sure to have the same value.
func same(a, b typed.Expr) bool {
	switch a := a.(type) {
	case nil:
		return b == nil
	case *typed.Const:
		m, scalar := typed.IntValue(a)
		n, constant := typed.IntValue(b)
		return scalar && constant && m == n
	case *typed.Var:
		b, ok := b.(*typed.Var)
		return ok && a.Symbol == b.Symbol && sameSubscripts(a.Subscripts, b.Subscripts)
	case *typed.Component:
		b, ok := b.(*typed.Component)
		return ok && a.Field == b.Field && same(a.Base, b.Base) && sameSubscripts(a.Subscripts, b.Subscripts)
	case *typed.Binary:
		b, ok := b.(*typed.Binary)
		return ok && a.Op == b.Op && same(a.X, b.X) && same(a.Y, b.Y)
	case *typed.Paren:
		b, ok := b.(*typed.Paren)
		return ok && same(a.X, b.X)
	case *typed.OperandElement:
		b, ok := b.(*typed.OperandElement)
		return ok && a.Index == b.Index && same(a.Of.Value, b.Of.Value)
	}
	return false
}

func sameSubscripts(a, b *typed.Subscripts) bool {
	if a == nil || b == nil {
		return a == b
	}
	for i, subscript := range a.List {
		if !sameSubscript(subscript, b.List[i]) || !same(subscript.Upper, b.List[i].Upper) {
			return false
		}
	}
	return true
}

// Identical reports whether two designators of one statement are sure to be the same storage.
func Identical(a, b typed.Expr) bool { return typed.Root(a) != nil && same(a, b) }

// IsOwnElement reports whether a designator is other storage for each value of a loop's index:
// some subscript is the index plus a constant, and no pointer follows a subscript.
func IsOwnElement(e typed.Expr, index *typed.Symbol) (own bool) {
	subscripted := false
	for _, q := range pathOf(e) {
		if subscripted && q.symbol.Has(typed.Pointer) {
			return false
		}
		if q.subscripts == nil {
			continue
		}
		subscripted = true
		for _, subscript := range q.subscripts.List {
			rest, _ := splitConstant(subscript.Index)
			own = own || typed.WholeSymbol(rest) == index
		}
	}
	return own
}

// belongTogether reports whether two designators can share storage only for the same value of a loop's index,
// as a(i, j) and a(i, j - 1) can for i.
func belongTogether(a, b typed.Expr, index *typed.Symbol) bool {
	x, y := pathOf(a), pathOf(b)
	if !IsOwnElement(a, index) || !IsOwnElement(b, index) {
		return false
	}
	for k := 0; k < min(len(x), len(y)) && x[k].symbol == y[k].symbol; k++ {
		if x[k].subscripts == nil || y[k].subscripts == nil {
			continue
		}
		for dim, subscript := range x[k].subscripts.List {
			if rest, _ := splitConstant(subscript.Index); typed.WholeSymbol(rest) == index && same(subscript.Index, y[k].subscripts.List[dim].Index) {
				return true
			}
		}
	}
	return false
}
