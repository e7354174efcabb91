package sema

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// generic is the procedures that share a generic name in one scope.
type generic struct {
	owner     *scope
	names     []*syntax.Name // those that the scope's own interface blocks add
	specifics []*entity
}

// declareGeneric returns the scope's own generic of a name, which extends any that USE gives it.
func (s *scope) declareGeneric(name *syntax.Name) *generic {
	b := s.find(name.Text)
	if b.generic != nil && b.generic.owner == s {
		return b.generic
	}
	g := &generic{owner: s}
	if b.generic != nil {
		g.specifics = slices.Clone(b.generic.specifics)
	}
	if b.entity != nil && b.entity.kind == object {
		s.redeclared(name)
		b.entity = unknownEntity(name)
	}
	b.generic = g
	s.bind(name.Text, b)
	s.part.generics = append(s.part.generics, g)
	return g
}

func mergeGenerics(a, b *generic) *generic {
	if a == nil || a == b {
		return b
	}
	if b == nil {
		return a
	}
	merged := &generic{specifics: slices.Clone(a.specifics)}
	for _, specific := range b.specifics {
		merged.add(specific)
	}
	return merged
}

func (g *generic) add(specific *entity) {
	if !slices.Contains(g.specifics, specific) {
		g.specifics = append(g.specifics, specific)
	}
}

func (s *scope) findSpecifics(g *generic) {
	for _, name := range g.names {
		b, home := s.lookup(name.Text)
		for b.entity == nil && b.generic != nil {
			b, home = home.outer(name.Text).lookup(name.Text)
		}
		specific := b.entity
		switch {
		case specific == nil:
			specific = unknownEntity(name)
			if !s.isIncomplete() {
				d := s.diags.Errorf(name.Span, diag.UndeclaredName, "there is no specific procedure '%s'", name.Text)
				s.suggestSpelling(d, name.Text, s.visibleNames)
			}
		case specific.kind == unknown:
		case specific.kind != procedure || specific.abstract || specific.definition == nil && specific.interfaceName == nil:
			s.diags.Errorf(name.Span, diag.InterfaceNeeded,
				"'%s' is not a procedure with an explicit interface", name.Text)
			specific = unknownEntity(name)
		}
		g.add(specific)
	}
}

// genericCall resolves a generic name: first its specifics, then those of the hosts, then an
// intrinsic or a structure constructor of the same name.
func (s *scope) genericCall(c call, b binding, home *scope) typed.Expr {
	if !c.valid() {
		return bad(c.at)
	}
	var constructed *entity
	fallback := intrinsic.Lookup(c.name.Text)
	for ; b.exists(); b, home = home.outer(c.name.Text).lookup(c.name.Text) {
		if b.generic != nil {
			if specific, decided := s.chooseSpecific(c, b.generic); specific != nil {
				return s.procedureCall(c, specific)
			} else if decided {
				return bad(c.at)
			}
		}
		if e := b.entity; e != nil && e.kind == unknown {
			return bad(c.at)
		} else if e != nil && e.kind == intrinsicProcedure {
			fallback = e.intrinsic
		} else if e != nil && e.kind == derivedType && constructed == nil {
			constructed = e
		}
	}
	switch {
	case constructed != nil && !c.isSubroutine:
		return s.structConstructor(c, constructed)
	case fallback != nil && isSubroutine(fallback) == c.isSubroutine:
		return s.intrinsicCall(c, fallback)
	}
	s.diags.Errorf(c.at, diag.NoMatchingSpecific, "no specific %s of generic '%s' takes the arguments (%s)",
		c.wanted(), c.name.Text, describeArguments(c.args))
	return bad(c.at)
}

// chooseSpecific returns the specific that fits a call. Without one, decided says that a mistake was reported.
func (s *scope) chooseSpecific(c call, g *generic) (specific *entity, decided bool) {
	var plain, elemental []*entity
	for _, candidate := range g.specifics {
		if !candidate.resolve(c.at) || candidate.kind == unknown || hasInvalidDummy(candidate.Procedure) {
			decided = true
			continue
		}
		switch proc := candidate.Procedure; {
		case (proc.Result == nil) != c.isSubroutine || !accepts(proc, c.args):
		case proc.Elemental:
			elemental = append(elemental, candidate)
		default:
			plain = append(plain, candidate)
		}
	}
	if len(plain) == 0 {
		plain = elemental
	}
	switch {
	case len(plain) == 0:
		return nil, decided
	case len(plain) > 1 && !isSameExternal(plain[0].Procedure, plain[1].Procedure):
		s.diags.Errorf(c.at, diag.AmbiguousName, "this use of generic '%s' is ambiguous: both '%s' and '%s' fit",
			c.name.Text, plain[0].Name, plain[1].Name)
		return nil, true
	case !s.prepare(plain[0], c.at):
		return nil, true
	}
	return plain[0], true
}

func isSameExternal(a, b *typed.Procedure) bool {
	return a.Kind == typed.External && b.Kind == typed.External && a.Name == b.Name
}

func hasInvalidDummy(proc *typed.Procedure) bool {
	return slices.ContainsFunc(proc.Dummies, func(dummy *typed.Symbol) bool {
		return dummy.Type.Class == typed.Invalid && !mayBeProcedure(dummy)
	})
}

// accepts reports whether args agree with the dummies of proc in all that tells specifics apart.
func accepts(proc *typed.Procedure, args []intrinsic.Arg) bool {
	actuals, fault := arrange(proc, args, source.Span{})
	if fault != nil {
		return false
	}
	for i, actual := range actuals {
		if actual != nil && !distinguishes(proc.Dummies[i], actual, proc.Elemental) {
			return false
		}
	}
	return true
}

func distinguishes(dummy *typed.Symbol, actual typed.Expr, elemental bool) bool {
	t := typeOf(actual)
	if dummy.Type.Class == typed.Invalid {
		return true // it has had its error, or has yet to turn out a subroutine
	}
	if ref, ok := actual.(*typed.ProcedureRef); ok {
		return dummy.Procedure != nil && procedureMismatch(dummy.Procedure, ref.Symbol.Procedure) == ""
	}
	if _, isNull := actual.(*typed.Null); isNull && t.Class == typed.NoType {
		return dummy.IsIndirect() || dummy.Has(typed.Optional)
	}
	switch {
	case dummy.Procedure != nil, dummy.Type.Class != typed.AssumedType && !dummy.Type.Matches(t):
		return false
	case dummy.Has(typed.Allocatable) && typed.IsPointer(actual),
		dummy.Has(typed.Pointer) && !dummy.IsIntentIn() && isAllocatable(actual):
		return false
	case dummy.Is(typed.AssumedRank):
		return true
	}
	return !typed.IsAssumedRank(actual) && (elemental || dummy.Rank() == actual.Rank())
}

func describeArguments(args []intrinsic.Arg) string {
	parts := make([]string, len(args))
	for i, arg := range args {
		parts[i] = describeValue(arg.Value)
		if arg.Keyword != "" {
			parts[i] = arg.Keyword + "=" + parts[i]
		}
	}
	return strings.Join(parts, ", ")
}
