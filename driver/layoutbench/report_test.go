package layoutbench

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTable(t *testing.T) {
	results := []Result{
		{"flang", 3, 96, 2000, summarize([]float64{0.5, 0.3, 0.38, 0.42})},
		{"compact", 3, 56, 1900, summarize([]float64{0.31, 0.3, 0.3, 0.29})},
		{"tiny.toml", 3, 40, 1000, summarize([]float64{0.1, 0.1, 0.1, 0.1})},
	}
	const want = `layout     rank-3 descriptor  code                 CPU time               min to max      ratio
flang      ██████████   96 B  ██████████   2000 B  ██████████   400.0 ms  300.0 to 500.0  1.00
compact    █████▉       56 B  █████████▌   1900 B  ███████▌     300.0 ms  290.0 to 310.0  0.75 ~
tiny.toml  ████▏        40 B  █████        1000 B  ██▌          100.0 ms  100.0 to 100.0  0.25

The outputs agree. Times are medians; runs of each layout: 4.
~ The range overlaps that of flang: the difference may be noise.
`
	if diff := cmp.Diff(want, Table(results)); diff != "" {
		t.Error(diff)
	}
}

func TestFirstDifference(t *testing.T) {
	for outputs, want := range map[[2]string]string{
		{"a\nb\n", "a\nc\n"}: "  line 2 is \"b\"\n  and then \"c\"",
		{"a\n", "a\nmore\n"}: "  line 2 is \"\"\n  and then \"more\"",
	} {
		if got := firstDifference(outputs[0], outputs[1]); got != want {
			t.Errorf("%q: got %q, want %q", outputs, got, want)
		}
	}
}
