package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func inquiryRows() []*Intrinsic {
	subject := dummy{"array", anything | array}
	return []*Intrinsic{
		row(Inquiry, "size", size, subject, dim, kind),
		row(Inquiry, "shape", shape, dummy{"source", anything}, kind),
		row(Inquiry, "lbound", lbound, subject, dim, kind),
		row(Inquiry, "ubound", ubound, subject, dim, kind),
		row(Inquiry, "rank", rank, dummy{"a", anything | nulls}),
		row(Inquiry, "is_contiguous", toLogical, subject),
		row(Inquiry, "storage_size", toInteger, dummy{"a", anyType | inquired}, kind),
		row(Inquiry, "sizeof", sizeInBytes, dummy{"x", anyType | inquired}).as("c_sizeof"),
		row(Inquiry, "loc", loc, dummy{"x", anything | procedures}).as("c_loc"),
		row(Inquiry, "present", present, dummy{"a", anything | procedures}),
		row(Inquiry, "allocated", allocated, dummy{"array", anything}).
			or(row(Inquiry, "allocated", allocated, dummy{"scalar", anything})),
		row(Inquiry, "associated", associated, dummy{"pointer", anything | nulls | procedures},
			dummy{"target", anything | nulls | procedures | optional}),
		row(Transformational, "null", null, dummy{"mold", anyType | inquired | nulls | procedures | optional}).replaced(),
		row(Transformational, "command_argument_count", toInteger),
	}
}

// checkDimension checks the DIM of an inquiry. One that needsExtent cannot cover the end of an assumed size.
func (c *call) checkDimension(needsExtent bool) {
	subject := c.args[0]
	rank := subject.Rank()
	if typed.IsAssumedRank(subject) {
		rank = typed.MaxRank
	}
	dim, known := c.dim(1, rank)
	if needsExtent && (c.args[1] == nil || known && dim == rank-1) {
		c.requireKnownSize(0)
	}
}

// perDimension is the shape of a result that has an element for each dimension, unless DIM picks one.
func perDimension(subject, dim typed.Expr) typed.Shape {
	switch {
	case dim != nil:
		return nil
	case typed.IsAssumedRank(subject):
		return typed.UnknownShape(1)
	}
	return typed.Shape{int64(subject.Rank())}
}

func size(c *call) typed.Expr {
	c.checkDimension(true)
	return toInteger(c)
}

func shape(c *call) typed.Expr {
	c.requireKnownSize(0)
	return c.node(c.chosenKind(typed.DefaultInteger), perDimension(c.args[0], nil))
}

func lbound(c *call) typed.Expr {
	c.checkDimension(false)
	return c.node(c.chosenKind(typed.DefaultInteger), perDimension(c.args[0], c.args[1]))
}

func ubound(c *call) typed.Expr {
	c.checkDimension(true)
	return lbound(c)
}

func rank(c *call) typed.Expr {
	if typed.IsAssumedRank(c.args[0]) {
		return toInteger(c)
	}
	return c.constant(typed.DefaultInteger, typed.Int(c.args[0].Rank()))
}

func sizeInBytes(c *call) typed.Expr {
	c.requireKnownSize(0)
	return c.result(typed.IndexInteger)
}

func loc(c *call) typed.Expr {
	if root := typed.Root(c.args[0]); (root == nil || root.Has(typed.Parameter)) && !isPointerOrNull(c.args[0]) && !isProcedure(c.args[0]) {
		c.reject(0, diag.IntrinsicArgumentForm, "must be a variable")
	}
	c.requireNoVectorSubscript(0)
	return c.result(typed.IndexInteger)
}

func present(c *call) typed.Expr {
	procedure, ok := c.args[0].(*typed.ProcedureRef)
	if !isOptionalDummy(c.args[0]) && (!ok || !procedure.Symbol.Has(typed.Optional)) {
		c.reject(0, diag.IntrinsicArgumentForm, "must be the name of an OPTIONAL dummy argument")
	}
	return toLogical(c)
}

func allocated(c *call) typed.Expr {
	c.requireAllocatable(0)
	return toLogical(c)
}

func associated(c *call) typed.Expr {
	pointer, target := c.args[0], c.args[1]
	c.requirePointer(0)
	if typed.IsNull(pointer) || typed.IsNull(target) {
		return c.constant(typed.DefaultLogical, typed.Bool(0))
	}
	if target == nil || c.failed {
		return toLogical(c)
	}
	if isProcedure(pointer) || isProcedure(target) {
		if isProcedure(pointer) != isProcedure(target) {
			c.reject(1, diag.IntrinsicArgumentType, "must be a procedure if and only if POINTER is one")
		}
		return toLogical(c)
	}
	if !c.typeOf(0).Accepts(c.typeOf(1)) {
		c.reject(1, diag.IntrinsicArgumentType, "must be %s like POINTER, not %s", c.typeOf(0), c.typeOf(1))
	}
	if !typed.IsAssumedRank(pointer) {
		c.checkRank(1, dummy{})
		c.requireRank(1, pointer.Rank())
	}
	c.requireKnownSize(1)
	c.requireTarget(1)
	return toLogical(c)
}

func null(c *call) typed.Expr {
	mold := c.args[0]
	if mold == nil {
		return &typed.Null{ExprInfo: c.info(typed.Type{Class: typed.NoType}, nil)}
	}
	if !isPointerOrNull(mold) && !typed.WholeHas(mold, typed.Allocatable) {
		c.reject(0, diag.IntrinsicArgumentForm, "must be a pointer or allocatable")
	}
	return &typed.Null{ExprInfo: c.info(c.typeOf(0), typed.UnknownShape(mold.Rank()))}
}
