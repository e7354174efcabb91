package explain

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// The kinds of scope.
const (
	moduleScope     = "module"
	programScope    = "program"
	subroutineScope = "subroutine"
	functionScope   = "function"
	blockScope      = "block"
	typeScope       = "type"
)

// scope is a list of declarations.
type scope struct {
	source.Span
	kind, name string
	hosts      []string
	procedure  *typed.Procedure // the one whose dummies and result are among the entities
	entities   []*typed.Symbol
	specific   typed.Specific // of the generic subprogram that this is, or is within
}

// scopesOf returns the scopes of a file in the order of its text. Interface bodies store nothing, and are left out.
func scopesOf(file *typed.File) (scopes []scope) {
	for _, module := range file.Modules {
		scopes = append(scopes, scope{Span: module.Span, kind: moduleScope, name: module.Name, entities: module.Variables})
		scopes = append(scopes, procedureScopes(module.Procedures, []string{module.Name}, typed.Specific{})...)
	}
	scopes = append(scopes, procedureScopes(file.Procedures, nil, typed.Specific{})...)
	for _, derived := range file.Types {
		if len(derived.Components) > 0 {
			scopes = append(scopes, typeScopeOf(derived))
		}
	}
	slices.SortStableFunc(scopes, func(a, b scope) int { return cmp.Compare(a.Start, b.Start) })
	return scopes
}

func procedureScopes(procedures []*typed.Procedure, hosts []string, around typed.Specific) (scopes []scope) {
	for _, p := range procedures {
		if p.Kind == typed.Wrapper {
			continue
		}
		specific := *cmp.Or(p.Specific, &around)
		scopes = append(scopes, scope{p.Span, kindOf(p), p.Name, hosts, p, p.Locals, specific})
		inner := append(slices.Clip(hosts), p.Name)
		typed.Walk(p.Body, func(stmt typed.Stmt) {
			if block, ok := stmt.(*typed.Block); ok {
				scopes = append(scopes, scope{Span: block.Span, kind: blockScope, hosts: inner, entities: block.Locals, specific: specific})
			}
		})
		scopes = append(scopes, procedureScopes(p.Internals, inner, specific)...)
	}
	return scopes
}

func kindOf(p *typed.Procedure) string {
	switch {
	case p.Kind == typed.Main:
		return programScope
	case p.Result != nil:
		return functionScope
	default:
		return subroutineScope
	}
}

// typeScopeOf places a type at its first component.
func typeScopeOf(derived *typed.DerivedType) scope {
	s := scope{Span: derived.Components[0].Span, kind: typeScope, name: derived.Name, entities: derived.Components}
	if derived.Module != "" {
		s.hosts = []string{derived.Module}
	}
	return s
}
