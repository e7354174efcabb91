package format

import (
	"strings"
	"testing"
)

var valid = []string{
	"()", " ( a ) trailing", "(2(i3.2, 1x), *(g0, :, ','))", "(1pe12.4e3, -2p, f0.3 / 3/ tl2, t 1 0)", `('it''s', "(")`,
	"(3h),(a, $)", "(bn, dc, lzp, rn, sp, at, l, z8.8, ex0.0, d9.2)", "(a,)", "(*(2(a)))",
}

var mistakes = []struct {
	text   string
	use    Use
	offset int
	want   string
}{
	{"", Output, 0, "expected '('"},
	{"(i3", Output, 3, "expected ')'"},
	{"(,a)", Output, 1, "expected an edit descriptor"},
	{"(a,,a)", Output, 3, "expected an edit descriptor"},
	{"(a, q)", Output, 4, "expected an edit descriptor"},
	{"(i)", Output, 2, "expected a width"},
	{"(f8)", Output, 3, "expected a period"},
	{"(e8.)", Output, 4, "expected a number of digits"},
	{"(g0.3e2)", Output, 7, "no exponent width"},
	{"(a0)", Output, 3, "positive width"},
	{"(t0)", Output, 3, "positive position"},
	{"(0i3)", Output, 3, "positive count"},
	{"(-2i3)", Output, 4, "only a scale factor"},
	{"(p)", Output, 2, "scale factor before P"},
	{"(2t3)", Output, 3, "no repeat count"},
	{"('open)", Output, 7, "no end"},
	{"(i99999999999)", Output, 11, "too large"},
	{"(*('x'))", Output, 7, "needs a data edit descriptor"},
	{"(i0)", Input, 3, "only for output"},
	{"(at)", Input, 3, "only for output"},
	{"(a), (b)", Statement, 3, "nothing after"},
	{"(dt'list'(1))", Output, 3, "DT edit descriptor"},
}

func TestCheck(t *testing.T) {
	for _, text := range valid {
		if got := Check(text, Output); got != nil {
			t.Errorf("%s: %+v", text, got)
		}
	}
	for _, c := range mistakes {
		if got := Check(c.text, c.use); got == nil || got.Offset != c.offset || !strings.Contains(got.Message, c.want) {
			t.Errorf("%s: got %+v, want %q at %d", c.text, got, c.want, c.offset)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, text := range valid {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got := Check(text, Input); got != nil && (got.Offset < 0 || got.Offset > len(text)) {
			t.Errorf("offset %d is outside the format", got.Offset)
		}
	})
}
