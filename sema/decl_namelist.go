package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// namelistObject is a name in a NAMELIST statement, and the variable that it turns out to be, if any.
type namelistObject struct {
	name     *syntax.Name
	variable *entity
}

// collectNamelist adds to a group if an earlier statement has begun it.
func (s *scope) collectNamelist(stmt *syntax.Namelist) {
	if s != s.top {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "a BLOCK cannot have a NAMELIST statement")
	}
	for _, group := range stmt.Groups {
		e := s.names[group.Name.Text].entity
		if e == nil || e.scope != s || e.kind != namelistGroup {
			e = s.declareNew(group.Name, namelistGroup)
		}
		for _, member := range group.Members {
			e.objects = append(e.objects, namelistObject{name: member.Name})
		}
	}
}

func (s *scope) resolveNamelist(group *entity) {
	for i, member := range group.objects {
		e, name := s.namelistVariable(member.name), member.name
		switch access := &s.part.access; {
		case e == nil:
		case s.proc == nil && !access.isPrivate(group.Name) && e.scope == s && access.isPrivate(name.Text):
			s.diags.Errorf(name.Span, diag.InvalidAttribute,
				"'%s' is private, so it cannot be in the public namelist group '%s'", name.Text, group.Name)
		case e.scope == s && s.isTypedLater(e, name):
			s.diags.Errorf(name.Span, diag.UsedBeforeDeclaration, "'%s' is used before its declaration", name.Text).
				Suggest("move the NAMELIST statement below the declaration of '%s'", name.Text)
		default:
			group.objects[i].variable = e
		}
	}
}

// namelistVariable returns nil after an error. As in other compilers, the shape may be declared later.
func (s *scope) namelistVariable(name *syntax.Name) *entity {
	b, _ := s.lookup(name.Text)
	if b.entity == nil || b.entity.scope != s {
		b, _ = s.reference(name)
	}
	if !b.exists() {
		b.entity = s.declareImplicitly(name)
	}
	e := b.entity
	if e == nil || e.kind != object || e.Has(typed.Parameter) {
		s.misuse(name, b, "a variable")
		return nil
	}
	if e.scope == s && !e.resolve(name.Span) || isBad(s.usable(s.variable(name.Span, e, nil))) {
		return nil
	}
	return e
}

// isTypedLater reports whether e has no type yet at a use. Included text has positions of its own.
func (s *scope) isTypedLater(e *entity, use *syntax.Name) bool {
	text := s.syntax.Span
	return e.declaredType != nil && s.implicitType(use.Text) == nil && text.Start <= use.Start && use.Start < e.Start && e.Start < text.End
}

func (s *scope) isNamelist(e syntax.Expr) bool {
	name, ok := e.(*syntax.Name)
	if !ok {
		return false
	}
	b, _ := s.lookup(name.Text)
	return b.entity != nil && b.entity.kind == namelistGroup
}

// namelistFor checks the use of a group in READ or WRITE. It returns nil after an error.
func (s *scope) namelistFor(e syntax.Expr, reads bool) *typed.Namelist {
	name, ok := e.(*syntax.Name)
	if !ok {
		s.diags.Errorf(e.Where(), diag.InvalidSpecifier, "NML= needs the name of a namelist group")
		return nil
	}
	b, _ := s.reference(name)
	if !b.exists() {
		s.undeclared(name, "as a namelist group")
		return nil
	}
	if b.entity == nil || b.entity.kind != namelistGroup {
		s.misuse(name, b, "a namelist group")
		return nil
	}
	group := &typed.Namelist{Name: b.entity.Name}
	for _, member := range b.entity.objects {
		if member.variable == nil || !s.prepare(member.variable, name.Span) {
			continue
		}
		variable := wholeVariable(name.Span, member.variable.Symbol)
		if !reads || s.definable(variable) {
			s.checkItemType(name.Span, variable)
		}
		group.Objects = append(group.Objects, variable)
	}
	return group
}
