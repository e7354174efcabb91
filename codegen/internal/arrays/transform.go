package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// restrided returns another view of the storage of source.
func (f *Function) restrided(source *Array, v storage.View) *Array {
	a := f.ArrayOf(v, nil)
	a.Reads = storage.Unaligned(source.Reads)
	return a
}

// TransposeOf is TRANSPOSE.
func (f *Function) TransposeOf(source *Array) (turned *Array) {
	if source.Stored != nil {
		v := source.Stored.Rebased()
		v.Dims[0], v.Dims[1], v.Contiguous = v.Dims[1], v.Dims[0], false
		turned = f.restrided(source, v)
	} else {
		source = f.Skippable(source)
		turned = rearranged([]ir.Value{source.Extents[1], source.Extents[0]},
			func(c storage.Cursor) storage.Scalar { return source.At(c.Moved(c.Index[1], c.Index[0])) }, source)
	}
	turned.Turned = 1
	return turned
}

// SpreadOf is SPREAD of a reusable source.
func (f *Function) SpreadOf(source *Array, dim, copies ir.Value) *Array {
	return rearranged(f.with(source.Extents, dim, f.Max(copies, zero)), func(c storage.Cursor) storage.Scalar {
		return source.At(c.Moved(f.without(c.Index, dim)...))
	}, source)
}

// ReshapeExtents checks the SHAPE of RESHAPE, and returns it with the extents that are known as constants.
func (f *Function) ReshapeExtents(extents []ir.Value, known typed.Shape) []ir.Value {
	for k, extent := range extents {
		f.Require(f.Compare(extent, ir.GreaterEqual, zero), "an extent in RESHAPE is negative: %lld", extent)
		extents[k] = f.Max(extent, zero)
		if known[k] != typed.Unknown {
			extents[k] = i64(known[k])
		}
	}
	return extents
}

// ReshapeSource returns enough elements to fill some extents. The pad may be nil.
func (f *Function) ReshapeSource(source, pad *Array, extents []ir.Value) *Array {
	if pad != nil {
		return f.padded(source, pad, f.Product(extents))
	}
	if f.CheckBounds {
		have, need := f.Product(source.Extents), f.Product(extents)
		f.Require(f.Compare(have, ir.GreaterEqual, need), "the source of RESHAPE has %lld elements, and its shape needs %lld", have, need)
	}
	return source
}

// ReshapeOf returns the elements of source in another shape, without storing them if that can be done.
func (f *Function) ReshapeOf(source *Array, extents []ir.Value) *Array {
	if source.Stored != nil || !f.hasLinearOrder(source) {
		return f.ReshapeStored(source, extents)
	}
	a := rearranged(extents, func(c storage.Cursor) storage.Scalar {
		position := f.linearPosition(c, extents)
		if len(source.Extents) > 1 {
			return source.At(storage.Cursor{Linear: position})
		}
		return source.At(storage.CursorAt(position))
	}, source)
	a.Indexed = false
	return a
}

// ReshapeStored is reshapeOf with a result that is in contiguous memory.
func (f *Function) ReshapeStored(source *Array, extents []ir.Value) *Array {
	if source.Stored == nil || !source.Stored.Contiguous || source.Stored.Volatile {
		source = f.Materialize(source, "RESHAPE needs its source in order")
	}
	return f.restrided(source, f.ArrayAt(source.Stored.Base, source.Type, source.Length, extents))
}

// hasLinearOrder reports whether the elements of a can be asked for by their linear position.
func (f *Function) hasLinearOrder(a *Array) bool {
	return len(a.Extents) == 1 || !a.Indexed && !slices.ContainsFunc(a.Reads, func(r storage.Read) bool { return r.Aligned && !r.View.Contiguous })
}

