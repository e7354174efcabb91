package sema

// This file checks a specification part as text: the order of its statements, and what they repeat.

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func (s *scope) checkSpecificationPart() {
	body := s.part.text[:s.part.execution]
	s.checkOrder(body)
	hasAttrStmt := false
	for i, stmt := range body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			s.checkAttrList(stmt.Attrs)
		case *syntax.ProcedureDecl:
			s.checkAttrList(stmt.Attrs)
			s.checkOneLabel(findAttr(stmt.Attrs, "bind"), len(stmt.Entities))
		case *syntax.AttrStmt:
			hasAttrStmt = true
			s.checkAttrStmt(stmt, body[:i])
		case *syntax.Implicit:
			s.checkImplicitNone(stmt, body[:i])
		case *syntax.Import:
			s.checkImport(stmt, body[:i])
		}
		s.checkStatementForm(stmt)
		s.checkBelongsInUnit(stmt)
	}
	if hasAttrStmt {
		s.checkAttributesAreGivenOnce(body)
	}
}

// checkStatementForm refuses what the grammar lets through.
func (s *scope) checkStatementForm(stmt syntax.Stmt) {
	switch stmt := stmt.(type) {
	case *syntax.Interface:
		if stmt.Abstract && stmt.Generic != nil {
			s.diags.Errorf(stmt.Generic.Span, diag.InvalidProcedure, "an abstract interface block has no generic name")
		}
	case *syntax.Enum:
		if len(stmt.Enumerators) == 0 {
			s.tolerate(stmt.Span, diag.StatementOutOfPlace, "an ENUM needs at least one enumerator")
		}
	case *syntax.Common:
		for _, group := range stmt.Groups {
			for _, item := range group.Members {
				if e := s.names[item.Name.Text].entity; item.Spec != nil && e != nil && e.Is(typed.Deferred) && !e.isMistaken() {
					s.diags.Errorf(item.Spec.Span, diag.InvalidArraySpec, "COMMON can give an array only explicit bounds (C8121)").
						Suggest("give the rank where '%s' is declared a pointer", e.Name)
				}
			}
		}
	}
}

// stages names the runs of statements that a specification part has, in their order (R504).
var stages = [...]string{"USE", "IMPORT", "IMPLICIT", "a declaration"}

func (s *scope) checkOrder(body []syntax.Stmt) {
	reached := 0
	for _, stmt := range body {
		stage := 3
		switch stmt := stmt.(type) {
		case *syntax.Use:
			stage = 0
		case *syntax.Import:
			stage = 1
		case *syntax.Implicit:
			stage = 2
		case *syntax.Bad, *syntax.Opaque, *syntax.Format:
			continue
		case *syntax.AttrStmt:
			if stmt.Attr.Keyword == "parameter" { // which may stand among the IMPLICIT statements
				stage = max(reached, 2)
			}
		}
		if stage < reached && (stage != 2 || s == s.top) {
			s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace, "%s cannot follow %s", stages[stage], stages[reached]).Suggest("move it up")
		}
		reached = max(reached, stage)
	}
}

// checkBelongsInUnit refuses the statements that some sorts of unit cannot have.
func (s *scope) checkBelongsInUnit(stmt syntax.Stmt) {
	where, isBlockData := "", s.syntax.Kind == syntax.BlockData
	switch stmt := stmt.(type) {
	case *syntax.Data:
		if s.isInterface {
			where = "an interface body (C1506)"
		}
	case *syntax.Interface, *syntax.ProcedureDecl, *syntax.Generic, *syntax.Namelist:
		if isBlockData {
			where = "BLOCK DATA (C1415)"
		}
	case *syntax.TypeDecl:
		if isBlockData && slices.ContainsFunc(stmt.Attrs, isForeignToBlockData) {
			where = "BLOCK DATA (C1416)"
		}
	case *syntax.AttrStmt:
		if isBlockData && isForeignToBlockData(stmt.Attr) {
			where = "BLOCK DATA (C1415)"
		} else if s != s.top && len(stmt.Blocks) > 0 {
			where = "a BLOCK (C1108)"
		}
	}
	if where != "" {
		s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace, "this statement is not allowed in %s", where)
	}
}

func isForeignToBlockData(attr *syntax.Attr) bool {
	return slices.Contains([]string{"allocatable", "external", "public", "private", "protected"}, attr.Keyword)
}

// checkAttrList checks the attributes of one statement against each other.
func (s *scope) checkAttrList(attrs []*syntax.Attr) {
	for i, attr := range attrs {
		switch earlier := attrs[:i]; {
		case hasOwnRepeatCheck(attr):
		case findAttr(earlier, attr.Keyword) != nil:
			s.diags.Errorf(attr.Span, diag.InvalidAttribute, "%s is given twice", strings.ToUpper(attr.Keyword))
		case attr.Keyword == "pass" && findAttr(earlier, "nopass") != nil, attr.Keyword == "nopass" && findAttr(earlier, "pass") != nil:
			s.diags.Errorf(attr.Span, diag.InvalidAttribute, "PASS and NOPASS contradict each other (C764, C786)")
		}
	}
}

