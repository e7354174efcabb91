package sema

// This file closes the indirect ways to a side effect: a pointer to what a pure procedure cannot
// change, a final subroutine, or for a simple procedure any outside variable at all.

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

func (s *scope) checkPureObject(e *entity) {
	isResult, isLocal := e.Has(typed.Result), !e.Has(typed.Dummy|typed.Result)
	isFinalized := !e.Has(typed.Pointer) && (!e.Has(typed.Dummy) || e.IsIntentOut())
	switch {
	case e.Has(typed.Volatile) && !s.isInterface:
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' cannot be VOLATILE in a pure procedure (C1598)", e.Name)
	case !isFinalized:
	case e.Type.Polymorphic && isResult:
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' is the result of a pure function, so it cannot be both polymorphic and allocatable (C1594)", e.Name)
	case e.Type.Polymorphic && !isLocal:
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' is INTENT(OUT) in a pure procedure, so it cannot be polymorphic (C1597)", e.Name)
	case !isLocal && hasComponent(e.Type, isPolymorphicAllocatable):
		s.tolerate(e.Span, diag.NotPure,
			"'%s' is a result or INTENT(OUT) in a pure procedure, so it cannot have a polymorphic allocatable component (C1594, C1597)", e.Name)
	case isLocal && hasComponent(e.Type, hasInitialTarget):
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' has a pointer component with an initial target, which a pure procedure could change (C1599)", e.Name)
	default:
		s.checkFinalization(e.Span, quoted(e.Name), e.Type, e.Rank())
	}
}

func isPolymorphicAllocatable(symbol *typed.Symbol) bool {
	return symbol.Type.Polymorphic && symbol.Has(typed.Allocatable)
}

func hasInitialTarget(component *typed.Symbol) bool {
	return component.Has(typed.Pointer) && component.Procedure == nil && component.Init != nil && !typed.IsNull(component.Init)
}

// checkFinalization reports an impure final subroutine that would run where no side effect is allowed.
func (s *scope) checkFinalization(at source.Span, what string, t typed.Type, rank int) {
	if t.Class != typed.Derived {
		return
	}
	if context := s.pureContext(); context != "" {
		if final := s.impureFinal(at, t, rank); final != nil {
			s.tolerate(at, diag.NotPure, "%s is finalized by '%s', which is not pure, so %s cannot call it", what, final.Name, context)
		}
	}
}

func (s *scope) impureFinal(at source.Span, t typed.Type, rank int) *typed.Symbol {
	if t.Class != typed.Derived {
		return nil
	}
	var chosen *typed.Symbol
	for _, final := range t.Derived.Finals {
		if s.resolveMember(final, at) && len(final.Procedure.Dummies) == 1 {
			dummy := final.Procedure.Dummies[0]
			if dummy.Rank() == rank || chosen == nil && (final.Procedure.Elemental || dummy.Is(typed.AssumedRank)) {
				chosen = final
			}
		}
	}
	if chosen != nil && !chosen.Procedure.Pure {
		return chosen
	}
	for _, component := range t.Derived.Components {
		if !component.IsIndirect() {
			if final := s.impureFinal(at, component.Type, component.Rank()); final != nil {
				return final
			}
		}
	}
	return nil
}

// checkDeallocation checks an object of DEALLOCATE. Nothing tells whether the final subroutine of a
// polymorphic one is pure.
func (s *scope) checkDeallocation(object typed.Expr) {
	if t := typeOf(object); !t.Polymorphic {
		s.checkFinalization(object.Where(), nameOf(object), t, object.Rank())
	} else if context := s.pureContext(); context != "" {
		s.tolerate(object.Where(), diag.NotPure, "%s is polymorphic, so %s cannot deallocate it (C1144, C15106)", nameOf(object), context)
	}
}

func (s *scope) checkPureDummyProcedure(e *entity) {
	switch {
	case s.proc.Elemental: // which has no dummy procedures at all
	case s.proc.Simple && !e.Procedure.Simple:
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' is a dummy procedure of a simple procedure, so it must be SIMPLE too (C15111)", e.Name)
	case s.proc.Pure && !e.Procedure.Pure:
		s.diags.Errorf(e.Span, diag.NotPure, "'%s' is a dummy procedure of a pure procedure, so it must be PURE too (C15100)", e.Name)
	}
}

// checkSimpleCall checks a call of a pure procedure.
func (s *scope) checkSimpleCall(at source.Span, callee *entity) {
	if s.proc != nil && s.proc.Simple && !callee.Procedure.Simple && !callee.Has(typed.Dummy) {
		s.diags.Errorf(at, diag.NotPure, "'%s' is not SIMPLE, so a simple procedure cannot call it (C15114)", callee.Name)
	}
}

func (s *scope) checkUseInPure(v *typed.Var) {
	if !s.proc.Simple && !typed.IsVolatile(v) {
		return
	}
	switch isLocal := s.isLocal(v.Symbol); {
	case s.proc.Simple && (!isLocal || v.Symbol.Common != nil):
		s.outsiders = append(s.outsiders, v)
	case typed.IsVolatile(v) && !isLocal:
		s.diags.Errorf(v.Span, diag.NotPure, "'%s' is VOLATILE, so a pure procedure cannot use it (C15103)", v.Symbol.Name)
	}
}

// excuseOutsiders takes back the uses within an inquiry that turned out to be a constant, such as KIND(x).
func (s *scope) excuseOutsiders(result typed.Expr) {
	inquiry, isConstant := result.(*typed.Const)
	if !isConstant {
		return
	}
	for n := len(s.outsiders); n > 0 && inquiry.Start <= s.outsiders[n-1].Start && s.outsiders[n-1].End <= inquiry.End; n-- {
		s.outsiders = s.outsiders[:n-1]
	}
}

func (s *scope) reportOutsiders() {
	for _, v := range slices.CompactFunc(s.outsiders, func(a, b *typed.Var) bool { return a.Span == b.Span }) {
		s.diags.Errorf(v.Span, diag.NotPure,
			"'%s' belongs to a module, a host or a common block, so a simple procedure cannot use it (C15115, C15116)", v.Symbol.Name).
			Suggest("pass it as an argument")
	}
}

// isShielded reports whether e is a variable that this procedure must get no pointer into (C15104).
func (s *scope) isShielded(e typed.Expr) bool {
	if !s.inPureProcedure() {
		return false
	}
	root, _ := origin(e)
	return root != nil && !root.Has(typed.Parameter) && s.isOffLimits(root)
}

const shielded = "%s is an input or an outside variable of a pure procedure, so %s (C15104)"

// checkCopy checks a value that is copied whole, with any pointers in it.
func (s *scope) checkCopy(value typed.Expr) {
	if s.isShielded(value) && typeOf(value).HasComponent(typed.Pointer) {
		s.diags.Errorf(value.Where(), diag.NotPure, shielded, nameOf(value), "its pointer components cannot be copied")
	}
}

// checkSourceCopy is checkCopy for SOURCE=.
func (s *scope) checkSourceCopy(value typed.Expr) {
	if s.isShielded(value) && typeOf(value).HasComponent(typed.Pointer) {
		s.tolerate(value.Where(), diag.NotPure, shielded, nameOf(value), "its pointer components cannot be copied")
	}
}
