package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// doLoop gives an innermost loop that walks along pointer arrays a version for unit strides.
func (f *function) doLoop(s *typed.Do) {
	steps := f.stepsOf(s.Range)
	loop := func() { f.iterate(s.Index, steps, func() { f.loopBody(s, s.Body) }) }
	var walked []typed.Expr
	if f.Optimize && !f.CheckAll {
		walked = walkedPointers(s)
	}
	unit := ir.Bool(walked != nil)
	for _, e := range walked {
		v := f.readSlot(f.slotOf(e))
		unit = f.And(unit, f.Compare(v.dims[0].stride, ir.Equal, f.elementSize(v)))
	}
	f.either(unit, func() {
		f.unitStride = walked
		loop()
		f.unitStride = nil
	}, loop)
}

// knownTarget is target for the reference e, with what the loop around it has found out.
func (f *function) knownTarget(s slot, e typed.Expr) view {
	v := f.target(s)
	if slices.Contains(f.unitStride, e) {
		v.dims[0].stride = f.elementSize(v)
	}
	return v
}

// walkedPointers returns the references to pointer arrays whose first subscript moves with a loop.
// It returns none unless the body is so plain that no pointer can change in it.
func walkedPointers(loop *typed.Do) (walked []typed.Expr) {
	plain := true
	visit := func(e typed.Expr) bool {
		if call, ok := e.(*typed.Call); ok {
			plain = plain && call.Callee.Procedure.Pure
		}
		entity, subscripts := lastPart(e)
		if subscripts != nil && entity.Has(typed.Pointer) && mentions(subscripts.List[0].Index, loop.Index) && alwaysExists(typed.Parent(e)) {
			walked = append(walked, e)
		}
		return true
	}
	typed.Walk(loop.Body, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			plain = plain && s.Target.Info().Type.Class != typed.Derived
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
	if !plain {
		return nil
	}
	return walked
}

// lastPart returns the variable or component that e ends in, with its subscripts.
func lastPart(e typed.Expr) (*typed.Symbol, *typed.Subscripts) {
	switch e := e.(type) {
	case *typed.Var:
		return e.Symbol, e.Subscripts
	case *typed.Component:
		return e.Field, e.Subscripts
	default:
		return nil, nil
	}
}

// alwaysExists reports whether a structure, which may be nil, is safe to look into before a loop.
func alwaysExists(structure typed.Expr) bool {
	for e := structure; e != nil; e = typed.Parent(e) {
		if entity, subscripts := lastPart(e); entity == nil || subscripts != nil || entity.Has(typed.Pointer|typed.Allocatable|typed.Optional) {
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
