package sema

import (
	"cmp"
	"math/bits"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// This file lowers the vector forms: V, V:V, s:V and their kin in a declaration, in ALLOCATE, left
// of => and after @. Each is a listItem, which spread turns into one scalar triplet for each dimension.

// triplet is lower:upper:stride, with nil for what is left out.
type triplet struct{ lower, upper, stride typed.Expr }

// listItem is one item of a list of bounds or a multiple subscript. Its operands are integer scalars
// or vectors. An item without a colon has only upper; a * leaves that nil.
type listItem struct {
	*syntax.Arg
	triplet

	isGuess   bool  // an operand is a stand-in for something unknown
	unsettled uint8 // a bit for each operand of unknown rank, which stands in as a scalar
	because   *typed.Cause
}

func hasGuess(items []listItem) bool {
	return slices.ContainsFunc(items, func(item listItem) bool { return item.isGuess })
}

func causeIn(items []listItem) (because *typed.Cause) {
	for i := range items {
		because = cmp.Or(because, items[i].because)
	}
	return because
}

// The places of the operands.
const (
	lowerPlace = iota
	upperPlace
	stridePlace
)

// standIn returns what is to take the place of an unknown operand, with as much known of it.
func (item *listItem) standIn(unknown typed.Expr, place int) typed.Expr {
	p := known(unknown)
	item.isGuess, item.because = true, cmp.Or(item.because, p.Because)
	if p.Value != nil {
		value := *p.Value
		value.Span = unknown.Where()
		return &value
	}
	if !p.HasRank {
		item.unsettled |= 1 << place
	}
	t := p.Type
	if t.Class == typed.Invalid || t.Kind == 0 {
		t.Class, t.Kind = cmp.Or(t.Class, typed.Integer), 8
	}
	return wholeVariable(unknown.Where(), standInSymbol(t, asValue(p)))
}

// settle decides which operands of a form are vectors, and reports whether it could. One of unknown rank
// is a vector if nothing else can be.
func (s *scope) settle(item *listItem) bool {
	if item.unsettled == 0 {
		return true
	}
	operand := [...]*typed.Expr{&item.lower, &item.upper, &item.stride}[bits.TrailingZeros8(item.unsettled)]
	if bits.OnesCount8(item.unsettled) > 1 || item.hasVector() || item.Multiple && s.leavesOutBound(item.Arg) {
		s.lacks((*operand).Where(), "whether this is a scalar or a vector", item.because)
		return false
	}
	*operand = wholeVariable((*operand).Where(), standInSymbol(typed.IndexInteger, typed.Partial{Shape: typed.UnknownShape(1)}))
	item.unsettled = 0
	return true
}

// form returns the item as the record has it.
func (item *listItem) form(size int) *Form {
	return &Form{
		Item: item.Arg, Size: size,
		Lower:  Operand{item.Lower, isVector(item.lower)},
		Upper:  Operand{cmp.Or(item.Value, item.Upper), isVector(item.upper)},
		Stride: Operand{item.Stride, isVector(item.stride)},
	}
}

func (item *listItem) operands() [3]typed.Expr {
	return [...]typed.Expr{item.lower, item.upper, item.stride}
}

func (item *listItem) hasStar() bool { return syntax.IsStar(item.Value) || syntax.IsStar(item.Upper) }

func isVector(e typed.Expr) bool { return e != nil && e.Rank() == 1 }

func (item *listItem) hasVector() bool {
	return isVector(item.lower) || isVector(item.upper) || isVector(item.stride)
}

func hasVector(items []listItem) bool {
	return slices.ContainsFunc(items, func(item listItem) bool { return item.hasVector() })
}

func (item *listItem) vectorOfUnknownSize() typed.Expr {
	for _, operand := range item.operands() {
		if isVector(operand) && operand.Info().Shape[0] == typed.Unknown {
			return operand
		}
	}
	return nil
}

// boundsItems checks each item of a list of bounds, and reports whether all are valid.
func (s *scope) boundsItems(args []*syntax.Arg, isForm bool) ([]listItem, bool) {
	items, valid := make([]listItem, len(args)), true
	for i, arg := range args {
		if arg.Keyword != nil || arg.Multiple || arg.Stride != nil {
			defer s.aboutForm(isForm || arg.Multiple)()
			d := s.diags.Errorf(arg.Span, diag.InvalidArraySpec, "bounds are written as upper or lower:upper")
			if arg.Multiple {
				d.Suggest("leave out the @: only a subscript takes it")
			}
			return nil, false
		}
		var ok bool
		items[i], ok = s.listItem(arg, "a bound", isForm)
		valid = valid && ok
	}
	return items, valid
}

func (s *scope) listItem(arg *syntax.Arg, what string, isForm bool) (listItem, bool) {
	item, valid := listItem{Arg: arg}, true
	operand := func(e syntax.Expr, place int) typed.Expr {
		if e == nil || !valid || item.isGuess && s.record == nil {
			return nil // one unknown operand is enough to keep quiet
		}
		value, checker := s.value(e), s
		if isBad(value) {
			value, checker = item.standIn(value, place), s.quiet()
		}
		defer checker.aboutForm(isForm)()
		value = checker.integerOperand(value, what)
		valid = !isBad(value)
		return value
	}
	item.lower = operand(arg.Lower, lowerPlace)
	if arg.Multiple || !item.hasStar() {
		item.upper = operand(cmp.Or(arg.Value, arg.Upper), upperPlace)
	}
	item.stride = operand(arg.Stride, stridePlace)
	return item, valid && (!item.isGuess || s.record != nil)
}

// integerOperand checks an integer scalar or vector, and folds it if it can be of use as a constant.
func (s *scope) integerOperand(e typed.Expr, what string) typed.Expr {
	value := s.ofClass(e, typed.Integer, what)
	switch shape := value.Info().Shape; {
	case len(shape) > 1:
		s.diags.Errorf(e.Where(), diag.NotAVector,
			"%s must be a scalar or an array of rank 1, not of rank %d", what, len(shape))
		return bad(e.Where())
	case len(shape) == 1 && shape[0] > typed.MaxRank:
		return value // too long for any use, and perhaps too long to expand
	}
	return s.folded(value)
}

// standsAlone reports whether a list with a vector in it has nothing else.
func (s *scope) standsAlone(items []listItem) bool {
	first, last := &items[0], &items[len(items)-1]
	if len(items) > 1 || first.hasStar() {
		s.diags.Errorf(first.To(last.Span), diag.VectorNotAlone,
			"a vector gives the bounds of every dimension, so it must stand alone, with no comma or * (20-115)").
			Suggest("join the bounds in one vector, as in [v, 4]")
		return false
	}
	return true
}

// vectorSize returns the size that the vectors of an item agree on, or Unknown if none has a constant size.
func (s *scope) vectorSize(item *listItem, rule string) (int64, bool) {
	size := int64(typed.Unknown)
	for _, operand := range item.operands() {
		if !isVector(operand) || operand.Info().Shape[0] == typed.Unknown {
			continue
		}
		own := operand.Info().Shape[0]
		if size != typed.Unknown && own != size {
			s.diags.Errorf(item.Span, diag.VectorSizesDiffer,
				"these vectors must have the same size, but have %d and %d elements (%s)", size, own, rule)
			return 0, false
		}
		size = own
	}
	return size, true
}

// newBounds checks and lowers the bounds that ALLOCATE or => gives an object. It returns nil after an
// error. An empty vector gives a scalar bounds without dimensions.
func (s *scope) newBounds(object typed.Expr, args []*syntax.Arg, isAllocation bool) *typed.Bounds {
	s.record.noteForm(args[0], nil)
	items, ok := s.boundsItems(args, false)
	if !ok {
		return nil
	}
	array, isGuess := known(object), isBad(object) || hasGuess(items)
	if isGuess {
		s = s.quiet()
	}
	isForm := hasVector(items) || len(items) == 1 && items[0].unsettled != 0 && len(array.Shape) > 1
	defer s.aboutForm(isForm)()
	if isForm && len(items) == 1 && !s.settle(&items[0]) {
		return nil
	}
	rule, isWellFormed := "C947", s.areAllocationBounds
	if !isAllocation {
		rule, isWellFormed = "C1020, C1021", s.arePointerBounds
	}
	var bounds *typed.Bounds
	switch {
	case !isWellFormed(items):
	case isForm:
		bounds = s.vectorBoundsFor(object, items, rule)
	case len(array.Shape) == 0 && !isAllocation:
		s.diags.Errorf(args[0].Span, diag.RankMismatch, "%s is a scalar, so it has no bounds", nameOf(object))
	case len(items) != len(array.Shape):
		s.diags.Errorf(args[0].To(args[len(args)-1].Span), diag.RankMismatch,
			"%s has rank %d, but the bounds are of rank %d", nameOf(object), len(array.Shape), len(items))
	default:
		bounds = s.scalarBounds(items)
	}
	if isGuess {
		return nil
	}
	return bounds
}

func (s *scope) vectorBoundsFor(object typed.Expr, items []listItem, rule string) *typed.Bounds {
	item, array := &items[0], known(object)
	if !s.standsAlone(items) {
		return nil
	}
	size, ok := s.vectorSize(item, rule)
	if size == typed.Unknown && item.isGuess && array.HasRank {
		size = int64(len(array.Shape))
	}
	switch {
	case !ok:
	case size == typed.Unknown && item.isGuess:
		s.lacks(object.Where(), "the rank of this array", array.Because)
	case size == typed.Unknown:
		s.diags.Errorf(item.Span, diag.VectorSizeNotConstant,
			"at least one vector of bounds must have a constant size, the rank of %s (%s)", nameOf(object), rule).
			Suggest("take a section of constant size, such as v(1:%d)", max(len(array.Shape), 1))
	case array.HasRank && size != int64(len(array.Shape)) || size > typed.MaxRank:
		s.diags.Errorf(item.Span, diag.VectorSizeNotRank, "%s has rank %d, but the vector of bounds has size %d (%s)",
			nameOf(object), len(array.Shape), size, rule)
	default:
		s.record.noteForm(item.Arg, item.form(int(size)))
		return s.vectorBounds(item, int(size))
	}
	return nil
}

func (s *scope) scalarBounds(items []listItem) *typed.Bounds {
	if len(items) > typed.MaxRank {
		s.diags.Errorf(items[typed.MaxRank].Span, diag.RankOutOfRange,
			"there are %d dimensions, but the greatest rank is %d", len(items), typed.MaxRank)
		return nil
	}
	bounds := &typed.Bounds{Dims: make([]typed.Dim, len(items))}
	for i := range items {
		bounds.Dims[i] = items[i].dim(items[i].triplet)
	}
	return bounds
}

func (s *scope) vectorBounds(item *listItem, rank int) *typed.Bounds {
	triplets, operands := s.spread(item, rank)
	bounds := &typed.Bounds{Operands: operands, Dims: make([]typed.Dim, rank)}
	for i, t := range triplets {
		bounds.Dims[i] = item.dim(t)
	}
	return bounds
}

func (item *listItem) dim(t triplet) typed.Dim {
	if t.lower == nil {
		t.lower = one(item.Span)
	}
	return typed.Dim{Lower: t.lower, Upper: t.upper}
}

// spread turns a vector form into a triplet for each of its dimensions. The operands that those
// share are to be evaluated first, once.
func (*scope) spread(item *listItem, dimensions int) ([]triplet, []*typed.Operand) {
	var operands []*typed.Operand
	var columns [3][]typed.Expr
	for i, e := range item.operands() {
		var shared *typed.Operand
		columns[i], shared = elementsOf(e, dimensions)
		if shared != nil {
			operands = append(operands, shared)
		}
	}
	triplets := make([]triplet, dimensions)
	for i := range triplets {
		triplets[i] = triplet{columns[0][i], columns[1][i], columns[2][i]}
	}
	return triplets, operands
}

// elementsOf returns the value of a scalar or vector in each dimension, and the operand that they
// refer to, if they need one.
func elementsOf(e typed.Expr, count int) ([]typed.Expr, *typed.Operand) {
	elements := make([]typed.Expr, count)
	switch e := e.(type) {
	case nil:
		return elements, nil
	case *typed.Const:
		for i := range elements {
			elements[i] = fold.Scalar(e.Span, e.Type, e.At(int64(i)))
		}
		return elements, nil
	case *typed.ArrayConstructor:
		if !slices.ContainsFunc(e.Items, func(item typed.Expr) bool { return item.Rank() > 0 }) {
			return e.Items, nil // each is used once, and the constant ones stay constant
		}
	}
	operand := &typed.Operand{Value: e, Size: count}
	for i := range elements {
		element := &typed.OperandElement{ExprInfo: info(e.Where(), typed.IndexInteger, nil), Of: operand}
		if isVector(e) {
			element.Index = i
		}
		elements[i] = element
	}
	return elements, operand
}
