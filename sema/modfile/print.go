package modfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// lineWidth is the column after which a list goes on in a new line.
const lineWidth = 90

// printer writes declarations in one fixed style, so that the layout of a source does not show.
type printer struct {
	files     *source.Set
	text      strings.Builder
	lineStart int
	depth     int

	mentions []string // the names declared or referred to
	modules  []string // those of the USE statements, but for USE, INTRINSIC
}

func (p *printer) put(texts ...string) {
	for _, text := range texts {
		p.text.WriteString(text)
	}
}

// line starts a line.
func (p *printer) line(texts ...string) {
	if p.text.Len() > 0 {
		p.put("\n")
	}
	p.lineStart = p.text.Len()
	p.put(strings.Repeat("  ", p.depth))
	p.put(texts...)
}

func (p *printer) indented(inner func()) {
	p.depth++
	inner()
	p.depth--
}

func list[T any](p *printer, items []T, put func(T)) {
	for i, item := range items {
		switch {
		case i == 0:
		case p.text.Len()-p.lineStart > lineWidth:
			p.put(", &")
			p.line("    ")
		default:
			p.put(", ")
		}
		put(item)
	}
}

func (p *printer) name(name *syntax.Name) {
	p.put(name.Text)
	p.mentions = append(p.mentions, name.Text)
}

var unitKeywords = [...]string{syntax.Module: "module", syntax.Subroutine: "subroutine", syntax.Function: "function", syntax.Submodule: "submodule"}

func (p *printer) unit(unit *syntax.Unit) {
	first := len(p.mentions)
	p.header(unit)
	p.indented(func() { p.statements(unit.Body) })
	if len(unit.Contains) > 0 {
		p.line("contains")
		p.indented(func() { p.units(unit.Contains) })
	}
	p.line("end ", unitKeywords[unit.Kind], " ", unit.Name.Text)

	// To the host, the names of the dummies mean nothing.
	own := signatureNames(unit)
	outer := slices.DeleteFunc(p.mentions[first:], func(name string) bool { return own[name] })
	p.mentions = append(p.mentions[:first+len(outer)], unit.Name.Text)
}

func (p *printer) units(units []*syntax.Unit) {
	for _, unit := range units {
		p.unit(unit)
	}
}

func (p *printer) header(unit *syntax.Unit) {
	p.line()
	for _, prefix := range unit.Prefixes {
		p.put(prefix.Text, " ")
	}
	if unit.Type != nil {
		p.typeSpec(unit.Type)
		p.put(" ")
	}
	p.put(unitKeywords[unit.Kind], " ")
	if unit.Kind == syntax.Submodule {
		p.put("(", strings.Replace(unit.ParentKey(), "@", ":", 1), ") ")
		p.modules = append(p.modules, unit.ParentKey())
	}
	p.put(unit.Name.Text)
	if unit.ModuleKey() != "" {
		return
	}
	p.put("(")
	list(p, unit.Dummies, p.name)
	p.put(")")
	if unit.Result != nil {
		p.put(" result(", unit.Result.Text, ")")
	}
	if unit.Bind != nil {
		p.put(" ")
		p.attr(unit.Bind)
	}
}

func (p *printer) statements(body []syntax.Stmt) {
	for _, stmt := range body {
		p.statement(stmt)
	}
}

func (p *printer) statement(stmt syntax.Stmt) {
	switch stmt := stmt.(type) {
	case *syntax.Use:
		p.use(stmt)
	case *syntax.Import:
		p.importStmt(stmt)
	case *syntax.Implicit:
		p.implicit(stmt)
	case *syntax.TypeDecl:
		p.typeDecl(stmt)
	case *syntax.AttrStmt:
		p.attrStmt(stmt)
	case *syntax.ProcedureDecl:
		p.procedureDecl(stmt)
	case *syntax.Data:
		p.data(stmt)
	case *syntax.TypeDef:
		p.typeDef(stmt)
	case *syntax.Enum:
		p.enum(stmt)
	case *syntax.Interface:
		p.interfaceBlock(stmt)
	case *syntax.Common:
		p.groups("common", stmt.Groups)
	case *syntax.Namelist:
		p.groups("namelist", stmt.Groups)
	case *syntax.Generic:
		p.generic(stmt)
	case *syntax.Final:
		p.line("final :: ")
		list(p, stmt.Names, p.name)
	case *syntax.Opaque:
		p.opaque(stmt)
	}
}

