package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// PlainLoop is an innermost DO loop that only tests and assigns numbers, so no pointer changes in it.
type PlainLoop struct {
	index      *typed.Symbol
	targets    []typed.Expr
	references []typed.Expr // every designator, the targets too
}

// IsPlainScalar reports whether e is a variable that nothing else names. LLVM sees for itself
// how one iteration's value of it reaches the next.
func IsPlainScalar(e typed.Expr) bool {
	v, ok := e.(*typed.Var)
	return ok && v.Symbol.Array == nil && v.Symbol.Selector == nil && !v.Symbol.Has(typed.Pointer|typed.Target|typed.Allocatable)
}

func AsPlainLoop(s *typed.Do) (loop PlainLoop, plain bool) {
	const mostReferences = 256 // they are compared in pairs
	loop.index, plain = s.Index, true
	var visit func(e typed.Expr) bool
	visit = func(e typed.Expr) bool {
		_, call := e.(*typed.Call)
		plain = plain && !call
		if typed.Root(e) == nil {
			return plain
		}
		loop.references = append(loop.references, e)
		InspectSubscripts(e, visit)
		return false
	}
	for _, statement := range s.Body {
		if typed.Blocks(statement) != nil && !isIf(statement) {
			return loop, false // at once, so that a deep nest is not walked for each of its loops
		}
	}
	typed.Walk(s.Body, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			plain = plain && s.Target.Rank() == 0 && isNumberOrLogical(s.Target.Info().Type) && !MayReallocate(s)
			loop.targets = append(loop.targets, s.Target)
			typed.Inspect(s.Target, visit)
			typed.Inspect(s.Value, visit)
		case *typed.If:
			for _, branch := range s.Branches {
				typed.Inspect(branch.Cond, visit)
			}
		case *typed.Cycle, *typed.Exit:
		default:
			plain = false
		}
	})
	return loop, plain && len(loop.references) <= mostReferences
}

func isIf(s typed.Stmt) bool {
	_, ok := s.(*typed.If)
	return ok
}

// WalkedPointers returns the references to pointer arrays whose first subscript moves with the loop.
func (l PlainLoop) WalkedPointers() (walked []typed.Expr) {
	for _, e := range l.references {
		entity, subscripts := typed.SymbolOf(e)
		walks := subscripts != nil && entity.Has(typed.Pointer) && mentions(subscripts.List[0].Index, l.index)
		if walks && alwaysExists(typed.Parent(e)) && !typed.IsVolatile(e) {
			walked = append(walked, e)
		}
	}
	return walked
}

// IsIndependent reports whether each iteration stores to elements of its own, which no other reads.
func (l PlainLoop) IsIndependent() bool {
	for _, target := range l.targets {
		if !IsPlainScalar(target) && !IsOwnElement(target, l.index) {
			return false
		}
		for _, other := range l.references {
			if !Identical(target, other) && MayShare(target, other) {
				return false
			}
		}
	}
	return IsPlainScalar(&typed.Var{Symbol: l.index}) &&
		!slices.ContainsFunc(l.references, func(e typed.Expr) bool { return typed.Root(e).Selector != nil })
}

// alwaysExists reports whether a structure, which may be nil, is safe to look into before a loop.
func alwaysExists(structure typed.Expr) bool {
	for e := structure; e != nil; e = typed.Parent(e) {
		if entity, subscripts := typed.SymbolOf(e); entity == nil || subscripts != nil || entity.Has(typed.Pointer|typed.Allocatable|typed.Optional) {
			return false
		}
	}
	return true
}

func mentions(e typed.Expr, variable *typed.Symbol) bool {
	return contains(e, func(e typed.Expr) bool { return typed.WholeSymbol(e) == variable })
}

func LeadsSubscripts(index *typed.Symbol, statements []typed.Stmt) bool {
	return slices.ContainsFunc(AssignedBy(statements), func(target typed.Expr) bool {
		_, subscripts := typed.SymbolOf(target)
		return subscripts != nil && len(subscripts.List) > 1 && mentions(subscripts.List[0].Index, index)
	})
}

func isNumberOrLogical(t typed.Type) bool {
	return t.Class != typed.Character && t.Class != typed.Derived
}
