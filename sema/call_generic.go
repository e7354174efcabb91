package sema

import (
	"cmp"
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
	name      string
	owner     *scope
	names     []*syntax.Name // those that the scope's own interface blocks add
	specifics []*entity

	// The specifics of these are added on demand.
	families         []*family
	included         []*generic
	includedAt       *syntax.Name // the first of those that is listed
	state            progress
	moduleProcedures []*syntax.Name // those of the names that MODULE PROCEDURE lists
}

// declareGeneric returns the scope's own generic of a name, which extends any that USE gives it.
func (s *scope) declareGeneric(name *syntax.Name) *generic {
	s.refuseDefinedIO(name)
	b := s.find(name.Text)
	if b.generic != nil && b.generic.owner == s {
		return b.generic
	}
	g := &generic{name: name.Text, owner: s}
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
	has := make(map[*entity]bool, len(a.specifics))
	for _, specific := range a.specifics {
		has[specific] = true
	}
	for _, specific := range b.specifics {
		if !has[specific] {
			merged.specifics = append(merged.specifics, specific)
		}
	}
	return merged
}

func (g *generic) add(specific *entity) {
	if !slices.Contains(g.specifics, specific) {
		g.specifics = append(g.specifics, specific)
	}
}

func (s *scope) refuseDefinedIO(generic *syntax.Name) {
	if strings.HasPrefix(generic.Text, "read(") || strings.HasPrefix(generic.Text, "write(") {
		s.diags.Unsupported(generic.Span, "defined "+generic.Text)
	}
}

func (s *scope) findSpecifics(g *generic) {
	g.names = slices.DeleteFunc(g.names, func(name *syntax.Name) bool {
		isGeneric := s.include(g, name)
		if isGeneric {
			g.includedAt = cmp.Or(g.includedAt, name)
		}
		return isGeneric
	})
	for _, name := range g.names {
		g.add(s.findSpecific(name, false))
	}
}

// findSpecific returns the procedure with an explicit interface that a name stands for, or else an unknown entity.
func (s *scope) findSpecific(name *syntax.Name, mayBeAbstract bool) *entity {
	b, home := s.lookup(name.Text)
	isGeneric := b.generic != nil
	for b.entity == nil && b.generic != nil {
		b, home = home.outer(name.Text).lookup(name.Text)
	}
	switch specific := b.entity; {
	case specific == nil && isGeneric && !s.isIncomplete():
		s.diags.Errorf(name.Span, diag.UndeclaredName, "there is no specific procedure '%s': that name is generic", name.Text)
		return unknownEntity(name)
	case specific == nil:
		if !s.isIncomplete() {
			d := s.diags.Errorf(name.Span, diag.UndeclaredName, "there is no specific procedure '%s'", name.Text)
			s.suggestSpelling(d, name.Text, s.visibleNames)
		}
		return unknownBecause(name, *cmp.Or(s.whyIncomplete(), &notDeclared))
	case specific.kind == unknown:
		return specific
	case specific.kind != procedure || specific.abstract && !mayBeAbstract || specific.definition == nil && specific.interfaceName == nil:
		s.diags.Errorf(name.Span, diag.InterfaceNeeded, "'%s' is not a procedure with an explicit interface", name.Text)
		return unknownEntity(name)
	default:
		return specific
	}
}

// candidate is a specific procedure that a generic reference may stand for.
type candidate struct {
	*entity
	args []intrinsic.Arg // with the passed object among them
	via  *typed.Selection
}

