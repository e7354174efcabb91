package sema

import (
	"cmp"
	"math"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// elementType is the type that the items of an array constructor must have, as far as it is known.
type elementType struct {
	typed.Type
	written bool // by a type-spec, to which items are converted
	invalid bool
}

func (s *scope) arrayConstructor(e *syntax.ArrayConstructor) typed.Expr {
	var element elementType
	var length charLength
	if e.Type != nil {
		element.written = true
		element.Type, length = s.completeTypeSpec(e.Type)
		if element.Class == typed.Invalid {
			t := s.knownOfSpec(e.Type).Type
			items, _ := s.quiet().constructorItems(e.Items, &element)
			return onDemand(e.Span, func() typed.Partial { return joined(t, items) })
		}
		if length.attrs != 0 {
			s.diags.Errorf(e.Type.Span, diag.InvalidTypeParameter, "an array constructor cannot have an assumed length")
			return bad(e.Span)
		}
	} else if len(e.Items) == 0 {
		s.diags.Errorf(e.Span, diag.TypeMismatch,
			"an empty array constructor needs a type").Suggest("write it as [integer ::]")
		return bad(e.Span)
	}
	items, size := s.constructorItems(e.Items, &element)
	if element.invalid {
		return onDemand(e.Span, func() typed.Partial { return joined(element.Type, items) })
	}
	vector := info(e.Span, element.Type, typed.Shape{size})
	return fold.Expr(&typed.ArrayConstructor{ExprInfo: vector, Len: length.value, Items: items}, s.diags)
}

// constructorItems returns the items and the number of elements that they give.
func (s *scope) constructorItems(list []syntax.Expr, element *elementType) ([]typed.Expr, int64) {
	items := make([]typed.Expr, len(list))
	var size int64
	for i, e := range list {
		if loop, ok := e.(*syntax.ImpliedDo); ok {
			items[i] = s.constructorLoop(loop, element)
			s.record.noteValue(e, items[i])
		} else {
			value := s.expr(e)
			items[i] = s.constructorValue(value, element)
			if isBad(items[i]) {
				items[i] = onDemand(e.Where(), func() typed.Partial { return known(value) })
			}
		}
		element.invalid = element.invalid || isBad(items[i])
		count, known := items[i].Info().Shape.Size()
		if !known || size == typed.Unknown || size > math.MaxInt64-count {
			size = typed.Unknown
		} else {
			size += count
		}
	}
	return items, size
}

func (s *scope) constructorValue(item typed.Expr, element *elementType) typed.Expr {
	if element.written {
		return s.converted(item, element.Type, "this array constructor")
	}
	item = s.usable(item)
	t := typeOf(item)
	switch {
	case isBad(item) || element.invalid:
	case t.IsUnlimited(), t.Class == typed.Derived && t.Derived.Abstract:
		s.diags.Errorf(item.Where(), diag.TypeMismatch, "an item of an array constructor cannot be CLASS(*), or of an abstract type")
		return bad(item.Where())
	case element.Class == typed.Invalid:
		element.Type = t.Declared()
	case !t.Matches(element.Type):
		s.diags.Errorf(item.Where(), diag.TypeMismatch,
			"this item is %s, but the array constructor began with %s", t, element.Type).
			Suggest("start the constructor with the type, as in [%s :: ...]", element.Type)
		return bad(item.Where())
	case element.Len == typed.Unknown:
		element.Len = t.Len
	case t.Len != element.Len && t.Len != typed.Unknown:
		s.diags.Errorf(item.Where(), diag.TypeMismatch,
			"this item has length %d, but an earlier one has length %d", t.Len, element.Len).
			Suggest("start the constructor with the length, as in [character(%d) :: ...]", max(t.Len, element.Len))
		return bad(item.Where())
	}
	return item
}

func (s *scope) constructorLoop(e *syntax.ImpliedDo, element *elementType) typed.Expr {
	inner, loop, ok := s.openImpliedDo(e)
	items, each := inner.constructorItems(e.Items, element)
	trips := constantTripCount(loop.Start, loop.End, loop.Step)
	if !ok || slices.ContainsFunc(items, isBad) {
		return onDemand(e.Span, func() typed.Partial { return repeated(joined(element.Type, items), loop) })
	}
	size, known := typed.Shape{trips, each}.Size()
	if !known && trips != 0 {
		size = typed.Unknown
	}
	return &typed.ImpliedDo{ExprInfo: info(e.Span, element.Type, typed.Shape{size}), Range: loop, Items: items}
}

// repeated returns what is known of an implied DO, given what is known of one trip.
func repeated(once typed.Partial, loop typed.Range) typed.Partial {
	var limits [3]typed.Expr
	for i, e := range [...]typed.Expr{loop.Start, loop.End, loop.Step} {
		if value := known(e).Value; value != nil {
			limits[i] = value
		}
	}
	size, isKnown := typed.Shape{constantTripCount(limits[0], limits[1], limits[2]), once.Shape[0]}.Size()
	if !isKnown {
		size = typed.Unknown
	}
	once.Because, once.Shape, once.Value = cmp.Or(once.Because, causeOf(loop.Start, loop.End, loop.Step)), typed.Shape{size}, nil
	return once
}

// openImpliedDo returns the scope of an implied DO that has an index of its own.
func (s *scope) openImpliedDo(e *syntax.ImpliedDo) (*scope, typed.Range, bool) {
	s.checkNestedIndex(e.Var)
	index := s.newIndex(e.Var, s.indexType(e.Type))
	loop, ok := s.loopRange(index, syntax.IndexRange{Var: e.Var, Start: e.Start, End: e.End, Step: e.Step})
	inner := s.child()
	s.record.noteScope(e, inner)
	inner.bindSymbol(index)
	inner.construct = &construct{indices: []*typed.Symbol{index}}
	return inner, loop, ok
}

func (s *scope) structConstructor(c call, named *entity) typed.Expr {
	if !c.valid() || !named.isWholeType(c.at) {
		return partly(c.at, typed.Partial{Because: causeOf(c.values()...), Type: named.Type, HasRank: true})
	}
	if named.Type.Derived.Abstract {
		s.diags.Errorf(c.name.Span, diag.TypeMismatch, "type '%s' is abstract, so it has no values of its own", named.Name)
		return bad(c.at)
	}
	named.resolveValue()
	d := named.Type.Derived
	positions := allComponents(d)
	given := map[*typed.Symbol]typed.Expr{}
	for i, arg := range c.args {
		name := &syntax.Name{ExprBase: syntax.ExprBase{Span: arg.Span}, Text: arg.Keyword}
		switch {
		case arg.Keyword != "":
		case i >= len(positions):
			s.diags.Errorf(arg.Span, diag.ArgumentMismatch,
				"type '%s' has only %s", d.Name, plural(len(positions), "component"))
			return bad(c.at)
		case i > 0 && c.args[i-1].Keyword != "":
			s.diags.Errorf(arg.Span, diag.ArgumentMismatch,
				"a value without a keyword cannot follow one with a keyword")
			return bad(c.at)
		default:
			name.Text = positions[i].Name
		}
		path := s.findComponent(d, name)
		if path == nil {
			return bad(c.at)
		}
		component := path[len(path)-1]
		if given[component] != nil {
			s.diags.Errorf(arg.Span, diag.ArgumentMismatch, "component '%s' is given twice", component.Name)
			return bad(c.at)
		}
		given[component] = s.componentValue(component, arg.Value)
		if isBad(given[component]) {
			return bad(c.at)
		}
	}
	return s.completeStruct(c.at, named.Type, given)
}

func (s *scope) componentValue(component *typed.Symbol, value typed.Expr) typed.Expr {
	name := "component " + quoted(component.Name)
	switch {
	case component.Type.Class == typed.Invalid:
		return bad(value.Where())
	case component.Procedure != nil:
		return s.procedureTarget(component, value)
	case component.Has(typed.Pointer), component.Has(typed.Allocatable) && typed.IsNull(value):
		return s.pointerTarget(component, value, false)
	}
	value = s.converted(value, component.Type, name)
	if isBad(value) || !s.fitsShape(value, component.Shape(), name) {
		return bad(value.Where())
	}
	s.checkCopy(value)
	if component.Has(typed.Allocatable) && value.Rank() != component.Rank() {
		s.diags.Errorf(value.Where(), diag.RankMismatch,
			"%s is allocatable and has rank %d, so it cannot take a scalar", name, component.Rank())
		return bad(value.Where())
	}
	return value
}

// completeStruct builds a value from the components given and the defaults of the rest.
func (s *scope) completeStruct(at source.Span, t typed.Type, given map[*typed.Symbol]typed.Expr) typed.Expr {
	d := t.Derived
	fields := make([]typed.Expr, len(d.Components))
	isGiven := func(component *typed.Symbol) bool { return given[component] != nil }
	for i, component := range d.Components {
		isParent := d.Extends && i == 0
		switch value := given[component]; {
		case value != nil && isParent && slices.ContainsFunc(allComponents(component.Type.Derived), isGiven):
			s.diags.Errorf(value.Where(), diag.ArgumentMismatch,
				"parent '%s' is given both whole and in parts", component.Name)
			return bad(at)
		case value != nil:
			fields[i] = value
		case component.Init != nil:
			fields[i] = component.Init
		case component.Has(typed.Allocatable):
			fields[i] = &typed.Null{ExprInfo: info(at, component.Type, component.Shape())}
		case isParent:
			fields[i] = s.completeStruct(at, component.Type, given)
		case !component.Has(typed.Pointer) && hasDefaultValue(component.Type):
			fields[i] = s.completeStruct(at, component.Type, nil)
		case component.Type.Class != typed.Invalid:
			s.diags.Errorf(at, diag.ArgumentMismatch,
				"component '%s' of type '%s' has no default, so it needs a value", component.Name, d.Name)
		}
		if fields[i] == nil || isBad(fields[i]) {
			return bad(at)
		}
	}
	return fold.Expr(&typed.StructConstructor{ExprInfo: info(at, t, nil), Fields: fields}, s.diags)
}

// hasDefaultValue reports whether t is a derived type whose every component has a default.
func hasDefaultValue(t typed.Type) bool {
	return t.Class == typed.Derived && !slices.ContainsFunc(t.Derived.Components, func(c *typed.Symbol) bool {
		return c.Init == nil && !c.Has(typed.Allocatable) && (c.Has(typed.Pointer) || !hasDefaultValue(c.Type))
	})
}
