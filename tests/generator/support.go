package generator

import (
	_ "embed" // for the Fortran that scenes call
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	//go:embed fortran/support.f90
	supportText string
	//go:embed fortran/each_type.f90
	eachTypeText string

	support = supportDefinitions()
)

// supportFor returns the module support, with as much in it as some lines use.
func supportFor(lines []string) []string {
	needed := neededBy(lines, support)
	return slices.Concat(
		[]string{"module support", "  implicit none", "  integer :: z, u"}, indent(needed.declarations),
		[]string{"contains"}, indent(needed.procedure), []string{"end module"})
}

// supportDefinitions splits the Fortran files into paragraphs. The END statement of each says what it defines.
func supportDefinitions() (definitions []definition) {
	text := supportText
	for _, e := range elements {
		text += "\n" + e.instantiate(eachTypeText)
	}
	ending := regexp.MustCompile(`end (type|function|subroutine) (\w+)$`)
	for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		lines := those(strings.Split(paragraph, "\n"), func(line string) bool { return !strings.HasPrefix(line, "!") })
		switch end := ending.FindStringSubmatch(paragraph); {
		case end == nil:
		case end[1] == "type":
			definitions = append(definitions, definition{name: end[2], declarations: lines})
		default:
			definitions = append(definitions, definition{name: end[2], procedure: lines})
		}
	}
	return definitions
}

func (e *element) instantiate(template string) string {
	return strings.NewReplacer(
		"NAME", e.name, "TYPE", e.declaration, "MAKE(k)", fmt.Sprintf(e.fromInteger, "k"),
		"WEIGH(x)", fmt.Sprintf(e.toInteger, "x"), "WEIGH(y)", fmt.Sprintf(e.toInteger, "y"),
		"WEIGH(a(i))", fmt.Sprintf(e.toInteger, "a(i)"),
	).Replace(template)
}
