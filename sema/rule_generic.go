package sema

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// specific is one procedure of a generic, as the rules of 15.4.3.4 see it.
type specific struct {
	name   string
	proc   *typed.Procedure
	passed int          // the position of the passed-object dummy, or -1
	listed *syntax.Name // where this scope or type lists it; nil if it comes from a module or a parent
}

func (each specific) String() string {
	if of := each.proc.Specific; of != nil && of.Description != "" {
		return quoted(each.name) + " for " + of.Description
	}
	return quoted(each.name)
}

func (s *scope) checkGeneric(g *generic) {
	var inherited, own []specific
	listed := map[*entity]bool{}
	isKnown := func(e *entity, at source.Span) bool {
		return e.resolve(at) && e.kind == procedure && e.Procedure != nil && !hasInvalidDummy(e.Procedure)
	}
	take := func(specifics []*entity, at *syntax.Name) {
		for _, e := range specifics {
			if !listed[e] && isKnown(e, at.Span) {
				listed[e], own = true, append(own, specific{e.Name, e.Procedure, -1, at})
			}
		}
	}
	for _, name := range g.names {
		switch e := s.quiet().findSpecific(name, false); {
		case !isKnown(e, name.Span):
		case listed[e]:
			s.refuseRepeatedSpecific(name, g.name, "C1509")
		case e.Procedure.Kind != typed.InModule && slices.Contains(g.moduleProcedures, name):
			s.diags.Errorf(name.Span, diag.InvalidGeneric, "'%s' is not a module procedure (C1507)", name.Text).Suggest("write PROCEDURE alone")
		default:
			listed[e], own = true, append(own, specific{name.Text, e.Procedure, -1, name})
		}
	}
	for _, f := range g.families {
		take(f.specifics, f.text.Name)
	}
	for _, other := range g.included {
		take(other.specifics, g.includedAt)
	}
	for _, e := range g.specifics {
		if own != nil && !listed[e] && isKnown(e, own[0].listed.Span) {
			inherited = append(inherited, specific{e.Name, e.Procedure, -1, nil})
		}
	}
	// A structure constructor of the same name is a function too.
	if e := s.find(g.name).entity; e != nil && e.kind == derivedType && own != nil && own[0].proc.Result == nil {
		s.refuseSignature(own[0].listed.Span, own[0].name, "is a specific of a generic that has the name of a type, so it must be a function")
		return
	}
	s.checkSpecifics(g.name, append(inherited, own...))
}

func (s *scope) refuseRepeatedSpecific(name *syntax.Name, generic, rule string) {
	s.diags.Errorf(name.Span, diag.DuplicateName, "'%s' is already a specific of generic '%s' (%s)", name.Text, generic, rule)
}

func (s *scope) checkGenericBindings(e *entity) {
	byName := map[string][]*syntax.Generic{}
	var names []string
	for _, stmt := range e.typeDef.Bindings {
		if generic, ok := stmt.(*syntax.Generic); ok {
			name := generic.Name.Text
			if byName[name] == nil {
				names = append(names, name)
			}
			byName[name] = append(byName[name], generic)
		}
	}
	for _, name := range names {
		s.checkSpecifics(name, s.boundSpecifics(e, byName[name]))
	}
}

// boundSpecifics returns the specifics of one generic binding, given the type's statements for it.
func (s *scope) boundSpecifics(e *entity, statements []*syntax.Generic) (list []specific) {
	d, generic := e.Type.Derived, statements[0].Name.Text
	listed, byDefault := map[int]*syntax.Name{}, ""
	if slices.ContainsFunc(e.typeDef.Bindings, func(stmt syntax.Stmt) bool { return bareKeyword(stmt) == "private" }) {
		byDefault = s.moduleName
	}
	for _, stmt := range statements {
		if s.accessOf(stmt.Attrs, byDefault) != s.accessOf(statements[0].Attrs, byDefault) {
			s.diags.Errorf(stmt.Span, diag.InvalidAttribute, "generic '%s' cannot be both PUBLIC and PRIVATE (C776)", generic)
		}
		for _, name := range stmt.Specifics {
			if b := s.findBinding(d, name.Text); b != nil && listed[b.Slot] != nil {
				s.refuseRepeatedSpecific(name, generic, "C778")
			} else if b != nil {
				listed[b.Slot] = name
			}
		}
	}
	for _, each := range d.Generics[generic] {
		b := d.Bindings[each.Slot]
		switch name := listed[b.Slot]; {
		case !s.resolveMember(b.Procedure, e.Span):
		case name != nil && b.NoPass && isGenericSpec(generic):
			s.refuseSignature(name.Span, b.Name, "is NOPASS, so it cannot serve "+generic+" (C779)")
		default:
			proc := *b.Procedure.Procedure // a copy, since two bindings to one procedure are two specifics
			proc.Kind = typed.InModule
			list = append(list, specific{b.Name, &proc, b.Position(&proc), name})
		}
	}
	return list
}

