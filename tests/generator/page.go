package generator

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// page collects statements.
type page struct{ lines []string }

func (p *page) line(format string, args ...any) {
	p.lines = append(p.lines, fmt.Sprintf(format, args...))
}

// aside returns the lines that write adds, and leaves the page as it was.
func (p *page) aside(write func()) []string {
	outer := p.lines
	p.lines = nil
	write()
	written := p.lines
	p.lines = outer
	return written
}

func (p *page) indented(body func()) {
	written := p.aside(body)
	p.lines = append(p.lines, indent(written)...)
}

func (p *page) nest(opening, closing string, body func()) {
	p.line("%s", opening)
	p.indented(body)
	p.line("%s", closing)
}

func indent(groups ...[]string) []string {
	lines := slices.Concat(groups...)
	for i := range lines {
		lines[i] = "  " + lines[i]
	}
	return lines
}

// source joins statements, and continues the long ones.
func source(lines []string) string {
	const width = 110
	var text strings.Builder
	for _, line := range lines {
		margin := line[:len(line)-len(strings.TrimLeft(line, " "))]
		for len(line) > width {
			cut := strings.LastIndex(line[:width], " ")
			if cut < width/2 {
				cut = width
			}
			text.WriteString(line[:cut] + "&\n")
			line = margin + "    &" + line[cut:]
		}
		text.WriteString(line + "\n")
	}
	return text.String()
}

func list[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, ", ")
}

// definition is the lines that bring a name into being. They are written only if the name is used, so a
// scene loses its variables and procedures as it loses its statements.
type definition struct {
	name                           string
	declarations, setUp, procedure []string
}

var identifier = regexp.MustCompile(`[a-z]\w*`)

// neededBy merges, in their order, the definitions that some lines use, directly or not.
func neededBy(lines []string, definitions []definition) (all definition) {
	used := map[string]bool{}
	var visit func(lines []string)
	visit = func(lines []string) {
		for _, name := range identifier.FindAllString(strings.Join(lines, " "), -1) {
			if used[name] {
				continue
			}
			used[name] = true
			for _, d := range those(definitions, func(d definition) bool { return d.name == name }) {
				visit(slices.Concat(d.declarations, d.setUp, d.procedure))
			}
		}
	}
	visit(lines)
	for _, d := range those(definitions, func(d definition) bool { return used[d.name] }) {
		all.declarations = append(all.declarations, d.declarations...)
		all.setUp = append(all.setUp, d.setUp...)
		all.procedure = append(all.procedure, d.procedure...)
	}
	return all
}

// define adds a variable or type to the scene. What setUp writes runs before the scene's statements.
func (g *generator) define(name string, setUp func(), declarations ...string) {
	d := definition{name: name, declarations: declarations}
	if setUp != nil {
		d.setUp = g.aside(setUp)
	}
	g.definitions = append(g.definitions, d)
}

// counters declares the indices of implied DOs and of loops.
const counters = "integer :: i, j1, j2, j3"

// defineProcedure adds a subroutine or function to the scene.
func (g *generator) defineProcedure(name, heading string, body func()) {
	lines := g.aside(func() {
		g.nest(heading, "end", func() {
			g.line(counters)
			body()
		})
	})
	g.definitions = append(g.definitions, definition{name: name, procedure: lines})
}
