package codegen_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/codegen"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend/diag"
)

// FuzzGenerate requires that whatever the front end and sema accept becomes IR that verifies.
func FuzzGenerate(f *testing.F) {
	paths, _ := filepath.Glob("../testdata/*/*.f90")
	for i, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(text), uint8(i))
	}
	layouts := []string{layout.Default, "gfortran", "gfortran-cfi", "compact"}
	f.Fuzz(func(t *testing.T, text string, mode uint8) {
		files, units := analyze(text)
		if units == nil {
			return
		}
		options := codegen.Options{Optimize: mode&1 != 0, CheckBounds: mode&2 != 0, CheckAll: mode&2 != 0}
		var diags diag.List
		out := codegen.Generate(files, units, withLayout(t, layouts[mode>>2&3], options), &diags)
		if diags.Errors() > 0 {
			return
		}
		verify := exec.Command("llvm-as-22", "-disable-output")
		verify.Stdin = strings.NewReader(printed(t, out))
		if complaint, err := verify.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, complaint)
		}
	})
}
