package layout

import (
	"fmt"
	"strings"
)

func readConvention(table value) Convention {
	table.isTableOf("external", "module_procedure", "module_variable", "scalar_descriptors", "lengths_beside",
		"values_in_registers", "result_descriptors", "caller_frees_out", "pointer_check_word", "zero_stride_means_one")
	c := Convention{
		External:           readPattern(table.get("external"), "{name}_", whyNotExternalPattern),
		ModuleProcedure:    readPattern(table.get("module_procedure"), "_FM{module}P{name}", whyNotModulePattern),
		ModuleVariable:     readPattern(table.get("module_variable"), "_FM{module}V{name}", whyNotModulePattern),
		ScalarDescriptors:  table.get("scalar_descriptors").flag(),
		LengthsBeside:      table.get("lengths_beside").flag(),
		ValuesInRegisters:  table.get("values_in_registers").flag(),
		ResultDescriptors:  table.get("result_descriptors").flag(),
		CallerFreesOut:     table.get("caller_frees_out").flag(),
		PointerCheckWord:   table.get("pointer_check_word").flag(),
		ZeroStrideMeansOne: table.get("zero_stride_means_one").flag(),
	}
	// The names in one module differ, so its procedures and variables may share a pattern.
	checkApart(table.get("module_procedure"), c.ModuleProcedure, "external", c.External)
	if c.ModuleVariable != c.ModuleProcedure {
		checkApart(table.get("module_variable"), c.ModuleVariable, "external", c.External)
		checkApart(table.get("module_variable"), c.ModuleVariable, "module_procedure", c.ModuleProcedure)
	}
	return c
}

// readPattern returns "" for a wrong pattern.
func readPattern(at value, byDefault string, whyNot func(string) string) string {
	if !at.given() {
		return byDefault
	}
	pattern, ok := at.text()
	if !ok {
		return ""
	}
	var reason string
	switch {
	case len(pattern) > maxNameLength:
		reason = fmt.Sprintf("has more than %d characters", maxNameLength)
	case !isIdentifier(fill(pattern, "x")):
		reason = "may hold only letters, digits, _, {name} and {module}, and may not start with a digit"
	case strings.Count(pattern, "{name}") != 1:
		reason = "must hold {name} once"
	default:
		reason = whyNot(pattern)
	}
	if reason != "" {
		at.errorf("the pattern %q %s", pattern, reason)
		return ""
	}
	return pattern
}

func fill(pattern, name string) string {
	return strings.ReplaceAll(strings.ReplaceAll(pattern, "{name}", name), "{module}", name)
}

func whyNotExternalPattern(pattern string) string {
	switch {
	case strings.Contains(pattern, "{module}"):
		return "cannot hold {module}: an external procedure has none"
	case !strings.HasSuffix(pattern, "_") && !strings.ContainsFunc(pattern, isUpper):
		return "can collide with the C library and the runtime: end it with _, or give it a capital letter"
	}
	return ""
}

// whyNotModulePattern relies on Fortran names being in lower case: only a capital can part two.
func whyNotModulePattern(pattern string) string {
	if strings.Count(pattern, "{module}") != 1 {
		return "must hold {module} once"
	}
	if between := strings.Split(fill(pattern, " "), " ")[1]; !strings.ContainsFunc(between, isUpper) {
		return "can give two modules' names the same symbol: put a capital letter between {module} and {name}"
	}
	return ""
}

func checkApart(at value, pattern, otherKey, other string) {
	if pattern != "" && other != "" && overlap(fill(pattern, anyName), fill(other, anyName)) {
		at.errorf("the pattern %q can give the same symbol as %q, that of %s", pattern, other, otherKey)
	}
}

// Wildcards that together match a Fortran name.
const (
	anyLetter = '?'
	anyTail   = '*' // letters, digits and underscores, or nothing
	anyName   = string(anyLetter) + string(anyTail)
)

// overlap reports whether some symbol matches both a and b.
func overlap(a, b string) bool {
	// reached[i][j] says that some text takes a as far as i, and b as far as j.
	var reached [maxNameLength + 2][maxNameLength + 2]bool
	reached[0][0] = true
	for i := range len(a) + 1 {
		for j := range len(b) + 1 {
			if !reached[i][j] {
				continue
			}
			x, y := characterAt(a, i), characterAt(b, j)
			if x == anyTail || y == anyTail && !isUpper(x) {
				reached[i+1][j] = true
			}
			if y == anyTail || x == anyTail && !isUpper(y) {
				reached[i][j+1] = true
			}
			if x == y || x == anyLetter && isLower(y) || y == anyLetter && isLower(x) {
				reached[i+1][j+1] = true
			}
		}
	}
	return reached[len(a)][len(b)]
}

func characterAt(text string, index int) rune {
	if index == len(text) {
		return 0
	}
	return rune(text[index])
}
