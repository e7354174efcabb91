package modfile

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// outliner cuts a module down to what its users depend on.
type outliner struct {
	files *source.Set
	// mayProvide errs only towards saying that a module has a name.
	mayProvide func(use *syntax.Use, name string) bool
}

// module keeps the whole specification part, and the outline of each procedure. checked may be nil.
func (o outliner) module(unit *syntax.Unit, checked *typed.Module) *syntax.Unit {
	outline := *unit
	outline.Body = o.declarations(unit.Body)
	outline.Contains = o.procedures(unit.Contains, cmp.Or(checked, &typed.Module{}).Procedures)
	return &outline
}

// procedures outlines units. checked has the typed trees of any of them.
func (o outliner) procedures(units []*syntax.Unit, checked []*typed.Procedure) (outlines []*syntax.Unit) {
	byName := map[string]*typed.Procedure{}
	for _, procedure := range checked {
		byName[procedure.Name] = procedure // of a generic subprogram, any specific will do
	}
	for _, unit := range units {
		// A damaged header would not be read back, and MODULE PROCEDURE adds nothing to its interface.
		if !unit.Damaged && unit.Name != nil && unit.Kind != syntax.SeparateProcedure {
			outlines = append(outlines, o.procedure(unit, cmp.Or(byName[unit.Name.Text], &typed.Procedure{})))
		}
	}
	return outlines
}

// declarations returns the specification statements of a body, with their interface bodies outlined.
func (o outliner) declarations(body []syntax.Stmt) (kept []syntax.Stmt) {
	for _, stmt := range body {
		switch stmt := stmt.(type) {
		case *syntax.Interface:
			block := *stmt
			block.Bodies = o.procedures(stmt.Bodies, nil)
			kept = append(kept, &block)
		case *syntax.Data:
			kept = append(kept, stmt)
		case *syntax.Opaque:
			if len(stmt.Names) > 0 || stmt.Kind == syntax.MissingInclude {
				kept = append(kept, stmt)
			}
		default:
			if syntax.IsSpecification(stmt) {
				kept = append(kept, stmt)
			}
		}
	}
	return kept
}

// procedure keeps the declarations of the dummies and the result, and those that they refer to.
func (o outliner) procedure(unit *syntax.Unit, checked *typed.Procedure) *syntax.Unit {
	body := o.declarations(unit.Body)
	body = append(body, impliedProcedures(body, checked.Dummies)...)
	internals := o.procedures(unit.Contains, checked.Internals) // one may be the interface of a dummy
	needed := o.neededNames(unit, body, internals)

	outline := *unit
	outline.Body = o.uses(body, needed, signatureNames(unit))
	for _, stmt := range body {
		stmt = narrow(stmt, needed)
		if stmt != nil {
			outline.Body = append(outline.Body, stmt)
		}
	}
	outline.Contains = filter(internals, func(internal *syntax.Unit) bool { return needed[internal.Name.Text] })
	return &outline
}

// neededNames follows references from the header of a procedure through its declarations.
func (o outliner) neededNames(unit *syntax.Unit, body []syntax.Stmt, internals []*syntax.Unit) map[string]bool {
	p := printer{files: o.files} // whose mentions are the list of work
	p.header(unit)
	for name := range signatureNames(unit) {
		p.mentions = append(p.mentions, name)
	}
	declarationsOf := map[string][]syntax.Stmt{}
	for _, stmt := range append(slices.Clip(body), &syntax.Interface{Bodies: internals}) {
		if isAlwaysKept(stmt) {
			p.statement(stmt)
		}
		eachDeclared(stmt, func(name *syntax.Name, part syntax.Stmt) {
			declarationsOf[name.Text] = append(declarationsOf[name.Text], part)
		})
	}

	needed, followed := map[string]bool{}, map[syntax.Stmt]bool{}
	for len(p.mentions) > 0 {
		name := p.mentions[0]
		p.mentions = p.mentions[1:]
		if needed[name] {
			continue
		}
		needed[name] = true
		for _, part := range declarationsOf[name] {
			if !followed[part] {
				followed[part] = true
				p.statement(part)
			}
		}
	}
	return needed
}

// isAlwaysKept reports whether a statement bears on more than the names in it. Where a variable lies
// in a common block depends on all those before it.
func isAlwaysKept(stmt syntax.Stmt) bool {
	switch stmt.(type) {
	case *syntax.Import, *syntax.Implicit, *syntax.Common, *syntax.Opaque:
		return true
	}
	return false
}

