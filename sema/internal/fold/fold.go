// Package fold evaluates constant expressions, to the values that the compiled program would compute.
//
// It works in two ways. Expr folds what is cheap and exact as the typed tree is built, and leaves the
// rest for run time. Constant and With serve where the language requires a constant: they evaluate
// everything, and report whatever has no value.
//
// Constants share their elements, so one that came from this package must not be changed in place.
package fold

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// Expr folds one node whose operands were already folded. It returns e if it cannot, and Bad after
// reporting a node that is wrong however the program runs.
func Expr(e typed.Expr, diags *diag.List) typed.Expr {
	if !mayFold(e) {
		return e
	}
	f := &folder{limits: optionalLimits}
	c, failed := attempt(func() *typed.Const { return f.node(e) })
	switch {
	case failed != nil && failed.certain && len(f.loops) == 0:
		failed.report(diags)
		return &typed.Bad{ExprInfo: typed.ExprInfo{Span: e.Where()}}
	case c != nil:
		return withElement(c, e)
	}
	return e
}

// withElement returns c, the value of e, with the record of the array element that it is, if any.
func withElement(c *typed.Const, e typed.Expr) *typed.Const {
	_, subscripts := typed.SymbolOf(e)
	startsSequence := subscripts != nil
	if substring, ok := e.(*typed.Substring); ok {
		unfolded := *substring
		unfolded.Base = typed.Unfolded(substring.Base)
		e, startsSequence = &unfolded, unfolded.Base != substring.Base
	}
	if !startsSequence || c.Rank() > 0 {
		return c
	}
	element := *c
	element.Element = e
	return &element
}

// mayFold dismisses the commonest nodes before anything is allocated.
func mayFold(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Var:
		return e.Symbol.Has(typed.Parameter)
	case *typed.Binary:
		return isFolded(e.X) && isFolded(e.Y)
	case *typed.Convert:
		return isFolded(e.X)
	case *typed.Paren:
		return isFolded(e.X)
	case *typed.Component:
		return isFolded(e.Base)
	case *typed.Const, *typed.Call:
		return false
	}
	return true
}

func isFolded(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Const:
		return true
	case *typed.Var:
		return e.Symbol.Has(typed.Parameter) && e.Subscripts == nil
	}
	return false
}

// Constant evaluates e where a constant is required. It reports an evaluation that fails, but says
// nothing of an expression that is merely not constant.
func Constant(e typed.Expr, diags *diag.List) (*typed.Const, bool) { return With(e, nil, diags) }

// With is Constant with values for the indices of the enclosing implied DOs.
func With(e typed.Expr, indices map[*typed.Symbol]int64, diags *diag.List) (*typed.Const, bool) {
	if c, ok := e.(*typed.Const); ok {
		return c, true
	}
	f := &folder{limits: requiredLimits, required: true, indices: indices}
	c, failed := attempt(func() *typed.Const { return f.node(e) })
	if failed != nil {
		failed.report(diags)
	}
	return c, c != nil
}

// Conform converts, pads and broadcasts c as assignment would. An Unknown length or extent is taken
// from c. After an error the result is zero, of the type and shape that were asked for.
func Conform(c *typed.Const, t typed.Type, shape typed.Shape, diags *diag.List) *typed.Const {
	op := operation{folder: &folder{limits: requiredLimits, required: true}, at: c.Span}
	result, failed := attempt(func() *typed.Const { return op.conform(c, t, shape) })
	if failed == nil {
		return result
	}
	failed.report(diags)
	if t.Class == typed.Character && (t.Len == typed.Unknown || t.Len > requiredLimits.length) {
		t.Len = 0
	}
	shape = slices.Clone(shape)
	for dim := range shape {
		shape[dim] = max(shape[dim], 0)
	}
	return repeated(c.Span, t, shape, zero(t))
}

// NewInt returns an integer constant.
func NewInt(at source.Span, t typed.Type, n int64) *typed.Const { return Scalar(at, t, typed.Int(n)) }

// Scalar returns a scalar constant. A character type takes its length from the value.
func Scalar(at source.Span, t typed.Type, value typed.Value) *typed.Const {
	if chars, ok := value.(typed.Chars); ok {
		t.Len = int64(len(chars))
	}
	var both struct { // one allocation, not two
		typed.Const
		element [1]typed.Value
	}
	both.element[0] = value
	both.Span, both.Type, both.Elements = at, t, both.element[:]
	return &both.Const
}

// Convert returns e with the type and kind of t. A BOZ literal gives its bits to the new type.
func Convert(e typed.Expr, t typed.Type, diags *diag.List) typed.Expr {
	info := e.Info()
	if info.Type.Matches(t) || info.Type.Class == typed.Invalid || t.Class == typed.Invalid {
		return e
	}
	return Expr(&typed.Convert{ExprInfo: typed.ExprInfo{Span: info.Span, Type: t, Shape: info.Shape}, X: e, Implicit: true}, diags)
}
