package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// restrided returns another view of the storage of source.
func (f *function) restrided(source *array, v view) *array {
	a := f.arrayOf(v, nil)
	a.reads = unaligned(source.reads)
	return a
}

func (f *function) transpose(e *typed.Intrinsic) *array {
	source := f.array(e.Args[0])
	if source.stored != nil {
		v := source.stored.rebased()
		v.dims[0], v.dims[1], v.contiguous = v.dims[1], v.dims[0], false
		return f.restrided(source, v)
	}
	source = f.skippable(source)
	return rearranged([]ir.Value{source.extents[1], source.extents[0]},
		func(c cursor) scalar { return source.at(c.moved(c.index[1], c.index[0])) }, source)
}

func (f *function) spread(e *typed.Intrinsic) *array {
	source := f.reusable(f.array(e.Args[0]))
	dim, copies := f.dimensionOf(e, 1, e.Rank()), f.Max(f.integer(e.Args[2]), zero)
	return rearranged(f.with(source.extents, dim, copies), func(c cursor) scalar {
		return source.at(c.moved(f.without(c.index, dim)...))
	}, source)
}

func (f *function) reshape(e *typed.Intrinsic) *array {
	source := f.skippable(f.array(e.Args[0]))
	extents := f.integers(f.array(e.Args[1]), e.Rank())
	for k, extent := range extents {
		f.require(f.Compare(extent, ir.GreaterEqual, zero), "an extent in RESHAPE is negative: %lld", extent)
		if extents[k] = f.Max(extent, zero); e.Shape[k] != typed.Unknown {
			extents[k] = i64(e.Shape[k])
		}
	}
	pad, _ := f.optionalArray(e.Args[2])
	if pad != nil {
		source = f.padded(source, pad, f.product(extents))
	} else if f.CheckBounds {
		have, need := f.product(source.extents), f.product(extents)
		f.require(f.Compare(have, ir.GreaterEqual, need), "the source of RESHAPE has %lld elements, and its shape needs %lld", have, need)
	}
	if e.Args[3] == nil && source.stored == nil && f.hasLinearOrder(source) {
		a := rearranged(extents, func(c cursor) scalar {
			position := f.linearPosition(c, extents)
			if len(source.extents) > 1 {
				return source.at(cursor{linear: position})
			}
			return source.at(cursorAt(position))
		}, source)
		a.indexed = false
		return a
	}
	if source.stored == nil || !source.stored.contiguous {
		source = f.materialize(source, "RESHAPE needs its source in order")
	}
	v := f.arrayAt(source.stored.base, source.typ, source.length, extents)
	if order, present := f.optionalArray(e.Args[3]); order != nil {
		f.permute(&v, f.integers(order, e.Rank()), present)
	}
	return f.restrided(source, v)
}

// hasLinearOrder reports whether the elements of a can be asked for by their linear position.
func (f *function) hasLinearOrder(a *array) bool {
	return len(a.extents) == 1 || !a.indexed && !slices.ContainsFunc(a.reads, func(r read) bool { return r.aligned && !r.view.contiguous })
}

// permute gives v the strides by which dimension order[0] varies fastest, if the order is present.
func (f *function) permute(v *view, order []ir.Value, present ir.Value) {
	stride, seen := f.elementSize(*v), zero
	for i, dim := range order {
		dim = f.Select(present, f.Sub(dim, one), i64(int64(i)))
		for k := range v.dims {
			here := f.Compare(dim, ir.Equal, i64(int64(k)))
			v.dims[k].stride, seen = f.Select(here, stride, v.dims[k].stride), f.Or(seen, f.Select(here, i64(1<<k), zero))
		}
		stride = f.Binary(ir.WrappingMul, stride, f.nth(v.extents(), dim))
	}
	f.require(f.Compare(seen, ir.Equal, i64(1<<len(order)-1)), "the ORDER of RESHAPE is not a permutation")
	v.contiguous = false
}

