package intrinsic

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

var doubleComplex = typed.Type{Class: typed.Complex, Kind: 8}

func numericRows() []*Intrinsic {
	const nonComplex = integers | reals
	a, x := dummy{"a", reals}, dummy{"x", reals}
	source := dummy{"a", numbers | boz}
	parts := []dummy{{"x", numbers | boz}, {"y", nonComplex | boz | optional}, kind}
	operands := []dummy{{"a1", ordered}, {"a2", ordered}, {"a3", ordered | optional}}
	return []*Intrinsic{
		row(Elemental, "int", converting(typed.DefaultInteger), source, kind).replaced(),
		row(Elemental, "int2", converting(typed.Type{Class: typed.Integer, Kind: 2}), source).replaced(),
		row(Elemental, "int8", converting(typed.IndexInteger), source).replaced(),
		row(Elemental, "real", realPart, source, kind).replaced(),
		row(Elemental, "dble", converting(typed.DoublePrecision), source).replaced(),
		row(Elemental, "dfloat", converting(typed.DoublePrecision), dummy{"a", integers}).replaced(),
		row(Elemental, "logical", converting(typed.DefaultLogical), dummy{"l", logicals}, kind).replaced(),
		row(Elemental, "cmplx", fromParts(typed.DefaultComplex), parts...),
		row(Elemental, "dcmplx", fromParts(doubleComplex), parts[:2]...).as("cmplx"),
		row(Elemental, "complex", complexOf, dummy{"x", nonComplex}, dummy{"y", nonComplex}).as("cmplx"),

		row(Elemental, "abs", toRealIfComplex, dummy{"a", numbers}),
		row(Elemental, "aimag", toRealIfComplex, dummy{"z", complexes}),
		row(Elemental, "conjg", likeArgument, dummy{"z", complexes}),
		row(Elemental, "aint", likeArgument, a, kind),
		row(Elemental, "anint", likeArgument, a, kind),
		row(Elemental, "ceiling", toInteger, a, kind),
		row(Elemental, "floor", toInteger, a, kind),
		row(Elemental, "nint", toInteger, a, kind),
		row(Elemental, "dim", promoting, dummy{"x", nonComplex}, dummy{"y", nonComplex}),
		row(Elemental, "mod", promoting, dummy{"a", nonComplex}, dummy{"p", nonComplex}),
		row(Elemental, "modulo", promoting, dummy{"a", nonComplex}, dummy{"p", nonComplex}),
		row(Elemental, "sign", sign, dummy{"a", nonComplex}, dummy{"b", nonComplex}),
		row(Elemental, "dprod", dprod, dummy{"x", reals | defaultKind}, dummy{"y", reals | defaultKind}).replaced(),
		row(Elemental, "max", extreme, operands...).repeatingLast(),
		row(Elemental, "min", extreme, operands...).repeatingLast(),
		row(Elemental, "merge", merge, dummy{"tsource", anyType}, dummy{"fsource", anyType | likeFirst}, dummy{"mask", logicals}),

		row(Elemental, "exponent", toInteger, x),
		row(Elemental, "fraction", likeArgument, x),
		row(Elemental, "nearest", likeArgument, x, dummy{"s", reals}),
		row(Elemental, "rrspacing", likeArgument, x),
		row(Elemental, "spacing", likeArgument, x),
		row(Elemental, "scale", likeArgument, x, dummy{"i", integers}),
		row(Elemental, "set_exponent", likeArgument, x, dummy{"i", integers}),
		row(Elemental, "isnan", toLogical, x),
		row(Elemental, "is_iostat_end", toLogical, dummy{"i", integers}),
		row(Elemental, "is_iostat_eor", toLogical, dummy{"i", integers}),
		row(Elemental, "out_of_range", outOfRange,
			dummy{"x", nonComplex}, dummy{"mold", nonComplex | scalar | unread}, dummy{"round", logicals | scalar | optional}),
	}
}

func mathematicalRows() []*Intrinsic {
	y, x := dummy{"y", reals}, dummy{"x", reals | likeFirst}
	rows := []*Intrinsic{row(Elemental, "hypot", likeArgument, dummy{"x", reals}, dummy{"y", reals | likeFirst})}
	for _, name := range []string{
		"sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
	} {
		rows = append(rows, row(Elemental, name, likeArgument, dummy{"x", floats}))
	}
	for _, name := range []string{
		"log10", "erf", "erfc", "erfc_scaled", "gamma", "log_gamma", "bessel_j0", "bessel_j1", "bessel_y0", "bessel_y1",
		"sind", "cosd", "tand", "asind", "acosd", "sinpi", "cospi", "tanpi", "asinpi", "acospi",
	} {
		rows = append(rows, row(Elemental, name, likeArgument, dummy{"x", reals}))
	}
	for unit, types := range map[string]traits{"": floats, "d": reals, "pi": reals} {
		rows = append(rows,
			row(Elemental, "atan2"+unit, likeArgument, y, x),
			row(Elemental, "atan"+unit, likeArgument, dummy{"x", types}).
				or(row(Elemental, "atan"+unit, likeArgument, y, x).as("atan2"+unit)))
	}
	for _, name := range []string{"bessel_jn", "bessel_yn"} {
		rows = append(rows, row(Elemental, name, bessel, dummy{"n", integers}, dummy{"x", reals}).
			or(row(Transformational, name, besselOrders,
				dummy{"n1", integers | scalar}, dummy{"n2", integers | scalar}, dummy{"x", reals | scalar})))
	}
	return rows
}

