package sema

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// declaredShape is an array-spec or a BOUNDS or RANK attribute. Several entities may share one, so
// it is evaluated once, on demand, and then fitted to each.
type declaredShape struct {
	at      source.Span
	keyword string // dimension, bounds or rank
	spec    *syntax.ArraySpec
	rank    syntax.Expr
	ranks   []*syntax.Arg // of a generic RANK
	state   progress

	array    *typed.ArraySpec // nil if it is invalid; bare colons and RANK are Deferred
	isVector bool
	allStars bool         // every upper bound is *: an implied shape, or an assumed size of rank 1
	because  *typed.Cause // if it is not nil, array has stand-ins for bounds that are unknown or a mistake
	form     *Form
}

func newDeclaredShape(attr *syntax.Attr) *declaredShape {
	return &declaredShape{at: attr.Span, keyword: attr.Keyword, spec: attr.Spec, rank: attr.Value, ranks: attr.Ranks}
}

func (d *declaredShape) isForm() bool { return d.isVector || d.keyword != "dimension" }

// shapeAttribute returns the DIMENSION, BOUNDS or RANK attribute of a type declaration, or nil.
func (s *scope) shapeAttribute(attrs []*syntax.Attr) *declaredShape {
	var shape *declaredShape
	for _, attr := range attrs {
		if !attr.IsShape() {
			continue
		}
		if shape != nil {
			defer s.aboutForm(shape.isForm() || attr.Keyword != "dimension")()
			s.diags.Errorf(attr.Span, diag.TwoShapeAttributes,
				"%s follows %s: a declaration has at most one of BOUNDS, RANK and DIMENSION (20-115)",
				strings.ToUpper(attr.Keyword), strings.ToUpper(shape.keyword))
			shape.state, shape.because = finished, mistakeInForm
			break
		}
		shape = newDeclaredShape(attr)
	}
	return shape
}

func (s *scope) evaluateShape(d *declaredShape) {
	if d.state == underway {
		s.diags.Errorf(d.at, diag.CircularDefinition, "these bounds depend on an array that they declare")
	}
	if d.state != pending {
		return
	}
	d.state = underway
	switch {
	case d.ranks != nil:
		s.chooseRank(d)
	case d.keyword == "rank":
		s.evaluateRank(d)
	case d.spec.AssumedRank && d.keyword != "bounds":
		d.array = &typed.ArraySpec{Kind: typed.AssumedRank}
	default:
		d.array = s.arraySpec(d)
	}
	if d.spec != nil {
		s.record.noteForm(d.spec, d.form)
	}
	if d.array == nil && d.isForm() {
		d.because = mistakeInForm
	} else if d.array == nil {
		d.array, d.because = openArray(typed.Deferred, len(d.spec.Dims)), &unreadable
	}
	if d.because == nil && d.keyword == "bounds" && s.options.Std == StdF2023 {
		s.diags.Errorf(d.at, diag.BoundsNotStandard,
			"BOUNDS is not in Fortran 2023, which puts the same vectors in DIMENSION").
			Suggest("write DIMENSION(%s)", s.asDimension(d.spec.Dims[0]))
	}
	d.state = finished
}

// asDimension spells the contents of a BOUNDS attribute for DIMENSION, which has no leading colon.
func (s *scope) asDimension(item *syntax.Arg) string {
	span := item.Span
	if item.IsRange() && item.Lower == nil {
		span = item.Upper.Where()
	}
	return s.sourceText(span)
}

func (s *scope) evaluateRank(d *declaredShape) {
	value := s.value(d.rank)
	if isBad(value) {
		p := known(value)
		if p.Value == nil {
			s.lacks(d.rank.Where(), "this rank", p.Because)
			s.record.noteForm(d.rank, nil)
			return
		}
		s, value, d.because = s.quiet(), p.Value, cmp.Or(p.Because, &unreadable)
	}
	defer s.aboutForm(true)()
	if rank, ok := s.rankValue(value, d.rank.Where(), " (C863)"); ok {
		d.array, d.form = openArray(typed.Deferred, rank), &Form{Size: rank}
	}
	s.record.noteForm(d.rank, d.form)
}

// rankValue checks the value of RANK, as an attribute or as a case of SELECT RANK.
func (s *scope) rankValue(value typed.Expr, at source.Span, rule string) (int, bool) {
	what := "the value of RANK" + rule
	c := s.constant(s.ofRankZero(s.ofClass(value, typed.Integer, what), what), what)
	if c == nil {
		return 0, false
	}
	rank, _ := typed.IntValue(c)
	if rank < 0 || rank > typed.MaxRank {
		s.diags.Errorf(at, diag.RankOutOfRange, "RANK must be from 0 to %d, not %d%s", typed.MaxRank, rank, rule)
		return 0, false
	}
	return int(rank), true
}

