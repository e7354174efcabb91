package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// A short local vector of integers is most often a list of subscripts or bounds. LLVM keeps it in
// registers only if every access is at a constant offset, so optimized code reaches the element at
// a variable subscript by selecting among them all, and unrolls loops over its sections.

const longestIndexVector = 6

func (f *function) isIndexVector(symbol *typed.Symbol) bool {
	return f.Optimize && symbol.Type.Class == typed.Integer && symbol.Rank() == 1 &&
		symbol.Shape()[0] > 0 && symbol.Shape()[0] <= longestIndexVector &&
		!symbol.Has(typed.Target|typed.Volatile|typed.Captured)
}

// choice is an element of an index vector at a position that varies.
type choice struct {
	vector   view
	position ir.Value
}

// eachCandidate runs body for each element, with whether it is the chosen one.
func (f *function) eachCandidate(c *choice, body func(element view, chosen ir.Value)) {
	for i := range c.vector.dims[0].atMost {
		body(f.element(c.vector, cursorAt(i64(i))), f.Compare(c.position, ir.Equal, i64(i)))
	}
}

func (f *function) loadChoice(c *choice) scalar {
	x := number(c.vector.typ, 0)
	f.eachCandidate(c, func(element view, chosen ir.Value) { x = f.pick(chosen, f.load(element), x) })
	return x
}

func (f *function) storeChoice(c *choice, x scalar) {
	f.eachCandidate(c, func(element view, chosen ir.Value) { f.store(element, f.pick(chosen, x, f.load(element))) })
}

// unrolled runs body for each position of a vector that reads or writes an index vector, and
// reports whether it was one.
func (f *function) unrolled(shape *array, order order, body func(cursor)) bool {
	if len(shape.extents) != 1 || !shape.extents[0].Varies() || order == backward || !shape.isSpeculable() {
		return false
	}
	for _, r := range shape.reads {
		if r.aligned && r.view.dims[0].atMost > 0 {
			for i := range r.view.dims[0].atMost {
				f.when(f.Compare(i64(i), ir.Less, shape.extents[0]), func() { body(cursorAt(i64(i))) })
			}
			return true
		}
	}
	return false
}
