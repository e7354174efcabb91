package sema

// READ, WRITE and PRINT: their units, formats and lists. Constraints have their numbers in Fortran 2018.

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/format"
	"fdecl2ll/sema/typed"
)

func (s *scope) transfer(stmt *syntax.IO, c *control) typed.Stmt {
	result := &typed.Transfer{StmtInfo: stmtInfo(c.at), Outcome: c.outcome, Reads: c.keyword == "read", Specifiers: c.specifiers}
	result.Items = s.items(stmt.Items, result.Reads)
	if c.has("unit") {
		result.Unit = s.transferUnit(c, result.Reads)
	}
	s.require(c, c.has("unit"), "a unit (Fortran 2018, C1211)")
	switch {
	case c.has("nml"):
		result.Form, result.Group = typed.ByNamelist, s.namelistFor(c.given["nml"], result.Reads)
		s.forbid(c, "fmt rec", "cannot be given with a namelist group (Fortran 2018, C1216)")
		if len(stmt.Items) > 0 {
			s.diags.Errorf(stmt.Items[0].Where(), diag.InvalidSpecifier, "a namelist group takes no list of items (Fortran 2018, C1216)")
		}
	case !c.has("fmt"):
		result.Form = typed.Unformatted
	case !syntax.IsStar(c.given["fmt"]):
		result.Form, result.Format = typed.Formatted, s.format(c, result.Reads)
	}
	if c.isWhole && c.has("unit") {
		s.checkDirectionAndUnit(c, result)
		s.checkForm(c, result.Form)
	}
	return result
}

func (s *scope) transferUnit(c *control, reads bool) typed.Expr {
	e := c.given["unit"]
	var unit typed.Expr
	switch {
	case !syntax.IsStar(e):
		unit = s.value(e)
	case reads:
		unit = fold.NewInt(e.Where(), typed.DefaultInteger, typed.InputUnit)
	default:
		unit = fold.NewInt(e.Where(), typed.DefaultInteger, typed.OutputUnit)
	}
	switch {
	case isBad(unit):
	case classOf(unit) != typed.Character && reads:
		s.checkImpureStatement(c.at, "input from a unit")
		return s.unitNumber(c, unit)
	case classOf(unit) != typed.Character:
		s.checkImpureStatement(c.at, "output to a unit")
		return s.unitNumber(c, unit)
	case typed.HasVectorSubscript(unit):
		s.diags.Errorf(e.Where(), diag.InvalidSpecifier, "an internal file cannot have a vector subscript (Fortran 2018, C1201)")
	case !reads:
		s.definable(unit)
	case whyNoVariable(unit) != "" && (typed.Root(unit) == nil || typed.Root(unit).Has(typed.Parameter)):
		s.diags.Errorf(e.Where(), diag.InvalidSpecifier, "an internal file must be a variable").Suggest("assign this to one first")
	}
	return unit
}

func (s *scope) checkDirectionAndUnit(c *control, stmt *typed.Transfer) {
	if stmt.Reads {
		s.forbid(c, "delim sign", "is only for output (Fortran 2018, C1212)")
		s.forbid(c, "leading_zero", "is only for output")
	} else {
		s.forbid(c, "blank pad end eor size", "is only for input (Fortran 2018, C1213)")
	}
	isInternal := classOf(stmt.Unit) == typed.Character
	if isInternal || syntax.IsStar(c.given["unit"]) {
		s.forbid(c, "rec pos", "needs a unit number (Fortran 2018, C1219)")
		s.require(c, stmt.Form != typed.Unformatted, "a format or a namelist group, unless it has a unit number")
	}
	if isInternal {
		s.forbid(c, "advance", "cannot be given for an internal file (Fortran 2018, C1221)")
	}
	if c.has("rec") {
		s.forbid(c, "end", "cannot be given with REC= (Fortran 2018, C1220)")
		s.forbid(c, "pos", "cannot be given with REC= (Fortran 2018, C1226)")
		s.forbid(c, "advance", "cannot be given with REC= (Fortran 2018, C1221)")
	}
}

func (s *scope) checkForm(c *control, form typed.Form) {
	if typed.Find(c.specifiers, "advance") == nil {
		s.forbid(c, "eor", "needs ADVANCE= (Fortran 2018, C1222)")
	} else if c.says("advance", "yes") {
		s.forbid(c, "eor", "needs ADVANCE='no'")
	}
	if form != typed.Formatted {
		s.forbid(c, "advance", "needs an explicit format (Fortran 2018, C1221)")
		s.forbid(c, "size", "needs an explicit format")
	}
	switch form {
	case typed.ListDirected:
		s.forbid(c, "rec", "cannot be given with the format * (Fortran 2018, C1220)")
	case typed.Unformatted:
		s.forbid(c, "blank decimal pad round sign", "needs a format or a namelist group (Fortran 2018, C1227)")
		s.forbid(c, "leading_zero", "needs a format or a namelist group")
		fallthrough
	case typed.Formatted:
		s.forbid(c, "delim", "needs the format * or a namelist group (Fortran 2018, C1228)")
	default:
	}
}

func (s *scope) lengthInquiry(stmt *syntax.IO, c *control) typed.Stmt {
	s.checkImpureStatement(c.at, "INQUIRE")
	if len(c.given) > 1 {
		s.forbid(c, "iolength", "cannot be given with other specifiers")
	} else {
		s.require(c, len(stmt.Items) > 0, "a list of items after IOLENGTH=")
	}
	return &typed.Transfer{StmtInfo: stmtInfo(c.at), Form: typed.LengthOnly, Specifiers: c.specifiers, Items: s.items(stmt.Items, false)}
}

