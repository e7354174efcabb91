package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// shifted is what CSHIFT and EOSHIFT share.
type shifted struct {
	source, amounts *array
	dim, extent     ir.Value
}

// shiftOf evaluates the arguments of a shift. Each amount passes through limit.
func (f *function) shiftOf(e *typed.Intrinsic, dimAt int, limit func(amount, extent ir.Value) ir.Value) shifted {
	s := shifted{source: f.reusable(f.array(e.Args[0]))}
	amounts := f.array(e.Args[1])
	s.dim = firstValue(f.dimensionOf(e, dimAt, e.Rank()), zero)
	s.extent = f.nth(s.source.extents, s.dim)
	s.amounts = f.elementwise(typed.IndexInteger, []*array{amounts}, func(x []scalar) scalar {
		return scalar{typ: typed.IndexInteger, value: limit(f.index(x[0]), s.extent)}
	})
	if amounts.extents == nil {
		s.amounts = uniform(s.amounts.at(cursor{}))
	} else {
		f.conform(f.without(s.source.extents, s.dim), amounts.extents)
		s.amounts = f.materialize(s.amounts, "it holds the amounts of a shift")
	}
	return s
}

// splits reports whether loops should be split at the seams of the shift.
func (s shifted) splits() bool { return s.dim.Is(0) && s.amounts.extents == nil }

// across returns the cursor of the line that c lies on.
func (f *function) across(s shifted, c cursor) cursor { return c.moved(f.without(c.index, s.dim)...) }

// probe returns a position in the shifted dimension that is on the same side of every seam as c.
func (f *function) probe(s shifted, c cursor) ir.Value {
	if s.splits() && c.anchor.Exists() {
		return c.anchor
	}
	return f.nth(c.index, s.dim)
}

// shiftedElement returns the element of the source some way on from c.
func (f *function) shiftedElement(s shifted, c cursor, distance ir.Value) scalar {
	from := c.moved(f.with(f.without(c.index, s.dim), s.dim, f.Add(f.nth(c.index, s.dim), distance))...)
	switch {
	case s.dim.Varies() || !c.anchor.Exists():
	case s.splits():
		from.anchor = f.Add(c.anchor, distance)
	case !s.dim.Is(0):
		from.anchor = c.anchor
	}
	return s.source.at(from)
}

// seamsOf returns the seams of a shift: those that the source has, and its own ends, each moved.
func (f *function) seamsOf(s shifted, move func(seam, amount ir.Value) ir.Value) (seams []ir.Value) {
	if !s.splits() {
		return s.source.seams
	}
	for _, seam := range append([]ir.Value{zero, s.extent}, s.source.seams...) {
		seams = append(seams, move(seam, s.amounts.at(cursor{}).value))
	}
	return seams
}

func (f *function) cshift(e *typed.Intrinsic) *array {
	s := f.shiftOf(e, 2, func(amount, extent ir.Value) ir.Value {
		return f.modulo(scalar{typ: typed.IndexInteger, value: amount}, scalar{typ: typed.IndexInteger, value: f.Max(extent, one)})
	})
	a := rearranged(s.source.extents, func(c cursor) scalar {
		amount := s.amounts.at(f.across(s, c)).value
		wraps := f.Compare(f.probe(s, c), ir.GreaterEqual, f.Sub(s.extent, amount))
		return f.shiftedElement(s, c, f.Select(wraps, f.Sub(amount, s.extent), amount))
	}, s.source)
	a.seams = f.seamsOf(s, func(seam, amount ir.Value) ir.Value {
		moved := f.Sub(seam, amount)
		return f.Select(f.Compare(moved, ir.Less, zero), f.Add(moved, s.extent), moved)
	})
	return a
}

func (f *function) eoshift(e *typed.Intrinsic) *array {
	s := f.shiftOf(e, 3, func(amount, extent ir.Value) ir.Value { return f.Max(f.Min(amount, extent), f.Negate(extent)) })
	boundary := f.orElse(e.Args[2], func() scalar {
		if !inMemory(e.Type) {
			return number(e.Type, 0)
		}
		blank := f.temporary(e.Type, s.source.length, nil)
		if e.Type.Class == typed.Character {
			f.fillBytes(blank.base, ' ', blank.length)
		}
		return f.freshValue(blank)
	})
	if !boundary.doubtful {
		if boundary.extents != nil {
			f.conform(f.without(s.source.extents, s.dim), boundary.extents)
		}
		boundary = f.reusable(boundary)
	}
	a := rearranged(s.source.extents, func(c cursor) scalar {
		amount := s.amounts.at(f.across(s, c)).value
		return f.choose(f.Compare(f.Add(f.probe(s, c), amount), ir.Below, s.extent),
			func() scalar { return f.shiftedElement(s, c, amount) },
			func() scalar { return boundary.at(f.across(s, c)) })
	}, s.source, boundary)
	a.seams = f.seamsOf(s, f.Sub)
	return a
}
