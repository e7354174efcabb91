package parse

import (
	"slices"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// construct parses the first statement of an executable construct.
func (p *Parser) construct(s *Statement) syntax.Stmt {
	switch p.stream.current().Kind {
	case token.If:
		branch := p.condition()
		p.rules.ThenPart()
		branch.Span = s.Span
		return &syntax.If{Branches: []*syntax.Branch{branch}}
	case token.Where:
		return &syntax.Where{Branches: []*syntax.Branch{p.condition()}}
	case token.Forall:
		return &syntax.Forall{Header: p.concurrentHeader(p.rules.ForallHeader().GetHeader())}
	case token.Do:
		if next := &p.stream.tokens[p.stream.index+1]; next.Kind == token.Integer {
			s.EndLabel = int32(label(next)) // before parsing, so that a damaged DO still finds its end
		}
		return p.doStmt(p.rules.DoStmt())
	case token.Select:
		return p.selectStmt(p.rules.SelectStmt())
	case token.Associate:
		return &syntax.Associate{Associations: each(p.rules.AssociateStmt().GetItems(), p.namedAssociation)}
	}
	p.rules.BareStmt()
	return &syntax.Block{}
}

// divider parses a statement that starts another arm of a construct.
func (p *Parser) divider(s *Statement) any {
	switch p.stream.current().Kind {
	case token.ElseIf:
		ctx := p.rules.ElseIfStmt()
		s.Name = p.name(ctx.GetName())
		return &syntax.Branch{Span: s.Span, Cond: p.expr(ctx.GetValue()), NameAt: p.trailingName(s)}
	case token.ElseWhere:
		ctx := p.rules.ElseWhereStmt()
		s.Name = p.name(ctx.GetName())
		return &syntax.Branch{Span: s.Span, Cond: p.expr(ctx.GetValue())}
	case token.Else:
		s.Name = p.name(p.rules.NamedStmt().GetName())
		return &syntax.Branch{Span: s.Span, NameAt: p.trailingName(s)}
	case token.Case:
		ctx := p.rules.CaseStmt()
		s.Name = p.name(ctx.GetName())
		return &syntax.Case{Span: s.Span, Values: p.caseValues(ctx)}
	case token.TypeGuard:
		ctx := p.rules.TypeGuardStmt()
		s.Name = p.name(ctx.GetName())
		return &syntax.Case{Span: s.Span, Type: p.typeSpec(ctx.GetSpec(), 0), IsClass: s.Keyword == "class is"}
	default:
		s.Name = p.name(p.rules.NamedStmt().GetName())
	}
	return &syntax.Case{Span: s.Span}
}

// trailingName returns the span from the end of the word before a statement's construct name, if it has one.
func (p *Parser) trailingName(s *Statement) source.Span {
	if s.Name == nil {
		return source.Span{}
	}
	tokens := p.stream.tokens
	return source.Span{Start: tokens[len(tokens)-3].End, End: s.Name.End}
}

func (p *Parser) caseValues(ctx grammar.ICaseStmtContext) []*syntax.Arg {
	if firstToken(ctx).Text == "case" {
		return p.someArguments(ctx.GetValues(), rangePart)
	}
	return p.someArguments(ctx.GetValues(), starPart|rangePart)
}

func (p *Parser) condition() *syntax.Branch {
	ctx := p.rules.Condition()
	return &syntax.Branch{Span: spanOf(ctx), Cond: p.expr(ctx.GetValue())}
}

var inline = syntax.Construct{Inline: true}

// inner parses the statement that ends an IF, WHERE or FORALL statement.
func (p *Parser) inner(parse func() syntax.Stmt) []syntax.Stmt {
	tokens := p.stream.tokens
	span := p.stream.current().To(tokens[len(tokens)-1].Span)
	stmt := parse()
	stmt.Base().Span = span
	return []syntax.Stmt{stmt}
}

var actionKinds = []token.Kind{
	token.Name, token.Allocate, token.Call, token.Continue, token.Cycle, token.Deallocate, token.Exit, token.Position,
	token.Forall, token.GoTo, token.Nullify, token.Opaque, token.Print, token.Return, token.Stop, token.Where, token.InputOutput,
}

func (p *Parser) ifStmt() syntax.Stmt {
	branch := p.condition()
	if next := p.stream.current(); !slices.Contains(actionKinds, next.Kind) {
		panic(mistakeAt(next.Span, "expected THEN or a simple statement after the condition, found %s", describe(next)))
	}
	branch.Body = p.inner(p.action)
	return &syntax.If{Construct: inline, Branches: []*syntax.Branch{branch}}
}

func (p *Parser) whereStmt() syntax.Stmt {
	branch := p.condition()
	branch.Body = p.inner(p.assignment)
	return &syntax.Where{Construct: inline, Branches: []*syntax.Branch{branch}}
}

func (p *Parser) forallStmt() syntax.Stmt {
	header := p.concurrentHeader(p.rules.ForallHeader().GetHeader())
	return &syntax.Forall{Construct: inline, Header: header, Body: p.inner(p.assignment)}
}

func (p *Parser) doStmt(ctx grammar.IDoStmtContext) syntax.Stmt {
	loop := &syntax.Do{While: p.expr(ctx.GetTest()), Locality: each(ctx.GetLocalities(), p.locality)}
	loop.Control = source.Span{Start: firstToken(ctx).End, End: own(ctx.GetStop()).End}
	if ctx.GetLabel() != nil {
		loop.EndLabel = labelRef(ctx.GetLabel())
		loop.Control.Start = loop.EndLabel.End
	}
	switch {
	case ctx.GetVariable() != nil:
		loop.Range = &syntax.IndexRange{
			Var: p.name(ctx.GetVariable()), Start: p.expr(ctx.GetFirst()), End: p.expr(ctx.GetLast()), Step: p.expr(ctx.GetStep()),
		}
	case ctx.GetHeader() != nil:
		loop.Concurrent = p.concurrentHeader(ctx.GetHeader())
	}
	return loop
}

func (p *Parser) concurrentHeader(ctx grammar.IConcurrentHeaderContext) *syntax.ConcurrentHeader {
	header := &syntax.ConcurrentHeader{Span: spanOf(ctx), Type: p.typeSpec(ctx.GetSpec(), 0), Ranges: each(ctx.GetRanges(), p.indexRange)}
	if masks := ctx.GetMasks(); len(masks) > 0 {
		header.Mask = p.expr(masks[0])
		if len(masks) > 1 || header.Mask.Where().Start < header.Ranges[len(header.Ranges)-1].Var.Start {
			panic(mistakeAt(header.Mask.Where(), "expected a range such as i = 1:n; only the last item can be a mask"))
		}
	}
	return header
}

func (p *Parser) indexRange(ctx grammar.IIndexRangeContext) syntax.IndexRange {
	return syntax.IndexRange{
		Var: p.nameOf(firstToken(ctx)), Start: p.expr(ctx.GetFirst()), End: p.expr(ctx.GetLast()), Step: p.expr(ctx.GetStep()),
	}
}

func (p *Parser) locality(ctx grammar.ILocalityContext) syntax.Locality {
	locality := syntax.Locality{Span: spanOf(ctx), Keyword: firstToken(ctx).Text, Names: p.nameList(ctx.GetRest())}
	first := own(ctx.GetFirst())
	hasColon := ctx.GetSeparator() != nil && own(ctx.GetSeparator()).Kind == token.Colon
	var ok bool
	switch locality.Keyword {
	case "reduce":
		ok, locality.Operation = hasColon, first.Text
	case "default":
		ok = first.Text == "none" && locality.Names == nil
	case "local", "local_init", "shared":
		ok = first.Kind == token.Name && !hasColon
		locality.Names = slices.Insert(locality.Names, 0, p.nameOf(first))
	}
	if !ok {
		panic(mistakeAt(locality.Span, "expected LOCAL(names), LOCAL_INIT(names), SHARED(names), REDUCE(operator: names) or DEFAULT(NONE)"))
	}
	return locality
}

func (p *Parser) selectStmt(ctx grammar.ISelectStmtContext) syntax.Stmt {
	selector := p.association(ctx.GetSelector())
	switch firstToken(ctx).Text {
	case "select rank":
		return &syntax.SelectRank{Association: selector}
	case "select type":
		return &syntax.SelectType{Association: selector}
	case "select generic rank", "select generic type":
		name, isName := selector.Selector.(*syntax.Name)
		if !isName || selector.Name != nil {
			panic(mistakeAt(spanOf(ctx.GetSelector()), "expected the name of a generic dummy argument"))
		}
		return &syntax.SelectGeneric{Selector: name, OnType: firstToken(ctx).Text == "select generic type"}
	}
	if selector.Name != nil {
		panic(mistakeAt(selector.Name.Span, "SELECT CASE cannot give its selector a name"))
	}
	return &syntax.SelectCase{Selector: selector.Selector}
}

func (p *Parser) association(ctx grammar.IAssociationContext) syntax.Association {
	return syntax.Association{Name: p.name(ctx.GetName()), Selector: p.expr(ctx.GetValue())}
}

func (p *Parser) namedAssociation(ctx grammar.IAssociationContext) syntax.Association {
	if ctx.GetName() == nil {
		panic(mistakeAt(spanOf(ctx), "expected 'name => selector'"))
	}
	return p.association(ctx)
}
