package sema

import (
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
func (s *scope) boundsItems(args []*syntax.Arg) ([]listItem, bool) {
	items, valid := make([]listItem, len(args)), true
	for i, arg := range args {
		if arg.Keyword != nil || arg.Multiple || arg.Stride != nil {
			d := s.diags.Errorf(arg.Span, diag.InvalidArraySpec, "bounds are written as upper or lower:upper")
			if arg.Multiple {
				d.Suggest("leave out the @: only a subscript takes it")
			}
			return nil, false
		}
		var ok bool
		items[i], ok = s.listItem(arg, "a bound")
		valid = valid && ok
	}
	return items, valid
}

func (s *scope) listItem(arg *syntax.Arg, what string) (listItem, bool) {
	item, valid := listItem{Arg: arg}, true
	operand := func(e syntax.Expr) typed.Expr {
		if e == nil || !valid {
			return nil
		}
		value := s.integerOperand(e, what)
		valid = !isBad(value)
		return value
	}
	item.lower = operand(arg.Lower)
	if upper := arg.Upper; arg.Multiple || !item.hasStar() {
		if !arg.IsRange() {
			upper = arg.Value
		}
		item.upper = operand(upper)
	}
	item.stride = operand(arg.Stride)
	return item, valid
}

// integerOperand checks an integer scalar or vector, and folds it if it can be of use as a constant.
func (s *scope) integerOperand(e syntax.Expr, what string) typed.Expr {
	value := s.ofClass(s.value(e), typed.Integer, what)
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

// boundsOfRank lowers the bounds that ALLOCATE or => gives an array. It returns nil after an error.
func (s *scope) boundsOfRank(items []listItem, array *typed.Symbol, rule string) *typed.Bounds {
	item := &items[0]
	if !hasVector(items) {
		if len(items) != array.Rank() {
			s.diags.Errorf(item.To(items[len(items)-1].Span), diag.RankMismatch,
				"'%s' has rank %d, but the bounds are of rank %d",
				array.Name, array.Rank(), len(items))
			return nil
		}
		return s.scalarBounds(items)
	}
	if !s.standsAlone(items) {
		return nil
	}
	switch size, ok := s.vectorSize(item, rule); {
	case !ok:
	case size == typed.Unknown:
		s.diags.Errorf(item.Span, diag.VectorSizeNotConstant,
			"at least one vector of bounds must have a constant size, the rank of '%s' (%s)", array.Name, rule).
			Suggest("take a section of constant size, such as v(1:%d)", array.Rank())
	case size != int64(array.Rank()):
		s.diags.Errorf(item.Span, diag.VectorSizeNotRank, "'%s' has rank %d, but the vector of bounds has size %d (%s)",
			array.Name, array.Rank(), size, rule)
	default:
		return s.vectorBounds(item, array.Rank())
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
		if columns[i], shared = elementsOf(e, dimensions); shared != nil {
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
