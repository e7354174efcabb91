package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// This file checks x%name(...), where name is a binding or a procedure pointer component.

// namesProcedure reports whether a name after % is one that can be called.
func (s *scope) namesProcedure(d *typed.DerivedType, name string) bool {
	if path := componentPath(d, name); path != nil {
		return path[len(path)-1].Passing != nil
	}
	return d.Generics[name] != nil || slices.ContainsFunc(d.Bindings, func(b *typed.Binding) bool { return b.Name == name })
}

// procedureComponent returns base%field, which is named and not called.
func (s *scope) procedureComponent(at source.Span, base typed.Expr, field *typed.Symbol) typed.Expr {
	if isBad(base) || !s.member(field).resolve(at) || field.Procedure == nil {
		return bad(at)
	}
	if base.Rank() > 0 {
		s.diags.Errorf(at, diag.RankMismatch, "'%s' is a procedure pointer, so it cannot be selected from an array", field.Name)
		return bad(at)
	}
	ref := procedureRef(at, field)
	ref.Base = base
	return ref
}

func (s *scope) memberCall(c call, object typed.Expr, args []*syntax.Arg) typed.Expr {
	c.args = s.actualArguments(args)
	d := typeOf(object).Derived
	if componentPath(d, c.name.Text) != nil {
		return s.componentCall(c, object)
	}
	if d.Abstract && !typeOf(object).Polymorphic {
		s.diags.Errorf(c.name.Span, diag.TypeMismatch, "type '%s' is abstract, so its bindings need a polymorphic object", d.Name)
		return bad(c.at)
	}
	if b := s.findBinding(d, c.name.Text); b != nil {
		chosen := s.boundCandidate(c, object, b)
		if chosen.kind == unknown {
			return unknownResult(c, chosen.Symbol)
		}
		if b.NoPass && object.Rank() > 0 {
			s.diags.Errorf(c.name.Span, diag.RankMismatch, "'%s' is NOPASS, so its object must be a scalar", b.Name)
		}
		c.args = chosen.args
		return s.callVia(chosen.via, c, chosen.entity)
	}
	var candidates []candidate
	for _, b := range s.genericBindings(d, c.name.Text) {
		candidates = append(candidates, s.boundCandidate(c, object, b))
	}
	if candidates == nil {
		s.diags.Errorf(c.name.Span, diag.NoSuchComponent, "binding '%s' of type '%s' is private", c.name.Text, d.Name)
		return bad(c.at)
	}
	if result := s.callFitting(c, candidates); result != nil {
		return result
	}
	return s.refuseGenericCall(c)
}

func (s *scope) componentCall(c call, object typed.Expr) typed.Expr {
	selection := &syntax.Select{ExprBase: syntax.ExprBase{Span: c.at}, Name: c.name}
	pointer, ok := s.component(object, selection, nil).(*typed.ProcedureRef)
	if !ok {
		return bad(c.at)
	}
	via := &typed.Selection{Object: pointer.Base, Passed: pointer.Symbol.Passing.Position(pointer.Symbol.Procedure)}
	if via.Passed >= 0 && pointer.Base != object { // an inherited component is given the whole object
		via.Object = object
	}
	c.args = withObject(c.args, object, pointer.Symbol.Procedure, via.Passed)
	return s.callVia(via, c, s.member(pointer.Symbol))
}

// genericBindings returns the specific bindings of a generic one, as far as s can see it.
func (s *scope) genericBindings(d *typed.DerivedType, name string) (bindings []*typed.Binding) {
	for _, specific := range d.Generics[name] {
		if specific.PrivateTo == "" || specific.PrivateTo == s.moduleName {
			bindings = append(bindings, d.Bindings[specific.Slot])
		}
	}
	return bindings
}

// boundCandidate returns a binding as it would be called on an object.
func (s *scope) boundCandidate(c call, object typed.Expr, b *typed.Binding) candidate {
	e := s.member(b.Procedure)
	if !e.resolve(c.at) || e.Procedure == nil {
		return candidate{entity: &entity{Symbol: &typed.Symbol{Name: b.Name, Partial: b.Procedure.Partial}, kind: unknown, state: finished}}
	}
	position := b.Position(e.Procedure)
	chosen := candidate{entity: e, args: withObject(c.args, object, e.Procedure, position)}
	if typeOf(object).Polymorphic && !b.NonOverridable {
		chosen.via = &typed.Selection{Object: object, Binding: b, Passed: position}
	}
	return chosen
}

// withObject returns some arguments with the passed object among them, unless its position is -1.
func withObject(args []intrinsic.Arg, object typed.Expr, proc *typed.Procedure, position int) []intrinsic.Arg {
	if position < 0 {
		return args
	}
	passed := intrinsic.Arg{Span: object.Where(), Value: object}
	if position <= len(args) && (position == 0 || args[position-1].Keyword == "") {
		return slices.Insert(slices.Clone(args), position, passed)
	}
	passed.Keyword = proc.Dummies[position].Name
	return append(slices.Clip(args), passed)
}

func (s *scope) memberCallStatement(stmt *syntax.Call, selection *syntax.Select) typed.Expr {
	object := s.expr(selection.X)
	c := call{at: stmt.Span, name: selection.Name, isSubroutine: true}
	switch t := typeOf(object); {
	case isBad(object):
	case t.Class == typed.Derived && isDesignator(object) && s.namesProcedure(t.Derived, c.name.Text):
		return s.memberCall(c, object, stmt.Args)
	default:
		s.diags.Errorf(c.name.Span, diag.NoSuchComponent, "%s is %s, which has no procedure '%s'", nameOf(object), t, c.name.Text)
	}
	return bad(stmt.Span)
}
