package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

func (f *function) selectCase(s *typed.SelectCase) {
	x := f.scalar(s.Selector)
	end, unmatched := f.NewBlock("end.select"), ir.Block("")
	blocks := make([]ir.Block, len(s.Cases))
	var singles []ir.Case
	for i, arm := range s.Cases {
		if blocks[i] = f.NewBlock("case"); arm.Ranges == nil {
			unmatched = blocks[i]
		}
		for _, r := range arm.Ranges {
			if x.typ.Class == typed.Integer && r.Lower != nil && r.Upper != nil && r.Lower.At(0) == r.Upper.At(0) {
				singles = append(singles, ir.Case{Value: f.constant(r.Lower, 0).value, Block: blocks[i]})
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
		f.Switch(x.value, singles, unmatched)
	}
	f.Jump(unmatched)
	for i, arm := range s.Cases {
		f.Enter(blocks[i])
		f.statements(arm.Body)
		f.Jump(end)
	}
	f.Enter(end)
}

func (f *function) inCaseRange(x scalar, r typed.CaseRange) ir.Value {
	if r.Lower == r.Upper || x.typ.Class == typed.Logical {
		return f.compare(x, ir.Equal, f.constant(r.Lower, 0))
	}
	within := ir.True
	if r.Lower != nil {
		within = f.compare(x, ir.GreaterEqual, f.constant(r.Lower, 0))
	}
	if r.Upper != nil {
		within = f.And(within, f.compare(x, ir.LessEqual, f.constant(r.Upper, 0)))
	}
	return within
}

func (f *function) selectRank(s *typed.SelectRank) {
	selector := f.lookup(s.Selector.Symbol)
	v, _ := f.peek(s.Selector)
	unsized := ir.False
	for _, d := range v.dims {
		unsized = f.Or(unsized, f.Compare(d.extent, ir.Equal, assumedSize))
	}
	end := f.NewBlock("end.select")
	run := func(arm typed.RankCase) {
		f.bindings[arm.Name] = f.withRank(selector, arm.Name)
		f.statements(arm.Body)
		f.Jump(end)
	}
	for _, arm := range s.Cases {
		if arm.Name.Is(typed.AssumedSize) {
			f.when(unsized, func() { run(arm) })
		} else if !arm.Name.Is(typed.AssumedRank) {
			f.when(f.And(f.Not(unsized), f.Compare(v.rank, ir.Equal, i64(int64(arm.Name.Rank())))), func() { run(arm) })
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
		b.slot.entity = name
	case name.Is(typed.AssumedSize):
		b.view = f.arrayAt(b.view.base, b.view.typ, b.view.length, []ir.Value{assumedSize})
	case !name.Is(typed.AssumedRank):
		b.view.dims, b.view.rank = b.view.dims[:name.Rank()], ir.Value{}
		b.view.contiguous = b.view.contiguous || name.Rank() == 0
	}
	return &b
}
