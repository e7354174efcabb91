package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// PlainLoop is an innermost DO loop that only tests and assigns numbers, so no pointer changes in it.
type PlainLoop struct {
	loop *typed.Do
	accesses
}

// accesses is what some statements do to storage.
type accesses struct {
	targets    []typed.Expr
	references []typed.Expr // every designator whose value matters, the targets too
	jumps      bool         // there is a CYCLE or an EXIT
}

// IsPlainScalar reports whether e is a variable that nothing else names. LLVM sees for itself
// how one iteration's value of it reaches the next.
func IsPlainScalar(e typed.Expr) bool {
	v, ok := e.(*typed.Var)
	return ok && v.Symbol.Array == nil && v.Symbol.Selector == nil && !v.Symbol.Has(typed.Pointer|typed.Target|typed.Allocatable)
}

func AsPlainLoop(s *typed.Do) (loop PlainLoop, plain bool) {
	if slices.ContainsFunc(s.Body, isConstructButIf) {
		return loop, false // at once, so that a deep nest is not walked for each of its loops
	}
	loop.loop = s
	loop.accesses, plain = plainAccesses(s.Body)
	return loop, plain && !slices.ContainsFunc(loop.targets, func(target typed.Expr) bool { return target.Rank() > 0 })
}

// plainAccesses returns the accesses of some statements, and whether they only test and assign numbers.
func plainAccesses(statements []typed.Stmt) (all accesses, plain bool) {
	const mostReferences = 256 // they are compared in pairs
	plain = true
	note := func(e typed.Expr) {
		references, calls := referencesIn(e)
		all.references, plain = append(all.references, references...), plain && !calls
	}
	typed.Walk(statements, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			plain = plain && isNumberOrLogical(s.Target.Info().Type) && !MayReallocate(s)
			all.targets = append(all.targets, s.Target)
			note(s.Target)
			note(s.Value)
		case *typed.If:
			for _, branch := range s.Branches {
				note(branch.Cond)
			}
		case *typed.Cycle, *typed.Exit:
			all.jumps = true
		default:
			plain = false
		}
	})
	return all, plain && len(all.references) <= mostReferences
}

// referencesIn returns the designators whose values e uses, and whether it calls a procedure of the program.
func referencesIn(e typed.Expr) (references []typed.Expr, calls bool) {
	var visit func(e typed.Expr) bool
	visit = func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.Call:
			calls = true
		case *typed.Intrinsic:
			calls = calls || e.Name == "reduce"
			if asksBoundsOfVariable(e) {
				for _, arg := range e.Args[1:] {
					typed.Inspect(arg, visit)
				}
				return false
			}
		}
		if typed.Root(e) == nil {
			return true
		}
		references = append(references, e)
		InspectSubscripts(e, visit)
		return false
	}
	typed.Inspect(e, visit)
	return references, calls
}

func asksBoundsOfVariable(e *typed.Intrinsic) bool {
	if !slices.Contains([]string{"size", "shape", "lbound", "ubound"}, e.Name) {
		return false
	}
	v, isVariable := e.Args[0].(*typed.Var)
	return isVariable && v.Subscripts == nil
}

func isConstructButIf(s typed.Stmt) bool {
	_, isIf := s.(*typed.If)
	return !isIf && typed.Blocks(s) != nil
}

// WalkedPointers returns the references to pointer arrays whose first subscript moves with the loop.
func (l PlainLoop) WalkedPointers() (walked []typed.Expr) {
	for _, e := range l.references {
		entity, subscripts := typed.SymbolOf(e)
		walks := subscripts != nil && entity.Has(typed.Pointer) && mentions(subscripts.List[0].Index, l.loop.Index)
		if walks && alwaysExists(typed.Parent(e)) && !typed.IsVolatile(e) {
			walked = append(walked, e)
		}
	}
	return walked
}

// IsIndependent reports whether each iteration stores to elements of its own, which no other reads.
func (l PlainLoop) IsIndependent() bool {
	for _, target := range l.targets {
		if !IsPlainScalar(target) && !IsOwnElement(target, l.loop.Index) {
			return false
		}
		for _, other := range l.references {
			if !Identical(target, other) && MayShare(target, other) {
				return false
			}
		}
	}
	return IsPlainScalar(&typed.Var{Symbol: l.loop.Index}) &&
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
