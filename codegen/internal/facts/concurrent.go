package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// MayChangeItsMask reports whether one iteration of a DO CONCURRENT may change the mask of another.
// The standard evaluates the mask for all iterations before the first.
//
//	do concurrent (i = 2:n, a(i - 1) == 0)    ! with a(i) in the mask it could not
//	  a(i) = 1
func MayChangeItsMask(s *typed.DoConcurrent) (changes bool) {
	if s.Mask == nil {
		return false
	}
	typed.Walk(s.Body, func(statement typed.Stmt) {
		defined, complete := definedBy(statement)
		changes = changes || !complete || slices.ContainsFunc(defined, func(target typed.Expr) bool {
			shared := slices.ContainsFunc(s.Ranges, func(r typed.Range) bool { return !IsOwnElement(target, r.Index) })
			return depends(s.Mask, target, !shared)
		})
	})
	return changes
}

// definedBy returns what a statement of a pure context defines, apart from the statements within it,
// and whether that is known to be all.
func definedBy(s typed.Stmt) (defined []typed.Expr, complete bool) {
	switch s := s.(type) {
	case *typed.Assign:
		return []typed.Expr{s.Target}, true
	case *typed.Do:
		return []typed.Expr{variableNamed(s.Index)}, true
	case *typed.If, *typed.SelectCase, *typed.SelectRank, *typed.SelectType, *typed.DoWhile, *typed.DoConcurrent, *typed.Forall, *typed.Where,
		*typed.Block, *typed.Associate, *typed.Label, *typed.GoTo, *typed.Exit, *typed.Cycle, *typed.Stop:
		return nil, true
	case *typed.CallStmt:
		return definedByCall(s.Call)
	}
	return nil, false
}

// definedByCall relies on the subroutine being pure, so that it changes only what its arguments lead to.
func definedByCall(e typed.Expr) (defined []typed.Expr, complete bool) {
	call, ok := e.(*typed.Call)
	if !ok || !call.Callee.Procedure.Pure || MayFollowPointers(call.Callee.Procedure) {
		return nil, false
	}
	for i, arg := range call.Args {
		if dummy := call.Callee.Procedure.Dummies[i]; arg != nil && dummy.Has(typed.IntentOut) {
			defined = append(defined, arg)
		}
	}
	return defined, true
}

// MayFollowPointers reports whether a pure procedure could define the target of a pointer that it is given.
func MayFollowPointers(p *typed.Procedure) bool {
	return p.Result == nil && slices.ContainsFunc(p.Dummies, func(dummy *typed.Symbol) bool {
		return dummy.Has(typed.Pointer) || !dummy.IsIntentIn() && mayHold(dummy.Type, typed.Pointer|typed.Allocatable)
	})
}
