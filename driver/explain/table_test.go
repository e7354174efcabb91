package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestTextKeepsToItsWidth(t *testing.T) {
	name := strings.Repeat("n", 63)
	array := Array{
		Name: name, Scope: Scope{Kind: "subroutine", Name: name, Host: name, Place: Place{File: "a.f90"}}, Rank: new(15),
		Bounds:  slices.Repeat([]Bounds{{new(int64(-100)), new(int64(100))}}, 15),
		Classic: "real :: x(" + strings.Repeat("lbound(a, 1) - 1:ubound(a, 1) + 1, ", 14) + "1)",
		Storage: StackOrHeap, Bytes: new(int64(1 << 40)), Descriptor: Descriptor{Reason: explicitShape},
	}
	middling := array
	middling.Name = "sixteen_letters_"
	report := Report{"flang", []Array{array, middling}, []Temporary{{Text: strings.Repeat("a + ", 50), Reason: strings.Repeat("why ", 50)}}}
	for _, width := range []int{80, 100} {
		text := report.Text(width)
		for line := range strings.SplitSeq(text, "\n") {
			if len(line) > width {
				t.Errorf("wider than %d: %s", width, line)
			}
		}
		if got := strings.Count(text, "-100:100"); got != 30 {
			t.Errorf("%d of 30 bounds are shown in:\n%s", got, text)
		}
	}
}

func TestTextHasNoControlCharacters(t *testing.T) {
	report := Report{Temporaries: []Temporary{{Place: Place{File: "a\x1b[2J\n.f90"}}}}
	if text := report.Text(80); !strings.Contains(text, "a\ufffd[2J\ufffd.f90") {
		t.Errorf("got %q", text)
	}
}
