package parse

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/syntax"
)

// action parses a statement that could follow IF (condition).
func (p *Parser) action() syntax.Stmt {
	switch p.stream.current().Kind {
	case token.Call:
		return p.callStmt(p.rules.CallStmt())
	case token.Allocate:
		ctx := p.rules.AllocateStmt()
		return &syntax.Allocate{Type: p.typeSpec(ctx.GetSpec(), 0), Args: p.arguments(ctx.GetArgs(), keywordPart, 0)}
	case token.Deallocate, token.Nullify:
		return p.releaseStmt(p.rules.ReleaseStmt())
	case token.Print:
		return p.printStmt(p.rules.PrintStmt())
	case token.InputOutput:
		return p.ioStmt(p.rules.IoStmt())
	case token.Position:
		ctx := p.rules.PositionStmt()
		return &syntax.IO{Keyword: firstToken(ctx).Text, Control: []*syntax.Arg{positional(p.expr(ctx.GetUnit()))}}
	case token.Continue:
		p.rules.BareStmt()
		return &syntax.Continue{}
	case token.Exit:
		return &syntax.Exit{Name: p.name(p.rules.NamedStmt().GetName())}
	case token.Cycle:
		return &syntax.Cycle{Name: p.name(p.rules.NamedStmt().GetName())}
	case token.GoTo:
		ctx := p.rules.GoToStmt()
		return &syntax.GoTo{Targets: each(ctx.GetLabels(), labelRef), Index: p.expr(ctx.GetIndex())}
	case token.Return:
		if alternate := p.expr(p.rules.ReturnStmt().GetAlternate()); alternate != nil {
			return &syntax.Opaque{What: "alternate return", Exprs: []syntax.Expr{alternate}}
		}
		return &syntax.Return{}
	case token.Stop:
		return p.stopStmt(p.rules.StopStmt())
	case token.Where:
		return p.whereStmt()
	case token.Forall:
		return p.forallStmt()
	case token.Opaque:
		return p.opaqueStmt()
	}
	return p.assignment()
}

func (p *Parser) assignment() syntax.Stmt {
	if !looksLikeAssignment(p.stream.tokens, p.stream.index) {
		panic(unknownStatement(p.stream.tokens, p.stream.index))
	}
	ctx := p.rules.Assignment()
	target, value := p.designator(ctx.GetTarget()), p.expr(ctx.GetValue())
	if own(ctx.GetSign()).Kind == token.Arrow {
		return &syntax.PointerAssign{Pointer: target, Target: value}
	}
	return &syntax.Assign{Target: target, Value: value}
}

func (p *Parser) callStmt(ctx grammar.ICallStmtContext) syntax.Stmt {
	call := &syntax.Call{Callee: p.designator(ctx.GetCallee())}
	if apply, ok := call.Callee.(*syntax.Apply); ok {
		call.Callee, call.Args = apply.X, apply.Args
	}
	switch call.Callee.(type) {
	case *syntax.Name, *syntax.Select:
		return call
	}
	panic(mistakeAt(call.Callee.Where(), "expected the name of a subroutine after CALL"))
}

// someArguments builds a list that cannot be empty.
func (p *Parser) someArguments(ctx grammar.IArgumentsContext, allowed parts) []*syntax.Arg {
	if len(ctx.GetItems()) == 0 {
		panic(mistakeAt(own(ctx.GetStop()).Span, "expected an expression, found ')'"))
	}
	return p.arguments(ctx.GetItems(), allowed, 0)
}

func (p *Parser) releaseStmt(ctx grammar.IReleaseStmtContext) syntax.Stmt {
	if firstToken(ctx).Kind == token.Deallocate {
		return &syntax.Deallocate{Args: p.someArguments(ctx.GetArgs(), keywordPart)}
	}
	args := p.someArguments(ctx.GetArgs(), valueOnly)
	return &syntax.Nullify{Pointers: each(args, func(arg *syntax.Arg) syntax.Expr { return arg.Value })}
}

func positional(x syntax.Expr) *syntax.Arg { return &syntax.Arg{Span: x.Where(), Value: x} }

func (p *Parser) printStmt(ctx grammar.IPrintStmtContext) syntax.Stmt {
	format := p.expr(ctx.GetFormat())
	if format == nil {
		format = star(ctx.GetStar())
	}
	keyword := "write"
	if firstToken(ctx).Text == "read" {
		keyword = "read"
	}
	return &syntax.IO{
		Keyword: keyword,
		Control: []*syntax.Arg{positional(star(ctx.GetStart())), positional(format)},
		Items:   p.items(ctx.GetItems(), 0),
	}
}

func (p *Parser) ioStmt(ctx grammar.IIoStmtContext) syntax.Stmt {
	stmt := &syntax.IO{Keyword: firstToken(ctx).Text, Control: p.someArguments(ctx.GetControl(), specifier), Items: p.items(ctx.GetItems(), 0)}
	if len(stmt.Items) > 0 && stmt.Keyword != "read" && stmt.Keyword != "write" && stmt.Keyword != "inquire" {
		panic(mistakeAt(stmt.Items[0].Where(), "expected the end of the statement: %s has no list of items", strings.ToUpper(stmt.Keyword)))
	}
	return stmt
}

func labelRef(t antlr.Token) syntax.LabelRef {
	return syntax.LabelRef{Span: own(t).Span, Label: label(own(t))}
}

func (p *Parser) stopStmt(ctx grammar.IStopStmtContext) syntax.Stmt {
	if word := p.name(ctx.GetWord()); word != nil && word.Text != "quiet" {
		panic(mistakeAt(word.Span, "expected QUIET=, found '%s'", word.Text))
	}
	return &syntax.Stop{Error: firstToken(ctx).Text == "error stop", Code: p.expr(ctx.GetCode()), Quiet: p.expr(ctx.GetQuiet())}
}

// format takes the text of a FORMAT statement as it stands: edit descriptors are not tokens.
func format(scanned *scan.Statement) syntax.Stmt {
	word := scanned.Tokens[scanned.First]
	text := strings.TrimRight(scanned.Text, " \t\r")
	switch {
	case scanned.Tokens[scanned.First+1].Kind != token.LeftParen || !strings.HasSuffix(text, ")"):
		panic(mistakeAt(word.Span, "expected a format in parentheses after FORMAT"))
	case scanned.Label == nil:
		panic(mistakeAt(word.Span, "a FORMAT statement needs a label"))
	}
	return &syntax.Format{Text: text[strings.IndexByte(text, '('):]}
}
