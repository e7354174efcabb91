package sema_test

import (
	"maps"
	"slices"
	"testing"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// verifier checks that a tree keeps the promises of package typed.
type verifier struct {
	*testing.T
	visible map[*typed.Symbol]bool
}

func verify(t *testing.T, result *sema.Result) {
	t.Helper()
	for _, file := range result.Files {
		for _, module := range file.Modules {
			verifier{T: t}.declaring(module.Variables)
			for _, proc := range module.Procedures {
				verifier{T: t}.procedure(proc)
			}
		}
		for _, proc := range file.Procedures {
			verifier{T: t}.procedure(proc)
		}
	}
}

func (v verifier) with(symbols ...*typed.Symbol) verifier {
	visible := map[*typed.Symbol]bool{}
	maps.Copy(visible, v.visible)
	for _, symbol := range symbols {
		visible[symbol] = true
	}
	return verifier{v.T, visible}
}

// declaring is with for declarations, each of which may refer only to those before it.
func (v verifier) declaring(symbols []*typed.Symbol) verifier {
	v = v.with()
	for _, symbol := range symbols {
		if symbol.Type.Class == typed.Invalid {
			v.Errorf("%s has no type", symbol.Name)
		}
		if symbol.Procedure == nil {
			symbol.InspectSpecification(v.node)
		}
		c, ok := symbol.Init.(*typed.Const)
		if ok && (!c.Type.Matches(symbol.Type) || c.Type.Len != symbol.Type.Len || !slices.Equal(c.Shape, symbol.Shape())) {
			v.Errorf("%s is %s %v, but its value is %s %v", symbol.Name, symbol.Type, symbol.Shape(), c.Type, c.Shape)
		}
		v.visible[symbol] = true
	}
	return v
}

func (v verifier) procedure(proc *typed.Procedure) {
	inside := v.declaring(proc.Locals)
	for _, dummy := range proc.Dummies {
		if !inside.visible[dummy] {
			v.Errorf("dummy %s is not among the locals of %s", dummy.Name, proc.Name)
		}
	}
	inside.body(proc.Body)
	captured := slices.DeleteFunc(slices.Clone(proc.Locals), func(s *typed.Symbol) bool { return !s.Has(typed.Captured) })
	for _, internal := range proc.Internals {
		v.with(captured...).procedure(internal)
	}
}

func (v verifier) body(list []typed.Stmt) {
	for _, stmt := range list {
		inside := v.statement(stmt)
		for _, block := range typed.Blocks(stmt) {
			inside.body(block)
		}
	}
}

// statement checks the expressions of stmt, and returns the verifier for its blocks.
func (v verifier) statement(stmt typed.Stmt) verifier {
	switch stmt := stmt.(type) {
	case nil:
		v.Error("a statement is missing")
	case *typed.Assign:
		v.exprs(stmt.Target, stmt.Value)
		v.agree(stmt.Target, stmt.Value)
	case *typed.PointerAssign:
		v.exprs(stmt.Pointer, stmt.Target)
		stmt.Bounds.Inspect(v.node)
	case *typed.CallStmt:
		v.exprs(stmt.Call)
	case *typed.Allocate:
		v.exprs(stmt.Len, stmt.Source, stmt.Mold, stmt.Status.Code, stmt.Status.Message)
		for _, allocation := range stmt.Objects {
			v.exprs(allocation.Object)
			allocation.Bounds.Inspect(v.node)
		}
	case *typed.Deallocate:
		v.exprs(stmt.Objects...)
	case *typed.FileStmt:
		v.exprs(stmt.Unit)
	case *typed.Transfer:
		v.exprs(stmt.Unit, stmt.Format)
		v.exprs(stmt.Items...)
	case *typed.GoTo:
		if stmt.Target == nil {
			v.Error("a jump has no target")
		}
	case *typed.Stop:
		v.exprs(stmt.Code, stmt.Quiet)
	default:
		return v.construct(stmt)
	}
	return v
}

func (v verifier) construct(stmt typed.Stmt) verifier {
	switch stmt := stmt.(type) {
	case *typed.If:
		v.branches(stmt.Branches)
	case *typed.Where:
		v.branches(stmt.Branches)
	case *typed.Do:
		v.exprs(&typed.Var{ExprInfo: typed.ExprInfo{Type: stmt.Index.Type}, Symbol: stmt.Index}, stmt.Start, stmt.End, stmt.Step)
	case *typed.DoWhile:
		v.exprs(stmt.Cond)
	case *typed.DoConcurrent:
		return v.concurrent(stmt.Concurrent)
	case *typed.Forall:
		return v.concurrent(stmt.Concurrent)
	case *typed.SelectCase:
		v.exprs(stmt.Selector)
	case *typed.SelectRank:
		for _, arm := range stmt.Cases {
			v = v.with(arm.Name)
		}
	case *typed.SelectType:
		v.exprs(stmt.Selector)
		for _, arm := range stmt.Cases {
			v = v.with(arm.Name)
		}
	case *typed.Block:
		return v.declaring(stmt.Locals)
	case *typed.Associate:
		for _, name := range stmt.Names {
			v.exprs(name.Selector)
		}
		return v.with(stmt.Names...)
	}
	return v
}

func (v verifier) branches(list []typed.Branch) {
	for _, branch := range list {
		v.exprs(branch.Cond)
	}
}

func (v verifier) concurrent(header typed.Concurrent) verifier {
	inside := v
	for _, r := range header.Ranges {
		v.exprs(r.Start, r.End, r.Step)
		inside = inside.with(r.Index)
	}
	inside.exprs(header.Mask)
	return inside
}

func (v verifier) exprs(list ...typed.Expr) {
	for _, e := range list {
		typed.Inspect(e, v.node)
	}
}

func (v verifier) node(e typed.Expr) bool {
	if class := e.Info().Type.Class; class == typed.Invalid || class == typed.Typeless {
		v.Errorf("a %T is %s", e, class)
	}
	switch e := e.(type) {
	case *typed.Var:
		if s := e.Symbol; !v.visible[s] && s.Module == "" && !s.Has(typed.Parameter) || s.Procedure != nil {
			v.Errorf("variable %s is out of reach", s.Name)
		}
		if e.Subscripts != nil && len(e.Subscripts.List) != e.Symbol.Rank() {
			v.Errorf("%s has %d subscripts", e.Symbol.Name, len(e.Subscripts.List))
		}
	case *typed.Binary:
		if e.Op != syntax.Pow && !e.X.Info().Type.Matches(e.Y.Info().Type) {
			v.Errorf("the operands of %s differ in type", e.Op)
		}
	case *typed.Call:
		v.call(e)
	case *typed.ImpliedDo:
		v.exprs(e.Start, e.End, e.Step)
		v.with(e.Index).exprs(e.Items...)
		return false
	case *typed.Let:
		for _, name := range e.Names {
			v.exprs(name.Selector)
		}
		v.with(e.Names...).exprs(e.Body)
		return false
	}
	return true
}

func (v verifier) call(e *typed.Call) {
	proc := e.Callee.Procedure
	if e.Callee.Has(typed.Dummy) && !v.visible[e.Callee] {
		v.Errorf("dummy procedure %s is out of reach", e.Callee.Name)
	}
	if !proc.Implicit && len(e.Args) != len(proc.Dummies) {
		v.Errorf("%s has %d arguments for %d dummies", proc.Name, len(e.Args), len(proc.Dummies))
	}
}

func (v verifier) agree(target, value typed.Expr) {
	if !target.Info().Type.Accepts(value.Info().Type) || value.Rank() != 0 && value.Rank() != target.Rank() {
		v.Errorf("%s of rank %d is assigned to %s of rank %d", value.Info().Type, value.Rank(), target.Info().Type, target.Rank())
	}
}
