package fold

import (
	"math"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// unbounded is the upper end of a range that has none.
const unbounded = math.MaxInt64

// within rejects a constant integer argument that has an element outside low:high.
func (c *call) within(position int, dummy string, low, high int64) {
	arg := c.args[position]
	if arg == nil {
		return
	}
	for _, element := range arg.Elements {
		switch n := integer(element); {
		case low <= n && n <= high:
		case high == unbounded:
			c.rejectValue(position, dummy, "must be at least %d, not %d", low, n)
		default:
			c.rejectValue(position, dummy, "must be from %d to %d, not %d", low, high, n)
		}
	}
}

func (c *call) rejectValue(position int, dummy, format string, args ...any) {
	reject(c.exprs[position].Where(), diag.IntrinsicArgumentValue, "argument %s of %s "+format,
		append([]any{dummy, c.title()}, args...)...)
}

// optional returns the value of an optional scalar integer argument.
func (c *call) optional(position int, absent int64) int64 {
	if c.args[position] == nil {
		return absent
	}
	return integer(c.args[position].Elements[0])
}

// dim returns the dimension, counted from 0, that a DIM argument names among those of a rank.
func (c *call) dim(position, rank int) int {
	c.within(position, "DIM", 1, int64(rank))
	return int(c.optional(position, 1)) - 1
}

// conforms fails unless an optional argument is absent, scalar or of the given shape.
func (c *call) conforms(arg *typed.Const, shape typed.Shape) {
	if arg != nil && arg.Rank() > 0 {
		c.requireShape(arg.Shape, shape)
	}
}

// sameLength fails unless the arguments that are present have one character length.
func (c *call) sameLength(first, second *typed.Const) {
	if first != nil && second != nil && first.Type.Len != second.Type.Len {
		c.fail(diag.TypeMismatch, "the arguments of %s have different lengths, %d and %d",
			c.title(), first.Type.Len, second.Type.Len)
	}
}
