package tests

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/tests/harness"
)

func TestToolchainCommand(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/toolchain"})
}

// project is a copy of a project, in a shell that has selected a toolchain.
type project struct {
	harness.Shell
	exports string
}

// awkwardName has what shells, make and CMake each give a meaning to.
const awkwardName = "it's a (tool) #chain & `co`"

func newProject(t *testing.T, source, toolchainDir string, flags ...string) project {
	t.Helper()
	sh := harness.NewShell(t, "MAKEFLAGS=", "FFLAGS=", "FPM_FFLAGS=")
	if err := os.CopyFS(sh.Dir, os.DirFS(harness.Path(source))); err != nil {
		t.Fatal(err)
	}
	dir := filepath.Join(t.TempDir(), toolchainDir)
	return project{sh, sh.Must("fdecl2ll", append([]string{"toolchain", dir}, flags...)...)}
}

// do runs a shell command that has to succeed, and returns its output.
func (p project) do(command string) string {
	p.T.Helper()
	return p.Must("sh", "-ec", p.exports+command)
}

// objects returns when each object was written, by the stem of its source.
func (p project) objects() map[string]time.Time {
	written := map[string]time.Time{}
	err := filepath.WalkDir(p.Dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".o" {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			stem, _, _ := strings.Cut(entry.Name(), ".")
			written[stem[strings.LastIndex(stem, "_")+1:]] = info.ModTime() // fpm writes src_plates.f90.o
		}
		return err
	})
	if err != nil {
		p.T.Fatal(err)
	}
	return written
}

// compiledBy runs a command, and names the sources that it compiles.
func (p project) compiledBy(command string) string {
	p.T.Helper()
	before := p.objects()
	p.do(command)
	var stems []string
	for stem, written := range p.objects() {
		if !written.Equal(before[stem]) {
			stems = append(stems, stem)
		}
	}
	slices.Sort(stems)
	return strings.Join(stems, " ")
}

func (p project) edit(name, from, to string) {
	p.T.Helper()
	text := harness.Read(p.T, filepath.Join(p.Dir, name))
	if !strings.Contains(text, from) {
		p.T.Fatalf("%s lacks %q", name, from)
	}
	p.Write(name, strings.Replace(text, from, to, 1))
}

// buildTool is one way to build and run testdata/projects/plate.
type buildTool struct {
	name, configure, build, run string
	followsEdits                bool
}

func cmakeTool(generator, buildType string, followsEdits bool) buildTool {
	return buildTool{"cmake/" + generator + "/" + buildType, "cmake -B b -G '" + generator + "' -DCMAKE_BUILD_TYPE=" + buildType,
		"cmake --build b -j 4", "b/plate", followsEdits}
}

func fpmTool(profile string, followsEdits bool) buildTool {
	flag := " --profile " + profile
	return buildTool{"fpm/" + profile, "", "fpm build" + flag, "fpm run" + flag, followsEdits}
}

var buildTools = []buildTool{
	{"make", "", "make -j4", "./plate", true},
	cmakeTool("Unix Makefiles", "Debug", true),
	cmakeTool("Unix Makefiles", "Release", false),
	cmakeTool("Ninja", "Debug", true),
	cmakeTool("Ninja", "Release", false),
	fpmTool("debug", true),
	fpmTool("release", false),
}

// edits are made in turn. fpm compares sources and not module files, so it compiles the users after any change.
var edits = []struct{ file, from, to, compiled, compiledByFpm, printed string }{
	{"src/labels.f90", `"="`, `":"`, "labels", "labels main", "rank:2 first:5 warmth:111"},
	{"src/measuring.f90", "sum(plate)", "maxval(plate)", "measuring", "measuring", "rank:2 first:5 warmth:100"},
	{"src/heating.f90", "scale = 1", "scale = 2", "heating measuring", "heating measuring", "rank:2 first:5 warmth:200"},
	{"src/space.F90", "= EXTENTS", "= [EXTENTS, 2]", "heating main measuring plates space", "heating main measuring plates space",
		"rank:3 first:5 warmth:200"},
	{"include/extents.h", "[3, 4]", "[3]", "heating main measuring plates space", "heating main measuring plates space",
		"rank:2 first:5 warmth:200"},
}

func TestToolchainBuilds(t *testing.T) {
	for compiler, flags := range map[string][]string{"native": nil, "gfortran": {"--wrap", "gfortran"}} {
		for _, tool := range buildTools {
			t.Run(compiler+"/"+tool.name, func(t *testing.T) {
				t.Parallel()
				dir := awkwardName
				if tool.followsEdits {
					dir = "plain"
				}
				tool.check(newProject(t, "tests/testdata/projects/plate", dir, flags...))
			})
		}
	}
	t.Run("flang/fpm", func(t *testing.T) {
		t.Parallel()
		fpmTool("debug", false).check(newProject(t, "tests/testdata/projects/plate", "plain", "--wrap", "flang-22"))
	})
}

func (tool buildTool) check(p project) {
	isFpm := strings.HasPrefix(tool.name, "fpm")
	expect := func(change, compiled, printed string) {
		p.T.Helper()
		if got := p.compiledBy(tool.build); got != compiled {
			p.T.Errorf("after %s, %q are compiled, want %q", change, got, compiled)
		}
		if got := strings.Join(strings.Fields(p.do(tool.run)), " "); !strings.HasSuffix(got, printed) {
			p.T.Errorf("after %s, the program prints %q, want %q", change, got, printed)
		}
	}
	p.do(tool.configure)
	expect("a checkout", "heating labels main measuring plates space", "rank=2 first=5 warmth=111")
	if tool.followsEdits {
		expect("no change", "", "rank=2 first=5 warmth=111")
		for _, edit := range edits {
			p.edit(edit.file, edit.from, edit.to)
			if isFpm {
				edit.compiled = edit.compiledByFpm
			}
			expect("a change to "+edit.file, edit.compiled, edit.printed)
		}
	}
	if isFpm {
		if got := p.do(strings.Replace(tool.run, "run", "test", 1)); !strings.Contains(got, "checked") {
			p.T.Errorf("fpm test prints %q", got)
		}
	}
}
