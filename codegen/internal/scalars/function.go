// Package scalars computes one value from others: the operators, and the elemental intrinsic functions.
package scalars

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// Function is a function that can compute with scalars.
type Function struct{ *storage.Function }

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)
