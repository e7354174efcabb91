package rewrite

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// A preprocessor leaves # 12 "a.F90", or in flang's spelling #line "a.F90" 12 and #line 12.
var lineMarker = regexp.MustCompile(`^#\s*(?:line\s*)?(?:(\d+)(?:\s+"(.*)")?|"(.*)"\s+(\d+))`)

func isLineMarker(line string) bool { return lineMarker.MatchString(line) }

// origin is a line of a file, as a compiler is to cite it.
type origin struct {
	name string
	line int
}

// origins has the origin of each line of the files, which their line markers may have changed.
type origins map[*source.File][]origin

func (o origins) of(file *source.File, pos source.Pos) origin {
	if o[file] == nil {
		next := origin{file.Name, 1}
		for text := range strings.SplitSeq(file.Text, "\n") {
			o[file] = append(o[file], next)
			next.line++
			if !strings.HasPrefix(text, "#") {
				continue
			}
			if match := lineMarker.FindStringSubmatch(text); match != nil {
				next.line, _ = strconv.Atoi(match[1] + match[4])
				if name := match[2] + match[3]; name != "" {
					next.name = unescapeName.Replace(name)
				}
			}
		}
	}
	return o[file][file.Line(pos)-1]
}

var (
	escapeName   = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", " ")
	unescapeName = strings.NewReplacer(`\\`, `\`, `\"`, `"`)
)

// markLines puts a marker before each line that does not follow on from the one before.
func markLines(files *source.Set, lines []line) (marked []line) {
	known := origins{}
	var next origin
	for _, l := range lines {
		if strings.HasPrefix(l.text, "#") || strings.TrimSpace(l.text) == "" {
			marked = append(marked, l)
			next.line++
			if strings.HasPrefix(l.text, "#") {
				next = origin{} // it may be a marker, or end a branch in which ours were passed over
			}
			continue
		}
		if own := known.of(files.File(l.from), l.from); own != next {
			next = own
			marked = append(marked, line{text: fmt.Sprintf(`# %d "%s"`, own.line, escapeName.Replace(own.name))})
		}
		marked = append(marked, l)
		next.line++
	}
	return marked
}

// FollowMarkers moves diagnostics in preprocessed text to the lines that its markers name.
func FollowMarkers(files *source.Set, diags *diag.List) {
	known := origins{}
	for _, d := range diags.Items() {
		file := files.File(d.Span.Start)
		if file == nil {
			continue
		}
		own := known.of(file, d.Span.Start)
		if own == (origin{file.Name, file.Line(d.Span.Start)}) || own.line < 1 || own.line > maxMarkedLine {
			continue
		}
		before, rest := file.LineAround(d.Span.Start)
		lead := strings.Repeat("\n", own.line-1) + before
		start := files.Add(own.name, lead+rest).Base + source.Pos(len(lead))
		d.Span = source.Span{Start: start, End: start + min(d.Span.End-d.Span.Start, source.Pos(len(rest)))}
	}
}

const maxMarkedLine = 1 << 20

// MarkedFiles returns the names in the line markers of a text, each once.
func MarkedFiles(file *source.File) (names []string) {
	known, seen := origins{}, map[string]bool{file.Name: true}
	known.of(file, file.Base)
	for _, o := range known[file] {
		if !seen[o.name] {
			names, seen[o.name] = append(names, o.name), true
		}
	}
	return names
}
