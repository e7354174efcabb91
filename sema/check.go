// Package sema turns syntax trees into typed trees: it resolves names, works out types, shapes and
// constants, and checks the constraints of the language.
//
// A scope is checked in three steps. Collecting gathers what its statements say of each name.
// Resolving evaluates those declarations, each on demand, so that a bound may call a function that
// is defined further down. Last come the executable statements. A mistake, or something that cannot be
// known, yields an invalid type, about which every later check keeps quiet.
//
// The files are grouped by name:
//
//	decl*     declarations, USE and implicit typing
//	expr*     expressions; expr_vector.go has the rules on the vector forms
//	call*     calls, generic names and argument association
//	generic*  generic subprograms
//	stmt*     executable statements
//	rule*     constraints that only refuse programs, and give none a meaning
//	unknown*  what is still known after a mistake, or without a module
//	record*   the tables from which rewrite learns what the text means
package sema

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/internal/parallel"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// Std is the standard that a program is held to.
type Std uint8

// The standards.
const (
	StdAny   Std = iota // Fortran 2023 and the BOUNDS attribute of 20-115
	StdF2023            // no BOUNDS
)

// Options adjust a check.
type Options struct {
	Std Std

	// Record keeps what each name and expression means, for Result.Unit.
	Record bool
	// Imports lists in each procedure the data of modules that it can name, for a debugger.
	Imports bool
	// OtherCompiler says that the program is not for us, so that our kinds need not be its kinds.
	OtherCompiler bool
	// Kinds gives that compiler's REAL_KINDS and its kin, by "real" and so on. It may be nil.
	Kinds func() map[string][]int64
	// FindModule supplies, by its key, a module or submodule that none of the files defines; its procedures need no executable
	// statements. Without a unit, reported says whether the failure already has its diagnostic.
	// It may be nil, and is called at most once for each name, from the goroutine that calls Check.
	FindModule func(name string, at source.Span) (unit *syntax.Unit, reported bool)
}

// Result is what Check makes of its input. It is a valid program only if no error was reported.
type Result struct {
	Files []*typed.File // one for each input, in the same order

	tasks map[*syntax.Unit]*task
}

// compilation is what the tasks of one Check share. Only wrappers changes while they run.
type compilation struct {
	options     Options
	modules     map[string]*task // nil for a module that was sought in vain
	order       []*task          // each after the modules that it uses
	wrappers    wrappers
	hasGenerics bool
}

// task is the checking of one program unit. It reads the tasks that it needs, once they are done,
// and changes nothing of theirs.
type task struct {
	*compilation
	root  *syntax.Unit
	file  *syntax.File // nil for a module from FindModule
	diags diag.List

	scheduling progress
	needs      map[*task]bool
	done       chan struct{}

	isDefinedTwice bool // another module has its name

	top       *scope
	obstacles []Obstacle
	// members has the procedures that types name, whose interfaces are worked out only when they are needed.
	members map[*typed.Symbol]*entity

	exports       *exports
	module        *typed.Module
	procedure     *typed.Procedure
	types         []*typed.DerivedType
	globals       []global
	commonNames   []global
	externalCalls []*typed.Call
	unsettled     []unsettledArgument
}

// Check checks files as one compilation: their modules may use each other in any order.
func Check(files []*syntax.File, options Options, diags *diag.List) *Result {
	c := &compilation{options: options, modules: map[string]*task{}}
	byFile := make([][]*task, len(files))
	for i, file := range files {
		for _, root := range file.Units {
			byFile[i] = append(byFile[i], c.newTask(root, file))
		}
	}
	for _, t := range slices.Concat(byFile...) {
		t.schedule()
	}
	parallel.For(len(c.order), func(_, i int) { c.order[i].runInTurn() })

	for _, t := range c.order {
		if t.file == nil {
			t.report(diags)
		}
	}
	result := &Result{tasks: map[*syntax.Unit]*task{}}
	for i, file := range files {
		checkGlobals(byFile[i])
		checkGlobalNames(byFile[i])
		for _, t := range byFile[i] {
			result.tasks[t.root] = t
			t.report(diags)
		}
		result.Files = append(result.Files, c.assemble(file, byFile[i]))
	}
	return result
}

// runInTurn waits for the modules that t uses, which come earlier in the order.
func (t *task) runInTurn() {
	defer close(t.done)
	for needed := range t.needs {
		<-needed.done
	}
	t.run()
}

func (t *task) run() {
	s := t.newUnit(t.root, nil)
	t.top = s
	if s.proc == nil {
		t.module = &typed.Module{Span: t.root.Header, Name: t.root.ModuleKey()}
	}
	if t.root.Kind == syntax.Submodule {
		s.extendAncestor()
	}
	t.procedure = s.proc
	s.checkUnit()
	t.settleArguments()
	if t.module != nil {
		t.module.Variables = s.part.variables()
		s.markPrivate()
		t.exports = s.export()
	}
}

// report hands over the task's diagnostics in the order of the source, which checking on demand does not follow.
func (t *task) report(to *diag.List) {
	slices.SortStableFunc(t.diags.Items(), func(a, b *diag.Diagnostic) int {
		return cmp.Compare(a.Span.Start, b.Span.Start)
	})
	type sameness struct {
		source.Span
		message string
	}
	seen := map[sameness]bool{} // the specifics of a generic subprogram may each find the same
	for _, d := range t.diags.Items() {
		if key := (sameness{d.Span, d.Message}); !seen[key] {
			seen[key] = true
			to.Add(d)
		}
	}
}

func (c *compilation) assemble(file *syntax.File, tasks []*task) *typed.File {
	result := &typed.File{Name: file.Source.Name}
	for _, t := range tasks {
		result.Types = append(result.Types, t.types...)
		if t.module != nil {
			result.Modules = append(result.Modules, t.module)
		} else if t.procedure != nil {
			result.Procedures = append(result.Procedures, t.procedure)
		}
	}
	result.Procedures = append(result.Procedures, c.wrappers.of(file)...)
	return result
}

// IntrinsicNames yields the names that a typed.Intrinsic can have, each of which needs code.
func IntrinsicNames(yield func(string) bool) { intrinsic.TypedNames(yield) }
