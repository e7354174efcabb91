package sema

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// A generic subprogram has a specific for each combination of the types and ranks of its generic dummies:
//
//	generic subroutine scale(x)
//	  real([4, 8]), rank(1:3) :: x    ! six specifics
//
// Each is an ordinary procedure, checked from the same text. A set may depend on an earlier dummy, so the
// combinations are not known ahead. The declarations are worked through again and again instead: each
// time a generic one asks which of its members to take, and the answers count up like an odometer.

// maxSpecifics bounds one generic subprogram. Every intrinsic type at every rank is 256.
const maxSpecifics = 20_000

// family is a generic subprogram or interface body, with its specifics.
type family struct {
	text        *syntax.Unit
	host        *scope
	isInterface bool
	ordinal     int // among the host's

	state     progress
	specifics []*entity
	mistakes  []*sharedMistake
}

// variant is what sets one specific apart.
type variant struct {
	*family
	decisions []decision
	asked     int
	traits    []trait
	number    int

	callsFamily, callsItself bool
}

// decision is which of count members a generic declaration takes.
type decision struct{ taken, count int }

// trait is the type or the rank of one generic dummy in one specific.
type trait struct {
	dummy string
	rank  int // or -1 for a type
	// A type has three spellings: for a message, for a name, and one that no other type has.
	text, short, identity string
}

func isGenericText(text *syntax.Unit) bool { return text.HasPrefix("generic") }

// hasGenerics reports whether a unit holds a generic subprogram or interface body.
func hasGenerics(text *syntax.Unit) bool {
	return isGenericText(text) || slices.ContainsFunc(text.Contains, hasGenerics) || slices.ContainsFunc(text.Body, func(stmt syntax.Stmt) bool {
		block, isBlock := stmt.(*syntax.Interface)
		return isBlock && slices.ContainsFunc(block.Bodies, isGenericText)
	})
}

// collectFamily takes in a subprogram or interface body, and reports whether it is a valid generic one.
func (s *scope) collectFamily(text *syntax.Unit, isInterface bool) bool {
	if !isGenericText(text) || s.variant != nil || isInterface && !isSeparate(text) || s.isInterface || s.proc != nil && s.proc.Kind == typed.Internal {
		return false
	}
	f := &family{text: text, host: s, isInterface: isInterface, ordinal: len(s.families)}
	s.families = append(s.families, f)
	if isInterface || !isSeparate(text) {
		if e := s.find(text.Name.Text).entity; e != nil && e.kind == procedure && e.scope == s {
			s.redeclared(text.Name)
		}
		g := s.declareGeneric(text.Name)
		g.families = append(g.families, f)
	}
	return true
}

// checkGenericPrefix checks the header of a specific, or says why a subprogram cannot be generic.
func (s *scope) checkGenericPrefix() {
	if !isGenericText(s.syntax) {
		return
	}
	if s.options.Std == StdF2023 {
		s.refuseDraft(s.syntax.Header, "a generic subprogram")
	}
	defer s.aboutForm(true)()
	var why string
	switch {
	case s.variant != nil && s.syntax.Bind == nil:
		return
	case s.variant != nil:
		why = "cannot be BIND(C): one label cannot serve several specifics"
	case s.isInterface:
		why = "needs the prefix MODULE too, as an interface body"
	case s.parent == nil:
		why = "must be a module or internal subprogram"
	default:
		why = "cannot be within another generic subprogram"
	}
	s.diags.Errorf(s.syntax.Header, diag.InvalidGeneric, "'%s' is GENERIC, so it %s", s.proc.Name, why)
}

func (s *scope) refuseDraft(at source.Span, what string) {
	s.diags.Errorf(at, diag.NotInStandard, "%s is not in Fortran 2023, but in the draft of the next standard", what).
		Suggest("leave out --std f2023, or write it out with 'fdecl2ll rewrite'")
}

// choose returns which of count members the specific that is being declared takes.
func (s *scope) choose(count int) int {
	v := s.variant
	if v == nil || s != s.top || s.part.state != underway {
		return 0 // a mistake, which has its own message
	}
	if v.asked == len(v.decisions) {
		v.decisions = append(v.decisions, decision{count: count})
	}
	v.asked++
	return min(v.decisions[v.asked-1].taken, count-1)
}

// following returns the decisions that start the next combination, or nil after the last.
func following(decisions []decision) []decision {
	for i, d := range slices.Backward(decisions) {
		if d.taken+1 < d.count {
			return append(slices.Clone(decisions[:i]), decision{d.taken + 1, d.count})
		}
	}
	return nil
}

