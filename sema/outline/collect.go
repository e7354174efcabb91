package outline

import (
	"slices"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/syntax"
)

// collect gathers what the statements of a unit or BLOCK say of each name, unless that is done.
func (s *Scope) collect() {
	if s.names != nil {
		return
	}
	s.names, s.found = map[string][]*entity{}, map[string]meaning{}
	s.imported, s.private = map[string]bool{}, map[string]bool{}
	if s.opensUnit {
		s.collectHeader()
	}
	for _, stmt := range s.body {
		s.collectStatement(stmt)
	}
	if s.opensUnit {
		for _, inner := range s.unit.Contains {
			if inner.Name != nil && inner.Kind != syntax.OpaqueUnit { // MODULE PROCEDURE leaves the name to its interface
				s.add(&entity{name: inner.Name.Text, kind: procedure, definition: inner})
			}
		}
	}
}

func (s *Scope) add(e *entity) *entity {
	e.scope = s
	s.names[e.name] = append(s.names[e.name], e)
	return e
}

// local returns the entity that gathers the attributes of a name.
func (s *Scope) local(name *syntax.Name) *entity {
	for _, e := range s.names[name.Text] {
		if e.kind == data || e.kind == procedure || e.kind == intrinsicProcedure {
			return e
		}
	}
	return s.add(&entity{name: name.Text})
}

func (s *Scope) collectHeader() {
	for _, name := range s.unit.Dummies {
		s.local(name).isDummy = true
	}
	if s.unit.Kind == syntax.Function && s.unit.Name != nil {
		result := s.add(&entity{name: resultName(s.unit)})
		if s.unit.Type != nil {
			result.declarations = []declaration{{typeSpec: s.unit.Type}}
		}
	}
	if s.parent == nil && s.unit.Name != nil && len(s.names[s.unit.Name.Text]) == 0 {
		s.add(&entity{name: s.unit.Name.Text, kind: procedure, definition: s.unit})
	}
}

func resultName(unit *syntax.Unit) string {
	if unit.Result != nil {
		return unit.Result.Text
	}
	return unit.Name.Text
}

func hasPrefix(unit *syntax.Unit, word string) bool {
	return slices.ContainsFunc(unit.Prefixes, func(prefix *syntax.Name) bool { return prefix.Text == word })
}

func isPure(unit *syntax.Unit) bool {
	return hasPrefix(unit, "pure") || hasPrefix(unit, "simple") || hasPrefix(unit, "elemental") && !hasPrefix(unit, "impure")
}

func (s *Scope) collectStatement(stmt syntax.Stmt) {
	switch stmt := stmt.(type) {
	case *syntax.Use:
		s.uses = append(s.uses, stmt)
	case *syntax.Import:
		s.closed = stmt.Mode == "only" || stmt.Mode == "none" || s.closed && len(stmt.Names) > 0
		for _, name := range stmt.Names {
			s.imported[name.Text] = true
		}
	case *syntax.Implicit:
		s.implicit = append(s.implicit, stmt)
	case *syntax.TypeDecl:
		for _, item := range stmt.Entities {
			s.applyAttrs(s.local(item.Name), stmt.Attrs).declare(stmt, item)
		}
	case *syntax.AttrStmt:
		s.collectAttrStmt(stmt)
	case *syntax.ProcedureDecl:
		for _, item := range stmt.Entities {
			s.applyAttrs(s.local(item.Name), stmt.Attrs).declareProcedure(stmt)
		}
	case *syntax.TypeDef:
		s.applyAttrs(s.add(&entity{name: stmt.Name.Text, kind: derivedType, typeDef: stmt}), stmt.Attrs)
	case *syntax.Enum:
		s.collectEnum(stmt)
	case *syntax.Interface:
		s.collectInterface(stmt)
	case *syntax.Opaque:
		s.collectOpaque(stmt)
	}
}

func (s *Scope) applyAttrs(e *entity, attrs []*syntax.Attr) *entity {
	for _, attr := range attrs {
		if isAccess(attr) {
			s.private[e.name] = attr.Keyword == "private"
		}
		e.applyAttr(attr)
	}
	return e
}

func isAccess(attr *syntax.Attr) bool { return attr.Keyword == "private" || attr.Keyword == "public" }

func (s *Scope) collectAttrStmt(stmt *syntax.AttrStmt) {
	attr := stmt.Attr
	if isAccess(attr) && len(stmt.Entities) == 0 {
		s.private[""] = attr.Keyword == "private"
	}
	for _, item := range stmt.Entities {
		switch {
		case isAccess(attr):
			s.private[item.Name.Text] = attr.Keyword == "private"
		case attr.Keyword != "volatile" && attr.Keyword != "asynchronous": // these may speak of a host's variable
			e := s.local(item.Name)
			e.applyAttr(attr)
			e.amend(item)
		}
	}
}

