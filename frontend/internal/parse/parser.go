// Package parse turns each scanned statement into nodes of the syntax tree. It runs the generated
// parser, and checks what a grammar with one token of lookahead cannot.
package parse

import (
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Statement is one statement, before constructs are nested.
type Statement struct {
	source.Span // without the label
	Keyword     string

	// Node is a syntax.Stmt, a *syntax.Unit, a *syntax.Branch, a *syntax.Case or one of the types
	// below. It is nil for END and CONTAINS.
	Node any

	Name     *syntax.Name // of the construct or unit that it opens, divides or ends
	Label    int32
	EndLabel int32 // the 10 of DO 10
	Role     scan.Role
	Damaged  bool // it could not be parsed: Node is a *syntax.Bad or, when tolerant, a *syntax.Opaque
}

type (
	// Include is an INCLUDE line.
	Include struct{ Path string }

	// ProcedureList is MODULE PROCEDURE or PROCEDURE with no interface; its place decides its meaning.
	ProcedureList struct{ Decl *syntax.ProcedureDecl }

	// Enumerators is an ENUMERATOR statement.
	Enumerators []*syntax.Entity
)

// Names returns the procedures in the list.
func (l ProcedureList) Names() []*syntax.Name {
	return each(l.Decl.Entities, func(entity *syntax.Entity) *syntax.Name { return entity.Name })
}

// Parser parses statements one after another. It is not safe for concurrent use.
type Parser struct {
	tolerant bool
	rules    *grammar.Fortran
	stream   stream
	strategy bail

	names    slab[syntax.Name]
	literals slab[syntax.Literal]
	binaries slab[syntax.Binary]
	applies  slab[syntax.Apply]
	args     slab[syntax.Arg]
	argLists slab[*syntax.Arg]
}

// New returns a parser. A tolerant one passes over a statement that it cannot parse, unless the
// statement has a form that rewriting must not miss.
func New(tolerant bool) *Parser {
	p := &Parser{tolerant: tolerant}
	p.rules = grammar.NewFortran(&p.stream)
	p.strategy = bail{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(), parser: p.rules, stream: &p.stream}
	p.rules.SetErrorHandler(&p.strategy)
	return p
}

// Parse returns the statement, and its mistake if it has one.
func (p *Parser) Parse(scanned *scan.Statement) (s Statement, problem *diag.Diagnostic) {
	tokens := scanned.Tokens
	start := 0
	if scanned.Label != nil {
		start = 1
	}
	s = Statement{Span: tokens[start].To(tokens[len(tokens)-1].Span), Role: scanned.Role, Keyword: scanned.Keyword}
	if scanned.Name != nil {
		s.Name = p.nameOf(scanned.Name)
	}
	defer func() {
		if cause := recover(); cause != nil {
			problem = p.abandon(scanned, &s, cause)
		}
		if stmt, ok := s.Node.(syntax.Stmt); ok {
			*stmt.Base() = syntax.StmtBase{Span: s.Span, Label: int(s.Label)}
		}
	}()
	p.restart(tokens, scanned.First)
	s.Node = p.labelled(scanned, &s)
	return s, nil
}

func (p *Parser) restart(tokens []token.Token, index int) {
	p.rules.Recycle()
	p.stream.start(tokens, index)
	p.strategy.index = -1
}

// labelled checks the label and the construct name, and parses the rest.
func (p *Parser) labelled(scanned *scan.Statement, s *Statement) any {
	kind := p.stream.current().Kind
	if scanned.Label != nil {
		s.Label = int32(label(scanned.Label))
	}
	if problem := scanned.Problem; problem != nil && (kind != token.Format || problem.Code == diag.LimitExceeded) {
		panic(mistake{problem})
	}
	if scanned.Name != nil && s.Role != scan.Unknown && !takesName(s) {
		panic(mistakeAt(scanned.Name.Span, "only a construct such as DO, IF ... THEN or BLOCK can have a name"))
	}
	switch {
	case kind == token.Format:
		return format(scanned)
	case kind == token.Opaque:
		return p.opaque(s.Role)
	case s.Role == scan.Simple || s.Role == scan.Unknown && !isTypeOrPrefix(kind):
		return p.simple()
	}
	return p.structural(s)
}

func takesName(s *Statement) bool {
	switch s.Keyword {
	case "associate", "block", "change team", "critical", "do", "forall", "if", "where",
		"select case", "select rank", "select type", "select generic rank", "select generic type":
		return s.Role == scan.Opener
	}
	return false
}

func isTypeOrPrefix(kind token.Kind) bool {
	return kind == token.IntrinsicType || kind == token.Derived || kind == token.TypeOf || kind == token.Prefix
}

// simple parses a statement that leaves the nesting as it is.
func (p *Parser) simple() any {
	switch p.stream.current().Kind {
	case token.IntrinsicType, token.Derived, token.TypeOf:
		return p.typeDeclaration(p.rules.TypeDeclaration())
	case token.Attribute:
		return p.attributeStmt(p.rules.AttributeStmt())
	case token.Parameter:
		return p.parameterStmt(p.rules.ParameterStmt())
	case token.Procedure, token.ModuleProcedure:
		return p.procedureStmt(p.rules.ProcedureStmt())
	case token.Generic:
		return p.genericStmt(p.rules.GenericStmt())
	case token.Final:
		return &syntax.Final{Names: p.nameList(p.rules.FinalStmt().GetList())}
	case token.Group:
		return p.groupStmt(p.rules.GroupStmt())
	case token.Enumerator:
		return p.enumeratorStmt(p.rules.EnumeratorStmt())
	case token.Data:
		return &syntax.Data{Sets: each(p.rules.DataStmt().GetSets(), p.dataSet)}
	case token.Use:
		return p.useStmt(p.rules.UseStmt())
	case token.Import:
		return p.importStmt(p.rules.ImportStmt())
	case token.Implicit:
		return p.implicitStmt(p.rules.ImplicitStmt())
	case token.Include:
		return Include{own(p.rules.IncludeLine().GetPath()).Text}
	case token.If:
		return p.ifStmt()
	}
	return p.action()
}

// structural parses a statement that opens, divides or ends a construct or a unit.
func (p *Parser) structural(s *Statement) any {
	switch p.stream.current().Kind {
	case token.Program, token.Module:
		return p.unitStmt(p.rules.UnitStmt())
	case token.Submodule:
		ctx := p.rules.SubmoduleStmt()
		return &syntax.Unit{Kind: syntax.Submodule, Name: p.name(ctx.GetName()), Ancestors: each(ctx.GetAncestors(), p.name)}
	case token.BlockData:
		return &syntax.Unit{Kind: syntax.BlockData, Name: p.name(p.rules.NamedStmt().GetName())}
	case token.Interface:
		return &syntax.Interface{Abstract: s.Keyword == "abstract interface", Generic: p.name(p.rules.NamedStmt().GetName())}
	case token.Type:
		return p.typeStmt(p.rules.TypeStmt())
	case token.Enum:
		return p.enumStmt(p.rules.EnumStmt())
	case token.Contains:
		p.rules.BareStmt()
		return nil
	case token.End:
		s.Name = p.name(p.rules.NamedStmt().GetName())
		if s.Name != nil && s.Keyword == "end" {
			panic(mistakeAt(s.Name.Span, "expected a keyword such as DO, IF or SUBROUTINE after END, found '%s'", s.Name.Text))
		}
		return nil
	case token.Subroutine, token.Function, token.Prefix, token.IntrinsicType, token.Derived, token.TypeOf:
		return p.procedureHeader(p.rules.ProcedureHeader())
	}
	if s.Role == scan.Divider {
		return p.divider(s)
	}
	return p.construct(s)
}

func label(t *token.Token) int {
	value, err := strconv.Atoi(t.Text)
	if err != nil || value < 1 || value > 99999 {
		panic(mistakeAt(t.Span, "a statement label must be between 1 and 99999"))
	}
	return value
}

// name returns nil for an optional name that is absent.
func (p *Parser) name(t antlr.Token) *syntax.Name {
	if t == nil {
		return nil
	}
	return p.nameOf(own(t))
}

func (p *Parser) nameOf(t *token.Token) *syntax.Name {
	name := p.names.new()
	name.Span, name.Text = t.Span, t.Text
	return name
}

func (p *Parser) nameList(list grammar.INamesContext) []*syntax.Name {
	if list == nil {
		return nil
	}
	return each(list.GetItems(), p.name)
}