func combinations(decisions []decision) int {
	product := 1
	for _, d := range decisions {
		product = min(product*d.count, maxSpecifics+1)
	}
	return product
}

// expand declares the specifics, unless that has already begun.
func (f *family) expand() {
	if f.state != pending {
		return
	}
	f.state = underway
	seen := map[string]bool{}
	for tried, decisions := 0, []decision{}; decisions != nil; tried++ {
		v := &variant{family: f, decisions: decisions, number: len(f.specifics)}
		inner, mistakes := v.declare()
		if tried >= maxSpecifics || combinations(v.decisions) > maxSpecifics {
			f.refuseSize()
			break
		}
		if slices.ContainsFunc(mistakes, isMisplacedForm) && len(f.specifics) > 0 && f.hasAll(mistakes) {
			break // its specifics would only be mistaken for each other
		}
		if identity := v.identity(); !seen[identity] { // a repeated kind, type or rank counts once
			seen[identity] = true
			f.add(inner)
			v.own(mistakes)
		}
		decisions = following(v.decisions)
	}
	f.state = finished
}

func isMisplacedForm(d *diag.Diagnostic) bool { return d.Code == diag.InvalidGeneric }

// hasAll reports whether earlier specifics have met all of some mistakes.
func (f *family) hasAll(found []*diag.Diagnostic) bool {
	return !slices.ContainsFunc(found, func(d *diag.Diagnostic) bool {
		return !slices.ContainsFunc(f.mistakes, func(m *sharedMistake) bool { return m.Span == d.Span })
	})
}

func (v *variant) declare() (inner *scope, mistakes []*diag.Diagnostic) {
	mistakes = v.collectMistakes(func() {
		if v.isInterface {
			inner = v.host.newInterfaceBody(v.text)
		} else {
			inner = v.host.newSubprogram(v.text)
		}
		inner.variant = v
		inner.declare()
	})
	return inner, mistakes
}

func (f *family) add(inner *scope) {
	if !f.isInterface {
		f.host.enlist(inner)
	}
	e := newEntity(f.text.Name, f.host)
	e.define(inner)
	f.specifics = append(f.specifics, e)
	e.resolve(e.Span)
}

func (f *family) refuseSize() {
	defer f.host.aboutForm(true)()
	f.host.diags.Errorf(f.text.Header, diag.LimitExceeded, "'%s' has more than %d specifics", f.text.Name.Text, maxSpecifics).
		Suggest("let a dummy follow another with TYPEOF(x) or RANK(RANK(x)): generic dummies vary independently")
	f.host.contained = slices.DeleteFunc(f.host.contained, func(inner *scope) bool { return inner.variant != nil && inner.variant.family == f })
	f.specifics, f.mistakes = []*entity{unknownEntity(f.text.Name)}, nil
}

// identity differs between any two specifics of a family.
func (v *variant) identity() string {
	var text strings.Builder
	for _, t := range v.traits {
		fmt.Fprint(&text, t.dummy, t.rank, " ", t.identity, ";")
	}
	return text.String()
}

// nameSpecific gives a specific what tells it apart, in words and in its linker name. The digest depends only on
// the dummies, so that a module file, an interface body and a definition all arrive at the same one.
func (s *scope) nameSpecific() {
	v := s.variant
	position := func(t trait) int { return slices.Index(namesOf(s.proc.Dummies), t.dummy) }
	slices.SortStableFunc(v.traits, func(a, b trait) int { return cmp.Compare(position(a), position(b)) })
	specific, dummies := &typed.Specific{Description: describeTraits([]*variant{v}, nil)}, fnv.New32a()
	for _, t := range v.traits {
		specific.Label += "_" + t.short
	}
	for _, dummy := range s.proc.Dummies {
		fmt.Fprintln(dummies, dummy.Name, identityOf(dummy.Type), dummy.Rank(), dummy.Attrs&(typed.Pointer|typed.Allocatable), dummy.Procedure != nil)
	}
	if slices.ContainsFunc(s.proc.Dummies, func(dummy *typed.Symbol) bool { return dummy.Type.Class == typed.Invalid }) {
		fmt.Fprintln(dummies, specific.Description) // only another compiler knows the type
	}
	specific.Digest = fmt.Sprintf("%08x", dummies.Sum32())
	s.proc.Specific = specific
}

func identityOf(t typed.Type) string {
	if t.Class == typed.Derived && t.Derived.IsExtensible() {
		return t.Derived.Path
	}
	return t.String()
}