// Permuted gives a contiguous array the strides by which dimension order[0] varies fastest, if the order is present.
func (f *Function) Permuted(source *Array, order []ir.Value, present ir.Value) *Array {
	v := source.Stored.Rebased()
	stride, seen := f.ElementSize(v), zero
	for i, dim := range order {
		dim = f.Select(present, f.Sub(dim, one), i64(int64(i)))
		for k := range v.Dims {
			here := f.Compare(dim, ir.Equal, i64(int64(k)))
			v.Dims[k].Stride, seen = f.Select(here, stride, v.Dims[k].Stride), f.Or(seen, f.Select(here, i64(1<<k), zero))
		}
		stride = f.Binary(ir.WrappingMul, stride, f.Nth(v.Extents(), dim))
	}
	f.Require(f.Compare(seen, ir.Equal, i64(1<<len(order)-1)), "the ORDER of RESHAPE is not a permutation")
	v.Contiguous = false
	permuted := f.restrided(source, v)
	if fastest, isConstant := order[0].Int(); isConstant && 1 <= fastest && fastest <= int64(len(order)) {
		permuted.Turned = int(fastest) - 1
	}
	return permuted
}

// padded returns the first elements of source followed by copies of pad, which may be empty.
func (f *Function) padded(source, pad *Array, size ir.Value) *Array {
	f.Note(emit.Temporary{Span: f.spanOf(source), Reason: "it holds the padded source of RESHAPE"})
	result, next := f.Temporary(source.Type, source.Length, []ir.Value{size}), f.NewCell("next", zero)
	unfinished := func() ir.Value { return f.Compare(f.Get(next), ir.Less, size) }
	take := func(a *Array) {
		f.Sweep(a, Forward, func(c storage.Cursor) { f.When(unfinished(), func() { f.appendTo(result, next, a.At(c)) }) })
	}
	pad = f.Reusable(pad)
	take(source)
	f.While(unfinished, func() {
		f.Require(f.NonZero(f.Product(pad.Extents)),
			"the source of RESHAPE has %lld elements and no pad, and its shape needs %lld", f.Get(next), size)
		take(pad)
	})
	return f.ArrayOf(result, nil)
}

func (f *Function) appendTo(vector storage.View, next emit.Cell, x storage.Scalar) {
	i := f.Get(next)
	f.StoreScalar(f.Element(vector, storage.CursorAt(i)), x)
	f.Set(next, f.Add(i, one))
}

// PackOf is PACK. The source is skippable, and the vector may be nil or absent.
func (f *Function) PackOf(source, mask, vector *Array, hasVector ir.Value) *Array {
	room := f.Product(source.Extents)
	if vector != nil {
		vector = f.Skippable(vector)
		room = f.Max(room, vector.Extents[0])
	}
	result, next := f.Temporary(source.Type, source.Length, []ir.Value{room}), f.NewCell("next", zero)
	f.Sweep(f.Conforming(source, mask), Forward, func(c storage.Cursor) {
		if selected := f.Selected(mask, c); f.Tuning.PacksWithoutBranches(source.IsSpeculable()) {
			i := f.Get(next)
			f.StoreScalar(f.Element(result, storage.CursorAt(i)), source.At(c))
			f.Set(next, f.Add(i, f.Unsigned(selected, ir.I64)))
		} else {
			f.When(selected, func() { f.appendTo(result, next, source.At(c)) })
		}
	})
	size := f.Get(next)
	if vector != nil {
		f.CountFrom(size, vector.Extents[0], "", func(i ir.Value) {
			f.StoreScalar(f.Element(result, storage.CursorAt(i)), vector.At(storage.CursorAt(i)))
		})
		size = f.Select(hasVector, vector.Extents[0], size)
	}
	return f.ArrayOf(f.ArrayAt(result.Base, result.Type, result.Length, []ir.Value{size}), nil)
}

// UnpackOf is UNPACK. The vector and the field are skippable.
func (f *Function) UnpackOf(vector, mask, field *Array) *Array {
	result, next := f.Temporary(vector.Type, vector.Length, mask.Extents), f.NewCell("next", zero)
	f.Sweep(f.Conforming(mask, field), Forward, func(c storage.Cursor) {
		place := f.Element(result, c)
		f.Either(f.Selected(mask, c), func() {
			i := f.Get(next)
			if f.CheckBounds {
				f.Require(f.Compare(i, ir.Less, vector.Extents[0]),
					"the mask of UNPACK needs more than the %lld elements of its vector", vector.Extents[0])
			}
			f.StoreScalar(place, vector.At(storage.CursorAt(i)))
			f.Set(next, f.Add(i, one))
		}, func() { f.StoreScalar(place, field.At(c)) })
	})
	return f.ArrayOf(result, nil)
}