// hasOwnRepeatCheck reports whether collecting has already refused a repetition of an attribute.
func hasOwnRepeatCheck(attr *syntax.Attr) bool {
	return attr.IsShape() || attr.Keyword == "intent" || attr.Keyword == "external"
}

func (s *scope) checkOneLabel(bind *syntax.Attr, entities int) {
	if bind != nil && bind.Value != nil && entities > 1 {
		s.diags.Errorf(bind.Span, diag.InvalidAttribute, "NAME= gives one binding label, so this statement can have only one name")
	}
}

func (s *scope) checkAttrStmt(stmt *syntax.AttrStmt, earlier []syntax.Stmt) {
	keyword := stmt.Attr.Keyword
	if keyword == "bind" && len(stmt.Blocks) > 0 { // two variables with one label are duplicate globals
		s.checkOneLabel(stmt.Attr, len(stmt.Entities)+len(stmt.Blocks))
	}
	for _, name := range stmt.Blocks {
		if s == s.top && !s.hasCommonBlock(name.Text) && !s.hasUnreadText {
			s.diags.Errorf(name.Span, diag.UndeclaredName, "there is no common block /%s/ here", name.Text)
		}
	}
	isAccess := func(keyword string) bool { return keyword == "public" || keyword == "private" }
	if isAccess(bareKeyword(stmt)) && s.proc == nil &&
		slices.ContainsFunc(earlier, func(other syntax.Stmt) bool { return isAccess(bareKeyword(other)) }) {
		s.diags.Errorf(stmt.Span, diag.InvalidAttribute, "the default of PUBLIC or PRIVATE is already given (C873)")
	}
	if s.syntax.Kind == syntax.Submodule && isAccess(keyword) {
		s.diags.Errorf(stmt.Span, diag.InvalidAttribute, "a submodule has no PUBLIC or PRIVATE names (C873)")
	}
	if s != s.top && keyword == "save" && len(stmt.Entities)+len(stmt.Blocks) == 0 {
		s.tolerate(stmt.Span, diag.InvalidAttribute, "SAVE in a BLOCK needs a list of names (C1108)")
	}
}

// checkAttributesAreGivenOnce compares the attributes that different statements give one name (C815).
func (s *scope) checkAttributesAreGivenOnce(body []syntax.Stmt) {
	given := map[[2]string]syntax.Stmt{}
	give := func(stmt syntax.Stmt, attr *syntax.Attr, entities []*syntax.Entity) {
		report := s.refuse
		switch {
		case hasOwnRepeatCheck(attr) || attr.Keyword == "parameter":
			return
		case attr.Keyword == "save" || attr.Keyword == "public" || attr.Keyword == "private":
			report = s.tolerate
		}
		for _, item := range entities {
			if attr.Keyword == "save" && s.part.saveAll {
				s.tolerate(attr.Span, diag.InvalidAttribute, "a SAVE without a list already saves everything here (C893)")
				return
			}
			key := [2]string{item.Name.Text, attr.Keyword}
			if earlier := given[key]; earlier != nil && earlier != stmt {
				report(item.Name.Span, diag.InvalidAttribute, "'%s' is already %s (C815)", item.Name.Text, strings.ToUpper(attr.Keyword))
			}
			given[key] = stmt
		}
	}
	for _, stmt := range body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			for _, attr := range stmt.Attrs {
				give(stmt, attr, stmt.Entities)
			}
		case *syntax.AttrStmt:
			give(stmt, stmt.Attr, stmt.Entities)
		}
	}
}

func (s *scope) checkImplicitNone(stmt *syntax.Implicit, earlier []syntax.Stmt) {
	isNone := func(other syntax.Stmt) bool {
		implicit, ok := other.(*syntax.Implicit)
		return ok && len(implicit.Rules) == 0
	}
	isParameter := func(other syntax.Stmt) bool {
		attr, ok := other.(*syntax.AttrStmt)
		return ok && attr.Attr.Keyword == "parameter"
	}
	switch {
	case !isNone(stmt):
	case slices.ContainsFunc(earlier, isNone):
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "there is already an IMPLICIT NONE (C895)")
	case slices.ContainsFunc(earlier, isParameter):
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "IMPLICIT NONE must come before any PARAMETER statement (C895)")
	}
}

func (s *scope) checkImport(stmt *syntax.Import, earlier []syntax.Stmt) {
	for _, other := range earlier {
		if first, ok := other.(*syntax.Import); ok {
			if first.Mode != stmt.Mode || stmt.Mode == "all" || stmt.Mode == "none" {
				s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace,
					"IMPORT, ALL and IMPORT, NONE stand alone, and IMPORT, ONLY goes only with its like (C8102, C8104)")
			}
			return
		}
	}
}
