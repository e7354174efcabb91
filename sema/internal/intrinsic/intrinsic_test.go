package intrinsic_test

import (
	"slices"
	"strings"
	"testing"

	"fdecl2ll/sema/internal/fold/foldtest"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

const scope foldtest.Scope = `subroutine s(opt, sized, ranked, given, text)
  use iso_c_binding
  use iso_fortran_env
  integer, optional :: opt
  real :: sized(2, *), ranked(..), x, m(2, 3), v(3)
  real, intent(in) :: given
  real(8) :: d
  complex(8) :: z
  integer :: i, n(2)
  integer(1) :: b
  integer(8) :: l
  logical :: mask(2, 3)
  character(*) :: text
  character(2) :: two(2)
  real, allocatable :: a(:), a2(:, :)
  real, pointer :: p(:)
  real, target :: t(3)
  type(c_ptr) :: address
  interface
    pure real function add(a, b)
      real, intent(in) :: a, b
    end
  end interface`

// check runs lines of the form "source => description".
func check(t *testing.T, describe func(string) string, cases string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(cases)) {
		source, want, _ := strings.Cut(strings.TrimSpace(line), " => ")
		if got := describe(source); got != want {
			t.Errorf("%s\n got %s\nwant %s", source, got, want)
		}
	}
}

func describeCall(text string) string {
	statement, problems := scope.Statement("call " + text)
	if statement == nil {
		return problems
	}
	return strings.TrimPrefix(foldtest.Describe(statement.(*typed.CallStmt).Call), "no type ")
}

func TestLowering(t *testing.T) {
	check(t, scope.Optional, `
		real(z) => real(8) convert(z)
		int(i) => integer(4) convert(i)
		cmplx(d, opt) => complex(4) cmplx(convert(d), opt, -)
		dcmplx(x) => complex(8) convert(x)
		atan(x, x) => real(4) atan2(x, x)
		atand(x=x, y=given) => real(4) atan2d(given, x)
		max(i, l, opt, a5=b) => integer(8) max(convert(i), l, opt, convert(b))
		max(two, 'abc') => character(3)(2) max(two, "abc")
		amax0(i, 1) => real(4) convert(max(i, 1))
		dmin1(x, x) => real(8) convert(min(x, x))
		sign(i, l) => integer(4) convert(sign(convert(i), l))
		dprod(x, x) => real(8) (convert(x) * convert(x))
		lge(two, text) => logical(4)(2) (two >= text)
		iachar(text, int8) => integer(1) ichar(text, -)
		iand(z'ff', b) => integer(1) iand(-1, b)
		xor(mask, .true.) => logical(4)(2, 3) (mask .neqv. 1)
		bgt(b, l) => logical(4) bgt(iand(convert(b), 255), l)
		bessel_jn(1, 3, x) => real(4)(3) bessel_jn(1 2 3, x)
		sum(m, mask) => real(4) sum(m, -, mask)
		maxloc(m, mask, 8, .true.) => integer(8)(2) maxloc(m, -, mask, -, 1)
		findloc(n, x) => integer(4)(1) findloc(convert(n), x, -, -, -, -)
		reduce(v, add, identity=x) => real(4) reduce(v, ProcedureRef, -, -, x, -)
		dot_product(n, [z, z]) => complex(8) dot_product(convert(n), ArrayConstructor)
		loc(x) => integer(8) c_loc(x)
		allocated(array=a) => logical(4) allocated(a)
		f_c_string('a ') => character(2) "a\x00"
		[kind(text), digits(l), range(z), rank(sized), integer_kinds(4), c_long] => integer(4)(6) 1 63 307 2 8 8`)
	check(t, describeCall, `
		getarg(1, text) => get_command_argument(1, text, -, -, -)
		system_clock(count_rate=d) => system_clock(-, d, -)
		c_f_pointer(address, p, [i]) => c_f_pointer(address, p, ArrayConstructor, -)`)
}

