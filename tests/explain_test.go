package tests

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/driver/explain"
	"fdecl2ll/tests/harness"
)

func TestExplain(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/explain", UpdateScripts: *update})
}

// TestExplainPrograms checks that every classic declaration is one, and has the rank of its array.
func TestExplainPrograms(t *testing.T) {
	modern := regexp.MustCompile(`(?i), *(bounds|rank) *\(`)
	harness.ForEach(t, harness.Programs, func(t *testing.T, path string) {
		var report explain.Report
		if err := json.Unmarshal([]byte(harness.NewShell(t).Must("fdecl2ll", "explain", "--json", path)), &report); err != nil {
			t.Fatal(err)
		}
		for _, array := range report.Arrays {
			attributes, object, _ := strings.Cut(array.Classic, " :: "+array.Name)
			if modern.MatchString(attributes) || strings.Contains(object, "as written") || array.Rank != nil && *array.Rank != rankOf(object) {
				t.Errorf("line %d: %s", array.Line, array.Classic)
			}
		}
	})
}

// rankOf counts the items of the list in parentheses with which text begins.
func rankOf(text string) (rank int) {
	depth := 0
	for _, c := range text {
		switch {
		case c == '(' || c == '[':
			depth++
			rank = max(rank, 1)
		case c == ')' || c == ']':
			depth--
		case c == ',' && depth == 1:
			rank++
		}
		if depth == 0 {
			break
		}
	}
	return rank
}

func TestExplainPageShowsTheRealOutput(t *testing.T) {
	t.Parallel()
	blocks := regexp.MustCompile("(?ms)^```(?:fortran|text)\n(.*?)^```$").FindAllStringSubmatch(harness.Read(t, harness.Path("docs/explain.md")), 2)
	sh := harness.NewShell(t)
	sh.Write("halo.f90", blocks[0][1])
	harness.SameText(t, "the output", sh.Must("fdecl2ll", "explain", "halo.f90"), blocks[1][1])
}
