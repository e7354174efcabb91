package tests

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"fdecl2ll/tests/generator"
	"fdecl2ll/tests/harness"
)

var (
	firstSeed    = flag.Uint64("seed", 1, "the seed of the first generated program")
	propertyTime = flag.Duration("for", 0, "go on generating programs for this long")
	keepFailures = flag.String("keep", "", "a directory for the generated programs that fail")
)

const (
	quickPrograms   = 4
	casesPerProgram = 4
)

// TestProperty compares generated programs, at -O0 and -O2, with gfortran's build of their rewritten
// source. Where gfortran prints something else, flang decides. scripts/property makes a long run.
func TestProperty(t *testing.T) {
	t.Parallel()
	var count tally
	end := time.Now().Add(*propertyTime)
	for seed := *firstSeed; seed < *firstSeed+quickPrograms || time.Now().Before(end); seed++ {
		source := generator.Program(seed, casesPerProgram)
		passed := t.Run(fmt.Sprint("seed-", seed), func(t *testing.T) { compareWithPeers(t, source, &count) })
		if !passed && *keepFailures != "" {
			if err := os.WriteFile(filepath.Join(*keepFailures, fmt.Sprintf("seed-%d.f90", seed)), []byte(source), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	t.Logf("%d programs: %d results confirmed by gfortran, %d by flang alone, %d on which the peers agree with nobody",
		count.programs, count.byGfortran, count.byFlang, count.undecided)
	if count.undecided > (count.byGfortran+count.byFlang)/50 {
		t.Error("the peers left more than 2% of the results undecided")
	}
}

type tally struct{ programs, byGfortran, byFlang, undecided int }

// results is what a generated program printed, by the source line that printed it.
type results map[int]string

func compareWithPeers(t *testing.T, source string, count *tally) {
	count.programs++
	sh := harness.NewShell(t, "GFORTRAN_UNBUFFERED_ALL=1")
	sh.Write("p.f90", source)
	ours := ourResults(sh, "-O0")
	for _, flags := range [][]string{{"-O2"}, {"-O0", "-fcheck=all", "--layout", "gfortran"}} {
		for line, other := range ourResults(sh, flags...) {
			if other != ours[line] {
				t.Errorf("line %d: %s at -O0, but %s with %v", line, ours[line], other, flags)
			}
		}
	}
	sh.Must("fdecl2ll", "rewrite", "p.f90", "-o", "classic.f90")
	gfortran := peerResults(sh, "gfortran")
	flang := sync.OnceValue(func() results { return peerResults(sh, "flang-22") })
	for _, line := range slices.Sorted(maps.Keys(ours)) {
		switch got := ours[line]; {
		case got == gfortran[line]:
			count.byGfortran++
		case got == flang()[line]:
			count.byFlang++
		case gfortran[line] == flang()[line] && gfortran[line] != "":
			t.Errorf("line %d: got %s, but gfortran and flang print %s", line, got, gfortran[line])
		default:
			count.undecided++
			t.Logf("line %d is undecided: got %q, gfortran %q, flang %q", line, got, gfortran[line], flang()[line])
		}
	}
}

func ourResults(sh harness.Shell, flags ...string) results {
	sh.Must("fdecl2ll", append([]string{"build", "p.f90", "-o", "ours"}, flags...)...)
	printed := results{}
	for n := 1; n <= casesPerProgram; n++ {
		printed.add(sh.Must("./ours", strings.Repeat("x", n)))
	}
	if want := strings.Count(harness.Read(sh.T, filepath.Join(sh.Dir, "p.f90")), "call show("); len(printed) != want {
		sh.T.Fatalf("%d results with %v, want %d", len(printed), flags, want)
	}
	return printed
}

// peerResults returns what another compiler gets as far as: it may crash, or its program may.
func peerResults(sh harness.Shell, compiler string) results {
	printed := results{}
	if built := sh.Run(compiler, "classic.f90", "-o", "peer"); built.Status != 0 {
		sh.T.Logf("%s cannot build the program:\n%.600s", compiler, built.Stderr)
		return printed
	}
	for n := 1; n <= casesPerProgram; n++ {
		printed.add(sh.Run("timeout", "10", "./peer", strings.Repeat("x", n)).Stdout)
	}
	return printed
}

func (r results) add(output string) {
	for line := range strings.Lines(output) {
		number, values, _ := strings.Cut(strings.TrimSpace(line), " ")
		if n, err := strconv.Atoi(number); err == nil {
			r[n] = values
		}
	}
}
