package fold_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/fold/foldtest"
	"fdecl2ll/sema/typed"
)

// The values of the intrinsics are checked by the programs testdata/run/fold_*.f90. These tests are
// about what is folded when, and about what has no value.
const scope foldtest.Scope = `subroutine s(n, assumed, sized, text)
  integer :: n, i, j, assumed(0:), sized(2:3, 5:*), fixed(-1:1, 4:3)
  character(*) :: text
  type pair
    integer :: first(0:1) = 0
    character(2) :: second = 'x'
  end type
  integer, parameter :: table(0:2) = [10, 20, 30], many(100000000) = 2
  type(pair), parameter :: both = pair([1, 2])
  real, parameter :: nan = transfer(-1, 0.0), infinity = transfer(int(z'7f800000'), 0.0)`

// check runs lines of the form "expression => description".
func check(t *testing.T, describe func(string) string, cases string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(cases)) {
		expr, want, _ := strings.Cut(strings.TrimSpace(line), " => ")
		if got := describe(expr); got != want {
			t.Errorf("%s\n got %s\nwant %s", expr, got, want)
		}
	}
}

func TestFoldsOnlyWhatIsCheapAndExact(t *testing.T) {
	check(t, scope.Optional, `
		1 + 2*3 => integer(4) 7
		n + 2*3 => integer(4) (n + 6)
		sqrt(2.0) => real(4) 1.4142135
		sin(1.0) => real(4) sin(1)
		2.0**0.5 => real(4) (2 ** 0.5)
		1/0 => integer(4) (1 / 0)
		huge(0) + 1 => integer(4) (2147483647 + 1)
		sqrt(-1.0) => real(4) sqrt(-1)
		[(i, i = 1, 3)] => integer(4)(3) 1 2 3
		[3, 3, 3] => integer(4)(3) 3 3 3
		[(i, i = 1, 5000)] => integer(4)(5000) ArrayConstructor
		[(0, i = 1, 2000000000)] => integer(4)(2000000000) ArrayConstructor
		[(table(i), i = 0, 3)] => integer(4)(4) ArrayConstructor
		repeat('a', 2000000000) => character(2000000000) repeat("a", 2000000000)
		spread(1, 1, 5000) => integer(4)(5000) spread(1, 1, 5000)
		shiftl(n, 33) + 1 => argument SHIFT of SHIFTL must be from 0 to 32, not 33 [intrinsic-argument-value]`)
}

func TestRepeatedElementsStaySmall(t *testing.T) {
	check(t, scope.Required, `
		many*many + 1 => integer(4)(100000000) 5
		many(::2) => integer(4)(50000000) 2
		transpose(reshape(many, [1000, 100000])) => integer(4)(100000, 1000) 2
		sum(reshape(many, [1000, 100000]), 1) => integer(4)(100000) 2000
		[sum(many), count(many > 0), maxval(many), iparity(many)] => integer(4)(4) 200000000 100000000 2 0
		maxloc(many, 1, back=.true.) => integer(4) 100000000
		pack(many, many > 1) => integer(4)(100000000) 2
		[1, ((0, i = 1, 10000), j = 1, 10000)] => integer(4)(100000001) 1 0
		reshape([1, 2], [10000, 10000], [0]) => integer(4)(10000, 10000) 1 2 0`)
}

func TestLimits(t *testing.T) {
	check(t, scope.Required, `
		[(i, i = 1, 2000000000)] => this constant expression takes more than 67108864 steps to evaluate [limit-exceeded]
		[(0, i = 1, 2000000000)] => this constant array has more than 268435456 elements [limit-exceeded]
		[(n, i = 1, 2000000000)] => not constant
		spread([1, 2], 1, 5000000) => this constant array has more than 4194304 elements [limit-exceeded]
		repeat('ab', 2000000000) => this constant has more than 67108864 characters [limit-exceeded]
		transfer(1, [0], 2000000000) => this constant has more than 67108864 characters [limit-exceeded]`)
}

