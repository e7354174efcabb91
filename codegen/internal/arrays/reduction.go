package arrays

import (
	"math"
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// step returns the total with one more element, if the mask selects it.
func (f *Function) step(m reducer, total storage.Scalar, source, mask *Array, c storage.Cursor) storage.Scalar {
	element := func() storage.Scalar {
		if m.lift == nil {
			return source.At(c)
		}
		return m.lift(source.At(c))
	}
	selected := f.Selected(mask, c)
	if source.IsSpeculable() && source.Type.Class != typed.Complex || selected == ir.True {
		return m.combine(total, f.Pick(selected, element(), m.identity))
	}
	return f.Choose(selected, func() storage.Scalar { return m.combine(total, element()) }, func() storage.Scalar { return total })
}

// Reduction is the reduction of a whole array, not yet made. The mask may be nil.
type Reduction struct {
	reducer
	source, mask *Array
}

// ReduceTogether makes reductions of arrays of one shape, in one pass.
func (f *Function) ReduceTogether(all ...Reduction) (results []storage.Scalar) {
	var totals []storage.View
	var operands []*Array
	for i, r := range all {
		totals, operands = append(totals, f.RegisterHome(r.identity.Type, "total")), append(operands, r.source, r.mask)
		f.StoreScalar(totals[i], r.identity)
	}
	f.Sweep(f.Conforming(operands...), Forward, func(c storage.Cursor) {
		for i, r := range all {
			f.StoreScalar(totals[i], f.step(r.reducer, f.LoadScalar(totals[i]), r.source, r.mask, c))
		}
	})
	for i, r := range all {
		results = append(results, r.result(f.LoadScalar(totals[i])))
	}
	return results
}

func (f *Function) reduceAll(m reducer, source, mask *Array) storage.Scalar {
	return f.ReduceTogether(Reduction{m, source, mask})[0]
}

// alongDimension returns the array of reduce applied to each line of source and mask along a dimension.
func (f *Function) alongDimension(t typed.Type, source, mask *Array, dim ir.Value, reduce func(line, mask *Array) storage.Scalar) *Array {
	if len(source.Extents) == 1 || !dim.Exists() {
		return f.Broadcast(reduce(source, mask))
	}
	f.Conforming(source, mask) // for its check of the shapes
	extent := []ir.Value{f.Nth(source.Extents, dim)}
	a := rearranged(f.without(source.Extents, dim), func(c storage.Cursor) storage.Scalar {
		line := func(whole *Array) *Array {
			if whole == nil {
				return nil
			}
			part := &Array{Type: whole.Type, Length: whole.Length, Extents: extent, Indexed: true}
			part.absorb(whole, nil)
			part.At = func(along storage.Cursor) storage.Scalar {
				return whole.At(c.Moved(f.with(c.Index, dim, along.Index[0])...))
			}
			return part
		}
		return reduce(line(source), line(mask))
	}, source, mask)
	a.Type, a.Costly = t, true
	if t.Class != typed.Character {
		a.Length = ir.Value{}
	}
	return a
}

// reduceAlong reduces along a dimension, or whole if there is none.
//
//	sum(a, dim=2)
//
// Summing each row in turn would stride through memory. So along any dimension but the first it keeps a
// total for each line, and adds one column after another.
func (f *Function) reduceAlong(m reducer, t typed.Type, source, mask *Array, dim ir.Value) *Array {
	k, constant := dim.Int()
	if !constant || k == 0 {
		return f.alongDimension(t, source, mask, dim, func(line, mask *Array) storage.Scalar { return f.reduceAll(m, line, mask) })
	}
	f.Note(emit.Temporary{Span: f.spanOf(source), Reason: "it holds the totals of a reduction along a later dimension"})
	inner := f.Conforming(source, mask)
	extents := inner.Extents
	totals := f.ArrayOf(f.Temporary(m.identity.Type, ir.Value{}, f.without(extents, dim)), nil)
	f.Fill(totals, Uniform(m.identity))
	inner.Extents, inner.Indexed = extents[:k], true
	f.Sweep(&Array{Extents: extents[k+1:], Indexed: true}, Forward, func(outer storage.Cursor) {
		// Several lines at a time save loads and stores of the totals.
		addLines := func(first ir.Value, lines int64) {
			f.Sweep(inner, AnyOrder, func(c storage.Cursor) {
				leading := slices.Clip(c.Index)
				place := f.Element(*totals.Stored, c.Moved(append(leading, outer.Index...)...))
				total := f.LoadScalar(place)
				for line := range lines {
					c.Index = slices.Concat(leading, []ir.Value{f.Add(first, i64(line))}, outer.Index)
					total = f.step(m, total, source, mask, c)
				}
				f.StoreScalar(place, total)
			})
		}
		done := zero
		if together := f.Tuning.LinesTogether(source.IsSpeculable() && !inner.Calls); together > 1 {
			groups := f.Div(extents[k], i64(together))
			f.Count(groups, func(group ir.Value) { addLines(f.Mul(group, i64(together)), together) })
			done = f.Mul(groups, i64(together))
		}
		f.CountFrom(done, extents[k], "", func(line ir.Value) { addLines(line, 1) })
	})
	if m.finish == nil {
		return totals
	}
	return f.Elementwise(t, []*Array{totals}, func(total []storage.Scalar) storage.Scalar { return m.finish(total[0]) })
}

// Reduce is SUM, ANY, MAXVAL or the like, by its name. The mask may be nil, and dim may be no value.
func (f *Function) Reduce(name string, t typed.Type, source, mask *Array, dim ir.Value) *Array {
	if t.Class == typed.Character {
		return f.alongDimension(t, f.Reusable(source), mask, dim, func(line, mask *Array) storage.Scalar {
			return f.extremeOfStrings(name, line, mask)
		})
	}
	if !dim.Exists() || len(source.Extents) == 1 {
		return f.Broadcast(f.ReduceTogether(f.ReductionOf(name, t, source, mask))[0])
	}
	return f.reduceAlong(f.reducerOf(name, t), t, source, mask, dim)
}

// ReductionOf is Reduce for a whole array of numbers or logicals.
func (f *Function) ReductionOf(name string, t typed.Type, source, mask *Array) Reduction {
	m, cheap := f.reducerOf(name, t), source.IsSpeculable() && (mask == nil || mask.IsSpeculable()) && !f.Strict
	switch {
	case (name == "maxval" || name == "minval") && f.Tuning.TriesPlainExtreme(t, cheap):
		m = f.plainExtreme(Reduction{m, source, mask}, name == "minval")
	case name == "count" && readsOnlyKind8(source):
		// A total as wide as the operands saves narrowing each vector of comparisons.
		m = f.reducerOf(name, typed.Type{Class: typed.Integer, Kind: 8})
		m.finish = func(total storage.Scalar) storage.Scalar {
			// With a plain truncation here, LLVM would narrow the total after all.
			return f.IntegerAs(t, f.Min(total.Value, i64(math.MaxInt64/2)))
		}
	}
	return Reduction{m, source, mask}
}

func readsOnlyKind8(a *Array) bool {
	return !slices.ContainsFunc(a.Reads, func(r storage.Read) bool { return r.Aligned && r.View.Type.Kind != 8 })
}

// plainExtreme takes each NaN for the worst value, and finds the best without regard to the signs of zeros.
// If it is one of those two, the careful reduction decides.
func (f *Function) plainExtreme(careful Reduction, minimum bool) reducer {
	t := careful.source.Type
	worst := ir.Real(storage.MachineType(t), math.Inf(-1))
	return reducer{
		identity: storage.Scalar{Type: t, Value: worst},
		combine:  func(x, y storage.Scalar) storage.Scalar { return storage.Combine(x, y, f.MaxOfNumbers) },
		lift: func(x storage.Scalar) storage.Scalar {
			x.Value = f.negatedIf(minimum, x.Value)
			x.Value = f.Select(f.Compare(x.Value, ir.Greater, worst), x.Value, worst)
			return x
		},
		finish: func(best storage.Scalar) storage.Scalar {
			inDoubt := f.Or(f.Compare(best.Value, ir.Equal, worst), f.Compare(best.Value, ir.Equal, ir.Zero(worst.Type)))
			best.Value = f.ChooseValue(inDoubt, func() ir.Value { return f.ReduceTogether(careful)[0].Value }, f.negatedIf(minimum, best.Value))
			return best
		},
	}
}

func (f *Function) extremeOfStrings(name string, source, mask *Array) storage.Scalar {
	best := f.Temporary(source.Type, source.Length, nil)
	if name == "maxval" {
		f.FillBytes(best.Base, 0, best.Length)
	} else {
		f.FillBytes(best.Base, math.MaxUint8, best.Length)
	}
	f.Sweep(f.Conforming(source, mask), Forward, func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() {
			x := source.At(c)
			f.When(f.CompareScalars(x, scalars.Beats(name), f.LoadScalar(best)), func() { f.StoreScalar(best, x) })
		})
	})
	return f.FreshValue(best)
}

