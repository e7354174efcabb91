package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// domain runs a body for each iteration of the FORALLs around a statement.
type domain func(body func(controlMask))

// controlMask returns the mask of the WHEREs around a statement, or nil if there are none.
// It must be asked in every iteration, and gives the same mask however often it is.
type controlMask func(extents []ir.Value) *arrays.Array

func noMask([]ir.Value) *arrays.Array { return nil }

// underControl makes a mask, which may be nil, apply to evaluateNow until the returned function is called.
func (f *function) underControl(control controlMask) (restore func()) {
	outer := f.control
	f.control = control
	return func() { f.control = outer }
}

// evaluateNow stores the elements of an operand, ahead of the loop that uses them. Within WHERE it
// computes only those under the mask:
//
//	where (k /= 0) a(10/k) = b(f(k))
func (f *function) evaluateNow(a *arrays.Array, reason string) *arrays.Array {
	if f.control == nil || a.Extents == nil {
		return f.Materialize(a, reason)
	}
	return f.MaterializeWhere(a, f.control(a.Extents), reason)
}

// maskedOperands evaluates both sides of an assignment as far as their shapes, and its mask, which may be nil.
func (f *function) maskedOperands(s *typed.Assign, control controlMask) (value *arrays.Array, place storage.View, mask *arrays.Array) {
	defer f.underControl(control)()
	value, place = f.array(s.Value), f.locate(s.Target)
	return value, place, control(place.Extents())
}

// once is the domain outside any FORALL and WHERE.
func (f *function) once(body func(controlMask)) { f.Scoped(func() { body(noMask) }) }

// whereConstruct runs a WHERE as one loop if it can.
//
//	where (a > 0)
//	  b = log(a)
//	elsewhere
//	  a = 0
//	end where
//
// The standard does the mask for all elements, and then each statement for all. Doing everything for one
// element before the next is the same, and needs no stored mask, as long as no element reads what another
// stores. With b = cshift(a, 1) in place of the logarithm it would not be, and whereInSteps takes over.
func (f *function) whereConstruct(s *typed.Where) {
	targets := facts.AssignedBy([]typed.Stmt{s})
	if !facts.IsFusable(s, targets) {
		f.whereInSteps(s, f.once, false)
		return
	}
	var operands []*arrays.Array
	step := f.fuse(s, &operands)
	f.Sweep(f.Conforming(operands...), arrays.AnyOrder, func(c storage.Cursor) { step(c, ir.True)() })
}

// maskedStep is what a statement does at a position that may be active. It may read at once, and returns the rest.
type maskedStep func(c storage.Cursor, active ir.Value) (finish func())

// fuse evaluates the operands of a statement, and returns its step.
func (f *function) fuse(s typed.Stmt, operands *[]*arrays.Array) maskedStep {
	evaluate := func(e typed.Expr) *arrays.Array {
		defer f.underControl(noMask)()
		a := f.array(e)
		*operands = append(*operands, a)
		return a
	}
	if assignment, ok := s.(*typed.Assign); ok {
		return f.maskedStore(assignment, evaluate(assignment.Value), *evaluate(assignment.Target).Stored)
	}
	branches := s.(*typed.Where).Branches
	masks, bodies := make([]*arrays.Array, len(branches)), make([][]maskedStep, len(branches))
	for i, branch := range branches {
		if branch.Cond != nil {
			masks[i] = evaluate(branch.Cond)
		}
		for _, inner := range branch.Body {
			bodies[i] = append(bodies[i], f.fuse(inner, operands))
		}
	}
	// A position belongs to one branch. So every mask, and the first statement of every branch, can read
	// before anything is stored, and need not wait for the selects of the others.
	return func(c storage.Cursor, pending ir.Value) func() {
		var rest []func()
		for i, mask := range masks {
			active := f.selectedIf(pending, mask, c)
			pending = f.And(pending, f.Not(active))
			for k, step := range bodies[i] {
				if k == 0 {
					rest = append(rest, step(c, active))
				} else {
					rest = append(rest, func() { step(c, active)() })
				}
			}
		}
		return func() {
			for _, finish := range rest {
				finish()
			}
		}
	}
}

