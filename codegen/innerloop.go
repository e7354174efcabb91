package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// plainLoop is an innermost DO loop that only tests and assigns numbers, so no pointer changes in it.
type plainLoop struct {
	index      *typed.Symbol
	targets    []typed.Expr
	references []typed.Expr // every designator, the targets too
}

// loopFacts is what the code within a plain loop may rely on.
type loopFacts struct {
	index       *typed.Symbol
	unitStride  []typed.Expr // references to pointers whose first stride is one element
	independent bool         // no iteration touches what another stores, except in plain scalar variables
}

// doLoop gives a plain loop that walks along pointer arrays a version for unit strides, and tells
// LLVM if its iterations are independent.
func (f *function) doLoop(s *typed.Do) {
	steps := f.stepsOf(s.Range)
	var facts loopFacts
	if f.Optimize && !f.CheckAll {
		if plain, ok := asPlainLoop(s); ok {
			facts = loopFacts{s.Index, plain.walkedPointers(), plain.isIndependent()}
		}
	}
	version := func(facts loopFacts) func() {
		return func() {
			f.loop = facts
			f.iterate(s.Index, steps, func() { f.loopBody(s, s.Body) })
			f.loop = loopFacts{}
		}
	}
	unit := ir.Bool(facts.unitStride != nil)
	for _, e := range facts.unitStride {
		v := f.readSlot(f.slotOf(e))
		unit = f.And(unit, f.Compare(v.dims[0].stride, ir.Equal, f.elementSize(v)))
	}
	f.either(unit, version(facts), version(loopFacts{s.Index, nil, facts.independent}))
}

// knownTarget is target for the reference e, with what the loop around it has found out.
func (f *function) knownTarget(s slot, e typed.Expr) view {
	v := f.target(s)
	if slices.Contains(f.loop.unitStride, e) {
		v.dims[0].stride = f.elementSize(v)
	}
	return v
}

// locateScalar is locate for a scalar that is about to be loaded or stored.
func (f *function) locateScalar(e typed.Expr) view {
	v := f.locate(e)
	v.independent = f.loop.independent && !isPlainScalar(e)
	return v
}

// isPlainScalar reports whether e is a variable that nothing else names. LLVM sees for itself
// how one iteration's value of it reaches the next.
func isPlainScalar(e typed.Expr) bool {
	v, ok := e.(*typed.Var)
	return ok && v.Symbol.Array == nil && v.Symbol.Selector == nil && !v.Symbol.Has(typed.Pointer|typed.Target|typed.Allocatable)
}

func asPlainLoop(s *typed.Do) (loop plainLoop, plain bool) {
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
		alias.InspectSubscripts(e, visit)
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
			plain = plain && s.Target.Rank() == 0 && !inMemory(s.Target.Info().Type) && !mayReallocate(s)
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

// walkedPointers returns the references to pointer arrays whose first subscript moves with the loop.
func (l plainLoop) walkedPointers() (walked []typed.Expr) {
	for _, e := range l.references {
		entity, subscripts := typed.SymbolOf(e)
		if subscripts != nil && entity.Has(typed.Pointer) && mentions(subscripts.List[0].Index, l.index) && alwaysExists(typed.Parent(e)) {
			walked = append(walked, e)
		}
	}
	return walked
}

// isIndependent reports whether each iteration stores to elements of its own, which no other reads.
func (l plainLoop) isIndependent() bool {
	for _, target := range l.targets {
		if !isPlainScalar(target) && !alias.IsOwnElement(target, l.index) {
			return false
		}
		for _, other := range l.references {
			if !alias.Identical(target, other) && alias.MayShare(target, other) {
				return false
			}
		}
	}
	return isPlainScalar(&typed.Var{Symbol: l.index}) &&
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

func mentions(e typed.Expr, variable *typed.Symbol) (found bool) {
	typed.Inspect(e, func(e typed.Expr) bool {
		found = found || typed.WholeSymbol(e) == variable
		return !found
	})
	return found
}
