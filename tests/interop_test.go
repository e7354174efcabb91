package tests

import (
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/tests/harness"
)

// The programs of testdata/interop are pairs, mainX.f90 and libraryX.f90, that print ok.
const interopMains = "testdata/interop/main*.f90"

// interopPeers are the other compilers, by their layouts.
var interopPeers = map[string]string{"gfortran": "gfortran", "flang": "flang-22"}

func libraryOf(main string) string {
	return filepath.Join(filepath.Dir(main), strings.Replace(filepath.Base(main), "main", "library", 1))
}

func expectOK(sh harness.Shell) {
	sh.T.Helper()
	harness.SameText(sh.T, "the output", strings.TrimSpace(sh.Must("./a.out")), "ok")
}

func TestInteropWithPeers(t *testing.T) {
	harness.ForEach(t, interopMains, func(t *testing.T, main string) {
		for name, peer := range interopPeers {
			for _, half := range []struct{ role, ours, theirs string }{
				{"calling", main, libraryOf(main)},
				{"called-by", libraryOf(main), main},
			} {
				t.Run(half.role+"-"+name, func(t *testing.T) {
					sh := harness.NewShell(t)
					sh.Must(peer, "-c", half.theirs, "-o", "theirs.o")
					for _, level := range []string{"-O0", "-O2"} {
						sh.Must("fdecl2ll", "build", "-c", level, "--layout", name, half.ours, "-o", "ours.o")
						sh.Must(peer, "theirs.o", "ours.o", strings.TrimSpace(sh.Must("fdecl2ll", "runtime")))
						expectOK(sh)
					}
				})
			}
		}
	})
}

// TestInteropWithItself compiles the halves apart, so that only the layout connects them.
func TestInteropWithItself(t *testing.T) {
	harness.ForEach(t, interopMains, func(t *testing.T, main string) {
		link := func(t *testing.T, flags ...string) {
			sh := harness.NewShell(t)
			sh.Must("fdecl2ll", append([]string{"build", "-c", libraryOf(main), "-o", "library.o"}, flags...)...)
			sh.Must("fdecl2ll", append([]string{"build", main, "library.o"}, flags...)...)
			expectOK(sh)
		}
		t.Run("compact", func(t *testing.T) { link(t, "--layout", "compact") })
		forRandomLayouts(t, filepath.Base(main), 3**randomLayouts, link)
	})
}

func cLibrary(t *testing.T) string {
	t.Helper()
	return harness.Read(t, harness.Path("testdata/interop/library_bindc.c"))
}

// compileC makes c.o from the source of the C library, against the header of a layout.
func compileC(sh harness.Shell, layoutName, text string) {
	sh.T.Helper()
	sh.Must("fdecl2ll", "layout", "header", layoutName, "-o", "ISO_Fortran_binding.h")
	sh.Must("cc", "-I.", "-O2", "-Wall", "-Wextra", "-Werror", "-c", sh.Write("c.c", text))
}

func TestInteropWithC(t *testing.T) {
	t.Parallel()
	link := func(t *testing.T, text string, flags ...string) {
		sh := harness.NewShell(t)
		compileC(sh, flags[1], text)
		sh.Must("fdecl2ll", append([]string{"build", harness.Path("testdata/interop/main_bindc.f90"), "c.o"}, flags...)...)
		expectOK(sh)
	}
	portable := cLibrary(t)
	for _, name := range layout.Builtins() {
		t.Run(name, func(t *testing.T) { link(t, portable, "--layout", name) })
	}
	// A random layout need not have the standard's members, so its header's own functions stand in.
	adapted := strings.NewReplacer(
		"d->dim[k].lower_bound", "CFI_dim_lower(d, k)", "d->dim[k].extent", "CFI_dim_extent(d, k)",
		"d->dim[n].sm", "CFI_dim_sm(d, n)", "require(d->version == CFI_VERSION);", "").Replace(portable)
	forRandomLayouts(t, "C", 3**randomLayouts, func(t *testing.T, flags ...string) { link(t, adapted, flags...) })
}

// TestHeadersServePeers has no code of ours but the header.
func TestHeadersServePeers(t *testing.T) {
	t.Parallel()
	for name, peer := range interopPeers {
		t.Run(name, func(t *testing.T) {
			sh := harness.NewShell(t)
			compileC(sh, name, cLibrary(t))
			sh.Must(peer, harness.Path("testdata/interop/main_bindc.f90"), "c.o")
			expectOK(sh)
		})
	}
}
