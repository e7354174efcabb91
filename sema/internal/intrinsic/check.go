package intrinsic

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// reject reports a wrong argument. The message goes on from "argument X of F". Only the first
// complaint about each argument is shown.
func (c *call) reject(position int, code diag.Code, format string, args ...any) {
	c.failed = true
	if slices.Contains(c.rejected, position) {
		return
	}
	c.rejected = append(c.rejected, position)
	c.diags.Errorf(c.args[position].Where(), code, "argument %s of %s "+format,
		append([]any{c.keyword(position), c.title()}, args...)...)
}

func (c *call) keyword(position int) string { return strings.ToUpper(c.dummy(position).name) }

// checkArguments holds each argument to the traits of its dummy.
func (c *call) checkArguments(definable func(typed.Expr) bool) bool {
	for position, arg := range c.args {
		if arg == nil {
			continue
		}
		d, complaints := c.dummy(position), len(c.rejected)
		c.checkType(position, d)
		c.checkRank(position, d)
		if len(c.rejected) == complaints && d.has(defined) && !definable(arg) {
			c.failed = true
		}
	}
	if !c.failed && (c.Class == Elemental || c.Class == ElementalSubroutine) {
		c.conformElementally()
	}
	return !c.failed
}

func (c *call) checkType(position int, d dummy) {
	t := c.typeOf(position)
	wrong := func(want, got any) { c.reject(position, diag.IntrinsicArgumentType, "must be %s, not %s", want, got) }
	switch c.args[position].(type) {
	case *typed.ProcedureRef:
		if !d.has(procedures) {
			wrong(d.describeTypes(), "a procedure")
		}
		return
	case *typed.Null:
		if t.Class == typed.NoType && d.has(nulls) && d.has(optional) {
			return
		}
		if t.Class == typed.NoType || !d.has(nulls) {
			wrong(d.describeTypes(), "NULL()")
		}
	}
	switch {
	case t.Class == typed.Typeless && !d.has(boz):
		wrong(d.describeTypes(), "a BOZ literal")
	case !d.accepts(t.Class):
		wrong(d.describeTypes(), t)
	case d.has(likeFirst) && !slices.Contains(c.rejected, 0) && !t.Matches(c.typeOf(0)):
		c.reject(position, diag.IntrinsicArgumentType, "must be %s like %s, not %s", c.typeOf(0), c.keyword(0), t)
	case d.has(defaultKind) && t.Kind != 4:
		wrong(typed.Type{Class: t.Class, Kind: 4}, t)
	case d.has(doubleKind) && t.Kind != 8:
		wrong(typed.Type{Class: t.Class, Kind: 8}, t)
	}
}

func (c *call) checkRank(position int, d dummy) {
	arg := c.args[position]
	switch rank := arg.Rank(); {
	case typed.IsAssumedRank(arg):
		if !d.has(anyRank) || d.has(scalar) {
			c.reject(position, diag.IntrinsicArgumentShape, "must not be assumed-rank; use SELECT RANK first")
		}
	case d.has(scalar) && rank > 0:
		c.reject(position, diag.IntrinsicArgumentShape, "must be a scalar, not an array of rank %d", rank)
	case d.has(array|vector) && rank == 0:
		c.reject(position, diag.IntrinsicArgumentShape, "must be an array, not a scalar")
	case d.has(vector):
		c.requireRank(position, 1)
	}
	if !d.has(anyRank) {
		c.requireKnownSize(position)
	}
}

func (c *call) requireKnownSize(position int) {
	if typed.IsAssumedSize(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentShape, "is an assumed-size array, whose last extent is unknown")
	}
}

func (c *call) requireRank(position, rank int) {
	if got := c.args[position].Rank(); got != rank {
		c.reject(position, diag.IntrinsicArgumentShape, "must have rank %d, not %d", rank, got)
	}
}

// requireSize rejects a vector, if it is present, that is known to have another size.
func (c *call) requireSize(position int, size int64) {
	if c.args[position] != nil {
		if got := c.shapeOf(position)[0]; differ(got, size) {
			c.reject(position, diag.IntrinsicArgumentShape, "must have %d elements, not %d", size, got)
		}
	}
}

