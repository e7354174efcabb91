// Package signatures generates random functions, each once in Fortran and once in C, and has each language
// call the other's. Every argument and result is checked, so the C compiler judges our calling convention.
package signatures

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Convention is how the functions of a program are called.
type Convention int

// The conventions.
const (
	BindC    Convention = iota
	Gfortran            // external procedures under gfortran's layout, with its hidden lengths
)

type generator struct {
	*rand.Rand
	convention Convention
	structures int

	types, interfaces, calls, functions strings.Builder // the parts of the Fortran source
	c, callsFromC                       strings.Builder
}

// variable is a dummy argument or a result.
type variable struct {
	*dataType
	name    string
	byValue bool
	leaves  []leaf
}

type signature struct {
	dummies []variable
	result  variable
}

// Generate returns the two sources of a program that prints ok.
func Generate(seed uint64, convention Convention, functions int) (fortran, c string) {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, uint64(convention))), convention: convention}
	for i := range functions {
		s := g.signature()
		g.defineInC(fmt.Sprint("theirs", i), s)
		g.callFromFortran(fmt.Sprint("theirs", i), s)
		g.defineInFortran(fmt.Sprint("ours", i), s)
		g.callFromC(fmt.Sprint("ours", i), s)
	}
	fortran = fmt.Sprintf("module types\n%send module\n%sprogram main\nuse types\ninterface\n%s"+
		"subroutine call_fortran() bind(c)\nend\nend interface\n%scall call_fortran\nprint '(a)', 'ok'\nend\n",
		&g.types, &g.functions, &g.interfaces, &g.calls)
	c = fmt.Sprintf("#include <assert.h>\n#include <complex.h>\n#include <stdint.h>\n#include <string.h>\n"+
		"%svoid call_fortran(void) {\n%s}\n", &g.c, &g.callsFromC)
	return fortran, c
}

// signature favours one kind of register or the other, so that each kind runs out at any position.
func (g *generator) signature() (s signature) {
	realTenths := []int{1, 5, 9}[g.IntN(3)]
	newVariable := func(name string, textTenths int) variable {
		v := variable{dataType: g.number(realTenths), name: name, byValue: g.IntN(8) > 0}
		if g.convention == Gfortran && g.IntN(10) < textTenths {
			v.dataType, v.byValue = text, false
		} else if g.IntN(3) == 0 {
			v.dataType = g.structure(realTenths)
		}
		v.leaves = g.leavesOf(v.dataType, name)
		return v
	}
	for i := range 1 + g.IntN(14) {
		s.dummies = append(s.dummies, newVariable(fmt.Sprint("a", i), 1))
	}
	s.result = newVariable("r", 4)
	return s
}

func (s signature) names() string {
	var names []string
	for _, dummy := range s.dummies {
		names = append(names, dummy.name)
	}
	return strings.Join(names, ", ")
}

func (g *generator) fortranHeading(name string, s signature) string {
	binding := map[Convention]string{BindC: " bind(c)"}[g.convention]
	var heading strings.Builder
	fmt.Fprintf(&heading, "function %s(%s) result(r)%s\n  use types\n  %s :: r\n", name, s.names(), binding, s.result.fortran)
	for _, dummy := range s.dummies {
		fmt.Fprintf(&heading, "  %s%s :: %s\n", dummy.fortran, map[bool]string{true: ", value"}[dummy.byValue], dummy.name)
	}
	return heading.String()
}

func writeInFortran(out *strings.Builder, format string, variables ...variable) {
	for _, v := range variables {
		for _, l := range v.leaves {
			out.WriteString(l.inFortran(format))
		}
	}
}

func (g *generator) defineInFortran(name string, s signature) {
	g.functions.WriteString(g.fortranHeading(name, s))
	writeInFortran(&g.functions, "  if (%[1]s /= %[2]s) error stop '%[1]s in "+name+"'\n", s.dummies...)
	writeInFortran(&g.functions, "  %s = %s\n", s.result)
	g.functions.WriteString("end\n")
}

func (g *generator) callFromFortran(name string, s signature) {
	g.interfaces.WriteString(g.fortranHeading(name, s) + "end\n")
	g.calls.WriteString("block\n")
	for _, v := range append([]variable{s.result}, s.dummies...) {
		fmt.Fprintf(&g.calls, "  %s :: %s\n", v.fortran, v.name)
	}
	writeInFortran(&g.calls, "  %s = %s\n", s.dummies...)
	fmt.Fprintf(&g.calls, "  r = %s(%s)\n", name, s.names())
	writeInFortran(&g.calls, "  if (%[1]s /= %[2]s) error stop '%[1]s from "+name+"'\n", s.result)
	g.calls.WriteString("end block\n")
}