func TestExpressionsWithoutValue(t *testing.T) {
	check(t, scope.Required, `
		n + 1 => not constant
		127_1 + 1_1 => the result of + is outside the range of integer(1) [constant-overflow]
		2**31 => the result of ** is outside the range of integer(4) [constant-overflow]
		(-huge(0_8) - 1)/(-1) => the result of / is outside the range of integer(8) [constant-overflow]
		abs(-huge(0) - 1) => the result of ABS is outside the range of integer(4) [constant-overflow]
		int(3e9) => this value is outside the range of integer(4) [constant-overflow]
		real(1d300) => this value is outside the range of real(4) [constant-overflow]
		exp(100.0) => the result of EXP is outside the range of real(4) [constant-overflow]
		1.0/0 => division by zero in a constant expression [constant-division-by-zero]
		modulo(1, 0) => division by zero in a constant expression [constant-division-by-zero]
		0**(-1) => division by zero in a constant expression [constant-division-by-zero]
		sqrt(-0.1) => SQRT is not defined for -0.1 [constant-domain]
		log(0d0) => LOG is not defined for 0 [constant-domain]
		log((0.0, 0.0)) => LOG is not defined for (0+0i) [constant-domain]
		gamma(-2d0) => GAMMA is not defined for -2 [constant-domain]
		tand(90.0) => TAND is not defined for 90 [constant-domain]
		(-8.0)**0.5 => the negative number -8 has no real power 0.5 [constant-domain]
		[(table(i), i = 0, 3)] => subscript 3 is outside the bounds 0:2 of dimension 1 of 'table' [out-of-bounds]
		[(both%second(i:i), i = 1, 3)] => substring 3:3 is outside a constant of length 2 [out-of-bounds]
		[(table(:i) + table, i = 1, 1)] => shape (3) does not conform to shape (2) [shape-mismatch]
		[(table(::i), i = 0, 0)] => a step or stride is zero [zero-step]
		[(repeat('a', i), i = 1, 2)] => the elements of this array have different lengths, 1 and 2 [type-mismatch]
		[(ibset(0, i), i = 31, 32)] => argument POS of IBSET must be from 0 to 31, not 32 [intrinsic-argument-value]
		[(sum(table, i), i = 1, 2)] => argument DIM of SUM must be from 1 to 1, not 2 [intrinsic-argument-value]`)
}

func TestEdgeValues(t *testing.T) {
	check(t, scope.Required, `
		(-2)**31 => integer(4) -2147483648
		2.0**(-149) => real(4) 1e-45
		(1e30, 1e30)/(1e30, -1e30) => complex(4) (0+1i)
		sign(1.0, -0.0) => real(4) -1
		sqrt(cmplx(-4.0, -0.0)) => complex(4) (0-2i)
		[max(nan, 1.0), maxval([nan, 1.0, nan]), minval([nan, nan]), infinity + 1] => real(4)(4) 1 1 NaN +Inf
		[maxloc([nan, 1.0, nan]), minloc([nan, nan]), exponent(infinity)] => integer(4)(3) 2 1 2147483647
		transfer(transfer(int(z'7f800001'), 0.0), 0) => integer(4) 2139095041
		transfer(transfer(7, .true.), 0) => integer(4) 7
		out_of_range([127.4, 127.5, nan], 0_1, .true.) => logical(4)(3) 0 1 1
		[out_of_range(128, 0_1), out_of_range(1d39, 0.0), out_of_range(infinity, 0.0)] => logical(4)(3) 1 1 0
		[selected_real_kind(34), selected_real_kind(34, 5000), selected_logical_kind(9)] => integer(4)(3) -1 -3 2
		maxval([character(2) ::]) => character(2) "\x00\x00"
		[character(3) ::] // 'a' => character(4)(0)
		both => type(pair) {1 2, "x "}
		both%first(1) => integer(4) 2`)
}