func TestResultsKeepConstantExtents(t *testing.T) {
	check(t, func(text string) string { return strings.Split(scope.Optional(text), ") ")[0] + ")" }, `
		max(a, v) => real(4)(3)
		shape(a2) => integer(4)(2)
		shape(ranked) => integer(4)(:)
		sum(a2, 1, mask) => real(4)(3)
		count(mask, i) => integer(4)(:)
		reshape(a, [2, i]) => real(4)(2, :)
		reshape(a, n) => real(4)(:, :)
		spread(v, 1, i) => real(4)(:, 3)
		transpose(m) => real(4)(3, 2)
		matmul(m, a) => real(4)(2)
		pack(v, [.true., .false., .true.]) => real(4)(2)
		pack(m, mask) => real(4)(:)
		transfer(v, [d]) => real(8)(2)
		transfer(a, two) => character(2)(:)
		repeat(two(1), 3) => character(6)`)
}

func TestArgumentLists(t *testing.T) {
	check(t, scope.Optional, `
		mod() => MOD needs the arguments A and P [intrinsic-argument-list]
		sqrt(x, x) => too many arguments: SQRT takes (X) [intrinsic-argument-list]
		sum(m, axis=1) => SUM has no argument AXIS; it takes (ARRAY [, DIM] [, MASK]) [intrinsic-argument-list]
		sum(m, 1, dim=1) => argument DIM of SUM is given twice [intrinsic-argument-list]
		max(i, i, i, i, a4=i) => argument A4 of MAX is given twice [intrinsic-argument-list]
		mod(a=i, i) => this argument of MOD needs a keyword, because an earlier one has one [intrinsic-argument-list]
		cmplx(z, x) => argument Y of CMPLX must be left out when X is complex [intrinsic-argument-list]
		this_image() => not supported: the intrinsic procedure THIS_IMAGE [not-supported]`)
}

func TestArgumentTypes(t *testing.T) {
	check(t, scope.Optional, `
		sqrt(i) => argument X of SQRT must be real or complex, not integer(4) [intrinsic-argument-type]
		dsqrt(x) => argument X of DSQRT must be real(8), not real(4) [intrinsic-argument-type]
		max(i, x) => argument A2 of MAX must be integer like A1, not real(4) [intrinsic-argument-type]
		merge(x, d, mask) => argument FSOURCE of MERGE must be real(4) like TSOURCE, not real(8) [intrinsic-argument-type]
		merge(two, 'a', .true.) => argument FSOURCE of MERGE must have length 2 like TSOURCE, not 1 [intrinsic-argument-type]
		abs(z'1') => argument A of ABS must be integer, real or complex, not a BOZ literal [intrinsic-argument-type]
		abs(add) => argument A of ABS must be integer, real or complex, not a procedure [intrinsic-argument-type]
		size(null(p)) => argument ARRAY of SIZE must be data, not NULL() [intrinsic-argument-type]
		dot_product(v, mask(1, :)) => argument VECTOR_B of DOT_PRODUCT must be numeric like VECTOR_A, not logical(4) [intrinsic-argument-type]
		ichar(two) => argument C of ICHAR must have length 1, not 2 [intrinsic-argument-type]`)
}

func TestArgumentShapes(t *testing.T) {
	check(t, scope.Optional, `
		size(x) => argument ARRAY of SIZE must be an array, not a scalar [intrinsic-argument-shape]
		matmul(m, m) => argument MATRIX_B of MATMUL has first extent 2, but the last extent of MATRIX_A is 3 [intrinsic-argument-shape]
		max(m, v) => argument A2 of MAX has shape (3), which does not conform to (2, 3) [intrinsic-argument-shape]
		sum(sized) => argument ARRAY of SUM is an assumed-size array, whose last extent is unknown [intrinsic-argument-shape]
		ubound(sized, 2) => argument ARRAY of UBOUND is an assumed-size array, whose last extent is unknown [intrinsic-argument-shape]
		abs(ranked) => argument A of ABS must not be assumed-rank; use SELECT RANK first [intrinsic-argument-shape]
		cshift(m, n) => argument SHIFT of CSHIFT has shape (2), which does not conform to (3) [intrinsic-argument-shape]
		reshape(v, [2, 2]) => argument SOURCE of RESHAPE has 3 elements, too few for shape (2, 2) [intrinsic-argument-shape]
		reshape(v, n(:i)) => argument SHAPE of RESHAPE must have a constant size, because that is the rank of the result [intrinsic-argument-shape]
		pack(m, .true., v) => argument VECTOR of PACK has 3 elements, but MASK selects 6 [intrinsic-argument-shape]`)
}

