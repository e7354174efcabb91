package modfile

import (
	"slices"
	"strconv"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// impliedProcedures declares what only the executable statements showed: that a dummy is a
// procedure, or that it is a function of its implicit type.
func impliedProcedures(body []syntax.Stmt, dummies []*typed.Symbol) (added []syntax.Stmt) {
	for _, dummy := range dummies {
		if dummy.Procedure == nil || !dummy.Procedure.Implicit {
			continue
		}
		entities := []*syntax.Entity{{Name: &syntax.Name{Text: dummy.Name}}}
		hasType, isProcedure := declaredOf(body, dummy.Name)
		if result := dummy.Procedure.Result; result != nil && !hasType {
			added = append(added, &syntax.TypeDecl{Type: spell(result.Type), Entities: entities})
		}
		if !isProcedure {
			added = append(added, &syntax.AttrStmt{Attr: &syntax.Attr{Keyword: "external"}, Entities: entities})
		}
	}
	return added
}

func declaredOf(body []syntax.Stmt, name string) (hasType, isProcedure bool) {
	isExternal := func(attr *syntax.Attr) bool { return attr.Keyword == "external" }
	for _, stmt := range body {
		if !slices.ContainsFunc(entitiesOf(stmt), func(entity *syntax.Entity) bool { return entity.Name.Text == name }) {
			continue
		}
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			hasType, isProcedure = true, isProcedure || slices.ContainsFunc(stmt.Attrs, isExternal)
		case *syntax.AttrStmt:
			isProcedure = isProcedure || isExternal(stmt.Attr)
		case *syntax.ProcedureDecl:
			hasType, isProcedure = hasType || stmt.Type != nil, true
		}
	}
	return hasType, isProcedure
}

func spell(t typed.Type) *syntax.TypeSpec {
	var parameter syntax.Expr = &syntax.Literal{Text: strconv.Itoa(int(t.Kind))}
	switch {
	case t.Class == typed.Derived:
		return &syntax.TypeSpec{Keyword: "type", Derived: &syntax.Name{Text: t.Derived.Name}}
	case t.Class == typed.Character && t.Len == typed.Unknown:
		parameter = &syntax.Star{}
	case t.Class == typed.Character:
		parameter = &syntax.Literal{Text: strconv.FormatInt(t.Len, 10)}
	}
	return &syntax.TypeSpec{Keyword: t.Class.String(), Params: []*syntax.Arg{{Value: parameter}}}
}
