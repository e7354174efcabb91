package codegen

import (
	"math"
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// step returns the total with one more element, if the mask selects it.
func (f *function) step(m monoid, total scalar, source, mask *array, c cursor) scalar {
	element := func() scalar {
		if m.lift == nil {
			return source.at(c)
		}
		return m.lift(source.at(c))
	}
	selected := f.selected(mask, c)
	if source.isSpeculable() && source.typ.Class != typed.Complex || selected == ir.True {
		return m.combine(total, f.pick(selected, element(), m.identity))
	}
	return f.choose(selected, func() scalar { return m.combine(total, element()) }, func() scalar { return total })
}

// reduceAll reduces a whole array. The mask may be nil.
func (f *function) reduceAll(m monoid, source, mask *array) scalar {
	total := f.registerHome(m.identity.typ, "total")
	f.store(total, m.identity)
	f.sweep(f.joint(source, mask), forward, func(c cursor) { f.store(total, f.step(m, f.load(total), source, mask, c)) })
	return m.result(f.load(total))
}

// alongDimension returns the array of reduce applied to each line of source and mask along a dimension.
func (f *function) alongDimension(t typed.Type, source, mask *array, dim ir.Value, reduce func(line, mask *array) scalar) *array {
	if len(source.extents) == 1 || !dim.Exists() {
		return f.broadcast(reduce(source, mask))
	}
	f.joint(source, mask) // for its check of the shapes
	extent := []ir.Value{f.nth(source.extents, dim)}
	a := rearranged(f.without(source.extents, dim), func(c cursor) scalar {
		line := func(whole *array) *array {
			if whole == nil {
				return nil
			}
			part := &array{typ: whole.typ, length: whole.length, extents: extent, indexed: true}
			part.absorb(whole, nil)
			part.at = func(along cursor) scalar { return whole.at(c.moved(f.with(c.index, dim, along.index[0])...)) }
			return part
		}
		return reduce(line(source), line(mask))
	}, source, mask)
	if a.typ, a.costly = t, true; t.Class != typed.Character {
		a.length = ir.Value{}
	}
	return a
}

// reduceAlong reduces along a dimension, or whole if there is none. Along any but the first it
// keeps a total for each line, so that memory is still read in order.
func (f *function) reduceAlong(m monoid, t typed.Type, source, mask *array, dim ir.Value) *array {
	k, constant := dim.Int()
	if !constant || k == 0 {
		return f.alongDimension(t, source, mask, dim, func(line, mask *array) scalar { return f.reduceAll(m, line, mask) })
	}
	f.note(Temporary{Span: f.spanOf(source), Reason: "it holds the totals of a reduction along a later dimension"})
	inner := f.joint(source, mask)
	extents := inner.extents
	totals := f.arrayOf(f.temporary(m.identity.typ, ir.Value{}, f.without(extents, dim)), nil)
	f.fill(totals, uniform(m.identity))
	inner.extents, inner.indexed = extents[:k], true
	f.sweep(&array{extents: extents[k+1:], indexed: true}, forward, func(outer cursor) {
		// Several lines at a time save loads and stores of the totals.
		addLines := func(first ir.Value, lines int64) {
			f.sweep(inner, anyOrder, func(c cursor) {
				leading := slices.Clip(c.index)
				place := f.element(*totals.stored, c.moved(append(leading, outer.index...)...))
				total := f.load(place)
				for line := range lines {
					c.index = slices.Concat(leading, []ir.Value{f.Add(first, i64(line))}, outer.index)
					total = f.step(m, total, source, mask, c)
				}
				f.store(place, total)
			})
		}
		const together = 4
		done := zero
		if f.Optimize && source.isSpeculable() && !inner.calls {
			groups := f.Div(extents[k], i64(together))
			f.count(groups, func(group ir.Value) { addLines(f.Mul(group, i64(together)), together) })
			done = f.Mul(groups, i64(together))
		}
		f.countFrom(done, extents[k], "", func(line ir.Value) { addLines(line, 1) })
	})
	if m.finish == nil {
		return totals
	}
	return f.elementwise(t, []*array{totals}, func(total []scalar) scalar { return m.finish(total[0]) })
}

// maskOf evaluates a MASK argument, and returns nil for none.
func (f *function) maskOf(e typed.Expr) *array {
	if e == nil {
		return nil
	}
	return f.skippable(f.orElse(e, func() scalar { return logical(ir.True) }))
}

func (f *function) reduction(e *typed.Intrinsic) *array {
	source := f.skippable(f.array(e.Args[0]))
	dim := f.dimensionOf(e, 1, len(source.extents))
	var mask *array
	if source.typ.Class != typed.Logical {
		mask = f.maskOf(e.Args[2])
	}
	if e.Type.Class == typed.Character {
		return f.alongDimension(e.Type, f.reusable(source), mask, dim, func(line, mask *array) scalar {
			return f.extremeOfStrings(e.Name, line, mask)
		})
	}
	return f.reduceAlong(f.monoidOf(e.Name, e.Type), e.Type, source, mask, dim)
}

func (f *function) extremeOfStrings(name string, source, mask *array) scalar {
	best := f.temporary(source.typ, source.length, nil)
	if name == "maxval" {
		f.fillBytes(best.base, 0, best.length)
	} else {
		f.fillBytes(best.base, math.MaxUint8, best.length)
	}
	f.sweep(f.joint(source, mask), forward, func(c cursor) {
		f.when(f.selected(mask, c), func() {
			x := source.at(c)
			f.when(f.compare(x, beats(name), f.load(best)), func() { f.store(best, x) })
		})
	})
	return f.freshValue(best)
}

// norm2 sums squares in double precision. If that overflows or loses too much, it starts again with HYPOT.
func (f *function) norm2(e *typed.Intrinsic) *array {
	source := f.reusable(f.array(e.Args[0]))
	wide := typed.DoublePrecision
	squares := f.monoidOf("sum", wide)
	squares.lift = func(x scalar) scalar { return f.multiply(f.convert(x, wide), f.convert(x, wide)) }
	careful := monoid{identity: number(wide, 0), combine: func(total, x scalar) scalar {
		return scalar{typ: wide, value: f.compute(ir.Double, "hypot", total.value, x.value)}
	}}
	return f.alongDimension(e.Type, source, nil, f.dimensionOf(e, 1, len(source.extents)), func(line, _ *array) scalar {
		sum := f.reduceAll(squares, line, nil).value
		lost := ir.False
		if e.Type.Kind == 8 {
			lost = f.Or(f.Compare(sum, ir.Less, ir.Real(ir.Double, 0x1p-900)), f.Compare(sum, ir.Equal, ir.Real(ir.Double, math.Inf(1))))
		}
		root := f.chooseValue(lost, func() ir.Value { return f.reduceAll(careful, line, nil).value }, f.builtin("sqrt", sum))
		return f.convert(scalar{typ: wide, value: root}, e.Type)
	})
}

// userReduction is REDUCE, which always works in order.
func (f *function) userReduction(e *typed.Intrinsic) *array {
	source, operation := f.skippable(f.array(e.Args[0])), namedBy(e.Args[1])
	dim, mask := f.dimensionOf(e, 2, len(source.extents)), f.maskOf(e.Args[3])
	identity, hasIdentity := f.optionalArray(e.Args[4])
	a := f.alongDimension(e.Type, source, mask, dim, func(line, mask *array) scalar {
		total, started := f.temporary(line.typ, line.length, nil), f.newCell("started", ir.False)
		f.sweep(f.joint(line, mask), forward, func(c cursor) {
			f.when(f.selected(mask, c), func() {
				x := f.elementOf(line, c)
				f.either(f.get(started),
					func() {
						f.store(total, f.scalarResult(f.callOnScalars(operation, []view{total, x}, []ir.Value{ir.True, ir.True})))
					},
					func() { f.store(total, f.load(x)) })
				f.set(started, ir.True)
			})
		})
		f.when(f.Not(f.get(started)), func() {
			if f.require(hasIdentity, "REDUCE has no elements and no IDENTITY"); identity != nil {
				f.store(total, identity.at(cursor{}))
			}
		})
		return f.freshValue(total)
	})
	if a.extents == nil {
		return a
	}
	return f.materialize(a, "it holds the result of REDUCE")
}