// padded returns the first elements of source followed by copies of pad, which may be empty.
func (f *function) padded(source, pad *array, size ir.Value) *array {
	f.note(Temporary{Span: f.spanOf(source), Reason: "it holds the padded source of RESHAPE"})
	result, next := f.temporary(source.typ, source.length, []ir.Value{size}), f.newCell("next", zero)
	unfinished := func() ir.Value { return f.Compare(f.get(next), ir.Less, size) }
	take := func(a *array) {
		f.sweep(a, forward, func(c cursor) { f.when(unfinished(), func() { f.appendTo(result, next, a.at(c)) }) })
	}
	pad = f.reusable(pad)
	take(source)
	f.while(unfinished, func() {
		f.require(f.NonZero(f.product(pad.extents)),
			"the source of RESHAPE has %lld elements and no pad, and its shape needs %lld", f.get(next), size)
		take(pad)
	})
	return f.arrayOf(result, nil)
}

func (f *function) appendTo(vector view, next cell, x scalar) {
	i := f.get(next)
	f.store(f.element(vector, cursorAt(i)), x)
	f.set(next, f.Add(i, one))
}

func (f *function) packIntrinsic(e *typed.Intrinsic) *array {
	f.note(Temporary{Span: e.Span, Reason: "it holds the result of PACK"})
	source, mask := f.skippable(f.array(e.Args[0])), f.array(e.Args[1])
	vector, hasVector := f.optionalArray(e.Args[2])
	room := f.product(source.extents)
	if vector != nil {
		vector = f.skippable(vector)
		room = f.Max(room, vector.extents[0])
	}
	result, next := f.temporary(source.typ, source.length, []ir.Value{room}), f.newCell("next", zero)
	f.sweep(f.joint(source, mask), forward, func(c cursor) {
		f.when(f.selected(mask, c), func() { f.appendTo(result, next, source.at(c)) })
	})
	size := f.get(next)
	if vector != nil {
		f.countFrom(size, vector.extents[0], "", func(i ir.Value) { f.store(f.element(result, cursorAt(i)), vector.at(cursorAt(i))) })
		size = f.Select(hasVector, vector.extents[0], size)
	}
	return f.arrayOf(f.arrayAt(result.base, result.typ, result.length, []ir.Value{size}), nil)
}

func (f *function) unpackIntrinsic(e *typed.Intrinsic) *array {
	f.note(Temporary{Span: e.Span, Reason: "it holds the result of UNPACK"})
	vector, mask, field := f.skippable(f.array(e.Args[0])), f.array(e.Args[1]), f.skippable(f.array(e.Args[2]))
	result, next := f.temporary(vector.typ, vector.length, mask.extents), f.newCell("next", zero)
	f.sweep(f.joint(mask, field), forward, func(c cursor) {
		place := f.element(result, c)
		f.either(f.selected(mask, c), func() {
			i := f.get(next)
			if f.CheckBounds {
				f.require(f.Compare(i, ir.Less, vector.extents[0]),
					"the mask of UNPACK needs more than the %lld elements of its vector", vector.extents[0])
			}
			f.store(place, vector.at(cursorAt(i)))
			f.set(next, f.Add(i, one))
		}, func() { f.store(place, field.at(c)) })
	})
	return f.arrayOf(result, nil)
}

func (f *function) transfer(e *typed.Intrinsic) *array {
	var source view
	if e.Args[0].Rank() == 0 {
		source = f.elementOf(uniform(f.scalar(e.Args[0])), cursor{})
	} else {
		source = f.inOneRun(f.array(e.Args[0]), "TRANSFER needs its source in order")
	}
	bytes, length := f.byteSize(source), f.lengthOf(e.Args[1])
	var extents []ir.Value
	if e.Rank() > 0 {
		f.note(Temporary{Span: e.Span, Reason: "it holds the result of TRANSFER"})
		size := f.Max(f.sizeOf(e.Type, length), one)
		count := f.Div(f.Add(bytes, f.Sub(size, one)), size)
		if given, present := f.optionalArray(e.Args[2]); given != nil {
			count = f.Select(present, f.Max(f.index(given.at(cursor{})), zero), count)
		}
		extents = []ir.Value{count}
	}
	result := f.rawTemporary(e.Type, length, extents)
	copied := f.Min(bytes, f.byteSize(result))
	f.copyBytes(result.base, source.base, copied)
	f.fillBytes(f.Offset(result.base, copied), 0, f.Sub(f.byteSize(result), copied))
	return f.arrayOf(result, nil)
}
