package intrinsic

import (
	"fmt"

	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// kindSet is the kinds of one class: ours, and those that only other compilers have.
type kindSet struct{ supported, elsewhere []int64 }

func kindsOf(class typed.Class) kindSet {
	switch class {
	case typed.Real, typed.Complex:
		return kindSet{[]int64{4, 8, 16}, []int64{10}}
	case typed.Character:
		return kindSet{[]int64{1}, []int64{4}}
	default:
		return kindSet{[]int64{1, 2, 4, 8}, []int64{16}}
	}
}

func (k kindSet) String() string {
	var numbers []string
	for _, kind := range k.supported {
		numbers = append(numbers, fmt.Sprint(kind))
	}
	return list(numbers, "or")
}

func modelRows() []*Intrinsic {
	about := func(name string, types traits, answer func(typed.Type) int) *Intrinsic {
		build := func(c *call) typed.Expr { return c.constant(typed.DefaultInteger, typed.Int(answer(c.typeOf(0)))) }
		return row(Inquiry, name, build, dummy{"x", types | inquired | nulls}).replaced()
	}
	limit := func(name string, types traits, answer func(typed.Type) typed.Value) *Intrinsic {
		build := func(c *call) typed.Expr { return c.constant(c.typeOf(0), answer(c.typeOf(0))) }
		return row(Inquiry, name, build, dummy{"x", types | inquired | nulls}).replaced()
	}
	const wanted = integers | scalar
	return []*Intrinsic{
		about("kind", anyType&^structures, func(t typed.Type) int { return int(t.Kind) }),
		about("radix", integers|reals, func(typed.Type) int { return 2 }),
		about("digits", integers|reals, digits),
		about("range", numbers, decimalRange),
		about("precision", floats, func(t typed.Type) int { return fold.Model(t.Kind).Precision }),
		about("minexponent", reals, func(t typed.Type) int { return fold.Model(t.Kind).MinExponent }),
		about("maxexponent", reals, func(t typed.Type) int { return fold.Model(t.Kind).MaxExponent }),
		limit("huge", integers|reals, huge),
		limit("tiny", reals, func(t typed.Type) typed.Value { return fold.Model(t.Kind).Tiny }),
		limit("epsilon", reals, func(t typed.Type) typed.Value { return fold.Model(t.Kind).Epsilon }),
		row(Inquiry, "bit_size", bitSize, dummy{"i", integers | inquired}).replaced(),

		row(Transformational, "selected_int_kind", toInteger, dummy{"r", wanted}),
		row(Transformational, "selected_logical_kind", toInteger, dummy{"bits", wanted}),
		row(Transformational, "selected_char_kind", toInteger, dummy{"name", characters | scalar}),
		selectingRealKind("selected_real_kind"),
	}
}

func digits(t typed.Type) int {
	if t.Class == typed.Integer {
		return 8*int(t.Kind) - 1
	}
	return fold.Model(t.Kind).Digits
}

func decimalRange(t typed.Type) int {
	if t.Class == typed.Integer {
		return int(fold.IntRange(t.Kind))
	}
	return fold.Model(t.Kind).Range
}

func huge(t typed.Type) typed.Value {
	if t.Class == typed.Integer {
		return typed.Int(fold.HugeInt(t.Kind))
	}
	return fold.Model(t.Kind).Huge
}

func bitSize(c *call) typed.Expr { return c.constant(c.typeOf(0), typed.Int(8*c.typeOf(0).Kind)) }

func selectingRealKind(name string) *Intrinsic {
	const wanted = integers | scalar | optional
	return row(Transformational, name, selectedRealKind, dummy{"p", wanted}, dummy{"r", wanted}, dummy{"radix", wanted}).
		as("selected_real_kind")
}

func selectedRealKind(c *call) typed.Expr {
	if c.args[0] == nil && c.args[1] == nil && c.args[2] == nil {
		c.listError(c.at, "%s needs at least one of P, R and RADIX", c.title())
	}
	return toInteger(c)
}
