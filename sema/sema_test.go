package sema_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// compilation is the outcome of checking some texts together.
type compilation struct {
	files  source.Set
	diags  diag.List
	result *sema.Result
}

func (c *compilation) parse(text string) *syntax.File {
	return frontend.Parse(&c.files, "test.f90", []byte(text), frontend.Options{}, &c.diags)
}

func check(options sema.Options, texts ...string) *compilation {
	c := &compilation{}
	c.check(options, texts...)
	return c
}

func (c *compilation) check(options sema.Options, texts ...string) {
	var files []*syntax.File
	for _, text := range texts {
		files = append(files, c.parse(text))
	}
	c.result = sema.Check(files, options, &c.diags)
}

func (c *compilation) line(d *diag.Diagnostic) int {
	return c.files.File(d.Span.Start).Line(d.Span.Start)
}

// mustBeValid fails the test on any error, and on a tree that breaks its contract.
func (c *compilation) mustBeValid(t *testing.T) {
	t.Helper()
	for _, d := range c.diags.Items() {
		if d.Severity == diag.Error {
			t.Errorf("line %d: %s", c.line(d), d.Message)
		}
	}
	if t.Failed() {
		t.FailNow()
	}
	verify(t, c.result)
}

// programs returns the text of each Fortran file that the patterns match, by path.
func programs(tb testing.TB, patterns ...string) map[string]string {
	tb.Helper()
	texts := map[string]string{}
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		if err != nil || len(paths) == 0 {
			tb.Fatalf("no files match %s: %v", pattern, err)
		}
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				tb.Fatal(err)
			}
			texts[path] = string(text)
		}
	}
	return texts
}

var validPrograms = []string{"testdata/*.f90", "../testdata/run/*.f90", "../testdata/trap/*.f90", "../bench/kernels/*.f90"}

const invalidPrograms = "../testdata/reject/*.f90"

func TestValidPrograms(t *testing.T) {
	for path, text := range programs(t, validPrograms...) {
		t.Run(filepath.Base(path), func(t *testing.T) { check(sema.Options{}, text).mustBeValid(t) })
	}
}

// TestInvalidPrograms expects errors on the lines marked "! ERROR regexp", and on no other. The
// pattern sees each message followed by its code in brackets. A line with several mistakes has a pattern
// for each, parted by "; ".
func TestInvalidPrograms(t *testing.T) {
	for path, text := range programs(t, invalidPrograms) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			c := check(sema.Options{}, text)
			said := map[int][]string{}
			for _, d := range c.diags.Items() {
				if d.Severity == diag.Error {
					said[c.line(d)] = append(said[c.line(d)], d.Message+" ["+string(d.Code)+"]")
				}
			}
			for i, line := range strings.Split(text, "\n") {
				messages := strings.Join(said[i+1], "; ")
				_, pattern, marked := strings.Cut(line, "  ! ERROR ")
				switch {
				case !marked && messages != "":
					t.Errorf("line %d: unexpected %s", i+1, messages)
				case marked && (messages == "" || !regexp.MustCompile("(?i)"+pattern).MatchString(messages)):
					t.Errorf("line %d: got %q, want /%s/", i+1, messages, pattern)
				case len(said[i+1]) > 1+strings.Count(pattern, "; "):
					t.Errorf("line %d: one mistake earned several messages: %s", i+1, messages)
				}
			}
		})
	}
}

func FuzzCheck(f *testing.F) {
	for _, text := range programs(f, append(validPrograms, invalidPrograms)...) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if c := check(sema.Options{}, text); c.diags.Errors() == 0 {
			verify(t, c.result)
		}
	})
}
