package tests

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"fdecl2ll/tests/generator"
	"fdecl2ll/tests/harness"
	"fdecl2ll/tests/judge"
)

var (
	firstSeed    = flag.Uint64("seed", 1, "the seed of the first generated program")
	propertyTime = flag.Duration("for", 0, "go on generating programs for this long")
	keepFailures = flag.String("keep", "", "a directory for the generated scenes that fail or stay undecided")
)

const quickSeeds = 4

// batch is the scenes of one program, and the flags of each of our builds of it.
type batch struct {
	name   string
	scenes []generator.Scene
	builds []string
}

// batchesFor returns the programs of a seed. Four seeds in a row try every layout at both levels. The native
// CPU may have masked stores and wider vectors, which let the optimizer go further. Optimizing takes ten
// times as long as not, so most scenes go without.
func batchesFor(seed uint64) []batch {
	layouts := []string{"flang", "gfortran", "compact", "gfortran-cfi"}
	checks := []string{"", " -fcheck=all", ""}
	cpus := []string{"", " -march=native", "", " -march=native", " -march=native"}
	plain := "-O0 --layout " + layouts[seed%4] + checks[seed%3]
	optimized := "-O3 --layout " + layouts[(seed+1)%4] + cpus[seed%5]
	next := seed << 8
	scenes := func(n int, genre generator.Genre) (all []generator.Scene) {
		for range n {
			all, next = append(all, generator.Scene{Seed: next, Genre: genre}), next+1
		}
		return all
	}
	return []batch{
		{"drills", scenes(24, generator.Drill), []string{plain}},
		{"loops", scenes(8, generator.LoopDrill), []string{plain, optimized}},
		{"medleys", scenes(8, generator.Medley), []string{plain, optimized}},
	}
}

// TestProperty has generated programs judged by gfortran and flang. scripts/property makes a long run.
func TestProperty(t *testing.T) {
	t.Parallel()
	count, total := map[judge.Verdict]int{}, 0
	end := time.Now().Add(*propertyTime)
	for seed := *firstSeed; seed < *firstSeed+quickSeeds || time.Now().Before(end); seed++ {
		for _, b := range batchesFor(seed) {
			name := fmt.Sprint(seed, "-", b.name)
			t.Run(name, func(t *testing.T) {
				for _, verdict := range b.try(t, name) {
					count[verdict]++
					total++
				}
			})
		}
	}
	t.Logf("%d scenes: %d confirmed by gfortran, %d by flang alone, %d undecided, %d wrong", total,
		count[judge.ConfirmedByGfortran], count[judge.ConfirmedByFlang], count[judge.Undecided], count[judge.Wrong])
	if count[judge.Undecided] > total/10 {
		t.Error("the peers left more than a tenth of the scenes undecided")
	}
}

func (b batch) try(t *testing.T, program string) (verdicts []judge.Verdict) {
	sh := harness.NewShell(t)
	for i, trial := range judge.Try(sh, b.builds, b.scenes) {
		verdicts = append(verdicts, trial.Verdict())
		switch name := fmt.Sprintf("%s-%d.f90", program, i+1); trial.Verdict() {
		case judge.Wrong:
			t.Errorf("scene %d is wrong", i+1)
			small := trial.Shrunk(sh).Report()
			t.Logf("shrunk, it is:\n%s", small)
			keep(t, "wrong-"+name, small)
		case judge.Undecided:
			keep(t, "undecided-"+name, trial.Report())
		}
	}
	return verdicts
}

func keep(t *testing.T, name, source string) {
	if *keepFailures == "" {
		return
	}
	if err := os.WriteFile(filepath.Join(*keepFailures, name), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
}
