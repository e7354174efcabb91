package sema

// The rule_*.go files hold the constraints that only refuse programs: no meaning depends on them, so
// they report and change nothing. Numbers such as C1514 are those of J3/25-007.

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// checkRules holds the declarations of a finished scope to the constraints.
func (s *scope) checkRules() {
	// A module file was checked as source, and another compiler has its own say.
	if s.file == nil || s.options.OtherCompiler || s.isQuiet() || s.syntax.Damaged {
		return
	}
	for _, e := range s.part.entities {
		switch {
		case e.isMistaken() || e.isPartlyRead || !s.checkOwnName(e):
		case e.kind == object:
			s.checkObjectRules(e)
		case e.kind == procedure && e.Procedure != nil:
			s.checkProcedureRules(e)
		case e.kind == intrinsicProcedure:
			s.checkIntrinsicName(e)
		case e.kind == statementFunction:
			s.checkFormulaDummies(e)
		case e.kind == derivedType:
			s.checkTypeRules(e)
		}
	}
	s.noteCommonBlocks()
	s.checkConstructNames()
	if !s.isInterface {
		for _, g := range s.part.generics {
			s.checkGeneric(g)
		}
	}
	s.checkSpecificationPart()
	if s == s.top {
		s.checkHeader()
		s.checkSubmoduleProcedures()
		s.reportOutsiders()
	}
}

// tolerate reports a broken constraint that other compilers let pass, and that published code
// therefore breaks. It is an error only where the standard is asked for.
func (s *scope) tolerate(at source.Span, code diag.Code, format string, args ...any) {
	if s.options.Std == StdF2023 {
		s.diags.Errorf(at, code, format, args...)
	} else {
		s.diags.Warnf(at, code, format, args...)
	}
}

// checkUse applies the rules on where a variable may appear at all.
func (s *scope) checkUse(v *typed.Var) {
	if v.Symbol.Has(typed.Parameter) {
		return
	}
	if v.Subscripts != nil && v.Type.Class == typed.AssumedType {
		s.diags.Errorf(v.Span, diag.InvalidSubscript, "'%s' is TYPE(*), so it can only be passed on whole (C715)", v.Symbol.Name)
	}
	if s.hasDefaultNone {
		s.checkLocalityIsGiven(v)
	}
	if s.inPureProcedure() && !s.isInterface && !s.isQuiet() {
		s.checkUseInPure(v)
	}
}

// origin returns the designator that e stands for, looking through associate names. It also
// reports whether the way there leads through a pointer.
func origin(e typed.Expr) (root *typed.Symbol, isIndirect bool) {
	for {
		root, isIndirect = typed.Root(e), isIndirect || typed.HasPart(e, typed.Pointer)
		if root == nil || root.Selector == nil {
			return root, isIndirect
		}
		e = root.Selector
	}
}

// storesAny reports whether t, or the type of a component that it stores at any depth, passes a test.
func storesAny(t typed.Type, test func(*typed.DerivedType) bool) bool {
	if t.Class != typed.Derived {
		return false
	}
	for _, component := range t.Derived.Components {
		if !component.IsIndirect() && storesAny(component.Type, test) {
			return true
		}
	}
	return test(t.Derived)
}

// hasComponent reports whether t stores a component, at any depth, that passes a test.
func hasComponent(t typed.Type, test func(*typed.Symbol) bool) bool {
	return storesAny(t, func(d *typed.DerivedType) bool {
		for _, component := range d.Components {
			if test(component) {
				return true
			}
		}
		return false
	})
}

func isFinalizable(t typed.Type) bool {
	return storesAny(t, func(d *typed.DerivedType) bool { return len(d.Finals) > 0 })
}

func hasDefaultInitialization(t typed.Type) bool {
	return hasComponent(t, func(component *typed.Symbol) bool { return component.Init != nil })
}

func findAttr(attrs []*syntax.Attr, keyword string) *syntax.Attr {
	for _, attr := range attrs {
		if attr.Keyword == keyword {
			return attr
		}
	}
	return nil
}

// refuse is the counterpart of tolerate that is always an error.
func (s *scope) refuse(at source.Span, code diag.Code, format string, args ...any) {
	s.diags.Errorf(at, code, format, args...)
}
