package sema

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// Statement functions that call each other can multiply a program without bound.
const (
	maxNestedExpansions = 200_000 // in one unit
	maxPadding          = 1 << 20
)

// collectStatementFunction reports whether f(x, y) = ... defines a function, rather than assigning to an element.
func (s *scope) collectStatementFunction(stmt *syntax.Assign) bool {
	head, ok := stmt.Target.(*syntax.Apply)
	if !ok || s != s.top || s.proc == nil || s.isInterface {
		return false
	}
	name, ok := head.X.(*syntax.Name)
	if !ok || !s.mayBeStatementFunction(name.Text) {
		return false
	}
	for _, arg := range head.Args {
		if _, isName := arg.Value.(*syntax.Name); !isName || arg.Keyword != nil || arg.Multiple {
			return false
		}
	}
	e := s.declareLocal(name)
	e.kind, e.formula = statementFunction, stmt
	return true
}

func (s *scope) mayBeStatementFunction(name string) bool {
	b, home := s.lookup(name)
	e := b.entity
	switch {
	case !b.exists():
		// Under IMPLICIT NONE an undeclared array is the likelier mistake.
		return !s.isIncomplete() && s.implicitType(name) != nil
	case e == nil || e.kind != object || e.declaredShape != nil || e.Array != nil:
		return false
	}
	return home != s || e.scope == s && e.Attrs == 0 && e.initializer == nil
}

// definedBy returns the function that stmt defines, or nil if it is an assignment.
func (s *scope) definedBy(stmt *syntax.Assign) *entity {
	if head, ok := stmt.Target.(*syntax.Apply); ok {
		if name, ok := head.X.(*syntax.Name); ok {
			if e := s.names[name.Text].entity; e != nil && e.formula == stmt {
				return e
			}
		}
	}
	return nil
}

// checkStatementFunction reports the mistakes in a definition, so that no reference has to.
func (s *scope) checkStatementFunction(e *entity) {
	e.valueState = underway
	if e.Type.Class == typed.Invalid || isBad(s.instantiate(e, e.formula.Span, s.diags)) {
		e.invalidate()
		e.kind = unknown
	}
	e.valueState = finished
}

// instantiate builds the formula of e afresh, for use in s. The Let's names lack their selectors.
func (s *scope) instantiate(e *entity, at source.Span, diags *diag.List) typed.Expr {
	inner := &scope{unit: s.unit, diags: diags, parent: e.scope}
	let := &typed.Let{ExprInfo: info(at, e.Type, nil)}
	head, _ := e.formula.Target.(*syntax.Apply)
	for _, arg := range head.Args {
		name, _ := arg.Value.(*syntax.Name)
		dummy := &typed.Symbol{Span: name.Span, Name: name.Text, Type: e.scope.typeOfName(name)}
		if dummy.Type.Class == typed.Invalid {
			return bad(at)
		}
		let.Names = append(let.Names, dummy)
		inner.bindSymbol(dummy)
	}
	for _, t := range append([]*typed.Symbol{e.Symbol}, let.Names...) {
		if t.Type.Len == typed.Unknown || t.Type.Len > maxPadding {
			diags.Errorf(t.Span, diag.NotConstant,
				"in a statement function, the length of '%s' must be a constant of at most %d", t.Name, maxPadding)
			return bad(at)
		}
	}
	body := inner.ofRankZero(inner.converted(inner.expr(e.formula.Value), e.Type, quoted(e.Name)), "a statement function")
	if isBad(body) {
		return body
	}
	let.Body = inner.withLength(body, e.Type.Len)
	return let
}

// withLength pads or cuts a character scalar. It leaves any other value as it is.
func (s *scope) withLength(e typed.Expr, length int64) typed.Expr {
	if classOf(e) != typed.Character || typeOf(e).Len == length {
		return e
	}
	at, t := e.Where(), typed.CharacterType(length)
	padded := s.operation(at, syntax.Concat, e, stringConst(at, strings.Repeat(" ", int(length))))
	name := &typed.Symbol{Span: at, Name: "padded", Type: typeOf(padded), Selector: padded}
	last := fold.NewInt(at, typed.IndexInteger, length)
	cut := &typed.Substring{ExprInfo: info(at, t, nil), Base: wholeVariable(at, name), Upper: last}
	return &typed.Let{ExprInfo: info(at, t, nil), Names: []*typed.Symbol{name}, Body: cut}
}

func (s *scope) expandStatementFunction(c call, e *entity) typed.Expr {
	if !c.valid() {
		return partly(c.at, typed.Partial{Because: causeOf(c.values()...), Type: e.Type, HasRank: true})
	}
	if e.valueState != finished {
		s.diags.Errorf(c.name.Span, diag.UsedBeforeDeclaration,
			"statement function '%s' is used before its definition is complete", e.Name)
		return bad(c.at)
	}
	if s.isQuiet() {
		s.expansions++
	}
	var repeated diag.List
	var let *typed.Let
	if s.expansions <= maxNestedExpansions {
		let, _ = s.instantiate(e, c.at, &repeated).(*typed.Let)
	}
	if let == nil {
		s.reportFailedExpansion(c, &repeated)
		return bad(c.at)
	}
	if len(c.args) != len(let.Names) {
		s.diags.Errorf(c.at, diag.ArgumentMismatch,
			"'%s' takes %s, but is given %d", e.Name, plural(len(let.Names), "argument"), len(c.args))
		return bad(c.at)
	}
	for i, arg := range c.args {
		dummy, actual := let.Names[i], s.usable(arg.Value)
		if isBad(actual) {
			return actual
		}
		if arg.Keyword != "" || actual.Rank() > 0 || !typeOf(actual).Matches(dummy.Type) {
			s.diags.Errorf(arg.Span, diag.ArgumentMismatch,
				"argument '%s' of '%s' must be a scalar of %s, without a keyword", dummy.Name, e.Name, dummy.Type)
			return bad(c.at)
		}
		dummy.Selector = s.withLength(actual, dummy.Type.Len)
	}
	return let
}

func (s *scope) reportFailedExpansion(c call, reasons *diag.List) {
	if s.expansions <= maxNestedExpansions {
		s.diags.Append(reasons) // a pure internal procedure can find fault with its host's formula
		return
	}
	s.diags.Errorf(c.at, diag.LimitExceeded,
		"statement functions call each other more than %d times in this procedure", maxNestedExpansions)
}

// typeOfName returns the type that a name has, or would have, as a variable of s.
func (s *scope) typeOfName(name *syntax.Name) typed.Type {
	b, _ := s.lookup(name.Text)
	if e := b.entity; e != nil && (e.kind == object && !e.isUntyped || e.kind == unknown) {
		if !e.resolve(name.Span) {
			return typed.Type{}
		}
		return e.Type
	}
	declared := s.implicitType(name.Text)
	if declared == nil || s.isIncomplete() {
		s.undeclared(name, "")
	} else if declared.evaluate() {
		return declared.typ
	}
	return typed.Type{}
}
