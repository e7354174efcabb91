package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// Scope answers questions about the text of one scope, from the record. The checks leave off at a
// mistake, and what they left out is checked when it is asked for, so a Scope is not safe for concurrent use.
type Scope struct{ s *scope }

// Unit returns the scope of a program unit that was checked with Options.Record.
func (r *Result) Unit(unit *syntax.Unit) Scope { return Scope{r.tasks[unit].top} }

// Obstacles returns what stands in the way of rewriting the forms of a program unit. Ask for it last.
func (r *Result) Obstacles(unit *syntax.Unit) []Obstacle { return r.tasks[unit].obstacles }

// Within returns the scope that a part of the text opens: a contained unit or interface body, a type
// definition, a construct or one of its cases, the header of FORALL, or an implied DO.
func (q Scope) Within(node syntax.Node) Scope {
	if q.s.record.scopes[node] == nil {
		switch node := node.(type) {
		case *syntax.Unit:
			q.s.newUnit(node, q.s).checkUnit()
		case *syntax.ImpliedDo:
			q.s.quiet().openImpliedDo(node)
		}
	}
	return Scope{cmp.Or(q.s.record.scopes[node], q.s)}
}

func (q Scope) checked(e syntax.Expr) typed.Expr {
	if value := q.s.record.values[e]; value != nil {
		return value
	}
	return q.s.quiet().expr(e)
}

// Value is what is known of an expression.
type Value struct {
	typed.Partial
	IsConstant bool
	// IsVariable says that it may be one, so that ASSOCIATE would keep its bounds and copy nothing.
	IsVariable bool
}

// Value returns what is known of an expression.
func (q Scope) Value(e syntax.Expr) Value {
	checked := q.checked(e)
	_, isConstant := checked.(*typed.Const)
	value := Value{Partial: known(checked)}
	value.IsConstant = isConstant || value.Value != nil
	switch e := e.(type) {
	case *syntax.Name, *syntax.Select, *syntax.Coindexed:
		value.IsVariable = true
	case *syntax.Apply:
		value.IsVariable = typed.IsPointerCall(checked) || q.IsSubscripted(e) || isBad(checked) && q.Intrinsic(e) == ""
	case *syntax.Unary, *syntax.Binary, *syntax.DefinedOperation:
		value.IsVariable = typed.IsPointerCall(checked)
	}
	return value
}

// IsScalar reports whether the rank is known to be 0.
func (v Value) IsScalar() bool { return v.HasRank && len(v.Shape) == 0 }

// IsVector reports whether the rank is known to be 1.
func (v Value) IsVector() bool { return v.HasRank && len(v.Shape) == 1 }

// IsDefaultInteger reports whether the type is certainly that.
func (v Value) IsDefaultInteger() bool { return v.Type == typed.DefaultInteger }

// HasTypeOf reports whether two values certainly have one type and kind.
func (v Value) HasTypeOf(other Value) bool { return v.Type == other.Type && v.Type.Kind != 0 }

// Int returns the value of a scalar integer constant.
func (v Value) Int() (int64, bool) {
	n, isConstant := v.IntAt(0)
	return n, isConstant && v.IsScalar()
}

// IntAt returns an element of an integer constant, counted from 0. A scalar has any number of them.
func (v Value) IntAt(i int) (int64, bool) {
	if v.Value == nil || len(v.Value.Elements) == 0 {
		return 0, false
	}
	n, ok := v.Value.At(int64(i)).(typed.Int)
	return int64(n), ok
}

// named returns what is known of the variable or component that e ends in: of b in a%b, whatever the rank of a.
func (q Scope) named(e syntax.Expr) typed.Partial {
	name, _ := e.(*syntax.Name)
	if selection, ok := e.(*syntax.Select); ok {
		name = selection.Name
	}
	if symbol := q.s.record.symbols[name]; symbol != nil && symbol.Procedure == nil {
		return knownOf(symbol)
	}
	return typed.Partial{}
}

