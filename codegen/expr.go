package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// scalar evaluates a scalar expression. Its temporaries last to the end of the scope.
func (f *function) scalar(e typed.Expr) scalar {
	switch e := e.(type) {
	case *typed.Const:
		return f.constant(e, 0)
	case *typed.Var:
		if b := f.lookup(e.Symbol); b.counter.Exists() {
			return scalar{typ: e.Type, value: b.counter}
		}
		return f.load(f.locateScalar(e))
	case *typed.Component, *typed.Substring, *typed.ComplexPart:
		return f.load(f.locateScalar(e))
	case *typed.OperandElement:
		values := f.operands[e.Of]
		return scalar{typ: e.Type, value: values[min(e.Index, len(values)-1)]}
	case *typed.StructConstructor:
		return f.constructStructure(e)
	case *typed.Call:
		return f.scalarResult(f.call(e))
	case *typed.Intrinsic:
		return f.scalarIntrinsic(e)
	case *typed.Let:
		return f.statementFunction(e)
	}
	operands := operandsOf(e)
	var two [2]scalar
	values := two[:0]
	for _, operand := range operands {
		values = append(values, f.scalar(operand))
	}
	return f.operate(e, values)
}

// array evaluates an expression of any rank, as far as its shape.
func (f *function) array(e typed.Expr) *array {
	a := f.unplacedArray(e)
	a.span = e.Where()
	return a
}

func (f *function) unplacedArray(e typed.Expr) *array {
	if c, ok := e.(*typed.Const); ok {
		return f.constantArray(c)
	}
	if e.Rank() == 0 {
		return f.broadcast(f.scalar(e))
	}
	switch e := e.(type) {
	case *typed.Var, *typed.Component, *typed.Substring, *typed.ComplexPart:
		return f.arrayOf(f.locate(e), e)
	case *typed.ArrayConstructor:
		return f.constructArray(e)
	case *typed.Call:
		return f.arrayResult(e)
	case *typed.Intrinsic:
		return f.arrayIntrinsic(e)
	}
	var operands []*array
	for _, operand := range operandsOf(e) {
		operands = append(operands, f.array(operand))
	}
	a := f.elementwise(e.Info().Type, operands, func(values []scalar) scalar { return f.operate(e, values) })
	if a.typ.Class == typed.Character {
		a.length = zero
		for _, operand := range operands {
			a.length = f.Add(a.length, operand.length)
		}
	}
	if conversion, ok := e.(*typed.Convert); ok && conversion.Implicit {
		a.bounds = operands[0].bounds
	}
	a.mayTrap, a.costly = a.mayTrap || canTrap(e), a.costly || isCostly(e)
	return a
}

// elementwise returns the array of op applied to the corresponding elements of the operands.
// An operand that is nil gives no value.
func (f *function) elementwise(t typed.Type, operands []*array, op func([]scalar) scalar) *array {
	a := f.joint(operands...)
	a.typ = t
	a.at = func(c cursor) scalar {
		values := make([]scalar, len(operands))
		for i, operand := range operands {
			if operand != nil {
				values[i] = operand.at(c)
			}
		}
		return op(values)
	}
	return a
}

// integer evaluates a scalar integer of any kind, as 64 bits.
func (f *function) integer(e typed.Expr) (n ir.Value) {
	f.scoped(func() { n = f.index(f.scalar(e)) })
	return n
}

// integerOr is integer for an expression that may be nil.
func (f *function) integerOr(e typed.Expr, omitted ir.Value) ir.Value {
	if e == nil {
		return omitted
	}
	return f.integer(e)
}

// condition evaluates a scalar logical.
func (f *function) condition(e typed.Expr) (truth ir.Value) {
	f.scoped(func() { truth = f.truth(f.scalar(e)) })
	return truth
}

// measure returns the type, length and bounds of e without reading more of it than they need.
func (f *function) measure(e typed.Expr) view {
	if _, constant := e.(*typed.Const); constant || isVariable(e) {
		v, _ := f.peek(e)
		if _, call := e.(*typed.Call); call {
			return v.rebased()
		}
		return v
	}
	a := f.array(e)
	return f.arrayAt(ir.Null, a.typ, a.length, a.extents)
}

// lengthOf returns the length of a character expression, and no value for any other.
func (f *function) lengthOf(e typed.Expr) (length ir.Value) {
	if t := e.Info().Type; t.Class != typed.Character || t.Len != typed.Unknown {
		return constantLength(t)
	}
	f.scoped(func() { length = f.measure(e).length })
	return length
}

func (f *function) statementFunction(e *typed.Let) scalar {
	for _, name := range e.Names {
		x := f.scalar(name.Selector)
		dummy := f.temporary(x.typ, firstValue(constantLength(name.Type), x.length), nil)
		f.store(dummy, x)
		f.bindings[name] = &binding{view: dummy}
	}
	x := f.scalar(e.Body)
	if length := constantLength(e.Type); length.Exists() {
		result := f.temporary(e.Type, length, nil)
		f.store(result, x)
		return f.freshValue(result)
	}
	return x
}

// firstValue returns the first of two values that exists.
func firstValue(preferred, other ir.Value) ir.Value {
	if preferred.Exists() {
		return preferred
	}
	return other
}

func unexpected(node any) string { return fmt.Sprintf("unexpected %T", node) }
