package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// CrossesIterations reports whether one iteration of an assignment may read what another writes.
func CrossesIterations(target, value typed.Expr) bool {
	return DependsAcrossIterations(value, target) || SubscriptsDepend(target, target)
}

// AssignedBy returns the designators that some statements assign to.
func AssignedBy(body []typed.Stmt) (targets []typed.Expr) {
	typed.Walk(body, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			targets = append(targets, s.Target)
		case *typed.PointerAssign:
			targets = append(targets, s.Pointer)
		}
	})
	return targets
}

// IsFusable reports whether a whole construct can be done for one element before the next.
func IsFusable(s *typed.Where, targets []typed.Expr) bool {
	const mostTargets = 64 // the test is quadratic
	ok := len(targets) <= mostTargets
	typed.Walk([]typed.Stmt{s}, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			ok = ok && keepsStep(s.Target, targets) && keepsStep(s.Value, targets)
		case *typed.Where:
			for _, branch := range s.Branches {
				ok = ok && (branch.Cond == nil || keepsStep(branch.Cond, targets))
			}
		}
	})
	return ok
}

// keepsStep reports whether each element of e reads, of the targets, only elements at its own position.
func keepsStep(e typed.Expr, targets []typed.Expr) bool {
	if e == nil || !hasImpureCall(e) && !DependsOnAny(e, targets) {
		return true
	}
	if e.Rank() == 0 {
		return false
	}
	var operands []typed.Expr
	switch e := e.(type) {
	case *typed.Var, *typed.Component, *typed.Substring, *typed.ComplexPart:
		return !hasImpureCall(e) && !slices.ContainsFunc(targets, func(target typed.Expr) bool {
			return Relate(target, e) > Aligned || SubscriptsDepend(e, target)
		})
	case *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
		operands = OperandsOf(e)
	case *typed.Intrinsic:
		if !e.Elemental {
			return false
		}
		operands = e.Args
	default:
		return false
	}
	return !slices.ContainsFunc(operands, func(operand typed.Expr) bool { return !keepsStep(operand, targets) })
}

func DependsOnAny(e typed.Expr, targets []typed.Expr) bool {
	return slices.ContainsFunc(targets, func(target typed.Expr) bool { return Depends(e, target) })
}

func hasImpureCall(e typed.Expr) (found bool) {
	typed.Inspect(e, func(e typed.Expr) bool {
		call, ok := e.(*typed.Call)
		found = found || ok && !call.Callee.Procedure.Pure
		return !found
	})
	return found
}
