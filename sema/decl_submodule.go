package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// isSeparate reports whether a subprogram or interface body is that of a separate module procedure.
func isSeparate(text *syntax.Unit) bool {
	return text.Kind == syntax.SeparateProcedure || text.HasPrefix("module")
}

// extendAncestor makes the module or submodule that a submodule extends its host.
func (s *scope) extendAncestor() {
	key := s.syntax.ParentKey()
	if parent := s.modules[key]; s.needs[parent] && !parent.isDefinedTwice {
		s.parent = parent.top
	} else {
		s.part.incomplete = missingModule(key)
	}
}

// separateInterface returns the interface body of the separate module procedure that s defines, or nil.
func (s *scope) separateInterface() *scope {
	if s.variant != nil {
		return s.specificInterface()
	}
	name := s.proc.Name
	for b, home := s.parent.lookup(name); b.exists(); b, home = home.outer(name).lookup(name) {
		if e := b.entity; e != nil && e.definition != nil && e.definition.isInterface && isSeparate(e.definition.syntax) {
			return e.definition
		}
	}
	return nil
}

// adoptInterface gives MODULE PROCEDURE the header and the dummies of its interface body. That is
// declared afresh, so that the symbols are this procedure's own.
func (s *scope) adoptInterface() {
	original := s.separateInterface()
	if original == nil {
		s.part.incomplete = cmp.Or(s.whyIncomplete(), &unreadable)
		return
	}
	copied := s.newUnit(original.syntax, nil)
	copied.parent, copied.diags, copied.record = original.parent, &diag.List{}, nil
	copied.isInterface, copied.moduleName = true, s.moduleName
	copied.declare()
	own := *s.proc
	*s.proc = *copied.proc
	s.proc.Span, s.proc.Kind, s.proc.Module = own.Span, own.Kind, own.Module
	for _, e := range copied.part.resolved {
		e.scope, s.part.resolved = s, append(s.part.resolved, e)
		if e.Has(typed.Dummy | typed.Result) {
			s.bind(e.Name, binding{entity: e})
		}
	}
}

// checkAgainstInterface holds the definition of a separate module procedure to its interface body.
func (s *scope) checkAgainstInterface() {
	if s.isInterface || !isSeparate(s.syntax) {
		return
	}
	declared := s.separateInterface()
	switch outer, _ := s.parent.lookup(s.proc.Name); {
	case declared == nil && s.variant == nil && outer.generic != nil && outer.generic.families != nil:
		s.refuseSignature(s.proc.Span, s.proc.Name, "is a generic subprogram, so its definition must repeat GENERIC MODULE and the dummies")
	case declared == nil && !s.parent.isIncomplete():
		s.refuseSignature(s.proc.Span, s.proc.Name, "has no interface body with the prefix MODULE, here or in an ancestor")
	case declared != nil && s.syntax.Kind != syntax.SeparateProcedure:
		if declared.task == s.task {
			declared.declare()
		}
		why := separateMismatch(declared, s)
		if why == "" && !slices.Equal(namesOf(declared.proc.Dummies), namesOf(s.proc.Dummies)) {
			why = "must have dummy arguments of the same names"
		}
		if why == "" && (declared.proc.BindC != s.proc.BindC || declared.proc.BindName != s.proc.BindName) {
			why = "must have the same BIND(C)"
		}
		if why != "" {
			s.refuseSignature(s.proc.Span, s.proc.Name, "differs from its interface body: it "+why)
		}
	}
}
