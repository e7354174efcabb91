package fold

import (
	"strings"

	"fdecl2ll/sema/typed"
)

func kindFunctions() map[string]function {
	return map[string]function{
		"selected_int_kind":     leastKind(IntRange),
		"selected_logical_kind": leastKind(func(kind uint8) int64 { return 8 * int64(kind) }),
		"selected_real_kind":    {element: selectedRealKind},
		"selected_char_kind":    {element: selectedCharKind},

		"ieee_same":             {element: func(_ *call, x []typed.Value) typed.Value { return logical(ieeeCode(x[0]) == ieeeCode(x[1])) }},
		"ieee_support_rounding": predicate(func(mode typed.Value) bool { return ieeeCode(mode) != 0 && ieeeCode(mode) != typed.RoundAway }),
	}
}

// ieeeCode returns what a class or a rounding mode holds.
func ieeeCode(v typed.Value) int64 {
	code, _ := typed.IntValue(v.(typed.Struct)[0])
	return code
}

// leastKind selects the first kind of integer or logical whose capacity is enough.
func leastKind(capacity func(kind uint8) int64) function {
	return function{element: func(_ *call, x []typed.Value) typed.Value {
		for kind := uint8(1); kind <= 8; kind *= 2 {
			if capacity(kind) >= integer(x[0]) {
				return typed.Int(kind)
			}
		}
		return typed.Int(-1)
	}}
}

func selectedRealKind(c *call, _ []typed.Value) typed.Value {
	precision, exponentRange := c.optional(0, 0), c.optional(1, 0)
	lacksPrecision, lacksRange := precision > int64(quadruple.Precision), exponentRange > int64(quadruple.Range)
	switch {
	case c.optional(2, 2) != 2:
		return typed.Int(-5)
	case lacksPrecision && lacksRange:
		return typed.Int(-3)
	case lacksRange:
		return typed.Int(-2)
	case lacksPrecision:
		return typed.Int(-1)
	case precision > int64(double.Precision) || exponentRange > int64(double.Range):
		return typed.Int(quadKind)
	case precision > int64(single.Precision) || exponentRange > int64(single.Range):
		return typed.Int(8)
	}
	return typed.Int(4)
}

func selectedCharKind(c *call, x []typed.Value) typed.Value {
	if name := strings.ToLower(c.trimmed(x[0])); name == "ascii" || name == "default" {
		return typed.Int(1)
	}
	return typed.Int(-1)
}
