package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// where checks WHERE. shape is that of the mask of an enclosing WHERE, or nil.
func (s *scope) where(stmt *syntax.Where, shape typed.Shape) typed.Stmt {
	result := &typed.Where{StmtInfo: stmtInfo(stmt.Span), Branches: make([]typed.Branch, len(stmt.Branches))}
	for i, branch := range stmt.Branches {
		checked := &result.Branches[i]
		if branch.Cond != nil {
			checked.Cond = s.ofClass(s.value(branch.Cond), typed.Logical, "the mask of WHERE")
			shape = s.underMask(checked.Cond, shape, "the mask of WHERE")
		}
		for _, inner := range branch.Body {
			switch inner := inner.(type) {
			case *syntax.Where:
				checked.Body = append(checked.Body, s.where(inner, shape))
			case *syntax.Assign:
				if assign := s.maskedAssignment(inner, true); assign != nil {
					target, _ := typed.Sides(assign)
					s.underMask(target, shape, "a variable that WHERE assigns to")
					checked.Body = append(checked.Body, assign)
				}
			default:
				s.refuseMasked(inner, "WHERE can hold only assignments and WHERE")
			}
		}
	}
	return result
}

// underMask checks an array against the shape of the masks so far, and returns what is known of it now.
func (s *scope) underMask(e typed.Expr, shape typed.Shape, what string) typed.Shape {
	if isBad(e) {
		return shape
	}
	if e.Rank() == 0 {
		s.diags.Errorf(e.Where(), diag.RankMismatch, "%s must be an array, not a scalar", what)
	}
	if common, ok := s.conform(e.Where(), shape, e.Info().Shape, "the mask and this array"); ok {
		return common
	}
	return shape
}

func (s *scope) forall(stmt *syntax.Forall) typed.Stmt {
	result := &typed.Forall{StmtInfo: stmtInfo(stmt.Span)}
	inner := s.open(&stmt.Construct, result)
	result.Concurrent = inner.concurrentHeader(stmt.Header, "FORALL")
	for _, text := range stmt.Body {
		switch text := text.(type) {
		case *syntax.Assign:
			if assign := inner.maskedAssignment(text, false); assign != nil {
				result.Body = append(result.Body, assign)
			}
		case *syntax.PointerAssign, *syntax.Where, *syntax.Forall:
			result.Body = inner.executable(text, result.Body)
		default:
			s.refuseMasked(text, "FORALL can hold only assignments, WHERE and FORALL")
		}
	}
	return result
}

// maskedAssignment checks an assignment within WHERE or FORALL. It returns nil after an error.
func (s *scope) maskedAssignment(stmt *syntax.Assign, inWhere bool) typed.Stmt {
	switch checked := s.checkAssignment(stmt).(type) {
	case *typed.CallStmt:
		switch call, isValid := checked.Call.(*typed.Call); {
		case !isValid:
		case inWhere && !call.Callee.Procedure.Elemental:
			s.diags.Errorf(stmt.Span, diag.InvalidProcedure, "a defined assignment within WHERE must be elemental, and '%s' is not", call.Callee.Name)
		default:
			return checked
		}
	case *typed.Assign:
		switch {
		case inWhere && typeOf(checked.Target).Polymorphic:
			s.diags.Errorf(checked.Target.Where(), diag.TypeMismatch, "%s is polymorphic, so WHERE cannot assign to its elements", nameOf(checked.Target))
		case typed.IsPointerCall(checked.Target):
			s.diags.Unsupported(stmt.Target.Where(), "assignment to a function result within WHERE or FORALL")
		case typeOf(checked.Target).Contains(callsOnAssignment):
			s.diags.Unsupported(stmt.Span, "assignment within WHERE or FORALL that finalizes, or assigns a component by a defined assignment")
		default:
			return checked
		}
	}
	return nil
}

func callsOnAssignment(t typed.Type) bool {
	return t.Derived.Finals != nil || t.Derived.Assignment != nil
}

func (s *scope) refuseMasked(stmt syntax.Stmt, rule string) {
	if _, isBad := stmt.(*syntax.Bad); !isBad {
		s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace, "%s", rule)
	}
}
