package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

func bitRows() []*Intrinsic {
	i, pos, shift := dummy{"i", integers}, dummy{"pos", integers}, dummy{"shift", integers}
	left, right := dummy{"i", integers | boz}, dummy{"j", integers | boz}
	either := []dummy{{"i", integers | logicals | boz}, {"j", integers | logicals | boz}}
	return []*Intrinsic{
		row(Elemental, "iand", bitPair, left, right),
		row(Elemental, "ior", bitPair, left, right),
		row(Elemental, "ieor", bitPair, left, right),
		row(Elemental, "and", bitsOrLogicals(syntax.And), either...).as("iand"),
		row(Elemental, "or", bitsOrLogicals(syntax.Or), either...).as("ior"),
		row(Elemental, "xor", bitsOrLogicals(syntax.Neqv), either...).as("ieor"),
		row(Elemental, "not", likeArgument, i),
		row(Elemental, "merge_bits", mergeBits, left, right, dummy{"mask", integers | boz}),
		row(Elemental, "btest", toLogical, i, pos),
		row(Elemental, "ibset", likeArgument, i, pos),
		row(Elemental, "ibclr", likeArgument, i, pos),
		row(Elemental, "ibits", likeArgument, i, pos, dummy{"len", integers}),
		row(Elemental, "ishft", likeArgument, i, shift),
		row(Elemental, "ishftc", likeArgument, i, shift, dummy{"size", integers | optional}),
		row(Elemental, "shiftl", likeArgument, i, shift),
		row(Elemental, "shiftr", likeArgument, i, shift),
		row(Elemental, "shifta", likeArgument, i, shift),
		row(Elemental, "dshiftl", bitPair, left, right, shift),
		row(Elemental, "dshiftr", bitPair, left, right, shift),
		row(Elemental, "maskl", toInteger, i, kind),
		row(Elemental, "maskr", toInteger, i, kind),
		row(Elemental, "popcnt", toInteger, i),
		row(Elemental, "poppar", toInteger, i),
		row(Elemental, "leadz", toInteger, i),
		row(Elemental, "trailz", toInteger, i),
		row(Elemental, "bge", bitComparison, left, right),
		row(Elemental, "bgt", bitComparison, left, right),
		row(Elemental, "ble", bitComparison, left, right),
		row(Elemental, "blt", bitComparison, left, right),
	}
}

// bitPair builds a function whose first two arguments have one kind, which a BOZ literal takes from the other.
func bitPair(c *call) typed.Expr {
	t := c.typeOf(0)
	if t.Class == typed.Typeless {
		t = c.typeOf(1)
	}
	if t.Class == typed.Typeless {
		c.reject(1, diag.IntrinsicArgumentType, "must be an integer when I is a BOZ literal; write INT(...) around one")
		return c.bad()
	}
	c.requireBits(0, t)
	c.requireBits(1, t)
	return c.result(t)
}

func (c *call) requireBits(position int, t typed.Type) {
	if own := c.typeOf(position); own.Class != typed.Typeless && own != t {
		c.reject(position, diag.IntrinsicArgumentType, "must be %s like the other arguments, not %s", t, own)
		return
	}
	c.convert(t, position)
}

func mergeBits(c *call) typed.Expr {
	result := bitPair(c)
	if !c.failed {
		c.requireBits(2, result.Info().Type)
	}
	return result
}

// bitsOrLogicals builds GNU's AND, OR and XOR.
func bitsOrLogicals(op syntax.Op) builder {
	return func(c *call) typed.Expr {
		first, second := c.typeOf(0).Class, c.typeOf(1).Class
		if (first == typed.Typeless || second == typed.Typeless) && first != typed.Logical && second != typed.Logical {
			return bitPair(c)
		}
		result := promoting(c)
		if first == typed.Logical {
			return c.binary(op, result.Info().Type)
		}
		return result
	}
}

// bitComparison extends the narrower argument with zeros.
func bitComparison(c *call) typed.Expr {
	if c.typeOf(0) == c.typeOf(1) && c.typeOf(0).Class == typed.Integer {
		return toLogical(c)
	}
	wide := typed.IndexInteger
	for position := range c.args {
		own := c.typeOf(position)
		c.convert(wide, position)
		if own.Class == typed.Integer && own.Kind < wide.Kind {
			operands := []typed.Expr{c.args[position], fold.NewInt(c.at, wide, 1<<(8*own.Kind)-1)}
			extended := &typed.Intrinsic{ExprInfo: c.info(wide, c.shapeOf(position)), Name: "iand", Args: operands, Required: 2, Elemental: true}
			c.args[position] = fold.Expr(extended, c.diags)
		}
	}
	return toLogical(c)
}