func (f *function) maskedStore(s *typed.Assign, value *arrays.Array, target storage.View) maskedStep {
	return func(c storage.Cursor, active ir.Value) func() {
		if !value.IsSpeculable() || !f.Tuning.BlendsStores(s.Target) || target.Volatile {
			return func() { f.When(active, func() { f.StoreScalar(f.Element(target, c), value.At(c)) }) }
		}
		x, place := value.At(c), f.Element(target, c)
		return func() { f.StoreScalar(place, f.Pick(active, x, f.LoadScalar(place))) }
	}
}

// selectedIf returns whether a position is pending and mask, which may be nil, holds there.
func (f *function) selectedIf(pending ir.Value, mask *arrays.Array, c storage.Cursor) ir.Value {
	if mask == nil || mask.IsSpeculable() {
		return f.Select(pending, f.Selected(mask, c), ir.False)
	}
	return f.ChooseValue(pending, func() ir.Value { return f.Selected(mask, c) }, ir.False)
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
			f.Scoped(func() { f.maskedStatement(inner, active, inForall) })
		}
	}
}

func (f *function) maskedStatement(s typed.Stmt, active domain, inForall bool) {
	f.moveTo(s.Where())
	switch s := s.(type) {
	case *typed.Where:
		f.whereInSteps(s, active, inForall)
	case *typed.Assign:
		if inForall && facts.CrossesMaskedIterations(s.Target, s.Value) {
			f.assignDeferred(s, active)
			return
		}
		active(func(control controlMask) {
			value, place, mask := f.maskedOperands(s, control)
			f.AssignArray(place, s.Target, value, mask)
		})
	case *typed.CallStmt:
		if inForall && facts.CrossesMaskedIterations(typed.Sides(s)) {
			f.Diags.Unsupported(s.Span, "a defined assignment within WHERE within FORALL that may read what it writes")
		}
		active(func(control controlMask) { f.maskedCall(s.Call.(*typed.Call), control) })
	}
}

// maskedCall makes a defined assignment to the elements under a mask, once all its values are known.
func (f *function) maskedCall(e *typed.Call, control controlMask) {
	defer f.underControl(control)()
	args := f.elementalArguments(e.Args, optionalDummy(e.Callee.Procedure))
	f.fixArguments(args, effectsOf(e))
	code, shape := f.elementalCode(e, args), f.conformingArguments(args)
	mask := control(shape.Extents)
	f.Sweep(f.Conforming(shape, mask), arrays.Forward, func(c storage.Cursor) {
		f.When(f.Selected(mask, c), func() { f.callOnElements(e.Callee, code, args, c) })
	})
}

// recordMask evaluates a mask where it is pending, and returns where it holds and where it does not.
func (f *function) recordMask(cond typed.Expr, pending domain) (holds, fails domain) {
	f.Note(emit.Temporary{Span: cond.Where(), Reason: "it keeps a WHERE mask, since the statements cannot run as one loop"})
	states := f.NewBuffer()
	pending(func(control controlMask) {
		restore := f.underControl(control)
		mask := f.array(cond)
		restore()
		outer := control(mask.Extents)
		state := f.ArrayAt(f.Extend(states, f.Product(mask.Extents)), maskState, ir.Value{}, mask.Extents)
		f.Sweep(f.Conforming(mask, outer), arrays.Forward, func(c storage.Cursor) {
			open := f.Selected(outer, c)
			rest := f.Pick(open, storage.Number(maskState, stillPending), storage.Number(maskState, excluded))
			f.StoreScalar(f.Element(state, c), f.Pick(f.selectedIf(open, mask, c), storage.Number(maskState, taken), rest))
		})
	})
	having := func(wanted int64) domain {
		return func(body func(controlMask)) {
			reader := f.Rewind(states)
			pending(func(controlMask) { body(f.replayedMask(reader, wanted)) })
		}
	}
	return having(taken), having(stillPending)
}

// replayedMask returns where the next recorded mask has the wanted state.
func (f *function) replayedMask(reader storage.BufferReader, wanted int64) controlMask {
	var states ir.Value
	return func(extents []ir.Value) *arrays.Array {
		if !states.Exists() {
			states = f.Take(reader, f.Product(extents))
		}
		state := f.ArrayOf(f.ArrayAt(states, maskState, ir.Value{}, extents), nil)
		return f.Elementwise(typed.DefaultLogical, []*arrays.Array{state}, func(x []storage.Scalar) storage.Scalar {
			return storage.Logical(f.CompareScalars(x[0], ir.Equal, storage.Number(maskState, wanted)))
		})
	}
}
