package facts

import "fdecl2ll/sema/typed"

// inspectProcedure visits the expressions in the declarations and statements of p.
func inspectProcedure(p *typed.Procedure, visit func(typed.Expr) bool) {
	for _, symbol := range p.Locals {
		symbol.InspectSpecification(visit)
	}
	in := inspector(visit)
	typed.Walk(p.Body, func(s typed.Stmt) {
		in.simpleStatement(s)
		in.construct(s)
	})
}

type inspector func(typed.Expr) bool

func (in inspector) each(list ...typed.Expr) {
	for _, e := range list {
		typed.Inspect(e, in)
	}
}

func (in inspector) simpleStatement(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Assign:
		in.each(s.Target, s.Value)
	case *typed.PointerAssign:
		in.each(s.Pointer, s.Target)
		s.Bounds.Inspect(in)
	case *typed.CallStmt:
		in.each(s.Call)
	case *typed.Allocate:
		in.each(s.Len, s.Source, s.Mold)
		for _, object := range s.Objects {
			in.each(object.Object)
			object.Bounds.Inspect(in)
		}
	case *typed.Deallocate:
		in.each(s.Objects...)
	case *typed.Transfer:
		in.each(s.Unit, s.Format, s.Status.Code, s.Status.Message)
		in.each(s.Items...)
		in.specifiers(s.Specifiers)
	case *typed.FileStmt:
		in.each(s.Unit, s.Status.Code, s.Status.Message)
		in.specifiers(s.Specifiers)
	case *typed.Stop:
		in.each(s.Code)
	}
}

func (in inspector) specifiers(list []typed.Specifier) {
	for _, specifier := range list {
		in.each(specifier.Value)
	}
}

// construct visits the expressions of a construct, but not those of the statements within it.
func (in inspector) construct(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.If:
		in.branches(s.Branches)
	case *typed.Where:
		in.branches(s.Branches)
	case *typed.Do:
		in.each(s.Start, s.End, s.Step)
	case *typed.DoWhile:
		in.each(s.Cond)
	case *typed.DoConcurrent:
		in.header(s.Concurrent)
	case *typed.Forall:
		in.header(s.Concurrent)
	case *typed.SelectCase:
		in.each(s.Selector)
	case *typed.SelectType:
		in.each(s.Selector)
	case *typed.Block:
		for _, symbol := range s.Locals {
			symbol.InspectSpecification(in)
		}
	case *typed.Associate:
		for _, name := range s.Names {
			in.each(name.Selector)
		}
	}
}

func (in inspector) branches(list []typed.Branch) {
	for _, branch := range list {
		in.each(branch.Cond)
	}
}

func (in inspector) header(h typed.Concurrent) {
	in.each(h.Mask)
	for _, r := range h.Ranges {
		in.each(r.Start, r.End, r.Step)
	}
}
