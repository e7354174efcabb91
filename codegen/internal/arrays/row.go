package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/internal/tuning"
)

// segment is the positions [from, to) of a row, which is a line along the first dimension.
type segment struct{ from, to ir.Value }

// row is the innermost loop of a nest. A backward one is never split.
func (f *Function) row(shape *Array, part segment, order order, at storage.Cursor, body func(i ir.Value)) {
	mayBeShort := at.SegmentStart.Exists() || at.Index != nil && part.to.Varies()
	switch blocks := f.Tuning.RowBlocks(shape.Type, order == repeatable && mayBeShort && shape.IsSpeculable()); {
	case order == backward:
		f.along(part.to, order, at, body)
	case blocks.Wide > 0:
		f.inBlocks(part, blocks, body)
	default:
		f.CountFrom(part.from, part.to, f.loopHint(at), body)
	}
}

// inBlocks runs body for each position of a segment, a vector's worth at a time. The last block overlaps the one
// before it, so no elements are left over to be done one by one.
func (f *Function) inBlocks(part segment, blocks tuning.Blocks, body func(i ir.Value)) {
	length, wide, narrow := f.Sub(part.to, part.from), i64(blocks.Wide), i64(blocks.Narrow)
	blockAt := func(first, size ir.Value) {
		f.CountFrom(zero, size, emit.BlockLoop, func(i ir.Value) { body(f.Add(first, i)) })
	}
	f.Either(f.Compare(length, ir.Less, narrow), func() { f.CountFrom(part.from, part.to, emit.ScalarLoop, body) }, func() {
		f.CountFrom(zero, f.Binary(ir.DivideUnsigned, length, wide), emit.ScalarLoop, func(n ir.Value) {
			blockAt(f.Add(part.from, f.Mul(n, wide)), wide)
		})
		rest := f.And(length, i64(blocks.Wide-1))
		if blocks.Wide > blocks.Narrow {
			f.When(f.Compare(rest, ir.Greater, narrow), func() { blockAt(f.Sub(part.to, rest), narrow) })
		}
		f.When(f.NonZero(rest), func() { blockAt(f.Sub(part.to, narrow), narrow) })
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
