package preprocess

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/source"
)

// header is the operand of #include.
type header struct {
	name     string
	isAngled bool
}

// cutHeader takes "name" or <name>. The name is empty if text starts with neither.
func cutHeader(text string) (h header, rest string) {
	for _, marks := range []string{`""`, "<>"} {
		if inner, ok := strings.CutPrefix(text, marks[:1]); ok {
			if name, rest, isClosed := strings.Cut(inner, marks[1:]); isClosed {
				return header{name, marks == "<>"}, rest
			}
		}
	}
	return header{}, text
}

func (p *preprocessor) include(from *file, d directive) {
	h, _ := cutHeader(d.plainOperand())
	if h.name == "" {
		operand, ok := p.expandOperand(d, false)
		if !ok {
			return
		}
		h, _ = cutHeader(operand)
	}
	dirs := p.searchPath(from, h)
	path := find(h.name, dirs)
	isFound := func(other string) bool { return isSameFile(path, other) }
	switch {
	case h.name == "":
		p.stop(d.Span, diag.InvalidDirective, `#include takes "FILE" or <FILE>`)
	case path == "":
		p.stop(d.Span, diag.IncludeNotFound, "cannot find the file '%s' in %s", h.name, strings.Join(dirs, ", ")).
			Suggest("name its directory with -I")
	case slices.ContainsFunc(p.once, isFound):
	case len(p.headers) == limit.Includes:
		p.stop(d.Span, diag.LimitExceeded, "the source includes files more than %d times", limit.Includes)
	case len(p.open) <= limit.HeaderDepth:
		p.readHeader(path, d.Span)
	case slices.ContainsFunc(p.open, func(f *file) bool { return isFound(f.written.Name) }):
		// Only the depth shows this, since a file may include itself under an #if.
		p.stop(d.Span, diag.IncludeCycle, "'%s' includes itself, more than %d deep", filepath.Clean(path), limit.HeaderDepth)
	default:
		p.stop(d.Span, diag.LimitExceeded, "#include lines are nested more than %d deep", limit.HeaderDepth)
	}
}

func (p *preprocessor) readHeader(path string, at source.Span) {
	raw, err := source.ReadFile(path, limit.SourceBytes)
	if err != nil {
		p.stop(at, diag.IncludeNotFound, "cannot read '%s': %v", path, errors.Unwrap(err))
		return
	}
	p.bytesRead += len(raw)
	if p.bytesRead > limit.SourceBytes {
		p.stop(at, diag.LimitExceeded, "the source is larger than %d MiB, counting what it includes", limit.SourceBytes>>20)
		return
	}
	text, _, isText := source.Decode(raw)
	if !isText {
		p.stop(at, diag.NotText, "'%s' is a binary file, not Fortran source", path)
		return
	}
	written := p.files.Add(path, text)
	p.headers = append(p.headers, written)
	p.read(written)
}

func (p *preprocessor) searchPath(from *file, h header) []string {
	var dirs []string
	if !h.isAngled {
		dirs = append(dirs, dirOf(from.written.Name))
	}
	return slices.Compact(slices.Concat(dirs, p.IncludeDirs, []string{dirOf(p.main.Name)}))
}

// dirOf, like find, does not clean a path: after a link, .. is not what it seems.
func dirOf(path string) string {
	if slash := strings.LastIndexByte(path, '/'); slash >= 0 {
		return path[:max(slash, 1)]
	}
	return "."
}

// find returns a path, or "". It takes only a regular file: reading a device or a pipe might never end.
func find(name string, dirs []string) string {
	for _, dir := range dirs {
		path := name
		if !filepath.IsAbs(name) && dir != "." && dir != "" {
			path = strings.TrimSuffix(dir, "/") + "/" + name
		}
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path
		}
	}
	return ""
}

func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