// LowerBound returns that of a dimension, counted from 0, of the array that e names, if it is constant.
// The designator that e is a part of has been asked about.
func (q Scope) LowerBound(e syntax.Expr, dim int) (int64, bool) {
	if array := q.named(e).Array; array != nil && dim < len(array.Dims) {
		return typed.IntValue(array.Dims[dim].Lower)
	}
	return 0, false
}

// IsSubscripted reports whether X(...) is certainly an element or a section of an array.
func (q Scope) IsSubscripted(e *syntax.Apply) bool {
	q.checked(e)
	_, isSubstring := e.X.(*syntax.Apply)
	x := q.named(e.X)
	return len(x.Shape) > 0 || !isSubstring && x.Type.Class != typed.Character &&
		slices.ContainsFunc(e.Args, func(arg *syntax.Arg) bool { return arg.IsRange() || arg.Multiple })
}

// Intrinsic returns the name of the intrinsic function that X(...) refers to, or "".
func (q Scope) Intrinsic(e *syntax.Apply) string {
	q.checked(e)
	if in := q.s.record.references[e.Span].intrinsic; in != nil {
		return in.Name
	}
	return ""
}

// IsElementwise reports whether each element of a call or an operation is the same call or operation
// on the elements of its operands. It is not if an array among them may turn out to be absent.
func (q Scope) IsElementwise(e syntax.Expr) bool {
	q.checked(e)
	target, isCall := q.s.record.references[e.Where()]
	reference, isReference := e.(*syntax.Apply)
	switch {
	case !isCall:
		return !isReference && q.Value(e).Type.Class != typed.Invalid
	case target.intrinsic != nil && target.intrinsic.Class != intrinsic.Elemental,
		target.intrinsic == nil && (len(target.procedures) != 1 || !isPureElemental(target.procedures[0].Procedure)):
		return false
	case !isReference:
		return true
	}
	if _, isBound := reference.X.(*syntax.Select); isBound {
		return false // the object is an operand too
	}
	for i, arg := range reference.Args {
		isRequired := target.intrinsic != nil && arg.Keyword == nil && i < target.intrinsic.RequiredCount()
		if !isRequired && q.mayBeAbsent(arg.Value) && !q.Value(arg.Value).IsScalar() {
			return false
		}
	}
	return true
}

func isPureElemental(proc *typed.Procedure) bool { return proc != nil && proc.Elemental && proc.Pure }

// IsKnown reports whether nothing about e is unknown.
func (q Scope) IsKnown(e syntax.Expr) bool { return !isBad(q.checked(e)) }

// IsOptional reports whether e is the name of an optional dummy argument.
func (q Scope) IsOptional(e syntax.Expr) bool { return typed.WholeHas(q.checked(e), typed.Optional) }

func (q Scope) mayBeAbsent(e syntax.Expr) bool {
	checked := q.checked(e)
	_, isConditional := checked.(*typed.Conditional)
	return isConditional || isBad(checked) && q.Value(e).IsVariable || typed.IsPointerCall(checked) ||
		typed.WholeHas(checked, typed.Optional|typed.Pointer|typed.Allocatable)
}

// Indices returns the values that the index of an implied DO takes, if they are at most limit constants
// of default kind.
func (q Scope) Indices(loop *syntax.ImpliedDo, limit int) (indices []int64, areKnown bool) {
	first, hasFirst := q.Value(loop.Start).Int()
	last, hasLast := q.Value(loop.End).Int()
	step, hasStep := int64(1), true
	if loop.Step != nil {
		step, hasStep = q.Value(loop.Step).Int()
	}
	isSmall := func(n int64) bool { return n == int64(int32(n)) }
	if !hasFirst || !hasLast || !hasStep || step == 0 || !isSmall(first) || !isSmall(last) || !isSmall(step) ||
		!q.Within(loop).Value(loop.Var).IsDefaultInteger() {
		return nil, false
	}
	trips := (last - first + step) / step
	for trip := range min(trips, int64(limit)) {
		indices = append(indices, first+trip*step)
	}
	return indices, trips <= int64(limit)
}