// Norm2Of sums squares in double precision at least. If that overflows or loses too much, it starts again with HYPOT.
func (f *Function) Norm2Of(source *Array, dim ir.Value) *Array {
	wide, hypot := typed.DoublePrecision, "hypot"
	if source.Type.Kind == 16 {
		wide, hypot = source.Type, "hypotf128"
	}
	machine := storage.MachineType(wide)
	squares := f.reducerOf("sum", wide)
	squares.lift = func(x storage.Scalar) storage.Scalar {
		return f.Multiply(f.ConvertScalar(x, wide), f.ConvertScalar(x, wide))
	}
	careful := reducer{identity: storage.Number(wide, 0), combine: func(total, x storage.Scalar) storage.Scalar {
		return storage.Scalar{Type: wide, Value: f.Compute(machine, hypot, total.Value, x.Value)}
	}}
	return f.alongDimension(source.Type, source, nil, dim, func(line, _ *Array) storage.Scalar {
		sum := f.reduceAll(squares, line, nil).Value
		lost := ir.False
		if source.Type.Kind == wide.Kind {
			lost = f.Or(f.Compare(sum, ir.Less, ir.Real(machine, 0x1p-900)), f.Compare(sum, ir.Equal, ir.Real(machine, math.Inf(1))))
		}
		root := f.ChooseValue(lost, func() ir.Value { return f.reduceAll(careful, line, nil).Value }, f.Builtin("sqrt", sum))
		return f.ConvertScalar(storage.Scalar{Type: wide, Value: root}, source.Type)
	})
}

