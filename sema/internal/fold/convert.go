package fold

import (
	"math"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func (op *operation) conversion(e *typed.Convert) *typed.Const {
	x := op.operand(e.X)
	if x == nil {
		return nil
	}
	if e.Implicit && x.Lower != nil {
		return op.view(op.convert(x), x.Lower)
	}
	return op.convert(x)
}

// convert gives c the type, kind and length of the result.
func (op *operation) convert(c *typed.Const) *typed.Const {
	from, to := c.Type, op.result
	if from.Matches(to) && (to.Class != typed.Character || to.Len == typed.Unknown || to.Len == from.Len) {
		return op.view(c, nil)
	}
	if !convertible(from, to) {
		op.fail(diag.TypeMismatch, "a value of %s cannot become %s", from, to)
	}
	return op.elementwise(func(i int64) typed.Value { return op.convertValue(c.At(i), from) }, c)
}

func convertible(from, to typed.Type) bool {
	bitwise := func(t typed.Type) bool { return t.Class == typed.Integer || t.Class == typed.Logical }
	return from.Matches(to) || bitwise(from) && bitwise(to) ||
		to.IsNumeric() && (from.IsNumeric() || from.Class == typed.Typeless)
}

func (op *operation) convertValue(v typed.Value, from typed.Type) typed.Value {
	switch op.result.Class {
	case typed.Integer:
		return op.toInteger(v, from)
	case typed.Real:
		return op.toReal(v, from)
	case typed.Complex:
		re, im := v, typed.Value(typed.Float(0))
		if from.Class == typed.Complex {
			re, im = typed.Parts(v)
		}
		return typed.FromParts(op.toReal(re, from), op.toReal(im, typed.DefaultReal))
	case typed.Character:
		return op.pad(text(v), op.result.Len)
	default:
		return logical(v != zero(from))
	}
}

func (op *operation) toInteger(v typed.Value, from typed.Type) typed.Value {
	if from.Class == typed.Typeless {
		return typed.Int(wrap(uint64(integer(v)), op.result.Kind))
	}
	switch v := withoutImaginary(v).(type) {
	case typed.Float:
		return op.truncate(float64(v))
	case typed.Quad:
		n, fits := truncatedQuad(v, op.result.Kind)
		if !fits {
			op.overflow()
		}
		return typed.Int(n)
	case typed.Bool:
		return typed.Int(logical(v != 0).(typed.Bool))
	}
	return op.checkedInt(integer(v))
}

func (op *operation) truncate(x float64) typed.Value {
	if !holdsInteger(op.result.Kind, math.Trunc(x)) {
		op.overflow()
	}
	return typed.Int(x)
}

// holdsInteger reports whether an integer of a kind can have the value of the whole number x.
func holdsInteger(kind uint8, x float64) bool {
	limit := math.Ldexp(1, 8*int(kind)-1)
	return -limit <= x && x < limit
}

func withoutImaginary(v typed.Value) typed.Value {
	switch v.(type) {
	case typed.Cmplx, typed.QuadCmplx:
		v, _ = typed.Parts(v)
	}
	return v
}

func (op *operation) toReal(v typed.Value, from typed.Type) typed.Value {
	v = withoutImaginary(v)
	switch {
	case op.result.Kind == quadKind:
		return toQuad(v, from)
	case from.Class == typed.Typeless:
		return typed.FloatFromBits(op.result.Kind, unsigned(integer(v), op.result.Kind))
	}
	switch v := v.(type) {
	case typed.Float:
		return op.checkedReal(float64(v), float64(v))
	case typed.Quad:
		return op.checkedReal(narrowed(v, op.result.Kind), standIn(v))
	}
	if op.result.Kind == 4 {
		return typed.Float(float32(integer(v))) // not by way of a double, which would round twice
	}
	return typed.Float(integer(v))
}

// pad cuts s, or extends it with blanks.
func (op *operation) pad(s string, length int64) typed.Value {
	if int64(len(s)) >= length {
		return typed.Chars(s[:length])
	}
	op.reserveText(length)
	return typed.Chars(s + strings.Repeat(" ", int(length)-len(s)))
}

func (op *operation) conform(c *typed.Const, t typed.Type, shape typed.Shape) *typed.Const {
	assignment := operation{folder: op.folder, at: c.Span, result: t}
	c = assignment.convert(c)
	if c.Rank() == 0 && !slices.Contains(shape, typed.Unknown) {
		return repeated(c.Span, c.Type, shape, c.Elements[0])
	}
	fits := func(got, want int64) bool { return want == typed.Unknown || got == want }
	if !slices.EqualFunc(c.Shape, shape, fits) {
		assignment.requireShape(c.Shape, shape)
	}
	return c
}
