package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
)

// order is the order in which a sweep must take positions.
type order uint8

const (
	anyOrder order = iota // no iteration touches what another stores
	forward
	backward
)

// sweep runs body for each position of a shape, which stands for every array that body uses.
// Optimized code gets versions of the loops for contiguous operands and for unit strides.
func (f *function) sweep(shape *array, order order, body func(cursor)) {
	if shape.impure && order == anyOrder {
		order = forward
	}
	if f.unrolled(shape, order, body) {
		return
	}
	start := cursor{independent: f.Optimize && order == anyOrder && !shape.calls}
	nested := func() {
		unit := start
		unit.unit = true
		f.either(f.hasUnitStrides(shape),
			func() { f.nest(shape, len(shape.extents), order, unit, body) },
			func() { f.nest(shape, len(shape.extents), order, start, body) })
	}
	f.either(f.collapses(shape), func() {
		f.along(f.product(shape.extents), order, start, func(i ir.Value) {
			at := start
			at.linear = i
			body(at)
		})
	}, nested)
}

// collapses returns whether one loop can take the place of a nest.
func (f *function) collapses(shape *array) ir.Value {
	if shape.indexed || len(shape.extents) < 2 {
		return ir.False
	}
	dense := ir.True
	for _, r := range shape.reads {
		if !r.aligned || r.view.contiguous {
			continue
		}
		if !f.Optimize || r.view.gapped {
			return ir.False
		}
		for k, d := range f.laidOut(*r.view).dims {
			dense = f.And(dense, f.Compare(d.stride, ir.Equal, r.view.dims[k].stride))
		}
	}
	return dense
}

// hasUnitStrides returns whether the strides that are likely to be one element are. It is False if there are none.
func (f *function) hasUnitStrides(shape *array) ir.Value {
	unit := ir.True
	for _, r := range shape.reads {
		for _, d := range r.view.dims {
			if d.likelyUnit && f.Optimize {
				unit = f.And(unit, f.Compare(d.stride, ir.Equal, f.elementSize(*r.view)))
			}
		}
	}
	if unit == ir.True {
		return ir.False
	}
	return unit
}

// nest loops over the first dimensions of a shape; at has the position in the others.
func (f *function) nest(shape *array, dims int, order order, at cursor, body func(cursor)) {
	if dims == 0 {
		body(at)
		return
	}
	inner := func(at cursor, i ir.Value) {
		at.index = append([]ir.Value{i}, at.index...)
		f.nest(shape, dims-1, order, at, body)
	}
	extent := shape.extents[dims-1]
	switch {
	case dims > 1:
		f.along(extent, order, cursor{}, func(i ir.Value) { inner(at, i) })
	case shape.seams == nil || order == backward || !f.Optimize:
		f.along(extent, order, at, func(i ir.Value) { inner(at, i) })
	default:
		f.betweenSeams(shape.seams, extent, func(from, to ir.Value) {
			at.anchor = from
			f.countFrom(from, to, f.loopHint(at), func(i ir.Value) { inner(at, i) })
		})
	}
}

// loopHint returns the metadata of the loop that moves a cursor, which has its position in the outer loops.
func (f *function) loopHint(at cursor) string {
	switch {
	case !at.independent:
		return f.hint(dependentLoop)
	case at.index == nil:
		return independentLoop
	default:
		return independentRow
	}
}

func (f *function) along(extent ir.Value, order order, at cursor, body func(i ir.Value)) {
	f.countFrom(zero, extent, f.loopHint(at), func(i ir.Value) {
		if order == backward {
			i = f.Sub(f.Sub(extent, one), i)
		}
		body(i)
	})
}

// betweenSeams runs body for each stretch of [0, extent) that has no seam inside it.
func (f *function) betweenSeams(seams []ir.Value, extent ir.Value, body func(from, to ir.Value)) {
	done := f.newCell("seam", zero)
	f.while(func() ir.Value { return f.Compare(f.get(done), ir.Less, extent) }, func() {
		from, to := f.get(done), extent
		for k, seam := range seams {
			if !slices.Contains(seams[:k], seam) {
				to = f.Select(f.Compare(seam, ir.Greater, from), f.Min(seam, to), to)
			}
		}
		body(from, to)
		f.set(done, to)
	})
}

// fill assigns value to a stored array that it does not read.
func (f *function) fill(target, value *array) { f.fillWhere(target, value, nil, anyOrder) }

// fillWhere assigns, in an order, to the positions of a stored array where mask, which may be nil, holds.
func (f *function) fillWhere(target, value, mask *array, order order) {
	if target.stored.hasVector() && order == anyOrder {
		order = forward
	}
	f.sweep(f.joint(target, value, mask), order, func(c cursor) {
		f.when(f.selected(mask, c), func() { f.store(f.element(*target.stored, c), value.at(c)) })
	})
}

// selected returns the element of a mask, which may be nil.
func (f *function) selected(mask *array, c cursor) ir.Value {
	if mask == nil {
		return ir.True
	}
	return f.truth(mask.at(c))
}

// forElements runs body for each element of v, in array element order.
func (f *function) forElements(v view, body func(element view)) {
	f.sweep(f.arrayOf(v, nil), forward, func(c cursor) { body(f.element(v, c)) })
}

// linearPosition returns the position of a cursor in array element order.
func (f *function) linearPosition(c cursor, extents []ir.Value) ir.Value {
	if c.linear.Exists() {
		return c.linear
	}
	position := zero
	for k, i := range slices.Backward(c.index) {
		position = f.Add(f.Mul(position, extents[k]), i)
	}
	return position
}
