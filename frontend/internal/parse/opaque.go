package parse

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// refuse abandons a statement with a part that the later stages cannot compile, unless tolerant.
func (p *Parser) refuse(at source.Span, what string) {
	if !p.tolerant {
		panic(mistakeAt(at, "not supported: %s", what).as(diag.NotSupported))
	}
}

// opaque passes over a statement outside the language. The grammar has no rule for it, so all that is
// kept is what it could mean for the rest: the names that it may declare, and its multiple subscripts.
func (p *Parser) opaque(role scan.Role) syntax.Stmt {
	word := p.stream.current().Text
	stmt := p.opaqueStmt()
	if role == scan.Opener {
		stmt.What = strings.ToUpper(word) + " construct"
	}
	return stmt
}

func (p *Parser) opaqueStmt() *syntax.Opaque {
	tokens, word := p.stream.tokens[p.stream.index:], p.stream.current().Text
	stmt := &syntax.Opaque{What: strings.ToUpper(word) + " statement"}
	switch word {
	case "type", "accept":
		stmt.Kind = syntax.OpaqueTransfer
	case "entry":
		stmt.Kind, stmt.Names = syntax.OpaqueEntry, p.allNames(tokens)
	case "equivalence":
		stmt.Kind, stmt.Names = syntax.OpaqueStorage, p.allNames(tokens)
	case "codimension":
		stmt.Kind, stmt.Names = syntax.OpaqueStorage, p.outerNames(tokens)
	case "cray pointer":
		stmt.Kind, stmt.Names = syntax.OpaqueDeclaration, p.allNames(tokens)
	case "automatic", "byte", "enumeration type", "record", "static":
		stmt.Kind, stmt.Names = syntax.OpaqueDeclaration, p.outerNames(tokens)
	}
	stmt.Exprs = p.multipleSubscripts()
	return stmt
}

// multipleSubscripts parses the outermost designators that hold an @, in the rest of the statement.
func (p *Parser) multipleSubscripts() []syntax.Expr {
	var designators []syntax.Expr
	tokens := p.stream.tokens
	for i := p.stream.index; tokens[i].Kind != token.EndOfStatement; {
		if tokens[i].Kind != token.Name {
			i++
			continue
		}
		end := token.AfterDesignator(tokens, i)
		if slices.ContainsFunc(tokens[i:end], isAt) {
			p.restart(tokens, i)
			designators = append(designators, p.designator(p.rules.Designator()))
		}
		i = end
	}
	return designators
}

func isAt(t token.Token) bool { return t.Kind == token.At }

func (p *Parser) allNames(tokens []token.Token) []*syntax.Name {
	var names []*syntax.Name
	for i, t := range tokens {
		if t.Kind == token.Name || t.Kind == token.ArgumentName {
			names = append(names, p.nameOf(&tokens[i]))
		}
	}
	return names
}

// outerNames returns the names that are in no bracket.
func (p *Parser) outerNames(tokens []token.Token) []*syntax.Name {
	var names []*syntax.Name
	for i := 0; tokens[i].Kind != token.EndOfStatement; i = token.After(tokens, i) {
		if tokens[i].Kind == token.Name {
			names = append(names, p.nameOf(&tokens[i]))
		}
	}
	return names
}