func (s *scope) format(c *control, reads bool) typed.Expr {
	e, use := c.given["fmt"], format.Output
	if reads {
		use = format.Input
	}
	label, isLabel := labelIn(e)
	if !isLabel {
		text := s.ofClass(s.value(e), typed.Character, "a format")
		if constant, ok := text.(*typed.Const); ok && constant.Rank() == 0 {
			s.checkFormat(c, e.Where(), charsOf(constant), use)
		}
		return text
	}
	switch stmt := s.labelled(label.Span, label.Label).(type) {
	case *syntax.Format:
		if reads && format.Check(stmt.Text, format.Statement) == nil { // any other mistake is reported there
			s.checkFormat(c, label.Span, stmt.Text, use)
		}
		return stringConst(label.Span, stmt.Text)
	case nil, *syntax.Bad:
	default:
		s.diags.Errorf(label.Span, diag.InvalidLabel, "label %d is not on a FORMAT statement", label.Label)
	}
	return bad(label.Span)
}

func (s *scope) formatStatement(stmt *syntax.Format) {
	if s.proc == nil || s.isInterface {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "a FORMAT statement belongs in a main program or a subprogram")
		return
	}
	s.checkFormat(&control{}, stmt.Span, stmt.Text, format.Statement)
}

func (s *scope) checkFormat(c *control, at source.Span, text string, use format.Use) {
	switch mistake := format.Check(text, use); {
	case mistake == nil:
	case mistake.Unsupported:
		s.diags.Unsupported(at, mistake.Message)
	default:
		s.mustFail(c, at, diag.InvalidFormat, "%s, at character %d of the format", mistake.Message, mistake.Offset+1)
	}
}

func (s *scope) items(list []syntax.Expr, reads bool) []typed.Expr {
	items := make([]typed.Expr, len(list))
	for i, e := range list {
		if loop, ok := e.(*syntax.ImpliedDo); ok {
			items[i] = s.itemLoop(loop, reads)
			continue
		}
		items[i] = s.value(e)
		if !reads || s.definable(items[i]) && s.checkSelectsOnce(items[i]) {
			s.checkItemType(e.Where(), items[i])
		}
	}
	return items
}

func (s *scope) itemLoop(e *syntax.ImpliedDo, reads bool) typed.Expr {
	if e.Type != nil {
		s.diags.Errorf(e.Type.Span, diag.InvalidOutputItem, "the implied DO of an input or output list cannot give its variable a type").
			Suggest("declare '%s' instead", e.Var.Text)
	}
	loop, _ := s.loopRange(s.doVariable(e.Var), syntax.IndexRange{Var: e.Var, Start: e.Start, End: e.End, Step: e.Step})
	inner := s.child()
	s.record.noteScope(e, inner)
	inner.construct = &construct{indices: []*typed.Symbol{loop.Index}}
	return &typed.ImpliedDo{
		ExprInfo: info(e.Span, typed.Type{Class: typed.NoType}, typed.UnknownShape(1)),
		Range:    loop, Items: inner.items(e.Items, reads),
	}
}

// checkSelectsOnce reports an input item whose constant vector subscript names an element twice.
func (s *scope) checkSelectsOnce(item typed.Expr) bool {
	for part := item; part != nil; part = typed.Parent(part) {
		_, subscripts := typed.SymbolOf(part)
		if subscripts != nil && slices.ContainsFunc(subscripts.List, repeatsAnElement) {
			s.diags.Errorf(item.Where(), diag.NotDefinable, "the vector subscript of %s repeats a value, so it cannot be read into", nameOf(part))
			return false
		}
	}
	return true
}

func repeatsAnElement(subscript typed.Subscript) bool {
	vector, isConstant := subscript.Index.(*typed.Const)
	if !isConstant {
		return false
	}
	seen := map[typed.Value]bool{}
	for _, element := range vector.Elements {
		seen[element] = true
	}
	size, _ := vector.Shape.Size()
	return int64(len(seen)) < size
}

func (s *scope) checkItemType(at source.Span, item typed.Expr) {
	switch t := typeOf(item); {
	case t.Class != typed.Derived || s.hasDefinedIO(t):
	case t.Polymorphic:
		s.diags.Errorf(at, diag.InvalidOutputItem, "%s is polymorphic, so it cannot be read or written whole", nameOf(item)).
			Suggest("use it within SELECT TYPE")
	case t.HasComponent(typed.Pointer | typed.Allocatable):
		s.diags.Errorf(at, diag.InvalidOutputItem, "%s has a pointer or allocatable component, so it cannot be read or written whole", t).
			Suggest("list the components")
	case s.hasHiddenComponent(t):
		s.diags.Errorf(at, diag.InvalidOutputItem, "%s has a private component, so it cannot be read or written whole here", t)
	}
}

// hasHiddenComponent lets C addresses pass, as other compilers do.
func (s *scope) hasHiddenComponent(t typed.Type) bool {
	return t.Class == typed.Derived && t.Derived != typed.CPtr && t.Derived != typed.CFunPtr && !s.hasDefinedIO(t) &&
		slices.ContainsFunc(t.Derived.Components, func(component *typed.Symbol) bool {
			return s.isHidden(t.Derived, component) || s.hasHiddenComponent(component.Type)
		})
}

// hasDefinedIO reports whether a value of type t may be read or written by a procedure, which has been refused.
func (s *scope) hasDefinedIO(t typed.Type) bool {
	return t.Class == typed.Derived && slices.ContainsFunc([]string{"read(formatted)", "read(unformatted)", "write(formatted)", "write(unformatted)"},
		func(name string) bool {
			b, _ := s.lookup(name)
			return b.exists() || t.Derived.Generics[name] != nil
		})
}
