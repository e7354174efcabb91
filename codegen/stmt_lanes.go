package codegen

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/sema/typed"
)

// lanes is a batch of iterations of a nest's outer loop, which run side by side. Each has its own copy of
// the private variables. For the nest that facts.Nest shows, a batch of eight from i is
//
//	s(:) = 0
//	do j = 1, m
//	  s(:) = s(:) + a(i:i+7, j)*x(j)
//	end do
//	y(i:i+7) = s(:)
//
// Each part is a short loop over the lanes, of which LLVM makes vectors.
type lanes struct {
	index  *typed.Symbol
	steps  steps
	copies []copies
}

// copies is a private variable in every lane.
type copies struct {
	variable *typed.Symbol
	values   storage.View // the first dimension is the lane, so that a vector can take the same element of each
}

// inLanes runs the whole batches of a loop, if it is a nest that gains by them, and returns the steps that are left.
func (f *function) inLanes(s *typed.Do, all steps) steps {
	nest, width := f.Tuning.Lanes(s)
	batches := zero
	if width > 0 && !f.Strict && !f.CheckBounds && !f.CheckAll { // those would show the order of the iterations
		batches = f.Div(all.trips, i64(width))
	}
	if batches.Is(0) {
		return all
	}
	from := func(done, trips ir.Value) steps { return steps{f.valueAfter(all, done), all.step, trips} }
	f.Count(batches, func(batch ir.Value) {
		defer f.debug.OpenVersion("__lanes", true)()
		f.runBatch(nest, lanes{index: s.Index, steps: from(f.Mul(batch, i64(width)), i64(width))})
	})
	done := f.Mul(batches, i64(width))
	return from(done, f.Sub(all.trips, done))
}

func (f *function) runBatch(nest facts.Nest, l lanes) {
	for _, variable := range nest.Private {
		own := f.ArrayOf(f.lookup(variable).view, nil)
		c := copies{variable, f.RawTemporary(own.Type, own.Length, append([]ir.Value{l.steps.trips}, own.Extents...))}
		l.copies = append(l.copies, c)
		// The last lane stands for the variable itself, which stays as it is if the inner loop is empty.
		last := f.ArrayOf(f.inLane(c, f.Sub(l.steps.trips, one)), nil)
		f.Fill(last, own)
		f.OnLeaving(func() { f.Fill(own, last) })
	}
	f.eachLane(l, nest.Before)
	f.moveTo(nest.Inner.Where())
	f.iterate(nest.Inner.Index, f.stepsOf(nest.Inner.Range), emit.ScalarLoop, func() { f.eachLane(l, nest.Inner.Body) })
	f.eachLane(l, nest.After)
}

// eachLane runs statements with the index and the private variables standing for those of a lane.
func (f *function) eachLane(l lanes, statements []typed.Stmt) {
	f.CountFrom(zero, l.steps.trips, emit.LaneLoop, func(lane ir.Value) {
		index := &binding{view: f.RegisterHome(l.index.Type, l.index.Name)}
		index.counter = f.Add(l.steps.first, f.Convert(lane, l.steps.first.Type))
		f.StoreScalar(index.view, storage.Scalar{Type: l.index.Type, Value: index.counter})
		defer f.rebind(l.index, index)()
		for _, c := range l.copies {
			defer f.rebind(c.variable, &binding{view: f.inLane(c, lane)})()
		}
		f.loop = tuning.Loop{Independent: true}
		f.statements(statements)
		f.loop = tuning.Loop{}
	})
}

// inLane returns the copy that a lane has of a variable.
func (f *function) inLane(c copies, lane ir.Value) storage.View {
	v := c.values.ScalarAt(f.Offset(c.values.Base, f.Mul(lane, f.ElementSize(c.values))))
	for k, d := range f.lookup(c.variable).view.Dims {
		v.Dims = append(v.Dims, storage.Dimension{Lower: d.Lower, Extent: d.Extent, Stride: c.values.Dims[k+1].Stride})
	}
	v.Contiguous, v.LikelyHasGaps, v.Group = v.Dims == nil, v.Dims != nil, emit.InDoLoop
	return v
}
