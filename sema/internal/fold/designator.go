package fold

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

func (op *operation) variable(e *typed.Var) *typed.Const {
	for _, loop := range slices.Backward(op.loops) {
		if loop.index == e.Symbol {
			return op.scalar(typed.Int(loop.value))
		}
	}
	if index, bound := op.indices[e.Symbol]; bound {
		return op.scalar(typed.Int(index))
	}
	value, ok := e.Symbol.Init.(*typed.Const)
	if !ok || !e.Symbol.Has(typed.Parameter) {
		return nil
	}
	return op.part(value, e.Symbol, e.Subscripts)
}

// part returns what subscripts, which may be nil, select from the value of a constant or component.
func (op *operation) part(value *typed.Const, of *typed.Symbol, subscripts *typed.Subscripts) *typed.Const {
	lower := declaredLowerBounds(of)
	if subscripts == nil {
		return op.view(value, lower)
	}
	if len(subscripts.List) != value.Rank() {
		return nil
	}
	axes := make([]axis, value.Rank())
	var shape typed.Shape
	for dim, subscript := range subscripts.List {
		a := &axes[dim]
		a.lower, a.extent = 1, value.Shape[dim]
		if lower != nil {
			a.lower = lower[dim]
		}
		if !op.evaluateSubscript(a, subscript) {
			return nil
		}
		if subscript.Index == nil || subscript.Index.Rank() > 0 {
			shape = append(shape, a.count)
		}
	}
	if op.count(shape) > 0 {
		for dim := range axes {
			op.checkAxis(&axes[dim], of.Name, dim)
		}
	}
	return op.gather(value, shape, func(i int64) (offset int64) {
		stride := int64(1)
		for dim := range axes {
			a := &axes[dim]
			offset += (a.at(i%a.count) - a.lower) * stride
			i /= a.count
			stride *= a.extent
		}
		return offset
	})
}

// declaredLowerBounds returns the lower bounds of a named constant or component, or nil if all are 1.
func declaredLowerBounds(s *typed.Symbol) (lower []int64) {
	if s.Array == nil {
		return nil
	}
	for dim, bounds := range s.Array.Dims {
		if n, ok := typed.IntValue(bounds.Lower); ok && n != 1 {
			if lower == nil {
				lower = slices.Repeat([]int64{1}, len(s.Array.Dims))
			}
			lower[dim] = n
		}
	}
	return lower
}

// axis is one dimension of an array, with the subscripts that select from it.
type axis struct {
	lower, extent      int64
	start, step, count int64
	list               *typed.Const // a scalar or vector subscript, in place of start and step
}

func (a *axis) at(i int64) int64 {
	if a.list != nil {
		return integer(a.list.At(i))
	}
	return a.start + i*a.step
}

func (op *operation) evaluateSubscript(a *axis, s typed.Subscript) (ok bool) {
	if s.Index == nil {
		a.start, a.step, a.count, ok = op.progression(s.Lower, s.Upper, s.Stride, a.lower, a.lower+a.extent-1)
		return ok
	}
	a.list = op.operand(s.Index)
	if a.list == nil {
		return false
	}
	a.count = size(a.list)
	return true
}

func (op *operation) checkAxis(a *axis, name string, dim int) {
	check := func(subscript int64) {
		if upper := a.lower + a.extent - 1; subscript < a.lower || subscript > upper {
			reject(op.at, diag.OutOfBounds, "subscript %d is outside the bounds %d:%d of dimension %d of '%s'",
				subscript, a.lower, upper, dim+1, name)
		}
	}
	if a.list == nil {
		check(a.at(0))
		check(a.at(a.count - 1))
		return
	}
	op.spend(int64(len(a.list.Elements)))
	for _, subscript := range a.list.Elements {
		check(integer(subscript))
	}
}

func (op *operation) component(e *typed.Component) *typed.Const {
	base := op.operand(e.Base)
	if base == nil || e.Field.IsIndirect() {
		return nil
	}
	position := slices.IndexFunc(base.Type.Derived.Components, func(c *typed.Symbol) bool { return c.Name == e.Field.Name })
	of := func(structure typed.Value) *typed.Const {
		if value, ok := structure.(typed.Struct)[position].(*typed.Const); ok {
			return op.part(value, e.Field, e.Subscripts)
		}
		return nil
	}
	if base.Rank() == 0 {
		return of(base.Elements[0])
	}
	op.reserve(int64(len(base.Elements)))
	elements := make([]typed.Value, len(base.Elements))
	for i, structure := range base.Elements {
		op.spend(nodeSteps)
		value := of(structure)
		if value == nil {
			return nil
		}
		elements[i] = value.Elements[0]
	}
	return op.array(base.Shape, elements)
}

func (op *operation) substring(e *typed.Substring) *typed.Const {
	base := op.operand(e.Base)
	if base == nil {
		return nil
	}
	first, _, length, ok := op.progression(e.Lower, e.Upper, nil, 1, base.Type.Len)
	if !ok {
		return nil
	}
	if length == 0 {
		first = 1
	}
	checkSubstring(op.at, first, length, base.Type.Len)
	op.result.Len = length
	return op.elementwise(func(i int64) typed.Value { return base.At(i).(typed.Chars)[first-1:][:length] }, base)
}

func checkSubstring(at source.Span, first, length, parentLength int64) {
	if first < 1 || length > parentLength-first+1 {
		reject(at, diag.OutOfBounds, "substring %d:%d is outside a constant of length %d",
			first, first+length-1, parentLength)
	}
}

func (op *operation) complexPart(e *typed.ComplexPart) *typed.Const {
	base := op.operand(e.Base)
	if base == nil {
		return nil
	}
	return op.elementwise(func(i int64) typed.Value {
		re, im := typed.Parts(base.At(i))
		if e.Imaginary {
			return im
		}
		return re
	}, base)
}

func (op *operation) operandElement(e *typed.OperandElement) *typed.Const {
	of := op.operand(e.Of.Value)
	if of == nil {
		return nil
	}
	if of.Rank() > 0 {
		op.requireShape(of.Shape, typed.Shape{int64(e.Of.Size)})
	}
	return op.scalar(of.At(int64(e.Index)))
}
