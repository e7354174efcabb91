package sema

import (
	"slices"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// Specific is one procedure of a generic, for a rewrite to name.
type Specific struct {
	Name string // of the subprogram
	// The rest is set only for a specific of a generic subprogram.
	*typed.Specific
	Scope       Scope
	IsRecursive bool
}

func specificOf(e *entity) Specific {
	if e.definition == nil || e.definition.variant == nil {
		return Specific{Name: e.Name}
	}
	v := e.definition.variant
	return Specific{e.Name, e.Procedure.Specific, Scope{e.definition}, v.callsItself || v.callsFamily && !e.Procedure.Elemental}
}

// Specifics returns those of a subprogram or interface body within the scope, and none unless it is generic.
func (q Scope) Specifics(text *syntax.Unit) (specifics []Specific) {
	for _, f := range q.s.families {
		for _, e := range f.specifics {
			if f.text == text && e.definition != nil {
				specifics = append(specifics, specificOf(e))
			}
		}
	}
	return specifics
}

// Listed returns the specifics of a generic name that a PROCEDURE or GENERIC statement lists, or none for
// any other name. It reports whether the scope could name each of them.
func (q Scope) Listed(name *syntax.Name) (specifics []Specific, areAccessible bool) {
	b, _ := q.s.lookup(name.Text)
	if b.generic == nil || q.s.hasHiddenSpecific(name.Text) {
		return nil, true
	}
	areAccessible = true
	for _, e := range b.generic.specifics {
		each := specificOf(e)
		specifics = append(specifics, each)
		if each.Specific == nil {
			named, _ := q.s.lookup(e.Name)
			areAccessible = areAccessible && named.entity == e
		} else {
			areAccessible = areAccessible && e.scope.task == q.s.task
		}
	}
	return specifics, areAccessible
}

// Choice returns what this specific takes of a generic type, and reports whether the type is one.
func (q Scope) Choice(spec *syntax.TypeSpec) (TypeChoice, bool) {
	choice, isGeneric := q.s.record.choices[spec]
	return choice, isGeneric
}

// Arm returns the case of SELECT GENERIC that this specific keeps, or nil.
func (q Scope) Arm(stmt *syntax.SelectGeneric) *syntax.Case { return q.s.record.arms[stmt] }

// Knows reports whether a name has a meaning in the scope.
func (q Scope) Knows(name string) bool {
	b, _ := q.s.lookup(name)
	return b.exists()
}

// NameOf returns a name by which the scope knows a type, or "".
func (q Scope) NameOf(d *typed.DerivedType) string {
	isIt := func(name string) bool {
		b, _ := q.s.lookup(name)
		return b.entity != nil && b.entity.kind == derivedType && b.entity.Type.Derived == d
	}
	if isIt(d.Name) {
		return d.Name
	}
	for _, name := range slices.Sorted(q.s.visibleNames) {
		if isIt(name) {
			return name
		}
	}
	return ""
}

// HasDeferredLength reports whether e ends in a name that is declared CHARACTER(:).
func (q Scope) HasDeferredLength(e syntax.Expr) bool {
	last, _ := typed.SymbolOf(q.checked(e))
	return last != nil && last.Has(typed.DeferredLen)
}
