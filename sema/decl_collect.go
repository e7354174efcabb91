package sema

import (
	"cmp"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// collect gathers what the statements of a unit or BLOCK say of each name. It evaluates nothing.
func (s *scope) collect(body []syntax.Stmt) {
	s.part.text, s.part.execution = body, len(body)
	var unread []syntax.Stmt
	for i, stmt := range body {
		executing := i > s.part.execution
		switch stmt.(type) {
		case *syntax.Bad, *syntax.Opaque:
			unread = append(unread, stmt)
		case *syntax.Data, *syntax.Format:
		default:
			if !s.collectStatement(stmt, executing) && !executing {
				s.part.execution = i
			}
		}
	}
	for _, stmt := range unread {
		s.allowFor(stmt, s.part.execution < len(body) && stmt.Where().Start > body[s.part.execution].Where().Start)
	}
	if s.proc == nil {
		s.applyModuleAccess(body)
	}
	for _, name := range s.part.access.mentioned {
		if !isGenericSpec(name.Text) && !s.find(name.Text).exists() {
			s.declareImplicitly(name)
		}
	}
	for _, g := range s.part.generics {
		s.findSpecifics(g)
	}
}

// collectStatement reports whether stmt belongs to the specification part.
func (s *scope) collectStatement(stmt syntax.Stmt, executing bool) bool {
	switch stmt := stmt.(type) {
	case *syntax.Use:
	case *syntax.Import:
		s.collectImport(stmt)
	case *syntax.Implicit:
		s.collectImplicit(stmt)
	case *syntax.TypeDecl:
		s.collectTypeDecl(stmt, s.declareLocal)
	case *syntax.AttrStmt:
		s.collectAttrStmt(stmt)
	case *syntax.ProcedureDecl:
		s.collectProcedureDecl(stmt, s.declareProcedure)
	case *syntax.TypeDef:
		s.collectTypeDef(stmt)
	case *syntax.Enum:
		s.collectEnum(stmt)
	case *syntax.Interface:
		s.collectInterface(stmt)
	case *syntax.Generic:
		s.collectGeneric(stmt)
	case *syntax.Common:
		s.collectCommon(stmt)
	case *syntax.Namelist:
		s.collectNamelist(stmt)
	case *syntax.Assign:
		return !executing && s.collectStatementFunction(stmt)
	default:
		return false
	}
	if executing {
		s.diags.Errorf(stmt.Where(), diag.StatementOutOfPlace, "a declaration cannot follow an executable statement").
			Suggest("move it up, or open a BLOCK here")
	}
	return true
}

// declareLocal returns the entity that a name has in s, and makes it if this is its first mention.
func (s *scope) declareLocal(name *syntax.Name) *entity {
	if e := s.names[name.Text].entity; e != nil && e.scope == s {
		return e
	}
	return s.declareNew(name, object)
}

// declareNew makes an entity for a name that must have none yet. After a clash the name stands for neither.
func (s *scope) declareNew(name *syntax.Name, kind entityKind) *entity {
	e := newEntity(name, s)
	e.kind = kind
	s.part.entities = append(s.part.entities, e)
	b := s.find(name.Text)
	_, isLocal := s.names[name.Text]
	switch {
	case b.entity != nil && b.entity.kind == unknown && b.entity.alternatives != nil && isLocal:
		b.entity.alternatives = append(b.entity.alternatives, e)
	case b.entity == nil && (b.generic == nil || kind != object), b.entity != nil && b.entity.kind == unknown:
		b.entity = e
		s.bind(name.Text, b)
	case isLocal:
		s.redeclared(name)
		s.poisonBecause(name, severalMeanings).alternatives = []*entity{cmp.Or(b.entity, e), e}
	default:
		s.diags.Errorf(name.Span, diag.DuplicateName,
			"'%s' comes from a module, and cannot be declared again", name.Text)
		s.poisonBecause(name, severalMeanings)
	}
	return e
}

func (s *scope) redeclared(name *syntax.Name) {
	s.diags.Errorf(name.Span, diag.DuplicateName, "'%s' is already declared", name.Text)
}

// collectTypeDecl serves both variables and components; declare gives the entity for each name.
func (s *scope) collectTypeDecl(stmt *syntax.TypeDecl, declare func(*syntax.Name) *entity) {
	declared := &declaredType{spec: stmt.Type, scope: s, mayBeGeneric: true, names: stmt.Entities}
	shared := s.shapeAttribute(stmt.Attrs)
	for _, item := range stmt.Entities {
		e := declare(item.Name)
		if e.declaredType != nil || e.definition != nil || e.interfaceName != nil || e.kind > statementFunction {
			s.redeclared(item.Name)
			if e.kind != object {
				continue
			}
			e = e.newAlternative(item.Name)
		}
		e.declaredType, e.Span = declared, item.Name.Span
		for _, attr := range stmt.Attrs {
			s.applyAttr(e, item.Name, attr)
		}
		if item.Spec == nil && shared != nil {
			s.setShape(e, item.Name, shared)
		} else if shared != nil {
			e.overridden = shared
		}
		s.collectEntity(e, item)
	}
}

// collectEntity takes in what follows a name: bounds, a length, an initializer.
func (s *scope) collectEntity(e *entity, item *syntax.Entity) {
	if item.Coarray {
		s.diags.Unsupported(item.Span, "coarray")
	}
	if item.Spec != nil {
		s.setShape(e, item.Name, &declaredShape{at: item.Spec.Span, keyword: "dimension", spec: item.Spec})
	}
	if item.Len != nil {
		e.length = item.Len
	}
	if item.Init == nil && item.Data == nil {
		return
	}
	if e.initializer != nil {
		s.diags.Errorf(item.Span, diag.InvalidInitializer, "'%s' already has a value", e.Name)
		e.doubt = about(e.Name, severalMeanings)
		return
	}
	e.initializer = item
	if e.Has(typed.Parameter) {
		e.definedAt = item.Start
	}
}

func (s *scope) setShape(e *entity, name *syntax.Name, shape *declaredShape) {
	if e.declaredShape != nil {
		s.diags.Errorf(name.Span, diag.TwoShapeAttributes, "the shape of '%s' is already declared", e.Name)
		if s.options.OtherCompiler { // an #if may choose between them
			e.doubt = about(e.Name, severalMeanings)
		}
		return
	}
	e.declaredShape, e.definedAt = shape, name.Start
}

func (s *scope) collectAttrStmt(stmt *syntax.AttrStmt) {
	attr := stmt.Attr
	switch attr.Keyword {
	case "public", "private":
		if len(stmt.Entities) == 0 {
			s.setAccess(nil, attr)
		}
		for _, item := range stmt.Entities {
			s.setAccess(item.Name, attr)
		}
		return
	case "save":
		s.part.saveAll = s.part.saveAll || len(stmt.Entities)+len(stmt.Blocks) == 0
	case "bind":
		s.bindCommon(stmt)
	case "sequence":
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "SEQUENCE belongs in a type definition")
	}
	for _, item := range stmt.Entities {
		if s.qualifiesOuterName(attr, item.Name) {
			if attr.Keyword == "volatile" {
				b, _ := s.lookup(item.Name.Text)
				s.part.makeVolatile(b.entity.Symbol)
			}
			continue
		}
		e := s.declareLocal(item.Name)
		s.applyAttr(e, item.Name, attr)
		s.collectEntity(e, item)
	}
}

