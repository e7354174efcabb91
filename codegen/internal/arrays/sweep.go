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
	repeatable order = iota // any order, and an iteration may run twice, for none reads what any stores
	AnyOrder                // no iteration touches what another stores
	Forward
	backward
)

func (o order) isFree() bool { return o <= AnyOrder }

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
	if shape.Impure && order.isFree() {
		order = Forward
	}
	if f.unrolled(shape, order, body) {
		return
	}
	start := storage.Cursor{Independent: f.Tuning.GivesHints() && order.isFree() && !shape.Calls}
	nested := func() {
		unit := start
		unit.UnitStrides = true
		f.Either(f.hasUnitStrides(shape),
			func() { f.Nest(shape, order, unit, body) },
			func() { f.Nest(shape, order, start, body) })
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

// Nest loops over all the dimensions of a shape, from a cursor that has no position yet.
func (f *Function) Nest(shape *Array, order order, start storage.Cursor, body func(storage.Cursor)) {
	if len(shape.Extents) == 0 {
		body(start)
		return
	}
	splits := shape.SplitPoints != nil && order != backward && f.Tuning.SplitsSweeps()
	var nest func(dims int, at storage.Cursor, part segment)
	nest = func(dims int, at storage.Cursor, part segment) {
		movedTo := func(i ir.Value) storage.Cursor {
			next := at
			next.Index = append([]ir.Value{i}, at.Index...)
			return next
		}
		switch {
		case splits && !at.SegmentStart.Exists() && (dims == 1 || dims == 2 && order.isFree()):
			// If the order is free, one segment is done in every column before the next is worked out.
			f.forSegments(shape.SplitPoints, part.to, func(part segment) {
				at.SegmentStart = part.from
				nest(dims, at, part)
			})
		case dims > 1:
			f.along(shape.Extents[dims-1], order, storage.Cursor{}, func(i ir.Value) { nest(dims-1, movedTo(i), part) })
		default:
			f.row(shape, part, order, at, func(i ir.Value) { body(movedTo(i)) })
		}
	}
	nest(len(shape.Extents), start, segment{zero, shape.Extents[0]})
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

// Fill assigns value to a stored array that it does not read.
func (f *Function) Fill(target, value *Array) { f.fillWhere(target, value, nil, repeatable) }

// fillWhere assigns, in an order, to the positions of a stored array where mask, which may be nil, holds.
func (f *Function) fillWhere(target, value, mask *Array, order order) {
	switch {
	case target.Stored.HasVector():
		order = max(order, Forward)
	case mask != nil:
		order = max(order, AnyOrder)
	}
	shape, store := f.Conforming(target, value, mask), func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() { f.StoreScalar(f.Element(*target.Stored, c), f.elementToStore(value, c)) })
	}
	shape.Type = target.Type
	if !order.isFree() || !f.sweptInTiles(shape, f.ElementSize(*target.Stored), store) {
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
