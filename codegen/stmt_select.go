package codegen

import (
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func (f *function) selectCase(s *typed.SelectCase) {
	x := f.scalar(s.Selector)
	end, unmatched := f.NewBlock("end.select"), ir.Block("")
	blocks := make([]ir.Block, len(s.Cases))
	var singles []ir.Case
	for i, arm := range s.Cases {
		blocks[i] = f.NewBlock("case")
		if arm.Ranges == nil {
			unmatched = blocks[i]
		}
		for _, r := range arm.Ranges {
			if x.Type.Class == typed.Integer && r.Lower != nil && r.Upper != nil && r.Lower.At(0) == r.Upper.At(0) {
				singles = append(singles, ir.Case{Value: f.Constant(r.Lower, 0).Value, Block: blocks[i]})
				continue
			}
			next := f.NewBlock("next.case")
			f.Branch(f.inCaseRange(x, r), blocks[i], next)
			f.Enter(next)
		}
	}
	if unmatched == "" {
		unmatched = end
	}
	if singles != nil {
		f.Switch(x.Value, singles, unmatched)
	}
	f.Jump(unmatched)
	for i, arm := range s.Cases {
		f.Enter(blocks[i])
		f.statements(arm.Body)
		f.Jump(end)
	}
	f.Enter(end)
}

func (f *function) inCaseRange(x storage.Scalar, r typed.CaseRange) ir.Value {
	if r.Lower == r.Upper || x.Type.Class == typed.Logical {
		return f.CompareScalars(x, ir.Equal, f.Constant(r.Lower, 0))
	}
	within := ir.True
	if r.Lower != nil {
		within = f.CompareScalars(x, ir.GreaterEqual, f.Constant(r.Lower, 0))
	}
	if r.Upper != nil {
		within = f.And(within, f.CompareScalars(x, ir.LessEqual, f.Constant(r.Upper, 0)))
	}
	return within
}

func (f *function) selectRank(s *typed.SelectRank) {
	selector := f.named(s.Selector)
	v, _ := f.peek(s.Selector)
	unsized := ir.False
	for _, d := range v.Dims {
		unsized = f.Or(unsized, f.Compare(d.Extent, ir.Equal, storage.AssumedSize))
	}
	end := f.NewBlock("end.select")
	run := func(arm typed.RankCase) {
		f.bindings[arm.Name] = f.withRank(selector, arm.Name)
		f.statementsWith(arm.Body, arm.Name)
		f.Jump(end)
	}
	for _, arm := range s.Cases {
		if arm.Name.Is(typed.AssumedSize) {
			f.When(unsized, func() { run(arm) })
		} else if !arm.Name.Is(typed.AssumedRank) {
			f.When(f.And(f.Not(unsized), f.Compare(v.Rank, ir.Equal, i64(int64(arm.Name.Rank())))), func() { run(arm) })
		}
	}
	for _, arm := range s.Cases {
		if arm.Name.Is(typed.AssumedRank) {
			run(arm)
		}
	}
	f.Enter(end)
}

// withRank returns an assumed-rank variable as the name of one arm of SELECT RANK.
func (f *function) withRank(selector *binding, name *typed.Symbol) *binding {
	b := *selector
	switch {
	case name.IsIndirect():
		b.slot.Entity = name
	case name.Is(typed.AssumedSize):
		b.view = f.ArrayAt(b.view.Base, b.view.Type, b.view.Length, []ir.Value{storage.AssumedSize})
		b.view.Volatile = selector.view.Volatile
	case !name.Is(typed.AssumedRank):
		b.view = b.view.WithRank(name.Rank())
	}
	return &b
}

func (f *function) selectType(s *typed.SelectType) {
	var selector storage.View
	if facts.HasSlot(s.Selector) && facts.IsVariable(s.Selector) {
		selector, _ = f.peek(s.Selector) // one that is not allocated has its declared type
	} else {
		selector = f.selector(s.Selector)
	}
	end := f.NewBlock("end.select")
	for _, arm := range s.Cases {
		passes, v := ir.True, selector
		if !arm.IsDefault {
			passes, v = f.Guarded(selector, arm.Name.Type)
		}
		f.When(passes, func() {
			f.bindings[arm.Name] = &binding{view: v}
			f.statementsWith(arm.Body, arm.Name)
			f.Jump(end)
		})
	}
	f.Enter(end)
}
