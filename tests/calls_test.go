package tests

import (
	"flag"
	"fmt"
	"regexp"
	"testing"

	"fdecl2ll/tests/harness"
	"fdecl2ll/tests/signatures"
)

var (
	signatureSeed     = flag.Uint64("signature-seed", 1, "the seed of the first program of random signatures")
	signaturePrograms = flag.Uint64("signature-programs", 2, "how many programs of random signatures each convention gets")
)

// TestRandomSignatures calls C and is called by it, with enough arguments to run out of registers.
func TestRandomSignatures(t *testing.T) {
	const functions = 80
	for seed := *signatureSeed; seed < *signatureSeed+*signaturePrograms; seed++ {
		for layoutName, convention := range map[string]signatures.Convention{"flang": signatures.BindC, "gfortran": signatures.Gfortran} {
			t.Run(fmt.Sprint(layoutName, "-seed-", seed), func(t *testing.T) {
				t.Parallel()
				sh := harness.NewShell(t)
				fortran, c := signatures.Generate(seed, convention, functions)
				sh.Must("cc", "-Wall", "-Wextra", "-Werror", "-Wno-psabi", "-c", sh.Write("theirs.c", c))
				level := []string{"-O0", "-O2"}[seed%2]
				sh.Must("fdecl2ll", "build", level, "--layout", layoutName, sh.Write("ours.f90", fortran), "theirs.o")
				expectOK(sh)
			})
		}
	}
}

// TestSpilledValues links the Fortran half of each pair with a half that cc or gfortran compiles.
func TestSpilledValues(t *testing.T) {
	for ours, theirs := range map[string][]string{
		"two_floats_on_stack.f90":    {"cc", "two_floats_on_stack.c"},
		"result_length_register.f90": {"gfortran", "result_length_register_peer.f90"},
		"kind_16_with_c.f90":         {"cc", "kind_16_with_c.c"},
	} {
		t.Run(ours, func(t *testing.T) {
			sh := harness.NewShell(t)
			sh.Must(theirs[0], "-c", harness.Path("testdata/linked", theirs[1]), "-o", "theirs.o")
			sh.Must("fdecl2ll", "build", "--layout", "gfortran", harness.Path("testdata/linked", ours), "theirs.o")
			expectOK(sh)
		})
	}
}

func TestPassingAnInternalProcedureLeavesTheStackUnexecutable(t *testing.T) {
	for _, llvm := range []string{"14", "22"} {
		sh := harness.NewShell(t, "FDECL2LL_LLVM="+llvm)
		sh.Must("fdecl2ll", "build", harness.Path("testdata/run/recursion_without_keyword.f90"))
		if headers := sh.Must("readelf", "-lW", "a.out"); !regexp.MustCompile(`GNU_STACK.* RW  `).MatchString(headers) {
			t.Errorf("with LLVM %s the program's headers are\n%s", llvm, headers)
		}
	}
}
