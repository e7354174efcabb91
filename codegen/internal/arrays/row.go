package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// segment is the positions [from, to) of a row, which is a line along the first dimension.
type segment struct{ from, to ir.Value }

// row is the innermost loop of a nest. A backward one is never split.
func (f *Function) row(shape *Array, part segment, order order, at storage.Cursor, body func(i ir.Value)) {
	mayBeShort := at.SegmentStart.Exists() || at.Index != nil && part.to.Varies()
	switch block := f.Tuning.RowBlock(shape.Type, order == repeatable && mayBeShort && shape.IsSpeculable()); {
	case order == backward:
		f.along(part.to, order, at, body)
	case block > 0:
		f.inBlocks(part, block, body)
	default:
		f.CountFrom(part.from, part.to, f.loopHint(at), body)
	}
}

// inBlocks runs body for each position of a segment, a vector's worth at a time. The last block overlaps the one
// before it, so no elements are left over to be done one by one. The size of a block is a power of two.
func (f *Function) inBlocks(part segment, block int64, body func(i ir.Value)) {
	length, size := f.Sub(part.to, part.from), i64(block)
	blockAt := func(first ir.Value) {
		f.CountFrom(zero, size, emit.BlockLoop, func(i ir.Value) { body(f.Add(first, i)) })
	}
	f.Either(f.Compare(length, ir.Less, size), func() { f.CountFrom(part.from, part.to, emit.ScalarLoop, body) }, func() {
		f.CountFrom(zero, f.Binary(ir.DivideUnsigned, length, size), emit.ScalarLoop, func(n ir.Value) { blockAt(f.Add(part.from, f.Mul(n, size))) })
		f.When(f.NonZero(f.And(length, i64(block-1))), func() { blockAt(f.Sub(part.to, size)) })
	})
}

// forSegments runs body for each stretch of [0, extent) that has no split point inside it.
//
//	b = cshift(a, 1)
//
// Here the last element of b comes from the start of a. Testing for that in every iteration would keep
// LLVM from using vectors, so the loop is split at n-1, and each segment tests once, before it starts.
func (f *Function) forSegments(points []ir.Value, extent ir.Value, body func(segment)) {
	done := f.NewCell("segment", zero)
	f.While(func() ir.Value { return f.Compare(f.Get(done), ir.Less, extent) }, func() {
		from, to := f.Get(done), extent
		for k, point := range points {
			if !slices.Contains(points[:k], point) {
				to = f.Select(f.Compare(point, ir.Greater, from), f.Min(point, to), to)
			}
		}
		body(segment{from, to})
		f.Set(done, to)
	})
}
