package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// CrossesIterations reports whether one iteration of a FORALL assignment may read what another writes.
// No two iterations write the same storage, so each may read the very designator that it writes.
func CrossesIterations(target, value typed.Expr) bool {
	return depends(value, target, true) || movesItself(target)
}

// CrossesMaskedIterations is CrossesIterations under WHERE. There the iterations can write different
// elements of one designator, so each may read only the elements that it writes:
//
//	forall (i = 1:n)
//	  where (owner == i) a = a + 1          ! does not cross
//	  where (owner == i) a = cshift(a, 1)   ! does
func CrossesMaskedIterations(target, value typed.Expr) bool {
	var crosses func(e typed.Expr) bool
	crosses = func(e typed.Expr) bool {
		if operands, elemental := elementalOperands(e); elemental {
			return slices.ContainsFunc(operands, crosses)
		}
		return Depends(e, target) && !Identical(target, e)
	}
	return crosses(value) || movesItself(target)
}

// movesItself reports whether a store to a designator can change which storage it names: through its
// subscripts, or by overwriting a pointer component on the way to it.
func movesItself(target typed.Expr) bool {
	holdsSlots := mayHold(target.Info().Type, typed.Pointer|typed.Allocatable)
	return SubscriptsDepend(target, target) || holdsSlots && pathOf(target)[1:].hasPointer()
}

// elementalOperands returns the operands of an operation or an elemental intrinsic, of which some may be nil.
func elementalOperands(e typed.Expr) (operands []typed.Expr, elemental bool) {
	switch e := e.(type) {
	case *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
		return OperandsOf(e), true
	case *typed.Intrinsic:
		return e.Args, e.Elemental
	}
	return nil, false
}

// IsMaskable reports whether the mask of a WHERE around e applies to its operands. It does not reach
// into a constructor, or the arguments of a function that is not elemental (10.2.3.2).
func IsMaskable(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Call:
		return e.Callee.Procedure.Elemental
	case *typed.Intrinsic:
		return e.Elemental
	case *typed.ArrayConstructor, *typed.Conditional:
		return false
	}
	return true
}

// AssignedBy returns the designators that some statements assign to.
func AssignedBy(body []typed.Stmt) (targets []typed.Expr) {
	typed.Walk(body, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			targets = append(targets, s.Target)
		case *typed.PointerAssign:
			targets = append(targets, s.Pointer)
		case *typed.CallStmt: // within WHERE or FORALL, a defined assignment
			if call, ok := s.Call.(*typed.Call); ok && len(call.Args) == 2 && typed.Root(call.Args[0]) != nil {
				targets = append(targets, call.Args[0])
			}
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
			ok = ok && fuses(s.Target, targets) && fuses(s.Value, targets)
		case *typed.CallStmt:
			ok = false
		case *typed.Where:
			for _, branch := range s.Branches {
				ok = ok && fuses(branch.Cond, targets)
			}
		}
	})
	return ok
}

// fuses reports whether e, which may be nil, can be evaluated one element at a time, among stores to the targets.
func fuses(e typed.Expr, targets []typed.Expr) bool {
	return !hasImpureCall(e) && !hasRiskyVector(e) && keepsStep(e, targets)
}

// keepsStep reports whether each element of e reads, of the targets, only elements at its own position.
func keepsStep(e typed.Expr, targets []typed.Expr) bool {
	switch {
	case e == nil || !DependsOnAny(e, targets):
		return true
	case e.Rank() == 0:
		return false
	case typed.Root(e) != nil || typed.Parent(e) != nil:
		return !slices.ContainsFunc(targets, func(target typed.Expr) bool {
			return Relate(target, e) > Aligned || SubscriptsDepend(e, target)
		})
	}
	operands, elemental := elementalOperands(e)
	return elemental && !slices.ContainsFunc(operands, func(operand typed.Expr) bool { return !keepsStep(operand, targets) })
}

// hasRiskyVector reports whether e has a vector subscript whose elements must not be computed outside a mask.
// It may have to be stored ahead of the loop, and then needs the mask ahead too.
func hasRiskyVector(e typed.Expr) bool {
	return contains(e, func(designator typed.Expr) bool {
		_, subscripts := typed.SymbolOf(designator)
		return subscripts != nil && slices.ContainsFunc(subscripts.List, func(s typed.Subscript) bool {
			return s.Index != nil && s.Index.Rank() > 0 && contains(s.Index, isRiskyArray)
		})
	})
}

func isRiskyArray(e typed.Expr) bool {
	_, call := e.(*typed.Call)
	return call && e.Rank() > 0 || Divides(e) || typed.HasVectorSubscript(e)
}

// Divides reports whether e, or an operand under elemental operations, is an integer division that may trap.
// WHERE leaves even a scalar one to its loop, since the mask may be there to prevent it.
func Divides(e typed.Expr) bool {
	if intrinsic, ok := e.(*typed.Intrinsic); ok {
		switch intrinsic.Name {
		case "merge":
			return e.Rank() > 0 && slices.ContainsFunc(intrinsic.Args, Divides) // a scalar one evaluates only what it picks
		case "mod", "modulo":
			if intrinsic.Type.Class == typed.Integer && !IsSafeDivisor(intrinsic.Args[1]) {
				return true
			}
		}
	}
	operands, elemental := elementalOperands(e)
	return CanTrap(e) || elemental && slices.ContainsFunc(operands, Divides)
}

// contains reports whether a test holds for e or for an expression within it.
func contains(e typed.Expr, test func(typed.Expr) bool) (found bool) {
	typed.Inspect(e, func(e typed.Expr) bool {
		found = found || test(e)
		return !found
	})
	return found
}

func DependsOnAny(e typed.Expr, targets []typed.Expr) bool {
	return slices.ContainsFunc(targets, func(target typed.Expr) bool { return Depends(e, target) })
}

func hasImpureCall(e typed.Expr) bool {
	return contains(e, func(e typed.Expr) bool {
		call, ok := e.(*typed.Call)
		return ok && !call.Callee.Procedure.Pure
	})
}
