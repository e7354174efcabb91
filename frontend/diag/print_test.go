package diag_test

import (
	"encoding/json"
	"strings"
	"testing"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// marked registers a file whose text has a span between « and ».
func marked(files *source.Set, name, text string) source.Span {
	before, rest, _ := strings.Cut(text, "«")
	inside, after, _ := strings.Cut(rest, "»")
	start := files.Add(name, before+inside+after).Base + source.Pos(len(before))
	return source.Span{Start: start, End: start + source.Pos(len(inside))}
}

func printed(files *source.Set, list *diag.List, color bool) string {
	var text strings.Builder
	diag.Print(&text, files, list, color)
	return text.String()
}

func TestCarets(t *testing.T) {
	long := strings.Repeat("a", 100)
	for _, c := range []struct{ text, place, line, carets string }{
		{"a\nx = «yes» + 1\r\nb", "2:5", "x = yes + 1", "    ^~~"},
		{"\tx\t«y»", "1:4", "        x       y", "                ^"},
		{"'日本' «é日»", "1:6", "'日本' é日", "       ^~~"},
		{"e\u0301 «x»", "1:4", "e\u0301 x", "  ^"},
		{"x = «a + &\n b»", "1:5", "x = a + &", "    ^~~~~"},
		{"x =«»", "1:4", "x =", "   ^"},
		{"\x1b[2J\xff\u202e«x»", "1:7", `\x1b[2J\xff\u202ex`, "                 ^"},
		{"b" + long + "«x»" + long + long, "1:102", "..." + long + "x" + long + long[:31] + "...", strings.Repeat(" ", 103) + "^"},
	} {
		var files source.Set
		var list diag.List
		list.Errorf(marked(&files, "t.f90", c.text), diag.SyntaxError, "no").Suggest("yes")
		want := "t.f90:" + c.place + ": error: no [syntax-error]\n    " + c.place[:1] + " | " + c.line +
			"\n      | " + c.carets + "\n      = fix: yes\n"
		if got := printed(&files, &list, false); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestNamesAndMessagesAreEscaped(t *testing.T) {
	var files source.Set
	var list diag.List
	list.Errorf(marked(&files, "a\n\x1b.f90", "«x»"), diag.SyntaxError, "b\x1b").Suggest("c\x1b")
	if got := printed(&files, &list, false); strings.Contains(got, "\x1b") || strings.Count(got, "\n") != 4 {
		t.Errorf("got %q", got)
	}
	if got := printed(&files, &list, true); !strings.Contains(got, "\x1b[1;31merror:\x1b[0m") {
		t.Errorf("no colour in %q", got)
	}
}

func TestRecordsAreSortedWithoutRepeats(t *testing.T) {
	var files source.Set
	var list diag.List
	late, early := marked(&files, "b.f90", "«x»"), marked(&files, "a.f90", "é «y\nz»")
	list.Warnf(late, diag.SyntaxError, "late")
	list.Warnf(late, diag.SyntaxError, "late")
	list.Errorf(early, diag.MissingEnd, "early").Suggest("mend")
	got, err := json.Marshal(diag.Records(&files, &list))
	const want = `[{"file":"a.f90","line":1,"column":3,"end":{"line":2,"column":2},"severity":"error","code":"missing-end","message":"early","fix":"mend"},` +
		`{"file":"b.f90","line":1,"column":1,"end":{"line":1,"column":2},"severity":"warning","code":"syntax-error","message":"late"}]`
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestTooManyErrors(t *testing.T) {
	var files source.Set
	var list diag.List
	at := marked(&files, "t.f90", "«x»")
	for i := range 3 * diag.MaxShown {
		list.Errorf(at, diag.SyntaxError, "number %d", i)
	}
	got := printed(&files, &list, false)
	if strings.Count(got, "[syntax-error]") != diag.MaxShown || !strings.HasSuffix(got, "only the first 100 are shown [limit-exceeded]\n") {
		t.Errorf("ends with %q", got[len(got)-200:])
	}
}
