package fold

import (
	"slices"

	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// folder is one evaluation. Its methods return nil for what is not constant, and abandon the
// evaluation with a failure for what has no value.
type folder struct {
	limits   limits // its steps count down
	required bool
	indices  map[*typed.Symbol]int64 // bound by the caller
	loops    []loop                  // the implied DOs under way, innermost last
}

type loop struct {
	index *typed.Symbol
	value int64
}

// operand evaluates part of a node. Unless a constant is required or an index has a new value, a part
// that could be folded already was.
func (f *folder) operand(e typed.Expr) *typed.Const {
	if c, ok := e.(*typed.Const); ok {
		return c
	}
	if f.required || len(f.loops) > 0 || isFolded(e) {
		return f.node(e)
	}
	return nil
}

// integer evaluates a scalar integer, which stands for absent if it is nil.
func (f *folder) integer(e typed.Expr, absent int64) (int64, bool) {
	if e == nil {
		return absent, true
	}
	if c := f.operand(e); c != nil {
		return typed.IntValue(c)
	}
	return 0, false
}

func (f *folder) node(e typed.Expr) *typed.Const {
	op := operation{folder: f, at: e.Where(), result: e.Info().Type}
	if op.result.Class == typed.Invalid {
		return nil
	}
	op.spend(nodeSteps)
	switch e := e.(type) {
	case *typed.Const:
		return e
	case *typed.Var:
		return op.variable(e)
	case *typed.Component:
		return op.component(e)
	case *typed.Substring:
		return op.substring(e)
	case *typed.ComplexPart:
		return op.complexPart(e)
	case *typed.OperandElement:
		return op.operandElement(e)
	case *typed.Paren:
		return op.paren(e)
	case *typed.Unary:
		return op.unary(e)
	case *typed.Binary:
		return op.binary(e)
	case *typed.Convert:
		return op.conversion(e)
	case *typed.ArrayConstructor:
		return op.arrayConstructor(e)
	case *typed.StructConstructor:
		return op.structConstructor(e)
	case *typed.Intrinsic:
		return op.intrinsic(e)
	}
	return nil
}

// operation is the evaluation of one node.
type operation struct {
	*folder
	at     source.Span
	result typed.Type
	name   string // of the operator or intrinsic, for messages
}

func (op *operation) scalar(value typed.Value) *typed.Const { return Scalar(op.at, op.result, value) }

// array returns a constant of the result's type. A character result takes the length of its elements.
func (op *operation) array(shape typed.Shape, elements []typed.Value) *typed.Const {
	t := op.result
	if t.Class == typed.Character {
		t.Len = max(t.Len, 0)
		if len(elements) > 0 {
			t.Len = int64(len(text(elements[0])))
		}
	}
	return &typed.Const{ExprInfo: typed.ExprInfo{Span: op.at, Type: t, Shape: shape}, Elements: elements}
}

// generate returns the array whose element i, counted from 0, is element(i).
func (op *operation) generate(shape typed.Shape, element func(i int64) typed.Value) *typed.Const {
	return op.generateFirst(op.count(shape), shape, element)
}

// generateFirst is generate for an array that repeats itself after the first few elements.
func (op *operation) generateFirst(few int64, shape typed.Shape, element func(i int64) typed.Value) *typed.Const {
	if len(shape) == 0 {
		return op.scalar(element(0))
	}
	stored := min(few, op.count(shape))
	op.reserve(stored)
	op.spend(stored)
	elements := make([]typed.Value, stored)
	for i := range stored {
		elements[i] = element(i)
	}
	return op.array(shape, elements)
}

// elementwise is generate for an elemental operation on operands, of which any may be nil.
func (op *operation) elementwise(element func(i int64) typed.Value, operands ...*typed.Const) *typed.Const {
	var shape typed.Shape
	var stored int
	for _, operand := range operands {
		if operand != nil && operand.Rank() > 0 {
			if shape != nil {
				op.requireShape(operand.Shape, shape)
			}
			shape, stored = operand.Shape, max(stored, len(operand.Elements))
		}
	}
	return op.generateFirst(int64(stored), shape, element)
}

// gather returns the array whose element i is element from(i) of c.
func (op *operation) gather(c *typed.Const, shape typed.Shape, from func(i int64) int64) *typed.Const {
	op.result = c.Type
	if len(c.Elements) != 1 {
		return op.generate(shape, func(i int64) typed.Value { return c.At(from(i)) })
	}
	if count := op.count(shape); count > size(c) {
		op.reserveRepeated(count)
	}
	return op.generateFirst(1, shape, c.At)
}

func (op *operation) paren(e *typed.Paren) *typed.Const {
	x := op.operand(e.X)
	if x == nil {
		return nil
	}
	return op.view(x, nil)
}

// view returns the value of c with other lower bounds.
func (op *operation) view(c *typed.Const, lower []int64) *typed.Const {
	info := typed.ExprInfo{Span: op.at, Type: c.Type, Shape: c.Shape}
	return &typed.Const{ExprInfo: info, Elements: slices.Clip(c.Elements), Lower: lower}
}
