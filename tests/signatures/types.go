package signatures

import (
	"fmt"
	"strings"
)

// dataType is a type as both languages spell it. A structure has fields, and any other has literals.
type dataType struct {
	fortran, c               string
	fortranLiteral, cLiteral string // formats of a number from 1 to 100
	fields                   []field
}

type field struct {
	*dataType
	count int // 0 for a scalar
}

var (
	integers = []*dataType{
		{fortran: "integer(1)", c: "int8_t", fortranLiteral: "(-%d_1)", cLiteral: "-%d"},
		{fortran: "integer(2)", c: "int16_t", fortranLiteral: "(-%d01_2)", cLiteral: "-%d01"},
		{fortran: "integer(4)", c: "int32_t", fortranLiteral: "%d000001", cLiteral: "%d000001"},
		{fortran: "integer(8)", c: "int64_t", fortranLiteral: "%d00000000001_8", cLiteral: "%d00000000001"},
	}
	reals = []*dataType{
		{fortran: "real(4)", c: "float", fortranLiteral: "%d.5", cLiteral: "%d.5f"},
		{fortran: "real(8)", c: "double", fortranLiteral: "%d.25d0", cLiteral: "%d.25"},
		{fortran: "complex(4)", c: "float _Complex", fortranLiteral: "(%[1]d., -%[1]d.5)", cLiteral: "(%[1]d.f - %[1]d.5f*I)"},
		{fortran: "complex(8)", c: "double _Complex", fortranLiteral: "(%[1]dd0, -%[1]d.5d0)", cLiteral: "(%[1]d. - %[1]d.5*I)"},
	}
	// A string travels by address, with a hidden length. It is not for BIND(C).
	text = &dataType{fortran: "character(3)", c: "char", fortranLiteral: "'%03d'", cLiteral: `"%03d"`}
)

// number returns an intrinsic type, which is real or complex in so many cases out of ten.
func (g *generator) number(realTenths int) *dataType {
	if g.IntN(10) < realTenths {
		return reals[g.IntN(len(reals))]
	}
	return integers[g.IntN(len(integers))]
}

// structure defines a type that is most often small enough for registers.
func (g *generator) structure(realTenths int) *dataType {
	t := &dataType{}
	for range 1 + g.IntN(3) {
		part := field{dataType: g.number(realTenths)}
		switch g.IntN(8) {
		case 0:
			part.dataType = g.structure(realTenths)
		case 1:
			part.count = 1 + g.IntN(3)
		}
		t.fields = append(t.fields, part)
	}
	g.structures++
	name := fmt.Sprint("t", g.structures)
	t.fortran, t.c = "type("+name+")", "struct "+name
	fmt.Fprintf(&g.types, "type, bind(c) :: %s\n", name)
	fmt.Fprintf(&g.c, "%s {", t.c)
	for i, part := range t.fields {
		fortranShape, cShape := "", ""
		if part.count > 0 {
			fortranShape, cShape = fmt.Sprintf("(0:%d)", part.count-1), fmt.Sprintf("[%d]", part.count)
		}
		fmt.Fprintf(&g.types, "  %s :: m%d%s\n", part.fortran, i, fortranShape)
		fmt.Fprintf(&g.c, " %s m%d%s;", part.c, i, cShape)
	}
	g.types.WriteString("end type\n")
	g.c.WriteString(" };\n")
	return t
}

// leaf is a number or string within a variable, and the value that it must have.
type leaf struct {
	*dataType
	path  string // as in C
	value int
}

func (g *generator) leavesOf(t *dataType, path string) (leaves []leaf) {
	if t.fields == nil {
		return []leaf{{t, path, 1 + g.IntN(100)}}
	}
	for i, part := range t.fields {
		for k := range max(part.count, 1) {
			name := fmt.Sprint(path, ".m", i)
			if part.count > 0 {
				name += fmt.Sprintf("[%d]", k)
			}
			leaves = append(leaves, g.leavesOf(part.dataType, name)...)
		}
	}
	return leaves
}

var inFortran = strings.NewReplacer(".", "%", "[", "(", "]", ")")

// inFortran writes the leaf into a format that takes its designator and its value.
func (l leaf) inFortran(format string) string {
	return fmt.Sprintf(format, inFortran.Replace(l.path), fmt.Sprintf(l.fortranLiteral, l.value))
}

func (l leaf) setInC() string {
	if l.dataType == text {
		return fmt.Sprintf("  memcpy(%s, "+l.cLiteral+", 3);\n", l.path, l.value)
	}
	return fmt.Sprintf("  %s = %s;\n", l.path, fmt.Sprintf(l.cLiteral, l.value))
}

func (l leaf) checkInC() string {
	if l.dataType == text {
		return fmt.Sprintf("  assert(memcmp(%s, "+l.cLiteral+", 3) == 0);\n", l.path, l.value)
	}
	return fmt.Sprintf("  assert(%s == %s);\n", l.path, fmt.Sprintf(l.cLiteral, l.value))
}
