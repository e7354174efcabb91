package sema

// This file decides whether one call could fit two specifics of a generic (15.4.3.4.5).

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// lookAlikes parts specifics into groups, such that any two from different groups can be told apart.
// Libraries list hundreds under one name, which differ in the kind or rank of an argument that they
// all have; parting them by that saves comparing every pair.
func lookAlikes(list []specific, position int) (groups [][]specific) {
	if len(list) < 2 {
		return nil
	}
	if slices.ContainsFunc(list, func(each specific) bool { return each.passed >= 0 || position >= len(each.proc.Dummies) }) {
		return [][]specific{list}
	}
	type key struct {
		class      typed.Class
		kind, rank int
		derived    string
	}
	var keys []key
	parts := map[key][]specific{}
	for _, each := range list {
		dummy := each.proc.Dummies[position]
		if !isPlainDummy(dummy) || dummy.Name != list[0].proc.Dummies[position].Name {
			return lookAlikes(list, position+1)
		}
		k := key{class: dummy.Type.Class, kind: int(dummy.Type.Kind), rank: dummy.Rank()}
		if k.class == typed.Derived {
			k.derived = dummy.Type.Derived.Name
		}
		if parts[k] == nil {
			keys = append(keys, k)
		}
		parts[k] = append(parts[k], each)
	}
	for _, k := range keys {
		groups = append(groups, lookAlikes(parts[k], position+1)...)
	}
	return groups
}

// isPlainDummy reports whether a dummy is required, and takes data of exactly one type, kind and rank.
func isPlainDummy(dummy *typed.Symbol) bool {
	return dummy.Procedure == nil && !dummy.Has(typed.Optional) && !dummy.Is(typed.AssumedRank) &&
		!dummy.Type.Polymorphic && dummy.Type.Class != typed.AssumedType
}

func canTellApart(generic string, a, b specific) bool {
	if isSameExternal(a.proc, b.proc) && (a.listed == nil || b.listed == nil) {
		return true // they are one procedure
	}
	if isGenericSpec(generic) { // operands have no keywords (C1511, C1512)
		return !slices.EqualFunc(a.proc.Dummies, b.proc.Dummies, func(x, y *typed.Symbol) bool { return !areDistinguishable(x, y) })
	}
	if a.passed >= 0 && b.passed >= 0 && areDistinguishable(a.proc.Dummies[a.passed], b.proc.Dummies[b.passed]) {
		return true
	}
	x, y := a.writtenDummies(), b.writtenDummies()
	return differByPlaceAndName(x, y) || differByPlaceAndName(y, x) || needsMore(x, y) || needsMore(y, x)
}

// writtenDummies returns the dummies whose arguments a call has between its parentheses.
func (p specific) writtenDummies() []*typed.Symbol {
	if p.passed < 0 {
		return p.proc.Dummies
	}
	return slices.Delete(slices.Clone(p.proc.Dummies), p.passed, p.passed+1)
}

// differByPlaceAndName is case 4 of C1514: some required dummy of x rules y out by its position,
// and that one or a later one does so by its keyword.
func differByPlaceAndName(x, y []*typed.Symbol) bool {
	byPlace := false
	for i, dummy := range x {
		if dummy.Has(typed.Optional) {
			continue
		}
		byPlace = byPlace || i >= len(y) || areDistinguishable(dummy, y[i])
		if !byPlace {
			continue
		}
		j := slices.IndexFunc(y, func(other *typed.Symbol) bool { return other.Name == dummy.Name })
		if j < 0 || areDistinguishable(dummy, y[j]) {
			return true
		}
	}
	return false
}

// needsMore is cases 1 and 2 of C1514: x requires more arguments of some sort than y can take.
func needsMore(x, y []*typed.Symbol) bool {
	exceeds := func(needs, takes func(*typed.Symbol) bool) bool {
		surplus := 0
		for _, dummy := range x {
			if !dummy.Has(typed.Optional) && needs(dummy) {
				surplus++
			}
		}
		for _, dummy := range y {
			if takes(dummy) {
				surplus--
			}
		}
		return surplus > 0
	}
	isProcedure := func(dummy *typed.Symbol) bool { return dummy.Procedure != nil }
	return exceeds(isProcedure, isProcedure) || slices.ContainsFunc(slices.Concat(x, y), func(model *typed.Symbol) bool {
		return !isProcedure(model) && exceeds(
			func(dummy *typed.Symbol) bool { return !isProcedure(dummy) && isCompatible(model, dummy) },
			func(dummy *typed.Symbol) bool { return !areDistinguishable(model, dummy) })
	})
}

func areDistinguishable(a, b *typed.Symbol) bool {
	if (a.Procedure == nil) != (b.Procedure == nil) {
		return true
	}
	if a.Procedure != nil {
		x, y := a.Procedure.Result, b.Procedure.Result
		if x == nil || y == nil {
			return x != nil && x.Array != nil || y != nil && y.Array != nil
		}
		return areDistinguishable(x, y)
	}
	excludes := func(x, y *typed.Symbol) bool {
		return x.Has(typed.Allocatable) && y.Has(typed.Pointer) && !y.IsIntentIn()
	}
	return !isCompatible(a, b) && !isCompatible(b, a) || excludes(a, b) || excludes(b, a)
}

// isCompatible reports whether a dummy takes the type, kind and rank of another.
func isCompatible(dummy, other *typed.Symbol) bool {
	return (dummy.Type.Class == typed.AssumedType || dummy.Type.Accepts(other.Type)) &&
		(dummy.Rank() == other.Rank() || dummy.Is(typed.AssumedRank) || other.Is(typed.AssumedRank))
}
