package intrinsic

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

func arrayRows() []*Intrinsic {
	const like = anyType | likeFirst
	subject, shift := dummy{"array", anyType | array}, dummy{"shift", integers}
	return []*Intrinsic{
		row(Transformational, "transpose", transpose, dummy{"matrix", anyType}),
		row(Transformational, "reshape", reshape, dummy{"source", anyType | array}, dummy{"shape", integers | vector},
			dummy{"pad", like | array | optional}, dummy{"order", integers | vector | optional}),
		row(Transformational, "spread", spread,
			dummy{"source", anyType}, dummy{"dim", integers | scalar}, dummy{"ncopies", integers | scalar}),
		row(Transformational, "cshift", cshift, subject, shift, dim),
		row(Transformational, "eoshift", eoshift, subject, shift, dummy{"boundary", like | optional}, dim),
		row(Transformational, "pack", pack, subject, dummy{"mask", logicals}, dummy{"vector", like | vector | optional}),
		row(Transformational, "unpack", unpack,
			dummy{"vector", anyType | vector}, dummy{"mask", logicals | array}, dummy{"field", like}),
		row(Transformational, "transfer", transfer,
			dummy{"source", anyType}, dummy{"mold", anyType | inquired}, dummy{"size", integers | scalar | optional}),
	}
}

func transpose(c *call) typed.Expr {
	c.requireRank(0, 2)
	shape := slices.Clone(c.shapeOf(0))
	slices.Reverse(shape)
	return c.node(c.typeOf(0), shape)
}

func reshape(c *call) typed.Expr {
	rank := c.shapeOf(1)[0]
	switch {
	case rank == typed.Unknown:
		c.reject(1, diag.IntrinsicArgumentShape, "must have a constant size, because that is the rank of the result")
		return c.bad()
	case rank < 1 || rank > typed.MaxRank:
		c.reject(1, diag.IntrinsicArgumentShape, "must have from 1 to %d elements, not %d", typed.MaxRank, rank)
		return c.bad()
	}
	c.requireSize(3, rank)
	shape := constantExtents(c.args[1])
	if len(shape) != int(rank) {
		shape = typed.UnknownShape(int(rank))
	}
	return c.node(c.sharedType(2), shape)
}

// constantExtents returns the elements of a short integer vector or scalar, with Unknown for those that
// are not constant. It returns fewer when it cannot tell how many there are.
func constantExtents(e typed.Expr) (extents typed.Shape) {
	size, known := e.Info().Shape.Size()
	if !known || size > typed.MaxRank {
		return nil
	}
	switch e := e.(type) {
	case *typed.Const:
		for i := range size {
			extents = append(extents, max(int64(e.At(i).(typed.Int)), typed.Unknown))
		}
		return extents
	case *typed.ArrayConstructor:
		for _, item := range e.Items {
			if _, isLoop := item.(*typed.ImpliedDo); isLoop {
				return nil
			}
			extents = append(extents, constantExtents(item)...)
		}
		return extents
	case *typed.Intrinsic:
		if e.Name == "shape" {
			return e.Args[0].Info().Shape
		}
	}
	return typed.UnknownShape(int(size))
}

func spread(c *call) typed.Expr {
	source := c.shapeOf(0)
	if len(source) == typed.MaxRank {
		c.reject(0, diag.IntrinsicArgumentShape, "must have a rank below %d", typed.MaxRank)
	}
	copies := int64(typed.Unknown)
	if n, known := typed.IntValue(c.args[2]); known {
		copies = max(n, 0)
	}
	shape := typed.UnknownShape(len(source) + 1)
	if dim, known := c.dim(1, len(shape)); known {
		shape = slices.Insert(slices.Clone(source), dim, copies)
	}
	return c.node(c.typeOf(0), shape)
}

// lines returns the shape of a SHIFT or BOUNDARY that has a value for each line along DIM.
func (c *call) lines(dimPosition int) typed.Shape {
	if c.args[dimPosition] == nil {
		return c.shapeOf(0)[1:]
	}
	return c.withoutDim(dimPosition, c.shapeOf(0))
}

func cshift(c *call) typed.Expr {
	c.conform(1, c.lines(2))
	return c.node(c.typeOf(0), c.shapeOf(0))
}

func eoshift(c *call) typed.Expr {
	lines := c.lines(3)
	c.conform(1, lines)
	c.conform(2, lines)
	if c.args[2] == nil && c.typeOf(0).Class == typed.Derived {
		c.listError(c.at, "EOSHIFT of an array of derived type needs the argument BOUNDARY")
	}
	return c.node(c.sharedType(2), c.shapeOf(0))
}

func pack(c *call) typed.Expr {
	source := c.conform(1, c.shapeOf(0))
	shape := typed.UnknownShape(1)
	mask, constant := c.args[1].(*typed.Const)
	switch size, sized := source.Size(); {
	case c.args[2] != nil && !isOptionalDummy(c.args[2]):
		shape = c.shapeOf(2)
	case c.args[2] != nil || !constant:
	case mask.Rank() > 0 || fold.Selected(mask) == 0:
		shape[0] = fold.Selected(mask)
	case sized:
		shape[0] = size
	}
	return c.node(c.sharedType(2), shape)
}

func unpack(c *call) typed.Expr { return c.node(c.sharedType(2), c.conform(2, c.shapeOf(1))) }

func transfer(c *call) typed.Expr {
	mold := c.args[1]
	if typed.IsAssumedRank(mold) {
		c.checkRank(1, dummy{})
	}
	if c.args[2] == nil && mold.Rank() == 0 {
		return c.result(c.typeOf(1))
	}
	shape := typed.UnknownShape(1)
	if size, known := typed.IntValue(c.args[2]); known && size >= 0 {
		shape[0] = size
	}
	if c.args[2] == nil {
		shape[0] = c.transferredSize()
	}
	return c.node(c.typeOf(1), shape)
}

// transferredSize returns how many elements of MOLD it takes to hold SOURCE, or Unknown.
func (c *call) transferredSize() int64 {
	sourceElement, sourceKnown := fold.ElementBytes(c.typeOf(0))
	element, known := fold.ElementBytes(c.typeOf(1))
	bytes, sized := append(typed.Shape{sourceElement}, c.shapeOf(0)...).Size()
	switch {
	case !sourceKnown || !sized:
		return typed.Unknown
	case bytes == 0:
		return 0
	case !known:
		return typed.Unknown
	case element == 0:
		c.reject(1, diag.IntrinsicArgumentValue, "has elements of no size, which cannot hold SOURCE")
		return 0
	}
	return (bytes-1)/element + 1
}
