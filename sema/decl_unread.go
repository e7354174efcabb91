package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// This file keeps quiet about what a statement that we could not read may have declared, and keeps
// apart the declarations of a name that has several.

// allowFor takes in a statement that has a syntax error, or is outside our language.
func (s *scope) allowFor(stmt syntax.Stmt, isExecuting bool) {
	opaque, isOpaque := stmt.(*syntax.Opaque)
	if !isOpaque {
		s.excuse(stmt.(*syntax.Bad).Names)
		s.suspect(stmt.(*syntax.Bad).Names, false)
		return
	}
	if opaque.Kind == syntax.MissingInclude {
		s.part.incomplete, s.hasUnreadText = &missingInclude, true
	}
	if !isExecuting && opaque.Kind != syntax.OpaqueStorage {
		s.excuse(opaque.Names)
	}
	s.suspect(opaque.Names, !isExecuting && (opaque.Kind == syntax.OpaqueDeclaration || opaque.Kind == syntax.Unrecognised))
}

// excuse makes unknown the names that have no type, since they may have been given one.
func (s *scope) excuse(names []*syntax.Name) {
	for _, name := range names {
		b, _ := s.lookup(name.Text)
		switch e := b.entity; {
		case !b.exists():
			s.poison(name)
		case e == nil || e.scope != s || e.kind != object || e.declaredType != nil:
		case e.declaredShape == nil:
			e.kind = unknown
		default:
			e.Partial = &typed.Partial{Because: about(e.Name, unreadable)}
		}
	}
}

// suspect marks the declared names that may have been made dummies or given storage, and perhaps bounds.
func (s *scope) suspect(names []*syntax.Name, mayGiveBounds bool) {
	for _, name := range names {
		if s.otherNames != nil {
			s.otherNames[name.Text] = true
		}
		if e := s.names[name.Text].entity; e != nil && e.scope == s && e.kind != derivedType {
			e.isPartlyRead = true
			if mayGiveBounds && e.declaredShape == nil && !e.Has(typed.Parameter) {
				e.doubt = about(e.Name, unreadable)
			}
		}
	}
}

// newAlternative returns the entity for one more declaration of e, which from now on only stands for them all.
func (e *entity) newAlternative(name *syntax.Name) *entity {
	other := newEntity(name, e.scope.quiet())
	if !e.scope.options.OtherCompiler {
		return other // no #if can be at work, so the first declaration stands
	}
	if e.alternatives == nil {
		first, symbol := *e, *e.Symbol
		first.Symbol = &symbol
		e.alternatives = []*entity{&first}
		e.Attrs, e.declaredShape, e.initializer = e.Attrs&(typed.Dummy|typed.Result), nil, nil
	}
	other.Attrs, other.component = e.Attrs, e.component
	e.alternatives = append(e.alternatives, other)
	return other
}

// resolveAlternatives makes known of e what all its declarations agree on.
func (e *entity) resolveAlternatives() {
	var possible []typed.Partial
	for _, other := range e.alternatives {
		other.Attrs |= e.Attrs
		other.declaredShape, other.initializer = cmp.Or(other.declaredShape, e.declaredShape), cmp.Or(other.initializer, e.initializer)
		other.resolve(other.Span)
		other.resolveValue()
		possible = append(possible, knownOf(other.Symbol))
	}
	p := agreement(possible)
	p.Because = about(e.Name, severalMeanings)
	if e.doubt != nil {
		p = typed.Partial{Because: e.doubt}
	}
	e.Type, e.Partial, e.valueState = typed.Type{}, &p, finished
}

// keepWhatIsKnown invalidates an object whose type, shape or attributes are unknown or a mistake.
func (s *scope) keepWhatIsKnown(e *entity) {
	e.invalidate()
	if e.Partial == nil {
		e.Partial = &typed.Partial{Because: about(e.Name, notDeclared), HasRank: true}
	}
	p := e.Partial
	if d := e.declaredShape; d != nil {
		s.quiet().evaluateShape(d)
		p.Because, p.Array, p.HasRank, p.Shape = cmp.Or(d.because, p.Because), d.arrayFor(e), d.array != nil && d.array.Kind != typed.AssumedRank, nil
		if p.Array != nil {
			p.Shape = p.Array.Shape
		}
	}
	if e.doubt != nil {
		*p = typed.Partial{Because: e.doubt, Type: p.Type}
	}
}

// learnValue adds what is known of its value to a named constant that is invalid.
func (e *entity) learnValue(value typed.Expr) {
	p, given := e.Partial, known(value)
	p.Because = cmp.Or(given.Because, p.Because)
	if p.Array != nil && p.Array.Kind == typed.AssumedSize {
		implied := &typed.Symbol{Array: p.Array}
		p.Array = nil
		if len(given.Shape) == len(p.Shape) {
			p.Shape = given.Shape
		}
		if given.Value != nil && !isAutomatic(implied) && e.scope.quiet().implyShape(implied, given.Value) {
			p.Array = implied.Array
		}
	}
	_, isSized := p.Shape.Size()
	if p.Type.Class == typed.Integer && given.Value != nil && p.HasRank && isSized && (len(given.Shape) == 0 || slices.Equal(given.Shape, p.Shape)) {
		p.Value = fold.Conform(given.Value, typed.IndexInteger, p.Shape, &diag.List{})
	}
}
