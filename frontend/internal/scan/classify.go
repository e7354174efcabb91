package scan

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/internal/token"
)

// tokens is a statement under classification. Fortran reserves no word, so a name is a keyword
// only by what surrounds it. The EndOfStatement token makes it safe to look one past any other.
type tokens []token.Token

func classify(s *Statement) {
	t := tokens(s.Tokens)
	if t[0].Kind == token.Integer {
		s.Label = &t[0]
		s.First++
	}
	if t[s.First].Kind == token.Name && t[s.First+1].Kind == token.Colon {
		s.Name = &t[s.First]
		s.First += 2
	}
	s.Role, s.Keyword = t.statement(s.First, false)
	if strings.Contains(s.Text, "::") {
		t.typesInExpressions()
	}
}

// statement marks the keywords of the statement that starts at i, which may be the action of an IF.
func (t tokens) statement(i int, isAction bool) (Role, string) {
	if t[i].Kind != token.Name {
		return Unknown, ""
	}
	if after := t[token.AfterDesignator(t, i)].Kind; after == token.Equals || after == token.Arrow {
		return Simple, ""
	}
	word, next := t.keywordAt(i)
	if word == nil {
		return Unknown, ""
	}
	if t.startsWithTypeOrPrefix(word, next) {
		return t.headerOrDeclaration(i)
	}
	t.fuse(i, next, word.kind, word.phrase)

	switch word.kind {
	case token.If:
		return t.ifStatement(i, isAction), word.phrase
	case token.Where, token.Forall:
		t.typeBeforeColons(next)
		if t[t.after(next)].Kind == token.EndOfStatement {
			return Opener, word.phrase
		}
	case token.Case:
		if t[t.after(next)].Kind == token.DoubleColon || t[t.after(next)].Kind == token.Comma {
			t[i].Kind = token.Name // RANK(2) :: a
			return Unknown, ""
		}
	case token.Type:
		if t[next].Kind == token.Star || t[next].Kind == token.Integer { // an old spelling of PRINT
			t[i].Kind = token.Opaque
			return Simple, word.phrase
		}
	default:
		t.innerKeywords(i, next)
	}
	return word.role, word.phrase
}

// innerKeywords marks what follows the keyword at i, from next on.
func (t tokens) innerKeywords(i, next int) {
	switch t[i].Kind {
	case token.Do:
		t.loopControl(next)
	case token.ElseIf:
		t.mark(t.after(next), "then", token.Then)
	case token.Allocate:
		t.typeBeforeColons(next)
	case token.GoTo:
		if t[next].Kind == token.Name {
			t.refuse(i, "assigned go to")
		}
	case token.Attribute:
		t.attributeStatement(i, next)
	case token.Implicit:
		t.implicitRules(next)
	case token.Procedure:
		if t[next].Kind == token.LeftParen {
			t.typeSpec(next + 1)
		}
	case token.TypeGuard:
		t.typeOrDerivedName(next + 1)
	case token.Use:
		t.only(next)
		t.genericSpecs(next)
	case token.InputOutput, token.Position:
		t.inputOutput(i, next)
	case token.Interface, token.Import, token.Generic:
		t.genericSpecs(next)
	case token.End:
		t.genericSpecs(next)
		if t[i].Text == "end team" && t[next].Reach > 0 {
			t.fuse(i, t.after(next), token.End, t[i].Text)
		}
	}
}

func (t tokens) after(i int) int { return token.After(t, i) }

// mark gives the name at i a kind, if it is the word.
func (t tokens) mark(i int, word string, kind token.Kind) bool {
	if t[i].Kind != token.Name || t[i].Text != word {
		return false
	}
	t[i].Kind = kind
	return true
}

// fuse makes one token of those from i up to end.
func (t tokens) fuse(i, end int, kind token.Kind, text string) {
	t[i] = token.Token{Kind: kind, Text: text, Span: t[i].To(t[end-1].Span)}
	for i++; i < end; i++ {
		t[i].Kind = token.Absorbed
	}
}

// refuse turns the keyword at i into that of a statement outside the language.
func (t tokens) refuse(i int, phrase string) { t[i].Kind, t[i].Text = token.Opaque, phrase }

func (t tokens) has(from int, kind token.Kind) bool {
	return slices.ContainsFunc(t[from:], func(each token.Token) bool { return each.Kind == kind })
}

func (t tokens) ifStatement(i int, isAction bool) Role {
	action, last := t.after(i+1), len(t)-2
	hasAction := t[i+1].Reach > 0 && t[action].Kind == token.Name && action != last
	switch {
	case !hasAction && t.mark(last, "then", token.Then):
		return Opener
	case t[action].Kind == token.Integer && t[action+1].Kind == token.Comma:
		t.refuse(i, "arithmetic if")
	case !isAction:
		if role, _ := t.statement(action, true); role != Simple {
			return Unknown // perhaps THEN is missing
		}
	}
	return Simple
}

func (t tokens) loopControl(i int) {
	if t[i].Kind == token.Integer {
		i++
	}
	if t[i].Kind == token.Comma {
		i++
	}
	if t[i].Kind == token.Name && t[i+1].Kind != token.Equals {
		t.mark(i, "while", token.While)
		if t.mark(i, "concurrent", token.Concurrent) {
			t.typeBeforeColons(i + 1)
		}
	}
}

// inputOutput tells the short forms, READ f, x and REWIND u, from those with a list of specifiers.
func (t tokens) inputOutput(i, next int) {
	hasList := t[next].Kind == token.LeftParen
	switch after := t[t.after(next)].Kind; {
	case t[i].Text == "read" && (!hasList || after == token.Concat):
		t[i].Kind = token.Print
	case hasList && !after.IsOperator():
		t[i].Kind = token.InputOutput
	}
}

func (t tokens) attributeStatement(i, next int) {
	switch t[i].Text {
	case "public", "private":
		t.genericSpecs(next)
	case "pointer":
		if t[next].Kind == token.LeftParen {
			t.refuse(i, "cray pointer")
		}
	case "intent":
		t.inOut(next)
	}
}

// inOut joins the IN OUT that may follow the parenthesis at i.
func (t tokens) inOut(i int) {
	if t[i].Reach == 3 && t[i+1].Text == "in" && t[i+2].Text == "out" {
		t.fuse(i+1, i+3, token.Name, "inout")
	}
}

func (t tokens) only(i int) {
	for ; t[i].Kind != token.EndOfStatement; i++ {
		if t[i+1].Kind == token.Colon && t.mark(i, "only", token.Only) {
			return
		}
	}
}

// genericSpecs makes one name of each OPERATOR(+) and its kin, from i on.
func (t tokens) genericSpecs(i int) {
	for ; t[i].Kind != token.EndOfStatement; i++ {
		if t[i].Kind != token.Name || t[i+1].Kind != token.LeftParen || t[i+1].Reach != 2 {
			continue
		}
		switch word := t[i].Text; word {
		case "operator", "assignment", "read", "write":
			inner := t[i+2].Text
			if kind := t[i+2].Kind; token.Eq <= kind && kind <= token.Ge {
				inner = strings.Trim(kind.Symbol(), "'") // .eq. and == are one operator
			}
			t.fuse(i, i+4, token.Name, word+"("+inner+")")
		}
	}
}
