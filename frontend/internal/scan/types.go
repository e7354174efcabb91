package scan

import "fdecl2ll/frontend/internal/token"

// startsWithTypeOrPrefix reports whether the keyword, which ends at next, starts a type
// declaration or the header of a procedure.
func (t tokens) startsWithTypeOrPrefix(word *keyword, next int) bool {
	switch word.kind {
	case token.IntrinsicType, token.Derived, token.TypeOf, token.Prefix:
		return true
	case token.Type:
		return t[next].Kind == token.LeftParen
	case token.Generic:
		return t[next].Kind == token.Name
	case token.Module:
		second, end := t.keywordAt(next)
		return second != nil && t[end].Kind != token.EndOfStatement
	}
	return false
}

// headerOrDeclaration marks the type and the prefixes that start at i, and tells by what follows.
func (t tokens) headerOrDeclaration(i int) (Role, string) {
	first, hasType, hasPrefix := i, false, false
	for {
		word, next := t.keywordAt(i)
		isFirstName := hasType && !hasPrefix && (word == nil || t[next].Kind != token.Name)
		switch {
		case isFirstName:
			t.attributes(first, i)
			return Simple, t[first].Text
		case word == nil:
			return Unknown, ""
		case word.kind == token.Function || word.kind == token.Subroutine:
			t[i].Kind = word.kind
			return Opener, word.phrase
		case word.kind == token.Prefix || word.kind == token.Module || word.kind == token.Generic:
			t[i].Kind, hasPrefix = token.Prefix, true
			i = next
		default:
			end := t.typeSpec(i)
			if end == i {
				return Unknown, ""
			}
			i, hasType = end, true
		}
	}
}

// attributes prepares what follows the type of a declaration, which runs from first up to i.
func (t tokens) attributes(first, i int) {
	if t[i].Kind == token.Comma && t[first+1].Kind == token.Star && !t.has(i, token.DoubleColon) {
		t[i].Kind = token.Absorbed // CHARACTER*8, a
		return
	}
	for ; t[i].Kind != token.DoubleColon && t[i].Kind != token.EndOfStatement; i = t.after(i) {
		if t[i].Text == "intent" {
			t.inOut(i + 1)
		}
	}
}

// typeSpec marks the type that starts with a keyword at i. It returns the index after the type,
// which is i if there is none.
func (t tokens) typeSpec(i int) int {
	word, next := t.keywordAt(i)
	if word == nil {
		return i
	}
	hasParens := t[next].Kind == token.LeftParen
	switch {
	case word.kind == token.IntrinsicType:
		t.fuse(i, next, word.kind, word.phrase)
	case word.kind == token.TypeOf:
		t[i].Kind = word.kind
	case word.kind == token.Derived || word.kind == token.Type && hasParens:
		t[i].Kind = token.Derived
		if hasParens {
			t.typeList(next + 1)
		}
	default:
		return i
	}
	return t.afterSelector(next)
}

// typeList marks each type in TYPE(a, b), of which the first is at i.
func (t tokens) typeList(i int) {
	t.typeOrDerivedName(i)
	for ; t[i].Kind != token.RightParen && t[i].Kind != token.EndOfStatement; i = t.after(i) {
		if t[i].Kind == token.Comma {
			t.typeOrDerivedName(i + 1)
		}
	}
}

// afterSelector passes over the (kind) or *length that may be at i.
func (t tokens) afterSelector(i int) int {
	switch t[i].Kind {
	case token.LeftParen:
		return t.after(i)
	case token.Star:
		return t.after(i + 1)
	}
	return i
}

// typeOrDerivedName marks a type where that of a derived type needs no TYPE( ) around it.
func (t tokens) typeOrDerivedName(i int) {
	if word, next := t.keywordAt(i); word != nil && word.kind == token.IntrinsicType {
		t.fuse(i, next, word.kind, word.phrase)
	} else if t[i].Kind == token.Name {
		t[i].Kind = token.DerivedName
	}
}

// typeBeforeColons marks the type in "(type ::", where the bracket or comma is at open.
func (t tokens) typeBeforeColons(open int) {
	if t[open].Kind == token.EndOfStatement || t[open+1].Kind != token.Name {
		return
	}
	end := open + 2
	if word, next := t.keywordAt(open + 1); word != nil && word.kind == token.IntrinsicType {
		end = next
	}
	if t[t.afterSelector(end)].Kind == token.DoubleColon {
		t.typeOrDerivedName(open + 1)
	}
}

// typesInExpressions marks the types in [real :: ...] and in (..., integer :: i = 1, n).
func (t tokens) typesInExpressions() {
	for i := range t {
		switch t[i].Kind {
		case token.LeftBracket, token.LeftArray:
			t.typeBeforeColons(i)
		case token.Comma:
			if t[i+1].Kind != token.Name || t[i+1].Text != "integer" {
				continue
			}
			if colons := t.afterSelector(i + 2); t[t.after(colons)].Kind == token.ArgumentName {
				t.typeBeforeColons(i)
			}
		}
	}
}

// implicitRules marks the types of an IMPLICIT statement, and the last parenthesis of each rule:
// in REAL (k) (a-h) only that tells the letters from the kind.
func (t tokens) implicitRules(i int) {
	if t.mark(i, "none", token.None) {
		return
	}
	t.typeSpec(i)
	for ; t[i].Kind != token.EndOfStatement; i = t.after(i) {
		switch next := t[t.after(i)].Kind; {
		case t[i].Kind == token.Comma:
			t.typeSpec(i + 1)
		case t[i].Kind == token.LeftParen && (next == token.Comma || next == token.EndOfStatement):
			t[i].Kind = token.LeftLetters
		}
	}
}