// eachDeclared visits the names that stmt declares, each with the least part of stmt that does so.
func eachDeclared(stmt syntax.Stmt, visit func(name *syntax.Name, part syntax.Stmt)) {
	for _, entity := range entitiesOf(stmt) {
		visit(entity.Name, withEntities(stmt, []*syntax.Entity{entity}))
	}
	switch stmt := stmt.(type) {
	case *syntax.TypeDef:
		visit(stmt.Name, stmt)
	case *syntax.Generic:
		visit(stmt.Name, stmt)
	case *syntax.Enum:
		for _, enumerator := range stmt.Enumerators {
			visit(enumerator.Name, stmt)
		}
	case *syntax.Interface:
		if stmt.Generic != nil {
			visit(stmt.Generic, stmt)
		}
		for _, body := range stmt.Bodies {
			visit(body.Name, &syntax.Interface{Bodies: []*syntax.Unit{body}})
		}
	}
}

// narrow returns what stmt says of the needed names, or nil. It drops every USE, DATA and NAMELIST statement.
func narrow(stmt syntax.Stmt, needed map[string]bool) syntax.Stmt {
	isNeeded := func(entity *syntax.Entity) bool { return needed[entity.Name.Text] }
	if isAlwaysKept(stmt) {
		return stmt
	}
	switch stmt := stmt.(type) {
	case *syntax.Generic:
		if needed[stmt.Name.Text] {
			return stmt
		}
	case *syntax.TypeDef:
		if needed[stmt.Name.Text] {
			return stmt
		}
	case *syntax.Enum:
		if slices.ContainsFunc(stmt.Enumerators, isNeeded) {
			return stmt
		}
	case *syntax.Interface:
		if stmt.Generic != nil && needed[stmt.Generic.Text] {
			return stmt
		}
		if bodies := filter(stmt.Bodies, func(body *syntax.Unit) bool { return needed[body.Name.Text] }); bodies != nil {
			return &syntax.Interface{Abstract: stmt.Abstract, Bodies: bodies}
		}
	default:
		if entities := filter(entitiesOf(stmt), isNeeded); entities != nil {
			return withEntities(stmt, entities)
		}
	}
	return nil
}

// uses returns the USE statements of a body, as far as they may bring a needed name other than own ones.
func (o outliner) uses(body []syntax.Stmt, needed, own map[string]bool) (kept []syntax.Stmt) {
	isNeeded := func(name syntax.Rename) bool { return needed[name.Local.Text] }
	whole := map[string]bool{}
	for _, stmt := range body {
		if use, ok := stmt.(*syntax.Use); ok && !use.Only {
			for name := range needed {
				if !own[name] && o.mayProvide(use, name) {
					whole[use.Module.Text] = true
				}
			}
		}
	}
	for _, stmt := range body {
		use, ok := stmt.(*syntax.Use)
		if !ok {
			continue
		}
		// Where a module is used whole, any renaming matters: it hides the old name.
		isWhole, narrowed := whole[use.Module.Text], *use
		narrowed.Only = use.Only || !isWhole
		narrowed.Names = filter(use.Names, func(name syntax.Rename) bool { return isNeeded(name) || isWhole && isRenamed(name) })
		if !narrowed.Only || narrowed.Names != nil {
			kept = append(kept, &narrowed)
		}
	}
	return kept
}

// entitiesOf returns the list of a type declaration, attribute or PROCEDURE statement.
func entitiesOf(stmt syntax.Stmt) []*syntax.Entity {
	switch stmt := stmt.(type) {
	case *syntax.TypeDecl:
		return stmt.Entities
	case *syntax.AttrStmt:
		return stmt.Entities
	case *syntax.ProcedureDecl:
		return stmt.Entities
	default:
		return nil
	}
}

// withEntities returns such a statement with another list.
func withEntities(stmt syntax.Stmt, entities []*syntax.Entity) syntax.Stmt {
	switch stmt := stmt.(type) {
	case *syntax.TypeDecl:
		return &syntax.TypeDecl{Type: stmt.Type, Attrs: stmt.Attrs, Entities: entities}
	case *syntax.AttrStmt:
		return &syntax.AttrStmt{Attr: stmt.Attr, Entities: entities}
	default:
		narrowed := *stmt.(*syntax.ProcedureDecl)
		narrowed.Entities = entities
		return &narrowed
	}
}

// filter returns nil if it keeps nothing.
func filter[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
