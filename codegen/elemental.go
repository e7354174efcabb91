package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// elementalArgument is an argument of an elemental call. It has no array if it is left out.
type elementalArgument struct {
	*array
	present ir.Value
}

// elementalArguments evaluates the arguments as far as their shapes. Variables stay in place.
func (f *function) elementalArguments(args []typed.Expr, optional func(i int) bool) []elementalArgument {
	evaluated := make([]elementalArgument, len(args))
	for i, e := range args {
		switch {
		case e == nil || typed.IsNull(e):
		case optional(i) && mayBeAbsent(e):
			evaluated[i].array, evaluated[i].present = f.optionalArray(e)
		case isVariable(e):
			evaluated[i] = elementalArgument{f.arrayOf(f.locate(e), e), ir.True}
		default:
			evaluated[i] = elementalArgument{f.array(e), ir.True}
		}
	}
	return evaluated
}

func (f *function) jointArguments(args []elementalArgument) *array {
	arrays := make([]*array, len(args))
	for i, arg := range args {
		arrays[i] = arg.array
	}
	return f.joint(arrays...)
}

// elementOf returns one element of an argument in memory.
func (f *function) elementOf(a *array, c cursor) view {
	if a.stored != nil {
		return f.element(*a.stored, c)
	}
	x := a.at(c)
	if inMemory(x.typ) {
		return x.storage()
	}
	return f.spill(x)
}

// callOnScalars calls a procedure whose dummies are plain scalars. An absent argument has no base.
func (f *function) callOnScalars(callee *typed.Symbol, args []view, present []ir.Value) outcome {
	site := f.newCallSite(callee, nil)
	for i, p := range site.signature.dummies {
		switch {
		case !args[i].base.Exists():
			site.arguments = append(site.arguments, f.absent(p))
		case p.dummy.Has(typed.ByValue):
			site.arguments = append(site.arguments, f.passCopy(p, args[i], present[i]))
		default:
			site.arguments = append(site.arguments, f.passStorage(p, args[i], present[i]))
		}
	}
	return f.invoke(site)
}

func (f *function) callOnElements(callee *typed.Symbol, args []elementalArgument, c cursor) outcome {
	elements, present := make([]view, len(args)), make([]ir.Value, len(args))
	for i, arg := range args {
		if arg.array != nil {
			elements[i], present[i] = f.elementOf(arg.array, c), arg.present
		}
	}
	return f.callOnScalars(callee, elements, present)
}

func optionalDummy(p *typed.Procedure) func(int) bool {
	return func(i int) bool { return p.Dummies[i].Has(typed.Optional) }
}

func (f *function) elementalCall(e *typed.Call) *array {
	p := e.Callee.Procedure
	args := f.elementalArguments(e.Args, optionalDummy(p))
	a := f.jointArguments(args)
	a.typ, a.length = e.Type, constantLength(e.Type)
	a.calls, a.mayTrap, a.impure = true, true, a.impure || !p.Pure
	a.at = func(c cursor) scalar { return f.scalarResult(f.callOnElements(e.Callee, args, c)) }
	if e.Type.Class == typed.Character && !a.length.Exists() {
		// The length may depend on the lengths of the arguments, but not on their values.
		site := f.newCallSite(e.Callee, nil)
		for i, dummy := range site.signature.dummies {
			argument := f.absent(dummy)
			if args[i].array != nil && dummy.companion == lengthValue {
				argument.companion = args[i].length
			}
			if args[i].array != nil && args[i].extents == nil && dummy.passing == byAddress {
				argument = f.passStorage(dummy, f.elementOf(args[i].array, cursor{}), args[i].present)
			}
			site.arguments = append(site.arguments, argument)
		}
		a.length = f.declaredResult(site).length
	}
	return a
}

func (f *function) callStatement(s *typed.CallStmt) {
	switch e := s.Call.(type) {
	case *typed.Intrinsic:
		f.intrinsicSubroutine(e)
	case *typed.Call:
		p := e.Callee.Procedure
		if !p.Elemental || e.Rank() == 0 {
			f.call(e)
			return
		}
		args := f.elementalArguments(e.Args, optionalDummy(p))
		f.separateInputs(e.Args, args, func(i int) bool { return p.Dummies[i].Has(typed.IntentOut) })
		f.sweep(f.jointArguments(args), forward, func(c cursor) { f.callOnElements(e.Callee, args, c) })
	}
}

// separateInputs copies each input of an elemental subroutine that the call on another element could change.
func (f *function) separateInputs(exprs []typed.Expr, args []elementalArgument, isOutput func(int) bool) {
	changes := func(input *array) bool {
		for i, output := range exprs {
			if output != nil && isOutput(i) && (input.calls && alias.VisibleToCallees(output) ||
				slices.ContainsFunc(input.reads, func(r read) bool { return !isInStep(output, r) })) {
				return true
			}
		}
		return false
	}
	for i, arg := range args {
		switch {
		case arg.array == nil || isOutput(i) || arg.present != ir.True:
		case changes(arg.array) || arg.impure:
			args[i].array = f.materialize(arg.array, "the argument may overlap one that is changed")
		case inMemory(arg.typ) && arg.stored == nil && arg.reads != nil:
			args[i].array = f.materialize(arg.array, "an argument is an expression")
		}
	}
}

// isInStep reports whether r reads no element of written but the one being written.
func isInStep(written typed.Expr, r read) bool {
	relation := alias.Relate(written, r.designator)
	return relation == alias.Disjoint || relation == alias.Aligned && r.aligned
}
