package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// progress is the state of work that is done on demand. Meeting work that is underway means a cycle.
type progress uint8

const (
	pending progress = iota
	underway
	finished
)

type entityKind uint8

const (
	object entityKind = iota // also a name with only a type, until a call shows it to be a function
	procedure
	intrinsicProcedure
	statementFunction
	derivedType
	namelistGroup
	refused // in an intrinsic module, but not supported
	unknown // the subject of a mistake that was reported
)

var entityKindNames = [...]string{
	"a variable", "a procedure", "an intrinsic procedure", "a statement function", "a type", "a namelist group", "unsupported", "unknown",
}

// entity is a named thing, with the syntax that declares it. Resolving fills in the Symbol.
type entity struct {
	*typed.Symbol
	scope *scope // nil for what an intrinsic module provides
	kind  entityKind

	state      progress // of its type and shape
	valueState progress // of its initializer, which may inquire about them
	isData     bool     // it has been used as a variable, so it cannot turn out to be a function
	isCalled   bool     // a call has shown whether it is a function or a subroutine
	isUntyped  bool     // a dummy without a type, which is right only if it turns out to be a subroutine

	// isPartlyRead says that a statement we could not read names it, such as ENTRY, or is a part of its type definition.
	isPartlyRead bool
	doubt        *typed.Cause // why its shape and value are not simply what its declaration says
	// alternatives are its declarations, if it has several. That is a mistake, unless an #if chooses one.
	alternatives []*entity

	declaredType  *declaredType
	declaredShape *declaredShape
	overridden    *declaredShape // the attribute that its own array-spec replaces
	length        *syntax.Arg    // its own *len
	initializer   *syntax.Entity // the declaration that gives it a value
	binding       *syntax.Attr
	definedAt     source.Pos // where its shape or constant value is given

	previous   *entity // the enumerator before this one
	enumerator bool
	component  bool

	definition    *scope       // of a subprogram or an interface body
	interfaceName *syntax.Name // from PROCEDURE(name)
	abstract      bool
	intrinsic     *intrinsic.Intrinsic
	formula       *syntax.Assign // of a statement function
	typeDef       *syntax.TypeDef
	components    []*entity
	bindings      []ownBinding
	objects       []namelistObject
}

func newEntity(name *syntax.Name, s *scope) *entity {
	return &entity{Symbol: &typed.Symbol{Span: name.Span, Name: name.Text}, scope: s}
}

func unknownEntity(name *syntax.Name) *entity { return unknownBecause(name, unreadable) }

func unknownBecause(name *syntax.Name, cause typed.Cause) *entity {
	e := newEntity(name, nil)
	e.kind, e.state, e.Partial = unknown, finished, &typed.Partial{Because: about(name.Text, cause)}
	return e
}

// describe says what sort of thing e is, for a message.
func (e *entity) describe() string {
	switch {
	case e.Has(typed.Parameter):
		return "a named constant"
	case e.kind == procedure && e.Procedure != nil && e.Procedure.Result != nil:
		return "a function"
	case e.kind == procedure && e.Procedure != nil:
		return "a subroutine"
	}
	return entityKindNames[e.kind]
}

// resolve evaluates the declaration of e, but not its initializer, for a use at some place.
func (e *entity) resolve(use source.Span) bool {
	switch {
	case e.state == finished:
		return true
	case e.state == underway:
		e.scope.diags.Errorf(use, diag.CircularDefinition,
			"'%s' is used in its own declaration, directly or through others", e.Name)
		return false
	case e.definition != nil && e.definition.part.state == underway:
		return e.definition.resolveSignature(use)
	}
	s := e.scope
	if e.definition != nil {
		e.definition.declare() // which may refer to e again
	}
	e.state = underway
	switch e.kind {
	case object:
		s.resolveObject(e)
	case procedure:
		s.resolveProcedure(e)
	case derivedType:
		s.resolveDerivedType(e)
	case namelistGroup:
		s.resolveNamelist(e)
	case statementFunction:
		s.resolveType(e)
	default:
	}
	e.state = finished
	if !e.component && s.part != nil {
		s.part.resolved = append(s.part.resolved, e)
	}
	return true
}

// capture notes that a procedure contained in e's own uses it.
func (e *entity) capture() {
	if e.kind == object && !e.Has(typed.Parameter) || e.Has(typed.Dummy|typed.Pointer) {
		e.Attrs |= typed.Captured
	}
	// The caller of a function works out the length of its result.
	typed.Inspect(e.Len, func(part typed.Expr) bool {
		if v, ok := part.(*typed.Var); ok && e.scope.declares(v.Symbol) {
			e.scope.names[v.Symbol.Name].entity.capture()
		}
		return true
	})
}

// mayBeDummy reports whether a statement that we could not read may have made e a dummy argument.
func (e *entity) mayBeDummy() bool {
	return e.isPartlyRead || e.scope.syntax.Damaged || e.scope.isInDoubt()
}

// isMistaken reports whether e has had its error.
func (e *entity) isMistaken() bool {
	return e.kind == unknown || e.kind == object && e.state == finished && !e.isUntyped && e.Type.Class == typed.Invalid
}

// invalidate silences every later use of e. What is known of it so far stays known.
func (e *entity) invalidate() {
	if e.Type.Class != typed.Invalid {
		p := knownOf(e.Symbol)
		p.Because = about(e.Name, unreadable)
		e.Type, e.Partial = typed.Type{}, &p
	}
}

// isWholeType resolves a derived type, and reports whether all of its definition could be read.
func (e *entity) isWholeType(use source.Span) bool { return e.resolve(use) && !e.isPartlyRead }

// mayBeProcedure reports whether nothing but a call is needed to make symbol a procedure.
func mayBeProcedure(symbol *typed.Symbol) bool {
	const harmless = typed.Dummy | typed.Optional | typed.Captured | typed.AssumedLen
	return symbol.Attrs&^harmless == 0 && symbol.Array == nil && symbol.Selector == nil
}

// misuse reports that a name is not the sort of thing that its place calls for.
func (s *scope) misuse(name *syntax.Name, b binding, wanted string) {
	what := "a generic procedure"
	if e := b.entity; e != nil {
		if e.kind == refused {
			s.diags.Unsupported(name.Span, e.Name+" of "+e.Module)
		}
		if e.kind == refused || e.isMistaken() {
			return
		}
		what = e.describe()
	}
	s.diags.Errorf(name.Span, diag.MisusedName, "'%s' is %s, not %s", name.Text, what, wanted)
}
