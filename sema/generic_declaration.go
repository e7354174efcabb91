package sema

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// TypeChoice is the member that one specific takes of a generic type.
type TypeChoice struct {
	Item *syntax.TypeSpec // the whole type, or one of its list
	Kind int64            // 0 unless the item gives one, and it is known
	// If the item's kind is an array, Kinds is that array and Index where Kind stands in it.
	Kinds syntax.Expr
	Index int
}

// chooseType returns the item that this specific takes of TYPE(a, b), or nil after an error.
func (s *scope) chooseType(spec *syntax.TypeSpec, d *declaredType) *syntax.TypeSpec {
	defer s.aboutForm(true)()
	if !d.mayBeGeneric {
		s.diags.Errorf(spec.Span, diag.InvalidGeneric, "a list of types is allowed only in the declaration of a generic dummy argument")
		return nil
	}
	d.isGeneric = true
	item := spec.Choices[s.choose(len(spec.Choices))]
	if spec.Keyword == "class" && item.Derived == nil {
		s.diags.Errorf(item.Span, diag.InvalidGeneric, "CLASS can list only types that can be extended")
		return nil
	}
	return item
}

// kindOf evaluates a kind. Of an array of kinds, it gives the one that this specific takes.
func (s *scope) kindOf(e syntax.Expr, d *declaredType) (kind int64, ok bool) {
	const what = "a kind"
	value := s.ofClass(s.value(e), typed.Integer, what)
	p := known(value)
	if !d.mayBeGeneric || len(p.Shape) != 1 {
		if c := s.constant(s.ofRankZero(value, what), what); c != nil {
			d.choice.Kind, ok = typed.IntValue(c)
		}
		return d.choice.Kind, ok
	}
	d.isGeneric = true
	defer s.aboutForm(true)()
	kinds := cmp.Or(p.Value, s.constant(value, "an array of kinds"))
	if kinds == nil {
		if isBad(value) {
			s.lacks(e.Where(), "these kinds", p.Because)
		}
		return 0, false
	}
	var distinct []int // the first position of each
	for i, element := range kinds.Elements[:min(int64(len(kinds.Elements)), kinds.Shape[0])] {
		if len(distinct) <= math.MaxInt8 && !slices.ContainsFunc(distinct, func(earlier int) bool { return kinds.Elements[earlier] == element }) {
			distinct = append(distinct, i)
		}
	}
	if distinct == nil {
		s.diags.Errorf(e.Where(), diag.InvalidGeneric, "this array of kinds is empty")
		return 0, false
	}
	d.choice.Kinds, d.choice.Index = e, distinct[s.choose(len(distinct))]
	d.choice.Kind = int64(kinds.Elements[d.choice.Index].(typed.Int))
	return d.choice.Kind, true
}

// rankList evaluates the ranks of RANK(0, 2:4), in their order and each once. It returns nil after an error.
func (s *scope) rankList(items []*syntax.Arg, greatest int64) (ranks []int) {
	ranks = []int{}
	for _, item := range items {
		first, isValid := s.listedRank(cmp.Or(item.Value, item.Lower), item.Span, greatest)
		last := first
		if isValid && item.IsRange() {
			last, isValid = s.listedRank(item.Upper, item.Span, greatest)
		}
		if !isValid {
			return nil
		}
		for rank := int(first); rank <= int(min(last, typed.MaxRank)); rank++ {
			if !slices.Contains(ranks, rank) {
				ranks = append(ranks, rank)
			}
		}
	}
	return ranks
}

func (s *scope) listedRank(e syntax.Expr, item source.Span, greatest int64) (int64, bool) {
	if e == nil || syntax.IsStar(e) {
		s.diags.Errorf(item, diag.InvalidGeneric, "this list takes ranks, and ranges of them that have both their ends")
		return 0, false
	}
	value := s.value(e)
	if p := known(value); isBad(value) && p.Value == nil {
		s.lacks(e.Where(), "this rank", p.Because)
		return 0, false
	} else if isBad(value) {
		value = p.Value
	}
	const what = "a rank"
	c := s.constant(s.ofRankZero(s.ofClass(value, typed.Integer, what), what), what)
	if c == nil {
		return 0, false
	}
	rank, _ := typed.IntValue(c)
	if rank < 0 || rank > greatest {
		s.diags.Errorf(e.Where(), diag.RankOutOfRange, "a rank must be from 0 to %d, not %d", typed.MaxRank, rank)
	}
	return rank, 0 <= rank && rank <= greatest
}

