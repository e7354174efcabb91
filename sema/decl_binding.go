package sema

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// ownBinding is a binding that a type declares itself, with the one that it overrides, if any.
type ownBinding struct {
	*typed.Binding
	at         source.Span
	overridden *typed.Binding
}

// noteMember remembers a procedure that a type names. Its interface usually refers to the type, so it
// is resolved only when it is called, or when the scope is finished.
func (s *scope) noteMember(e *entity) {
	if e.scope != nil && e.scope.task == s.task {
		if s.members == nil {
			s.members = map[*typed.Symbol]*entity{}
		}
		s.members[e.Symbol] = e
	}
}

// member returns the entity of a procedure that a type names.
func (s *scope) member(symbol *typed.Symbol) *entity {
	if e := s.members[symbol]; e != nil {
		return e
	}
	if symbol.Procedure == nil {
		return &entity{Symbol: symbol, kind: unknown, state: finished}
	}
	return &entity{Symbol: symbol, kind: procedure, state: finished}
}

func passedName(attr *syntax.Attr) string {
	if name, ok := attr.Value.(*syntax.Name); ok {
		return name.Text
	}
	return ""
}

// collectBindings makes the table of a type's bindings, and reports whether all could be read.
func (s *scope) collectBindings(e *entity) (readable bool) {
	d, statements := e.Type.Derived, e.typeDef.Bindings
	if parent := d.Parent(); parent != nil {
		d.Bindings, d.Generics = slices.Clone(parent.Bindings), maps.Clone(parent.Generics)
	}
	if len(statements) > 0 && !d.IsExtensible() {
		s.diags.Errorf(statements[0].Where(), diag.InvalidProcedure, "a SEQUENCE or BIND(C) type cannot have type-bound procedures")
	}
	privateTo, readable := "", true
	for _, stmt := range statements {
		switch stmt := stmt.(type) {
		case *syntax.AttrStmt:
			privateTo = s.moduleName
		case *syntax.ProcedureDecl:
			for _, item := range stmt.Entities {
				s.addBinding(e, s.newBinding(stmt, item, privateTo), item.Name)
			}
		case *syntax.Final:
			for _, name := range stmt.Names {
				d.Finals = append(d.Finals, s.boundProcedure(name, false))
			}
		case *syntax.Bad, *syntax.Opaque:
			readable = false
		}
	}
	for _, stmt := range statements {
		if generic, ok := stmt.(*syntax.Generic); ok && readable {
			s.addGenericBinding(d, generic, s.accessOf(generic.Attrs, privateTo))
		}
	}
	return readable
}

// accessOf returns the module to which a binding with some attributes is private, if it is.
func (s *scope) accessOf(attrs []*syntax.Attr, byDefault string) string {
	for _, attr := range attrs {
		switch attr.Keyword {
		case "private":
			return s.moduleName
		case "public":
			return ""
		}
	}
	return byDefault
}

func (s *scope) newBinding(stmt *syntax.ProcedureDecl, item *syntax.Entity, privateTo string) *typed.Binding {
	b := &typed.Binding{Name: item.Name.Text, PrivateTo: s.accessOf(stmt.Attrs, privateTo)}
	for _, attr := range stmt.Attrs {
		switch attr.Keyword {
		case "deferred":
			b.Deferred = true
		case "non_overridable":
			b.NonOverridable = true
		case "nopass":
			b.NoPass = true
		case "pass":
			b.Dummy = passedName(attr)
		case "public", "private":
		default:
			s.diags.Errorf(attr.Span, diag.InvalidAttribute, "a type-bound procedure cannot have the %s attribute", strings.ToUpper(attr.Keyword))
		}
	}
	target, isName := item.Init.(*syntax.Name)
	switch {
	case b.Deferred != (stmt.Interface != nil) || b.Deferred && (item.Init != nil || b.NonOverridable):
		s.refuseSignature(item.Span, b.Name, "must have both DEFERRED and an interface in parentheses, with no => and no NON_OVERRIDABLE, or neither")
	case item.Init != nil && !isName:
		s.refuseSignature(item.Span, b.Name, "must be bound to the name of a procedure")
	default:
		b.Procedure = s.boundProcedure(cmp.Or(stmt.Interface, target, item.Name), b.Deferred)
		return b
	}
	b.Procedure = unknownEntity(item.Name).Symbol
	return b
}

