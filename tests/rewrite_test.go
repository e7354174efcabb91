package tests

import (
	"path/filepath"
	"slices"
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

// beyondPeers has the programs that neither gfortran 12 nor flang 22 gets right. They may have no form
// to rewrite, so that no fault of ours can hide among them.
var beyondPeers = strings.Fields(`
	concurrent_mask_first conditional_forms counts_near_limits elemental_arguments_first fold_elementary fold_numbers
	input_list_directed intrinsics_newest lang_reallocation lang_recursive_types output_deferred_length sequence_association where_masks_operands`)

// TestProgramsThroughPeers asks flang only where gfortran refuses a program or gets it wrong.
func TestProgramsThroughPeers(t *testing.T) {
	harness.ForEach(t, harness.Programs, func(t *testing.T, source string) {
		sh, name := harness.NewShell(t), strings.TrimSuffix(filepath.Base(source), ".f90")
		rewritten := sh.Must("fdecl2ll", "rewrite", source)
		if slices.Contains(beyondPeers, name) {
			harness.SameText(t, "the rewritten text", rewritten, harness.Read(t, source))
			return
		}
		sh.Write("classic.f90", rewritten)
		if sh.Run("gfortran", "-ffree-line-length-none", "classic.f90").Status == 0 {
			if got := sh.Run("./a.out"); got.Status == 0 && got.Stdout == harness.Read(t, strings.TrimSuffix(source, ".f90")+".out") {
				return
			}
		}
		sh.Must("flang-22", "classic.f90")
		harness.ExpectOutput(t, source, sh.Must("./a.out"))
	})
}

func TestKernelsRewrite(t *testing.T) {
	harness.ForEach(t, "bench/kernels/*.f90", func(t *testing.T, path string) {
		harness.NewShell(t).Must("fdecl2ll", "wrap", "gfortran", "-std=f2018", "-ffree-line-length-none", "-fsyntax-only", path)
	})
}
