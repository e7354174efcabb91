package outline

import (
	"cmp"
	"slices"
	"strconv"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// Value returns what is known of an expression.
func (s *Scope) Value(e syntax.Expr) Value {
	value, done := s.values[e]
	if !done {
		if value = s.describe(e); s.values == nil {
			s.values = map[syntax.Expr]Value{}
		}
		s.values[e] = value
	}
	return value
}

func (s *Scope) valuesOf(exprs []syntax.Expr) []Value {
	values := make([]Value, len(exprs))
	for i, e := range exprs {
		values[i] = s.Value(e)
	}
	return values
}

func (s *Scope) describe(e syntax.Expr) Value {
	switch e := e.(type) {
	case *syntax.Name:
		return s.named(e)
	case *syntax.Literal:
		return s.literal(e)
	case *syntax.ComplexLiteral:
		return Value{dataType: dataType{Type: typed.DefaultComplex, isVague: true}, layout: scalar}
	case *syntax.Paren:
		value := s.Value(e.X)
		value.lower, value.IsVariable = nil, false
		return value
	case *syntax.Unary:
		o := operation{Scope: s}
		return o.operator(&syntax.Unary{Op: e.Op, X: o.standIn(e.X)}, e.Op)
	case *syntax.Binary:
		o := operation{Scope: s}
		return o.operator(&syntax.Binary{Op: e.Op, X: o.standIn(e.X), Y: o.standIn(e.Y)}, e.Op)
	case *syntax.Select:
		return s.selection(e)
	case *syntax.Apply:
		return s.apply(e)
	case *syntax.ArrayConstructor:
		return s.constructor(e)
	case *syntax.ImpliedDo:
		return s.impliedDo(e)
	case *syntax.OpaqueExpr:
		return s.opaque(e)
	}
	return Value{}
}

func (s *Scope) named(name *syntax.Name) Value {
	p := s.program
	if isNumber, isMacro := p.numberMacros[p.files.Text(name.Span)]; isMacro {
		if isNumber {
			return someInteger().from(unknown(macro.about(p.files.Text(name.Span))))
		}
		return unknown(macro.about(p.files.Text(name.Span)))
	}
	m := s.lookup(name.Text)
	if len(m.entities) > 0 {
		return m.value(name.Text)
	}
	t := s.implicitType(name.Text)
	switch {
	case m.gap != nil:
		return unknown(m.gap.about(name.Text))
	case p.hasIncludes:
		return unknown(missingInclude.about(name.Text))
	case t.Type.Class == typed.Invalid:
		return unknown(undeclared.about(name.Text))
	}
	return Value{dataType: t, layout: scalar, IsVariable: true}
}

// value describes the entities of a meaning as data.
func (m meaning) value(name string) Value {
	var values []Value
	for _, e := range m.entities {
		if e.kind != data {
			return unknown(&Gap{Name: name, Reason: "is not a variable or a constant"})
		}
		values = append(values, e.value())
	}
	return agreement(name, values)
}

func (s *Scope) literal(e *syntax.Literal) Value {
	plain, isVague := *e, false
	if e.KindParam != nil {
		kind, _ := s.Value(e.KindParam).Int()
		if isVague = kind != 4 && kind != 8; isVague {
			kind = 8
		}
		plain.KindParam = &syntax.Literal{Text: strconv.FormatInt(kind, 10)}
	}
	value := Value{layout: scalar}
	if result := sema.Evaluate(&plain, nil); result != nil {
		value = valueOf(result)
	}
	if value.isVague = isVague; isVague && e.Kind != syntax.IntLiteral {
		value.Const = nil
	}
	return value
}

func (s *Scope) opaque(e *syntax.OpaqueExpr) Value {
	operands := s.valuesOf(e.Operands)
	switch e.What {
	case "coarray":
		return operands[0].from(Value{Effect: Costly}).from(operands...)
	case "conditional expression":
		choice := operands[1]
		choice.Shape, choice.lower, choice.Const = typed.UnknownShape(len(choice.Shape)), nil, nil
		return choice.from(operands...)
	}
	return Value{Effect: Impure, Gap: definedOperation}
}

var definedOperation = &Gap{Reason: "a defined operation may give any shape", Fix: copyFirst}

// operation is one node of an expression on its way to sema, with a symbol for each operand.
type operation struct {
	*Scope
	operands []Value
	symbols  []*typed.Symbol
}

// standIn returns a name that stands for an operand. It gives nil for nil.
func (o *operation) standIn(e syntax.Expr) syntax.Expr {
	if e == nil {
		return nil
	}
	value := o.Value(e)
	symbol := value.symbol("#" + strconv.Itoa(len(o.symbols)))
	o.operands, o.symbols = append(o.operands, value), append(o.symbols, symbol)
	return &syntax.Name{Text: symbol.Name}
}

func (o *operation) standIns(args []*syntax.Arg) []*syntax.Arg {
	copies := make([]*syntax.Arg, len(args))
	for i, a := range args {
		copies[i] = &syntax.Arg{
			Keyword: a.Keyword, Multiple: a.Multiple,
			Value: o.standIn(a.Value), Lower: o.standIn(a.Lower), Upper: o.standIn(a.Upper), Stride: o.standIn(a.Stride),
		}
	}
	return copies
}

// evaluate reports false if sema cannot tell, as with an operand of unknown rank.
func (o *operation) evaluate(e syntax.Expr) (Value, bool) {
	if slices.ContainsFunc(o.operands, func(v Value) bool { return !v.HasRank && !v.isAssumedRank }) {
		return Value{}, false
	}
	result := sema.Evaluate(e, o.symbols)
	if result == nil {
		return Value{}, false
	}
	value := valueOf(result).from(o.operands...)
	value.isVague = slices.ContainsFunc(o.operands, func(v Value) bool { return v.isVague })
	return value, true
}

func (o *operation) operator(e syntax.Expr, op syntax.Op) Value {
	if value, ok := o.evaluate(e); ok {
		return value
	}
	value := Value{layout: elementwise(o.operands)}.from(o.operands...)
	for _, operand := range o.operands {
		switch class := operand.Type.Class; {
		case class == typed.Derived:
			return Value{Effect: Impure, Gap: definedOperation}
		case class == typed.Invalid && op > syntax.Pow: // what looks like a section may be a substring
			return Value{Effect: Impure}.from(o.operands...)
		case class == typed.Invalid:
			value.Effect = Impure // the operator may be a defined one
		}
	}
	return value
}

// symbol returns a variable or named constant of which just as much is known as of v.
func (v Value) symbol(name string) *typed.Symbol {
	symbol := &typed.Symbol{Name: name, Type: v.Type}
	if v.Type.Class == typed.Invalid {
		symbol.Type = someDerived
	}
	if v.Const != nil {
		whole := *v.Const
		whole.Lower = v.lower
		symbol.Attrs, symbol.Type, symbol.Init = typed.Parameter, whole.Type, &whole
	}
	if v.isAssumedRank {
		symbol.Attrs, symbol.Array = typed.Dummy, &typed.ArraySpec{Kind: typed.AssumedRank}
	}
	if len(v.Shape) == 0 {
		return symbol
	}
	index := typed.ExprInfo{Type: typed.IndexInteger}
	varying := &typed.Var{ExprInfo: index, Symbol: &typed.Symbol{Name: "#bound", Type: index.Type}}
	symbol.Array = &typed.ArraySpec{Shape: v.Shape}
	for i, extent := range v.Shape {
		dim := typed.Dim{Lower: varying, Upper: varying}
		if lower, ok := v.Lower(i); ok && extent != typed.Unknown {
			dim = typed.Dim{Lower: fold.NewInt(index.Span, index.Type, lower), Upper: fold.NewInt(index.Span, index.Type, lower+extent-1)}
		}
		symbol.Array.Dims = append(symbol.Array.Dims, dim)
	}
	return symbol
}

// maxElements bounds the constants that constructors build, and maxSteps the work on implied DOs in a file.
const (
	maxElements = 10_000
	maxSteps    = 1_000_000
)

func (s *Scope) constructor(e *syntax.ArrayConstructor) Value {
	items := s.valuesOf(e.Items)
	var t dataType
	if e.Type != nil {
		t = s.typeOf(e.Type, nil)
	} else if at := slices.IndexFunc(items, func(v Value) bool { return v.Type.Class != typed.Invalid }); at >= 0 {
		t = items[at].dataType
	}
	return joined(t, items)
}

// joined returns the vector of the elements of the items.
func joined(t dataType, items []Value) Value {
	var size int64
	var elements []typed.Value
	isConstant := t.Type.Class != typed.Invalid
	for _, item := range items {
		count, isKnown := item.Shape.Size()
		if !item.HasRank || !isKnown || size+count < 0 {
			return Value{dataType: t, layout: shaped(typed.Unknown)}.from(items...)
		}
		size += count
		c := t.converted(item.Const, item.Shape)
		if isConstant = isConstant && c != nil && size <= maxElements; isConstant {
			for i := range count {
				elements = append(elements, c.At(i))
			}
		}
	}
	value := Value{dataType: t, layout: shaped(size)}.from(items...)
	if isConstant && t.Type.Len != typed.Unknown {
		value.Const = &typed.Const{ExprInfo: typed.ExprInfo{Type: t.Type, Shape: value.Shape}, Elements: elements}
	}
	return value
}

// Iteration is one trip of an implied DO.
type Iteration struct {
	Index int64
	Scope *Scope // in which the index has that value
}

// Iterations unrolls an implied DO, if its limits are constant and it is short.
func (s *Scope) Iterations(loop *syntax.ImpliedDo) ([]Iteration, bool) {
	first, step, count := s.trips(loop)
	if count == typed.Unknown || count > maxElements || s.program.steps > maxSteps {
		return nil, false
	}
	s.program.steps += int(count)
	t := cmp.Or(s.Value(loop.Var).dataType, someInteger().dataType)
	if loop.Type != nil {
		t = s.typeOf(loop.Type, nil)
	}
	iterations := make([]Iteration, count)
	for i := range iterations {
		index, inner := first+int64(i)*step, s.child()
		inner.bind(loop.Var.Text, func() Value {
			return Value{dataType: t, layout: scalar, Const: t.converted(fold.NewInt(loop.Span, typed.IndexInteger, index), nil)}
		})
		iterations[i] = Iteration{index, inner}
	}
	return iterations, true
}

func (s *Scope) trips(loop *syntax.ImpliedDo) (first, step, count int64) {
	first, hasFirst := s.Value(loop.Start).Int()
	last, hasLast := s.Value(loop.End).Int()
	step, hasStep := s.bound(loop.Step).or(1, true)
	if !hasFirst || !hasLast || !hasStep {
		return 0, 0, typed.Unknown
	}
	return first, step, tripCount(first, last, step)
}

func (s *Scope) impliedDo(loop *syntax.ImpliedDo) Value {
	items := s.ImpliedDo(loop).valuesOf(loop.Items)
	once := joined(items[0].dataType, items)
	iterations, ok := s.Iterations(loop)
	if !ok {
		_, _, count := s.trips(loop)
		size, isKnown := typed.Shape{count, once.Shape[0]}.Size()
		if !isKnown {
			size = typed.Unknown
		}
		return Value{dataType: once.dataType, layout: shaped(size)}.from(once, s.Value(loop.Start), s.Value(loop.End))
	}
	items = nil
	for _, iteration := range iterations {
		items = append(items, iteration.Scope.valuesOf(loop.Items)...)
	}
	if len(items) > 0 {
		return joined(items[0].dataType, items)
	}
	return joined(once.dataType, nil)
}
