package sema

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// wholeUse is a module used without ONLY. Its names are looked up in place, so that a USE costs
// the same however large the module is.
type wholeUse struct {
	*exports
	renamed map[string]bool
}

// accessibility is what the PUBLIC and PRIVATE of a module say.
type accessibility struct {
	privateByDefault bool
	private          map[string]bool
	mentioned        []*syntax.Name
}

func (a *accessibility) isPrivate(name string) bool {
	if private, given := a.private[name]; given {
		return private
	}
	return a.privateByDefault
}

func (s *scope) collectUses(body []syntax.Stmt) {
	var renamed map[*exports]map[string]bool // one statement's renaming hides a name from all
	for _, stmt := range body {
		use, ok := stmt.(*syntax.Use)
		if !ok {
			continue
		}
		module := s.exportsOf(use)
		s.part.useVolatiles(module)
		if renamed == nil {
			renamed, s.part.used = map[*exports]map[string]bool{}, map[string]binding{}
		}
		if renamed[module] == nil {
			renamed[module] = map[string]bool{}
		}
		for _, name := range use.Names {
			s.useName(use, module, name)
			if name.Local.Text != name.Remote.Text {
				renamed[module][name.Remote.Text] = true
			}
		}
		if !use.Only {
			s.part.uses = append(s.part.uses, wholeUse{module, renamed[module]})
			s.part.incomplete = cmp.Or(s.part.incomplete, module.incomplete)
		}
	}
}

func (s *scope) exportsOf(use *syntax.Use) *exports {
	if s.isIntrinsicUse(use) {
		return intrinsicModules()[use.Module.Text]
	}
	switch used := s.modules[use.Module.Text]; {
	case used != nil && used.isDefinedTwice && s.options.OtherCompiler: // an #if may choose between them
		return &exports{incomplete: &severalMeanings}
	case used != nil && s.dependsOn(used):
		return used.exports
	}
	return &exports{incomplete: missingModule(use.Module.Text)}
}

// dependsOn reports whether a module was checked before t began. The interface body that MODULE
// PROCEDURE adopts may use one that only an ancestor names.
func (t *task) dependsOn(module *task) bool {
	parent := t.modules[t.root.ParentKey()]
	return t.needs[module] || t.needs[parent] && parent.dependsOn(module)
}

func (s *scope) useName(use *syntax.Use, module *exports, name syntax.Rename) {
	remote := name.Remote.Text
	b := module.find(remote)
	switch {
	case b.entity != nil && b.entity.kind == refused:
		s.misuse(name.Remote, b, "")
		b = binding{}
	case b.exists() || module.incomplete != nil:
	case module.isPrivate(remote):
		s.diags.Errorf(name.Remote.Span, diag.NotInModule, "'%s' is private to module '%s'", remote, use.Module.Text)
	default:
		d := s.diags.Errorf(name.Remote.Span, diag.NotInModule, "module '%s' has no '%s'", use.Module.Text, remote)
		s.suggestSpelling(d, remote, module.names)
	}
	if !b.exists() {
		b.entity = unknownBecause(name.Local, *cmp.Or(module.incomplete, &perCompiler))
	}
	s.part.used[name.Local.Text] = merge(s.part.used[name.Local.Text], b)
}

// isGenericSpec reports whether a name is in fact operator(+), assignment(=) or the like.
func isGenericSpec(name string) bool { return strings.HasSuffix(name, ")") }

func (p *specPart) findUsed(name string) binding {
	b := p.used[name]
	for _, use := range p.uses {
		if other := use.find(name); other.exists() && !use.renamed[name] {
			b = merge(b, other)
		}
	}
	return b
}

// merge joins two meanings that USE gives one name.
func merge(a, b binding) binding {
	if !a.exists() {
		return b
	}
	a.ambiguous = a.ambiguous || b.ambiguous
	switch {
	case b.entity == nil:
	case a.entity == nil || b.entity.kind == unknown:
		a.entity = b.entity
	case a.generic != nil && b.generic != nil && a.entity.kind == procedure && b.entity.kind == procedure:
	case a.entity.kind != unknown && !a.entity.sameAs(b.entity):
		a.ambiguous = true
	}
	a.generic = mergeGenerics(a.generic, b.generic)
	if a.generic != nil && a.entity != nil && a.entity.kind == object {
		a.ambiguous = true
	}
	return a
}

func (e *entity) sameAs(other *entity) bool {
	return e == other || e.intrinsic != nil && e.intrinsic == other.intrinsic
}

// markPrivate gives the entities of a module the attribute.
func (s *scope) markPrivate() {
	for _, e := range s.part.entities {
		if s.part.access.isPrivate(e.Name) {
			e.Attrs |= typed.Private
		}
	}
}

