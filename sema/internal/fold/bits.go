package fold

import (
	"math/bits"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// word is the integer arguments of a bit function. Their types have at most 64 bits.
type word struct {
	width   uint64 // the bit size of the first argument
	i, j, k uint64 // the arguments, extended with zeros
}

func bitFunctions() map[string]function {
	position := func(c *call) { c.within(1, "POS", 0, bitSize(c.argType(0))-1) }
	shift := func(c *call) { c.within(len(c.args)-1, "SHIFT", 0, bitSize(c.result)) }
	maskSize := func(c *call) { c.within(0, "I", 0, bitSize(c.result)) }
	return map[string]function{
		"iand":       bitwise(nil, func(w word) uint64 { return w.i & w.j }),
		"ior":        bitwise(nil, func(w word) uint64 { return w.i | w.j }),
		"ieor":       bitwise(nil, func(w word) uint64 { return w.i ^ w.j }),
		"not":        bitwise(nil, func(w word) uint64 { return ^w.i }),
		"merge_bits": bitwise(nil, func(w word) uint64 { return w.i&w.k | w.j&^w.k }),
		"btest":      bitwise(position, func(w word) uint64 { return w.i >> w.j & 1 }),
		"ibset":      bitwise(position, func(w word) uint64 { return w.i | 1<<w.j }),
		"ibclr":      bitwise(position, func(w word) uint64 { return w.i &^ (1 << w.j) }),
		"ibits":      bitwise(checkIbits, func(w word) uint64 { return w.i >> w.j & lowBits(int64(w.k)) }),
		"shiftl":     bitwise(shift, func(w word) uint64 { return w.i << w.j }),
		"shiftr":     bitwise(shift, func(w word) uint64 { return w.i >> w.j }),
		"shifta":     bitwise(shift, func(w word) uint64 { return uint64(wrap(w.i, uint8(w.width/8)) >> w.j) }),
		"dshiftl":    bitwise(shift, func(w word) uint64 { return w.i<<w.k | w.j>>(w.width-w.k) }),
		"dshiftr":    bitwise(shift, func(w word) uint64 { return w.i<<(w.width-w.k) | w.j>>w.k }),
		"maskr":      bitwise(maskSize, func(w word) uint64 { return lowBits(int64(w.i)) }),
		"popcnt":     bitwise(nil, func(w word) uint64 { return uint64(bits.OnesCount64(w.i)) }),
		"poppar":     bitwise(nil, func(w word) uint64 { return uint64(bits.OnesCount64(w.i) & 1) }),
		"leadz":      bitwise(nil, func(w word) uint64 { return w.width - uint64(bits.Len64(w.i)) }),
		"trailz":     bitwise(nil, func(w word) uint64 { return min(w.width, uint64(bits.TrailingZeros64(w.i))) }),
		"maskl":      {element: maskl, check: maskSize},
		"ishft":      {element: ishft, check: func(c *call) { c.within(1, "SHIFT", -bitSize(c.result), bitSize(c.result)) }},
		"ishftc":     {element: ishftc, check: checkIshftc},
		"bge":        bitComparison(syntax.Ge),
		"bgt":        bitComparison(syntax.Gt),
		"ble":        bitComparison(syntax.Le),
		"blt":        bitComparison(syntax.Lt),
		"mvbits":     {check: checkMvbits},
	}
}

func (c *call) bits(x []typed.Value, position int) uint64 {
	if position >= len(x) || x[position] == nil {
		return 0
	}
	return unsigned(integer(x[position]), c.argType(position).Kind)
}

func (c *call) fromBits(pattern uint64) typed.Value {
	if c.result.Class == typed.Logical {
		return logical(pattern != 0)
	}
	return typed.Int(wrap(pattern, c.result.Kind))
}

func bitwise(check func(*call), pattern func(word) uint64) function {
	return function{check: check, element: func(c *call, x []typed.Value) typed.Value {
		return c.fromBits(pattern(word{uint64(bitSize(c.argType(0))), c.bits(x, 0), c.bits(x, 1), c.bits(x, 2)}))
	}}
}

func bitComparison(comparison syntax.Op) function {
	return function{element: func(c *call, x []typed.Value) typed.Value {
		return logical(ordered(comparison, c.bits(x, 0), c.bits(x, 1)))
	}}
}

func maskl(c *call, x []typed.Value) typed.Value {
	return c.fromBits(^lowBits(bitSize(c.result) - integer(x[0])))
}

func ishft(c *call, x []typed.Value) typed.Value {
	shift := integer(x[1])
	if shift < 0 {
		return c.fromBits(c.bits(x, 0) >> -shift)
	}
	return c.fromBits(c.bits(x, 0) << shift)
}

func ishftc(c *call, x []typed.Value) typed.Value {
	width := bitSize(c.result)
	if x[2] != nil {
		width = integer(x[2])
	}
	pattern, mask := c.bits(x, 0), lowBits(width)
	field, left := pattern&mask, (integer(x[1])%width+width)%width
	return c.fromBits(pattern&^mask | (field<<left|field>>(width-left))&mask)
}

func checkIshftc(c *call) {
	width := bitSize(c.result)
	c.within(2, "SIZE", 1, width)
	if c.args[2] != nil && c.args[2].Rank() == 0 {
		width = c.optional(2, width)
	}
	c.within(1, "SHIFT", -width, width)
}

func checkIbits(c *call) { c.checkField(1, "POS", 2) }

func checkMvbits(c *call) {
	c.checkField(1, "FROMPOS", 2)
	c.checkField(4, "TOPOS", 2)
}

// checkField rejects a position and a length that pass the end of the first argument.
func (c *call) checkField(position int, dummy string, length int) {
	width := bitSize(c.argType(0))
	c.within(length, "LEN", 0, width)
	if c.args[length] != nil && c.args[length].Rank() == 0 {
		width -= c.optional(length, 0)
	}
	c.within(position, dummy, 0, width)
}
