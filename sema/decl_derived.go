package sema

import (
	"slices"
	"strconv"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func isComponentAttribute(component *entity, keyword string) bool {
	switch keyword {
	case "pointer", "public", "private":
		return true
	case "pass", "nopass":
		return component.kind == procedure
	case "allocatable", "contiguous", "dimension", "bounds", "rank", "codimension":
		return component.kind == object
	}
	return false
}

func (s *scope) collectTypeDef(stmt *syntax.TypeDef) {
	e := s.declareNew(stmt.Name, derivedType)
	d := &typed.DerivedType{Span: stmt.Span, Name: e.Name, Module: s.moduleName, Path: s.path() + "." + e.Name}
	if s != s.top {
		d.Path += "." + strconv.Itoa(len(s.types)) // blocks have no names of their own
	}
	d.Sequence = slices.ContainsFunc(stmt.Body, func(stmt syntax.Stmt) bool { return bareKeyword(stmt) == "sequence" })
	e.typeDef, e.Type = stmt, typed.Type{Class: typed.Derived, Derived: d}
	s.types = append(s.types, d)
	for _, attr := range stmt.Attrs {
		switch attr.Keyword {
		case "public", "private":
			s.setAccess(stmt.Name, attr)
		case "bind":
			d.BindC = true
		case "abstract":
			d.Abstract = true
		}
	}
	if len(stmt.Params) > 0 {
		s.diags.Unsupported(stmt.Span, "parameterized derived type")
		e.isPartlyRead = true
	}
}

// resolveDerivedType fills in the components and the bindings.
func (s *scope) resolveDerivedType(e *entity) {
	d := e.Type.Derived
	if len(e.typeDef.Params) > 0 {
		s = s.quiet()
		for _, name := range e.typeDef.Params {
			*s.poison(name).Partial = someInteger(about(name.Text, unreadable))
		}
		s.record.noteScope(e.typeDef, s)
	}
	whole := true
	for _, attr := range e.typeDef.Attrs {
		if parent, ok := attr.Value.(*syntax.Name); ok && attr.Keyword == "extends" {
			whole = s.extend(d, parent)
		}
	}
	components, readable := s.collectComponents(e.typeDef, d)
	for _, component := range components {
		if component.kind == procedure {
			s.noteMember(component)
		} else {
			component.resolve(component.Span)
		}
		d.Add(component.Symbol)
	}
	e.components = components
	readable = s.collectBindings(e) && readable
	e.isPartlyRead = e.isPartlyRead || !whole || !readable || !s.checkTypeSize(e)
}

// maxTypeParts bounds the components of a type, counted through the types that it holds: with two
// of each in the next, they would double at every step.
const maxTypeParts = 100_000

func (s *scope) checkTypeSize(e *entity) bool {
	if countParts(e.Type, maxTypeParts) > maxTypeParts {
		s.diags.Errorf(e.Span, diag.LimitExceeded,
			"type '%s' has more than %d components, counting those of its components", e.Name, maxTypeParts)
		return false
	}
	var size uint64
	for _, component := range e.Type.Derived.Components {
		own, _ := byteSize(component)
		size += own
		if size > maxObjectBytes {
			if component.Type.Class != typed.Invalid {
				s.diags.Errorf(e.Span, diag.ObjectTooLarge,
					"type '%s' is too large: its size in bytes overflows", e.Name)
			}
			return false
		}
	}
	return true
}

// countParts counts the components stored in t, and gives up once there are more than limit.
func countParts(t typed.Type, limit int) (count int) {
	if t.Class != typed.Derived {
		return 0
	}
	for _, component := range t.Derived.Components {
		count++
		if count > limit {
			break
		}
		if !component.IsIndirect() {
			count += countParts(component.Type, limit-count)
		}
	}
	return count
}

func (s *scope) extend(d *typed.DerivedType, name *syntax.Name) bool {
	parent := s.findType(name)
	if parent == nil || !parent.resolve(name.Span) {
		return false
	}
	if !parent.Type.Derived.IsExtensible() || !d.IsExtensible() {
		s.diags.Errorf(name.Span, diag.InvalidAttribute, "a SEQUENCE or BIND(C) type can neither extend a type nor be extended")
	}
	d.Extends = true
	d.Add(&typed.Symbol{Span: name.Span, Name: name.Text, Type: parent.Type})
	return !parent.isPartlyRead
}

func (s *scope) collectComponents(def *syntax.TypeDef, d *typed.DerivedType) (components []*entity, readable bool) {
	var defaults typed.Attrs
	taken := map[string]*entity{}
	declare := func(name *syntax.Name) *entity {
		if earlier := taken[name.Text]; earlier != nil && earlier.kind == object {
			return earlier // which collectTypeDecl refuses
		}
		e := newEntity(name, s)
		e.component, e.Attrs = true, defaults
		if taken[name.Text] != nil || componentPath(d, name.Text) != nil {
			s.redeclared(name)
		} else {
			components, taken[name.Text] = append(components, e), e
		}
		return e
	}
	readable = true
	for _, stmt := range def.Body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			s.collectTypeDecl(stmt, declare)
		case *syntax.ProcedureDecl:
			s.collectProcedureDecl(stmt, func(name *syntax.Name) *entity {
				e := declare(name)
				e.Passing = &typed.Passing{}
				return e
			})
		case *syntax.Opaque:
			s.diags.Unsupported(stmt.Span, stmt.What)
			readable = false
		case *syntax.Bad:
			readable = false
		default:
			switch keyword := bareKeyword(stmt); {
			case keyword == "sequence":
			case keyword == "private" && s.moduleName != "":
				defaults = typed.Private
			default:
				s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace,
					"this statement is not allowed in this type definition")
			}
		}
	}
	return components, readable
}

