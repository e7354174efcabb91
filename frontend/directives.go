package frontend

import (
	"regexp"

	"fdecl2ll/frontend/source"
)

var (
	includeDirective = regexp.MustCompile(`^#\s*include`)
	defineDirective  = regexp.MustCompile(`^#\s*define\s+(\w+)(\s+\d+\s*$)?`)
)

// noteDirectives keeps what preprocessor lines that were passed over may do to the names of the file.
func (r *reader) noteDirectives(lines []source.Span) {
	tree := r.tree
	tree.Directives = append(tree.Directives, lines...)
	for _, span := range lines {
		line := r.files.Text(span)
		tree.HasUnreadText = tree.HasUnreadText || includeDirective.MatchString(line)
		if match := defineDirective.FindStringSubmatch(line); match != nil {
			if tree.Macros == nil {
				tree.Macros = map[string]bool{}
			}
			wasNumber, isRedefined := tree.Macros[match[1]]
			tree.Macros[match[1]] = match[2] != "" && (wasNumber || !isRedefined)
		}
	}
}
