package arrays

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// shifted is what CSHIFT and EOSHIFT share.
type shifted struct {
	source, amounts *Array
	dim, extent     ir.Value
}

// shiftOf prepares a shift of a reusable source. Each amount passes through limit.
func (f *Function) shiftOf(source, amounts *Array, dim ir.Value, limit func(amount, extent ir.Value) ir.Value) shifted {
	s := shifted{source: source, dim: emit.FirstValue(dim, zero)}
	s.extent = f.Nth(s.source.Extents, s.dim)
	s.amounts = f.Elementwise(typed.IndexInteger, []*Array{amounts}, func(x []storage.Scalar) storage.Scalar {
		return storage.Scalar{Type: typed.IndexInteger, Value: limit(f.AsIndex(x[0]), s.extent)}
	})
	if amounts.Extents == nil {
		s.amounts = Uniform(s.amounts.At(storage.Cursor{}))
	} else {
		f.conform(f.without(s.source.Extents, s.dim), amounts.Extents)
		s.amounts = f.Materialize(s.amounts, "it holds the amounts of a shift")
	}
	return s
}

// splits reports whether loops should be split at the split points of the shift.
func (s shifted) splits() bool { return s.dim.Is(0) && s.amounts.Extents == nil }

// across returns the cursor of the line that c lies on.
func (f *Function) across(s shifted, c storage.Cursor) storage.Cursor {
	return c.Moved(f.without(c.Index, s.dim)...)
}

// probe returns a position in the shifted dimension that is on the same side of every split point as c.
func (f *Function) probe(s shifted, c storage.Cursor) ir.Value {
	if s.splits() && c.SegmentStart.Exists() {
		return c.SegmentStart
	}
	return f.Nth(c.Index, s.dim)
}

// shiftedElement returns the element of the source some way on from c.
func (f *Function) shiftedElement(s shifted, c storage.Cursor, distance ir.Value) storage.Scalar {
	from := c.Moved(f.with(f.without(c.Index, s.dim), s.dim, f.Add(f.Nth(c.Index, s.dim), distance))...)
	switch {
	case s.dim.Varies() || !c.SegmentStart.Exists():
	case s.splits():
		from.SegmentStart = f.Add(c.SegmentStart, distance)
	case !s.dim.Is(0):
		from.SegmentStart = c.SegmentStart
	}
	return s.source.At(from)
}

// splitPointsOf returns the split points of a shift: those that the source has, and its own ends, each moved.
func (f *Function) splitPointsOf(s shifted, move func(point, amount ir.Value) ir.Value) (points []ir.Value) {
	if !s.splits() {
		return s.source.SplitPoints
	}
	for _, point := range append([]ir.Value{zero, s.extent}, s.source.SplitPoints...) {
		points = append(points, move(point, s.amounts.At(storage.Cursor{}).Value))
	}
	return points
}

// CircularShift is CSHIFT. The source is reusable, and dim may be no value.
func (f *Function) CircularShift(source, amounts *Array, dim ir.Value) *Array {
	s := f.shiftOf(source, amounts, dim, func(amount, extent ir.Value) ir.Value {
		return f.Modulo(storage.Scalar{Type: typed.IndexInteger, Value: amount}, storage.Scalar{Type: typed.IndexInteger, Value: f.Max(extent, one)})
	})
	a := rearranged(s.source.Extents, func(c storage.Cursor) storage.Scalar {
		amount := s.amounts.At(f.across(s, c)).Value
		wraps := f.Compare(f.probe(s, c), ir.GreaterEqual, f.Sub(s.extent, amount))
		return f.shiftedElement(s, c, f.Select(wraps, f.Sub(amount, s.extent), amount))
	}, s.source)
	a.SplitPoints = f.splitPointsOf(s, func(point, amount ir.Value) ir.Value {
		moved := f.Sub(point, amount)
		return f.Select(f.Compare(moved, ir.Less, zero), f.Add(moved, s.extent), moved)
	})
	return a
}

// EndOffShift is EOSHIFT. It asks boundaryOr for the boundary, and hands it the one to use if there is none.
func (f *Function) EndOffShift(source, amounts *Array, dim ir.Value, boundaryOr func(byDefault func() storage.Scalar) *Array) *Array {
	s := f.shiftOf(source, amounts, dim, func(amount, extent ir.Value) ir.Value { return f.Max(f.Min(amount, extent), f.Negate(extent)) })
	boundary := boundaryOr(func() storage.Scalar {
		if !storage.InMemory(source.Type) {
			return storage.Number(source.Type, 0)
		}
		blank := f.Temporary(source.Type, s.source.Length, nil)
		if source.Type.Class == typed.Character {
			f.FillBytes(blank.Base, ' ', blank.Length)
		}
		return f.FreshValue(blank)
	})
	if !boundary.MayBeAbsent {
		if boundary.Extents != nil {
			f.conform(f.without(s.source.Extents, s.dim), boundary.Extents)
		}
		boundary = f.Reusable(boundary)
	}
	// Off the end, a blend reads the unshifted element. Loops are not split where that would wrap.
	blends := s.source.SplitPoints == nil && !boundary.MayBeAbsent && f.Tuning.BlendsBoundary(s.source.IsSpeculable() && boundary.IsSpeculable())
	a := rearranged(s.source.Extents, func(c storage.Cursor) storage.Scalar {
		amount := s.amounts.At(f.across(s, c)).Value
		inside := f.Compare(f.Add(f.probe(s, c), amount), ir.Below, s.extent)
		if blends {
			return f.Pick(inside, f.shiftedElement(s, c, f.Select(inside, amount, zero)), boundary.At(f.across(s, c)))
		}
		return f.Choose(inside,
			func() storage.Scalar { return f.shiftedElement(s, c, amount) },
			func() storage.Scalar { return boundary.At(f.across(s, c)) })
	}, s.source, boundary)
	a.SplitPoints = f.splitPointsOf(s, f.Sub)
	return a
}