// UserOperation is the OPERATION and the IDENTITY, which may be nil or absent, of REDUCE.
type UserOperation struct {
	Apply       func(total, x storage.View) storage.Scalar
	Identity    *Array
	HasIdentity ir.Value
}

// ReduceBy is REDUCE, which always works in order.
func (f *Function) ReduceBy(op UserOperation, t typed.Type, source, mask *Array, dim ir.Value) *Array {
	a := f.alongDimension(t, source, mask, dim, func(line, mask *Array) storage.Scalar {
		total, started := f.Temporary(line.Type, line.Length, nil), f.NewCell("started", ir.False)
		f.Sweep(f.Conforming(line, mask), Forward, func(c storage.Cursor) {
			f.When(f.Selected(mask, c), func() {
				x := f.ElementOf(line, c)
				f.Either(f.Get(started),
					func() { f.StoreScalar(total, op.Apply(total, x)) },
					func() { f.StoreScalar(total, f.LoadScalar(x)) })
				f.Set(started, ir.True)
			})
		})
		f.When(f.Not(f.Get(started)), func() {
			f.Require(op.HasIdentity, "REDUCE has no elements and no IDENTITY")
			if op.Identity != nil {
				f.StoreScalar(total, op.Identity.At(storage.Cursor{}))
			}
		})
		return f.FreshValue(total)
	})
	if a.Extents == nil {
		return a
	}
	return f.Materialize(a, "it holds the result of REDUCE")
}
