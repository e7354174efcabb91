package sema

import (
	"maps"
	"slices"

	"fdecl2ll/sema/typed"
)

// imports lists the data of modules that a debugger has to be told of, for a procedure. Of the constants that come
// by USE it has only those that the statement lists, since a module may have thousands.
func (s *scope) imports() []typed.Import {
	found := map[string]*typed.Symbol{}
	for at := s; at != nil; at = at.parent {
		if at != s && at.proc != nil {
			continue // the debugger looks in a host procedure
		}
		// It also looks in the module that a procedure's linker name has, but only from there.
		isSearched := at == s.parent && s.proc.Module == at.linkName
		for name := range at.ownNames {
			b, home := s.lookup(name)
			e, isOwn := b.entity, at.names[name].exists()
			if home != at || e == nil || b.ambiguous || e.Module == "" || e.kind != object && !e.Has(typed.Pointer) {
				continue
			}
			if isOwn && !isSearched || !isOwn && (!e.Has(typed.Parameter) || at.part.used[name].exists()) {
				found[name] = e.Symbol
			}
		}
	}
	var imports []typed.Import
	for _, name := range slices.Sorted(maps.Keys(found)) {
		imports = append(imports, typed.Import{LocalName: name, Symbol: found[name]})
	}
	return imports
}
