package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// constantTripCount is typed.TripCount for expressions, and Unknown unless all three are constant.
func constantTripCount(first, last, step typed.Expr) int64 {
	from, hasFirst := typed.IntValue(first)
	to, hasLast := typed.IntValue(last)
	by, hasStep := typed.IntValue(step)
	if hasFirst && hasLast && hasStep && by != 0 {
		if count, fits := typed.TripCount(from, to, by); fits {
			return count
		}
	}
	return typed.Unknown
}

// conform returns the shape of an elementwise operation on two shapes, either of which may be a
// scalar's. what names the two in a message.
func (s *scope) conform(at source.Span, a, b typed.Shape, what string) (typed.Shape, bool) {
	switch {
	case len(a) == 0:
		return b, true
	case len(b) == 0 || slices.Equal(a, b):
		return a, true
	case len(a) != len(b):
		s.diags.Errorf(at, diag.RankMismatch, "%s have different ranks, %d and %d", what, len(a), len(b))
		return nil, false
	}
	if dim := differingDimension(a, b); dim >= 0 {
		s.diags.Errorf(at, diag.ShapeMismatch,
			"%s have different shapes: extents %d and %d in dimension %d", what, a[dim], b[dim], dim+1)
		return nil, false
	}
	shape := slices.Clone(a)
	for i := range shape {
		shape[i] = max(a[i], b[i])
	}
	return shape, true
}

// differingDimension returns the first dimension in which two constant extents differ, or -1.
func differingDimension(a, b typed.Shape) int {
	for i := range a {
		if a[i] != b[i] && a[i] != typed.Unknown && b[i] != typed.Unknown {
			return i
		}
	}
	return -1
}

// fitsShape reports whether value can be assigned to name, which has a shape.
func (s *scope) fitsShape(value typed.Expr, shape typed.Shape, name string) bool {
	own := value.Info().Shape
	if len(own) == 0 {
		return true
	}
	if len(own) != len(shape) {
		s.diags.Errorf(value.Where(), diag.RankMismatch,
			"%s has rank %d here, but the value has rank %d", name, len(shape), len(own))
		return false
	}
	if dim := differingDimension(shape, own); dim >= 0 {
		s.diags.Errorf(value.Where(), diag.ShapeMismatch,
			"%s and the value have different shapes: extents %d and %d in dimension %d",
			name, shape[dim], own[dim], dim+1)
		return false
	}
	return true
}