func (s *scope) boundProcedure(name *syntax.Name, mayBeAbstract bool) *typed.Symbol {
	e := s.findSpecific(name, mayBeAbstract)
	s.noteMember(e)
	return e.Symbol
}

// findBinding returns the specific binding of a name that s can see, or nil.
func (s *scope) findBinding(d *typed.DerivedType, name string) *typed.Binding {
	for _, b := range slices.Backward(d.Bindings) {
		if b.Name == name && (b.PrivateTo == "" || b.PrivateTo == s.moduleName) {
			return b
		}
	}
	return nil
}

func (s *scope) addBinding(e *entity, b *typed.Binding, name *syntax.Name) {
	d := e.Type.Derived
	own := ownBinding{Binding: b, at: name.Span, overridden: s.findBinding(d, b.Name)}
	isOwn := slices.ContainsFunc(e.bindings, func(other ownBinding) bool { return other.Name == b.Name })
	switch {
	case isOwn || componentPath(d, b.Name) != nil:
		s.redeclared(name)
		if isOwn {
			own.overridden.Procedure = unknownBecause(name, severalMeanings).Symbol
		}
		return
	case own.overridden != nil:
		b.Slot = own.overridden.Slot
		d.Bindings[b.Slot] = b
	default:
		b.Slot, d.Bindings = len(d.Bindings), append(d.Bindings, b)
	}
	e.bindings = append(e.bindings, own)
}

func (s *scope) addGenericBinding(d *typed.DerivedType, stmt *syntax.Generic, privateTo string) {
	s.refuseDefinedIO(stmt.Name)
	if s.findBinding(d, stmt.Name.Text) != nil || componentPath(d, stmt.Name.Text) != nil {
		s.redeclared(stmt.Name)
		return
	}
	if d.Generics == nil {
		d.Generics = map[string][]typed.GenericBinding{}
	}
	for _, name := range stmt.Specifics {
		specifics := slices.Clip(d.Generics[stmt.Name.Text])
		switch b := s.findBinding(d, name.Text); {
		case b == nil:
			s.diags.Errorf(name.Span, diag.UndeclaredName, "type '%s' has no specific binding '%s'", d.Name, name.Text)
		case !slices.ContainsFunc(specifics, func(other typed.GenericBinding) bool { return other.Slot == b.Slot }):
			d.Generics[stmt.Name.Text] = append(specifics, typed.GenericBinding{Slot: b.Slot, PrivateTo: privateTo})
		}
	}
}

// checkMembers checks the procedures that a type names, now that all their interfaces can be known.
func (s *scope) checkMembers(e *entity) {
	d := e.Type.Derived
	if e.isPartlyRead {
		return
	}
	for _, component := range e.components {
		if component.Passing != nil && component.Procedure != nil {
			s.checkPassedObject(d, component.Symbol, *component.Passing, component.Span)
		}
	}
	for _, own := range e.bindings {
		if own.Deferred && !d.Abstract {
			s.refuseSignature(own.at, own.Name, "is DEFERRED, so its type must be ABSTRACT")
		}
		if s.resolveMember(own.Procedure, own.at) && s.checkPassedObject(d, own.Procedure, own.Passing, own.at) && own.overridden != nil {
			s.checkOverriding(own)
		}
	}
	for _, b := range d.Bindings {
		if b.Deferred && !d.Abstract && !slices.ContainsFunc(e.bindings, func(own ownBinding) bool { return own.Binding == b }) {
			s.refuseSignature(e.Span, e.Name, "is not ABSTRACT, so it must override the deferred binding "+quoted(b.Name))
		}
	}
	s.checkFinals(e)
	s.findOwnAssignment(e)
}

// resolveMember reports whether a procedure that a type names has a valid interface.
func (s *scope) resolveMember(symbol *typed.Symbol, use source.Span) bool {
	return s.member(symbol).resolve(use) && symbol.Procedure != nil && !hasInvalidDummy(symbol.Procedure)
}

