package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/sema/typed"
)

// steps is the values of a loop's index. The first and the step have its type.
type steps struct{ first, step, trips ir.Value }

func (f *function) stepsOf(r typed.Range) steps {
	first, last, step := f.integer(r.Start), f.integer(r.End), f.integer(r.Step)
	if f.CheckAll {
		f.Require(f.NonZero(step), "the step of the loop over '"+r.Index.Name+"' is zero")
	}
	t := storage.MachineType(r.Index.Type)
	trips := f.TripCount(first, last, step, isWide(r.Start) || isWide(r.End) || isWide(r.Step))
	return steps{f.Convert(first, t), f.Convert(step, t), trips}
}

// privateIndex makes the variable of an index that has no storage of its own, and returns the index.
func (f *function) privateIndex(index *typed.Symbol) *typed.Symbol {
	f.bindings[index] = &binding{view: f.RegisterHome(index.Type, index.Name)}
	return index
}

// iterate runs body, as a scope, for each value of an index, and leaves the index one step further.
func (f *function) iterate(index *typed.Symbol, s steps, metadata string, body func()) {
	b, variable := f.lookup(index), f.named(&typed.Var{Symbol: index})
	place := variable.view
	if index.IsIndirect() {
		place = f.TargetOf(variable.slot)
	}
	before := f.Current()
	head, inside, end := f.NewBlock("do"), f.NewBlock("do.body"), f.NewBlock("do.end")
	f.Enter(head)
	remaining, value := f.LoopPhi("", s.trips, before), f.LoopPhi(index.Name+".value", s.first, before)
	f.Branch(f.Compare(remaining, ir.Greater, zero), inside, end)
	f.Enter(inside)
	f.StoreScalar(place, storage.Scalar{Type: index.Type, Value: value})
	outer := b.counter
	b.counter = value
	f.Scoped(body)
	b.counter = outer
	f.Carry(remaining, f.Sub(remaining, one))
	f.Carry(value, f.Add(value, s.step))
	f.Repeat(head, metadata)
	f.Enter(end)
	f.StoreScalar(place, storage.Scalar{Type: index.Type, Value: f.valueAfter(s, s.trips)})
}

// valueAfter returns the value of an index after some trips.
func (f *function) valueAfter(s steps, trips ir.Value) ir.Value {
	return f.Binary(ir.WrappingAdd, s.first, f.Binary(ir.WrappingMul, f.Convert(trips, s.step.Type), s.step))
}

// loopBody generates the statements of a loop, and the place that CYCLE leads to.
func (f *function) loopBody(loop typed.Stmt, body []typed.Stmt) {
	f.withLabel(f.cycles, loop, func() { f.statements(body) })
}

func (f *function) doWhile(s *typed.DoWhile) {
	f.While(func() ir.Value {
		if s.Cond == nil {
			return ir.True
		}
		return f.condition(s.Cond)
	}, func() { f.loopBody(s, s.Body) })
}

// doConcurrent tests the mask as it goes, unless the iterations could change it.
func (f *function) doConcurrent(s *typed.DoConcurrent) {
	all := f.concurrentSteps(s.Concurrent)
	var active domain = func(body func(controlMask)) { f.concurrently(s.Concurrent, all, s.Body, func() { body(noMask) }) }
	if facts.MayChangeItsMask(s) {
		active = f.recordIterations(active, indicesOf(s.Concurrent), "it lists the iterations of a DO CONCURRENT that may change its own mask")
	}
	active(func(controlMask) { f.withNames(indicesOf(s.Concurrent), func() { f.loopBody(s, s.Body) }) })
}

func indicesOf(header typed.Concurrent) (indices []*typed.Symbol) {
	for _, r := range header.Ranges {
		indices = append(indices, r.Index)
	}
	return indices
}

func (f *function) concurrentSteps(header typed.Concurrent) []steps {
	all := make([]steps, len(header.Ranges))
	for i, r := range header.Ranges {
		all[i] = f.stepsOf(r)
	}
	return all
}

// concurrently runs body for each combination of indices that passes the mask. Their order is free,
// so the index that selects from the first dimension of what the statements assign goes innermost.
func (f *function) concurrently(header typed.Concurrent, all []steps, statements []typed.Stmt, body func()) {
	nesting := make([]int, len(all))
	for i := range nesting {
		nesting[i] = i
	}
	if fastest := slices.IndexFunc(header.Ranges, func(r typed.Range) bool { return facts.LeadsSubscripts(r.Index, statements) }); fastest == 0 {
		slices.Reverse(nesting)
	}
	var nest func(rest []int)
	nest = func(rest []int) {
		switch {
		case len(rest) > 0:
			f.iterate(f.privateIndex(header.Ranges[rest[0]].Index), all[rest[0]], "", func() { nest(rest[1:]) })
		case header.Mask != nil:
			f.When(f.condition(header.Mask), body)
		default:
			body()
		}
	}
	nest(nesting)
}

// doLoop gives a plain loop that walks along pointer arrays a version for unit strides, and tells
// LLVM if its iterations are independent.
func (f *function) doLoop(s *typed.Do) {
	steps := f.inLanes(s, f.stepsOf(s.Range))
	plan, metadata := f.Tuning.Loop(s), ""
	if plan.Independent {
		metadata = emit.IndependentDoLoop
	}
	version := func(assumed tuning.Loop) func() {
		return func() {
			f.loop = assumed
			if plan.UnitStride != nil {
				defer f.debug.OpenVersion("__unit_strides", assumed.UnitStride != nil)()
			}
			f.carrying(plan.Recurrences, func(handOn func()) {
				f.iterate(s.Index, steps, metadata, func() {
					f.loopBody(s, s.Body)
					handOn()
				})
			})
			f.loop = tuning.Loop{}
		}
	}
	unit := ir.Bool(plan.UnitStride != nil)
	for _, e := range plan.UnitStride {
		v := f.ReadSlot(f.slotOf(e))
		unit = f.And(unit, f.Compare(v.Dims[0].Stride, ir.Equal, f.ElementSize(v)))
	}
	f.Either(unit, version(plan), version(tuning.Loop{Independent: plan.Independent}))
}

// knownTarget is target for the reference e, with what the loop around it has found out.
func (f *function) knownTarget(s storage.Slot, e typed.Expr) storage.View {
	v := f.TargetOf(s)
	if slices.Contains(f.loop.UnitStride, e) {
		v.Dims[0].Stride = f.ElementSize(v)
	}
	return v
}

// locateScalar is locate for a scalar that is about to be loaded or stored.
func (f *function) locateScalar(e typed.Expr) storage.View {
	v := f.locate(e)
	if f.loop.Independent && !facts.IsPlainScalar(e) {
		v.Group = emit.InDoLoop
	}
	return v
}
