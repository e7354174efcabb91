package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// elementalArgument is an argument of an elemental call. It has no array if it is left out.
type elementalArgument struct {
	*arrays.Array
	present ir.Value
}

// elementalArguments evaluates the arguments as far as their shapes. Variables stay in place.
func (f *function) elementalArguments(args []typed.Expr, optional func(i int) bool) []elementalArgument {
	evaluated := make([]elementalArgument, len(args))
	for i, e := range args {
		switch {
		case e == nil || typed.IsNull(e):
		case optional(i) && facts.MayBeAbsent(e):
			evaluated[i].Array, evaluated[i].present = f.optionalArray(e)
		case facts.IsVariable(e):
			evaluated[i] = elementalArgument{f.ArrayOf(f.locate(e), e), ir.True}
		default:
			evaluated[i] = elementalArgument{f.array(e), ir.True}
		}
	}
	return evaluated
}

func (f *function) conformingArguments(args []elementalArgument) *arrays.Array {
	arrays := make([]*arrays.Array, len(args))
	for i, arg := range args {
		arrays[i] = arg.Array
	}
	return f.Conforming(arrays...)
}

// callOnScalars calls a procedure whose dummies are plain scalars. An absent argument has no base.
func (f *function) callOnScalars(callee *typed.Symbol, args []storage.View, present []ir.Value) outcome {
	site := f.newCallSite(callee, nil)
	for i, p := range site.signature.Dummies {
		switch {
		case !args[i].Base.Exists():
			site.arguments = append(site.arguments, f.absent(p))
		case p.Dummy.Has(typed.ByValue):
			site.arguments = append(site.arguments, f.passCopy(p, args[i], present[i]))
		default:
			site.arguments = append(site.arguments, f.passStorage(p, args[i], present[i]))
		}
	}
	return f.invoke(site)
}

func (f *function) callOnElements(callee *typed.Symbol, args []elementalArgument, c storage.Cursor) outcome {
	elements, present := make([]storage.View, len(args)), make([]ir.Value, len(args))
	for i, arg := range args {
		if arg.Array != nil {
			elements[i], present[i] = f.ElementOf(arg.Array, c), arg.present
		}
	}
	return f.callOnScalars(callee, elements, present)
}

func optionalDummy(p *typed.Procedure) func(int) bool {
	return func(i int) bool { return p.Dummies[i].Has(typed.Optional) }
}

func (f *function) elementalCall(e *typed.Call) *arrays.Array {
	p := e.Callee.Procedure
	args := f.elementalArguments(e.Args, optionalDummy(p))
	a := f.conformingArguments(args)
	a.Type, a.Length = e.Type, storage.ConstantLength(e.Type)
	a.Calls, a.MayTrap, a.Impure = true, true, a.Impure || !p.Pure
	a.At = func(c storage.Cursor) storage.Scalar { return f.scalarResult(f.callOnElements(e.Callee, args, c)) }
	if e.Type.Class == typed.Character && !a.Length.Exists() {
		// The length may depend on the lengths of the arguments, but not on their values.
		site := f.newCallSite(e.Callee, nil)
		for i, dummy := range site.signature.Dummies {
			argument := f.absent(dummy)
			if args[i].Array != nil && dummy.Hidden == abi.LengthValue {
				argument.hidden = args[i].Length
			}
			if args[i].Array != nil && args[i].Extents == nil && dummy.Passing == abi.ByAddress {
				argument = f.passStorage(dummy, f.ElementOf(args[i].Array, storage.Cursor{}), args[i].present)
			}
			site.arguments = append(site.arguments, argument)
		}
		a.Length = f.declaredResult(site).Length
	}
	return a
}

func (f *function) callStatement(s *typed.CallStmt) {
	switch e := s.Call.(type) {
	case *typed.Intrinsic:
		subroutines[e.Name](f, e.Args)
	case *typed.Call:
		p := e.Callee.Procedure
		if !p.Elemental || e.Rank() == 0 {
			f.call(e)
			return
		}
		args := f.elementalArguments(e.Args, optionalDummy(p))
		f.separateInputs(e.Args, args, func(i int) bool { return p.Dummies[i].Has(typed.IntentOut) })
		f.Sweep(f.conformingArguments(args), arrays.Forward, func(c storage.Cursor) { f.callOnElements(e.Callee, args, c) })
	}
}

// separateInputs copies each input of an elemental subroutine that the call on another element could change.
func (f *function) separateInputs(exprs []typed.Expr, args []elementalArgument, isOutput func(int) bool) {
	changes := func(input *arrays.Array) bool {
		for i, output := range exprs {
			if output != nil && isOutput(i) && (input.Calls && facts.VisibleToCallees(output) ||
				slices.ContainsFunc(input.Reads, func(r storage.Read) bool { return !isInStep(output, r) })) {
				return true
			}
		}
		return false
	}
	for i, arg := range args {
		switch {
		case arg.Array == nil || isOutput(i) || arg.present != ir.True:
		case changes(arg.Array) || arg.Impure:
			args[i].Array = f.Materialize(arg.Array, "the argument may overlap one that is changed")
		case storage.InMemory(arg.Type) && arg.Stored == nil && arg.Reads != nil:
			args[i].Array = f.Materialize(arg.Array, "an argument is an expression")
		}
	}
}

// isInStep reports whether r reads no element of written but the one being written.
func isInStep(written typed.Expr, r storage.Read) bool {
	relation := facts.Relate(written, r.Designator)
	return relation == facts.Disjoint || relation == facts.Aligned && r.Aligned
}
