package storage

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Read is a variable that an array expression reads.
type Read struct {
	View        *View
	Designator  typed.Expr
	MayBeAbsent bool // it may be an absent argument
	Aligned     bool // each element of the expression reads only the one at its own position
}

func Unaligned(reads []Read) []Read {
	reads = slices.Clone(reads)
	for i := range reads {
		reads[i].Aligned = false
	}
	return reads
}

// Cursor is a position in an array, counted from 0, with what the enclosing loops know of it.
type Cursor struct {
	Index  []ir.Value
	Linear ir.Value // instead of index, when every aligned read is contiguous
	// SegmentStart, if it exists, is a loop-invariant position in the first dimension with no split point
	// between it and index[0].
	SegmentStart ir.Value
	UnitStrides  bool // every stride that is likely to be one element is
	Independent  bool
}

func CursorAt(index ...ir.Value) Cursor { return Cursor{Index: index} }

// Moved returns a cursor at another position within the same loops.
func (c Cursor) Moved(index ...ir.Value) Cursor {
	return Cursor{Index: index, UnitStrides: c.UnitStrides, Independent: c.Independent}
}
