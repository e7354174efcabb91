package sema

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// Each specific finds the mistakes in the text again. A family gathers them by place, and reports each once.

// sharedMistake is one mistake, as the first specific to have it words it, and all that have it.
type sharedMistake struct {
	*diag.Diagnostic
	variants []*variant
	varies   bool // some word it otherwise
}

// collectMistakes returns what work reports about the text of the family. Other procedures that it
// has declared on demand keep their own.
func (f *family) collectMistakes(work func()) (own []*diag.Diagnostic) {
	diags := &f.host.task.diags
	earlier := len(diags.Items())
	work()
	for _, d := range diags.TakeFrom(earlier) {
		if f.holds(d.Span) {
			own = append(own, d)
		} else {
			diags.Add(d)
		}
	}
	return own
}

// holds reports whether a place is in the family's text, or in a file that this includes.
func (f *family) holds(at source.Span) bool {
	isWithin := func(at source.Span) bool { return f.text.Start <= at.Start && at.Start < f.text.Span.End }
	if file := f.host.file; file != nil {
		for i, included := range file.Includes {
			if included.Base <= at.Start && at.Start <= included.Base+source.Pos(len(included.Text)) && file.IncludedAt[i].Start < included.Base {
				return f.holds(file.IncludedAt[i])
			}
		}
	}
	return isWithin(at)
}

// own adds what one specific has found to the family's mistakes.
func (v *variant) own(found []*diag.Diagnostic) {
	for _, d := range found {
		at := slices.IndexFunc(v.mistakes, func(m *sharedMistake) bool {
			return m.Span.Start == d.Span.Start && m.Severity == d.Severity && m.variants[len(m.variants)-1] != v
		})
		if at >= 0 {
			m := v.mistakes[at]
			m.variants, m.varies = append(m.variants, v), m.varies || m.Message != d.Message
		} else if len(v.mistakes) < maxErrors {
			v.mistakes = append(v.mistakes, &sharedMistake{Diagnostic: d, variants: []*variant{v}})
		}
	}
}

// report hands over the mistakes, each with the specifics that it concerns unless that is all alike.
func (f *family) report() {
	all := f.variants()
	for _, m := range f.mistakes {
		switch {
		case m.variants[0].traits == nil || isMisplacedForm(m.Diagnostic):
		case len(m.variants) < len(all):
			m.Message += ", for " + describeSome(m.variants, all)
		case m.varies:
			m.Message += ", for " + describeTraits(m.variants[:1], all) + " and likewise for the others"
		}
		f.host.diags.Add(m.Diagnostic)
	}
	f.mistakes = nil
	f.checkDefinesAll()
}

func (f *family) variants() (all []*variant) {
	for _, e := range f.specifics {
		if e.definition != nil {
			all = append(all, e.definition.variant)
		}
	}
	return all
}

// describeSome describes some specifics by their types and ranks, if no other of all has those.
func describeSome(some, all []*variant) string {
	values, matching := valuesOf(some), 0
	for _, v := range all {
		if !slices.ContainsFunc(v.traits, func(t trait) bool { return !slices.Contains(values[t.axis()], t) }) {
			matching++
		}
	}
	if matching == len(some) {
		return describeTraits(some, all)
	}
	return fmt.Sprintf("%s and %d other specifics", describeTraits(some[:1], all), len(some)-1)
}

// axis is one way in which specifics differ: in the type of a dummy, or in its rank.
type axis struct {
	dummy  string
	isRank bool
}

func (t trait) axis() axis { return axis{t.dummy, t.rank >= 0} }

func valuesOf(variants []*variant) map[axis][]trait {
	values := map[axis][]trait{}
	for _, v := range variants {
		for _, t := range v.traits {
			if !slices.Contains(values[t.axis()], t) {
				values[t.axis()] = append(values[t.axis()], t)
			}
		}
	}
	return values
}

// describeTraits lists the types and ranks of some specifics, as in "real(4) or real(8), rank 1 to 3". It
// leaves out an axis on which they have every value that others has, and names dummies if there are several.
func describeTraits(some, others []*variant) string {
	values, all, traits := valuesOf(some), valuesOf(others), some[0].traits
	hasSeveral := slices.ContainsFunc(traits, func(t trait) bool { return t.dummy != traits[0].dummy })
	var text strings.Builder
	previous := ""
	for _, t := range traits {
		own := values[t.axis()]
		if len(own) == len(all[t.axis()]) {
			continue
		}
		switch {
		case t.dummy == previous:
			text.WriteString(", ")
		case previous != "":
			text.WriteString("; ")
		}
		if hasSeveral && t.dummy != previous {
			text.WriteString(quoted(t.dummy) + " of ")
		}
		previous = t.dummy
		text.WriteString(describeValues(own))
	}
	return text.String()
}

func describeValues(values []trait) string {
	var words []string
	if values[0].rank < 0 {
		for _, t := range values {
			words = append(words, t.text)
		}
		return orList(words)
	}
	values = slices.SortedFunc(slices.Values(values), func(a, b trait) int { return cmp.Compare(a.rank, b.rank) })
	for first := 0; first < len(values); {
		end := first + 1
		for end < len(values) && values[end].rank == values[end-1].rank+1 {
			end++
		}
		if end-first > 2 {
			words, first = append(words, fmt.Sprintf("%d to %d", values[first].rank, values[end-1].rank)), end
		} else {
			words, first = append(words, strconv.Itoa(values[first].rank)), first+1
		}
	}
	return "rank " + orList(words)
}

func orList(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " or " + words[last]
	}
	return words[0]
}

// onOffer ends a message with what the generic subprograms of a name take, if it has any.
func (s *scope) onOffer(name string) string {
	var families []*family
	var offers []string
	for b, home := s.lookup(name); b.generic != nil; b, home = home.outer(name).lookup(name) {
		for _, e := range b.generic.specifics {
			if e.definition == nil || e.definition.variant == nil || slices.Contains(families, e.definition.variant.family) {
				continue
			}
			v := e.definition.variant
			families = append(families, v.family)
			offer := fmt.Sprintf("%s(%s)", e.Name, strings.Join(namesOf(e.Procedure.Dummies), ", "))
			switch traits := describeTraits(v.variants(), nil); {
			case strings.HasPrefix(traits, "'"):
				offer += " with " + traits
			case traits != "":
				offer += fmt.Sprintf(" with '%s' of %s", v.traits[0].dummy, traits)
			}
			offers = append(offers, offer)
		}
	}
	if offers == nil {
		return ""
	}
	return "; there is " + strings.Join(offers, "; or ")
}
