package frontend_test

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/syntax"
)

func FuzzParse(f *testing.F) {
	for _, pattern := range []string{"testdata/errors/*.f90", "../testdata/*/*.f90"} {
		paths, err := filepath.Glob(pattern)
		if err != nil || len(paths) == 0 {
			f.Fatalf("no seeds in %s: %v", pattern, err)
		}
		for _, path := range paths {
			f.Add(readFile(f, path))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, options := range []frontend.Options{strict, tolerant} {
			r := parse(text, options)
			if strings.ContainsAny(r.report(), "\x1b\r\x00") {
				t.Errorf("a control character in %q", r.report())
			}
			if r.Source.Text != "" && string(r.Source.Encode(r.Source.Text)) != text {
				t.Error("the text does not encode to its own bytes")
			}
			walk(reflect.ValueOf(r.Units), func(node syntax.Node) { checkNode(t, r, node) })
		}
	})
}

func checkNode(t *testing.T, r *result, node syntax.Node) {
	span := node.Where()
	file := r.files.File(span.Start)
	if len(r.Includes) == 0 && (file == nil || span.End < span.Start || int(span.End-file.Base) > len(file.Text)) {
		t.Errorf("%s has the span %v", show(node), span)
	}
	if _, isBad := node.(*syntax.Bad); isBad && r.diags.Errors() == 0 {
		t.Errorf("no error for the bad statement %q", r.files.Text(span))
	}
}