// chooseRank evaluates a generic RANK attribute, as this specific has it.
func (s *scope) chooseRank(d *declaredShape) {
	defer s.aboutForm(true)()
	switch ranks := s.rankList(d.ranks, typed.MaxRank); {
	case ranks == nil:
	case len(ranks) == 0:
		s.diags.Errorf(d.at, diag.InvalidGeneric, "this list of ranks is empty")
	default:
		rank := ranks[s.choose(len(ranks))]
		d.array, d.form = openArray(typed.Deferred, rank), &Form{Size: rank}
	}
	s.record.noteForm(d.ranks[0], d.form)
}

func (e *entity) hasGenericType() bool { return e.declaredType != nil && e.declaredType.isGeneric }

func (e *entity) hasGenericRank() bool { return e.declaredShape != nil && e.declaredShape.ranks != nil }

// checkGenericDummy reports whether e may have the generic type or rank that it has, if it has one.
func (s *scope) checkGenericDummy(e *entity) bool {
	overrides := e.overridden != nil && e.overridden.ranks != nil
	if !e.hasGenericType() && !e.hasGenericRank() && !overrides {
		return true
	}
	defer s.aboutForm(true)()
	s.noteTraits(e)
	var why, fix string
	switch declared := e.declaredType; {
	case s.syntax.Damaged:
		return false
	case !isGenericText(s.syntax) && e.Has(typed.Dummy):
		why, fix = "its subprogram needs the prefix GENERIC", "write GENERIC before SUBROUTINE or FUNCTION"
	case !e.Has(typed.Dummy) || e.kind != object:
		why, fix = "it must be a dummy data object of a generic subprogram", "to follow a dummy x, write TYPEOF(x) and RANK(RANK(x))"
	case len(declared.names) > 1:
		if declared.names[0].Name.Text != e.Name {
			return false
		}
		why, fix = "its declaration can have no other name", "declare each apart, or let the others follow with TYPEOF and RANK(RANK(...))"
	case e.Has(typed.Optional):
		why = "it cannot be OPTIONAL"
	case overrides:
		why = "it cannot have bounds of its own"
	case e.hasGenericType() && e.Type.Class == typed.Character && !e.Has(typed.AssumedLen|typed.DeferredLen):
		why = "its length must be * or :"
	default:
		return true
	}
	s.diags.Errorf(e.Span, diag.InvalidGeneric, "'%s' has a generic type or rank, so %s", e.Name, why).Fix = fix
	return false
}

func (s *scope) noteTraits(e *entity) {
	v := s.variant
	if v == nil {
		return
	}
	if e.hasGenericType() {
		v.traits = append(v.traits, e.declaredType.trait(e.Name))
		s.record.noteChoice(e.declaredType.spec, e.declaredType.choice)
	}
	if d := e.declaredShape; e.hasGenericRank() {
		s.evaluateShape(d)
		if d.form != nil {
			v.traits = append(v.traits, trait{dummy: e.Name, rank: d.form.Size, short: fmt.Sprintf("%dd", d.form.Size)})
		}
	}
}

// trait names a type, even one whose kind only another compiler has. Its identity is empty if it is unknown.
func (d *declaredType) trait(dummy string) trait {
	item, t := cmp.Or(d.choice.Item, d.spec), d.typ
	switch {
	case item.Derived != nil:
		named := trait{dummy, -1, fmt.Sprintf("%s(%s)", item.Keyword, item.Derived.Text), item.Derived.Text, item.Derived.Text}
		if t.Class == typed.Derived {
			named.identity = identityOf(t)
		}
		return named
	case t.Class == typed.Invalid && d.choice.Kind <= 0:
		return trait{dummy, -1, d.scope.sourceText(item.Span), item.Keyword, fmt.Sprint("?", item.Start, d.choice.Index)}
	case t.Class == typed.Invalid:
		t = typed.Type{Class: typesByKeyword[item.Keyword].Class, Kind: uint8(d.choice.Kind)}
	}
	short, text := fmt.Sprint(t.Class.String()[:1], t.Kind), t.String()
	if t.Class == typed.Character {
		short = fmt.Sprint("ch", t.Kind)
	}
	return trait{dummy, -1, text, short, short}
}
