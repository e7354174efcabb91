// Package foldtest lets tests ask what semantic analysis makes of one Fortran expression.
package foldtest

import (
	"fmt"
	"strconv"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// Scope is the start of a subroutine, up to the end of its declarations.
type Scope string

// Statement analyses a statement. It returns nil and the messages if there are any.
func (s Scope) Statement(statement string) (typed.Stmt, string) {
	var files source.Set
	var diags diag.List
	text := fmt.Sprintf("%s\n%s\nend\n", s, statement)
	file := frontend.Parse(&files, "test.f90", []byte(text), frontend.Options{}, &diags)
	result := sema.Check([]*syntax.File{file}, sema.Options{}, &diags)
	if diags.Errors() > 0 {
		return nil, messages(&diags)
	}
	return result.Files[0].Procedures[0].Body[0], ""
}

func (s Scope) expr(text string) (typed.Expr, string) {
	statement, problems := s.Statement("associate (tested => " + text + "); end associate")
	if statement == nil {
		return nil, problems
	}
	return statement.(*typed.Associate).Names[0].Selector, ""
}

// Optional describes an expression as it stands where no constant is required, or else its errors.
func (s Scope) Optional(text string) string {
	e, problems := s.expr(text)
	if e == nil {
		return problems
	}
	return Describe(e)
}

// Required describes the value of an expression where a constant is required, or else its errors.
func (s Scope) Required(text string) string {
	e, problems := s.expr(text)
	if e == nil {
		return problems
	}
	var diags diag.List
	if c, ok := fold.Constant(e, &diags); ok {
		return Describe(c)
	}
	if diags.Errors() == 0 {
		return "not constant"
	}
	return messages(&diags)
}

func messages(diags *diag.List) string {
	var lines []string
	for _, d := range diags.Items() {
		lines = append(lines, fmt.Sprintf("%s [%s]", d.Message, d.Code))
	}
	return strings.Join(lines, "; ")
}

// Describe writes the type and shape of e, and then its stored elements or its outermost operation.
func Describe(e typed.Expr) string {
	info := e.Info()
	kind := info.Type.String()
	if info.Type.Class == typed.Character {
		kind += fold.Describe(typed.Shape{info.Type.Len})
	}
	if e.Rank() > 0 {
		kind += fold.Describe(info.Shape)
	}
	return strings.TrimSpace(kind + " " + outline(e))
}

func outline(e typed.Expr) string {
	switch e := e.(type) {
	case nil:
		return "-"
	case *typed.Const:
		var elements []string
		for _, element := range e.Elements {
			elements = append(elements, value(element, e.Type))
		}
		return strings.Join(elements, " ")
	case *typed.Var:
		return e.Symbol.Name
	case *typed.Convert:
		return fmt.Sprintf("convert(%s)", outline(e.X))
	case *typed.Binary:
		return fmt.Sprintf("(%s %s %s)", outline(e.X), e.Op, outline(e.Y))
	case *typed.Intrinsic:
		return fmt.Sprintf("%s(%s)", e.Name, outlines(e.Args))
	default:
		return strings.TrimPrefix(fmt.Sprintf("%T", e), "*typed.")
	}
}

func outlines(list []typed.Expr) string {
	var parts []string
	for _, e := range list {
		parts = append(parts, outline(e))
	}
	return strings.Join(parts, ", ")
}

func value(v typed.Value, t typed.Type) string {
	switch v := v.(type) {
	case typed.Float:
		return strconv.FormatFloat(float64(v), 'g', -1, 8*int(t.Kind))
	case typed.Cmplx:
		return strconv.FormatComplex(complex128(v), 'g', -1, 16*int(t.Kind))
	case typed.Chars:
		return strconv.Quote(string(v))
	case typed.Struct:
		return "{" + outlines(v) + "}"
	default:
		return fmt.Sprint(v)
	}
}