func (s *scope) checkPassedObject(d *typed.DerivedType, symbol *typed.Symbol, passing typed.Passing, at source.Span) bool {
	if passing.NoPass || hasInvalidDummy(symbol.Procedure) {
		return true
	}
	position := passing.Position(symbol.Procedure)
	if position < 0 {
		s.refuseSignature(at, symbol.Name, "has no dummy argument for the object to be passed to, so it needs NOPASS")
		return false
	}
	wanted := typed.Type{Class: typed.Derived, Derived: d, Polymorphic: d.IsExtensible()}
	dummy := symbol.Procedure.Dummies[position]
	if !dummy.Type.Matches(wanted) || dummy.Type.Polymorphic != wanted.Polymorphic || dummy.Array != nil || dummy.IsIndirect() || dummy.Procedure != nil {
		s.refuseSignature(at, symbol.Name, fmt.Sprintf("takes the object as '%s', which must be a scalar of %s, and not allocatable or a pointer", dummy.Name, wanted))
		return false
	}
	return true
}

// checkOverriding holds a binding to the interface of the one that it overrides (7.5.7.3).
func (s *scope) checkOverriding(own ownBinding) {
	old := own.overridden
	if !s.resolveMember(old.Procedure, own.at) {
		return
	}
	wanted, given := *old.Procedure.Procedure, own.Procedure.Procedure
	position, why := old.Position(&wanted), ""
	switch {
	case old.NonOverridable:
		why = "is NON_OVERRIDABLE"
	case own.Deferred && !old.Deferred:
		why = "is not DEFERRED"
	case own.PrivateTo != "" && old.PrivateTo == "":
		why = "is PUBLIC"
	case position != own.Position(given):
		why = "takes its object in another place"
	case !slices.Equal(namesOf(wanted.Dummies), namesOf(given.Dummies)):
		why = "has other dummy arguments"
	case wanted.Elemental != given.Elemental:
		why = "differs in being ELEMENTAL"
	default:
		if position >= 0 {
			object := *wanted.Dummies[position]
			object.Type = given.Dummies[position].Type
			wanted.Dummies = slices.Replace(slices.Clone(wanted.Dummies), position, position+1, &object)
		}
		if mismatch := characteristicsMismatch(&wanted, given); mismatch != "" {
			why = "has another interface: this one " + mismatch
		}
	}
	if why != "" {
		s.refuseSignature(own.at, own.Name, "cannot override the binding of the parent type, which "+why)
	}
}

func (s *scope) checkFinals(e *entity) {
	d, ranks := e.Type.Derived, map[int]bool{}
	for _, final := range d.Finals {
		if !s.resolveMember(final, e.Span) {
			continue
		}
		proc := final.Procedure
		if proc.Kind != typed.InModule || proc.Result != nil || len(proc.Dummies) != 1 {
			s.refuseSignature(e.Span, final.Name, "is FINAL, so it must be a module subroutine with one argument")
			continue
		}
		switch dummy := proc.Dummies[0]; {
		case dummy.Type != e.Type || dummy.Has(typed.Pointer|typed.Allocatable|typed.Optional|typed.ByValue) || dummy.IsIntentOut():
			s.refuseSignature(e.Span, final.Name, fmt.Sprintf("is FINAL, so its argument must be %s, and not a pointer, allocatable, "+
				"OPTIONAL, VALUE or INTENT(OUT)", e.Type))
		case ranks[dummy.Rank()] || dummy.Is(typed.AssumedRank) && len(d.Finals) > 1:
			s.refuseSignature(e.Span, final.Name, "is FINAL for a rank that another subroutine is too")
		default:
			ranks[dummy.Rank()] = true
		}
	}
}

// findOwnAssignment finds the binding by which intrinsic assignment copies a component of the type (10.2.1.3).
func (s *scope) findOwnAssignment(e *entity) {
	d := e.Type.Derived
	fits := func(dummy *typed.Symbol) bool {
		return dummy.Type.Accepts(e.Type) && dummy.Array == nil && !dummy.IsIndirect()
	}
	for _, specific := range d.Generics[assignmentName] {
		b := d.Bindings[specific.Slot]
		if s.resolveMember(b.Procedure, e.Span) {
			if dummies := b.Procedure.Procedure.Dummies; len(dummies) == 2 && fits(dummies[0]) && fits(dummies[1]) {
				d.Assignment = b
			}
		}
	}
}
