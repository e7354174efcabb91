package codegen

import (
	"fmt"
	"io"
	"maps"
	"slices"

	"fdecl2ll/codegen/internal/debug"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/internal/parallel"
	"fdecl2ll/sema/typed"
)

// Output is one LLVM module, and the decisions behind it.
type Output struct {
	HasMain     bool
	Undefined   []emit.Reference
	Temporaries []emit.Temporary
	Locals      map[*typed.Symbol]storage.Place // of the arrays that a procedure keeps for itself

	module ir.Module
}

// Generate compiles valid files into one module. It reports what the layout cannot express.
func Generate(files *source.Set, sources []*typed.File, options Options, diags *diag.List) *Output {
	out := &Output{Locals: map[*typed.Symbol]storage.Place{}}
	if options.settings().Tuning.GivesHints() {
		out.module.Metadata = emit.Metadata
	}
	if options.Debug != nil {
		out.module.Metadata += debug.Metadata
	}
	calls := facts.NewCallGraph(sources)
	newUnit := func(at source.Span, build func(*unit)) *unit {
		lower := &emit.Unit{Settings: options.settings(), Files: files, At: at}
		u := &unit{Unit: lower, Rules: options.rules(), build: build, calls: calls}
		if options.Debug != nil {
			u.debugUnit = debug.NewUnit(lower, u.Model, *options.Debug, out.module.Source)
		}
		return u
	}
	var units []*unit
	addProcedures := func(procedures []*typed.Procedure) {
		for _, p := range procedures {
			out.HasMain = out.HasMain || p.Kind == typed.Main
			if p.Kind != typed.Wrapper {
				u := newUnit(p.Span, func(u *unit) { u.defineProcedure(p, nil) })
				if p.Specific != nil {
					u.specificName = u.ProcedureName(p)
				}
				units = append(units, u)
			}
		}
	}
	for _, file := range sources {
		out.module.Source = sources[0].Name
		for _, module := range file.Modules {
			units = append(units, newUnit(module.Span, func(u *unit) { u.defineModuleVariables(module) }))
			addProcedures(module.Procedures)
		}
		addProcedures(file.Procedures)
	}
	units = runNeeded(units, options.Alone && out.HasMain)
	shared := newUnit(source.Span{}, func(u *unit) { u.defineShared(units) })
	shared.run()
	out.gather(append(units, shared), diags)
	return out
}

// runNeeded builds units and returns them. If it prunes, it builds a specific only once another unit refers to it.
// Each unit has its own fragment, so the order in which they are built does not show.
func runNeeded(units []*unit, prunes bool) []*unit {
	waiting := map[string]*unit{}
	var round []*unit
	for _, u := range units {
		if prunes && u.specificName != "" && waiting[u.specificName] == nil {
			waiting[u.specificName] = u
		} else {
			round = append(round, u)
		}
	}
	for len(round) > 0 {
		parallel.For(len(round), func(_, i int) { round[i].run() })
		var next []*unit
		for _, u := range round {
			for _, reference := range u.References {
				if needed := waiting[reference.Symbol]; needed != nil {
					next = append(next, needed)
					delete(waiting, reference.Symbol)
				}
			}
		}
		round = next
	}
	return slices.DeleteFunc(units, func(u *unit) bool { return waiting[u.specificName] == u })
}

// fault is a panic, with the statement that was being compiled.
type fault struct {
	source.Span
	cause any
}

func (f *fault) Error() string { return fmt.Sprint(f.cause) }

func (u *unit) run() {
	defer func() {
		if cause := recover(); cause != nil {
			panic(&fault{u.At, cause})
		}
	}()
	u.Program = u
	u.build(u)
	u.tables, u.statics, u.Model, u.debugUnit = u.Tables, nil, nil, nil
}

// defineShared defines what no one scope owns: the common blocks and the tables of types that the units use.
func (u *unit) defineShared(units []*unit) {
	f, declarations := u.newFunction(nil), map[string][]*typed.CommonBlock{}
	var types []typed.Type
	for _, other := range units {
		types = append(types, other.tables...)
		for _, block := range other.commons {
			if name := u.CommonName(block); !slices.Contains(declarations[name], block) {
				declarations[name] = append(declarations[name], block)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(declarations)) {
		u.At = declarations[name][0].Members[0].Span
		f.DefineCommon(name, declarations[name])
	}
	f.DefineTables(types)
}

func (out *Output) gather(units []*unit, diags *diag.List) {
	defined, reported := map[string]bool{}, map[string]bool{}
	for _, u := range units {
		for _, d := range u.Diags.Items() {
			if !reported[d.Message] {
				reported[d.Message] = true
				diags.Errorf(d.Span, d.Code, "%s", d.Message)
			}
		}
		for _, name := range u.Fragment.Exports() {
			if defined[name] && name == "main" {
				diags.Errorf(u.At, diag.SymbolClash, "there is already a main program, or a procedure with the linker name 'main'")
			} else if defined[name] {
				diags.Errorf(u.At, diag.SymbolClash, "two definitions have the linker name '%s'", name)
			}
			defined[name] = true
		}
		out.module.Fragments = append(out.module.Fragments, &u.Fragment)
		out.Temporaries = append(out.Temporaries, u.Temporaries...)
		for symbol, place := range u.locals {
			out.Locals[symbol] = place
		}
		out.Undefined = append(out.Undefined, u.References...)
	}
	out.Undefined = slices.DeleteFunc(out.Undefined, func(r emit.Reference) bool { return defined[r.Symbol] })
}

// WriteTo prints the module as LLVM IR.
func (out *Output) WriteTo(w io.Writer) (int64, error) { return out.module.WriteTo(w) }

// HasConstructors reports whether some code must run before the main program does.
func (out *Output) HasConstructors() bool { return out.module.Constructors() != "" }

// leastPart is the size of IR below which one more compiler process costs more than it saves.
const leastPart = 128 << 10

// Split divides the module into at most n of about equal size, which link together.
func (out *Output) Split(n int) []io.WriterTo {
	total := 0
	for _, fragment := range out.module.Fragments {
		total += fragment.Size()
	}
	n = min(n, total/leastPart)
	if n < 2 {
		return []io.WriterTo{out}
	}
	var parts []io.WriterTo
	var part *ir.Module
	done := 0
	for _, fragment := range out.module.Fragments {
		if done >= len(parts)*total/n && len(parts) < n {
			part = &ir.Module{Source: out.module.Source, Metadata: out.module.Metadata}
			parts = append(parts, part)
		}
		part.Fragments = append(part.Fragments, fragment)
		done += fragment.Size()
	}
	return parts
}
