package signatures

import (
	"fmt"
	"strings"
)

// parameter is one parameter of a C function, and the argument that a caller gives it.
type parameter struct{ declaration, argument string }

// parameters puts a character result and its length first, and the lengths of the other strings last.
func (s signature) parameters() (list []parameter) {
	if s.result.dataType == text {
		list = []parameter{{"char *r", "r"}, {"int64_t r_length", "3"}}
	}
	var lengths []parameter
	for _, dummy := range s.dummies {
		switch name := dummy.name; {
		case dummy.dataType == text:
			list = append(list, parameter{"char *" + name, name})
			lengths = append(lengths, parameter{"int64_t " + name + "_length", "3"})
		case dummy.byValue:
			list = append(list, parameter{dummy.c + " " + name, name})
		default:
			list = append(list, parameter{dummy.c + " *" + name + "_address", "&" + name})
		}
	}
	return append(list, lengths...)
}

// cForms returns the prototype of a function, and a call of it.
func (g *generator) cForms(name string, s signature) (prototype, call string) {
	if g.convention == Gfortran {
		name += "_"
	}
	var declarations, arguments []string
	for _, p := range s.parameters() {
		declarations, arguments = append(declarations, p.declaration), append(arguments, p.argument)
	}
	prototype, call = name+"("+strings.Join(declarations, ", ")+")", name+"("+strings.Join(arguments, ", ")+")"
	if s.result.dataType == text {
		return "void " + prototype, call
	}
	return s.result.c + " " + prototype, "r = " + call
}

func (v variable) declareInC() string {
	if v.dataType == text {
		return "  char " + v.name + "[3];\n"
	}
	return "  " + v.c + " " + v.name + ";\n"
}

func (v variable) eachLeaf(statement func(leaf) string) string {
	var statements strings.Builder
	for _, l := range v.leaves {
		statements.WriteString(statement(l))
	}
	return statements.String()
}

func (g *generator) defineInC(name string, s signature) {
	prototype, _ := g.cForms(name, s)
	g.c.WriteString(prototype + " {\n")
	for _, dummy := range s.dummies {
		if dummy.dataType == text {
			fmt.Fprintf(&g.c, "  assert(%s_length == 3);\n", dummy.name)
		} else if !dummy.byValue {
			fmt.Fprintf(&g.c, "  %s %s = *%[2]s_address;\n", dummy.c, dummy.name)
		}
		g.c.WriteString(dummy.eachLeaf(leaf.checkInC))
	}
	if s.result.dataType == text {
		g.c.WriteString("  assert(r_length == 3);\n" + s.result.eachLeaf(leaf.setInC) + "}\n")
	} else {
		g.c.WriteString(s.result.declareInC() + s.result.eachLeaf(leaf.setInC) + "  return r;\n}\n")
	}
}

func (g *generator) callFromC(name string, s signature) {
	prototype, call := g.cForms(name, s)
	g.c.WriteString(prototype + ";\n")
	g.callsFromC.WriteString("{\n" + s.result.declareInC())
	for _, dummy := range s.dummies {
		g.callsFromC.WriteString(dummy.declareInC() + dummy.eachLeaf(leaf.setInC))
	}
	g.callsFromC.WriteString("  " + call + ";\n" + s.result.eachLeaf(leaf.checkInC) + "}\n")
}
