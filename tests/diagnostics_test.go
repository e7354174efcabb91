package tests

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/tests/harness"
)

// entry is the part of docs/diagnostics under the heading of one code.
type entry struct {
	code, text string
}

func readEntries(t *testing.T) (entries []entry) {
	t.Helper()
	pages, err := filepath.Glob(harness.Path("docs/diagnostics/*.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range pages {
		if filepath.Base(page) == "README.md" {
			continue
		}
		for _, section := range strings.Split(harness.Read(t, page), "\n## ")[1:] {
			code, text, _ := strings.Cut(section, "\n")
			entries = append(entries, entry{strings.Trim(code, "` "), text})
		}
	}
	return entries
}

func (e entry) blocks(language string) (texts []string) {
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```$").FindAllStringSubmatch(e.text, -1) {
		texts = append(texts, match[1])
	}
	return texts
}

func TestEveryCodeHasOneEntry(t *testing.T) {
	counts := map[diag.Code]int{}
	for _, e := range readEntries(t) {
		counts[diag.Code(e.code)]++
		if !slices.Contains(diag.Codes(), diag.Code(e.code)) {
			t.Errorf("%s has an entry, but is not a code", e.code)
		}
	}
	for i, code := range diag.Codes() {
		if slices.Index(diag.Codes(), code) != i {
			t.Errorf("%s is defined twice", code)
		}
		if counts[code] != 1 {
			t.Errorf("%s has %d entries in docs/diagnostics, want 1", code, counts[code])
		}
	}
}

func TestDiagnosticExamples(t *testing.T) {
	for _, e := range readEntries(t) {
		t.Run(e.code, func(t *testing.T) {
			t.Parallel()
			if scripts := e.blocks("testscript"); len(scripts) > 0 {
				checkScripts(t, e.code, scripts)
			} else {
				checkPrograms(t, e.code, e.blocks("fortran"))
			}
		})
	}
}

func checkScripts(t *testing.T, code string, scripts []string) {
	t.Helper()
	var params testscript.Params
	for _, script := range scripts {
		if !strings.Contains(script, code) {
			t.Errorf("the script never looks for %s", code)
		}
		params.Files = append(params.Files, harness.NewShell(t).Write("example.txtar", script))
	}
	runScripts(t, params)
}

func checkPrograms(t *testing.T, code string, programs []string) {
	t.Helper()
	seen := map[string]bool{}
	for _, program := range programs {
		heading, _, _ := strings.Cut(program, "\n")
		verdict, flags, _ := strings.Cut(heading, ":")
		seen[verdict] = true
		sh := harness.NewShell(t)
		got := sh.Run("fdecl2ll", append(strings.Fields(flags), sh.Write("example.f90", program))...)
		switch verdict {
		case "! wrong":
			if got.Status > 1 || !strings.Contains(got.Stderr, "["+code+"]") {
				t.Errorf("the wrong program gives status %d and:\n%s", got.Status, got.Stderr)
			}
		case "! corrected":
			if got.Status != 0 || got.Stderr != "" {
				t.Errorf("the corrected program gives status %d and:\n%s", got.Status, got.Stderr)
			}
		default:
			t.Errorf("a program starts with %q, not with ! wrong or ! corrected", heading)
		}
	}
	if !seen["! wrong"] || !seen["! corrected"] {
		t.Error("the entry needs a wrong and a corrected program")
	}
}
