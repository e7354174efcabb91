package arrays

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// Search is what MAXLOC, MINLOC and FINDLOC share. The mask may be nil, and dim may be no value.
type Search struct {
	Result       typed.Type
	Source, Mask *Array
	Dim, Back    ir.Value
}

// Searchable returns a as the source of a search, which may stop early and keeps the address of its best element.
func (f *Function) Searchable(a *Array) *Array {
	a = f.Skippable(a)
	if storage.InMemory(a.Type) {
		return f.Reusable(a)
	}
	return a
}

// LocateValue is FINDLOC.
func (f *Function) LocateValue(wanted storage.Scalar, s Search) *Array {
	return f.subscriptsFound(s, func(line, mask *Array) ir.Value { return f.findValue(wanted, line, mask, s.Back) })
}

// LocateExtreme is MAXLOC or MINLOC, by its name.
func (f *Function) LocateExtreme(name string, s Search) *Array {
	if !f.Tuning.LocatesInTwoPasses(s.Source.IsSpeculable()) {
		return f.subscriptsFound(s, func(line, mask *Array) ir.Value { return f.findExtreme(scalars.Beats(name), line, mask, s.Back) })
	}
	if k, constant := s.Dim.Int(); constant && k > 0 {
		positions := f.extremePositions(name, s.Source, s.Mask, s.Dim, s.Back)
		return f.Elementwise(s.Result, []*Array{positions}, func(p []storage.Scalar) storage.Scalar { return f.IntegerAs(s.Result, f.Add(p[0].Value, one)) })
	}
	return f.subscriptsFound(s, func(line, mask *Array) ir.Value {
		return f.extremePositions(name, line, mask, ir.Value{}, s.Back).At(storage.Cursor{}).Value
	})
}

// subscriptsFound turns the linear positions that find gives into the result of a search.
func (f *Function) subscriptsFound(s Search, find func(line, mask *Array) ir.Value) *Array {
	if s.Dim.Exists() {
		return f.alongDimension(s.Result, s.Source, s.Mask, s.Dim, func(line, mask *Array) storage.Scalar {
			return f.IntegerAs(s.Result, f.Add(find(line, mask), one))
		})
	}
	position := find(s.Source, s.Mask)
	found := f.Compare(position, ir.GreaterEqual, zero)
	subscripts := make([]ir.Value, len(s.Source.Extents))
	for k, extent := range s.Source.Extents {
		i := position
		extent = f.Max(extent, one)
		if k+1 < len(subscripts) {
			i, position = f.Binary(ir.Remainder, position, extent), f.Div(position, extent)
		}
		subscripts[k] = f.Select(found, f.Add(i, one), zero)
	}
	return f.VectorOf(s.Result, subscripts)
}

var nowhere = i64(-1)

// findValue returns the linear position of the first or last match, or nowhere.
func (f *Function) findValue(wanted storage.Scalar, source, mask *Array, back ir.Value) ir.Value {
	position, done := f.NewCell("position", nowhere), f.NewLabel("found")
	f.Sweep(f.Conforming(source, mask), Forward, func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() {
			f.When(f.CompareScalars(source.At(c), ir.Equal, wanted), func() {
				f.Set(position, f.linearPosition(c, source.Extents))
				f.When(f.Not(back), func() { f.Leave(done) })
			})
		})
	})
	f.Enter(done.Block)
	return f.Get(position)
}

// extremePositions is findExtreme as two reductions that LLVM can vectorise: for the best key, and
// for its first or last position. They are of the whole array, or along a dimension after the first.
func (f *Function) extremePositions(name string, source, mask *Array, dim, back ir.Value) *Array {
	byKey := f.reducerOf(name[:3]+"val", source.Type)
	keys := source
	if source.Type.Class == typed.Real {
		lift := byKey.lift
		keys = f.Elementwise(byKey.identity.Type, []*Array{source}, func(x []storage.Scalar) storage.Scalar {
			return lift(storage.Combine(x[0], storage.Number(source.Type, 0), f.Add)) // so that the two zeros have one key
		})
		byKey.lift, byKey.finish = nil, nil
	}
	best := f.reduceAlong(byKey, keys.Type, keys, mask, dim)

	greatest := f.reducerOf("maxval", typed.IndexInteger)
	none := greatest.identity.Value
	// The greatest position is the last, and the greatest negated one the first. Of NaNs the first counts.
	signed := func(position ir.Value, key storage.Scalar) ir.Value {
		last := back
		if source.Type.Class == typed.Real {
			last = f.And(back, f.Compare(key.Value, ir.NotEqual, f.keyOfNaN(byKey)))
		}
		return f.Select(last, position, f.Negate(position))
	}
	greatest.finish = func(x storage.Scalar) storage.Scalar {
		return storage.Scalar{Type: x.Type, Value: f.Select(f.Compare(x.Value, ir.Equal, none), nowhere, f.Max(x.Value, f.Negate(x.Value)))}
	}
	positions := f.Conforming(keys)
	positions.Type = typed.IndexInteger
	positions.At = func(c storage.Cursor) storage.Scalar {
		position, line := f.linearPosition(c, source.Extents), storage.Cursor{}
		if dim.Exists() {
			position, line = f.Nth(c.Index, dim), c.Moved(f.without(c.Index, dim)...)
		}
		wanted := best.At(line)
		return storage.Scalar{Type: positions.Type, Value: f.Select(f.CompareScalars(keys.At(c), ir.Equal, wanted), signed(position, wanted), none)}
	}
	return f.reduceAlong(greatest, positions.Type, positions, mask, dim)
}

// findExtreme returns the linear position of the first or last best element, or nowhere.
// A NaN is the best only if there is nothing else.
func (f *Function) findExtreme(better ir.Predicate, source, mask *Array, back ir.Value) ir.Value {
	position := f.NewCell("position", nowhere)
	best := storage.Scalar{Type: source.Type, Value: ir.Null, Length: source.Length}
	if !storage.InMemory(source.Type) {
		best = storage.Number(source.Type, 0)
	}
	kept := f.NewCell("best", best.Value)
	f.Sweep(f.Conforming(source, mask), Forward, func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() {
			x := source.At(c)
			wins := f.ChooseValue(f.Compare(f.Get(position), ir.NotEqual, nowhere), func() ir.Value {
				best.Value = f.Get(kept)
				wins := f.Or(f.CompareScalars(x, better, best), f.And(back, f.CompareScalars(x, ir.Equal, best)))
				if x.Type.Class == typed.Real {
					wins = f.Or(wins, f.And(f.IsNaN(best.Value), f.Not(f.IsNaN(x.Value))))
				}
				return wins
			}, ir.True)
			f.When(wins, func() {
				f.Set(kept, x.Value)
				f.Set(position, f.linearPosition(c, source.Extents))
			})
		})
	})
	return f.Get(position)
}
