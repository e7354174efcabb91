package intrinsic

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func reductionRows() []*Intrinsic {
	of := func(types traits) dummy { return dummy{"array", types | array} }
	const operands = numbers | logicals
	conditions := dummy{"mask", logicals | array}
	back := dummy{"back", logicals | scalar | optional}
	return []*Intrinsic{
		row(Transformational, "sum", reduction, of(numbers), dim, mask),
		row(Transformational, "product", reduction, of(numbers), dim, mask),
		row(Transformational, "maxval", reduction, of(ordered), dim, mask),
		row(Transformational, "minval", reduction, of(ordered), dim, mask),
		row(Transformational, "iall", reduction, of(integers), dim, mask),
		row(Transformational, "iany", reduction, of(integers), dim, mask),
		row(Transformational, "iparity", reduction, of(integers), dim, mask),
		row(Transformational, "all", reduction, conditions, dim),
		row(Transformational, "any", reduction, conditions, dim),
		row(Transformational, "parity", reduction, conditions, dim),
		row(Transformational, "count", count, conditions, dim, kind),
		row(Transformational, "norm2", reduction, dummy{"x", reals | array}, dim),
		row(Transformational, "maxloc", location, of(ordered), dim, mask, kind, back),
		row(Transformational, "minloc", location, of(ordered), dim, mask, kind, back),
		row(Transformational, "findloc", findloc,
			of(operands|characters), dummy{"value", operands | characters | scalar}, dim, mask, kind, back),
		row(Transformational, "reduce", reduce, of(anyType), dummy{"operation", procedures}, dim, mask,
			dummy{"identity", anyType | likeFirst | scalar | optional}, dummy{"ordered", logicals | scalar | optional}),
		row(Transformational, "dot_product", dotProduct, dummy{"vector_a", operands | vector}, dummy{"vector_b", operands | vector}),
		row(Transformational, "matmul", matmul, dummy{"matrix_a", operands | array}, dummy{"matrix_b", operands | array}),
	}
}

// reducedShape checks DIM and MASK, and returns the shape that is left of the first argument.
func (c *call) reducedShape() typed.Shape {
	shape := c.shapeOf(0)
	if position := slices.Index(c.dummies, mask); position >= 0 {
		shape = c.conform(position, shape)
	}
	if position := slices.Index(c.dummies, dim); c.args[position] != nil {
		return c.withoutDim(position, shape)
	}
	return nil
}

// withoutDim removes from shape the dimension that a DIM argument names.
func (c *call) withoutDim(position int, shape typed.Shape) typed.Shape {
	dim, known := c.dim(position, len(shape))
	if len(shape) == 1 {
		return nil
	}
	if known {
		return slices.Concat(shape[:dim], shape[dim+1:])
	}
	// Whichever dimension goes, each that is left has one of two neighbouring extents.
	left := typed.UnknownShape(len(shape) - 1)
	for dim := range left {
		if shape[dim] == shape[dim+1] {
			left[dim] = shape[dim]
		}
	}
	return left
}

func reduction(c *call) typed.Expr { return c.node(c.typeOf(0), c.reducedShape()) }

func count(c *call) typed.Expr { return c.node(c.chosenKind(typed.DefaultInteger), c.reducedShape()) }

func location(c *call) typed.Expr {
	shape := c.reducedShape()
	if c.args[slices.Index(c.dummies, dim)] == nil {
		shape = perDimension(c.args[0], nil)
	}
	return c.node(c.chosenKind(typed.DefaultInteger), shape)
}

// combinedType converts the first two arguments to the type in which an operator would combine them.
func (c *call) combinedType() typed.Type {
	first, second := c.typeOf(0), c.typeOf(1)
	if first.Class != second.Class && (!first.IsNumeric() || !second.IsNumeric()) {
		want := first.Class.String()
		if first.IsNumeric() {
			want = "numeric"
		}
		c.reject(1, diag.IntrinsicArgumentType, "must be %s like %s, not %s", want, c.keyword(0), second)
		return first
	}
	t := widest(first, second)
	c.convert(t, 0, 1)
	return t
}

func findloc(c *call) typed.Expr {
	c.combinedType()
	return location(c)
}

func reduce(c *call) typed.Expr {
	t := c.sharedType(4)
	function := c.args[1].(*typed.ProcedureRef).Symbol.Procedure
	isElement := func(s *typed.Symbol) bool {
		return s.Procedure == nil && s.Array == nil && s.Type.Matches(t) && !differ(s.Type.Len, t.Len) &&
			!s.Has(typed.Pointer|typed.Allocatable|typed.Optional)
	}
	switch {
	case function == nil || function.Implicit || function.Result == nil || !function.Pure:
		c.reject(1, diag.IntrinsicArgumentForm, "must be a PURE function with an explicit interface")
	case len(function.Dummies) != 2 || !isElement(function.Dummies[0]) || !isElement(function.Dummies[1]):
		c.reject(1, diag.IntrinsicArgumentForm,
			"must take two scalars of %s that are not OPTIONAL, POINTER or ALLOCATABLE", t)
	case !isElement(function.Result):
		c.reject(1, diag.IntrinsicArgumentForm, "must return a scalar of %s that is not a POINTER or ALLOCATABLE", t)
	}
	return c.node(t, c.reducedShape())
}

func dotProduct(c *call) typed.Expr {
	c.requireSize(1, c.shapeOf(0)[0])
	return c.result(c.combinedType())
}

func matmul(c *call) typed.Expr {
	a, b := c.shapeOf(0), c.shapeOf(1)
	for position, arg := range c.args {
		if arg.Rank() > 2 {
			c.reject(position, diag.IntrinsicArgumentShape, "must have rank 1 or 2, not %d", arg.Rank())
		}
	}
	switch columns := a[len(a)-1]; {
	case c.failed:
	case len(a) == 1 && len(b) == 1:
		c.reject(1, diag.IntrinsicArgumentShape, "must have rank 2 when MATRIX_A has rank 1; for two vectors use DOT_PRODUCT")
	case differ(columns, b[0]):
		c.reject(1, diag.IntrinsicArgumentShape, "has first extent %d, but the last extent of MATRIX_A is %d", b[0], columns)
	}
	return c.node(c.combinedType(), slices.Concat(a[:len(a)-1], b[1:]))
}