func (c *call) requireSizeAtLeast(position int, size int64) {
	if c.args[position] != nil {
		if got := c.shapeOf(position)[0]; got != typed.Unknown && got < size {
			c.reject(position, diag.IntrinsicArgumentShape, "must have at least %d elements, not %d", size, got)
		}
	}
}

// differ reports whether two extents or lengths are known to be unequal.
func differ(a, b int64) bool { return a != b && a != typed.Unknown && b != typed.Unknown }

func (c *call) conformElementally() {
	for position, arg := range c.args {
		switch {
		case arg == nil || arg.Rank() == 0:
		case c.shape == nil:
			c.shape = c.shapeOf(position)
		default:
			c.shape = c.conform(position, c.shape)
		}
	}
}

// conform requires an argument to be absent, a scalar or of the given shape. It returns that shape,
// with the extents that only the argument has constant.
func (c *call) conform(position int, shape typed.Shape) typed.Shape {
	if c.args[position] == nil || c.args[position].Rank() == 0 {
		return shape
	}
	own := c.shapeOf(position)
	if len(shape) == 0 {
		c.reject(position, diag.IntrinsicArgumentShape, "must be a scalar, not an array of rank %d", len(own))
		return shape
	}
	if !slices.EqualFunc(own, shape, func(a, b int64) bool { return !differ(a, b) }) {
		c.reject(position, diag.IntrinsicArgumentShape, "has shape %s, which does not conform to %s",
			fold.Describe(own), fold.Describe(shape))
		return shape
	}
	merged := make(typed.Shape, len(shape))
	for dim := range shape {
		merged[dim] = max(own[dim], shape[dim])
	}
	return merged
}

// sharedType returns the type of the first argument, whose length another argument must share.
func (c *call) sharedType(position int) typed.Type {
	t := c.typeOf(0)
	if c.args[position] == nil || t.Class != typed.Character {
		return t
	}
	length := c.typeOf(position).Len
	if differ(length, t.Len) {
		c.reject(position, diag.IntrinsicArgumentType, "must have length %d like %s, not %d", t.Len, c.keyword(0), length)
	}
	return t
}

// dim returns the dimension that a DIM argument names, counted from 0, if it is present and constant.
func (c *call) dim(position, rank int) (dim int, known bool) {
	n, known := typed.IntValue(c.args[position])
	if known && (n < 1 || n > int64(rank)) {
		c.reject(position, diag.IntrinsicArgumentValue, "must be from 1 to %d, not %d", rank, n)
		return 0, false
	}
	return int(n - 1), known
}

// chosenKind returns a type of the kind that the KIND argument gives, and takes that argument away.
func (c *call) chosenKind(t typed.Type) typed.Type {
	position := slices.Index(c.dummies, kind)
	if position < 0 || c.args[position] == nil {
		return t
	}
	defer func() { c.args[position] = nil }()
	errors := c.diags.Errors()
	value, constant := fold.Constant(c.args[position], c.diags)
	if !constant {
		c.failed = true
		if c.diags.Errors() == errors {
			c.reject(position, diag.IntrinsicArgumentValue, "must be a constant")
		}
		return t
	}
	n, _ := typed.IntValue(value)
	kinds := kindsOf(t.Class)
	switch {
	case slices.Contains(kinds.supported, n):
		t.Kind = uint8(n)
	case slices.Contains(kinds.elsewhere, n):
		c.failed = true
		c.diags.Errorf(c.args[position].Where(), diag.NotSupported, "not supported: %s(kind=%d)", t.Class, n)
	case n < 0: // as from REAL16 or SELECTED_REAL_KIND
		c.failed = true
		c.diags.Errorf(c.args[position].Where(), diag.NotSupported,
			"not supported: this kind of %s, which is %d because it is not %s", t.Class, n, kinds)
	default:
		c.reject(position, diag.IntrinsicArgumentValue, "is %d, which is not a kind of %s; use %s", n, t.Class, kinds)
	}
	return t
}
