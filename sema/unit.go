package sema

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// unit is what the scopes of one module, main program, subprogram or interface body share.
type unit struct {
	*task
	syntax        *syntax.Unit
	top           *scope
	proc          *typed.Procedure // nil for a module
	moduleName    string           // of the module that it is, or is in
	linkName      string           // what stands for that module or submodule in linker names
	isInterface   bool
	record        *record         // nil unless it is asked for
	hasUnreadText bool            // an included file that was not read may declare more of any name
	otherNames    map[string]bool // of constructs, and in statements outside our language; kept only with a record

	implicit   implicitTyping
	contained  []*scope
	families   []*family // the generic subprograms and interface bodies that it holds
	variant    *variant  // if it is a specific of one
	labels     map[int]*labelInfo
	data       dataState
	expansions int // of statement functions

	hasDefaultNone bool         // a DO CONCURRENT so far has DEFAULT(NONE)
	outsiders      []*typed.Var // the uses of outside variables in a simple procedure
}

func (t *task) newUnit(text *syntax.Unit, host *scope) *scope {
	u := &unit{task: t, syntax: text}
	u.top = &scope{unit: u, diags: &t.diags, parent: host, part: &specPart{}}
	if t.options.Record {
		u.record, u.otherNames = newRecord(), map[string]bool{}
		if host != nil {
			host.record.noteScope(text, u.top)
		}
	}
	name := "main"
	if text.Name != nil {
		name = text.Name.Text
	}
	switch text.Kind {
	case syntax.Module, syntax.Submodule:
		u.moduleName, _, _ = strings.Cut(cmp.Or(text.ModuleKey(), name), "@")
		u.linkName = strings.Replace(cmp.Or(text.ModuleKey(), name), "@", ".", 1)
		return u.top
	case syntax.BlockData:
		return u.top
	}
	if host != nil {
		u.moduleName, u.linkName = host.moduleName, host.linkName
	}
	u.proc = &typed.Procedure{Span: text.Header, Name: name}
	if text.Kind == syntax.Program {
		u.proc.Kind = typed.Main
	}
	u.top.applyPrefixes()
	return u.top
}

func (s *scope) newContained(text *syntax.Unit) *scope {
	inner := s.newSubprogram(text)
	s.enlist(inner)
	return inner
}

func (s *scope) newSubprogram(text *syntax.Unit) *scope {
	inner := s.newUnit(text, s)
	switch {
	case s.proc != nil:
		inner.proc.Kind, inner.proc.Host = typed.Internal, s.proc
	case isSeparate(text):
		inner.proc.Kind, inner.proc.Module = typed.InModule, s.moduleName
	default:
		inner.proc.Kind, inner.proc.Module = typed.InModule, s.linkName
	}
	return inner
}

// enlist makes a subprogram one that s checks, and that the program has.
func (s *scope) enlist(inner *scope) {
	s.contained = append(s.contained, inner)
	if s.proc == nil {
		s.module.Procedures = append(s.module.Procedures, inner.proc)
	} else {
		s.proc.Internals = append(s.proc.Internals, inner.proc)
	}
}

func (s *scope) newInterfaceBody(text *syntax.Unit) *scope {
	body := s.newUnit(text, s)
	body.isInterface, body.part.closed = true, !isSeparate(text)
	if isSeparate(text) {
		body.proc.Kind, body.proc.Module = typed.InModule, s.moduleName
		if s.proc != nil {
			s.refuseSignature(text.Header, body.proc.Name, "has the prefix MODULE, so its interface belongs in a module or submodule")
		}
	}
	return body
}

// enclosing returns the unit around u, or nil.
func (u *unit) enclosing() *unit {
	if u.top.parent == nil {
		return nil
	}
	return u.top.parent.unit
}

// path names the unit by the units around it.
func (u *unit) path() string {
	switch outer := u.enclosing(); {
	case u.proc == nil:
		return u.linkName
	case outer == nil:
		return "." + u.proc.Name
	case u.variant != nil:
		return fmt.Sprintf("%s.%s.%d.%d", outer.path(), u.proc.Name, u.variant.ordinal, u.variant.number)
	default:
		return outer.path() + "." + u.proc.Name
	}
}

// isInDoubt reports whether the unit may say more of its names than we can tell, or less, through
// included text or an #if.
func (u *unit) isInDoubt() bool {
	isWithin := func(at source.Span) bool { return u.syntax.Start <= at.Start && at.Start < u.syntax.Span.End }
	return u.hasUnreadText || u.file != nil && slices.ContainsFunc(u.file.Directives, isWithin)
}

func (s *scope) applyPrefixes() {
	written := map[string]bool{}
	for _, prefix := range s.syntax.Prefixes {
		written[prefix.Text] = true
	}
	if (written["pure"] || written["simple"]) && written["impure"] || written["recursive"] && written["non_recursive"] {
		s.diags.Errorf(s.syntax.Header, diag.InvalidProcedure,
			"the prefixes of '%s' contradict each other", s.proc.Name)
	}
	s.proc.Elemental, s.proc.Recursive = written["elemental"], written["recursive"]
	s.proc.Pure = written["pure"] || written["simple"] || written["elemental"] && !written["impure"]
	s.proc.Simple, s.proc.BindC = written["simple"], s.syntax.Bind != nil
}

