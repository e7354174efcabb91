package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func isAllocatable(e typed.Expr) bool { return typed.WholeHas(e, typed.Allocatable) }

// isSimplyContiguous reports whether the form of e shows that its elements have no gaps between them.
func isSimplyContiguous(e typed.Expr) bool {
	if call, ok := e.(*typed.Call); ok {
		return !typed.IsPointerCall(e) || call.Callee.Procedure.Result.Has(typed.Contiguous)
	}
	array, subscripts := typed.SymbolOf(e)
	if array == nil || typed.Parent(e) != nil && typed.Parent(e).Rank() > 0 || !isContiguousArray(array) {
		return false
	}
	if subscripts == nil {
		return true
	}
	wholeSoFar := true
	for _, subscript := range subscripts.List {
		if isVector(subscript.Index) || subscript.Index == nil && (!wholeSoFar || subscript.Stride != nil) {
			return false
		}
		wholeSoFar = subscript == typed.Subscript{}
	}
	return true
}

func isContiguousArray(array *typed.Symbol) bool {
	switch {
	case array.Has(typed.Contiguous | typed.Allocatable):
		return true
	case array.Is(typed.Associated):
		return isSimplyContiguous(array.Selector)
	}
	return array.Is(typed.Explicit) || array.Is(typed.AssumedSize)
}

// definable reports whether a statement may change the value of e, and says why if not.
func (s *scope) definable(e typed.Expr) bool { return s.mayChange(e, e) }

// reassociable reports whether a statement may allocate e or, if it is a pointer, make it point elsewhere.
func (s *scope) reassociable(e typed.Expr) bool { return s.mayChange(e, holderOf(e)) }

// holderOf returns what stores a whole pointer itself, which is nil for a variable. Any other e is its own holder.
func holderOf(e typed.Expr) typed.Expr {
	if typed.WholeHas(e, typed.Pointer) {
		return typed.Parent(e)
	}
	return e
}

// mayChange does the work of both. If holder goes through a pointer, what changes is not part of
// the variable that the designator starts with.
func (s *scope) mayChange(e, holder typed.Expr) bool {
	if isBad(e) {
		return false
	}
	code, why := s.obstacle(e, holder)
	if why != "" {
		s.diags.Errorf(e.Where(), code, "%s, so it cannot be changed here", why)
	}
	return why == ""
}

func (s *scope) obstacle(e, holder typed.Expr) (diag.Code, string) {
	root := typed.Root(e)
	if root == nil {
		return diag.NotDefinable, whyNoVariable(e)
	}
	indirect := typed.HasPart(holder, typed.Pointer)
	why := ""
	switch {
	case root.Has(typed.Parameter):
		why = "is a named constant"
	case root.Selector != nil && !indirect:
		return s.selectorObstacle(root)
	case root.Selector == nil && s.isOffLimits(root) && (indirect || !root.IsIntentIn()):
		return diag.NotPure, quoted(root.Name) + " is an input or an outside variable of a pure procedure"
	case s.isLoopIndex(root):
		why = "is the index of a loop that is running"
	case indirect:
	case root.IsIntentIn():
		why = "is INTENT(IN)"
	case root.Has(typed.Protected) && root.Module != s.moduleName:
		why = "is PROTECTED in module " + quoted(root.Module)
	}
	if why == "" {
		return "", ""
	}
	return diag.NotDefinable, quoted(root.Name) + " " + why
}

func whyNoVariable(e typed.Expr) string {
	_, isConstant := e.(*typed.Const)
	switch {
	case typed.IsPointerCall(e):
		return ""
	case isConstant:
		return "this is a constant"
	}
	return "this is not a variable"
}

func (s *scope) selectorObstacle(name *typed.Symbol) (diag.Code, string) {
	selector := name.Selector
	if typed.Root(selector) == nil && !typed.IsPointerCall(selector) || typed.HasVectorSubscript(selector) {
		return diag.NotDefinable, quoted(name.Name) + " is associated with an expression"
	}
	if name.Has(typed.Pointer) {
		return s.obstacle(selector, nil)
	}
	return s.obstacle(selector, selector)
}

func (s *scope) isLoopIndex(variable *typed.Symbol) bool {
	for at := s; at != nil && at.unit == s.unit; at = at.parent {
		if c := at.construct; c != nil && slices.Contains(c.indices, variable) {
			return true
		}
	}
	return false
}

// outputVariable checks a scalar variable that a statement sets, such as that of STAT=.
func (s *scope) outputVariable(e syntax.Expr, class typed.Class, what string) typed.Expr {
	variable := s.scalar(e, class, what)
	if variable != nil {
		s.definable(variable)
	}
	return variable
}
