package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// mayRetarget reports whether a statement may make a procedure pointer point elsewhere, and says why if not.
func (s *scope) mayRetarget(pointer *typed.ProcedureRef) bool {
	switch {
	case !typed.IsProcedurePointer(pointer) || pointer.From != nil:
		s.diags.Errorf(pointer.Span, diag.InvalidAssociation, "%s is not a procedure pointer", nameOf(pointer))
		return false
	case pointer.Base != nil:
		return s.definable(pointer.Base)
	}
	return s.reassociable(wholeVariable(pointer.Span, pointer.Symbol))
}

// procedureTarget checks what a procedure pointer is made to point at.
func (s *scope) procedureTarget(pointer *typed.Symbol, target typed.Expr) typed.Expr {
	if isBad(target) || typed.IsNull(target) {
		return target
	}
	if why := sortMismatch(&typed.Symbol{Procedure: pointer.Procedure}, target); why != "" {
		s.diags.Errorf(target.Where(), diag.InvalidAssociation, "the target of '%s' %s", pointer.Name, why)
		return bad(target.Where())
	}
	return target
}

// initialProcedure checks what a procedure pointer starts out with. It returns nil after an error.
func (s *scope) initialProcedure(pointer *typed.Symbol, target typed.Expr) typed.Expr {
	target = s.procedureTarget(pointer, target)
	if ref, ok := target.(*typed.ProcedureRef); ok && (ref.Symbol.Has(typed.Pointer|typed.Dummy) || ref.Symbol.Procedure.Kind == typed.Internal) {
		s.diags.Errorf(ref.Span, diag.InvalidInitializer, "the initial target of '%s' must be an external or module procedure", pointer.Name)
		return nil
	}
	if isBad(target) {
		return nil
	}
	return target
}

// procedureOrNull checks what follows the => of a procedure pointer, where an intrinsic needs no declaration.
func (s *scope) procedureOrNull(e syntax.Expr) typed.Expr {
	if name, ok := e.(*syntax.Name); ok {
		if b, _ := s.lookup(name.Text); !b.exists() && !s.isIncomplete() && intrinsicNamed(name, b) != nil {
			return s.wrapperFor(intrinsicNamed(name, b), name)
		}
	}
	return s.dataOrProcedure(e)
}