// ownNames yields the names that s declares or gets through USE, some of them more than once.
func (s *scope) ownNames(yield func(string) bool) {
	tables := []iter.Seq[string]{maps.Keys(s.names)}
	if s.part != nil {
		tables = append(tables, maps.Keys(s.part.used))
		for _, use := range s.part.uses {
			tables = append(tables, use.names)
		}
	}
	for _, table := range tables {
		for name := range table {
			if !yield(name) {
				return
			}
		}
	}
}

func (s *scope) setAccess(name *syntax.Name, attr *syntax.Attr) {
	access := &s.part.access
	if s.proc != nil {
		s.diags.Errorf(attr.Span, diag.InvalidAttribute,
			"%s is allowed only in a module", strings.ToUpper(attr.Keyword))
		return
	}
	if name == nil {
		access.privateByDefault = attr.Keyword == "private"
		return
	}
	private := attr.Keyword == "private"
	if was, given := access.private[name.Text]; given && was != private {
		s.diags.Errorf(name.Span, diag.InvalidAttribute, "'%s' cannot be both PUBLIC and PRIVATE", name.Text)
	}
	if access.private == nil {
		access.private = map[string]bool{}
	}
	access.private[name.Text] = private
	access.mentioned = append(access.mentioned, name)
}

// applyModuleAccess serves PUBLIC or PRIVATE with the name of a module, which speaks for all that USE
// brings from it. A name that comes from several modules is private only if each makes it so (8.6.1).
func (s *scope) applyModuleAccess(body []syntax.Stmt) {
	access, isPublic := &s.part.access, map[string]bool{}
	var uses []*syntax.Use
	for _, stmt := range body {
		if use, ok := stmt.(*syntax.Use); ok {
			uses = append(uses, use)
		}
	}
	mentions := len(access.mentioned)
	access.mentioned = slices.DeleteFunc(access.mentioned, func(name *syntax.Name) bool {
		return slices.ContainsFunc(uses, func(use *syntax.Use) bool { return use.Module.Text == name.Text }) && !s.find(name.Text).exists()
	})
	if len(access.mentioned) == mentions {
		return
	}
	for _, use := range uses {
		note := func(name string) bool {
			isPublic[name] = isPublic[name] || !access.isPrivate(use.Module.Text)
			return true
		}
		for _, name := range use.Names {
			note(name.Local.Text)
		}
		if !use.Only {
			s.exportsOf(use).names(note)
		}
	}
	for name, public := range isPublic {
		if _, given := access.private[name]; !given && !s.names[name].exists() {
			access.private[name] = !public
		}
	}
}

func (s *scope) collectImport(stmt *syntax.Import) {
	if s.syntax.Kind == syntax.Submodule && stmt.Mode == "none" {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "a submodule cannot have IMPORT, NONE (C8103)")
		return
	}
	if s.parent == nil && s.syntax.Kind != syntax.Submodule {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "IMPORT needs a host to import from")
		return
	}
	switch {
	case stmt.Mode == "only" || stmt.Mode == "none":
		s.part.closed = true
	case len(stmt.Names) == 0:
		s.part.closed = false
	}
	for _, name := range stmt.Names {
		if b, _ := s.parent.lookup(name.Text); !b.exists() && s.parent != nil {
			s.missingImport(name)
		}
		if s.part.imported == nil {
			s.part.imported = map[string]bool{}
		}
		s.part.imported[name.Text] = true
	}
}

func (s *scope) missingImport(name *syntax.Name) {
	if s.parent.task == s.task {
		s.parent.undeclared(name, "in the host")
	}
}

var intrinsicModules = sync.OnceValue(func() map[string]*exports {
	all := map[string]*exports{}
	for _, module := range []string{"iso_fortran_env", "iso_c_binding", "ieee_features", "ieee_exceptions", "ieee_arithmetic"} {
		all[module] = intrinsicExports(module, all[intrinsic.Module(module).Includes])
	}
	return all
})

func intrinsicExports(module string, included *exports) *exports {
	names := map[string]binding{}
	if included != nil {
		maps.Copy(names, included.layers[0])
	}
	add := func(kind entityKind, symbol *typed.Symbol) *entity {
		e := &entity{Symbol: symbol, kind: kind, state: finished, valueState: finished}
		names[symbol.Name] = binding{entity: e}
		return e
	}
	contents := intrinsic.Module(module)
	for _, constant := range contents.Constants {
		add(object, constant)
	}
	for _, d := range contents.Types {
		add(derivedType, &typed.Symbol{Name: d.Name, Type: typed.Type{Class: typed.Derived, Derived: d}})
	}
	for _, name := range contents.Procedures {
		add(intrinsicProcedure, &typed.Symbol{Name: name}).intrinsic = intrinsic.LookupIn(module, name)
	}
	for _, name := range contents.Operators {
		names[name] = binding{generic: &generic{}}
	}
	for _, name := range contents.Unsupported {
		add(refused, &typed.Symbol{Name: name, Module: module})
	}
	return &exports{layers: []map[string]binding{names}}
}
