package codegen

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// statements generates a list of statements, each as a scope.
func (f *function) statements(list []typed.Stmt) {
	for _, s := range list {
		if label, ok := s.(*typed.Label); ok {
			f.exits[label] = f.NewLabel("label")
		}
	}
	defer f.debug.Nested()()
	for _, s := range list {
		label, isLabel := s.(*typed.Label)
		if isLabel {
			f.Enter(f.exits[label].Block)
		}
		f.moveTo(s.Where())
		if !isLabel {
			f.Scoped(func() { f.statement(s) })
		}
	}
}

// statementsWith generates the statements of a construct that has names of its own.
func (f *function) statementsWith(list []typed.Stmt, names ...*typed.Symbol) {
	f.withNames(names, func() { f.statements(list) })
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
	case *typed.Transfer:
		f.transferStatement(s)
	case *typed.FileStmt:
		f.fileStatement(s)
	case *typed.GoTo:
		f.Leave(f.exits[s.Target])
	case *typed.Exit:
		f.leaveFor(f.exits, s.Construct, "exit")
	case *typed.Cycle:
		f.leaveFor(f.cycles, s.Loop, "cycle")
	case *typed.Return:
		f.Leave(f.returns)
	case *typed.Stop:
		f.stop(s)
	case *typed.Where:
		f.whereConstruct(s)
	case *typed.Forall:
		f.forall(s, f.once, nil)
	default:
		f.withLabel(f.exits, s, func() { f.construct(s) })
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
		f.doConcurrent(s)
	case *typed.SelectCase:
		f.selectCase(s)
	case *typed.SelectRank:
		f.selectRank(s)
	case *typed.SelectType:
		f.selectType(s)
	case *typed.Block:
		for _, symbol := range s.Locals {
			f.declareLocal(symbol)
		}
		f.statementsWith(s.Body, s.Locals...)
	case *typed.Associate:
		for _, name := range s.Names {
			f.bindings[name] = &binding{view: f.selector(name.Selector)}
		}
		f.statementsWith(s.Body, s.Names...)
	default:
		panic(unexpected(s))
	}
}

// withLabel runs body as a scope. Its end is a place to jump to, which gets a block only if used.
func (f *function) withLabel(targets map[typed.Stmt]emit.Label, s typed.Stmt, body func()) {
	targets[s] = emit.Label{Depth: f.Depth()}
	f.Scoped(body)
	if end := targets[s].Block; end != "" {
		f.Enter(end)
	}
	delete(targets, s)
}

func (f *function) leaveFor(targets map[typed.Stmt]emit.Label, s typed.Stmt, name string) {
	if to := targets[s]; to.Block == "" {
		targets[s] = emit.Label{Block: f.NewBlock(name), Depth: to.Depth}
	}
	f.Leave(targets[s])
}

// ifConstruct leaves out the branches that constants rule out, with any procedures that only they call.
func (f *function) ifConstruct(s *typed.If) {
	end := f.NewBlock("end.if")
	for i, branch := range s.Branches {
		cond := ir.True
		if branch.Cond != nil {
			f.moveTo(branch.Cond.Where())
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
func (f *function) selector(e typed.Expr) storage.View {
	if _, constant := e.(*typed.Const); !constant && !facts.IsVariable(e) {
		return f.valueInMemory(e, "an associate name stands for an expression")
	}
	v := f.locate(e)
	if v.HasVector() {
		return *f.Materialize(f.ArrayOf(v, e), "an associate name stands for a vector-subscripted section").Stored
	}
	return v
}

func (f *function) stop(s *typed.Stop) {
	args := []ir.Value{f.Unsigned(ir.Bool(s.Error), ir.I32), f.Unsigned(f.flagOrElse(s.Quiet, false), ir.I32)}
	name := "fdl_stop"
	switch {
	case s.Code == nil:
	case s.Code.Info().Type.Class == typed.Character:
		text := f.scalar(s.Code)
		name, args = "fdl_stop_text", append(args, text.Value, text.Length)
	default:
		name, args = "fdl_stop_code", append(args, f.integer(s.Code))
	}
	f.Runtime(ir.Void, name, args...)
	f.Unreachable()
}
