package driver

import (
	"errors"
	"testing"

	"fdecl2ll/frontend/source"
)

type located struct{ source.Span }

func (located) String() string { return "impossible" }

func TestPanicBecomesInternalError(t *testing.T) {
	var files source.Set
	file := files.Add("a.f90", "x = 1\ny = 2\n")
	for want, value := range map[string]any{
		"internal error: impossible":                          "impossible",
		"internal error: impossible, while compiling a.f90:2": located{source.Span{Start: file.Base + 6}},
	} {
		err := tryAll(&files, 3, func(int) error { panic(value) })
		if _, internal := errors.AsType[*InternalError](err); !internal || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