func TestFoldedNaNFitsItsKind(t *testing.T) {
	var at source.Span
	infinity := fold.Scalar(at, typed.DefaultReal, typed.Float(math.Inf(1)))
	for name, args := range map[string][]typed.Expr{"spacing": {infinity}, "fraction": {infinity}, "mod": {infinity, infinity}} {
		e := &typed.Intrinsic{ExprInfo: typed.ExprInfo{Type: typed.DefaultReal}, Name: name, Args: args}
		got := fold.Expr(e, nil).(*typed.Const).At(0).(typed.Float)
		if !math.IsNaN(float64(got)) || typed.FloatFromBits(4, got.Bits(4)).Bits(8) != got.Bits(8) {
			t.Errorf("%s of infinity has the bits %#x, which are not a single-precision NaN", name, got.Bits(8))
		}
	}
}

func TestInquiries(t *testing.T) {
	check(t, scope.Optional, `
		[lbound(fixed), ubound(fixed), shape(fixed), size(fixed)] => integer(4)(7) -1 1 1 0 3 0 0
		[lbound(sized), ubound(sized, 1), size(sized(:, 7:8))] => integer(4)(4) 2 5 3 4
		[lbound(table), lbound((table)), lbound(table(:)), lbound(both%first)] => integer(4)(4) 0 1 1 0
		lbound(assumed(:)) => integer(4)(1) 1
		lbound(assumed) => integer(4)(1) lbound(assumed, -, -)
		shape(n) => integer(4)(0)
		[storage_size(both), len(text(2:4))] => integer(4)(2) 96 3
		len(text) => integer(4) len(text, -)
		[(len(text(i:4)), size(assumed(i:4)), i = 1, 2)] => integer(4)(4) 4 4 3 3`)
}

func TestConform(t *testing.T) {
	var at source.Span
	var diags diag.List
	blanks := fold.Conform(fold.Scalar(at, typed.CharacterType(1), typed.Chars("a")), typed.CharacterType(2), typed.Shape{1 << 40}, &diags)
	if got, want := foldtest.Describe(blanks), `character(2)(1099511627776) "a "`; got != want || diags.Errors() != 0 {
		t.Errorf("got %s with %d errors, want %s", got, diags.Errors(), want)
	}
	narrowed := fold.Conform(fold.NewInt(at, typed.DefaultInteger, 300), typed.Type{Class: typed.Integer, Kind: 1}, typed.Shape{2}, &diags)
	if got, want := foldtest.Describe(narrowed), "integer(1)(2) 0"; got != want || diags.Errors() != 1 {
		t.Errorf("got %s with %d errors, want %s with one", got, diags.Errors(), want)
	}
}

func binary(op syntax.Op, t typed.Type, x, y int64) typed.Expr {
	var at source.Span
	return &typed.Binary{ExprInfo: typed.ExprInfo{Type: t}, Op: op, X: fold.NewInt(at, t, x), Y: fold.NewInt(at, t, y)}
}

func TestIntegerArithmeticIsExactOrFails(t *testing.T) {
	exact := map[syntax.Op]func(z, x, y *big.Int) *big.Int{
		syntax.Add: (*big.Int).Add, syntax.Sub: (*big.Int).Sub, syntax.Mul: (*big.Int).Mul,
	}
	rapid.Check(t, func(t *rapid.T) {
		kind := rapid.SampledFrom([]uint8{1, 2, 4, 8}).Draw(t, "kind")
		operands := rapid.Int64Range(-fold.HugeInt(kind)-1, fold.HugeInt(kind))
		x, y := operands.Draw(t, "x"), operands.Draw(t, "y")
		for op, apply := range exact {
			want := apply(new(big.Int), big.NewInt(x), big.NewInt(y))
			fits := want.IsInt64() && -fold.HugeInt(kind)-1 <= want.Int64() && want.Int64() <= fold.HugeInt(kind)
			got, folded := typed.IntValue(fold.Expr(binary(op, typed.Type{Class: typed.Integer, Kind: kind}, x, y), nil))
			if folded != fits || folded && got != want.Int64() {
				t.Fatalf("%d %s %d: got %d (folded: %t), want %s", x, op, y, got, folded, want)
			}
		}
	})
}

func BenchmarkScalarOperator(b *testing.B) {
	e := binary(syntax.Add, typed.DefaultInteger, 2, 3)
	for b.Loop() {
		fold.Expr(e, nil)
	}
}
