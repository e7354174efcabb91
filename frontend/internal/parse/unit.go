package parse

import (
	"strings"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/syntax"
)

func (p *Parser) unitStmt(ctx grammar.IUnitStmtContext) *syntax.Unit {
	unit := &syntax.Unit{Kind: syntax.Program, Name: p.name(ctx.GetName())}
	if firstToken(ctx).Kind == token.Module {
		unit.Kind = syntax.Module
	}
	return unit
}

func (p *Parser) procedureHeader(ctx grammar.IProcedureHeaderContext) *syntax.Unit {
	unit := &syntax.Unit{
		Kind:     syntax.Subroutine,
		Name:     p.name(ctx.GetName()),
		Prefixes: each(ctx.GetPrefixes(), p.name),
		Dummies:  each(ctx.GetDummies(), p.name),
	}
	suffixes, types := subroutineSuffixes, ctx.GetTypes()
	if own(ctx.GetWord()).Kind == token.Function {
		unit.Kind, suffixes = syntax.Function, functionSuffixes
		if ctx.GetOpen() == nil {
			panic(mistakeAt(unit.Name.Span, "expected '(' after the name of a function").fix("with no arguments, write %s()", unit.Name.Text))
		}
		if len(types) > 0 {
			unit.Type, types = p.typeSpec(types[0], 0), types[1:]
		}
	}
	if len(types) > 0 {
		panic(mistakeAt(spanOf(types[0]), "a function has one type, and a subroutine has none"))
	}
	for _, suffix := range p.attributes(ctx.GetSuffixes(), suffixes) {
		switch {
		case suffix.Keyword == "bind" && unit.Bind == nil:
			unit.Bind = suffix
		case suffix.Keyword == "result" && unit.Result == nil:
			unit.Result = suffix.Value.(*syntax.Name)
		default:
			panic(mistakeAt(suffix.Span, "%s is given twice", strings.ToUpper(suffix.Keyword)))
		}
	}
	return unit
}

func (p *Parser) useStmt(ctx grammar.IUseStmtContext) syntax.Stmt {
	use := &syntax.Use{Module: p.name(ctx.GetModule()), Only: ctx.GetOnly() != nil}
	if nature := p.name(ctx.GetNature()); nature != nil {
		use.Nature = nature.Text
		if use.Nature != "intrinsic" && use.Nature != "non_intrinsic" {
			panic(mistakeAt(nature.Span, "expected INTRINSIC or NON_INTRINSIC, found '%s'", nature.Text))
		}
	}
	if ctx.GetList() == nil {
		return use
	}
	use.Names = each(ctx.GetList().GetItems(), func(item grammar.IRenameContext) syntax.Rename {
		local := p.name(item.GetLocal())
		if item.GetRemote() != nil {
			return syntax.Rename{Local: local, Remote: p.name(item.GetRemote())}
		}
		if !use.Only {
			panic(mistakeAt(local.Span, "expected '=>' after '%s': without ONLY, a USE statement lists renames", local.Text).
				fix("write USE %s, ONLY: %s", use.Module.Text, local.Text))
		}
		return syntax.Rename{Local: local, Remote: local}
	})
	return use
}

func (p *Parser) importStmt(ctx grammar.IImportStmtContext) syntax.Stmt {
	stmt := &syntax.Import{Names: p.nameList(ctx.GetList())}
	if mode := p.name(ctx.GetManner()); mode != nil {
		stmt.Mode = mode.Text
		if stmt.Names != nil && mode.Text != "only" || stmt.Names == nil && mode.Text != "none" && mode.Text != "all" {
			panic(mistakeAt(mode.Span, "expected ALL, NONE, or ONLY: and a list of names"))
		}
	}
	return stmt
}

func (p *Parser) implicitStmt(ctx grammar.IImplicitStmtContext) syntax.Stmt {
	stmt := &syntax.Implicit{NoType: ctx.GetNone() != nil && ctx.GetList() == nil}
	for _, name := range p.nameList(ctx.GetList()) {
		switch name.Text {
		case "type":
			stmt.NoType = true
		case "external":
			stmt.NoExternal = true
		default:
			panic(mistakeAt(name.Span, "expected TYPE or EXTERNAL, found '%s'", name.Text))
		}
	}
	for _, rule := range ctx.GetRules() {
		spec := p.typeSpec(rule.GetSpec(), 0)
		for _, letters := range rule.GetRanges() {
			first, last := firstToken(letters).Text, own(letters.GetStop()).Text
			if len(first) != 1 || len(last) != 1 || first > last {
				panic(mistakeAt(spanOf(letters), "expected a letter, or a range of letters in alphabetical order such as a-h"))
			}
			stmt.Rules = append(stmt.Rules, syntax.ImplicitRule{Span: spanOf(letters), Type: spec, First: first[0], Last: last[0]})
		}
	}
	return stmt
}
