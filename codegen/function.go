package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/debug"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/sema/typed"
)

// unit is an emit.Unit, with what the names of its static variables stand for.
type unit struct {
	*emit.Unit
	abi.Rules
	build        func(*unit)
	specificName string // the linker's, if it defines a specific of a generic subprogram
	calls        *facts.CallGraph
	statics      map[*typed.Symbol]*binding
	locals       map[*typed.Symbol]storage.Place
	current      *typed.Procedure     // the one being defined, which owns the saved variables that are made
	commons      []*typed.CommonBlock // those that it declares or uses
	tables       []typed.Type         // the Tables of the Model, once that is gone
	debugUnit    *debug.Unit          // nil without -g
}

// function is a procedure being lowered. The methods that start with a capital are those of the layers below.
type function struct {
	*arrays.Function
	*unit
	procedure *typed.Procedure // nil while the variables of a module are defined
	debug     *debug.Procedure // nil without -g
	bindings  map[*typed.Symbol]*binding
	operands  map[*typed.Operand][]ir.Value
	reduced   map[*typed.Intrinsic]storage.Scalar // within the formula being evaluated
	host      hostLink
	loop      tuning.Loop            // of the DO loop being generated
	carried   map[typed.Expr]carried // by the references that read it
	control   controlMask            // of the WHERE whose elemental operands are being evaluated, or nil

	exits   map[typed.Stmt]emit.Label
	cycles  map[typed.Stmt]emit.Label
	returns emit.Label
}

func (u *unit) newFunction(p *typed.Procedure) *function {
	recursive := p != nil && (p.Recursive || u.calls.MayRecurse(p))
	f := u.above(&storage.Function{Function: u.NewFunction(), Model: u.Model, Recursive: recursive})
	f.procedure, f.Strict = p, p != nil && u.calls.IsStrict(p)
	f.Contracts = u.Tuning.Contracts
	return f
}

// above adds the upper layers to a function.
func (u *unit) above(data *storage.Function) *function {
	return &function{
		Function: &arrays.Function{Function: &scalars.Function{Function: data}}, unit: u,
		bindings: map[*typed.Symbol]*binding{}, operands: map[*typed.Operand][]ir.Value{}, reduced: map[*typed.Intrinsic]storage.Scalar{},
		carried: map[typed.Expr]carried{},
		exits:   map[typed.Stmt]emit.Label{}, cycles: map[typed.Stmt]emit.Label{},
	}
}

// A unit is the storage.Program of its functions.

func (u *unit) CodeOf(f *storage.Function, procedure *typed.Symbol) ir.Value {
	return u.above(f).code(procedure, ir.Void, nil)
}

func (u *unit) CallWith(f *storage.Function, procedure *typed.Symbol, code ir.Value, args ...storage.View) {
	u.above(f).callOnStorage(procedure, code, args, slices.Repeat([]ir.Value{ir.True}, len(args)))
}

func (u *unit) InitialTarget(f *storage.Function, target typed.Expr) storage.View {
	return u.above(f).locate(target)
}

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)
