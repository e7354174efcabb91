package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// labelInfo is what is known of a label anywhere in its unit.
type labelInfo struct {
	stmt     syntax.Stmt // nil if no statement has it
	isTarget bool
}

// construct is what the statements within a construct need to know of it.
type construct struct {
	stmt       typed.Stmt
	name       string
	isLoop     bool
	isOpaque   bool            // refused, so that its name is unknown
	neverRuns  bool            // constant conditions rule out this branch of an IF
	concurrent string          // DO CONCURRENT or FORALL, if it is one
	indices    []*typed.Symbol // which its statements cannot change

	localities map[*typed.Symbol]bool // under DEFAULT(NONE), the variables that have one
}

func (s *scope) indexLabels() {
	label := func(number int) *labelInfo {
		if s.labels == nil {
			s.labels = map[int]*labelInfo{}
		}
		if s.labels[number] == nil {
			s.labels[number] = &labelInfo{}
		}
		return s.labels[number]
	}
	syntax.Walk(s.syntax.Body, func(stmt syntax.Stmt) {
		if number := stmt.Base().Label; number != 0 {
			if label(number).stmt != nil {
				s.diags.Errorf(stmt.Where(), diag.InvalidLabel, "label %d is already defined", number)
			} else {
				label(number).stmt = stmt
			}
		}
		for _, target := range branchTargets(stmt) {
			label(target.Label).isTarget = true
		}
	})
}

func branchTargets(stmt syntax.Stmt) []syntax.LabelRef {
	switch stmt := stmt.(type) {
	case *syntax.GoTo:
		return stmt.Targets
	case *syntax.IO:
		return conditionLabels(stmt)
	}
	return nil
}

// placeLabels makes the Labels of a list of statements before any jump to them is checked.
func (s *scope) placeLabels(list []syntax.Stmt) {
	if s.labels == nil {
		return
	}
	for _, stmt := range list {
		number := stmt.Base().Label
		if label := s.labels[number]; label != nil && label.isTarget && label.stmt == stmt {
			if s.targets == nil {
				s.targets = map[int]*typed.Label{}
			}
			s.targets[number] = &typed.Label{StmtInfo: stmtInfo(stmt.Where()), Number: number}
		}
	}
}

// labelled returns the statement that has a label, or nil after an error.
func (s *scope) labelled(at source.Span, number int) syntax.Stmt {
	if label := s.labels[number]; label != nil && label.stmt != nil {
		return label.stmt
	}
	s.diags.Errorf(at, diag.InvalidLabel, "label %d is not defined", number)
	return nil
}

func (s *scope) goTo(stmt *syntax.GoTo) typed.Stmt {
	if stmt.Index == nil {
		return s.jump(stmt.Targets[0], "GO TO")
	}
	index := s.scalar(stmt.Index, typed.Integer, "the index of a computed GO TO")
	if isBad(index) {
		return nil
	}
	result := &typed.SelectCase{StmtInfo: stmtInfo(stmt.Span), Selector: fold.Convert(index, typed.IndexInteger, s.diags)}
	for i, target := range stmt.Targets {
		value := fold.NewInt(target.Span, typed.IndexInteger, int64(i+1))
		arm := typed.Case{Ranges: []typed.CaseRange{{Lower: value, Upper: value}}, Body: []typed.Stmt{s.jump(target, "GO TO")}}
		result.Cases = append(result.Cases, arm)
	}
	return result
}

func (s *scope) jump(ref syntax.LabelRef, what string) *typed.GoTo {
	result := &typed.GoTo{StmtInfo: stmtInfo(ref.Span)}
	stmt := s.labelled(ref.Span, ref.Label)
	if stmt == nil {
		return result
	}
	if _, isFormat := stmt.(*syntax.Format); isFormat || syntax.IsSpecification(stmt) {
		s.diags.Errorf(ref.Span, diag.InvalidLabel, "label %d is not on an executable statement", ref.Label)
		return result
	}
	for at := s; at != nil && at.unit == s.unit; at = at.parent {
		result.Target = at.targets[ref.Label]
		if result.Target != nil {
			s.checkLeaving(ref.Span, at, what)
			return result
		}
	}
	s.diags.Errorf(ref.Span, diag.InvalidJump,
		"label %d is inside a construct, which cannot be entered by a jump", ref.Label)
	return result
}

// checkLeaving reports a transfer of control from s to an enclosing scope across a DO CONCURRENT.
func (s *scope) checkLeaving(at source.Span, destination *scope, what string) {
	for ; s != destination; s = s.parent {
		if s.construct != nil && s.construct.concurrent != "" {
			s.diags.Errorf(at, diag.InvalidJump, "%s cannot leave %s", what, s.construct.concurrent)
			return
		}
	}
}

// enclosing returns the scope of the construct with a name, or without one that of the innermost
// loop. It returns nil after an error.
func (s *scope) enclosing(at source.Span, name *syntax.Name, what string) *scope {
	for outer := s; outer != s.top; outer = outer.parent {
		switch c := outer.construct; {
		case c == nil:
		case name == nil && c.isLoop, name != nil && c.name == name.Text:
			return outer
		case name != nil && c.isOpaque:
			return nil
		}
	}
	if name == nil {
		s.diags.Errorf(at, diag.InvalidJump, "%s is not inside a DO loop", what)
	} else {
		s.diags.Errorf(name.Span, diag.InvalidJump, "%s is not inside a construct named '%s'", what, name.Text)
	}
	return nil
}

func (s *scope) exit(stmt *syntax.Exit) typed.Stmt {
	left := s.enclosing(stmt.Span, stmt.Name, "EXIT")
	if left == nil {
		return nil
	}
	s.checkLeaving(stmt.Span, left.parent, "EXIT")
	return &typed.Exit{StmtInfo: stmtInfo(stmt.Span), Construct: left.construct.stmt}
}

func (s *scope) cycle(stmt *syntax.Cycle) typed.Stmt {
	loop := s.enclosing(stmt.Span, stmt.Name, "CYCLE")
	if loop == nil {
		return nil
	}
	if !loop.construct.isLoop {
		s.diags.Errorf(stmt.Name.Span, diag.InvalidJump, "CYCLE needs a DO loop, and '%s' is not one", stmt.Name.Text)
	}
	s.checkLeaving(stmt.Span, loop, "CYCLE")
	return &typed.Cycle{StmtInfo: stmtInfo(stmt.Span), Loop: loop.construct.stmt}
}
