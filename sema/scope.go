package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// scope is a place where names have a meaning: a unit, a BLOCK, or a list of statements within one.
type scope struct {
	*unit
	diags  *diag.List
	parent *scope
	names  map[string]binding

	part      *specPart            // of a unit or a BLOCK
	construct *construct           // the construct that opens this scope
	targets   map[int]*typed.Label // the labels in this list of statements that are jumped to
}

// specPart is what the specification part of a unit or BLOCK says, besides the names themselves.
type specPart struct {
	state      progress
	entities   []*entity // in the order of their first mention
	resolved   []*entity // each after those that its declaration refers to
	generics   []*generic
	text       []syntax.Stmt // with the executable statements
	constructs map[string]*syntax.Name
	execution  int // the index of the first executable statement

	uses     []wholeUse
	used     map[string]binding // the names that USE statements list
	closed   bool               // the host is hidden, but for the imported names
	imported map[string]bool

	// volatiles is the outer variables that a VOLATILE statement names, here or in a module that is used.
	volatiles map[*typed.Symbol]bool

	// incomplete says why a name may be declared where we cannot see, and so be no mistake of its own.
	incomplete   *typed.Cause
	commons      []*typed.CommonBlock
	commonLabels map[*typed.CommonBlock]*syntax.Attr
	saveAll      bool
	access       accessibility
}

// binding is what a name means in one scope. A generic may share its name with a type or a procedure.
type binding struct {
	entity    *entity
	generic   *generic
	ambiguous bool // two modules give it different meanings
}

func (b binding) exists() bool { return b.entity != nil || b.generic != nil }

func (s *scope) child() *scope { return &scope{unit: s.unit, diags: s.diags, parent: s} }

func (s *scope) bind(name string, b binding) {
	if s.names == nil {
		s.names = map[string]binding{}
	}
	s.names[name] = b
}

// bindSymbol adds a name that a construct or a statement defines for itself.
func (s *scope) bindSymbol(symbol *typed.Symbol) {
	if s.names[symbol.Name].exists() {
		s.diags.Errorf(symbol.Span, diag.DuplicateName, "'%s' appears twice in this statement", symbol.Name)
	}
	s.bind(symbol.Name, binding{entity: &entity{Symbol: symbol, scope: s, state: finished, isData: true}})
}

// find looks for a name in s alone.
func (s *scope) find(name string) binding {
	if b, ok := s.names[name]; ok || s.part == nil {
		return b
	}
	return s.part.findUsed(name)
}

// outer returns the scope in which the search for a name goes on.
func (s *scope) outer(name string) *scope {
	if s.part != nil && s.part.closed && !s.part.imported[name] {
		return nil
	}
	return s.parent
}

// lookup returns the meaning of a name and the scope that gives it. s may be nil.
func (s *scope) lookup(name string) (binding, *scope) {
	for ; s != nil; s = s.outer(name) {
		if b := s.find(name); b.exists() {
			return b, s
		}
	}
	return binding{}, nil
}

// whyIncomplete returns why names may be missing here, which has been reported, or nil.
func (s *scope) whyIncomplete() *typed.Cause {
	for ; s != nil; s = s.parent {
		if s.part != nil && s.part.incomplete != nil {
			return s.part.incomplete
		}
	}
	return nil
}

func (s *scope) isIncomplete() bool { return s.whyIncomplete() != nil }

// declares reports whether symbol belongs to s itself.
func (s *scope) declares(symbol *typed.Symbol) bool {
	e := s.names[symbol.Name].entity
	return e != nil && e.Symbol == symbol
}

// isLocal reports whether symbol belongs to this unit, rather than to a host or a module.
func (s *scope) isLocal(symbol *typed.Symbol) bool {
	for at := s; at != nil && at.unit == s.unit; at = at.parent {
		if at.declares(symbol) {
			return true
		}
	}
	return false
}

// reference looks up a name that is being used, and resolves its entity.
func (s *scope) reference(name *syntax.Name) (binding, *scope) {
	b, home := s.lookup(name.Text)
	switch e := b.entity; {
	case s.file != nil && s.file.Macros != nil && s.macro(name) != nil:
		b = binding{entity: s.macro(name)}
	case b.ambiguous:
		s.diags.Errorf(name.Span, diag.AmbiguousName,
			"'%s' is ambiguous: more than one module in use has this name", name.Text).
			Suggest("rename one of them, or use ONLY")
		b = binding{entity: s.top.poisonBecause(name, severalMeanings)}
	case e != nil && b.generic == nil && !s.prepare(e, name.Span):
		b = binding{entity: unknownBecause(name, circular)}
	}
	if b.entity != nil {
		s.record.noteSymbol(name, b.entity.Symbol)
	}
	return b, home
}

// macro returns what a name stands for if a preprocessor line that was passed over defines it, or nil.
func (s *scope) macro(name *syntax.Name) *entity {
	isNumber, isDefined := s.file.Macros[s.sourceText(name.Span)]
	if !isDefined {
		return nil
	}
	e := unknownBecause(name, isMacro)
	if isNumber {
		*e.Partial = someInteger(e.Partial.Because)
	}
	return e
}

// sourceText returns a part of the file as it is written, or "..." for one in an included file.
func (s *scope) sourceText(span source.Span) string {
	if s.file != nil {
		file := s.file.Source
		start, end := int(span.Start)-int(file.Base), int(span.End)-int(file.Base)
		if 0 <= start && start <= end && end <= len(file.Text) {
			return file.Text[start:end]
		}
	}
	return "..."
}

// prepare makes e ready for a use in s, and reports whether it could.
func (s *scope) prepare(e *entity, at source.Span) bool {
	if e.scope == nil || e.scope.task != s.task {
		return true
	}
	if s.isPremature(e, at) {
		s.diags.Errorf(at, diag.UsedBeforeDeclaration, "'%s' is used before its declaration", e.Name).
			Suggest("move the declaration of '%s' above this statement", e.Name)
		return false
	}
	if !e.resolve(at) {
		return false
	}
	if e.scope.unit != s.unit && e.scope.proc != nil {
		e.capture()
	}
	return true
}

// isPremature reports whether the shape or value of e is given after a use of it. The header of a
// function comes before all declarations, and included text has positions of its own.
func (s *scope) isPremature(e *entity, use source.Span) bool {
	text := e.scope.syntax
	return e.scope.unit == s.unit && text.Header.End <= use.Start && use.Start < e.definedAt && e.definedAt < text.Span.End
}

// poison makes a name stand for a mistake that was reported.
func (s *scope) poison(name *syntax.Name) *entity { return s.poisonBecause(name, unreadable) }

func (s *scope) poisonBecause(name *syntax.Name, cause typed.Cause) *entity {
	e := unknownBecause(name, cause)
	s.bind(name.Text, binding{entity: e})
	return e
}

// variables returns the objects, dummy procedures and procedure pointers of a part, in the order that codegen needs.
func (p *specPart) variables() []*typed.Symbol {
	symbols := make([]*typed.Symbol, 0, len(p.resolved))
	for _, e := range p.resolved {
		if e.kind == object || e.Has(typed.Dummy|typed.Pointer) {
			symbols = append(symbols, e.Symbol)
		}
	}
	return symbols
}
