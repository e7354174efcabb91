package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func stmtInfo(at source.Span) typed.StmtInfo { return typed.StmtInfo{Span: at} }

// maxErrors ends the checking of a program unit, long after the last error that will be shown.
const maxErrors = 10 * diag.MaxShown

// body checks the statements that s is the scope of.
func (s *scope) body(list []syntax.Stmt) []typed.Stmt {
	s.placeLabels(list)
	result := make([]typed.Stmt, 0, len(list))
	for _, stmt := range list {
		if s.diags.Errors() > maxErrors && s.record == nil {
			break
		}
		if label := s.targets[stmt.Base().Label]; label != nil {
			result = append(result, label)
		}
		if !s.nonExecutable(stmt) {
			result = s.executable(stmt, result)
		}
	}
	return result
}

// nonExecutable deals with a statement that yields no code, and reports whether it is one.
func (s *scope) nonExecutable(stmt syntax.Stmt) bool {
	switch stmt := stmt.(type) {
	case *syntax.Bad:
		return true
	case *syntax.Format:
		s.formatStatement(stmt)
		return true
	case *syntax.Data:
		s.dataStatement(stmt)
		return true
	case *syntax.Opaque:
		s.opaque(stmt)
		return true
	case *syntax.Assign:
		if function := s.definedBy(stmt); function != nil {
			s.checkStatementFunction(function)
			return true
		}
	}
	switch {
	case syntax.IsSpecification(stmt):
		if s.part == nil {
			s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace, "a declaration cannot be inside this construct").
				Suggest("move it up, or open a BLOCK here")
			s.excuseDeclaration(stmt)
		}
	case s.proc == nil:
		s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace,
			"a module cannot have executable statements outside its procedures")
	default:
		return false
	}
	return true
}

// excuseDeclaration keeps quiet about the names of a declaration that is out of place.
func (s *scope) excuseDeclaration(stmt syntax.Stmt) {
	if decl, ok := stmt.(*syntax.TypeDecl); ok {
		for _, item := range decl.Entities {
			s.poison(item.Name)
		}
	}
}

// executable appends what a statement becomes. A statement with a mistake may become nothing.
func (s *scope) executable(stmt syntax.Stmt, list []typed.Stmt) []typed.Stmt {
	if nullify, ok := stmt.(*syntax.Nullify); ok {
		return append(list, s.nullify(nullify)...)
	}
	result := s.simpleStatement(stmt)
	if result == nil {
		result = s.constructStatement(stmt)
	}
	if result == nil {
		return list
	}
	return append(list, result)
}

func (s *scope) simpleStatement(stmt syntax.Stmt) typed.Stmt {
	switch stmt := stmt.(type) {
	case *syntax.Assign:
		return s.assignment(stmt)
	case *syntax.PointerAssign:
		return s.pointerAssignment(stmt)
	case *syntax.Call:
		return s.callStatement(stmt)
	case *syntax.Allocate:
		return s.allocate(stmt)
	case *syntax.Deallocate:
		return s.deallocate(stmt)
	case *syntax.IO:
		return s.inputOutput(stmt)
	case *syntax.Exit:
		return s.exit(stmt)
	case *syntax.Cycle:
		return s.cycle(stmt)
	case *syntax.GoTo:
		return s.goTo(stmt)
	case *syntax.Return:
		s.checkLeaving(stmt.Span, s.top, "RETURN")
		if s.proc.Kind == typed.Main {
			s.tolerate(stmt.Span, diag.StatementOutOfPlace, "RETURN belongs in a subprogram (C1584)")
		}
		return &typed.Return{StmtInfo: stmtInfo(stmt.Span)}
	case *syntax.Stop:
		return s.stop(stmt)
	}
	return nil
}

func (s *scope) constructStatement(stmt syntax.Stmt) typed.Stmt {
	switch stmt := stmt.(type) {
	case *syntax.If:
		return s.ifConstruct(stmt)
	case *syntax.Do:
		return s.doConstruct(stmt)
	case *syntax.Where:
		return s.where(stmt, nil)
	case *syntax.Forall:
		return s.forall(stmt)
	case *syntax.SelectCase:
		return s.selectCase(stmt)
	case *syntax.SelectRank:
		return s.selectRank(stmt)
	case *syntax.SelectType:
		return s.selectType(stmt)
	case *syntax.SelectGeneric:
		return s.selectGeneric(stmt)
	case *syntax.Block:
		return s.block(stmt)
	case *syntax.Associate:
		return s.associateConstruct(stmt)
	}
	return nil
}

// opaque refuses a statement by name, and still looks for mistakes in its blocks.
func (s *scope) opaque(stmt *syntax.Opaque) {
	s.diags.Unsupported(stmt.Span, stmt.What)
	inner := s.child()
	inner.construct = &construct{isOpaque: true}
	inner.body(stmt.Body)
}

func (s *scope) callStatement(stmt *syntax.Call) typed.Stmt {
	if selection, ok := stmt.Callee.(*syntax.Select); ok {
		return &typed.CallStmt{StmtInfo: stmtInfo(stmt.Span), Call: s.memberCallStatement(stmt, selection)}
	}
	name := stmt.Callee.(*syntax.Name)
	b, home := s.reference(name)
	c := call{at: stmt.Span, name: name, isSubroutine: true}
	return &typed.CallStmt{StmtInfo: stmtInfo(stmt.Span), Call: s.call(c, stmt.Args, b, home)}
}

func (s *scope) stop(stmt *syntax.Stop) typed.Stmt {
	const what = "a stop code"
	result := &typed.Stop{StmtInfo: stmtInfo(stmt.Span), Error: stmt.Error}
	if !stmt.Error {
		s.checkImpureStatement(stmt.Span, "STOP")
	}
	if stmt.Code != nil {
		result.Code = s.ofRankZero(s.value(stmt.Code), what)
		if classOf(result.Code) != typed.Character {
			code := s.ofClass(result.Code, typed.Integer, what+" that is not character")
			if !isBad(code) && typeOf(code).Kind != typed.DefaultInteger.Kind {
				s.tolerate(code.Where(), diag.TypeMismatch, "a stop code must be a default integer, not %s (C1176)", typeOf(code))
			}
		}
	}
	result.Quiet = s.scalar(stmt.Quiet, typed.Logical, "QUIET=")
	return result
}