// qualifiesOuterName reports whether attr speaks of a variable from a host or a module, or of a
// generic that extends an intrinsic, and so declares nothing.
func (s *scope) qualifiesOuterName(attr *syntax.Attr, name *syntax.Name) bool {
	b, _ := s.lookup(name.Text)
	switch attr.Keyword {
	case "volatile", "asynchronous":
		return b.entity != nil && b.entity.scope != s
	case "intrinsic":
		return s.find(name.Text).generic != nil && intrinsic.Lookup(name.Text) != nil
	}
	return false
}

func (s *scope) collectProcedureDecl(stmt *syntax.ProcedureDecl, declare func(*syntax.Name) *entity) {
	for _, item := range stmt.Entities {
		e := declare(item.Name)
		if stmt.Interface != nil && e.declaredType != nil {
			s.redeclared(item.Name)
		}
		e.kind, e.interfaceName = procedure, stmt.Interface
		if stmt.Type != nil {
			e.declaredType = &declaredType{spec: stmt.Type, scope: s}
		}
		for _, attr := range stmt.Attrs {
			s.applyAttr(e, item.Name, attr)
		}
		e.initializer = nil
		if item.Init != nil {
			e.initializer = item
		}
	}
}

// declareProcedure is declareNew, except that a dummy or an attribute may have named the procedure before.
func (s *scope) declareProcedure(name *syntax.Name) *entity {
	if e := s.names[name.Text].entity; e != nil && e.kind == object && e.declaredType == nil && e.declaredShape == nil {
		e.kind = procedure
		return e
	}
	return s.declareNew(name, procedure)
}

