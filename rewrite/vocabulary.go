package rewrite

import (
	"strconv"
	"strings"

	"fdecl2ll/frontend"
)

// takenWords returns the names and labels of the file, of those that it includes and of its macros.
func (r *rewriter) takenWords() map[string]bool {
	if r.words != nil {
		return r.words
	}
	r.words = map[string]bool{}
	for _, file := range r.sources() {
		for _, word := range frontend.Words(r.files, wholeOf(file)) {
			r.words[strings.TrimLeft(word.Text, "0")] = true
		}
	}
	for _, directive := range r.tree.Directives {
		for name := range strings.FieldsFuncSeq(strings.ToLower(r.files.Text(directive)), func(c rune) bool { return !isNamePart(c) }) {
			r.words[name] = true
		}
	}
	return r.words
}

func isNamePart(c rune) bool { return 'a' <= c && c <= 'z' || '0' <= c && c <= '9' || c == '_' }

// freshName returns a name that neither the file nor this statement has.
func (s site) freshName(stem string) string {
	if s.named == nil {
		s.named = map[string]bool{}
	}
	name := stem
	for n := 2; s.takenWords()[name] || s.named[name]; n++ {
		name = stem + strconv.Itoa(n)
	}
	s.named[name] = true
	return s.spell(name)
}

func (r *rewriter) freshLabel(near int) string {
	const labels = 99999
	taken := r.takenWords()
	for range labels {
		near = near%labels + 1
		if !taken[strconv.Itoa(near)] {
			break
		}
	}
	taken[strconv.Itoa(near)] = true
	return strconv.Itoa(near)
}

// spell puts new words in capitals if the statement is written in them.
func (s site) spell(words string) string {
	if text := frontend.OneLine(s.files.Text(s.stmt)); isInCapitals(text) || isInCapitals(s.files.Text(s.scope.Syntax().End)) {
		return strings.ToUpper(words)
	}
	return words
}

// isInCapitals judges a statement by its first word, if that is long enough to tell.
func isInCapitals(text string) bool {
	word := text[:min(len(text), len("end"))]
	return len(word) == len("end") && !strings.ContainsFunc(word, func(c rune) bool { return c < 'A' || c > 'Z' })
}

// spellLike gives a word the letter case of the one that it replaces.
func spellLike(model, word string) string {
	switch {
	case isInCapitals(model):
		return strings.ToUpper(word)
	case 'A' <= model[0] && model[0] <= 'Z':
		return strings.ToUpper(word[:1]) + word[1:]
	}
	return word
}
