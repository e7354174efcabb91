package intrinsic

import (
	"math"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func characterRows() []*Intrinsic {
	text, set := dummy{"string", characters}, dummy{"set", characters}
	back := dummy{"back", logicals | optional}
	a, b := dummy{"string_a", characters}, dummy{"string_b", characters}
	return []*Intrinsic{
		row(Elemental, "char", returning(typed.CharacterType(1)), dummy{"i", integers}, kind),
		row(Elemental, "achar", returning(typed.CharacterType(1)), dummy{"i", integers}, kind).as("char"),
		row(Elemental, "ichar", ichar, dummy{"c", characters}, kind),
		row(Elemental, "iachar", ichar, dummy{"c", characters}, kind).as("ichar"),
		row(Elemental, "len_trim", toInteger, text, kind),
		row(Elemental, "index", toInteger, text, dummy{"substring", characters}, back, kind),
		row(Elemental, "scan", toInteger, text, set, back, kind),
		row(Elemental, "verify", toInteger, text, set, back, kind),
		row(Elemental, "adjustl", likeArgument, text),
		row(Elemental, "adjustr", likeArgument, text),
		row(Elemental, "lge", comparing(syntax.Ge), a, b).replaced(),
		row(Elemental, "lgt", comparing(syntax.Gt), a, b).replaced(),
		row(Elemental, "lle", comparing(syntax.Le), a, b).replaced(),
		row(Elemental, "llt", comparing(syntax.Lt), a, b).replaced(),
		row(Transformational, "trim", returning(typed.CharacterType(typed.Unknown)), dummy{"string", characters | scalar}),
		row(Transformational, "repeat", repeat, dummy{"string", characters | scalar}, dummy{"ncopies", integers | scalar}),
		row(Inquiry, "len", toInteger, dummy{"string", characters | inquired}, kind),
		row(Inquiry, "new_line", constantText("\n"), dummy{"a", characters | inquired}).replaced(),
	}
}

func ichar(c *call) typed.Expr {
	if length := c.typeOf(0).Len; differ(length, 1) {
		c.reject(0, diag.IntrinsicArgumentType, "must have length 1, not %d", length)
	}
	return toInteger(c)
}

func comparing(op syntax.Op) builder {
	return func(c *call) typed.Expr { return c.binary(op, typed.DefaultLogical) }
}

func repeat(c *call) typed.Expr {
	length := c.typeOf(0).Len
	copies, known := typed.IntValue(c.args[1])
	switch {
	case !known || copies < 0 || length == typed.Unknown:
		length = typed.Unknown
	case copies > 0 && length > math.MaxInt64/copies:
		c.reject(1, diag.IntrinsicArgumentValue, "makes the length of the result overflow")
	default:
		length *= copies
	}
	return c.result(typed.CharacterType(length))
}

func constantText(text string) builder {
	return func(c *call) typed.Expr { return c.constant(typed.CharacterType(typed.Unknown), typed.Chars(text)) }
}

func tokenRows() []*Intrinsic {
	const list = vector | defined
	text, set := dummy{"string", characters | scalar}, dummy{"set", characters | scalar}
	return []*Intrinsic{
		row(PureSubroutine, "split", statement, text, set, dummy{"pos", integers | scalar | defined}, dummy{"back", logicals | scalar | optional}),
		row(PureSubroutine, "tokenize", tokenize, text, set, dummy{"tokens", characters | list}, dummy{"separator", characters | list | optional}).
			or(row(PureSubroutine, "tokenize", tokenize, text, set, dummy{"first", integers | list}, dummy{"last", integers | list})),
	}
}

func tokenize(c *call) typed.Expr {
	for position := 2; position < len(c.args) && c.args[position] != nil; position++ {
		c.requireAllocatable(position)
		if c.typeOf(position).Class == typed.Character && !typed.WholeHas(c.args[position], typed.DeferredLen) {
			c.reject(position, diag.IntrinsicArgumentForm, "must have a deferred length")
		}
	}
	return statement(c)
}
