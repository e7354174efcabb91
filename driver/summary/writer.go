package summary

import (
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// writer spells the declarations of a unit, a statement to a line.
type writer struct {
	strings.Builder
	files *source.Set
}

func (w *writer) line(depth int, text string) {
	w.WriteString(strings.Repeat("  ", depth) + text + "\n")
}

func (w *writer) copy(depth int, node syntax.Node) {
	w.line(depth, frontend.OneLine(w.files.Text(node.Where())))
}

func (w *writer) unit(unit *syntax.Unit, depth int) {
	if unit.Damaged { // its header is beyond us, and it would not be read back as a unit
		return
	}
	w.copy(depth, unit.Header)
	for _, stmt := range unit.Body {
		w.statement(stmt, depth+1)
	}
	if depth == 0 && len(unit.Contains) > 0 {
		w.line(depth, "contains")
		for _, inner := range unit.Contains {
			w.unit(inner, depth+1)
		}
	}
	w.line(depth, "end")
}

func (w *writer) statement(stmt syntax.Stmt, depth int) {
	switch stmt := stmt.(type) {
	case *syntax.Use, *syntax.Import, *syntax.Implicit, *syntax.TypeDecl, *syntax.AttrStmt, *syntax.ProcedureDecl:
		w.copy(depth, stmt)
	case *syntax.Opaque:
		if len(stmt.Names) > 0 || stmt.Unbounded {
			w.copy(depth, stmt)
		}
	case *syntax.TypeDef:
		w.typeDefinition(stmt, depth)
	case *syntax.Enum:
		w.line(depth, "enum, bind(c)")
		for _, item := range stmt.Enumerators {
			w.line(depth+1, "enumerator :: "+frontend.OneLine(w.files.Text(item.Span)))
		}
		w.line(depth, "end enum")
	case *syntax.Interface:
		w.copy(depth, stmt)
		for _, body := range stmt.Bodies {
			w.unit(body, depth+1)
		}
		for _, name := range stmt.Procedures {
			w.line(depth+1, "procedure "+name.Text)
		}
		w.line(depth, "end interface")
	}
}

func (w *writer) typeDefinition(def *syntax.TypeDef, depth int) {
	w.copy(depth, def)
	hasBindings := false
	for _, stmt := range def.Body {
		if opaque, ok := stmt.(*syntax.Opaque); ok && opaque.What == "type-bound procedure" && !hasBindings {
			w.line(depth, "contains")
			hasBindings = true
		}
		w.copy(depth+1, stmt)
	}
	w.line(depth, "end type")
}
