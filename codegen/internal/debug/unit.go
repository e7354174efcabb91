// Package debug describes a program to debuggers and profilers, as the metadata from which LLVM makes DWARF.
// Lowering tells it which statement it has reached and where each variable is. Without -g there is no
// Unit and no Procedure, and nothing here runs.
//
//	procedure.go   subprograms, the scopes within them, and the line of each instruction
//	locals.go      variables that last for a call
//	statics.go     variables that last for the whole program, and constants
//	types.go       types whose size is constant
//	descriptor.go  types whose bounds or length the debugger reads from a descriptor
//	expression.go  the programs with which it reads them
//
// All that it writes is read alike by LLVM 14 to 22.
package debug

import (
	"fmt"
	"strings"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// An LLVM module is one compile unit, to whose list of static variables every fragment adds.
var (
	compileUnit = ir.NodeNamed("compile unit")
	allStatics  = ir.NodeNamed("statics")
)

// Metadata makes a module's descriptions count. It follows any other metadata.
var Metadata = `
!llvm.dbg.cu = !{` + string(compileUnit) + `}
!llvm.module.flags = !{` + string(dwarfVersion) + ", " + string(metadataVersion) + "}\n"

var dwarfVersion, metadataVersion = ir.NodeNamed("DWARF version"), ir.NodeNamed("metadata version")

// Compilation is what a description needs to know besides the program.
type Compilation struct {
	Optimized      bool   // LLVM's optimizer will run, at any level
	NothingInlines bool   // but without its passes over the IR: see HandOver
	Directory      string // that relative names start from
}

// Unit describes what one emit.Unit defines.
type Unit struct {
	*emit.Unit
	Compilation
	model *storage.Model
	files map[string]ir.Node
	types map[typed.Type]ir.Node
	// owner is the linker name of the outermost procedure. It tells the types that a generic subprogram
	// defines in one specific from those of the next.
	owner string
}

// NewUnit starts the description of a unit, in a module that is named after a source.
func NewUnit(lower *emit.Unit, model *storage.Model, c Compilation, source string) *Unit {
	u := &Unit{Unit: lower, model: model, Compilation: c, files: map[string]ir.Node{}, types: map[typed.Type]ir.Node{}}
	u.Fragment.DefineNode(dwarfVersion, `!{i32 7, !"Dwarf Version", i32 5}`)
	u.Fragment.DefineNode(metadataVersion, `!{i32 2, !"Debug Info Version", i32 3}`)
	u.define(compileUnit, `distinct !DICompileUnit(language: DW_LANG_Fortran08, file: %s, producer: "fdecl2ll", isOptimized: %t, `+
		`emissionKind: FullDebug, globals: %s, nameTableKind: None)`, u.file(source), u.Optimized, allStatics)
	return u
}

func (u *Unit) node(format string, fields ...any) ir.Node {
	return u.Fragment.Node(fmt.Sprintf(format, fields...))
}

func (u *Unit) define(n ir.Node, format string, fields ...any) {
	u.Fragment.DefineNode(n, fmt.Sprintf(format, fields...))
}

// tuple returns the text of a list of nodes.
func tuple(members ...ir.Node) string {
	texts := make([]string, len(members))
	for i, member := range members {
		texts[i] = string(member)
	}
	return "!{" + strings.Join(texts, ", ") + "}"
}

func (u *Unit) file(name string) ir.Node {
	if u.files[name] == "" {
		u.files[name] = u.node("!DIFile(filename: %s, directory: %s)", ir.Quote(name), ir.Quote(u.Directory))
	}
	return u.files[name]
}

// place returns the fields that say where something was written.
func (u *Unit) place(at source.Span) string {
	name, line := u.Files.FileLine(at.Start)
	return fmt.Sprintf("file: %s, line: %d", u.file(name), line)
}

// Module returns the scope of a module or submodule, by the name that it has in linker names.
func (u *Unit) Module(name string) ir.Node {
	return u.node("!DIModule(scope: %s, name: %s)", compileUnit, ir.Quote(name[strings.LastIndexAny(name, ".@")+1:]))
}
