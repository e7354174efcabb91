package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// statements generates a list of statements, each as a scope.
func (f *function) statements(list []typed.Stmt) {
	for _, s := range list {
		if label, ok := s.(*typed.Label); ok {
			f.exits[label] = f.newTarget("label")
		}
	}
	for _, s := range list {
		f.at = s.Where()
		f.scoped(func() { f.statement(s) })
	}
}

func (f *function) statement(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Assign:
		f.assign(s)
	case *typed.PointerAssign:
		f.point(f.slotOf(s.Pointer), s.Bounds, s.Target)
	case *typed.CallStmt:
		f.callStatement(s)
	case *typed.Allocate:
		f.allocateStatement(s)
	case *typed.Deallocate:
		f.deallocateStatement(s)
	case *typed.Write:
		f.write(s)
	case *typed.Flush:
		f.flush(s.Unit, s.Status)
	case *typed.Label:
		f.Enter(f.exits[s].block)
	case *typed.GoTo:
		f.leave(f.exits[s.Target])
	case *typed.Exit:
		f.leaveFor(f.exits, s.Construct, "exit")
	case *typed.Cycle:
		f.leaveFor(f.cycles, s.Loop, "cycle")
	case *typed.Return:
		f.leave(f.returns)
	case *typed.Stop:
		f.stop(s)
	case *typed.Where:
		f.whereConstruct(s)
	case *typed.Forall:
		f.forall(s, f.once, nil)
	default:
		f.withTarget(f.exits, s, func() { f.construct(s) })
	}
}

func (f *function) construct(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.If:
		f.ifConstruct(s)
	case *typed.Do:
		f.doLoop(s)
	case *typed.DoWhile:
		f.doWhile(s)
	case *typed.DoConcurrent:
		f.concurrently(s.Concurrent, f.concurrentSteps(s.Concurrent), s.Body, func() { f.loopBody(s, s.Body) })
	case *typed.SelectCase:
		f.selectCase(s)
	case *typed.SelectRank:
		f.selectRank(s)
	case *typed.Block:
		for _, symbol := range s.Locals {
			f.declareLocal(symbol)
		}
		f.statements(s.Body)
	case *typed.Associate:
		for _, name := range s.Names {
			f.bindings[name] = &binding{view: f.selector(name.Selector)}
		}
		f.statements(s.Body)
	default:
		panic(unexpected(s))
	}
}

// withTarget runs body as a scope. Its end is a place to jump to, which gets a block only if used.
func (f *function) withTarget(targets map[typed.Stmt]target, s typed.Stmt, body func()) {
	targets[s] = target{depth: len(f.cleanups)}
	f.scoped(body)
	if end := targets[s].block; end != "" {
		f.Enter(end)
	}
	delete(targets, s)
}

func (f *function) leaveFor(targets map[typed.Stmt]target, s typed.Stmt, name string) {
	if to := targets[s]; to.block == "" {
		targets[s] = target{f.NewBlock(name), to.depth}
	}
	f.leave(targets[s])
}

// ifConstruct leaves out the branches that constants rule out, with any procedures that only they call.
func (f *function) ifConstruct(s *typed.If) {
	end := f.NewBlock("end.if")
	for i, branch := range s.Branches {
		cond := ir.True
		if branch.Cond != nil {
			f.at = branch.Cond.Where()
			cond = f.condition(branch.Cond)
		}
		if cond == ir.True {
			f.statements(branch.Body)
			break
		}
		if cond == ir.False {
			continue
		}
		then, next := f.NewBlock("then"), end
		if i+1 < len(s.Branches) {
			next = f.NewBlock("else")
		}
		f.Branch(cond, then, next)
		f.Enter(then)
		f.statements(branch.Body)
		if next != end {
			f.Jump(end)
			f.Enter(next)
		}
	}
	f.Enter(end)
}

// selector returns what an associate name stands for.
func (f *function) selector(e typed.Expr) view {
	if _, constant := e.(*typed.Const); !constant && !isVariable(e) {
		return f.valueInMemory(e, "an associate name stands for an expression")
	}
	v := f.locate(e)
	if v.hasVector() {
		return *f.materialize(f.arrayOf(v, e), "an associate name stands for a vector-subscripted section").stored
	}
	return v
}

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

func (f *function) stop(s *typed.Stop) {
	args := []ir.Value{f.Unsigned(ir.Bool(s.Error), ir.I32), f.Unsigned(f.flagOrElse(s.Quiet, false), ir.I32)}
	name := "fdl_stop"
	switch {
	case s.Code == nil:
	case s.Code.Info().Type.Class == typed.Character:
		text := f.scalar(s.Code)
		name, args = "fdl_stop_text", append(args, text.value, text.length)
	default:
		name, args = "fdl_stop_code", append(args, f.integer(s.Code))
	}
	f.runtime(ir.Void, name, args...)
	f.Unreachable()
}
