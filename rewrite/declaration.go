package rewrite

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

func (b block) specificationSite(stmt source.Span) site {
	s := b.site(b.scope, stmt, "in a declaration")
	s.isPure = true
	return s
}

func (b block) specification(stmt syntax.Stmt) {
	s := b.specificationSite(stmt.Where())
	switch stmt := stmt.(type) {
	case *syntax.TypeDecl:
		s.typeDeclaration(stmt)
	case *syntax.AttrStmt:
		s.visit(stmt.Attr.Value)
		s.attributeStatement(stmt)
	case *syntax.Common:
		for _, group := range stmt.Groups {
			s.entities(group.Members)
		}
	case *syntax.Opaque:
		s.visit(stmt.Exprs...)
	case *syntax.ProcedureDecl:
		s.visit(stmt.Type.Parts()...)
	case *syntax.Implicit:
		for i, rule := range stmt.Rules {
			if i == 0 || rule.Type != stmt.Rules[i-1].Type {
				s.visit(rule.Type.Parts()...)
			}
		}
	case *syntax.Enum:
		s.entities(stmt.Enumerators)
	case *syntax.Data:
		for _, set := range stmt.Sets {
			s.visit(set.Objects...)
			s.dataValues(set.Values)
		}
	case *syntax.Format:
		b.dropped = append(b.dropped, stmt.Span)
	case *syntax.TypeDef:
		for _, part := range stmt.Body {
			if _, listsBindings := part.(*syntax.Generic); !listsBindings {
				b.in(b.scope.Within(stmt)).statement(part)
			}
		}
	case *syntax.Interface:
		for _, body := range stmt.Bodies {
			b.subprogram(body, true)
		}
		s.listSpecifics(stmt.Procedures)
	case *syntax.Generic:
		s.genericStatement(stmt)
	case *syntax.Use:
		s.use(stmt)
	}
	s.commit()
}

func (s site) dataValues(values []*syntax.DataValue) {
	for _, value := range values {
		s.visit(value.Repeat, value.Value)
	}
}

// shape returns the form that DIMENSION, BOUNDS or RANK is, and its classic spelling, which is empty for a scalar.
func (s site) shape(attr *syntax.Attr) (*sema.Form, string) {
	if attr.Spec != nil {
		s.visit(syntax.Parts(attr.Spec.Dims...)...)
	}
	s.visit(attr.Value)
	form := s.scope.Declared(attr)
	if form == nil {
		return nil, ""
	}
	var dims []string
	if attr.Ranks != nil {
		s.dropped = append(s.dropped, attr.Span)
	}
	if form.IsImplied {
		dims = slices.Repeat([]string{"*"}, form.Size)
	} else if attr.Keyword == "rank" {
		dims = []string{strings.Join(slices.Repeat([]string{":"}, form.Size), ",")}
	} else {
		dims = s.dimensions(form)
	}
	if form.Size == 0 {
		return form, ""
	}
	return form, "(" + strings.Join(dims, ", ") + ")"
}

// entities rewrites what follows each name, and returns the entities that a vector of size 0 makes scalars.
func (s site) entities(items []*syntax.Entity) (scalars []*syntax.Entity) {
	for _, item := range items {
		s.visit(append(syntax.Parts(item.Len), item.Init)...)
		s.dataValues(item.Data)
		if item.Spec == nil {
			continue
		}
		form, spec := s.shape(&syntax.Attr{Span: item.Spec.Span, Keyword: "dimension", Spec: item.Spec})
		if form == nil {
			continue
		}
		if spec != "" {
			s.replace(item.Spec.Span, spec)
			continue
		}
		s.replace(source.Span{Start: item.Name.End, End: item.Spec.End}, "")
		scalars = append(scalars, item)
	}
	return scalars
}

func (s site) typeDeclaration(stmt *syntax.TypeDecl) {
	s.declaredType(stmt.Type)
	hasScalars := len(s.entities(stmt.Entities)) > 0
	var attr *syntax.Attr
	var withComma source.Span
	previous := stmt.Type.Span
	for _, each := range stmt.Attrs {
		switch {
		case !each.IsShape():
			s.visit(each.Value)
		case attr == nil:
			attr, withComma = each, source.Span{Start: previous.End, End: each.End}
		}
		previous = each.Span
	}
	if attr != nil {
		s.sharedShape(stmt.Entities, attr, withComma, hasScalars)
	}
}

// sharedShape rewrites the shape attribute of a declaration. It moves to the names if only one takes
// it, or if one of them has become a scalar and must not.
func (s site) sharedShape(items []*syntax.Entity, attr *syntax.Attr, withComma source.Span, hasScalars bool) {
	form, spec := s.shape(attr)
	if form == nil && (!hasScalars || attr.Spec == nil) {
		return
	}
	takers := slices.DeleteFunc(slices.Clone(items), func(item *syntax.Entity) bool { return item.Spec != nil })
	if form == nil {
		spec = s.text(attr.Spec)
	}
	keyword := s.files.Text(attr.Span)
	switch {
	case spec == "" || hasScalars || len(takers) == 0 || len(items) == 1 && attr.Keyword != "dimension":
		s.replace(withComma, "")
		for _, item := range takers {
			s.replace(at(item.Name.End), spec)
		}
	case attr.Keyword == "dimension":
		s.replace(attr.Spec.Span, spec)
	default:
		s.replace(attr.Span, spellLike(keyword, "dimension")+spec)
	}
}

func (s site) attributeStatement(stmt *syntax.AttrStmt) {
	scalars := s.entities(stmt.Entities)
	if len(scalars) == 0 || stmt.Attr.Keyword != "dimension" {
		return
	}
	var arrays []string
	for _, item := range stmt.Entities {
		if !slices.Contains(scalars, item) {
			arrays = append(arrays, s.text(item))
		}
	}
	if len(arrays) > 0 {
		s.replace(stmt.Entities[0].To(stmt.Entities[len(stmt.Entities)-1].Span), strings.Join(arrays, ", "))
		return
	}
	// DIMENSION has nothing left to say, and a line cannot start with a semicolon.
	whole := source.Span{Start: s.labelStart(stmt.Span), End: stmt.End}
	_, rest := s.files.File(stmt.End).LineAround(stmt.End)
	whole.End += source.Pos(len(rest) - len(strings.TrimLeft(rest, " \t;")))
	s.replace(whole, "")
}