// asWritten copies a part that is outside our language, which only another compiler can have taken.
func (p *printer) asWritten(node syntax.Node) { p.put(frontend.OneLine(p.files.Text(node.Where()))) }

func (p *printer) opaque(stmt *syntax.Opaque) {
	p.line()
	p.asWritten(stmt)
	for _, name := range stmt.Names {
		p.mentions = append(p.mentions, name.Text)
	}
	if stmt.Kind == syntax.MissingInclude {
		p.mentions = append(p.mentions, anyName)
	}
}

func (p *printer) groups(keyword string, groups []*syntax.Group) {
	for _, group := range groups {
		p.line(keyword, " /")
		if group.Name != nil {
			p.name(group.Name)
		}
		p.put("/ ")
		list(p, group.Members, p.entity)
	}
}

func (p *printer) generic(stmt *syntax.Generic) {
	p.line("generic")
	p.attrs(stmt.Attrs)
	p.put(" :: ")
	p.name(stmt.Name)
	p.put(" => ")
	list(p, stmt.Specifics, p.name)
}

func (p *printer) use(use *syntax.Use) {
	if use.Nature != "intrinsic" {
		p.modules = append(p.modules, use.Module.Text)
	}
	p.line("use")
	if use.Nature != "" {
		p.put(", ", use.Nature, " ::")
	}
	p.put(" ", use.Module.Text)
	switch {
	case use.Only && len(use.Names) == 0:
		p.put(", only:")
	case use.Only:
		p.put(", only: ")
	case len(use.Names) > 0:
		p.put(", ")
	}
	list(p, use.Names, func(name syntax.Rename) {
		p.name(name.Local)
		if isRenamed(name) {
			p.put(" => ", name.Remote.Text)
		}
	})
}

func isRenamed(name syntax.Rename) bool { return name.Local.Text != name.Remote.Text }

func (p *printer) importStmt(stmt *syntax.Import) {
	p.line("import")
	switch {
	case stmt.Mode == "only":
		p.put(", only: ")
	case stmt.Mode != "":
		p.put(", ", stmt.Mode)
	case len(stmt.Names) > 0:
		p.put(" :: ")
	}
	list(p, stmt.Names, p.name)
}

func (p *printer) implicit(stmt *syntax.Implicit) {
	p.line("implicit ")
	switch {
	case stmt.NoType && stmt.NoExternal:
		p.put("none (type, external)")
	case stmt.NoExternal:
		p.put("none (external)")
	case stmt.NoType:
		p.put("none")
	}
	list(p, stmt.Rules, func(rule syntax.ImplicitRule) {
		p.typeSpec(rule.Type)
		p.put(fmt.Sprintf(" (%c-%c)", rule.First, rule.Last))
	})
}

func (p *printer) typeDecl(stmt *syntax.TypeDecl) {
	p.line()
	p.typeSpec(stmt.Type)
	p.declared(stmt.Attrs, stmt.Entities)
}

func (p *printer) procedureDecl(stmt *syntax.ProcedureDecl) {
	p.line("procedure(")
	if stmt.Interface != nil {
		p.name(stmt.Interface)
	} else if stmt.Type != nil {
		p.typeSpec(stmt.Type)
	}
	p.put(")")
	p.declared(stmt.Attrs, stmt.Entities)
}

func (p *printer) attrStmt(stmt *syntax.AttrStmt) {
	p.line()
	p.attr(stmt.Attr)
	switch {
	case stmt.Attr.Keyword == "parameter":
		p.put(" (")
		list(p, stmt.Entities, p.entity)
		p.put(")")
	case len(stmt.Entities)+len(stmt.Blocks) > 0:
		p.declared(nil, stmt.Entities)
		for i, block := range stmt.Blocks {
			if i+len(stmt.Entities) > 0 {
				p.put(", ")
			}
			p.put("/", block.Text, "/")
		}
	}
}

