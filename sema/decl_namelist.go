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
		b, _ := s.lookup(member.name.Text)
		if b.exists() && (b.entity == nil || b.entity.kind != object && b.entity.kind != unknown) {
			s.misuse(member.name, b, "a variable")
			continue
		}
		value := s.value(member.name)
		if isBad(value) {
			continue
		}
		b, _ = s.lookup(member.name.Text)
		switch access := &s.part.access; {
		case b.entity == nil || b.entity.Has(typed.Parameter):
			s.misuse(member.name, b, "a variable")
		case s.proc == nil && !access.isPrivate(group.Name) && b.entity.scope == s && access.isPrivate(member.name.Text):
			s.diags.Errorf(member.name.Span, diag.InvalidAttribute,
				"'%s' is private, so it cannot be in the public namelist group '%s'", member.name.Text, group.Name)
		default:
			group.objects[i].variable = b.entity
		}
	}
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
