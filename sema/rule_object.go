package sema

import (
	"fmt"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func (s *scope) checkObjectRules(e *entity) {
	if e.Type.Class == typed.Invalid || !s.checkTypeComesFirst(e) {
		return
	}
	if why := s.objectFault(e); why != "" {
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' %s", e.Name, why)
		return
	}
	s.checkInitialValue(e)
	if e.Has(typed.Dummy | typed.Result) {
		if why := s.signatureFault(e); why != "" {
			s.refuseSignature(e.Span, e.Name, why)
			return
		}
	}
	if s.inPureProcedure() && !e.Has(typed.Parameter) {
		s.checkPureObject(e)
	}
}

func (s *scope) objectFault(e *entity) string {
	isBindC := e.binding != nil || e.Common != nil && s.part.commonLabels[e.Common] != nil
	switch {
	case e.Has(typed.ByValue) && e.Is(typed.AssumedRank):
		return "cannot be both VALUE and of assumed rank (C839)"
	case e.Has(typed.Volatile) && e.IsIntentIn():
		return "cannot be both VOLATILE and INTENT(IN) (C870)"
	case e.IsIntentOut() && e.Is(typed.AssumedSize) && workOnEntry(e.Type) != "":
		return workOnEntry(e.Type) + ", so it cannot be both INTENT(OUT) and of assumed size (C836)"
	case e.Common != nil && !e.Has(typed.Pointer) && hasDefaultInitialization(e.Type):
		return "has default initialization, so it cannot be in a common block (C8124)"
	case isBindC && whyNotInteroperable(e.Symbol) != "":
		return "is BIND(C), or in a common block that is, so it " + whyNotInteroperable(e.Symbol) + " (C820, C821)"
	}
	return ""
}

func (s *scope) checkInitialValue(e *entity) {
	switch item := e.initializer; {
	case e.Common != nil && e.Init != nil && (e.Common.Name == "" || s.syntax.Kind != syntax.BlockData):
		s.tolerate(e.Span, diag.InvalidInitializer, "'%s' is in a common block, which only BLOCK DATA can initialize, and only if it has a name (C808, C880)", e.Name)
	case item == nil:
	case e.Has(typed.Parameter) && e.declaredType != nil && s.comesBefore(item.Span, e.Span):
		if implied := s.implicitType(e.Name); implied == nil || implied.evaluate() && !implied.typ.Matches(e.Type) {
			s.diags.Errorf(item.Span, diag.UsedBeforeDeclaration, "'%s' is given its value before its type", e.Name).
				Suggest("move the declaration of '%s' above this statement", e.Name)
		}
	default:
		s.checkInitialNull(e)
	}
}

func (s *scope) checkInitialNull(e *entity) {
	if e.initializer == nil || !typed.IsNull(e.Init) {
		return
	}
	if call, ok := e.initializer.Init.(*syntax.Apply); ok && len(call.Args) > 0 {
		s.diags.Errorf(call.Span, diag.InvalidInitializer, "NULL() takes no mold in an initializer (C813)")
	}
}

// comesBefore reports whether one place in the unit's declarations precedes another. A function's
// header and included text are out of that order.
func (s *scope) comesBefore(first, second source.Span) bool {
	return s.syntax.Header.End <= first.Start && first.Start < second.Start && second.Start < s.syntax.Span.End
}

// workOnEntry says why INTENT(OUT) must visit each element of an array of a type, if it must.
func workOnEntry(t typed.Type) string {
	switch {
	case t.Polymorphic:
		return "is polymorphic"
	case isFinalizable(t):
		return "is finalizable"
	case t.HasComponent(typed.Allocatable):
		return "has allocatable components"
	case hasDefaultInitialization(t):
		return "has default initialization"
	}
	return ""
}

// whyNotInteroperable says why C has no counterpart of a variable or a component, if it has none.
func whyNotInteroperable(symbol *typed.Symbol) string {
	switch t := symbol.Type; {
	case symbol.IsIndirect():
		return "cannot be " + attrName(symbol.Attrs&(typed.Pointer|typed.Allocatable))
	case t.Class == typed.Character && t.Len != 1:
		return "must have length 1"
	case t.Class == typed.Derived && !t.Derived.BindC:
		return fmt.Sprintf("cannot be of %s, which is not BIND(C)", t)
	}
	return ""
}

// checkTypeComesFirst reports whether the derived type of a variable or component is defined before it.
func (s *scope) checkTypeComesFirst(e *entity) bool {
	declared := e.declaredType
	if declared == nil || declared.named == nil || e.component && e.IsIndirect() {
		return true
	}
	return s.checkDefinedBefore(declared.named, declared.spec.Span)
}

func (s *scope) checkDefinedBefore(named *entity, use source.Span) bool {
	if named.scope != s || !s.comesBefore(use, named.Span) {
		return true
	}
	s.diags.Errorf(use, diag.UsedBeforeDeclaration, "type '%s' is used before its definition", named.Name).
		Suggest("move the definition of '%s' above this statement", named.Name)
	return false
}

// checkOwnName reports whether the name of e is free: neither that of its unit, nor an imported one.
func (s *scope) checkOwnName(e *entity) bool {
	own := s.syntax.Name
	switch {
	case e.Has(typed.Result) || e.definition == s:
	case s.part.imported[e.Name]:
		s.diags.Errorf(e.Span, diag.DuplicateName, "'%s' is imported, and cannot be declared again (C8106)", e.Name)
		return false
	case s == s.top && own != nil && own.Text == e.Name && s.syntax.Kind != syntax.Submodule:
		s.diags.Errorf(e.Span, diag.DuplicateName, "'%s' is already the name of this program unit or procedure", e.Name)
		return false
	}
	return true
}

// noteConstructName keeps the name of a construct with the unit or BLOCK that it is local to.
func (s *scope) noteConstructName(name *syntax.Name) {
	for s.part == nil {
		s = s.parent
	}
	if s.part.constructs == nil {
		s.part.constructs = map[string]*syntax.Name{}
	}
	if earlier := s.part.constructs[name.Text]; earlier == nil {
		s.part.constructs[name.Text] = name
	} else if earlier != name {
		s.diags.Errorf(name.Span, diag.DuplicateName, "there is already a construct named '%s'", name.Text)
		s.part.constructs[name.Text] = name // its other branches come here too
	}
}

func (s *scope) checkConstructNames() {
	for text, name := range s.part.constructs {
		if e := s.names[text].entity; e != nil && !e.isMistaken() {
			s.diags.Errorf(name.Span, diag.DuplicateName, "'%s' is %s, so it cannot name a construct too", text, e.describe())
		}
	}
}

// checkIndexName checks the index of an implied DO, FORALL or DO CONCURRENT that takes its type from outside.
func (s *scope) checkIndexName(name *syntax.Name) {
	b, _ := s.lookup(name.Text)
	if e := b.entity; e != nil && e.kind == object && e.Type.Class == typed.Integer && (e.Array != nil || e.Has(typed.Parameter)) {
		s.diags.Errorf(name.Span, diag.MisusedName, "an index can share its name only with a scalar variable, and '%s' is not one (19.4)", name.Text)
	}
}

// checkOuterIndex checks an index of FORALL or DO CONCURRENT against those of the constructs around it.
func (s *scope) checkOuterIndex(name *syntax.Name) {
	if b, home := s.lookup(name.Text); b.entity != nil && home.construct != nil && home.construct.concurrent != "" {
		s.diags.Errorf(name.Span, diag.DuplicateName, "'%s' is already an index of the %s around this (19.4)", name.Text, home.construct.concurrent)
	}
}

// checkNestedIndex checks the index of an implied DO against those of the implied DOs around it.
func (s *scope) checkNestedIndex(name *syntax.Name) {
	for ; s.construct != nil && s.construct.stmt == nil; s = s.parent {
		if _, isIndex := s.names[name.Text]; isIndex {
			s.diags.Errorf(name.Span, diag.DuplicateName, "'%s' is already the index of an implied DO around this one (C7128)", name.Text)
			return
		}
	}
}

// checkConcrete reports whether e has values of its own, which the abstract parent of a structure has not.
func (s *scope) checkConcrete(e typed.Expr) bool {
	part, ok := e.(*typed.Component)
	if !ok || part.Type.Class != typed.Derived || !part.Type.Derived.Abstract || part.Type.Polymorphic {
		return true
	}
	s.diags.Errorf(part.Span, diag.TypeMismatch, "type '%s' is abstract, so only its components can be selected (C911)", part.Type.Derived.Name)
	return false
}
