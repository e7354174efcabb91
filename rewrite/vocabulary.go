package rewrite

import (
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/source"
)

// vocabulary is the words of a file and of those that it includes, with which new text must not clash.
type vocabulary struct {
	taken map[string]bool
	marks []frontend.Word // each @ that starts an item of a list

	// undeclared has where the intrinsics that we call may be something else without a declaration:
	// an implicitly typed variable, a subroutine, a statement function or a construct.
	undeclared map[string][]source.Pos
}

var calledIntrinsics = []string{"size", "lbound", "ubound", "sum", "dot_product"}

func (r *rewriter) vocabulary() *vocabulary {
	if r.words != nil {
		return r.words
	}
	r.words = &vocabulary{taken: map[string]bool{}, undeclared: map[string][]source.Pos{}}
	for _, file := range r.sources() {
		words := frontend.Words(r.files, source.Span{Start: file.Base, End: file.Base + source.Pos(len(file.Text))})
		for len(words) > 0 {
			end := slices.IndexFunc(words, func(w frontend.Word) bool { return w.Text == "" }) + 1
			r.words.add(words[:end])
			words = words[end:]
		}
	}
	for _, directive := range r.tree.Directives {
		for name := range strings.FieldsFuncSeq(strings.ToLower(r.files.Text(directive)), func(c rune) bool { return !isNamePart(c) }) {
			r.words.taken[name] = true
		}
	}
	return r.words
}

func isNamePart(c rune) bool { return 'a' <= c && c <= 'z' || '0' <= c && c <= '9' || c == '_' }

func (v *vocabulary) add(statement []frontend.Word) {
	has := func(text string) bool {
		return slices.ContainsFunc(statement, func(w frontend.Word) bool { return w.Text == text })
	}
	previous := ""
	for i, word := range statement[:len(statement)-1] {
		next := statement[i+1].Text
		v.taken[strings.TrimLeft(word.Text, "0")] = true
		startsItem := previous == "(" || previous == "," || previous == "["
		isCall := next == "(" && previous != "call" && previous != ""
		switch {
		case word.Text == "@" && startsItem && statement[1].Text != "format":
			v.marks = append(v.marks, word)
		case !slices.Contains(calledIntrinsics, word.Text), isCall, previous == "%", startsItem && next == "=":
		case !has("::") && statement[0].Text != "intrinsic":
			v.undeclared[word.Text] = append(v.undeclared[word.Text], word.Start)
		}
		previous = word.Text
	}
}

// canCall reports whether a new reference to a name would call the intrinsic function.
func (s site) canCall(name string) bool {
	if !s.scope.MeansIntrinsic(name) {
		return false
	}
	for _, pos := range s.vocabulary().undeclared[name] {
		if s.files.File(pos) != s.tree.Source {
			return false
		}
		for _, unit := range s.scope.Units() {
			own := unit.Span
			if len(unit.Contains) > 0 {
				own.End = unit.Contains[0].Start
			}
			if contains(own, at(pos)) {
				return false
			}
		}
	}
	return true
}

// freshName returns a name that neither the file nor this statement has.
func (s site) freshName(stem string) string {
	name := stem
	for n := 2; s.vocabulary().taken[name] || s.named[name]; n++ {
		name = stem + strconv.Itoa(n)
	}
	s.named[name] = true
	return s.spell(name)
}

func (r *rewriter) freshLabel(near int) string {
	const labels = 99999
	taken := r.vocabulary().taken
	for range labels {
		if near = near%labels + 1; !taken[strconv.Itoa(near)] {
			break
		}
	}
	taken[strconv.Itoa(near)] = true
	return strconv.Itoa(near)
}

// spell puts new words in capitals if the statement is written in them.
func (s site) spell(words string) string {
	if text := frontend.OneLine(s.files.Text(s.stmt)); isInCapitals(text) || isInCapitals(s.files.Text(s.scope.Units()[0].End)) {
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
