package explain

import (
	"cmp"

	"fdecl2ll/frontend/syntax"
)

// specification is the declarations of a unit, a BLOCK or a type.
type specification map[string]*declaration

func (t specification) of(name *syntax.Name) *declaration {
	if t[name.Text] == nil {
		t[name.Text] = &declaration{}
	}
	d := t[name.Text]
	d.positions = append(d.positions, name.Start)
	return d
}

func (t specification) declare(typ *syntax.TypeSpec, attrs []*syntax.Attr, entities []*syntax.Entity) {
	for _, entity := range entities {
		d := t.of(entity.Name)
		for _, attr := range attrs {
			switch {
			case attr.Spec != nil || attr.Keyword == "rank":
				d.shape = attr
			case attr.Keyword != "dimension":
				d.attrs = append(d.attrs, attr)
			}
		}
		if entity.Spec != nil {
			d.shape = &syntax.Attr{Keyword: "dimension", Spec: entity.Spec}
		}
		d.typ, d.length, d.value = cmp.Or(typ, d.typ), cmp.Or(entity.Len, d.length), cmp.Or(entity.Init, d.value)
	}
}

// specifications is those of a unit, its own first, in the order of its text.
type specifications []specification

func specificationsOf(unit *syntax.Unit) (all specifications) {
	t := all.open()
	for _, dummy := range unit.Dummies {
		t.of(dummy)
	}
	if unit.Kind == syntax.Function {
		t.of(cmp.Or(unit.Result, unit.Name)).typ = unit.Type
	}
	all.addStatements(unit.Body, t)
	return all
}

func (all *specifications) open() specification {
	t := specification{}
	*all = append(*all, t)
	return t
}

func (all *specifications) addStatements(body []syntax.Stmt, t specification) {
	for _, stmt := range body {
		switch stmt := stmt.(type) {
		case *syntax.TypeDecl:
			t.declare(stmt.Type, stmt.Attrs, stmt.Entities)
		case *syntax.AttrStmt:
			t.declare(nil, []*syntax.Attr{stmt.Attr}, stmt.Entities)
		case *syntax.Common:
			for _, group := range stmt.Groups {
				t.declare(nil, nil, group.Members)
			}
		case *syntax.TypeDef:
			all.addStatements(stmt.Body, all.open())
		case *syntax.Block:
			all.addStatements(stmt.Body, all.open())
		default:
			for _, block := range syntax.Blocks(stmt) {
				all.addStatements(block, t)
			}
		}
	}
}
