// Package judge runs generated scenes, and decides with the help of two other compilers whether fdecl2ll
// got them right.
package judge

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/tests/generator"
	"fdecl2ll/tests/harness"
)

// Verdict is what the runs of a scene say about fdecl2ll.
type Verdict int

// The verdicts. The peers have faults too, so one of them alone can acquit but not convict.
const (
	ConfirmedByGfortran Verdict = iota
	ConfirmedByFlang            // where gfortran fails or prints something else
	Undecided                   // no two compilers agree
	Wrong                       // the peers agree against us, or we fail, or our builds disagree
)

// Trial is how one scene ran under each compiler.
type Trial struct {
	scene           generator.Scene
	builds          []string
	ours            []outcome
	gfortran, flang outcome
}

// Try runs scenes under gfortran and under each build, which is a line of flags for fdecl2ll. flang is slow,
// so it gets only the scenes that gfortran does not confirm.
func Try(sh harness.Shell, builds []string, scenes []generator.Scene) []Trial {
	trials := make([]Trial, len(scenes))
	for i, o := range peer("gfortran").run(sh, scenes) {
		trials[i] = Trial{scene: scenes[i], builds: builds, gfortran: o}
	}
	for _, flags := range builds {
		for i, o := range ours(flags).run(sh, scenes) {
			trials[i].ours = append(trials[i].ours, o)
		}
	}
	var doubtful []*Trial
	var again []generator.Scene
	for i := range trials {
		if !trials[i].allPrint(trials[i].gfortran) {
			doubtful, again = append(doubtful, &trials[i]), append(again, scenes[i])
		}
	}
	for i, o := range peer("flang-22").run(sh, again) {
		doubtful[i].flang = o
	}
	return trials
}

// allPrint reports whether o is a success, and every build of ours had the same.
func (t Trial) allPrint(o outcome) bool {
	return o.failure == "" && !slices.ContainsFunc(t.ours, func(own outcome) bool { return own != o })
}

// Verdict weighs the runs.
func (t Trial) Verdict() Verdict {
	switch {
	case t.allPrint(t.gfortran):
		return ConfirmedByGfortran
	case t.allPrint(t.flang):
		return ConfirmedByFlang
	case !t.allPrint(t.ours[0]) || t.gfortran == t.flang && t.flang.failure == "":
		return Wrong
	default:
		return Undecided
	}
}

// Shrunk returns the trial of a smaller scene that has the same verdict.
func (t Trial) Shrunk(sh harness.Shell) Trial {
	builds := t.builds // or one of them, if that is enough; the first is the quickest
	for i, flags := range slices.Backward(t.builds) {
		if alone := (Trial{ours: t.ours[i : i+1], gfortran: t.gfortran, flang: t.flang}); alone.Verdict() == t.Verdict() {
			builds = []string{flags}
		}
	}
	small := generator.Shrink(t.scene, func(candidates []generator.Scene) (same []bool) {
		for _, trial := range Try(sh, builds, candidates) {
			same = append(same, trial.Verdict() == t.Verdict())
		}
		return same
	})
	return Try(sh, t.builds, []generator.Scene{small})[0]
}

// Report returns the scene as a program, headed by comments on what each compiler made of it.
func (t Trial) Report() string {
	var text strings.Builder
	describe := func(who string, o outcome) {
		fmt.Fprintf(&text, "! %s:\n", who)
		for line := range strings.Lines(o.printed + o.failure) {
			fmt.Fprintf(&text, "!   %s\n", strings.TrimSpace(line))
		}
	}
	for i, flags := range t.builds {
		describe("fdecl2ll "+flags, t.ours[i])
	}
	describe("gfortran", t.gfortran)
	describe("flang", t.flang)
	return text.String() + generator.Program(t.scene)
}
