package runtime_test

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var layers = []string{"basics", "numbers", "units", "records", "formats", "namelists", "statements"}

// TestLayers reads who calls whom from the object files: no call goes up a layer, and none in a circle.
func TestLayers(t *testing.T) {
	sources, _ := filepath.Glob("src/*/*.c")
	definedIn, needs := map[string]string{}, map[string][]string{}
	for _, source := range sources {
		for line := range strings.Lines(symbolsOf(t, source)) {
			if fields := strings.Fields(line); fields[1] == "U" {
				needs[source] = append(needs[source], fields[0])
			} else {
				definedIn[fields[0]] = source
			}
		}
	}
	if definedIn["fdl_fail"] == "" {
		t.Fatal("no file defines fdl_fail")
	}
	layerOf := func(source string) int { return slices.Index(layers, filepath.Base(filepath.Dir(source))) }
	var follow func(chain []string)
	follow = func(chain []string) {
		caller := chain[len(chain)-1]
		for _, symbol := range needs[caller] {
			switch callee := definedIn[symbol]; {
			case callee == "":
			case layerOf(callee) < 0 || layerOf(callee) > layerOf(caller):
				t.Fatalf("%s uses %s of %s, which is not in a layer below it", caller, symbol, callee)
			case slices.Contains(chain, callee):
				t.Fatalf("a circle: %s -> %s", strings.Join(chain, " -> "), callee)
			default:
				follow(append(chain, callee))
			}
		}
	}
	for _, source := range sources {
		follow([]string{source})
	}
}

func symbolsOf(t *testing.T, source string) string {
	t.Helper()
	object := filepath.Join(t.TempDir(), "file.o")
	if output, err := exec.Command("cc", "-c", source, "-o", object).CombinedOutput(); err != nil {
		t.Fatalf("cc: %v\n%s", err, output)
	}
	symbols, err := exec.Command("nm", "--extern-only", "--portability", object).Output()
	if err != nil {
		t.Fatalf("nm: %v", err)
	}
	return string(symbols)
}
