package explain

import (
	"cmp"
	"fmt"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/rewrite"
	"fdecl2ll/sema/typed"
)

// equivalence is what a source says of a name, and what its rewrite into Fortran 2018 says.
type equivalence struct {
	written *declaration
	classic *declaration // nil if the source cannot be rewritten
}

// equivalences reads the classic declarations from the rewritten source, whose scopes match those
// of the original one for one. It returns them under each position at which a name is declared.
func (p *Program) equivalences(tree *syntax.File) map[source.Pos]equivalence {
	written := specificationsOf(tree)
	classic := written
	var problems diag.List
	if result := rewrite.File(p.Files, tree, rewrite.Options{FindModule: p.FindModule}, &problems); result.Changed {
		options := frontend.Options{IncludeDirs: p.IncludeDirs}
		classic = specificationsOf(frontend.Parse(p.Files, tree.Source.Name, []byte(result.Text), options, &problems))
	}
	byPosition := map[source.Pos]equivalence{}
	for i, names := range written {
		for name, d := range names {
			e := equivalence{written: d}
			if problems.Errors() == 0 && len(classic) == len(written) {
				e.classic = cmp.Or(classic[i][name], &declaration{}) // a DIMENSION statement for a scalar is gone
			}
			for _, at := range d.positions {
				byPosition[at] = e
			}
		}
	}
	return byPosition
}

// text returns the classic declaration of an entity, in one statement.
func (e equivalence) text(entity *typed.Symbol, files *source.Set) string {
	if e.classic == nil {
		return e.written.text(entity, files) + " ! as written: 'fdecl2ll rewrite' says why"
	}
	return e.classic.text(entity, files)
}

// declaration is what the statements of one scope say of a name.
type declaration struct {
	positions []source.Pos
	typ       *syntax.TypeSpec
	attrs     []*syntax.Attr // without the shape
	shape     *syntax.Attr
	length    *syntax.Arg
	value     syntax.Expr // of a named constant
}

// longestValue is the most characters of a constant's value that are shown.
const longestValue = 40

func (d *declaration) text(entity *typed.Symbol, files *source.Set) string {
	spell := func(node syntax.Node) string { return frontend.OneLine(files.Text(node.Where())) }
	parts, object := []string{implicitType(entity.Type)}, entity.Name
	if d.typ != nil {
		parts[0] = spell(d.typ)
	}
	for _, attr := range d.attrs {
		parts = append(parts, spell(attr))
	}
	switch {
	case d.shape == nil:
	case d.shape.Keyword == "dimension":
		object += spell(d.shape.Spec)
	default:
		parts = append(parts, spell(d.shape))
	}
	if d.length != nil {
		object += "*(" + spell(d.length) + ")"
	}
	if entity.Has(typed.Parameter) && d.value != nil {
		if value := spell(d.value); len(value) <= longestValue {
			object += " = " + value
		} else {
			object += " = ..."
		}
	}
	return strings.Join(parts, ", ") + " :: " + object
}

func implicitType(t typed.Type) string {
	switch {
	case t.Class == typed.Character && t.Len == typed.Unknown:
		return "character(*)"
	case t.Class == typed.Character:
		return fmt.Sprintf("character(%d)", t.Len)
	case t.Kind == typed.DefaultReal.Kind:
		return t.Class.String()
	default:
		return t.String()
	}
}
