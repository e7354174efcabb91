package precise

import "math/big"

// wideBits is the working precision for the 113 bits of a real of kind 16.
const wideBits = 384

// Wide returns a finite x as an argument for the functions in this file.
func Wide(x *big.Float) *big.Float { return new(big.Float).SetPrec(wideBits).Set(x) }

// A Function returns nil outside its domain, and an infinity at a pole.
type Function func(x *big.Float) *big.Float

// Functions returns the real functions of one argument, by their names in Fortran.
func Functions() map[string]Function {
	positive := func(x number) bool { return x.Sign() > 0 }
	withinOne := func(x number) bool { return abs(x).Cmp(of(1)) <= 0 }
	noPole := func(x number) bool { return x.Sign() > 0 || !x.IsInt() }
	all := map[string]Function{
		"sqrt":  only(func(x number) bool { return x.Sign() >= 0 }, root),
		"exp":   exp,
		"log":   only(positive, log),
		"log10": only(positive, func(x number) number { return div(log(x), log10()) }),
		"sinh":  func(x number) number { sinh, _ := sinhCosh(x); return sinh },
		"cosh":  func(x number) number { _, cosh := sinhCosh(x); return cosh },
		"tanh":  func(x number) number { return div(sinhCosh(x)) },
		"asinh": asinh,
		"acosh": only(func(x number) bool { return x.Cmp(of(1)) >= 0 }, acosh),
		"atanh": only(func(x number) bool { return abs(x).Cmp(of(1)) < 0 }, atanh),

		"erf": erf, "erfc": erfc, "erfc_scaled": erfcScaled,
		"gamma": only(noPole, gamma), "log_gamma": only(noPole, logGamma),
	}
	for suffix, u := range map[string]Unit{"": Radians, "d": Degrees, "pi": HalfTurns} {
		all["sin"+suffix] = u.sin
		all["cos"+suffix] = func(x number) number { _, cos := u.sinCos(x); return cos }
		all["tan"+suffix] = func(x number) number { return div(u.sinCos(x)) }
		all["asin"+suffix] = only(withinOne, func(x number) number { return u.Angle(x, otherLeg(x)) })
		all["acos"+suffix] = only(withinOne, func(x number) number { return u.Angle(otherLeg(x), x) })
		all["atan"+suffix] = func(x number) number { return u.Angle(x, of(1)) }
	}
	return all
}

func only(inDomain func(number) bool, f Function) Function {
	return func(x number) number {
		if !inDomain(x) {
			return nil
		}
		return f(x)
	}
}

// ComplexFunctions returns the complex functions, by their names in Fortran. A pole has an infinite part.
func ComplexFunctions() map[string]func(Pair) Pair {
	return map[string]func(Pair) Pair{
		"sqrt": complexSqrt, "exp": complexExp, "log": complexLog,
		"sin": turned(complexSinh), "cos": complexCos, "tan": turned(complexTanh),
		"sinh": complexSinh, "cosh": complexCosh, "tanh": complexTanh,
		"asin": complexAsin, "acos": complexAcos, "atan": turned(complexAtanh),
		"asinh": turned(complexAsin), "acosh": complexAcosh, "atanh": complexAtanh,
	}
}

// Modulus returns the square root of x*x + y*y.
func Modulus(x, y *big.Float) *big.Float { return root(squaredModulus(x, y)) }

// Power returns x**y, where x is not zero, and is positive unless y is whole.
func Power(x, y *big.Float) *big.Float {
	// A power can lie exactly between two reals. Dropping the uncertain bits first finds that tie.
	power := exp(mul(y, log(abs(x))))
	power.SetPrec(power.Prec()/2 + 4)
	if x.Sign() < 0 && !shift(y, -1).IsInt() {
		return neg(power)
	}
	return power
}

// ComplexPower returns x**y, where x is not zero.
func ComplexPower(x, y Pair) Pair {
	l := complexLog(x)
	return complexExp(Pair{sub(mul(y.Re, l.Re), mul(y.Im, l.Im)), add(mul(y.Re, l.Im), mul(y.Im, l.Re))})
}

// Remainder returns exactly what is left of x, with its sign, after a division by y that is cut toward zero.
func Remainder(x, y *big.Float) *big.Float {
	place := min(x.MantExp(nil)-int(x.MinPrec()), y.MantExp(nil)-int(y.MinPrec()))
	a, _ := shift(x, -place).Int(nil)
	b, _ := shift(y, -place).Int(nil)
	return withSignOf(x, shift(like(x, new(big.Float).SetInt(a.Rem(a, b))), place))
}

// BesselTerms returns how many orders BesselJ and BesselY work through.
func BesselTerms(order int64, x *big.Float) int64 {
	const margin, most = 160, 1 << 40
	size, _ := abs(x).Int64()
	return 2*min(max(order, size), most) + margin
}

// besselOrders returns J(n, x) for all the orders that matter, by Miller's recurrence from above.
func besselOrders(order int64, x number) []number {
	j := make([]number, BesselTerms(order, x)+2)
	j[len(j)-1], j[len(j)-2] = of(0), of(1)
	total := of(0) // J(0) + 2 J(2) + 2 J(4) + ..., which is to be 1
	for n := len(j) - 2; n > 0; n-- {
		j[n-1] = sub(div(mul(of(float64(2*n)), j[n]), x), j[n+1])
		if n%2 == 0 {
			total = add(total, shift(j[n], 1))
		}
	}
	total = add(total, j[0])
	for n := range j {
		j[n] = div(j[n], total)
	}
	return j
}

// BesselJ returns the Bessel function of the first kind.
func BesselJ(order int64, x *big.Float) *big.Float {
	if x.Sign() == 0 {
		return of(float64(max(1-order, 0)))
	}
	return besselOrders(order, x)[order]
}

// BesselY returns the Bessel function of the second kind, or nil unless x is positive. It sums
// Neumann's series for the orders 0 and 1, and recurs upward.
func BesselY(order int64, x *big.Float) *big.Float {
	if x.Sign() <= 0 {
		return nil
	}
	const euler = "0.57721566490153286060651209008240243104215933593992359880576723488486772677766467"
	constant, _ := new(big.Float).SetPrec(wideBits).SetString(euler)
	j, factor := besselOrders(1, x), add(log(shift(x, -1)), constant)
	y, next := mul(factor, j[0]), sub(mul(factor, j[1]), div(j[0], x))
	for k := 1; 2*k+1 < len(j); k++ {
		divisor := of(float64(k * (1 - 2*(k%2))))
		y, next = sub(y, div(shift(j[2*k], 1), divisor)), add(next, div(sub(j[2*k-1], j[2*k+1]), divisor))
	}
	for n := range order {
		y, next = next, sub(div(mul(of(float64(2*n+2)), next), x), y)
	}
	return div(shift(y, 1), pi())
}
