package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// location is MAXLOC, MINLOC and FINDLOC.
func (f *function) location(e *typed.Intrinsic) *array {
	source, dimAt := f.skippable(f.array(e.Args[0])), 1
	if inMemory(source.typ) {
		source = f.reusable(source)
	}
	inTwoPasses := f.Optimize && e.Name != "findloc" && source.isSpeculable()
	var search func(line, mask *array, back ir.Value) ir.Value
	if e.Name == "findloc" {
		wanted := f.array(e.Args[1]).at(cursor{})
		search, dimAt = func(line, mask *array, back ir.Value) ir.Value { return f.findValue(wanted, line, mask, back) }, 2
	} else if inTwoPasses {
		search = func(line, mask *array, back ir.Value) ir.Value {
			return f.extremePositions(e.Name, line, mask, ir.Value{}, back).at(cursor{}).value
		}
	} else {
		search = func(line, mask *array, back ir.Value) ir.Value { return f.findExtreme(beats(e.Name), line, mask, back) }
	}
	dim, mask, back := f.dimensionOf(e, dimAt, len(source.extents)), f.maskOf(e.Args[dimAt+1]), f.flagOrElse(e.Args[dimAt+3], false)
	if k, constant := dim.Int(); inTwoPasses && constant && k > 0 {
		positions := f.extremePositions(e.Name, source, mask, dim, back)
		return f.elementwise(e.Type, []*array{positions}, func(p []scalar) scalar { return f.integerAs(e.Type, f.Add(p[0].value, one)) })
	}
	if dim.Exists() {
		return f.alongDimension(e.Type, source, mask, dim, func(line, mask *array) scalar {
			return f.integerAs(e.Type, f.Add(search(line, mask, back), one))
		})
	}
	position := search(source, mask, back)
	found := f.Compare(position, ir.GreaterEqual, zero)
	subscripts := make([]ir.Value, len(source.extents))
	for k, extent := range source.extents {
		i := position
		if extent = f.Max(extent, one); k+1 < len(subscripts) {
			i, position = f.Binary(ir.Remainder, position, extent), f.Div(position, extent)
		}
		subscripts[k] = f.Select(found, f.Add(i, one), zero)
	}
	return f.listed(e.Type, subscripts)
}

var nowhere = i64(-1)

// findValue returns the linear position of the first or last match, or nowhere.
func (f *function) findValue(wanted scalar, source, mask *array, back ir.Value) ir.Value {
	position, done := f.newCell("position", nowhere), f.newTarget("found")
	f.sweep(f.joint(source, mask), forward, func(c cursor) {
		f.when(f.selected(mask, c), func() {
			f.when(f.compare(source.at(c), ir.Equal, wanted), func() {
				f.set(position, f.linearPosition(c, source.extents))
				f.when(f.Not(back), func() { f.leave(done) })
			})
		})
	})
	f.Enter(done.block)
	return f.get(position)
}

// extremePositions is findExtreme as two reductions that LLVM can vectorise: for the best key, and
// for its first or last position. They are of the whole array, or along a dimension after the first.
func (f *function) extremePositions(name string, source, mask *array, dim, back ir.Value) *array {
	byKey := f.monoidOf(name[:3]+"val", source.typ)
	keys := source
	if source.typ.Class == typed.Real {
		lift := byKey.lift
		keys = f.elementwise(byKey.identity.typ, []*array{source}, func(x []scalar) scalar {
			return lift(combine(x[0], number(source.typ, 0), f.Add)) // so that the two zeros have one key
		})
		byKey.lift, byKey.finish = nil, nil
	}
	best := f.reduceAlong(byKey, keys.typ, keys, mask, dim)

	greatest := f.monoidOf("maxval", typed.IndexInteger)
	none := greatest.identity.value
	signed := func(position ir.Value) ir.Value { return f.Select(back, position, f.Negate(position)) }
	greatest.finish = func(x scalar) scalar {
		return scalar{typ: x.typ, value: f.Select(f.Compare(x.value, ir.Equal, none), nowhere, signed(x.value))}
	}
	positions := f.joint(keys)
	positions.typ = typed.IndexInteger
	positions.at = func(c cursor) scalar {
		position, line := f.linearPosition(c, source.extents), cursor{}
		if dim.Exists() {
			position, line = f.nth(c.index, dim), c.moved(f.without(c.index, dim)...)
		}
		return scalar{typ: positions.typ, value: f.Select(f.compare(keys.at(c), ir.Equal, best.at(line)), signed(position), none)}
	}
	return f.reduceAlong(greatest, positions.typ, positions, mask, dim)
}

// findExtreme returns the linear position of the first or last best element, or nowhere.
// A NaN is the best only if there is nothing else.
func (f *function) findExtreme(better ir.Predicate, source, mask *array, back ir.Value) ir.Value {
	position := f.newCell("position", nowhere)
	best := scalar{typ: source.typ, value: ir.Null, length: source.length}
	if !inMemory(source.typ) {
		best = number(source.typ, 0)
	}
	kept := f.newCell("best", best.value)
	f.sweep(f.joint(source, mask), forward, func(c cursor) {
		f.when(f.selected(mask, c), func() {
			x := source.at(c)
			wins := f.chooseValue(f.Compare(f.get(position), ir.NotEqual, nowhere), func() ir.Value {
				best.value = f.get(kept)
				wins := f.Or(f.compare(x, better, best), f.And(back, f.compare(x, ir.Equal, best)))
				if x.typ.Class == typed.Real {
					wins = f.Or(wins, f.And(f.isNaN(best.value), f.Not(f.isNaN(x.value))))
				}
				return wins
			}, ir.True)
			f.when(wins, func() {
				f.set(kept, x.value)
				f.set(position, f.linearPosition(c, source.extents))
			})
		})
	})
	return f.get(position)
}
