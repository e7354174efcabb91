package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// pureContext names the innermost place around s that allows no side effects, or returns "".
func (s *scope) pureContext() string {
	for at := s; at != s.top && at != nil; at = at.parent {
		if at.construct != nil && at.construct.concurrent != "" {
			return at.construct.concurrent
		}
	}
	if s.inPureProcedure() {
		return "a pure procedure"
	}
	return ""
}

func (u *unit) inPureProcedure() bool { return u.proc != nil && u.proc.Pure }

// checkImpureCall reports a call of an impure procedure where that is not allowed.
func (s *scope) checkImpureCall(at source.Span, name string) {
	// In a declaration, the rules for specification expressions speak instead.
	if s.isDeclaring() {
		return
	}
	if context := s.pureContext(); context != "" {
		s.diags.Errorf(at, diag.NotPure, "'%s' is not pure, so %s cannot call it", name, context)
	}
}

func (s *scope) isDeclaring() bool {
	for s.part == nil {
		s = s.parent
	}
	return s.part.state == underway
}

// checkImpureStatement reports a statement with an effect that a pure procedure cannot have.
func (s *scope) checkImpureStatement(at source.Span, what string) {
	if s.inPureProcedure() {
		s.diags.Errorf(at, diag.NotPure, "%s is not allowed in a pure procedure", what)
	}
}

func (s *scope) checkPureVariable(variable *typed.Symbol) {
	switch {
	case variable.Has(typed.Saved):
		s.diags.Errorf(variable.Span, diag.NotPure,
			"'%s' cannot have SAVE or an initial value in a pure procedure", variable.Name)
	case !variable.Has(typed.Dummy) || variable.Has(typed.ByValue|typed.Pointer) || variable.Procedure != nil:
	case s.proc.Result != nil && !variable.IsIntentIn():
		s.diags.Errorf(variable.Span, diag.NotPure,
			"'%s' is a dummy argument of a pure function, so it must be INTENT(IN) or VALUE", variable.Name)
	case !variable.Has(anyIntent):
		s.diags.Errorf(variable.Span, diag.NotPure,
			"'%s' is a dummy argument of a pure subroutine, so it needs an INTENT or VALUE", variable.Name)
	}
}

// isOffLimits reports whether purity forbids any change to a variable, even through its pointers.
func (s *scope) isOffLimits(variable *typed.Symbol) bool {
	if !s.inPureProcedure() {
		return false
	}
	isInput := variable.IsIntentIn() || variable.Has(typed.Dummy) && s.proc.Result != nil && variable.Has(typed.Pointer)
	return isInput || variable.Common != nil || !s.isLocal(variable)
}