func (s *Scope) collectEnum(stmt *syntax.Enum) {
	previous := func() Value { return integer(-1) }
	for _, item := range stmt.Enumerators {
		before := previous
		e := s.add(&entity{name: item.Name.Text, compute: func() Value {
			if item.Init != nil {
				return s.Value(item.Init)
			}
			if n, ok := before().Int(); ok {
				return integer(n + 1)
			}
			return before()
		}})
		previous = e.value
	}
}

func (s *Scope) collectInterface(stmt *syntax.Interface) {
	var specifics []string
	for _, body := range stmt.Bodies {
		if body.Name == nil {
			continue
		}
		e := s.local(body.Name)
		if e.definition != nil {
			e = s.add(&entity{name: e.name})
		}
		e.kind, e.definition, e.isInterface = procedure, body, true
		specifics = append(specifics, e.name)
	}
	for _, name := range stmt.Procedures {
		specifics = append(specifics, name.Text)
	}
	if stmt.Generic != nil {
		s.add(&entity{name: stmt.Generic.Text, kind: generic, specifics: specifics})
	}
}

func (s *Scope) collectOpaque(stmt *syntax.Opaque) {
	if stmt.Unbounded {
		s.hidden = &missingInclude
	}
	for _, item := range stmt.Arrays {
		s.local(item.Name).amend(item)
	}
	switch stmt.What {
	case "GENERIC statement":
		for _, e := range parseBindings(frontend.Words(s.program.files, stmt.Span)) {
			s.add(e)
		}
	case "ENTRY statement":
		for _, name := range stmt.Names {
			s.local(name).isDummy = true
		}
	case "COMMON statement":
		for _, name := range stmt.Names {
			s.local(name)
		}
	case "EQUIVALENCE statement", "NAMELIST statement", "CODIMENSION statement": // these give no shape
	default:
		for _, name := range stmt.Names {
			s.local(name).isPartlyRead = true
		}
	}
}

// parseBindings reads PROCEDURE(interface), attrs :: a => b, c or GENERIC, attrs :: g => a, b.
func parseBindings(words []frontend.Word) (bindings []*entity) {
	var list []string
	for _, word := range words[min(1, len(words)):] {
		if list = append(list, word.Text); word.Text == "::" {
			list = nil
		}
	}
	list = slices.DeleteFunc(list, func(word string) bool { return word == "," || word == "" })
	switch {
	case len(list) == 0 || words[0].Text == "final":
		return nil
	case words[0].Text == "generic" && len(list) > 2 && list[1] == "=>":
		return []*entity{{name: list[0], kind: generic, specifics: list[2:]}}
	case words[0].Text == "generic":
		return nil
	}
	for len(list) > 0 {
		e := &entity{name: list[0], kind: procedure, interfaceName: list[0]}
		if list = list[1:]; len(list) > 1 && list[0] == "=>" {
			e.interfaceName, list = list[1], list[2:]
		}
		if words[1].Text == "(" {
			e.interfaceName = words[2].Text
		}
		bindings = append(bindings, e)
	}
	return bindings
}

// members returns the components or bindings of a derived type that have a name, inherited ones too.
func (e *entity) members(name string) meaning {
	for range maxDepth {
		found := slices.DeleteFunc(slices.Clone(e.ownMembers()), func(member *entity) bool { return member.name != name })
		if len(found) > 0 || e.parentName == "" {
			return meaning{entities: found}
		}
		parent := e.scope.typeNamed(e.parentName)
		switch {
		case e.parentName == name:
			return meaning{entities: []*entity{{name: name, compute: func() Value { return Value{dataType: parent, layout: scalar} }}}}
		case parent.record == nil:
			return meaning{gap: parent.typeGap}
		}
		e = parent.record
	}
	return meaning{}
}

// maxDepth ends a walk along types or interfaces that are defined by each other.
const maxDepth = 100

func (e *entity) ownMembers() []*entity {
	if e.components != nil {
		return e.components
	}
	add := func(member *entity, attrs []*syntax.Attr) *entity {
		member.scope, member.owner = e.scope, e
		for _, attr := range attrs {
			member.applyAttr(attr)
		}
		e.components = append(e.components, member)
		return member
	}
	for _, stmt := range e.typeDef.Body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			for _, item := range stmt.Entities {
				add(&entity{name: item.Name.Text}, stmt.Attrs).declare(stmt, item)
			}
		case *syntax.ProcedureDecl:
			for _, item := range stmt.Entities {
				add(&entity{name: item.Name.Text}, nil).declareProcedure(stmt)
			}
		case *syntax.Opaque:
			for _, binding := range parseBindings(frontend.Words(e.scope.program.files, stmt.Span)) {
				add(binding, nil)
			}
		}
	}
	return e.components
}