func converting(t typed.Type) builder {
	return func(c *call) typed.Expr { return c.conversion(c.args[0], c.chosenKind(t)) }
}

func realPart(c *call) typed.Expr {
	t := typed.DefaultReal
	if c.typeOf(0).Class == typed.Complex {
		t.Kind = c.typeOf(0).Kind
	}
	return converting(t)(c)
}

func fromParts(t typed.Type) builder {
	return func(c *call) typed.Expr {
		t := c.chosenKind(t)
		switch {
		case c.args[1] == nil:
			return c.conversion(c.args[0], t)
		case c.typeOf(0).Class == typed.Complex:
			c.reject(1, diag.IntrinsicArgumentList, "must be left out when X is complex")
		}
		part := typed.Type{Class: typed.Real, Kind: t.Kind}
		c.convert(part, 0)
		if c.typeOf(1).Class == typed.Typeless {
			c.convert(part, 1)
		}
		c.args = []typed.Expr{c.args[0], c.args[1], nil}
		return c.result(t)
	}
}

// complexOf is GNU's COMPLEX, which keeps the precision of its arguments.
func complexOf(c *call) typed.Expr {
	return fromParts(widest(widest(c.typeOf(0), typed.DefaultComplex), c.typeOf(1)))(c)
}

func toRealIfComplex(c *call) typed.Expr {
	t := c.typeOf(0)
	if t.Class == typed.Complex {
		t.Class = typed.Real
	}
	return c.result(t)
}

// sign works in the wider kind, since narrowing B could lose its sign.
func sign(c *call) typed.Expr {
	t := c.typeOf(0)
	return c.finishAs(t, promoting(c))
}

func dprod(c *call) typed.Expr {
	c.convert(typed.DoublePrecision, 0, 1)
	return c.binary(syntax.Mul, typed.DoublePrecision)
}

func extreme(c *call) typed.Expr {
	c.args = slices.DeleteFunc(c.args, func(arg typed.Expr) bool { return arg == nil })
	t := c.promotedType(len(c.args))
	if c.failed {
		return c.bad()
	}
	for position, arg := range c.args {
		if length := arg.Info().Type.Len; length == typed.Unknown || t.Len == typed.Unknown {
			t.Len = typed.Unknown
		} else {
			t.Len = max(t.Len, length)
		}
		if !isOptionalDummy(arg) {
			c.convert(t, position)
		}
	}
	return c.result(t)
}

func merge(c *call) typed.Expr {
	t := c.sharedType(1)
	t.Len = max(t.Len, c.typeOf(1).Len)
	return c.result(t)
}

func outOfRange(c *call) typed.Expr {
	if c.args[2] != nil && (c.typeOf(0).Class != typed.Real || c.typeOf(1).Class != typed.Integer) {
		c.reject(2, diag.IntrinsicArgumentList, "is only for a real X and an integer MOLD")
	}
	return toLogical(c)
}

func bessel(c *call) typed.Expr { return c.result(c.typeOf(1)) }

// besselOrders turns BESSEL_JN(n1, n2, x) into BESSEL_JN([(n, n = n1, n2)], x).
func besselOrders(c *call) typed.Expr {
	shape := typed.UnknownShape(1)
	first, firstKnown := typed.IntValue(c.args[0])
	last, lastKnown := typed.IntValue(c.args[1])
	for position, order := range []int64{first, last} {
		if order < 0 {
			c.reject(position, diag.IntrinsicArgumentValue, "must be at least 0, not %d", order)
		}
	}
	if firstKnown && lastKnown {
		shape[0] = max(last-first+1, 0)
	}
	t := widest(c.typeOf(0), c.typeOf(1))
	c.convert(t, 0, 1)
	order := &typed.Symbol{Span: c.at, Name: "order", Type: t}
	loop := &typed.ImpliedDo{
		ExprInfo: c.info(t, shape),
		Range:    typed.Range{Index: order, Start: c.args[0], End: c.args[1], Step: fold.NewInt(c.at, t, 1)},
		Items:    []typed.Expr{&typed.Var{ExprInfo: c.info(t, nil), Symbol: order}},
	}
	orders := &typed.ArrayConstructor{ExprInfo: c.info(t, shape), Items: []typed.Expr{loop}}
	c.args = []typed.Expr{fold.Expr(orders, c.diags), c.args[2]}
	return c.node(c.typeOf(1), shape)
}
