// Package arrays turns array expressions into loops. An [Array] is a shape and a function from a position
// to an element, so operations compose without temporaries:
//
//	a = b + cshift(c, 1) * sum(d)
//
// computes the sum first, and the rest in one nest of loops, which is called a sweep.
package arrays

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
)

// Function is a function that can compute with arrays.
type Function struct{ *scalars.Function }

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)
