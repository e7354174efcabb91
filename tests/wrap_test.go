package tests

import (
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/tests/harness"
)

func TestWrapCommand(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/wrap"})
}

func TestWrapExample(t *testing.T) {
	withCMake := func(generator string) func(harness.Shell, string) string {
		return func(sh harness.Shell, compiler string) string {
			sh.Must("cmake", "-G", generator, "-B", "build",
				"-DCMAKE_Fortran_COMPILER="+compiler, "-DCMAKE_Fortran_COMPILER_LAUNCHER=fdecl2ll;wrap")
			sh.Must("cmake", "--build", "build", "-j", "4")
			return "build/main"
		}
	}
	builders := map[string]func(sh harness.Shell, compiler string) (program string){
		"make": func(sh harness.Shell, compiler string) string {
			sh.Must("make", "-j4", "FC=fdecl2ll wrap "+compiler)
			return "./main"
		},
		"cmake-make":  withCMake("Unix Makefiles"),
		"cmake-ninja": withCMake("Ninja"),
	}
	for _, compiler := range []string{"gfortran", "flang-22"} {
		for name, build := range builders {
			t.Run(compiler+"/"+name, func(t *testing.T) {
				t.Parallel()
				sh := harness.NewShell(t)
				if err := os.CopyFS(sh.Dir, os.DirFS(harness.Path("examples/wrap"))); err != nil {
					t.Fatal(err)
				}
				harness.ExpectOutput(t, harness.Path("examples/wrap/main.f90"), sh.Must(build(sh, compiler)))
			})
		}
	}
}

func TestLibraryExample(t *testing.T) {
	for _, compiler := range []string{"fdecl2ll build", "fdecl2ll wrap gfortran"} {
		t.Run(compiler, func(t *testing.T) {
			t.Parallel()
			sh := harness.NewShell(t)
			if err := os.CopyFS(sh.Dir, os.DirFS(harness.Path("examples/library"))); err != nil {
				t.Fatal(err)
			}
			sh.Must("make", "FC="+compiler)
			harness.ExpectOutput(t, harness.Path("examples/library/main.f90"), sh.Must("./main"))
		})
	}
}
