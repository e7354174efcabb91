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
	present    ir.Value
	designator typed.Expr // nil unless it is a variable
}

// elementalArguments evaluates the arguments as far as their shapes. Variables stay in place.
func (f *function) elementalArguments(args []typed.Expr, optional func(i int) bool) []elementalArgument {
	evaluated := make([]elementalArgument, len(args))
	for i, e := range args {
		switch {
		case e == nil || typed.IsNull(e):
		case optional(i) && facts.MayBeAbsent(e):
			a, present := f.optionalArray(e)
			evaluated[i] = elementalArgument{a, present, e}
		case facts.IsVariable(e):
			evaluated[i] = elementalArgument{f.ArrayOf(f.locate(e), e), ir.True, e}
		default:
			evaluated[i] = elementalArgument{f.array(e), ir.True, nil}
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

// callOnStorage calls a procedure whose dummies are neither pointers nor allocatable, by its own address
// unless code exists. An absent argument has no base.
func (f *function) callOnStorage(callee *typed.Symbol, code ir.Value, args []storage.View, present []ir.Value) outcome {
	site := f.newCallSite(callee, nil)
	site.code = code
	for i, p := range site.signature.Dummies {
		v := args[i].SeenAs(p.Dummy.Type)
		site.passesVolatile = site.passesVolatile || v.Volatile
		if inPlace := f.canPassInPlace(p, v); inPlace != ir.True {
			var unpack func()
			v, unpack = f.CopyIn(v, inPlace)
			site.after = append(site.after, unpack)
		}
		switch {
		case !v.Base.Exists():
			site.arguments = append(site.arguments, f.absent(p))
		case p.Dummy.Has(typed.ByValue):
			site.arguments = append(site.arguments, f.passCopy(p, v, present[i]))
		default:
			site.arguments = append(site.arguments, f.passStorage(p, v, present[i]))
		}
	}
	return f.invoke(site)
}

// elementalCode returns what an elemental call selects from its object, all of whose elements have one type.
func (f *function) elementalCode(e *typed.Call, args []elementalArgument) ir.Value {
	switch {
	case e.Via == nil:
		return ir.Value{}
	case e.Via.Passed >= 0:
		return f.selectedCode(e, storage.View{Type: args[e.Via.Passed].Type, Length: args[e.Via.Passed].Length})
	default:
		return f.selectedCode(e, f.measure(e.Via.Object))
	}
}

func (f *function) callOnElements(callee *typed.Symbol, code ir.Value, args []elementalArgument, c storage.Cursor) outcome {
	elements, present := make([]storage.View, len(args)), make([]ir.Value, len(args))
	for i, arg := range args {
		if arg.Array != nil {
			elements[i], present[i] = f.ElementOf(arg.Array, c), arg.present
		}
	}
	return f.callOnStorage(callee, code, elements, present)
}

func optionalDummy(p *typed.Procedure) func(int) bool {
	return func(i int) bool { return p.Dummies[i].Has(typed.Optional) }
}

func (f *function) elementalCall(e *typed.Call) *arrays.Array {
	e = f.withChoicesMade(e)
	p := e.Callee.Procedure
	args := f.elementalArguments(e.Args, optionalDummy(p))
	code := f.elementalCode(e, args)
	f.separateInputs(args, effectsOf(e))
	a := f.conformingArguments(args)
	a.Type, a.Length = e.Type, storage.ConstantLength(e.Type)
	a.Calls, a.MayTrap, a.Impure = true, true, a.Impure || !p.Pure
	a.At = func(c storage.Cursor) storage.Scalar {
		return f.scalarResult(f.callOnElements(e.Callee, code, args, c))
	}
	if e.Type.Class == typed.Character && !a.Length.Exists() {
		// The length may depend on the lengths of the arguments, but not on their values.
		site := f.newCallSite(e.Callee, nil)
		for i, dummy := range site.signature.Dummies {
			argument := f.absent(dummy)
			if args[i].Array != nil && dummy.Dummy.Type.Class == typed.Character && dummy.Hidden == abi.LengthValue {
				argument.hidden = args[i].Length
			}
			if args[i].Array != nil && dummy.Dummy.Type.Polymorphic {
				argument = f.passStorage(dummy, storage.View{Type: args[i].Type, Length: args[i].Length, Base: f.Zeros()}, ir.True)
			}
			if args[i].Array != nil && args[i].Extents == nil && (dummy.Passing == abi.ByAddress || dummy.Dummy.Type.Polymorphic) {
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
		e = f.withChoicesMade(e)
		args := f.elementalArguments(e.Args, optionalDummy(p))
		code := f.elementalCode(e, args)
		f.fixArguments(args, effectsOf(e))
		f.Sweep(f.conformingArguments(args), arrays.Forward, func(c storage.Cursor) { f.callOnElements(e.Callee, code, args, c) })
	}
}

// effects is what the call on one element may change.
type effects struct {
	outputs []typed.Expr // lined up with the arguments; nil for an input
	hidden  bool         // also any variable that it can reach without being passed it
}

func effectsOf(e *typed.Call) effects {
	p := e.Callee.Procedure
	changed := effects{outputs: make([]typed.Expr, len(e.Args)), hidden: !p.Pure || facts.MayFollowPointers(p)}
	for i, dummy := range p.Dummies {
		if dummy.Has(typed.IntentOut) {
			changed.outputs[i] = e.Args[i]
		}
	}
	return changed
}

// anyOutput reports whether a test holds for an argument that the call may define.
func (e effects) anyOutput(test func(output typed.Expr) bool) bool {
	return slices.ContainsFunc(e.outputs, func(output typed.Expr) bool { return output != nil && test(output) })
}

// overlap reports whether the call on one element may define, as an argument, what is read for another.
func (e effects) overlap(reads []storage.Read) bool {
	return e.anyOutput(func(output typed.Expr) bool {
		return slices.ContainsFunc(reads, func(r storage.Read) bool { return !isInStep(output, r) })
	})
}

// reach reports whether the call may change some of what is read, other than as an argument.
func (e effects) reach(reads []storage.Read) bool {
	return e.hidden && slices.ContainsFunc(reads, func(r storage.Read) bool { return facts.VisibleToCallees(r.Designator) })
}

// fixArguments keeps the calls of an elemental subroutine from changing which elements are passed, or their values.
func (f *function) fixArguments(args []elementalArgument, changed effects) {
	for i, arg := range args {
		if arg.designator != nil && (changed.overlap(arg.Stored.Indices) || changed.reach(arg.Stored.Indices)) {
			args[i].Array = f.ArrayOf(f.WithFixedVectors(*arg.Stored), arg.designator)
		}
	}
	f.separateInputs(args, changed)
}

// separateInputs evaluates now each input that the call on another element could change. The standard
// evaluates every argument before the first call, while a sweep would do so between the calls:
//
//	call add(g + 10)    ! where add is impure, and defines the module variable g
func (f *function) separateInputs(args []elementalArgument, changed effects) {
	hasOutputs := changed.anyOutput(func(typed.Expr) bool { return true })
	for i, arg := range args {
		switch {
		case arg.Array == nil || changed.outputs[i] != nil || arg.present != ir.True:
		case changed.overlap(arg.Reads) || arg.Calls && changed.anyOutput(facts.VisibleToCallees):
			args[i].Array = f.evaluateNow(arg.Array, "the argument may overlap one that is changed")
		case arg.Impure, arg.designator == nil && (changed.reach(arg.Reads) || changed.hidden && arg.Calls):
			args[i].Array = f.evaluateNow(arg.Array, "the calls may change what the argument reads")
		case hasOutputs && storage.InMemory(arg.Type) && arg.Stored == nil && arg.Reads != nil:
			args[i].Array = f.evaluateNow(arg.Array, "an argument is an expression")
		}
	}
}

// isInStep reports whether r reads no element of written but the one being written.
func isInStep(written typed.Expr, r storage.Read) bool {
	relation := facts.Relate(written, r.Designator)
	return relation == facts.Disjoint || relation == facts.Aligned && r.Aligned
}