// checkSpecifics holds each listed specific to the generic's form, and sees that no call can fit two.
func (s *scope) checkSpecifics(generic string, list []specific) {
	if len(list) == 0 || strings.HasPrefix(generic, "read(") || strings.HasPrefix(generic, "write(") {
		return
	}
	isFunction := list[0].proc.Result != nil
	refused := map[*syntax.Name]bool{} // one name may stand for many specifics
	list = slices.DeleteFunc(list, func(each specific) bool {
		why := formMismatch(generic, each.proc, isFunction)
		if why != "" && each.listed != nil && !refused[each.listed] {
			refused[each.listed] = true
			s.refuseSignature(each.listed.Span, each.name, fmt.Sprintf("is a specific of generic '%s', so %s", generic, why))
		}
		return why != ""
	})
	for _, group := range lookAlikes(list, 0) {
		for i, later := range group {
			if later.listed == nil || refused[later.listed] {
				continue
			}
			if j := slices.IndexFunc(group[:i], func(earlier specific) bool { return !canTellApart(generic, earlier, later) }); j >= 0 {
				refused[later.listed] = true
				s.diags.Errorf(later.listed.Span, diag.AmbiguousName,
					"generic '%s' cannot tell %s from %s: one call could fit both (15.4.3.4.5)", generic, later, group[j]).
					Suggest("make a required argument differ in type, kind or rank")
			}
		}
	}
}

// formMismatch says what keeps a procedure from serving a generic, if anything.
func formMismatch(generic string, proc *typed.Procedure, isFunction bool) string {
	switch {
	case generic == assignmentName:
		return assignmentMismatch(proc)
	case isGenericSpec(generic):
		return operatorMismatch(generic, proc)
	case isFunction && proc.Result == nil:
		return "it must be a function like the first (C1514)"
	case !isFunction && proc.Result != nil:
		return "it must be a subroutine like the first (C1514)"
	}
	return ""
}

func isOperand(dummy *typed.Symbol) bool {
	return dummy.Procedure == nil && !dummy.Has(typed.Optional) && (dummy.IsIntentIn() || dummy.Has(typed.ByValue))
}

func assignmentMismatch(proc *typed.Procedure) string {
	if proc.Result != nil || len(proc.Dummies) != 2 {
		return "it must be a subroutine with two arguments"
	}
	to, from := proc.Dummies[0], proc.Dummies[1]
	conforms := to.Type.IsNumeric() && from.Type.IsNumeric() || to.Type.Class == from.Type.Class && to.Type.Class < typed.Derived
	switch {
	case to.Procedure != nil || to.Has(typed.Optional) || !to.Has(typed.IntentOut):
		return quoted(to.Name) + " must be data that is INTENT(OUT) or INTENT(INOUT), and not OPTIONAL"
	case !isOperand(from):
		return quoted(from.Name) + " must be data that is INTENT(IN) or VALUE, and not OPTIONAL"
	case conforms && (from.Array == nil || from.Rank() == to.Rank() && !from.Is(typed.AssumedRank)):
		return "it cannot take types and ranks that intrinsic assignment does"
	}
	return ""
}

func operatorMismatch(generic string, proc *typed.Procedure) string {
	operands := proc.Dummies
	if proc.Result == nil || len(operands) == 0 || len(operands) > 2 {
		return "it must be a function with one or two arguments"
	}
	for _, dummy := range operands {
		if !isOperand(dummy) {
			return quoted(dummy.Name) + " must be data that is INTENT(IN) or VALUE, and not OPTIONAL"
		}
	}
	if proc.Result.Has(typed.AssumedLen) {
		return "its result cannot have an assumed length"
	}
	for op := syntax.Add; op <= syntax.Neqv; op++ {
		if op.Generic() == generic {
			return extensionMismatch(op, operands)
		}
	}
	return ""
}

// extensionMismatch says how some operands fail to give an intrinsic operator a new meaning.
func extensionMismatch(op syntax.Op, operands []*typed.Symbol) string {
	x, y := operands[0], operands[len(operands)-1]
	_, applies := operandType(op, x.Type, y.Type)
	switch isUnary := len(operands) == 1; {
	case !isUnary && op == syntax.Not:
		return "it must have one argument"
	case isUnary && op != syntax.Not && op != syntax.Add && op != syntax.Sub:
		return "it must have two arguments"
	case x.Is(typed.AssumedRank) || y.Is(typed.AssumedRank):
	case isUnary && appliesToOne(op, x.Type), !isUnary && applies && (x.Rank() == y.Rank() || min(x.Rank(), y.Rank()) == 0):
		return "it cannot take types and ranks that the intrinsic operator does"
	}
	return ""
}

// checkChoicesResolveAlike checks the conditional arguments of a generic call, whose choices must
// agree in all that could select a specific.
func (s *scope) checkChoicesResolveAlike(c call) {
	for _, arg := range c.args {
		conditional, ok := arg.Value.(*typed.Conditional)
		if !ok {
			continue
		}
		choices := slices.DeleteFunc(slices.Clone(conditional.Choices), func(choice typed.Expr) bool { return choice == nil })
		if slices.ContainsFunc(choices, func(choice typed.Expr) bool {
			return isAllocatable(choice) != isAllocatable(choices[0]) || typed.IsPointer(choice) != typed.IsPointer(choices[0])
		}) {
			s.diags.Errorf(arg.Span, diag.ArgumentMismatch,
				"'%s' is generic, so if one choice is allocatable or a pointer, all must be (C1545)", c.name.Text)
		}
	}
}
