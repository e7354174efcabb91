package fold_test

import "testing"

func TestKind16RoundsOnce(t *testing.T) {
	// 1 + 2**-113 lies halfway between 1 and the next real.
	const tie = "1.00000000000000000000000000000000009629649721936179265279889712924636592690508241076940976199693977832794189453125"
	check(t, scope.Optional, `
		(`+tie+`_16 - 1)/epsilon(1q0) => real(16) 0
		(`+tie+`1_16 - 1)/epsilon(1q0) => real(16) 1
		transfer(tiny(1q0)*epsilon(1q0)*1.5, [0_8]) => integer(8)(2) 2 0
		transfer(tiny(1q0)*epsilon(1q0)/2, [0_8]) => integer(8)(2) 0 0
		transfer(2q0**(-16494), [0_8]) => integer(8)(2) 1 0
		real(1 + 2q0**(-24) + 2q0**(-100)) => real(4) 1.0000001
		int(real(huge(1_8), 16), 8) => integer(8) 9223372036854775807
		[anint(-2.5q0), aint(-0.5q0), modulo(-1q0, 3q0), nearest(0q0, -1.0)/spacing(0q0)/epsilon(1q0)] => real(16)(4) -3 -0 2 -1
		[real(infinity, 16)*0, 1/real(-infinity, 16), max(real(nan, 16), 2q0)] => real(16)(3) NaN -0 2
		out_of_range(1q309, 1d0) => logical(4) 1
		[selected_real_kind(16), selected_real_kind(r=308), digits(1q0)] => integer(4)(3) 16 16 113`)
}

func TestKind16Functions(t *testing.T) {
	check(t, scope.Required, `
		4*atan(1q0) => real(16) 3.1415926535897932384626433832795028
		[sind(30q0), cospi(1q4000), acosd(0.5q0), gamma(21q0), 4q0**1.5q0] => real(16)(5) 0.5 1 60 2432902008176640000 8
		sqrt((-4q0, -0q0)) => complex(16) (0, -2)
		log(0q0) => LOG is not defined for 0 [constant-domain]
		exp(2q4) => the result of EXP is outside the range of real(16) [constant-overflow]
		1/(0q0, 0) => division by zero in a constant expression [constant-division-by-zero]
		bessel_j0(1q30) => this constant expression takes more than 67108864 steps to evaluate [limit-exceeded]`)
}
