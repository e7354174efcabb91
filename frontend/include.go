package frontend

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// inclusion is a file on disk; its identity does not depend on the path that led to it.
type inclusion struct {
	path string
	fs.FileInfo
}

// include reads the file that an INCLUDE line names.
func (r *reader) include(line *parse.Statement, name string) {
	r.includes++
	switch {
	case len(r.including) == limit.IncludeDepth:
		r.stop(line.Span, diag.LimitExceeded, "INCLUDE lines are nested more than %d deep", limit.IncludeDepth)
		return
	case r.includes > limit.Includes:
		r.stop(line.Span, diag.LimitExceeded, "the source includes files more than %d times", limit.Includes)
		return
	}

	dirs := r.searchPath(r.files.File(r.files.Written(line.Span).Start))
	found, ok := findFile(name, dirs)
	if !ok {
		r.skipInclude(line, "cannot find the file '%s' in %s", name, strings.Join(dirs, ", ")).Suggest("name its directory with -I")
		return
	}
	if r.isBeingRead(found) {
		r.stop(line.Span, diag.IncludeCycle, "'%s' includes itself", found.path)
		return
	}
	raw, err := source.ReadFile(found.path, limit.SourceBytes)
	if err != nil {
		r.skipInclude(line, "cannot read '%s': %v", found.path, errors.Unwrap(err))
		return
	}
	file := r.load(found.path, raw)
	r.tree.Includes = append(r.tree.Includes, file)
	r.tree.IncludedAt = append(r.tree.IncludedAt, line.Span)
	r.including = append(r.including, found)
	r.read(file)
	r.including = r.including[:len(r.including)-1]
}

// skipInclude goes on without the text of an INCLUDE line. Only a strict reader reports why.
func (r *reader) skipInclude(line *parse.Statement, format string, args ...any) *diag.Diagnostic {
	diags := r.diags
	if r.Tolerant {
		diags = &diag.List{}
	}
	r.incomplete = !r.Tolerant
	line.Role, line.Damaged = scan.Unknown, true
	line.Node = &syntax.Opaque{StmtBase: syntax.StmtBase{Span: line.Span}, Kind: syntax.MissingInclude, What: "INCLUDE line"}
	r.nest.Add(line)
	return diags.Errorf(line.Span, diag.IncludeNotFound, format, args...)
}

func (r *reader) searchPath(from *source.File) []string {
	return slices.Compact(append([]string{filepath.Dir(from.Name), filepath.Dir(r.tree.Source.Name)}, r.IncludeDirs...))
}

// findFile takes only a regular file: reading a device or a pipe might never end.
func findFile(name string, dirs []string) (inclusion, bool) {
	if filepath.IsAbs(name) {
		dirs = []string{""}
	}
	for _, dir := range dirs {
		path := filepath.Join(dir, name)
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return inclusion{path, info}, true
		}
	}
	return inclusion{}, false
}

func (r *reader) isBeingRead(file inclusion) bool {
	if main, err := os.Stat(r.tree.Source.Name); err == nil && os.SameFile(main, file.FileInfo) {
		return true
	}
	return slices.ContainsFunc(r.including, func(open inclusion) bool { return os.SameFile(open.FileInfo, file.FileInfo) })
}
