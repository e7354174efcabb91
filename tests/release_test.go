package tests

import (
	"os"
	"testing"

	"fdecl2ll/tests/harness"
)

// TestFilesOfARelease uses the module file, the code and the layout file that a user of the first release has.
func TestFilesOfARelease(t *testing.T) {
	t.Parallel()
	sh, stored := harness.NewShell(t), harness.Path("tests/testdata/release")
	if err := os.CopyFS(sh.Dir, os.DirFS(stored)); err != nil {
		t.Fatal(err)
	}
	sh.Must("clang-22", "-c", "-fPIC", "-Wno-override-module", "fields.ll")
	sh.Must("fdecl2ll", "build", "--layout", "tiny.toml", "main.f90", "fields.o")
	harness.ExpectOutput(t, stored+"/main.f90", sh.Must("./a.out"))
}
