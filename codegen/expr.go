package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// scalar evaluates a scalar expression. Its temporaries last to the end of the scope.
func (f *function) scalar(e typed.Expr) storage.Scalar {
	if f.control != nil {
		defer f.underControl(nil)()
	}
	switch e := e.(type) {
	case *typed.Const:
		return f.Constant(e, 0)
	case *typed.Var:
		if b := f.lookup(e.Symbol); b.counter.Exists() {
			return storage.Scalar{Type: e.Type, Value: b.counter}
		}
		return f.load(e)
	case *typed.Component, *typed.Substring, *typed.ComplexPart:
		return f.load(e)
	case *typed.OperandElement:
		values := f.operands[e.Of]
		return storage.Scalar{Type: e.Type, Value: values[min(e.Index, len(values)-1)]}
	case *typed.StructConstructor:
		return f.constructStructure(e)
	case *typed.Call:
		return f.scalarResult(f.call(e))
	case *typed.Intrinsic:
		return f.scalarIntrinsic(e)
	case *typed.Let:
		return f.statementFunction(e)
	case *typed.Conditional:
		return f.FreshValue(f.conditionalValue(e))
	}
	operands := facts.OperandsOf(e)
	var two [2]storage.Scalar
	values := two[:0]
	for _, operand := range operands {
		values = append(values, f.scalar(operand))
	}
	return f.Operate(e, values)
}

// array evaluates an expression of any rank, as far as its shape.
func (f *function) array(e typed.Expr) *arrays.Array {
	if f.control != nil && !facts.IsMaskable(e) {
		defer f.underControl(nil)()
	}
	a := f.unplacedArray(e)
	a.Span = e.Where()
	return a
}

func (f *function) unplacedArray(e typed.Expr) *arrays.Array {
	if c, ok := e.(*typed.Const); ok {
		return f.ConstantArray(c)
	}
	if e.Rank() == 0 && (f.control == nil || !facts.Divides(e)) {
		return f.Broadcast(f.scalar(e))
	}
	switch e := e.(type) {
	case *typed.Var, *typed.Component, *typed.Substring, *typed.ComplexPart:
		return f.ArrayOf(f.locate(e), e)
	case *typed.ArrayConstructor:
		return f.constructArray(e)
	case *typed.Call:
		return f.arrayResult(e)
	case *typed.Intrinsic:
		return f.arrayIntrinsic(e)
	case *typed.Conditional:
		return f.ArrayOf(f.conditionalValue(e), nil)
	}
	var operands []*arrays.Array
	for _, operand := range facts.OperandsOf(e) {
		operands = append(operands, f.array(operand))
	}
	a := f.Elementwise(e.Info().Type, operands, func(values []storage.Scalar) storage.Scalar { return f.Operate(e, values) })
	if a.Type.Class == typed.Character {
		a.Length = zero
		for _, operand := range operands {
			a.Length = f.Add(a.Length, operand.Length)
		}
	}
	if conversion, ok := e.(*typed.Convert); ok && conversion.Implicit {
		a.Bounds = operands[0].Bounds
	}
	a.MayTrap, a.Costly = a.MayTrap || facts.CanTrap(e), a.Costly || facts.IsCostly(e)
	return a
}

// integer evaluates a scalar integer of any kind, as 64 bits.
func (f *function) integer(e typed.Expr) (n ir.Value) {
	f.Scoped(func() { n = f.AsIndex(f.scalar(e)) })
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
	f.Scoped(func() { truth = f.Truth(f.scalar(e)) })
	return truth
}

// measure returns the type, length and bounds of e without reading more of it than they need.
func (f *function) measure(e typed.Expr) storage.View {
	if _, constant := e.(*typed.Const); constant || facts.IsVariable(e) {
		v, _ := f.peek(e)
		if _, call := e.(*typed.Call); call {
			return v.Rebased()
		}
		return v
	}
	a := f.array(e)
	return f.ArrayAt(ir.Null, a.Type, a.Length, a.Extents)
}

// lengthOf returns the length of a character expression, the dynamic type of a polymorphic one, and no value for any other.
func (f *function) lengthOf(e typed.Expr) (length ir.Value) {
	if t := e.Info().Type; !t.Polymorphic && (t.Class != typed.Character || t.Len != typed.Unknown) {
		return storage.ConstantLength(t)
	}
	f.Scoped(func() { length = f.measure(e).Length })
	return length
}

func (f *function) statementFunction(e *typed.Let) storage.Scalar {
	for _, name := range e.Names {
		x := f.scalar(name.Selector)
		dummy := f.Temporary(x.Type, emit.FirstValue(storage.ConstantLength(name.Type), x.Length), nil)
		f.StoreScalar(dummy, x)
		f.bindings[name] = &binding{view: dummy}
	}
	x := f.scalar(e.Body)
	if length := storage.ConstantLength(e.Type); length.Exists() {
		result := f.Temporary(e.Type, length, nil)
		f.StoreScalar(result, x)
		return f.FreshValue(result)
	}
	return x
}

func unexpected(node any) string { return fmt.Sprintf("unexpected %T", node) }
