package generator

import (
	"regexp"
	"strings"
	"testing"
)

func firstScenes(n int) []Scene {
	scenes := make([]Scene, n)
	for i := range scenes {
		scenes[i] = Scene{Seed: uint64(i), Genre: []Genre{Medley, Medley, Drill, LoopDrill}[i%4]}
	}
	return scenes
}

func TestSeedDecidesTheProgram(t *testing.T) {
	first, again := Program(firstScenes(20)...), Program(firstScenes(20)...)
	if first != again {
		t.Error("the same seeds gave two programs")
	}
}

// A change to the odds must not starve a kind of construct, which no other test would notice.
func TestEveryKindOfConstructAppears(t *testing.T) {
	program := Program(firstScenes(1000)...)
	for _, pattern := range []string{
		`real\(8\), pointer`, `character\(\*\)`, `character\(:\)`, `type\(box\), target`, `%left%v\(`, `%next%p\(`,
		`do j1 = .*\n *p\d+\(`, `total = .*\n *do j2`, `do concurrent .*\n *p\d+\(`, `forall .*\n *where`, `elsewhere \(`,
		`, optional`, `, contiguous`, `:\*\)`, `elemental function f`, `call stir_\w+\(`, `y=`,
		`associate \(`, `select rank`, `bounds\(`, `, rank\(`, `@\[`,
		`generic recursive subroutine`, `generic pure function`, `real\(\[(4, )?8\]\)`, `rank\(\d:\d\)`, `typeof\(x\d+\), bounds`,
		`select generic rank`, `declared type default\n *if`, `call g\d+\(x\d+`,
	} {
		if n := len(regexp.MustCompile(pattern).FindAllString(program, 3)); n < 3 {
			t.Errorf("%s appears %d times", pattern, n)
		}
	}
}

// The peers know nothing of generic subprograms, but must be given the same calls.
func TestClassicProgramSpellsOutGenerics(t *testing.T) {
	ours, classic := Program(firstScenes(200)...), ClassicProgram(firstScenes(200)...)
	if word := regexp.MustCompile(`generic|typeof`).FindString(classic); word != "" {
		t.Errorf("the classic program has %q", word)
	}
	if want, got := strings.Count(ours, "call g"), strings.Count(classic, "call g"); got != want || want < 3 {
		t.Errorf("the classic program has %d generic calls, and the other %d", got, want)
	}
}

func TestShrinkKeepsOnlyWhatFails(t *testing.T) {
	fails := func(scene Scene) bool { return strings.Contains(Program(scene), "cshift(") }
	before, after := 0, 0
	for _, scene := range those(firstScenes(100), fails) {
		small := Shrink(scene, func(candidates []Scene) (failed []bool) {
			for _, candidate := range candidates {
				failed = append(failed, fails(candidate))
			}
			return failed
		})
		if !fails(small) {
			t.Errorf("scene %d no longer fails:\n%s", scene.Seed, Program(small))
		}
		before, after = before+len(Program(scene)), after+len(Program(small))
	}
	if after == 0 || after > before*2/3 {
		t.Errorf("%d bytes shrank to %d", before, after)
	}
}