func (s *scope) collectEnum(stmt *syntax.Enum) {
	var previous *entity
	for _, item := range stmt.Enumerators {
		e := s.declareNew(item.Name, object)
		e.Attrs, e.declaredType = typed.Parameter, implicitInteger
		e.enumerator, e.previous, e.initializer, e.definedAt = true, previous, item, item.Start
		previous = e
	}
}

func (s *scope) collectInterface(stmt *syntax.Interface) {
	var specifics []*syntax.Name
	for _, body := range stmt.Bodies {
		if !isSubprogram(body) {
			s.refuseUnit(body)
			continue
		}
		if s == s.top && !stmt.Abstract && s.collectFamily(body, true) {
			specifics = append(specifics, body.Name)
			continue
		}
		e := s.declareProcedure(body.Name)
		e.define(s.newInterfaceBody(body))
		e.abstract = stmt.Abstract
		specifics = append(specifics, body.Name)
	}
	switch {
	case stmt.Generic != nil:
		g := s.declareGeneric(stmt.Generic)
		g.names = append(append(g.names, specifics...), stmt.Procedures...)
		g.moduleProcedures = append(g.moduleProcedures, stmt.ModuleProcedures...)
	case len(stmt.Procedures) > 0:
		s.diags.Errorf(stmt.Procedures[0].Span, diag.StatementOutOfPlace,
			"only a generic interface can list procedures")
	}
}

func (s *scope) collectGeneric(stmt *syntax.Generic) {
	g := s.declareGeneric(stmt.Name)
	g.names = append(g.names, stmt.Specifics...)
	for _, attr := range stmt.Attrs {
		s.setAccess(stmt.Name, attr)
	}
}

func (s *scope) collectContained() {
	for _, text := range s.syntax.Contains {
		switch {
		case isSubprogram(text) && (s.proc == nil || !isSeparate(text)) && s.collectFamily(text, false):
		case isSeparate(text) && s.proc == nil:
			s.newContained(text) // its name stays that of its interface body
		case !isSubprogram(text):
			s.refuseUnit(text)
		case s.isInterface || s.proc != nil && s.proc.Kind == typed.Internal:
			s.poison(text.Name) // the parser has refused it
		default:
			s.declareNew(text.Name, procedure).define(s.newContained(text))
		}
	}
}

func (s *scope) refuseUnit(text *syntax.Unit) {
	if text.Kind == syntax.SeparateProcedure {
		s.refuseSignature(text.Header, text.Name.Text, "is a separate module procedure, so it belongs in a module or submodule")
	}
	if text.Name != nil {
		s.poison(text.Name)
	}
}
