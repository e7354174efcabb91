package storage

import (
	"fdecl2ll/codegen/internal/ir"
)

// A short local vector of integers is most often a list of subscripts or bounds. LLVM keeps it in
// registers only if every access is at a constant offset, so optimized code reaches the element at
// a variable subscript by selecting among them all, and unrolls loops over its sections.

// Choice is an element of an index vector at a position that varies. tuning.Policy.IsIndexVector says why.
type Choice struct {
	Vector   View
	Position ir.Value
}

// eachCandidate runs body for each element, with whether it is the chosen one.
func (f *Function) eachCandidate(c *Choice, body func(element View, chosen ir.Value)) {
	for i := range c.Vector.Dims[0].AtMost {
		body(f.Element(c.Vector, CursorAt(i64(i))), f.Compare(c.Position, ir.Equal, i64(i)))
	}
}

func (f *Function) loadChoice(c *Choice) Scalar {
	x := Number(c.Vector.Type, 0)
	f.eachCandidate(c, func(element View, chosen ir.Value) { x = f.Pick(chosen, f.LoadScalar(element), x) })
	return x
}

func (f *Function) storeChoice(c *Choice, x Scalar) {
	f.eachCandidate(c, func(element View, chosen ir.Value) { f.StoreScalar(element, f.Pick(chosen, x, f.LoadScalar(element))) })
}