// openArray returns an array spec that gives no bounds.
func openArray(kind typed.ArrayKind, rank int) *typed.ArraySpec {
	return &typed.ArraySpec{Kind: kind, Bounds: typed.Bounds{Dims: make([]typed.Dim, rank)}, Shape: typed.UnknownShape(rank)}
}

func (s *scope) arraySpec(d *declaredShape) *typed.ArraySpec {
	items, ok := s.boundsItems(d.spec.Dims, d.keyword == "bounds")
	if !ok {
		return nil
	}
	if hasGuess(items) || !s.areRestricted(items) {
		s, d.because = s.quiet(), cmp.Or(causeIn(items), &unreadable)
	}
	d.isVector = hasVector(items)
	defer s.aboutForm(d.isForm())()
	if d.isForm() && len(items) == 1 && !s.settle(&items[0]) {
		return nil
	}
	var bounds *typed.Bounds
	if hasVector(items) {
		d.isVector, bounds = true, s.declaredVectorBounds(d, items)
	} else if d.keyword == "bounds" {
		s.diags.Errorf(d.at, diag.NotAVector, "BOUNDS needs an integer array of rank 1, and has only scalars (20-115)").
			Suggest("write the bounds as a vector, as in BOUNDS([2, 3]), or use DIMENSION")
	} else {
		bounds = s.scalarBounds(items)
	}
	if bounds == nil {
		return nil
	}
	kind, ok := s.classifyBounds(d, items)
	if !ok {
		return nil
	}
	array := &typed.ArraySpec{Kind: kind, Bounds: *bounds}
	array.Shape, ok = shapeOf(bounds)
	if !ok {
		s.diags.Errorf(d.at, diag.ObjectTooLarge, "this array is too large: an extent overflows")
		return nil
	}
	return array
}

func (s *scope) declaredVectorBounds(d *declaredShape, items []listItem) *typed.Bounds {
	item := &items[0]
	if !s.standsAlone(items) {
		return nil
	}
	if item.IsRange() && item.Lower == nil && d.keyword != "bounds" {
		s.diags.Errorf(item.Span, diag.InvalidArraySpec, "only BOUNDS can leave out the lower bounds before a colon").
			Suggest("drop the colon")
		return nil
	}
	if open := item.vectorOfUnknownSize(); open != nil && !item.isGuess {
		s.diags.Errorf(open.Where(), diag.VectorSizeNotConstant,
			"the size of this vector gives the rank, so it must be constant (20-115)").
			Suggest("take a section of constant size, such as v(1:3)")
		return nil
	}
	rank, ok := s.vectorSize(item, "C832")
	if !ok {
		return nil
	}
	if rank == typed.Unknown {
		s.lacks(item.Span, "the size of this vector", item.because)
		return nil
	}
	if rank > typed.MaxRank {
		s.diags.Errorf(item.Span, diag.RankOutOfRange,
			"this vector has %d elements, but the greatest rank is %d", rank, typed.MaxRank)
		return nil
	}
	d.form = item.form(int(rank))
	return s.vectorBounds(item, int(rank))
}

// classifyBounds tells the kind of an array from the bounds that are left out.
func (s *scope) classifyBounds(d *declaredShape, items []listItem) (typed.ArrayKind, bool) {
	var open, bare, stars int
	for _, item := range items {
		switch {
		case item.hasStar():
			stars++
		case item.upper == nil:
			open++
			if item.lower == nil {
				bare++
			}
		}
		if !d.isVector && item.IsRange() && item.Lower == nil && item.Upper != nil {
			s.diags.Errorf(item.Span, diag.InvalidArraySpec, "the lower bound is missing before the colon")
			return 0, false
		}
	}
	d.allStars = stars == len(items)
	switch {
	case bare == len(items):
		return typed.Deferred, true
	case open == len(items):
		return typed.AssumedShape, true
	case open > 0:
		s.diags.Errorf(d.at, diag.InvalidArraySpec, "either every dimension has an upper bound, or none has")
	case stars == 0:
		return typed.Explicit, true
	case d.allStars || stars == 1 && items[len(items)-1].hasStar():
		return typed.AssumedSize, true
	default:
		s.diags.Errorf(d.at, diag.InvalidArraySpec, "only the last upper bound can be *")
	}
	return 0, false
}

