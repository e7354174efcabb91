package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// order is the order in which a sweep must take positions.
type order uint8

const (
	AnyOrder order = iota // no iteration touches what another stores
	Forward
	backward
)

// Sweep runs body for each position of a shape, which stands for every array that body uses.
//
// Optimized code gets up to three versions of the loops, and picks one at run time:
//
//	real :: a(:, :)
//	a = 2 * a
//
// If a turns out contiguous, one loop covers all its elements. Otherwise there is a loop for each
// dimension; where the operands are pointers, that nest has a version for a first stride of one element.
func (f *Function) Sweep(shape *Array, order order, body func(storage.Cursor)) {
	if shape.Impure && order == AnyOrder {
		order = Forward
	}
	if f.unrolled(shape, order, body) {
		return
	}
	start := storage.Cursor{Independent: f.Tuning.GivesHints() && order == AnyOrder && !shape.Calls}
	nested := func() {
		unit := start
		unit.UnitStrides = true
		f.Either(f.hasUnitStrides(shape),
			func() { f.Nest(shape, len(shape.Extents), order, unit, body) },
			func() { f.Nest(shape, len(shape.Extents), order, start, body) })
	}
	f.Either(f.collapses(shape), func() {
		f.along(f.Product(shape.Extents), order, start, func(i ir.Value) {
			at := start
			at.Linear = i
			body(at)
		})
	}, nested)
}

// collapses returns whether one loop can take the place of a nest.
func (f *Function) collapses(shape *Array) ir.Value {
	if shape.Indexed || len(shape.Extents) < 2 {
		return ir.False
	}
	dense := ir.True
	for _, r := range shape.Reads {
		if !r.Aligned || r.View.Contiguous {
			continue
		}
		if !f.Tuning.VersionsSweeps() || r.View.LikelyHasGaps {
			return ir.False
		}
		for k, d := range f.LaidOut(*r.View).Dims {
			dense = f.And(dense, f.Compare(d.Stride, ir.Equal, r.View.Dims[k].Stride))
		}
	}
	return dense
}

// hasUnitStrides returns whether the strides that are likely to be one element are. It is False if there are none.
func (f *Function) hasUnitStrides(shape *Array) ir.Value {
	unit := ir.True
	for _, r := range shape.Reads {
		for _, d := range r.View.Dims {
			if d.LikelyUnit && f.Tuning.VersionsSweeps() {
				unit = f.And(unit, f.Compare(d.Stride, ir.Equal, f.ElementSize(*r.View)))
			}
		}
	}
	if unit == ir.True {
		return ir.False
	}
	return unit
}

// Nest loops over the first dimensions of a shape; at has the position in the others.
func (f *Function) Nest(shape *Array, dims int, order order, at storage.Cursor, body func(storage.Cursor)) {
	if dims == 0 {
		body(at)
		return
	}
	inner := func(at storage.Cursor, i ir.Value) {
		at.Index = append([]ir.Value{i}, at.Index...)
		f.Nest(shape, dims-1, order, at, body)
	}
	extent := shape.Extents[dims-1]
	switch {
	case dims > 1:
		f.along(extent, order, storage.Cursor{}, func(i ir.Value) { inner(at, i) })
	case shape.SplitPoints == nil || order == backward || !f.Tuning.SplitsSweeps():
		f.along(extent, order, at, func(i ir.Value) { inner(at, i) })
	default:
		f.forSegments(shape.SplitPoints, extent, func(from, to ir.Value) {
			at.SegmentStart = from
			f.CountFrom(from, to, f.loopHint(at), func(i ir.Value) { inner(at, i) })
		})
	}
}

// loopHint returns the metadata of the loop that moves a cursor, which has its position in the outer loops.
func (f *Function) loopHint(at storage.Cursor) string {
	switch {
	case !at.Independent:
		return f.Hint(emit.DependentLoop)
	case at.Index == nil:
		return emit.IndependentSweep
	default:
		return emit.IndependentRow
	}
}

func (f *Function) along(extent ir.Value, order order, at storage.Cursor, body func(i ir.Value)) {
	f.CountFrom(zero, extent, f.loopHint(at), func(i ir.Value) {
		if order == backward {
			i = f.Sub(f.Sub(extent, one), i)
		}
		body(i)
	})
}

// forSegments runs body for each stretch of [0, extent) that has no split point inside it.
//
//	b = cshift(a, 1)
//
// Here the last element of b comes from the start of a. Testing for that in every iteration would keep
// LLVM from using vectors, so the loop is split at n-1, and each segment tests once, before it starts.
func (f *Function) forSegments(points []ir.Value, extent ir.Value, body func(from, to ir.Value)) {
	done := f.NewCell("segment", zero)
	f.While(func() ir.Value { return f.Compare(f.Get(done), ir.Less, extent) }, func() {
		from, to := f.Get(done), extent
		for k, point := range points {
			if !slices.Contains(points[:k], point) {
				to = f.Select(f.Compare(point, ir.Greater, from), f.Min(point, to), to)
			}
		}
		body(from, to)
		f.Set(done, to)
	})
}

// Fill assigns value to a stored array that it does not read.
func (f *Function) Fill(target, value *Array) { f.fillWhere(target, value, nil, AnyOrder) }

// fillWhere assigns, in an order, to the positions of a stored array where mask, which may be nil, holds.
func (f *Function) fillWhere(target, value, mask *Array, order order) {
	if target.Stored.HasVector() && order == AnyOrder {
		order = Forward
	}
	shape, store := f.Conforming(target, value, mask), func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() { f.StoreScalar(f.Element(*target.Stored, c), f.elementToStore(value, c)) })
	}
	if order != AnyOrder || !f.sweptInTiles(shape, f.ElementSize(*target.Stored), store) {
		f.Sweep(shape, order, store)
	}
}

// elementToStore is value.At, which LLVM is kept from seeing as a plain copy within a row.
func (f *Function) elementToStore(value *Array, c storage.Cursor) storage.Scalar {
	x, isRowOfCopy := value.At(c), len(c.Index) > 1 && value.Stored != nil && value.Extents != nil
	if isRowOfCopy && !storage.InMemory(x.Type) && f.Tuning.CopiesRowsInline(!value.Extents[0].Varies()) {
		x.Value = f.Freeze(x.Value)
	}
	return x
}

// Selected returns the element of a mask, which may be nil.
func (f *Function) Selected(mask *Array, c storage.Cursor) ir.Value {
	if mask == nil {
		return ir.True
	}
	return f.Truth(mask.At(c))
}

// linearPosition returns the position of a cursor in array element order.
func (f *Function) linearPosition(c storage.Cursor, extents []ir.Value) ir.Value {
	if c.Linear.Exists() {
		return c.Linear
	}
	position := zero
	for k, i := range slices.Backward(c.Index) {
		position = f.Add(f.Mul(position, extents[k]), i)
	}
	return position
}

// unrolled runs body for each position of a vector that reads or writes an index vector, and
// reports whether it was one.
func (f *Function) unrolled(shape *Array, order order, body func(storage.Cursor)) bool {
	if len(shape.Extents) != 1 || !shape.Extents[0].Varies() || order == backward || !shape.IsSpeculable() {
		return false
	}
	for _, r := range shape.Reads {
		if r.Aligned && r.View.Dims[0].AtMost > 0 {
			for i := range r.View.Dims[0].AtMost {
				f.When(f.Compare(i64(i), ir.Less, shape.Extents[0]), func() { body(storage.CursorAt(i64(i))) })
			}
			return true
		}
	}
	return false
}