func TestArgumentValues(t *testing.T) {
	check(t, scope.Optional, `
		sum(m, 3) => argument DIM of SUM must be from 1 to 2, not 3 [intrinsic-argument-value]
		int(x, 3) => argument KIND of INT is 3, which is not a kind of integer; use 1, 2, 4 or 8 [intrinsic-argument-value]
		int(x, i) => argument KIND of INT must be a constant [intrinsic-argument-value]
		real(x, 10) => not supported: real(kind=10) [not-supported]
		real(x, real16) => not supported: this kind of real, which is -2 because it is not 4, 8 or 16 [not-supported]
		ishft(b, -9) => argument SHIFT of ISHFT must be from -8 to 8, not -9 [intrinsic-argument-value]
		ibits(i, 30, 3) => argument POS of IBITS must be from 0 to 29, not 30 [intrinsic-argument-value]
		repeat(text, -1) => argument NCOPIES of REPEAT must be at least 0, not -1 [intrinsic-argument-value]
		reshape(m, n, order=[1, 1]) => argument ORDER of RESHAPE must be a permutation of 1 to 2 [intrinsic-argument-value]
		nearest(x, 0.0) => argument S of NEAREST must not be zero [intrinsic-argument-value]`)
}

func TestArgumentAttributes(t *testing.T) {
	check(t, scope.Optional, `
		present(x) => argument A of PRESENT must be the name of an OPTIONAL dummy argument [intrinsic-argument-form]
		allocated(p) => argument ARRAY of ALLOCATED must be a whole ALLOCATABLE variable [intrinsic-argument-form]
		associated(a) => argument POINTER of ASSOCIATED must be a POINTER [intrinsic-argument-form]
		associated(p, t(n)) => argument TARGET of ASSOCIATED must not have a vector subscript [intrinsic-argument-form]
		c_loc(x) => argument X of C_LOC must be a variable with the TARGET or POINTER attribute [intrinsic-argument-form]`)
	check(t, describeCall, `
		move_alloc(a, a2) => argument TO of MOVE_ALLOC must have rank 1, not 2 [intrinsic-argument-shape]
		mvbits(n, 0, 1, i, 0) => argument TO of MVBITS must have rank 1, not 0 [intrinsic-argument-shape]
		random_seed(put=n) => argument PUT of RANDOM_SEED must have at least 8 elements, not 2 [intrinsic-argument-shape]
		c_f_pointer(address, p) => C_F_POINTER needs the argument SHAPE when FPTR is an array [intrinsic-argument-list]`)
	if got := describeCall("cpu_time(given)"); !strings.HasSuffix(got, "[not-definable]") {
		t.Errorf("an INTENT(IN) argument of CPU_TIME: got %s", got)
	}
}

func TestSpecificNames(t *testing.T) {
	for name, want := range map[string][]typed.Type{
		"sin":    {typed.DefaultReal},
		"datan2": {typed.DoublePrecision, typed.DoublePrecision},
		"mod":    {typed.DefaultInteger, typed.DefaultInteger},
		"len":    {typed.CharacterType(typed.Unknown)},
		"log":    nil,
		"amax1":  nil,
	} {
		if got, ok := intrinsic.Lookup(name).Specific(); !slices.Equal(got, want) || ok != (want != nil) {
			t.Errorf("%s: got %v, %t; want %v", name, got, ok, want)
		}
	}
}

func TestModuleProceduresBelongToTheirModules(t *testing.T) {
	for _, module := range []string{"iso_fortran_env", "iso_c_binding"} {
		for _, name := range intrinsic.Module(module).Procedures {
			if intrinsic.LookupIn(module, name) == nil || intrinsic.Lookup(name) != nil {
				t.Errorf("%s should be found in %s and nowhere else", name, module)
			}
		}
	}
	if intrinsic.Module("mine") != nil {
		t.Error("found a module that is not intrinsic")
	}
}