func (p *printer) declared(attrs []*syntax.Attr, entities []*syntax.Entity) {
	p.attrs(attrs)
	p.put(" :: ")
	list(p, entities, p.entity)
}

func (p *printer) attrs(attrs []*syntax.Attr) {
	for _, attr := range attrs {
		p.put(", ")
		p.attr(attr)
	}
}

func (p *printer) attr(attr *syntax.Attr) {
	p.put(attr.Keyword)
	switch {
	case attr.Keyword == "bind" && attr.Value != nil:
		p.enclosed("(c, name=", attr.Value, ")")
	case attr.Keyword == "bind":
		p.put("(c)")
	case attr.Keyword == "codimension":
		p.put("[*]") // which cobounds it has matters to no rewrite
	case attr.Ranks != nil:
		p.args(attr.Ranks)
	case attr.Spec != nil:
		p.arraySpec(attr.Spec)
	case attr.Value != nil:
		p.enclosed("(", attr.Value, ")")
	case attr.Intent != "":
		p.put("(", attr.Intent, ")")
	}
}

func (p *printer) entity(entity *syntax.Entity) {
	p.name(entity.Name)
	if entity.Spec != nil {
		p.arraySpec(entity.Spec)
	}
	if entity.Coarray {
		p.put("[*]")
	}
	p.starred(entity.Len)
	switch {
	case entity.PointerInit:
		p.enclosed(" => ", entity.Init, "")
	case entity.Init != nil:
		p.enclosed(" = ", entity.Init, "")
	case entity.Data != nil:
		p.dataValues(entity.Data)
	}
}

func (p *printer) data(stmt *syntax.Data) {
	p.line("data ")
	list(p, stmt.Sets, func(set *syntax.DataSet) {
		list(p, set.Objects, p.expr)
		p.dataValues(set.Values)
	})
}

func (p *printer) dataValues(values []*syntax.DataValue) {
	p.put(" / ")
	list(p, values, func(value *syntax.DataValue) {
		p.enclosed("", value.Repeat, "*")
		p.expr(value.Value)
	})
	p.put(" /")
}

func (p *printer) typeDef(stmt *syntax.TypeDef) {
	p.line("type")
	p.attrs(stmt.Attrs)
	p.put(" :: ")
	p.name(stmt.Name)
	if len(stmt.Params) > 0 {
		p.put("(")
		list(p, stmt.Params, p.name)
		p.put(")")
	}
	p.indented(func() { p.statements(stmt.Body) })
	if len(stmt.Bindings) > 0 {
		p.line("contains")
		p.indented(func() { p.bindings(stmt.Bindings) })
	}
	p.line("end type ", stmt.Name.Text)
}

func (p *printer) bindings(bindings []syntax.Stmt) {
	for _, stmt := range bindings {
		if binding, ok := stmt.(*syntax.ProcedureDecl); ok && binding.Interface == nil {
			p.line("procedure")
			p.declared(binding.Attrs, binding.Entities)
		} else {
			p.statement(stmt)
		}
	}
}

func (p *printer) enum(stmt *syntax.Enum) {
	p.line("enum, bind(c)")
	p.indented(func() {
		for _, enumerator := range stmt.Enumerators {
			p.line("enumerator :: ")
			p.entity(enumerator)
		}
	})
	p.line("end enum")
}

func (p *printer) interfaceBlock(stmt *syntax.Interface) {
	switch {
	case stmt.Abstract:
		p.line("abstract interface")
	case stmt.Generic != nil:
		p.line("interface ")
		p.name(stmt.Generic)
	default:
		p.line("interface")
	}
	p.indented(func() {
		p.units(stmt.Bodies)
		if len(stmt.Procedures) > 0 {
			p.line("procedure :: ")
			list(p, stmt.Procedures, p.name)
		}
	})
	p.line("end interface")
}

// signatureNames returns the names of the dummies and the result.
func signatureNames(unit *syntax.Unit) map[string]bool {
	names := map[string]bool{}
	for _, dummy := range unit.Dummies {
		names[dummy.Text] = true
	}
	if unit.Kind == syntax.Function {
		names[cmp.Or(unit.Result, unit.Name).Text] = true
	}
	return names
}
