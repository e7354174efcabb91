package frontend_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fdecl2ll/frontend/syntax"
)

func showExpr(t *testing.T, text string) string {
	t.Helper()
	return show(mustParse(t, "x = "+text+"\nend", strict).Units[0].Body[0].(*syntax.Assign).Value)
}

func showStmts(t *testing.T, text string) string {
	t.Helper()
	list := show(mustParse(t, text+"\nend", strict).Units[0].Body)
	return list[1 : len(list)-1]
}

func showUnits(t *testing.T, text string) string {
	t.Helper()
	return show(mustParse(t, text, strict).Units)
}

func checkTrees(t *testing.T, tree func(*testing.T, string) string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if got := tree(t, c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestSpansAreExact(t *testing.T) {
	const text = "10 re&\r\n  &al, bounds(lo : & ! why\n\n! note\n  hi) :: a\nif (c) b(@v) = -1_8 ** 'x&\n &y' ; end"
	r := mustParse(t, text, strict)
	var got []string
	walk(reflect.ValueOf(r.Units[0].Body), func(node syntax.Node) { got = append(got, r.files.Text(node.Where())) })
	want := []string{
		"re&\r\n  &al, bounds(lo : & ! why\n\n! note\n  hi) :: a", "re&\r\n  &al",
		"bounds(lo : & ! why\n\n! note\n  hi)", "(lo : & ! why\n\n! note\n  hi)", "lo : & ! why\n\n! note\n  hi", "lo", "hi", "a", "a",
		"if (c) b(@v) = -1_8 ** 'x&\n &y'", "if (c)", "c", "b(@v) = -1_8 ** 'x&\n &y'", "b(@v)", "b", "@v", "v",
		"-1_8 ** 'x&\n &y'", "1_8 ** 'x&\n &y'", "1_8", "8", "'x&\n &y'",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// A large file is parsed in parts; no cut may fall inside a continued statement.
func TestPartsKeepStatementsWhole(t *testing.T) {
	const count = 5000
	r := mustParse(t, strings.Repeat("x = 'a&\n! b\n\n&c' // &\n  d\n", count)+"end", strict)
	body := r.Units[0].Body
	differs := func(stmt syntax.Stmt) bool { return show(stmt) != `Assign<Target=x Value={"ac" // d}>` }
	if len(body) != count || slices.ContainsFunc(body, differs) {
		t.Errorf("got %d statements, want %d that are all alike", len(body), count)
	}
}

func TestExpressions(t *testing.T) {
	checkTrees(t, showExpr, [][2]string{
		{`a + b * c - d`, `{{a + {b * c}} - d}`},
		{`a ** b ** c`, `{a ** {b ** c}}`},
		{`-a ** 2 + b`, `{{- {a ** 2}} + b}`},
		{`-a * b`, `{- {a * b}}`},
		{`a * -b ** c`, `{a * {- {b ** c}}}`},
		{`a ** -b * c`, `{{a ** {- b}} * c}`},
		{`a // b // c == d`, `{{{a // b} // c} == d}`},
		{`.not. a == b .and. c .or. d .eqv. e .neqv. f`, `{{{{{.not. {a == b}} .and. c} .or. d} .eqv. e} .neqv. f}`},
		{`a .LT. b .and. c >= d`, `{{a < b} .and. {c >= d}}`},
		{`1.eq.n .or. 2.e1.gt.x`, `{{1 == n} .or. {2.e1 > x}}`},
		{`1.5D0 + .5e-3_dp + 1._8 + 12_ik`, `{{{1.5d0 + .5e-3_dp} + 1._8} + 12_ik}`},
		{`.TRUE._1`, `.true._1`},
		{`'it''s' // "a ""b"" !;&"`, `{"it's" // "a \"b\" !;&"}`},
		{`ascii_'a' // 1_"b"`, `{"a"_ascii // "b"_1}`},
		{`'abc'(2:)`, `"abc"[2:]`},
		{`Z'FF' + b"01" + o'7'`, `{{boz:zff + boz:b01} + boz:o7}`},
		{`(1.0, -2.0)`, `ComplexLiteral<Re=1.0 Im={- 2.0}>`},
		{`(a + b) * c`, `{({a + b}) * c}`},
		{`a%b(1)%c(2)(3:4)`, `a%b[1]%c[2][3:4]`},
		{`f(x, dim=1)`, `f[x, dim=1]`},
		{`a(:, 1:, :n, ::2, i::2, 1:n:2, : :k)`, `a[:, 1:, :n, ::2, i::2, 1:n:2, ::k]`},
		{`a(@v, 1, @lo:hi:2, @:hi, @::s)`, `a[@v, 1, @lo:hi:2, @:hi, @::s]`},
		{`(/ 1, 4/2 /) / 2`, `{ArrayConstructor<Items=[1, {4 / 2}]> / 2}`},
		{`[(i, j, i = 1, 9, 2)]`, `ArrayConstructor<Items=[ImpliedDo<Items=[i, j] Var=i Start=1 End=9 Step=2>]>`},
		{`[double precision :: ]`, `ArrayConstructor<Type=TypeSpec<Keyword=doubleprecision>>`},
		{
			`(/ character(len=2) :: 'a' /)`,
			`ArrayConstructor<Type=TypeSpec<Keyword=character Params=[len=2]> Items=["a"]>`,
		},
		{`[point :: p]`, `ArrayConstructor<Type=TypeSpec<Keyword=type Derived=point> Items=[p]>`},
		{`[real, integer]`, `ArrayConstructor<Items=[real, integer]>`},
		{
			`.inv. a * b .cross. c + d`,
			`DefinedOperation<Operator=operator(.cross.) Operands=[{DefinedOperation<Operator=operator(.inv.) Operands=[a]> * b}, {c + d}]>`,
		},
		{`(a ? b : c)`, `Conditional<Conditions=[a] Choices=[b, c]>`},
		{`a[1, 2]%b`, `Coindexed<X=a Args=[1, 2]>%b`},
	})
}

func TestStatements(t *testing.T) {
	checkTrees(t, showStmts, [][2]string{
		{
			`real(8), bounds(lo:hi), intent(in out) :: a, b(0:n, *)`,
			`TypeDecl<Type=TypeSpec<Keyword=real Params=[8]> Attrs=[Attr<Keyword=bounds Spec=ArraySpec<Dims=[lo:hi]>>, Attr<Keyword=intent Intent=inout>] Entities=[Entity<Name=a>, Entity<Name=b Spec=ArraySpec<Dims=[0:n, *]>>]>`,
		},
		{
			`integer, rank(2), pointer :: p => null()`,
			`TypeDecl<Type=TypeSpec<Keyword=integer> Attrs=[Attr<Keyword=rank Value=2>, Attr<Keyword=pointer>] Entities=[Entity<Name=p Init=null[] PointerInit>]>`,
		},
		{
			`character*8, a, b*(*)`,
			`TypeDecl<Type=TypeSpec<Keyword=character Size=8> Entities=[Entity<Name=a>, Entity<Name=b Len=*>]>`,
		},
		{
			`character(len=:), allocatable :: s`,
			`TypeDecl<Type=TypeSpec<Keyword=character Params=[len=:]> Attrs=[Attr<Keyword=allocatable>] Entities=[Entity<Name=s>]>`,
		},
		{
			`doubleprecision x(..)`,
			`TypeDecl<Type=TypeSpec<Keyword=doubleprecision> Entities=[Entity<Name=x Spec=ArraySpec<AssumedRank>>]>`,
		},
		{`type(real(4)) function`, `TypeDecl<Type=TypeSpec<Keyword=real Params=[4]> Entities=[Entity<Name=function>]>`},
		{`type(point) real`, `TypeDecl<Type=TypeSpec<Keyword=type Derived=point> Entities=[Entity<Name=real>]>`},
		{
			`integer n /1/`,
			`TypeDecl<Type=TypeSpec<Keyword=integer> Entities=[Entity<Name=n Data=[DataValue<Value=1>]>]>`,
		},
		{`dimension a(3)`, `AttrStmt<Attr=Attr<Keyword=dimension> Entities=[Entity<Name=a Spec=ArraySpec<Dims=[3]>>]>`},
		{`save`, `AttrStmt<Attr=Attr<Keyword=save>>`},
		{`bind(c, name='x') :: v`, `AttrStmt<Attr=Attr<Keyword=bind Value="x"> Entities=[Entity<Name=v>]>`},
		{
			`parameter (n = 3, m = n)`,
			`AttrStmt<Attr=Attr<Keyword=parameter> Entities=[Entity<Name=n Init=3>, Entity<Name=m Init=n>]>`,
		},
		{
			`public :: operator(/), assignment(=)`,
			`AttrStmt<Attr=Attr<Keyword=public> Entities=[Entity<Name=operator(/)>, Entity<Name=assignment(=)>]>`,
		},
		{
			`procedure(real), optional :: f`,
			`ProcedureDecl<Type=TypeSpec<Keyword=real> Attrs=[Attr<Keyword=optional>] Entities=[Entity<Name=f>]>`,
		},
		{
			`use, intrinsic :: m, only: only, a => b`,
			`Use<Nature=intrinsic Module=m Only Names=[Rename<Local=only Remote=only>, Rename<Local=a Remote=b>]>`,
		},
		{`import, only: a`, `Import<Mode=only Names=[a]>`},
		{`implicit none (type, external)`, `Implicit<NoType NoExternal>`},
		{
			`implicit real(k) (a-h), character*2 (z)`,
			`Implicit<Rules=[ImplicitRule<Type=TypeSpec<Keyword=real Params=[k]> First=97 Last=104>, ImplicitRule<Type=TypeSpec<Keyword=character Size=2> First=122 Last=122>]>`,
		},
		{
			`data a, (b(i), i=1,2) /2*-1, 3/ c /(1,2)/`,
			`Data<Sets=[DataSet<Objects=[a, ImpliedDo<Items=[b[i]] Var=i Start=1 End=2>] Values=[DataValue<Repeat=2 Value={- 1}>, DataValue<Value=3>]>, DataSet<Objects=[c] Values=[DataValue<Value=ComplexLiteral<Re=1 Im=2>>]>]>`,
		},
		{`if (if) if = then`, `If<Inline Branches=[Branch<Cond=if Body=[Assign<Target=if Value=then>]>]>`},
		{`do = 1`, `Assign<Target=do Value=1>`},
		{`real(1) = 2`, `Assign<Target=real[1] Value=2>`},
		{`end%end = 1`, `Assign<Target=end%end Value=1>`},
		{`p(lo:) => t`, `PointerAssign<Pointer=p[lo:] Target=t>`},
		{`call call(call)`, `Call<Callee=call Args=[call]>`},
		{`allocate(real :: a(lo:hi), stat=s)`, `Allocate<Type=TypeSpec<Keyword=real> Args=[a[lo:hi], stat=s]>`},
		{`allocate(a(n), b(i::2))`, `Allocate<Args=[a[n], b[i::2]]>`},
		{`deallocate(a); nullify(p, q)`, `Deallocate<Args=[a]>, Nullify<Pointers=[p, q]>`},
		{`print '(a)', (a(i), i=1,n)`, `IO<Keyword=write Control=[*, "(a)"] Items=[ImpliedDo<Items=[a[i]] Var=i Start=1 End=n>]>`},
		{`write(*, fmt=10) a`, `IO<Keyword=write Control=[*, fmt=10] Items=[a]>`},
		{`flush 6`, `IO<Keyword=flush Control=[6]>`},
		{`10 format(/, 'a)', 2x)`, `Format<Label=10 Text=(/, 'a)', 2x)>`},
		{`go to (10, 20), k`, `GoTo<Targets=[LabelRef<Label=10>, LabelRef<Label=20>] Index=k>`},
		{`errorstop 'x', quiet=q`, `Stop<Error Code="x" Quiet=q>`},
		{`where (m) a = 0`, `Where<Inline Branches=[Branch<Cond=m Body=[Assign<Target=a Value=0>]>]>`},
		{
			`forall (integer :: i=1:n, j=1:i:2, m(i)) a(i) = j`,
			`Forall<Inline Header=ConcurrentHeader<Type=TypeSpec<Keyword=integer> Ranges=[IndexRange<Var=i Start=1 End=n>, IndexRange<Var=j Start=1 End=i Step=2>] Mask=m[i]> Body=[Assign<Target=a[i] Value=j>]>`,
		},
		{
			`x: if (a) then; else if (b) then x; exit x; else; 9 endif x`,
			`If<Name=x Branches=[Branch<Cond=a>, Branch<Cond=b Body=[Exit<Name=x>]>, Branch<>]>, Continue<Label=9>`,
		},
		{
			`where (m); elsewhere (k); else where; end where`,
			`Where<Branches=[Branch<Cond=m>, Branch<Cond=k>, Branch<>]>`,
		},
		{`do while (a); cycle; 5 end do`, `Do<While=a Body=[Cycle<>, Continue<Label=5>]>`},
		{`do while = 1, 2; enddo`, `Do<Range=IndexRange<Var=while Start=1 End=2>>`},
		{
			`do concurrent (i=1:2) local(a, b) reduce(+: s); end do`,
			`Do<Concurrent=ConcurrentHeader<Ranges=[IndexRange<Var=i Start=1 End=2>]> Locality=[Locality<Keyword=local Names=[a, b]>, Locality<Keyword=reduce Operation=+ Names=[s]>]>`,
		},
		{
			`do 7 i = 1, 2; do 7, j = 1, 2, 3; 7 a = 1`,
			`Do<EndLabel=LabelRef<Label=7> Range=IndexRange<Var=i Start=1 End=2> Body=[Do<EndLabel=LabelRef<Label=7> Range=IndexRange<Var=j Start=1 End=2 Step=3> Body=[Assign<Label=7 Target=a Value=1>]>]>`,
		},
		{
			`select case (i); case (1, 3:); case default; return; end select`,
			`SelectCase<Selector=i Cases=[Case<Values=[1, 3:]>, Case<Body=[Return<>]>]>`,
		},
		{
			`selectrank (b => a); rank (*); rank default; end select`,
			`SelectRank<Association=Association<Name=b Selector=a> Cases=[Case<Values=[*]>, Case<>]>`,
		},
		{`data: block; end block data`, `Block<Name=data>`},
		{`associate (a => b); end associate`, `Associate<Associations=[Association<Name=a Selector=b>]>`},
		{
			`type, extends(a) :: is; sequence; integer i; end type`,
			`TypeDef<Name=is Attrs=[Attr<Keyword=extends Value=a>] Body=[AttrStmt<Attr=Attr<Keyword=sequence>>, TypeDecl<Type=TypeSpec<Keyword=integer> Entities=[Entity<Name=i>]>]>`,
		},
		{`enum, bind(c); enumerator :: a = 1, b; end enum`, `Enum<Enumerators=[Entity<Name=a Init=1>, Entity<Name=b>]>`},
		{
			`interface g; module procedure a, b; subroutine s; end; end interface g`,
			`Interface<Generic=g Bodies=[Unit<Kind=2 Name=s>] Procedures=[a, b] ModuleProcedures=[a, b]>`,
		},
		{`read(*, *) a(@v), b, (c%d(@w), i=1,2)`, `IO<Keyword=read Control=[*, *] Items=[a[@v], b, ImpliedDo<Items=[c%d[@w]] Var=i Start=1 End=2>]>`},
		{`common /c/ a(n), b`, `Common<Groups=[Group<Name=c Members=[Entity<Name=a Spec=ArraySpec<Dims=[n]>>, Entity<Name=b>]>]>`},
		{`if (x) 1, 2, 3`, `Opaque<What=ARITHMETIC IF statement>`},
		{
			`select type (b => a); type is (t); x = 1; class default; end select`,
			`SelectType<Association=Association<Name=b Selector=a> Cases=[Case<Type=TypeSpec<Keyword=type Derived=t> Body=[Assign<Target=x Value=1>]>, Case<>]>`,
		},
		{
			`critical; x = 1; end critical`,
			`Opaque<What=CRITICAL construct Body=[Assign<Target=x Value=1>]>`,
		},
		{
			`type t; contains; private; procedure, pass(x) :: a => b; end type`,
			`TypeDef<Name=t Bindings=[AttrStmt<Attr=Attr<Keyword=private>>, ProcedureDecl<Attrs=[Attr<Keyword=pass Value=x>] Entities=[Entity<Name=a Init=b PointerInit>]>]>`,
		},
		{
			`real :: a(2)[*]`,
			`TypeDecl<Type=TypeSpec<Keyword=real> Entities=[Entity<Name=a Spec=ArraySpec<Dims=[2]> Coarray>]>`,
		},
	})
}

func TestUnits(t *testing.T) {
	checkTrees(t, showUnits, [][2]string{
		{`end`, `[Unit<>]`},
		{`module m; end; end`, `[Unit<Kind=1 Name=m>, Unit<>]`},
		{
			`program p; contains; subroutine s; end; 9 end program p`,
			`[Unit<EndName=p Name=p Body=[Continue<Label=9>] Contains=[Unit<Kind=2 Name=s>]>]`,
		},
		{
			`pure real*8 recursive function f(a) result(r) bind(c); endfunction`,
			`[Unit<Kind=3 Name=f Prefixes=[pure, recursive] Type=TypeSpec<Keyword=real Size=8> Dummies=[a] Result=r Bind=Attr<Keyword=bind>>]`,
		},
		{`subroutine s(a, *) bind(c); end`, `[Unit<Kind=2 Name=s Dummies=[a, *] Bind=Attr<Keyword=bind>>]`},
		{`module subroutine; end`, `[Unit<Kind=1 Name=subroutine>]`},
		{
			`submodule (a:b) c; contains; module procedure p; end procedure; module subroutine s; end; end`,
			`[Unit<Kind=4 Name=c Ancestors=[a, b] Contains=[Unit<Kind=6 Name=p>, Unit<Kind=2 Name=s Prefixes=[module]>]>]`,
		},
		{`block data b; end block data`, `[Unit<Kind=5 Name=b>]`},
	})
}