// shapeOf returns the extents that are constant, and reports whether they fit in 64 bits.
func shapeOf(bounds *typed.Bounds) (typed.Shape, bool) {
	shape := typed.UnknownShape(len(bounds.Dims))
	for i, dim := range bounds.Dims {
		lower, hasLower := typed.IntValue(dim.Lower)
		upper, hasUpper := typed.IntValue(dim.Upper)
		if hasLower && hasUpper {
			var fits bool
			shape[i], fits = typed.TripCount(lower, upper, 1)
			if !fits {
				return nil, false
			}
		}
	}
	return shape, true
}

// resolveShape gives e its array spec, and reports whether e may have it.
func (s *scope) resolveShape(e *entity) bool {
	d := e.declaredShape
	s.evaluateShape(d)
	if d.array == nil {
		return false
	}
	if d.because != nil {
		s = s.quiet()
	}
	defer s.aboutForm(d.isForm() && (e.component || !s.isInDoubt()))()
	if !s.checkVectorUse(e, d) || !s.checkArrayKind(e, d) || d.because != nil {
		return false
	}
	e.Array = d.arrayFor(e)
	return true
}

// arrayFor returns the array spec that the shape gives an entity, or nil if it gives none or a scalar's.
func (d *declaredShape) arrayFor(e *entity) *typed.ArraySpec {
	if d.array == nil || len(d.array.Dims) == 0 && d.array.Kind != typed.AssumedRank {
		return nil
	}
	array := *d.array
	if array.Kind == typed.Deferred {
		array = *openArray(typed.Deferred, len(array.Dims))
		if !e.IsIndirect() && d.because == nil {
			array.Kind = typed.AssumedShape
			array.Dims = slices.Repeat([]typed.Dim{{Lower: one(d.at)}}, len(array.Dims))
		}
		if array.Kind == typed.AssumedShape && d.impliesShapeOf(e) {
			array.Kind, d.form.IsImplied = typed.AssumedSize, true
		}
	}
	return &array
}

func (d *declaredShape) impliesShapeOf(e *entity) bool {
	return d.keyword == "rank" && e.Has(typed.Parameter)
}

// checkVectorUse applies the rules that hold only for RANK and the vector forms.
func (s *scope) checkVectorUse(e *entity, d *declaredShape) bool {
	switch {
	case e.component && (d.isVector || d.keyword == "rank"):
		s.diags.Errorf(d.at, diag.VectorOnComponent,
			"component '%s' cannot have RANK, BOUNDS or vector bounds (R740)", e.Name).
			Suggest("write out each dimension")
		return false
	case d.impliesShapeOf(e) && s.options.Std != StdF2023:
	case d.keyword == "rank" && !e.Has(typed.Dummy) && !e.IsIndirect() && !e.mayBeDummy():
		s.diags.Errorf(e.Span, diag.RankNotAllowed,
			"'%s' has RANK, so it must be a dummy argument, allocatable or a pointer (C864)", e.Name)
		return false
	case d.isVector && e.Has(typed.Result) && s.options.Std == StdF2023:
		s.diags.Warnf(d.at, diag.VectorOnResult,
			"by the letter of C816, function result '%s' cannot have vector bounds", e.Name)
	}
	return true
}

func (s *scope) checkArrayKind(e *entity, d *declaredShape) bool {
	kind := d.array.Kind
	switch {
	case e.IsIndirect() && kind != typed.Deferred && kind != typed.AssumedRank:
		if kind == typed.Explicit && len(d.array.Dims) == 0 {
			return true // an empty vector declares a scalar
		}
		s.diags.Errorf(d.at, diag.DeferredShapeNeeded, "'%s' is %s, so it must have deferred shape, not bounds (C834)",
			e.Name, attrName(e.Attrs&(typed.Pointer|typed.Allocatable))).
			Suggest("declare it with RANK(%d) or with colons", len(d.array.Dims))
	case kind == typed.Explicit, kind == typed.Deferred && e.IsIndirect(), d.allStars && e.Has(typed.Parameter), d.impliesShapeOf(e):
		return true
	case d.allStars && len(d.array.Dims) > 1:
		s.diags.Errorf(d.at, diag.InvalidArraySpec,
			"only the last upper bound can be *, unless '%s' is a named constant", e.Name)
	case e.Has(typed.Dummy):
		return true
	case e.mayBeDummy():
	case kind == typed.Deferred:
		s.diags.Errorf(e.Span, diag.DummyNeeded,
			"'%s' has no bounds, so it must be allocatable, a pointer or a dummy argument", e.Name)
	default:
		s.diags.Errorf(e.Span, diag.DummyNeeded,
			"'%s' has %s, so it must be a dummy argument", e.Name, arrayKindNames[kind])
	}
	return false
}

var arrayKindNames = map[typed.ArrayKind]string{
	typed.AssumedShape: "assumed shape", typed.AssumedSize: "assumed size", typed.AssumedRank: "assumed rank",
}
