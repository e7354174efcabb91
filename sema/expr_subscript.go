package sema

import (
	"fmt"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// subscripts checks the list after an array, and returns the shape that it selects. If it cannot, it
// returns only what the reference is instead.
func (s *scope) subscripts(array *typed.Symbol, list *syntax.Apply) (_ *typed.Subscripts, _ typed.Shape, failure typed.Expr) {
	if array.Is(typed.AssumedRank) || array.Array == nil {
		return nil, nil, s.refuseSubscripts(array, list)
	}
	var buffer [4]listItem
	items := s.subscriptItems(list, buffer[:0])
	if hasGuess(items) {
		return nil, nil, s.unknownSection(knownOf(array), list, items)
	}
	if items != nil {
		if result, shape := s.selectFrom(array, list, items); result != nil {
			return result, shape, nil
		}
	}
	return nil, nil, partly(list.Span, typed.Partial{Because: mistakeInForm, Type: array.Type})
}

func (s *scope) refuseSubscripts(array *typed.Symbol, list *syntax.Apply) typed.Expr {
	if array.Array == nil {
		s.diags.Errorf(list.Span, diag.RankMismatch, "'%s' is a scalar, so it has no subscripts", array.Name)
		return s.quiet().unknownReference(knownOf(array), list)
	}
	defer s.aboutForm(hasMultiple(list.Args))()
	s.diags.Errorf(list.Span, diag.ShapeUnknown, "'%s' has assumed rank, so it cannot be subscripted (C840)", array.Name).
		Suggest("use it within SELECT RANK")
	return bad(list.Span)
}

func hasMultiple(args []*syntax.Arg) bool {
	return slices.ContainsFunc(args, func(arg *syntax.Arg) bool { return arg.Multiple })
}

// subscriptItems checks each subscript by itself, and appends it to items. It returns nil after an error.
func (s *scope) subscriptItems(list *syntax.Apply, items []listItem) []listItem {
	valid := true
	for _, arg := range list.Args {
		item, ok := s.subscriptItem(arg)
		items, valid = append(items, item), valid && ok
	}
	if !valid {
		return nil
	}
	return items
}

// selectFrom checks the items against the array. The first result is nil after an error.
func (s *scope) selectFrom(array *typed.Symbol, list *syntax.Apply, items []listItem) (*typed.Subscripts, typed.Shape) {
	result := s.spreadSubscripts(array, list, items)
	if result == nil {
		return nil, nil
	}
	var shape typed.Shape
	for dim, subscript := range result.List {
		extent, ok := s.checkSubscript(array, dim, subscript, list)
		if !ok {
			return nil, nil
		}
		if subscript.Index == nil || subscript.Index.Rank() == 1 {
			shape = append(shape, extent)
		}
	}
	return result, shape
}

func (s *scope) subscriptItem(arg *syntax.Arg) (listItem, bool) {
	const what = "a subscript"
	item := listItem{Arg: arg}
	switch {
	case arg.Keyword != nil:
		s.diags.Errorf(arg.Span, diag.InvalidSubscript, "a subscript cannot have a keyword")
		return item, false
	case arg.Multiple:
		return s.multipleSubscript(arg)
	case arg.IsRange():
		return s.scalarTriplet(arg)
	}
	item.upper = s.subscriptOperand(&item, arg.Value, upperPlace, what)
	if rank := item.upper.Rank(); rank > 1 && item.isGuess {
		return item, false
	} else if rank > 1 {
		s.diags.Errorf(arg.Span, diag.RankMismatch,
			"%s must be a scalar or an array of rank 1, not of rank %d", what, rank)
		return item, false
	}
	return item, !isBad(item.upper)
}

func (s *scope) multipleSubscript(arg *syntax.Arg) (listItem, bool) {
	item, ok := s.listItem(arg, "an operand of @", true)
	if !ok {
		return item, false
	}
	if item.isGuess {
		s = s.quiet()
	}
	defer s.aboutForm(true)()
	if !s.settle(&item) {
		return item, false
	}
	if !item.hasVector() && !s.leavesOutBound(arg) {
		s.diags.Errorf(arg.Span, diag.NotAVector, "@ needs an integer array of rank 1, and has only scalars (R920, R923)")
		return item, false
	}
	return item, true
}

// subscriptOperand checks an integer of a subscript without @. It gives nil for nil.
func (s *scope) subscriptOperand(item *listItem, e syntax.Expr, place int, what string) typed.Expr {
	if e == nil {
		return nil
	}
	value := s.value(e)
	if isBad(value) {
		return s.quiet().ofClass(item.standIn(value, place), typed.Integer, what)
	}
	return s.ofClass(value, typed.Integer, what)
}

// scalarTriplet checks a triplet without @. However many vectors it has, they are one mistake.
func (s *scope) scalarTriplet(arg *syntax.Arg) (listItem, bool) {
	const bound = "a bound of a section"
	item := listItem{Arg: arg}
	item.lower = s.subscriptOperand(&item, arg.Lower, lowerPlace, bound)
	item.upper = s.subscriptOperand(&item, arg.Upper, upperPlace, bound)
	item.stride = s.subscriptOperand(&item, arg.Stride, stridePlace, "a stride")
	for _, e := range item.operands() {
		if isBad(e) || item.isGuess && e != nil && e.Rank() > 0 {
			return item, false
		}
		if e != nil && e.Rank() > 0 {
			d := s.diags.Errorf(e.Where(), diag.RankMismatch,
				"a bound or stride of a section must be a scalar, not an array of rank %d", e.Rank())
			if isVector(e) {
				d.Suggest("for vectors to give one triplet to each dimension, write @ before the triplet")
			}
			return item, false
		}
	}
	return item, true
}

// leavesOutBound reports whether a triplet takes a bound from the array, as @2: does. The array's
// bounds then serve as its vector, which the standard does not allow.
func (s *scope) leavesOutBound(arg *syntax.Arg) bool {
	return s.options.Std != StdF2023 && arg.IsRange() && (arg.Lower == nil || arg.Upper == nil)
}

// spreadSubscripts gives one subscript for each dimension. It returns nil after an error.
func (s *scope) spreadSubscripts(array *typed.Symbol, list *syntax.Apply, items []listItem) *typed.Subscripts {
	if s.record != nil {
		defer s.aboutForm(hasMultiple(list.Args))()
	}
	deduced, ok := s.checkCoverage(array, list, items)
	if !ok {
		return nil
	}
	result := &typed.Subscripts{List: make([]typed.Subscript, 0, array.Rank())}
	for i := range items {
		item := &items[i]
		if !item.Multiple {
			result.List = append(result.List, item.subscript(item.triplet))
			continue
		}
		size, _ := s.vectorSize(item, "C928")
		if size == typed.Unknown {
			size = deduced
		}
		s.record.noteForm(item.Arg, item.form(int(size)))
		triplets, operands := s.spread(item, int(size))
		result.Operands = append(result.Operands, operands...)
		for _, t := range triplets {
			result.List = append(result.List, item.subscript(t))
		}
	}
	return result
}

func (item *listItem) subscript(t triplet) typed.Subscript {
	if item.IsRange() {
		return typed.Subscript{Lower: t.lower, Upper: t.upper, Stride: t.stride}
	}
	return typed.Subscript{Index: t.upper}
}

// coverage returns how many dimensions some items cover, besides the one item whose size may be unknown.
func (s *scope) coverage(items []listItem) (covered int64, hasUnknown, ok bool) {
	for i := range items {
		item, size := &items[i], int64(1)
		if item.Multiple {
			size, ok = s.vectorSize(item, "C928")
			if !ok {
				return 0, false, false
			}
		}
		switch {
		case size != typed.Unknown:
			covered += min(size, maxObjectBytes>>20) // so that the sum cannot overflow
		case !hasUnknown:
			hasUnknown = true
		case hasGuess(items):
			s.lacks(item.Span, "the size of one of these vectors", causeIn(items))
			return 0, false, false
		default:
			s.diags.Unsupported(item.Span, "more than one multiple subscript of non-constant size in a reference").
				Suggest("take a section of constant size, such as v(1:2)")
			return 0, false, false
		}
	}
	return covered, hasUnknown, true
}

// coveredRank returns the rank that an unknown array must have for these subscripts.
func (s *scope) coveredRank(items []listItem, list *syntax.Apply, because *typed.Cause) (int, bool) {
	defer s.aboutForm(hasMultiple(list.Args))()
	covered, hasUnknown, ok := s.coverage(items)
	if hasUnknown {
		s.lacks(list.X.Where(), "the rank of this array", because)
	}
	return int(min(covered, typed.MaxRank)), ok && !hasUnknown
}

// checkCoverage reports whether the items cover the rank, and returns the dimensions left over for
// a multiple subscript whose size is not constant.
func (s *scope) checkCoverage(array *typed.Symbol, list *syntax.Apply, items []listItem) (int64, bool) {
	covered, hasUnknown, ok := s.coverage(items)
	if !ok {
		return 0, false
	}
	left := int64(array.Rank()) - covered
	switch {
	case left == 0 || left > 0 && hasUnknown:
		return left, true
	case hasMultiple(list.Args):
		s.diags.Errorf(list.Span, diag.VectorSizeNotRank, "'%s' has rank %d, but these subscripts cover %s (C913)",
			array.Name, array.Rank(), plural(covered, "dimension"))
	default:
		d := s.diags.Errorf(list.Span, diag.RankMismatch,
			"'%s' has rank %d, but is given %s", array.Name, array.Rank(), plural(covered, "subscript"))
		if left > 0 && hasVector(items) {
			d.Suggest("for a vector to give one subscript to each dimension, write @ before it")
		}
	}
	return 0, false
}

func plural[N int | int64](n N, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// checkSubscript checks what is constant of one subscript, and returns the extent that it selects.
func (s *scope) checkSubscript(array *typed.Symbol, dim int, subscript typed.Subscript, list *syntax.Apply) (int64, bool) {
	switch index := subscript.Index.(type) {
	case nil:
		return s.checkTriplet(array, dim, subscript, list)
	case *typed.Const:
		count, _ := index.Shape.Size()
		for _, element := range index.Elements[:min(count, int64(len(index.Elements)))] {
			if n, ok := element.(typed.Int); ok && !s.checkInBounds(array, dim, int64(n), index) {
				return 0, false
			}
		}
	}
	if isVector(subscript.Index) {
		return subscript.Index.Info().Shape[0], true
	}
	return 1, true
}

func (s *scope) checkTriplet(array *typed.Symbol, dim int, t typed.Subscript, list *syntax.Apply) (int64, bool) {
	if t.Upper == nil && array.Is(typed.AssumedSize) && dim == array.Rank()-1 {
		s.diags.Errorf(list.Span, diag.ShapeUnknown,
			"'%s' has assumed size, so a section needs an upper bound in its last dimension", array.Name)
		return 0, false
	}
	stride, hasStride := boundOr(t.Stride, 1, true)
	if hasStride && stride == 0 {
		s.diags.Errorf(t.Stride.Where(), diag.ZeroStep, "a stride cannot be zero")
		return 0, false
	}
	if t.Lower == nil && t.Upper == nil && stride == 1 {
		return array.Shape()[dim], true
	}
	declared := array.Array.Dims[dim]
	lower, hasLower := typed.IntValue(declared.Lower)
	upper, hasUpper := typed.IntValue(declared.Upper)
	if hasLower && hasUpper && upper < lower {
		lower, upper = 1, 0 // as LBOUND and UBOUND have it
	}
	first, hasFirst := boundOr(t.Lower, lower, hasLower && hasUpper || hasLower && lower == 1)
	last, hasLast := boundOr(t.Upper, upper, hasLower && hasUpper)
	if !hasFirst || !hasLast || !hasStride {
		return typed.Unknown, true
	}
	count, fits := typed.TripCount(first, last, stride)
	if !fits {
		s.diags.Errorf(list.Span, diag.ObjectTooLarge, "this section is too large: an extent overflows")
		return 0, false
	}
	last = first + (count-1)*stride
	return count, count == 0 || s.checkInBounds(array, dim, first, list) && s.checkInBounds(array, dim, last, list)
}

func (s *scope) checkInBounds(array *typed.Symbol, dim int, index int64, at syntax.Node) bool {
	declared := array.Array.Dims[dim]
	lower, hasLower := typed.IntValue(declared.Lower)
	upper, hasUpper := typed.IntValue(declared.Upper)
	// Old programs declare a dummy a(1) to mean a(*).
	isOldAssumedSize := array.Has(typed.Dummy) && dim == array.Rank()-1 && upper == 1
	const message = "subscript %d is out of bounds: dimension %d of '%s' %s at %d"
	switch {
	case hasLower && index < lower:
		return s.outOfBounds(at.Where(), message, index, dim+1, array.Name, "starts", lower)
	case hasUpper && index > upper && !isOldAssumedSize:
		return s.outOfBounds(at.Where(), message, index, dim+1, array.Name, "ends", upper)
	}
	return true
}

// outOfBounds reports a constant subscript or substring, and whether it may stay: code for several
// sizes guards such references with a constant condition.
func (s *scope) outOfBounds(at source.Span, format string, args ...any) bool {
	for outer := s; outer.part == nil || outer.part.state == finished && outer != outer.top; outer = outer.parent {
		if outer.construct != nil && outer.construct.neverRuns {
			return true
		}
	}
	s.diags.Errorf(at, diag.OutOfBounds, format, args...)
	return false
}
