package sema

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

const (
	errorUnit  = 0
	outputUnit = 6
)

var (
	writeModes        = []string{"advance", "decimal", "delim", "round", "sign"}
	refusedSpecifiers = []string{"err", "nml", "rec", "pos", "id", "asynchronous", "leading_zero"}
	writeSpecifiers   = slices.Concat([]string{"unit", "fmt", "iostat", "iomsg"}, writeModes, refusedSpecifiers)
)

// controlList returns the specifiers of an output statement, of which the first may go without
// their keywords. It returns nil after an error.
func (s *scope) controlList(at source.Span, args []*syntax.Arg, statement string, positional int, known []string) specifiers {
	errors := s.diags.Errors()
	plain, named := s.specifiers(args, statement, known...)
	control := specifiers{}
	maps.Copy(control, named)
	for i, value := range plain {
		if i >= positional || control[known[i]] != nil {
			s.diags.Errorf(value.Where(), diag.InvalidSpecifier,
				"this specifier of %s needs a keyword of its own", statement)
			return nil
		}
		control[known[i]] = value
	}
	for _, keyword := range refusedSpecifiers {
		if value := control[keyword]; value != nil {
			s.diags.Unsupported(value.Where(), strings.ToUpper(keyword)+"= in "+statement)
			return nil
		}
	}
	if s.diags.Errors() > errors {
		return nil
	}
	if control["unit"] == nil {
		s.diags.Errorf(at, diag.InvalidSpecifier, "%s needs a unit", statement)
		return nil
	}
	return control
}

func (s *scope) inputOutput(stmt *syntax.IO) typed.Stmt {
	switch stmt.Keyword {
	case "write":
		return s.write(stmt)
	case "flush":
		return s.flush(stmt)
	}
	s.diags.Unsupported(stmt.Span, strings.ToUpper(stmt.Keyword)+" statement")
	return nil
}

// hasDefinedIO reports whether a value of type t may be read or written by a procedure, which has been refused.
func (s *scope) hasDefinedIO(t typed.Type) bool {
	return t.Class == typed.Derived && slices.ContainsFunc([]string{"read(formatted)", "read(unformatted)", "write(formatted)", "write(unformatted)"},
		func(name string) bool {
			b, _ := s.lookup(name)
			return b.exists() || t.Derived.Generics[name] != nil
		})
}

func (s *scope) write(stmt *syntax.IO) typed.Stmt {
	result := &typed.Write{StmtInfo: stmtInfo(stmt.Span), Items: s.outputItems(stmt.Items)}
	control := s.controlList(stmt.Span, stmt.Control, "WRITE", 2, writeSpecifiers)
	if control == nil {
		return nil
	}
	if control["fmt"] == nil {
		s.diags.Unsupported(stmt.Span, "unformatted output")
		return nil
	}
	result.Unit, result.Format = s.writeUnit(stmt.Span, control["unit"]), s.format(control["fmt"])
	result.Status = s.status(control["iostat"], control["iomsg"])
	for _, name := range writeModes {
		if value := control[name]; value != nil {
			setting := s.scalar(value, typed.Character, strings.ToUpper(name)+"=")
			result.Modes = append(result.Modes, typed.Mode{Name: name, Value: setting})
		}
	}
	return result
}

func (s *scope) writeUnit(statement source.Span, e syntax.Expr) typed.Expr {
	var unit typed.Expr
	if syntax.IsStar(e) {
		unit = fold.NewInt(e.Where(), typed.DefaultInteger, outputUnit)
	} else {
		unit = s.value(e)
	}
	if classOf(unit) != typed.Character {
		s.checkImpureStatement(statement, "output to a unit")
		return s.externalUnit(unit)
	}
	s.definableArgument(unit)
	return unit
}

func (s *scope) externalUnit(unit typed.Expr) typed.Expr {
	unit = s.ofRankZero(s.ofClass(unit, typed.Integer, "a unit"), "a unit")
	if number, ok := typed.IntValue(unit); ok && number != outputUnit && number != errorUnit {
		s.diags.Unsupported(unit.Where(), fmt.Sprintf("file I/O (unit %d)", number)).
			Suggest("write to *, output_unit, error_unit or a character variable")
	}
	return unit
}

func (s *scope) format(e syntax.Expr) typed.Expr {
	if syntax.IsStar(e) {
		return nil
	}
	label, ok := e.(*syntax.Literal)
	if !ok || label.Kind != syntax.IntLiteral {
		return s.ofClass(s.value(e), typed.Character, "a format")
	}
	number, _ := strconv.Atoi(label.Text)
	switch stmt := s.labelled(label.Span, number).(type) {
	case *syntax.Format:
		return stringConst(label.Span, stmt.Text)
	case nil, *syntax.Bad:
	default:
		s.diags.Errorf(label.Span, diag.InvalidLabel, "label %d is not on a FORMAT statement", number)
	}
	return bad(label.Span)
}

func (s *scope) outputItems(list []syntax.Expr) []typed.Expr {
	items := make([]typed.Expr, len(list))
	for i, e := range list {
		if loop, ok := e.(*syntax.ImpliedDo); ok {
			items[i] = s.outputLoop(loop)
			continue
		}
		items[i] = s.value(e)
		if t := typeOf(items[i]); t.Polymorphic && !s.hasDefinedIO(t) {
			s.diags.Errorf(e.Where(), diag.InvalidOutputItem, "%s is polymorphic, so it cannot be written whole", nameOf(items[i])).
				Suggest("write it within SELECT TYPE")
		} else if t.HasComponent(typed.Pointer|typed.Allocatable) && !s.hasDefinedIO(t) {
			s.diags.Errorf(e.Where(), diag.InvalidOutputItem,
				"%s has a pointer or allocatable component, so it cannot be written whole", typeOf(items[i])).
				Suggest("list the components")
		}
	}
	return items
}

func (s *scope) outputLoop(e *syntax.ImpliedDo) typed.Expr {
	if e.Type != nil {
		s.diags.Errorf(e.Type.Span, diag.InvalidOutputItem, "the implied DO of an output list cannot give its variable a type").
			Suggest("declare '%s' instead", e.Var.Text)
	}
	loop, _ := s.loopRange(s.doVariable(e.Var), syntax.IndexRange{Var: e.Var, Start: e.Start, End: e.End, Step: e.Step})
	inner := s.child()
	s.record.noteScope(e, inner)
	inner.construct = &construct{indices: []*typed.Symbol{loop.Index}}
	return &typed.ImpliedDo{
		ExprInfo: info(e.Span, typed.Type{Class: typed.NoType}, typed.UnknownShape(1)),
		Range:    loop, Items: inner.outputItems(e.Items),
	}
}

func (s *scope) flush(stmt *syntax.IO) typed.Stmt {
	control := s.controlList(stmt.Span, stmt.Control, "FLUSH", 1, []string{"unit", "iostat", "iomsg", "err"})
	if control == nil {
		return nil
	}
	s.checkImpureStatement(stmt.Span, "FLUSH")
	return &typed.Flush{
		StmtInfo: stmtInfo(stmt.Span),
		Unit:     s.externalUnit(s.value(control["unit"])),
		Status:   s.status(control["iostat"], control["iomsg"]),
	}
}
