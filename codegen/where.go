package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// domain runs a body for each iteration of the FORALLs around a statement.
type domain func(body func(controlMask))

// controlMask returns the mask of the WHEREs around a statement, or nil if there are none.
// It is asked once in an iteration.
type controlMask func(extents []ir.Value) *array

func noMask([]ir.Value) *array { return nil }

// once is the domain outside any FORALL and WHERE.
func (f *function) once(body func(controlMask)) { f.scoped(func() { body(noMask) }) }

func (f *function) whereConstruct(s *typed.Where) {
	targets := assignedBy([]typed.Stmt{s})
	if !fusable(s, targets) {
		f.whereInSteps(s, f.once, false)
		return
	}
	var operands []*array
	step := f.fuse(s, &operands)
	f.sweep(f.joint(operands...), anyOrder, func(c cursor) { step(c, ir.True) })
}

// assignedBy returns the designators that some statements assign to.
func assignedBy(body []typed.Stmt) (targets []typed.Expr) {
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

// fusable reports whether a whole construct can be done for one element before the next.
func fusable(s *typed.Where, targets []typed.Expr) bool {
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
	if e == nil || !hasImpureCall(e) && !dependsOnAny(e, targets) {
		return true
	}
	if e.Rank() == 0 {
		return false
	}
	var operands []typed.Expr
	switch e := e.(type) {
	case *typed.Var, *typed.Component, *typed.Substring, *typed.ComplexPart:
		return !hasImpureCall(e) && !slices.ContainsFunc(targets, func(target typed.Expr) bool {
			return alias.Relate(target, e) > alias.Aligned || alias.SubscriptsDepend(e, target)
		})
	case *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
		operands = operandsOf(e)
	case *typed.Intrinsic:
		if transformational(e.Name) != nil {
			return false
		}
		operands = e.Args
	default:
		return false
	}
	return !slices.ContainsFunc(operands, func(operand typed.Expr) bool { return !keepsStep(operand, targets) })
}

func dependsOnAny(e typed.Expr, targets []typed.Expr) bool {
	return slices.ContainsFunc(targets, func(target typed.Expr) bool { return alias.Depends(e, target) })
}

func hasImpureCall(e typed.Expr) (found bool) {
	typed.Inspect(e, func(e typed.Expr) bool {
		call, ok := e.(*typed.Call)
		found = found || ok && !call.Callee.Procedure.Pure
		return !found
	})
	return found
}

// isSpeculable reports whether an element is better computed and thrown away than branched around.
func (a *array) isSpeculable() bool { return !a.mayTrap && !a.costly && !a.calls && !inMemory(a.typ) }

// fuse evaluates the operands of a statement, and returns what it does at a position that may be active.
func (f *function) fuse(s typed.Stmt, operands *[]*array) func(c cursor, active ir.Value) {
	evaluate := func(e typed.Expr) *array {
		a := f.array(e)
		*operands = append(*operands, a)
		return a
	}
	if assignment, ok := s.(*typed.Assign); ok {
		value, target := evaluate(assignment.Value), evaluate(assignment.Target)
		return func(c cursor, active ir.Value) {
			if place := f.element(*target.stored, c); value.isSpeculable() && !place.volatile {
				f.store(place, f.pick(active, value.at(c), f.load(place)))
			} else {
				f.when(active, func() { f.store(place, value.at(c)) })
			}
		}
	}
	branches := s.(*typed.Where).Branches
	masks, bodies := make([]*array, len(branches)), make([][]func(cursor, ir.Value), len(branches))
	for i, branch := range branches {
		if branch.Cond != nil {
			masks[i] = evaluate(branch.Cond)
		}
		for _, inner := range branch.Body {
			bodies[i] = append(bodies[i], f.fuse(inner, operands))
		}
	}
	return func(c cursor, pending ir.Value) {
		for i, mask := range masks {
			active := f.selectedIf(pending, mask, c)
			pending = f.And(pending, f.Not(active))
			for _, step := range bodies[i] {
				step(c, active)
			}
		}
	}
}

// selectedIf returns whether a position is pending and mask, which may be nil, holds there.
func (f *function) selectedIf(pending ir.Value, mask *array, c cursor) ir.Value {
	if mask == nil || mask.isSpeculable() {
		return f.Select(pending, f.selected(mask, c), ir.False)
	}
	return f.chooseValue(pending, func() ir.Value { return f.selected(mask, c) }, ir.False)
}

// What a recorded mask says of a position.
const (
	excluded = iota
	taken
	stillPending
)

var maskState = typed.Type{Class: typed.Integer, Kind: 1}

// whereInSteps does each statement of the construct whole, as the standard describes it.
func (f *function) whereInSteps(s *typed.Where, pending domain, inForall bool) {
	for _, branch := range s.Branches {
		active := pending
		if branch.Cond != nil {
			active, pending = f.recordMask(branch.Cond, pending)
		}
		for _, inner := range branch.Body {
			f.scoped(func() { f.maskedStatement(inner, active, inForall) })
		}
	}
}

func (f *function) maskedStatement(s typed.Stmt, active domain, inForall bool) {
	f.at = s.Where()
	switch s := s.(type) {
	case *typed.Where:
		f.whereInSteps(s, active, inForall)
	case *typed.Assign:
		if inForall && crossesIterations(s.Target, s.Value) {
			f.assignDeferred(s, active)
			return
		}
		active(func(control controlMask) {
			value, place := f.array(s.Value), f.locate(s.Target)
			f.assignArray(place, s.Target, value, control(place.extents()))
		})
	}
}

// recordMask evaluates a mask where it is pending, and returns where it holds and where it does not.
func (f *function) recordMask(cond typed.Expr, pending domain) (holds, fails domain) {
	f.note(Temporary{Span: cond.Where(), Reason: "it keeps a WHERE mask, since the statements cannot run as one loop"})
	states := f.newTape()
	pending(func(control controlMask) {
		mask := f.array(cond)
		outer := control(mask.extents)
		state := f.arrayAt(f.extend(states, f.product(mask.extents)), maskState, ir.Value{}, mask.extents)
		f.sweep(f.joint(mask, outer), forward, func(c cursor) {
			open := f.selected(outer, c)
			rest := f.pick(open, number(maskState, stillPending), number(maskState, excluded))
			f.store(f.element(state, c), f.pick(f.selectedIf(open, mask, c), number(maskState, taken), rest))
		})
	})
	having := func(wanted int64) domain {
		return func(body func(controlMask)) {
			reader := f.rewind(states)
			pending(func(controlMask) {
				body(func(extents []ir.Value) *array {
					state := f.arrayOf(f.arrayAt(f.take(reader, f.product(extents)), maskState, ir.Value{}, extents), nil)
					return f.elementwise(typed.DefaultLogical, []*array{state}, func(x []scalar) scalar {
						return logical(f.compare(x[0], ir.Equal, number(maskState, wanted)))
					})
				})
			})
		}
	}
	return having(taken), having(stillPending)
}