// Effect says what it means to evaluate an expression more than once.
type Effect uint8

// The effects, from the mildest.
const (
	Cheap  Effect = iota
	Costly        // the same value, at the price of a call or a pass over an array
	Impure        // perhaps another value, or a side effect
)

// Effect returns the worst effect of the parts of an expression.
func (q Scope) Effect(e syntax.Expr) Effect {
	effect, inner := q.ownEffect(e), q
	if loop, ok := e.(*syntax.ImpliedDo); ok {
		inner = q.Within(loop)
	}
	for _, operand := range syntax.Operands(e) {
		effect = max(effect, inner.Effect(operand))
	}
	if q.s.pureContext() != "" {
		return min(effect, Costly)
	}
	return effect
}

func (q Scope) ownEffect(e syntax.Expr) Effect {
	switch e := e.(type) {
	case *syntax.Apply:
		if q.IsSubscripted(e) || isRangeList(e.Args) {
			return Cheap
		}
	case *syntax.Unary, *syntax.Binary, *syntax.DefinedOperation:
	case *syntax.Coindexed:
		return Costly
	default:
		return Cheap
	}
	checked, value := q.checked(e), q.Value(e)
	_, isStatementFunction := checked.(*typed.Let)
	_, isReference := e.(*syntax.Apply)
	target, isCall := q.s.record.references[e.Where()]
	switch {
	case value.IsConstant:
		return Cheap
	case target.intrinsic != nil && target.intrinsic.Class == intrinsic.Transformational:
		return Costly
	case target.intrinsic != nil:
		return Cheap
	case isCall && !slices.ContainsFunc(target.procedures, func(f *typed.Symbol) bool { return f.Procedure == nil || !f.Procedure.Pure }):
		return Costly
	case isCall, isStatementFunction, isBad(checked) && (isReference || value.Type.Class == typed.Invalid):
		return Impure
	}
	return Cheap
}

// Declared returns the form that a DIMENSION, BOUNDS or RANK attribute is. It is nil for a classic one,
// and for one that has an obstacle.
func (q Scope) Declared(attr *syntax.Attr) *Form {
	key := syntax.Node(attr.Value)
	switch {
	case attr.Spec != nil:
		key = attr.Spec
	case attr.Ranks != nil:
		key = attr.Ranks[0]
	}
	if _, examined := q.s.record.forms[key]; !examined {
		q.s.quiet().evaluateShape(newDeclaredShape(attr))
	}
	return q.s.record.forms[key]
}

// Bounds returns the form in the bounds that ALLOCATE or => gives an array, likewise.
func (q Scope) Bounds(e *syntax.Apply, isAllocation bool) *Form {
	if len(e.Args) == 0 {
		return nil
	}
	if _, examined := q.s.record.forms[e.Args[0]]; !examined {
		q.s.quiet().newBounds(q.checked(e.X), e.Args, isAllocation)
	}
	return q.s.record.forms[e.Args[0]]
}

// Subscript returns the form of a multiple subscript in the list of e, likewise.
func (q Scope) Subscript(e *syntax.Apply, item *syntax.Arg) *Form {
	q.checked(e)
	return q.s.record.forms[item]
}

// MeansIntrinsic reports whether a new reference to a name would call the intrinsic function.
func (q Scope) MeansIntrinsic(name string) bool {
	for u := q.s.unit; u != nil; u = u.enclosing() {
		if u.otherNames[name] {
			return false
		}
	}
	b, _ := q.s.lookup(name)
	return !b.exists() || b.generic == nil && b.entity.intrinsic == intrinsic.Lookup(name)
}

// Syntax returns the unit that the scope is in.
func (q Scope) Syntax() *syntax.Unit { return q.s.syntax }
