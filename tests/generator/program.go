package generator

import (
	"fmt"
	"slices"
)

// Program returns the source of some scenes. Given an argument of n characters it runs scene n, counted
// from 1, so that a crash spoils no other. Given none, it runs them all.
func Program(scenes ...Scene) string { return program(scenes, false) }

// ClassicProgram is Program for the peers. It spells out the specifics of generic subprograms, and the
// temporaries of array assignments.
func ClassicProgram(scenes ...Scene) string { return program(scenes, true) }

func program(scenes []Scene, classic bool) string {
	var p page
	for n, scene := range scenes {
		g := newGenerator(scene)
		g.classic = classic
		p.lines = append(p.lines, g.scene(n+1)...)
	}
	p.nest("program main", "end program", func() {
		p.line("use support")
		for n := range scenes {
			p.line("use scene%d, only: run%[1]d", n+1)
		}
		p.line("integer :: n")
		p.line("call get_command_argument(1, length=n)")
		p.line("z = command_argument_count() / 9")
		p.line("u = z + 1")
		for n := range scenes {
			p.line("if (n == 0 .or. n == %d) call run%[1]d", n+1)
		}
	})
	return source(slices.Concat(supportFor(p.lines), p.lines))
}

// scene returns module sceneN, with its subroutine runN. The variables and procedures belong either to the
// module or to the subroutine, since a compiler assumes different things about each.
func (g *generator) scene(n int) []string {
	g.part(func(cut bool) { g.plain = cut })
	g.inModule = g.oneIn(3)
	g.drill = g.anyDrill()
	s := g.declareVariables()
	body := g.aside(func() {
		for range g.length() {
			s.shownStatement()
		}
	})
	needed := neededBy(body, g.definitions)
	declarations := append([]string{counters}, needed.declarations...)
	opening := []string{fmt.Sprint("module scene", n), "  use support", "  implicit none"}
	run, contains, end := []string{fmt.Sprint("subroutine run", n)}, []string{"contains"}, []string{"end subroutine"}
	if g.inModule {
		run = slices.Concat(run, indent([]string{counters}, needed.setUp, body), end, needed.procedure)
		return slices.Concat(opening, indent(declarations), contains, indent(run), []string{"end module"})
	}
	run = slices.Concat(run, indent(declarations, needed.setUp, body), contains, indent(needed.procedure), end)
	return slices.Concat(opening, contains, indent(run), []string{"end module"})
}

// shownStatement writes a statement, and prints the whole of each variable that it may have changed.
func (s scope) shownStatement() {
	s.changed, s.opacity = nil, pick(s, 0, 0, 0, 0, 1, alwaysOpaque)
	s.statement()
	for _, owner := range s.changed {
		s.show(owner.element, owner.name, owner.shape)
	}
}

func (g *generator) show(e *element, value string, s shape) {
	if len(s) == 0 {
		value = "[" + value + "]"
	}
	g.line("call show_%s(%d, %s)", e.name, s.size(), value)
}
