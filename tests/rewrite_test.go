package tests

import (
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/tests/harness"
)

func TestRewriteCommand(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/rewrite"})
}

// Each program checks itself. gfortran holds it to Fortran 2018, and so to 132 columns.
func TestRewrittenProgramsRun(t *testing.T) {
	harness.ForEach(t, "tests/testdata/rewrite/*.f90", func(t *testing.T, path string) {
		sh := harness.NewShell(t)
		rewritten := sh.Must("fdecl2ll", "rewrite", path)
		sh.Write("classic.f90", rewritten)
		harness.SameText(t, "a second rewrite", sh.Must("fdecl2ll", "rewrite", "classic.f90"), rewritten)

		standard := "-std=f2018"
		if strings.HasSuffix(path, "once.f90") {
			standard = "-std=legacy" // it has loops that share their last statement
		}
		sh.Must("gfortran", standard, "-fcoarray=single", "-fcheck=bounds", "classic.f90")
		harness.SameText(t, "the output", sh.Must("./a.out"), "ok\n")
		sh.Must("fdecl2ll", "wrap", "gfortran", standard, "-fcoarray=single", path, "-o", "wrapped")
		harness.SameText(t, "the output through wrap", sh.Must("./wrapped"), "ok\n")
	})
}

func TestKernelsRewrite(t *testing.T) {
	harness.ForEach(t, "bench/kernels/*.f90", func(t *testing.T, path string) {
		harness.NewShell(t).Must("fdecl2ll", "wrap", "gfortran", "-std=f2018", "-ffree-line-length-none", "-fsyntax-only", path)
	})
}
