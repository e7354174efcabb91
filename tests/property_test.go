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

const (
	quickPrograms    = 4
	scenesPerProgram = 24
)

// buildsFor returns the flags that a program is built with. Four seeds in a row try every layout at both
// levels. The native CPU may have masked stores and wider vectors, which let the optimizer go further.
func buildsFor(seed uint64) []string {
	layouts := []string{"flang", "gfortran", "compact", "gfortran-cfi"}
	checks := []string{"", " -fcheck=all", ""}
	cpus := []string{"", " -march=native", "", " -march=native", " -march=native"}
	return []string{
		"-O0 --layout " + layouts[seed%4] + checks[seed%3],
		"-O3 --layout " + layouts[(seed+1)%4] + cpus[seed%5],
	}
}

// TestProperty has generated programs judged by gfortran and flang. scripts/property makes a long run.
func TestProperty(t *testing.T) {
	t.Parallel()
	count, total := map[judge.Verdict]int{}, 0
	end := time.Now().Add(*propertyTime)
	for seed := *firstSeed; seed < *firstSeed+quickPrograms || time.Now().Before(end); seed++ {
		t.Run(fmt.Sprint("seed-", seed), func(t *testing.T) {
			for _, verdict := range tryProgram(t, seed) {
				count[verdict]++
				total++
			}
		})
	}
	t.Logf("%d scenes: %d confirmed by gfortran, %d by flang alone, %d undecided, %d wrong", total,
		count[judge.ConfirmedByGfortran], count[judge.ConfirmedByFlang], count[judge.Undecided], count[judge.Wrong])
	if count[judge.Undecided] > total/10 {
		t.Error("the peers left more than a tenth of the scenes undecided")
	}
}

func tryProgram(t *testing.T, seed uint64) (verdicts []judge.Verdict) {
	sh, builds := harness.NewShell(t), buildsFor(seed)
	scenes := make([]generator.Scene, scenesPerProgram)
	for i := range scenes {
		scenes[i].Seed = seed*scenesPerProgram + uint64(i)
	}
	for i, trial := range judge.Try(sh, builds, scenes) {
		verdicts = append(verdicts, trial.Verdict())
		switch name := fmt.Sprintf("%d-%d.f90", seed, i+1); trial.Verdict() {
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
