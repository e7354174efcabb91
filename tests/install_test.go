package tests

import (
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/tests/harness"
)

func expectExample(t *testing.T, printed string) {
	t.Helper()
	harness.ExpectOutput(t, harness.Path("examples/heat.f90"), printed)
}

func TestExample(t *testing.T) {
	t.Parallel()
	sh, source := harness.NewShell(t), harness.Path("examples/heat.f90")
	expectExample(t, sh.Interpret(source, "-fcheck=all"))
	expectExample(t, sh.BuildAndRun(source, "-O3"))
}

// runInstalled runs the example with a cache of its own, so that the binary has to bring its runtime.
func runInstalled(t *testing.T, binary, example string) {
	t.Helper()
	expectExample(t, harness.NewShell(t, "FDECL2LL_CACHE="+t.TempDir()).Must(binary, "run", example))
}

func TestInstallFromArchive(t *testing.T) {
	t.Parallel()
	sh := harness.NewShell(t)
	archive := strings.TrimSpace(sh.Must(harness.Path("scripts/release"), "dist"))
	sh.Must("tar", "-xzf", archive, "--strip-components=1")
	for file, want := range map[string]string{
		"bash-completion/completions/fdecl2ll":    "__start_fdecl2ll",
		"zsh/site-functions/_fdecl2ll":            "#compdef fdecl2ll",
		"fish/vendor_completions.d/fdecl2ll.fish": "complete -c fdecl2ll",
		"man/man1/fdecl2ll.1":                     ".SS fdecl2ll build",
		"doc/fdecl2ll/LICENSE":                    "MIT",
	} {
		if !strings.Contains(harness.Read(t, filepath.Join(sh.Dir, "share", file)), want) {
			t.Errorf("%s lacks %q", file, want)
		}
	}
	runInstalled(t, filepath.Join(sh.Dir, "bin/fdecl2ll"), filepath.Join(sh.Dir, "share/doc/fdecl2ll/examples/heat.f90"))
}

func TestInstallFromGitURL(t *testing.T) {
	t.Parallel()
	sh := harness.NewShell(t)
	sh.Env = []string{"GOBIN=" + sh.Dir}
	// A repository of its own has the work that is not committed yet, and leaves out what git ignores.
	sh.Must("git", "init", "--quiet", "--bare", "origin.git")
	git := []string{"--git-dir=origin.git", "--work-tree=" + harness.Path(), "-c", "user.name=test", "-c", "user.email=test@invalid"}
	sh.Must("git", append(git, "add", "--all")...)
	sh.Must("git", append(git, "commit", "--quiet", "--no-verify", "--no-gpg-sign", "--message=Snapshot")...)

	sh.Must("git", "clone", "--quiet", "file://"+filepath.Join(sh.Dir, "origin.git"), "clone")
	sh.Must("go", "-C", "clone", "install", "./cmd/fdecl2ll")
	sh.Must("mv", "clone/examples", "examples")
	sh.Must("rm", "-rf", "clone", "origin.git")
	runInstalled(t, filepath.Join(sh.Dir, "fdecl2ll"), filepath.Join(sh.Dir, "examples/heat.f90"))
}