// declare works through the specification part of a unit, unless that has already begun.
func (s *scope) declare() {
	if s.part.state != pending {
		return
	}
	s.part.state = underway
	s.collectUses(s.syntax.Body)
	if s.syntax.Kind == syntax.SeparateProcedure {
		s.adoptInterface()
	} else {
		s.collectHeader()
	}
	s.collectContained()
	s.collect(s.syntax.Body)
	s.resolveAll()
	if s.variant != nil {
		s.nameSpecific()
	}
	if s.proc != nil {
		s.checkGenericPrefix()
		s.checkSignature()
		s.checkAgainstInterface()
		s.proc.Locals = s.part.variables() // so far: PROCEDURE(name) may copy them before the body is checked
	}
	if s.isInterface {
		s.checkInterfaceBody()
	}
}

func (s *scope) resolveAll() {
	for _, e := range s.part.entities {
		if e.definition != nil && !e.definition.isInterface {
			continue // a contained procedure may use names that its host's statements have yet to declare
		}
		e.resolve(e.Span)
		e.resolveValue()
	}
	s.part.state = finished
}

func (s *scope) collectHeader() {
	text := s.syntax
	if text.Damaged {
		s.part.incomplete = &unreadable
	}
	if s.file != nil && s.file.HasUnreadText {
		s.part.incomplete = cmp.Or(s.part.incomplete, &missingInclude)
	}
	for _, name := range text.Dummies {
		if name.Text == "*" {
			s.diags.Unsupported(name.Span, "alternate return")
			s.proc.Dummies = append(s.proc.Dummies, unknownEntity(name).Symbol)
			continue
		}
		e := s.declareNew(name, object)
		e.Attrs |= typed.Dummy
		s.proc.Dummies = append(s.proc.Dummies, e.Symbol)
	}
	if text.Kind == syntax.Function && text.Name != nil {
		s.collectResult()
	}
	if isSubprogram(text) {
		s.collectOwnName()
	}
}

func isSubprogram(text *syntax.Unit) bool {
	return (text.Kind == syntax.Function || text.Kind == syntax.Subroutine) && text.Name != nil
}

func (s *scope) collectResult() {
	name := s.syntax.Result
	if name == nil {
		name = s.syntax.Name
	}
	result := s.declareNew(name, object)
	result.Attrs |= typed.Result
	if s.syntax.Type != nil {
		s.refuseTypeOf(s.syntax.Type)
		result.declaredType = &declaredType{spec: s.syntax.Type, scope: s}
	}
	s.proc.Result = result.Symbol
}

// collectOwnName lets an external procedure call itself. Any other finds its name in its host.
func (s *scope) collectOwnName() {
	if name := s.syntax.Name; s.parent == nil && !s.find(name.Text).exists() {
		s.declareNew(name, procedure).define(s)
	}
}

// define makes e the name of a subprogram or an interface body.
func (e *entity) define(definition *scope) {
	e.kind, e.definition, e.Procedure = procedure, definition, definition.proc
}

// resolveSignature serves a use of a procedure from within its own declarations.
func (s *scope) resolveSignature(use source.Span) bool {
	for _, e := range s.part.entities {
		if e.Has(typed.Dummy|typed.Result) && !e.resolve(use) {
			return false
		}
	}
	return true
}

func (s *scope) checkInterfaceBody() {
	for _, stmt := range s.syntax.Body[s.part.execution:] {
		if _, isBad := stmt.(*syntax.Bad); !isBad && !syntax.IsSpecification(stmt) {
			s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace,
				"an interface body cannot have executable statements")
			break
		}
	}
	s.finish()
	s.proc.Locals = s.part.variables()
}

// checkUnit checks a unit whole, with the procedures that it contains.
func (s *scope) checkUnit() {
	s.declare()
	s.indexLabels()
	body := s.body(s.syntax.Body)
	for _, f := range s.families {
		f.expand()
	}
	for _, inner := range s.contained {
		if inner.variant != nil {
			inner.checkSpecific()
		} else {
			inner.checkUnit()
		}
	}
	for _, f := range s.families {
		f.report()
	}
	s.finish()
	if s.proc != nil {
		s.proc.Body, s.proc.Locals = body, s.part.variables()
		s.proc.Last = s.syntax.End
		if s.options.Imports {
			s.proc.Imports = s.imports()
		}
		s.noteGlobalProcedure()
		s.noteEnvironment()
	}
}

// finish settles what only the statements of a scope could tell.
func (s *scope) finish() {
	for _, g := range s.part.generics {
		g.expand()
	}
	for _, e := range s.part.entities {
		e.resolve(e.Span)
		if e.kind == derivedType {
			s.checkMembers(e)
		}
		if e.kind != object && !e.Has(typed.Pointer) || e.Has(typed.Parameter) {
			continue
		}
		if e.isUntyped {
			s.reportUntyped(e)
		}
		if s.proc == nil || s.part.saveAll && !e.Has(typed.Dummy|typed.Result) && !isAutomatic(e.Symbol) {
			e.Attrs |= typed.Saved
		}
		if s.proc != nil && s.proc.Pure && e.Common == nil && e.Type.Class != typed.Invalid {
			s.checkPureVariable(e.Symbol)
		}
	}
	s.checkRules()
}