// checkSpecific checks the statements of one specific.
func (s *scope) checkSpecific() {
	s.variant.own(s.variant.collectMistakes(func() {
		s.checkUnit()
		for _, dummy := range s.proc.Dummies {
			if dummy.Procedure != nil && dummy.Procedure.Implicit {
				s.diags.Errorf(dummy.Span, diag.InvalidGeneric, "'%s' is a dummy procedure of a generic subprogram, so it needs an explicit interface", dummy.Name)
			}
		}
	}))
}

// expand adds the specifics of the generic subprograms and the other generics that g takes in.
func (g *generic) expand() {
	if g.state != pending || g.families == nil && g.included == nil {
		return
	}
	g.state = underway
	isWhole, has := true, map[*entity]bool{}
	for _, e := range g.specifics {
		has[e] = true
	}
	take := func(specifics []*entity, state progress) {
		isWhole = isWhole && state != underway
		for _, e := range specifics {
			if !has[e] {
				has[e], g.specifics = true, append(g.specifics, e)
			}
		}
	}
	for _, f := range g.families {
		f.expand()
		take(f.specifics, f.state)
	}
	for _, other := range g.included {
		other.expand()
		take(other.specifics, other.state)
	}
	g.state = pending // one of them is being declared, and has called g
	if isWhole {
		g.state = finished
	}
}

// include lets an operator take every specific of a generic name. It reports whether name is no more than that.
func (s *scope) include(g *generic, name *syntax.Name) bool {
	b, _ := s.lookup(name.Text)
	if b.generic == nil || b.entity != nil && b.entity.kind != derivedType || s.hasHiddenSpecific(name.Text) {
		return false
	}
	isBody := slices.ContainsFunc(b.generic.families, func(f *family) bool { return f.text.Name == name })
	defer s.aboutForm(true)()
	switch {
	case isBody:
	case !isGenericSpec(g.name):
		s.diags.Errorf(name.Span, diag.InvalidGeneric, "'%s' is a generic name, so only an operator or assignment can list it", name.Text)
	case slices.Contains(g.moduleProcedures, name):
		s.diags.Errorf(name.Span, diag.InvalidGeneric, "'%s' is a generic name, which MODULE PROCEDURE cannot list", name.Text).Suggest("write PROCEDURE alone")
	case s.options.Std == StdF2023:
		s.refuseDraft(name.Span, "listing a generic name")
	}
	if b.generic != g {
		g.included = append(g.included, b.generic)
	}
	return true
}

// hasHiddenSpecific reports whether a host has a specific procedure of a name that is generic here.
func (s *scope) hasHiddenSpecific(name string) bool {
	for b, home := s.lookup(name); b.exists(); b, home = home.outer(name).lookup(name) {
		if b.entity != nil && b.entity.kind != derivedType {
			return true
		}
	}
	return false
}

// noteCallOf records whether the specific that s is in calls another of its family.
func (s *scope) noteCallOf(callee *entity, at source.Span) {
	if callee.definition == nil || callee.definition.variant == nil {
		return
	}
	for u := s.unit; u != nil; u = u.enclosing() {
		if v := u.variant; v != nil && v.text.Name.Text == callee.Name {
			v.callsFamily, v.callsItself = true, v.callsItself || v == callee.definition.variant
			if v.family == callee.definition.variant.family && v.text.HasPrefix("non_recursive") {
				s.diags.Errorf(at, diag.InvalidGeneric, "'%s' is NON_RECURSIVE, so none of its specifics can call another, or itself", callee.Name)
			}
		}
	}
}

// specificInterface returns the specific of a generic interface body that s, a specific too, defines, or nil.
func (s *scope) specificInterface() *scope {
	name := s.proc.Name
	for b, home := s.parent.lookup(name); b.exists(); b, home = home.outer(name).lookup(name) {
		if b.generic == nil {
			continue
		}
		b.generic.expand()
		for _, e := range b.generic.specifics {
			if other := e.definition; other != nil && other.isInterface && other.variant != nil && other.proc.Specific.Digest == s.proc.Specific.Digest {
				return other
			}
		}
	}
	return nil
}

// checkDefinesAll sees that a separate generic subprogram lacks no specific of its interface body.
func (f *family) checkDefinesAll() {
	if f.isInterface || !isSeparate(f.text) || f.specifics[0].definition == nil {
		return
	}
	if declared := f.specifics[0].definition.specificInterface(); declared != nil && len(declared.variant.specifics) > len(f.specifics) {
		f.host.diags.Errorf(f.text.Header, diag.InvalidGeneric, "'%s' has %s, but its interface body has %d",
			f.text.Name.Text, plural(len(f.specifics), "specific"), len(declared.variant.specifics))
	}
}
