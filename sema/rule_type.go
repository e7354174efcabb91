package sema

import (
	"cmp"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func (s *scope) checkTypeRules(e *entity) {
	d, def := e.Type.Derived, e.typeDef
	why := ""
	switch {
	case isTypeKeyword(e.Name):
		why = "has the name of an intrinsic type (C734)"
	case d.Abstract && !d.IsExtensible():
		why = "cannot be both ABSTRACT and SEQUENCE or BIND(C) (C739)"
	case d.Sequence && d.BindC:
		why = "cannot be both SEQUENCE and BIND(C) (C1801)"
	case d.BindC && findAttr(def.Attrs, "bind").Value != nil:
		why = "has no binding label, so its BIND(C) takes no NAME="
	case !d.IsExtensible() && len(d.Components) == 0:
		s.tolerate(e.Span, diag.InvalidAttribute, "type '%s' is SEQUENCE or BIND(C), so it needs a component (C745, C1805)", e.Name)
	}
	if why != "" {
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "type '%s' %s", e.Name, why)
	}
	if extends := findAttr(def.Attrs, "extends"); extends != nil && d.Extends {
		s.checkDefinedBefore(s.findType(extends.Value.(*syntax.Name)), extends.Span)
	}
	for _, component := range e.components {
		if component.Type.Class != typed.Invalid && s.checkTypeComesFirst(component) {
			s.checkComponentRules(d, component)
		}
	}
	for _, own := range e.bindings {
		s.checkBindingRules(d, own)
	}
	s.checkAttrList(def.Attrs)
	s.checkTypeBody(def.Body)
	s.checkTypeBody(def.Bindings)
	if len(def.Bindings) > 0 && bareKeyword(def.Bindings[0]) == "private" {
		s.checkAccessIsInModule([]*syntax.Attr{def.Bindings[0].(*syntax.AttrStmt).Attr})
	}
	s.checkGenericBindings(e)
}

func (s *scope) checkBindingRules(d *typed.DerivedType, own ownBinding) {
	switch proc := own.Procedure.Procedure; {
	case d.Extends && s.genericBindings(d.Parent(), own.Name) != nil:
		s.diags.Errorf(own.at, diag.DuplicateName, "'%s' is already a generic binding of the parent type", own.Name)
	case proc != nil && !own.Deferred && (proc.Kind == typed.Internal || own.Procedure.Has(typed.Dummy|typed.Pointer)):
		s.refuseSignature(own.at, own.Name, "must be bound to a module procedure or an external one (C774)")
	}
}

func (s *scope) checkComponentRules(d *typed.DerivedType, component *entity) {
	s.checkInitialNull(component)
	switch t := component.Type; {
	case d.Extends && (s.findBinding(d.Parent(), component.Name) != nil || s.genericBindings(d.Parent(), component.Name) != nil):
		s.diags.Errorf(component.Span, diag.DuplicateName, "'%s' is already a binding of the parent type", component.Name)
	case d.BindC && whyNotInteroperable(component.Symbol) != "":
		s.diags.Errorf(component.Span, diag.InvalidAttribute,
			"'%s' is a component of a BIND(C) type, so it %s (C1806)", component.Name, whyNotInteroperable(component.Symbol))
	case component.Procedure != nil:
		if component.Procedure.Elemental {
			s.tolerate(component.Span, diag.InvalidProcedure, "'%s' is a procedure pointer, so it cannot be ELEMENTAL", component.Name)
		}
	case d.Sequence && t.Class == typed.Derived && !t.Derived.Sequence:
		report := s.tolerate // C_PTR is often kept in such a type
		if !t.Derived.BindC && !component.IsIndirect() {
			report = s.refuse
		}
		report(component.Span, diag.InvalidAttribute,
			"'%s' is a component of a SEQUENCE type, so it cannot be of %s, which is not SEQUENCE (C745)", component.Name, t)
	}
}

// checkTypeBody checks the statements before or after the CONTAINS of a type.
func (s *scope) checkTypeBody(body []syntax.Stmt) {
	var seen []string // PRIVATE and SEQUENCE
	for i, stmt := range body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			s.checkAttrList(stmt.Attrs)
			s.checkAccessIsInModule(stmt.Attrs)
		case *syntax.ProcedureDecl:
			s.checkAttrList(stmt.Attrs)
			s.checkAccessIsInModule(stmt.Attrs)
		case *syntax.AttrStmt:
			keyword := bareKeyword(stmt)
			if keyword != "private" && keyword != "sequence" {
				continue
			}
			if i > len(seen) || i > 0 && seen[0] == keyword {
				s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "PRIVATE and SEQUENCE come once each, before the components or bindings")
			}
			seen = append(seen, keyword)
		}
	}
}

func (s *scope) checkAccessIsInModule(attrs []*syntax.Attr) {
	if access := cmp.Or(findAttr(attrs, "private"), findAttr(attrs, "public")); access != nil && s.proc != nil {
		s.diags.Errorf(access.Span, diag.InvalidAttribute,
			"%s is allowed only in the specification part of a module (C772, C817)", strings.ToUpper(access.Keyword))
	}
}
