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

// opaque passes over a statement outside the language.
func (p *Parser) opaque(role scan.Role) any {
	tokens, word := p.stream.tokens[p.stream.index:], p.stream.current().Text
	switch word {
	case "submodule":
		unit := &syntax.Unit{Kind: syntax.OpaqueUnit, What: "submodule", Ancestors: p.allNames(tokens)}
		if last := len(unit.Ancestors) - 1; last >= 0 {
			unit.Name, unit.Ancestors = unit.Ancestors[last], unit.Ancestors[:last]
		}
		return unit
	case "block data":
		unit := &syntax.Unit{Kind: syntax.OpaqueUnit, What: "BLOCK DATA"}
		if names := p.allNames(tokens); len(names) > 0 {
			unit.Name = names[0]
		}
		return unit
	}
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
	case "entry", "equivalence", "cray pointer":
		stmt.Names = p.allNames(tokens)
	case "automatic", "byte", "codimension", "enumeration type", "generic", "static":
		stmt.Names = p.outerNames(tokens, everywhere)
	case "common", "record":
		stmt.Names = p.outerNames(tokens, outsideSlashes)
	case "namelist":
		stmt.Names = p.outerNames(tokens, insideSlashes)
	}
	stmt.Exprs = p.multipleSubscripts()
	if word == "common" && p.tolerant {
		stmt.Arrays = p.commonArrays()
	}
	return stmt
}

// commonArrays parses the names that have bounds in a COMMON statement.
func (p *Parser) commonArrays() []*syntax.Entity {
	var arrays []*syntax.Entity
	tokens := p.stream.tokens
	for i := 0; tokens[i].Kind != token.EndOfStatement; i = token.After(tokens, i) {
		if tokens[i].Kind == token.Name && tokens[i+1].Kind == token.LeftParen {
			p.restart(tokens, i+1)
			spec := p.arraySpec(p.rules.ArraySpec())
			arrays = append(arrays, &syntax.Entity{Span: tokens[i].To(spec.Span), Name: p.nameOf(&tokens[i]), Spec: spec})
		}
	}
	return arrays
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

// region picks names by where they stand in a list such as /block/ a, b.
type region uint8

const (
	outsideSlashes region = 1 << iota
	insideSlashes
	everywhere = outsideSlashes | insideSlashes
)

// outerNames returns the names that are in no bracket.
func (p *Parser) outerNames(tokens []token.Token, wanted region) []*syntax.Name {
	var names []*syntax.Name
	here := outsideSlashes
	for i := 0; tokens[i].Kind != token.EndOfStatement; i = token.After(tokens, i) {
		switch {
		case tokens[i].Kind == token.Slash:
			here ^= everywhere
		case tokens[i].Kind == token.Name && here&wanted != 0:
			names = append(names, p.nameOf(&tokens[i]))
		}
	}
	return names
}
