package parse

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/syntax"
)

// abandon fills in a statement whose parsing ended in a panic, and returns what to report, if anything.
func (p *Parser) abandon(scanned *scan.Statement, s *Statement, cause any) *diag.Diagnostic {
	m, hasMessage := cause.(mistake)
	if !hasMessage && cause != (mismatch{}) {
		panic(cause)
	}
	tokens := scanned.Tokens[scanned.First:]
	s.Damaged = true
	if at := slices.IndexFunc(tokens, isUnitKeyword); at >= 0 && tokens[at+1].Kind == token.Name {
		s.Name = p.nameOf(&tokens[at+1])
	}
	mayDeclare := !isExecutable(tokens[0].Kind, s)
	switch word := tokens[0].Text; {
	case s.Role == scan.Simple && (word == "do" || word == "forall" || word == "where"):
		s.Role = scan.Unknown // a slip can make the start of a construct look like a whole statement
	case s.Role == scan.Unknown && !mayBeStructural(tokens):
		s.Role = scan.Simple
	}

	if p.tolerant && !usesRankAgnosticForm(tokens) && (!hasMessage || m.Code != diag.LimitExceeded) {
		opaque := &syntax.Opaque{Kind: syntax.Unrecognised, What: "unrecognised statement"}
		if mayDeclare {
			opaque.Names = p.outerNames(tokens)
		}
		s.Node = opaque
		return nil
	}
	bad := &syntax.Bad{}
	if mayDeclare {
		bad.Names = p.allNames(tokens)
	}
	s.Node = bad
	if !hasMessage {
		m = p.explainMismatch()
	}
	return m.Diagnostic
}

func isUnitKeyword(t token.Token) bool {
	return t.Kind == token.Program || t.Kind == token.Module || t.Kind == token.BlockData || t.Kind == token.Subroutine || t.Kind == token.Function
}

func isExecutable(first token.Kind, s *Statement) bool {
	if first == token.Name || first == token.Opaque {
		return s.Role == scan.Simple && s.Keyword == ""
	}
	return first == token.If || takesName(s) || s.Role == scan.Divider || slices.Contains(actionKinds, first)
}

// mayBeStructural reports whether an unrecognised statement may have been meant to open or end something.
func mayBeStructural(tokens []token.Token) bool {
	first := tokens[0]
	if first.Kind != token.Name {
		return first.Kind.IsKeyword() || first.Kind == token.Invalid
	}
	hasColons := slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind == token.DoubleColon })
	return !looksLikeAssignment(tokens, 0) && (!hasColons || isOneSlip(first.Text, "type"))
}

// usesRankAgnosticForm reports whether a statement has @, or BOUNDS or RANK as an attribute.
func usesRankAgnosticForm(tokens []token.Token) bool {
	for i, t := range tokens {
		isAttribute := t.Kind == token.Name && (t.Text == "bounds" || t.Text == "rank") &&
			tokens[i+1].Kind == token.LeftParen && (i == 0 || tokens[i-1].Kind == token.Comma && isTypeOrPrefix(tokens[0].Kind))
		isSubscript := isAt(t) && i > 1 && (tokens[i-1].Kind == token.LeftParen || tokens[i-1].Kind == token.Comma)
		if isAttribute || isSubscript {
			return true
		}
	}
	return false
}

// looksLikeAssignment reports whether what starts at i is an assignment, or was probably meant as one.
func looksLikeAssignment(tokens []token.Token, i int) bool {
	if tokens[i].Kind != token.Name {
		return false
	}
	end := token.AfterDesignator(tokens, i)
	switch tokens[end].Kind {
	case token.Name, token.Comma, token.DoubleColon:
		return false
	case token.EndOfStatement: // is the sign inside an unclosed bracket?
		return tokens[i+1].Kind == token.LeftParen && tokens[i+1].Reach == 0
	}
	return true
}

func unknownStatement(tokens []token.Token, i int) mistake {
	first := &tokens[i]
	switch {
	case first.Kind == token.EndOfStatement:
		return mistakeAt(first.Span, "expected a statement after %s", describe(&tokens[i-1]))
	case first.Kind != token.Name && i > 0 && tokens[i-1].Kind == token.RightParen:
		return mistakeAt(first.Span, "expected an assignment, found %s", describe(first))
	case first.Kind != token.Name:
		return mistakeAt(first.Span, "a statement cannot start with %s", describe(first)).
			fix("if this continues the line before, end that line with &")
	case (first.Text == "rank" || first.Text == "bounds") && tokens[i+1].Kind == token.LeftParen:
		word := strings.ToUpper(first.Text)
		return mistakeAt(first.Span, "there is no %s statement: %s is an attribute of a type declaration", word, word).
			as(diag.UnknownStatement).fix("put it after the type: REAL, %s(...) :: name", word)
	}
	m := mistakeAt(first.Span, "no statement starts with '%s', and this is not an assignment", first.Text).as(diag.UnknownStatement)
	if tokens[i+1].Kind == token.LeftParen && tokens[token.After(tokens, i+1)].Kind == token.EndOfStatement {
		m = m.fix("to call a subroutine, write CALL %s(...)", first.Text)
	}
	return m.offer(first.Text, scan.Phrases())
}

// offer suggests the keyword that is one slip of the fingers away from word, if there is one.
func (m mistake) offer(word string, keywords []string) mistake {
	for _, keyword := range keywords {
		if len(word) > 2 && isOneSlip(word, strings.ReplaceAll(keyword, " ", "")) {
			return m.fix("did you mean %s?", strings.ToUpper(keyword))
		}
	}
	return m
}

func isOneSlip(a, b string) bool { return diag.EditDistance(a, b) == 1 }
