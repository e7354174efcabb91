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

// occurrence is a place where a name is declared and, in a generic subprogram, the digest of one specific.
type occurrence struct {
	at       source.Pos
	specific string
}

// matching pairs the declarations of a source with those of its rewrite.
type matching struct {
	specifics map[*syntax.Unit]map[string]string
	found     map[occurrence]equivalence
}

// equivalences reads the classic declarations from the rewritten source.
func (p *Program) equivalences(tree *syntax.File) map[occurrence]equivalence {
	var problems diag.List
	ownKinds := func() rewrite.Kinds { return rewrite.KindsOf["fdecl2ll"] }
	result, classic := rewrite.File(p.Files, tree, rewrite.Options{FindModule: p.FindModule, Kinds: ownKinds}, &problems), tree.Units
	if result.Changed {
		options := frontend.Options{IncludeDirs: p.IncludeDirs}
		classic = frontend.Parse(p.Files, tree.Source.Name, []byte(result.Text), options, &problems).Units
	}
	if problems.Errors() > 0 {
		classic = nil
	}
	m := matching{result.Specifics, map[occurrence]equivalence{}}
	m.units(tree.Units, classic, "")
	return m.found
}

func (m matching) units(written, classic []*syntax.Unit, specific string) {
	named := map[string]*syntax.Unit{}
	for _, unit := range classic {
		named[nameOf(unit)] = unit
	}
	for _, unit := range written {
		m.unit(unit, named[nameOf(unit)], specific)
		for digest, name := range m.specifics[unit] {
			m.unit(unit, named[strings.ToLower(name)], digest)
		}
	}
}

func nameOf(unit *syntax.Unit) string {
	if unit.Name == nil {
		return ""
	}
	return unit.Name.Text
}

// unit takes nil for a classic unit that does not exist.
func (m matching) unit(written, classic *syntax.Unit, specific string) {
	var counterparts specifications
	var contained []*syntax.Unit
	if classic != nil {
		counterparts, contained = specificationsOf(classic), classic.Contains
	}
	own := specificationsOf(written)
	for i, names := range own {
		for name, d := range names {
			e := equivalence{d, counterparts.find(name, i, len(own))}
			for _, at := range d.positions {
				m.found[occurrence{at, specific}] = e
			}
		}
	}
	m.units(written.Contains, contained, specific)
}

// find returns the declaration of a name that the original has in the i-th of its count scopes. A rewrite may
// add or drop a BLOCK, and then only a name that one of them declares can be found.
func (all specifications) find(name string, i, count int) (found *declaration) {
	if all == nil {
		return nil
	}
	if i == 0 || len(all) == count {
		return cmp.Or(all[i][name], &declaration{}) // a DIMENSION statement for a scalar is gone
	}
	for _, names := range all[1:] {
		if found != nil && names[name] != nil {
			return nil
		}
		found = cmp.Or(found, names[name])
	}
	return found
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