// bareKeyword returns the keyword of an attribute statement that lists no names.
func bareKeyword(stmt syntax.Stmt) string {
	if attr, ok := stmt.(*syntax.AttrStmt); ok && len(attr.Entities) == 0 {
		return attr.Attr.Keyword
	}
	return ""
}

// componentPath returns the component of a name, after the parents that it is inherited through.
func componentPath(d *typed.DerivedType, name string) []*typed.Symbol {
	if i, ok := d.Position(name); ok {
		return d.Components[i : i+1 : i+1]
	}
	if d.Extends {
		if rest := componentPath(d.Components[0].Type.Derived, name); rest != nil {
			return append(d.Components[:1:1], rest...)
		}
	}
	return nil
}

// allComponents lists the components of d with the inherited ones in place of the parent.
func allComponents(d *typed.DerivedType) []*typed.Symbol {
	if !d.Extends {
		return d.Components
	}
	return slices.Concat(allComponents(d.Components[0].Type.Derived), d.Components[1:])
}

// findComponent is componentPath for a use of the component. It returns nil after an error.
func (s *scope) findComponent(d *typed.DerivedType, name *syntax.Name) []*typed.Symbol {
	path := componentPath(d, name.Text)
	if path == nil {
		problem := s.diags.Errorf(name.Span, diag.NoSuchComponent, "type '%s' has no component '%s'", d.Name, name.Text)
		s.suggestSpelling(problem, name.Text, slices.Values(namesOf(allComponents(d))))
		return nil
	}
	owner := d
	if len(path) > 1 {
		owner = path[len(path)-2].Type.Derived
	}
	if s.isHidden(owner, path[len(path)-1]) {
		s.diags.Errorf(name.Span, diag.NoSuchComponent, "component '%s' of type '%s' is private", name.Text, owner.Name)
		return nil
	}
	s.record.noteSymbol(name, path[len(path)-1])
	return path
}

func (s *scope) isHidden(owner *typed.DerivedType, component *typed.Symbol) bool {
	return component.Has(typed.Private) && (owner.Module != s.moduleName || owner.Module == "")
}

func namesOf(symbols []*typed.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = symbol.Name
	}
	return names
}
