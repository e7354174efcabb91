// Package generator writes random Fortran programs that are valid and have only one right output.
//
// A program is a row of scenes that know nothing of each other. A scene declares a few variables, most of
// them other names for the same storage, does a few statements, and prints a digest of what each changed.
//
// The generator tracks no values. It knows the bounds of each variable and the storage behind each of its
// elements, which keeps subscripts and arguments legal, and a limit on the magnitude of each expression,
// which keeps integers from overflowing and reals from being rounded.
package generator

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// Scene is the recipe for one piece of a program: a seed, a genre, and the parts that shrinking has cut.
type Scene struct {
	Seed  uint64
	Genre Genre
	cuts  []uint64
}

// generator writes one scene.
type generator struct {
	dice
	spelling
	page
	definitions []definition
	changed     []*variable // the owners that the present statement may assign to
	cuts        []uint64
	parts       []uint64 // those that could still be cut
	names       int
	genre       Genre
	drill       *drill // nil in a medley
	classic     bool   // the program is for the peers
	inModule    bool   // the variables and procedures belong to a module, not to a host subroutine
}

func newGenerator(scene Scene) *generator {
	g := &generator{cuts: scene.cuts, genre: scene.Genre}
	g.seed(scene.Seed)
	return g
}

func (g *generator) seed(key uint64) {
	g.dice, g.style = dice{rand.New(rand.NewPCG(key, 0))}, dice{rand.New(rand.NewPCG(key, 1))}
}

// part writes something that shrinking may cut. A part has dice of its own, so the rest of the scene
// comes out the same whatever it draws.
func (g *generator) part(write func(cut bool)) {
	key := g.Uint64()
	cut := slices.Contains(g.cuts, key)
	if !cut {
		g.parts = append(g.parts, key)
	}
	outer, outerStyle := g.dice, g.style
	g.seed(key)
	write(cut)
	g.dice, g.style = outer, outerStyle
}

// dispensable is a part that leaves nothing behind when it is cut.
func (g *generator) dispensable(write func()) {
	g.part(func(cut bool) {
		if !cut {
			write()
		}
	})
}

func (g *generator) newName(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

// scope is where statements and expressions are written. It is passed by value, so what a construct
// changes in it ends with the construct.
type scope struct {
	*generator
	variables []*variable
	absent    []*variable // what may only be passed to an optional dummy
	nesting   int         // how many more calls and ASSOCIATEs may open
	newest    *variable   // the last dummy or associate name, which statements prefer to assign

	element  *element    // the type of the expression that is wanted
	forms    []form      // the kinds of expression that the statement is made of
	bare     bool        // no calls or vector subscripts, which keep a compiler from fusing and vectorizing
	calm     int         // one operand in this many is a hazard
	aloof    bool        // no operand lies in the storage being assigned
	assigned []reference // by the present construct
	favoured *variable   // the owner of the storage that was last named or assigned
	indices  []*index    // of the enclosing loops
	ledger   *ledger     // within DO CONCURRENT

	elementwise bool // within a loop that assigns only scalars
	masked      bool // within WHERE
	pure        bool // only pure functions may be called
}

// as returns the scope for expressions of another type.
func (s scope) as(e *element) scope {
	s.element = e
	return s
}

// with returns the scope with one more variable, which statements will prefer.
func (s scope) with(v *variable) scope {
	s.variables, s.newest, s.favoured = append(slices.Clip(s.variables), v), v, v.owner
	return s
}