// genericCall resolves a generic name: first its specifics, then those of the hosts, then an
// intrinsic or a structure constructor of the same name.
func (s *scope) genericCall(c call, b binding, home *scope) typed.Expr {
	if result := s.callSpecific(c, b, home); result != nil {
		return result
	}
	var constructed *entity
	fallback := intrinsic.Lookup(c.name.Text)
	for ; b.exists(); b, home = home.outer(c.name.Text).lookup(c.name.Text) {
		if e := b.entity; e != nil && e.kind == intrinsicProcedure {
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
	return s.refuseGenericCall(c)
}

func (s *scope) refuseGenericCall(c call) typed.Expr {
	if c.valid() {
		s.diags.Errorf(c.at, diag.NoMatchingSpecific, "no specific %s of generic '%s' takes the arguments (%s)%s",
			c.wanted(), c.name.Text, describeArguments(c.args), s.onOffer(c.name.Text))
	}
	return unknownResult(c)
}

// callSpecific calls the specific of a generic name that fits, here or in a host. It returns nil if none does.
func (s *scope) callSpecific(c call, b binding, home *scope) typed.Expr {
	for ; b.exists(); b, home = home.outer(c.name.Text).lookup(c.name.Text) {
		if b.generic != nil {
			b.generic.expand()
			candidates := make([]candidate, len(b.generic.specifics))
			for i, specific := range b.generic.specifics {
				candidates[i] = candidate{entity: specific, args: c.args}
			}
			if result := s.callFitting(c, candidates); result != nil {
				return result
			}
		}
		if b.entity != nil && b.entity.kind == unknown {
			return unknownResult(c, b.entity.Symbol)
		}
	}
	return nil
}

// callFitting calls the candidate that fits. It returns nil if certainly none does.
func (s *scope) callFitting(c call, candidates []candidate) typed.Expr {
	var plain, elemental []candidate
	var uncertain []*typed.Symbol
	for _, each := range candidates {
		isKnown := each.resolve(c.at) && each.kind != unknown
		switch proc := each.Procedure; {
		case isKnown && ((proc.Result == nil) != c.isSubroutine || !accepts(proc, each.args)):
		case !isKnown || hasInvalidDummy(proc) || !c.valid():
			uncertain = append(uncertain, each.Symbol)
		case proc.Elemental:
			elemental = append(elemental, each)
		default:
			plain = append(plain, each)
		}
	}
	if len(plain) == 0 {
		plain = elemental
	}
	switch {
	case len(plain) == 0 && uncertain == nil:
		return nil
	case len(plain) == 0:
		s.record.noteCall(c.at, uncertain...)
		return unknownResult(c, uncertain...)
	case len(plain) > 1 && plain[0].Symbol != plain[1].Symbol && !isSameExternal(plain[0].Procedure, plain[1].Procedure):
		s.diags.Errorf(c.at, diag.AmbiguousName, "this use of generic '%s' is ambiguous: both '%s' and '%s' fit",
			c.name.Text, plain[0].Name, plain[1].Name)
		return unknownResult(c, plain[0].Symbol, plain[1].Symbol)
	case !s.prepare(plain[0].entity, c.at):
		return bad(c.at)
	}
	s.noteCallOf(plain[0].entity, c.at)
	c.args = plain[0].args
	s.checkChoicesResolveAlike(c)
	return s.callVia(plain[0].via, c, plain[0].entity)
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
	if dummy.Type.Class == typed.Invalid || isBad(actual) {
		return dummy.Procedure != nil || mayFit(knownOf(dummy), known(actual), elemental)
	}
	if conditional, ok := actual.(*typed.Conditional); ok {
		return !slices.ContainsFunc(conditional.Choices, func(choice typed.Expr) bool { return choice != nil && !distinguishes(dummy, choice, elemental) })
	}
	if ref, ok := actual.(*typed.ProcedureRef); ok {
		return dummy.Procedure != nil && procedureMismatch(dummy.Procedure, ref.Symbol.Procedure) == ""
	}
	if _, isNull := actual.(*typed.Null); isNull && t.Class == typed.NoType {
		return dummy.IsIndirect() || dummy.Has(typed.Optional)
	}
	switch {
	case dummy.Procedure != nil && typed.IsNull(actual):
		return dummy.Has(typed.Pointer)
	case dummy.Procedure != nil, dummy.Type.Class != typed.AssumedType && !dummy.Type.Accepts(t):
		return false
	case dummy.Has(typed.Allocatable) && typed.IsPointer(actual),
		dummy.Has(typed.Pointer) && !dummy.IsIntentIn() && isAllocatable(actual):
		return false
	case dummy.Is(typed.AssumedRank):
		return true
	}
	return !typed.IsAssumedRank(actual) && (elemental || dummy.Rank() == actual.Rank())
}

// mayFit reports whether what is known of a dummy and an actual argument leaves it possible that they agree.
func mayFit(dummy, actual typed.Partial, elemental bool) bool {
	wanted, given := dummy.Type.Class, actual.Type.Class
	takesAny := wanted == typed.Invalid || wanted == typed.AssumedType || dummy.Type.IsUnlimited()
	if !takesAny && given != typed.Invalid && given != typed.NoType && wanted != given {
		return false
	}
	return elemental || !dummy.HasRank || !actual.HasRank || actual.MayBeSubstring || given == typed.NoType || len(dummy.Shape) == len(actual.Shape)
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
