package codegen_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"fdecl2ll/codegen"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// analyze returns no units for source with a mistake.
func analyze(text string) (*source.Set, []*typed.File) {
	files, diags := &source.Set{}, &diag.List{}
	tree := frontend.Parse(files, "t.f90", []byte(text), frontend.Options{}, diags)
	result := sema.Check([]*syntax.File{tree}, sema.Options{}, diags)
	if diags.Errors() > 0 {
		return files, nil
	}
	return files, result.Files
}

func withLayout(t testing.TB, name string, options codegen.Options) codegen.Options {
	t.Helper()
	var err error
	if options.Layout, err = layout.Load(name); err != nil {
		t.Fatal(err)
	}
	return options
}

func generate(t testing.TB, text string, options codegen.Options) *codegen.Output {
	t.Helper()
	files, units := analyze(text)
	if units == nil {
		t.Fatalf("the source has mistakes:\n%s", text)
	}
	return codegen.Generate(files, units, withLayout(t, layout.Default, options), &diag.List{})
}

func printed(t testing.TB, module io.WriterTo) string {
	t.Helper()
	var out bytes.Buffer
	if _, err := module.WriteTo(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTemporaries(t *testing.T) {
	const never, always, perhaps = "", "the value overlaps", "only if, at run time"
	for statement, want := range map[string]string{
		"a = a + b":                        never,
		"a(2:, :) = a(:n-1, :)":            never,
		"a(:n-1, :) = a(2:, :) + b(2:, :)": never,
		"a(i, :) = a(n, :)":                never,
		"v(1::2) = v(2::2)":                never,
		"a = transpose(b) + spread(v, 1, n)*cshift(b, 1) - eoshift(b, i, dim=2)": never,
		"v = sum(a*b, dim=1)":                  never,
		"where (a > 0) a = b/a":                never,
		"forall (i = 1:n) v(i) = v(i)*a(i, i)": never,
		"a = transpose(a)":                     always,
		"v(2:n-1) = v(:n-2) + v(3:)":           always,
		"v(:i) = v(n-i+1:)":                    perhaps,
		"p = q":                                perhaps,
		"forall (i = 2:n) v(i) = v(i-1)":       "it holds the values of a FORALL",
	} {
		out := generate(t, `subroutine s(a, b, v, p, q, n, i)
			real :: a(n, n), b(n, n), v(n)
			real, pointer :: p(:), q(:)
			`+statement+"\nend", codegen.Options{})
		switch got := out.Temporaries; {
		case want == never && len(got) > 0, want != never && (len(got) != 1 || !strings.HasPrefix(got[0].Reason, want)):
			t.Errorf("%s: temporaries are %v, want %q", statement, got, want)
		}
	}
}

func TestStorage(t *testing.T) {
	out := generate(t, "subroutine s(n)\nreal :: small(10), large(1000000), automatic(n)\nend", codegen.Options{})
	want := map[string]codegen.Storage{"small": codegen.Stack, "large": codegen.Heap, "automatic": codegen.StackOrHeap}
	for symbol, storage := range out.Locals {
		if storage != want[symbol.Name] {
			t.Errorf("%s has storage %d, want %d", symbol.Name, storage, want[symbol.Name])
		}
	}
	if len(out.Locals) != len(want) {
		t.Errorf("%d arrays are listed, want %d", len(out.Locals), len(want))
	}
}

func TestOnlyReductionsAreRegrouped(t *testing.T) {
	const text = "function f(a)\nreal :: a(:)\nf = sum(a + 1 + a) + 1\nend"
	if got := strings.Count(printed(t, generate(t, text, codegen.Options{Optimize: true})), "reassoc"); got != 1 {
		t.Errorf("%d operations may be regrouped, want 1", got)
	}
	if strings.Contains(printed(t, generate(t, text, codegen.Options{Optimize: true, StrictSums: true})), "reassoc") {
		t.Error("a strict sum may be regrouped")
	}
}

func TestOnlySmallHelpersAreInlined(t *testing.T) {
	for components, apart := range map[string]bool{"a": false, "a, b": false, "a, b, c": true} {
		source := "subroutine s\ntype t\nreal, allocatable :: " + components + "\nend type\ntype(t) :: x, y\nx = y\nend"
		if got := strings.Contains(printed(t, generate(t, source, codegen.Options{Optimize: true})), "noinline"); got != apart {
			t.Errorf("with the components %s, noinline is %v", components, got)
		}
	}
}

func TestLargeInitialValuesStaySmall(t *testing.T) {
	text := printed(t, generate(t, "module m\nreal :: zeros(100000000) = 0, ones(100000000) = 1\nend", codegen.Options{}))
	if len(text) > 2000 {
		t.Errorf("the IR has %d bytes", len(text))
	}
}

func manyProcedures(count int) string {
	var text strings.Builder
	for k := range count {
		fmt.Fprintf(&text, `subroutine relax_%d(a, b, n, m)
			real(8) :: a(:,:), b(0:n+1,0:m+1), w(n,m), t
			real(8), allocatable :: edge(:)
			do j = 1, m
			  do i = 1, n
			    w(i,j) = 0.25d0*(b(i-1,j) + b(i+1,j) + b(i,j-1) + b(i,j+1)) - a(i,j)
			  end do
			end do
			allocate(edge(0:n-1))
			edge = w(:,1) - w(:,m)
			t = sum(w*a) + maxval(abs(edge))
			if (t > 1) b(1:n,1:m) = w/t + 2*a
			end
			`, k)
	}
	return text.String()
}

func TestSplitDefinesEachProcedureOnce(t *testing.T) {
	const count = 100
	parts, defined := generate(t, manyProcedures(count), codegen.Options{}).Split(3), 0
	for _, part := range parts {
		defined += strings.Count(printed(t, part), "define void @relax_")
	}
	if len(parts) != 3 || defined != count {
		t.Errorf("%d parts define %d procedures, want 3 and %d", len(parts), defined, count)
	}
}

func BenchmarkGenerate(b *testing.B) {
	files, units := analyze(manyProcedures(1000))
	options := withLayout(b, layout.Default, codegen.Options{})
	b.ReportAllocs()
	for b.Loop() {
		if _, err := codegen.Generate(files, units, options, &diag.List{}).WriteTo(io.Discard); err != nil {
			b.Fatal(err)
		}
	}
}
