package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// callSite is a call whose arguments are being evaluated.
type callSite struct {
	callee    *typed.Symbol
	signature abi.Signature
	arguments []passed
	code      ir.Value // of the callee; one that is called by name has it only once every argument is evaluated
	before    []func() // once every argument is evaluated
	after     []func() // as soon as the callee returns

	passesVolatile bool
}

// outcome is a function result: in a slot, in a temporary, or else a number.
type outcome struct {
	slot  storage.Slot
	view  storage.View
	value storage.Scalar
}

func (f *function) newCallSite(callee *typed.Symbol, args []typed.Expr) *callSite {
	dummies := callee.Procedure.Dummies
	if callee.Procedure.Implicit {
		dummies = impliedDummies(args)
	}
	return &callSite{callee: callee, signature: f.SignatureOf(callee.Procedure, dummies)}
}

// impliedDummies returns the interface that a call without one implies.
func impliedDummies(args []typed.Expr) []*typed.Symbol {
	dummies := make([]*typed.Symbol, len(args))
	for i, arg := range args {
		dummies[i] = &typed.Symbol{Name: "argument", Type: arg.Info().Type, Attrs: typed.Dummy}
		dummies[i].Type.Polymorphic = false
		if procedure, ok := arg.(*typed.ProcedureRef); ok {
			dummies[i].Procedure = procedure.Symbol.Procedure
		}
	}
	return dummies
}

// call makes a call that is not elemental over arrays. The result lasts to the end of the scope.
func (f *function) call(e *typed.Call) outcome {
	defer f.underControl(nil)()
	e = f.withChoicesMade(e)
	site := f.newCallSite(e.Callee, e.Args)
	for i, p := range site.signature.Dummies {
		site.arguments = append(site.arguments, f.pass(site, p, e.Args[i]))
		site.passesVolatile = site.passesVolatile || typed.IsVolatile(e.Args[i])
	}
	for i, p := range site.signature.Dummies {
		if takesSequenceByValue(p, e.Args[i]) {
			site.arguments[i] = f.copySequence(site, i)
		}
	}
	switch {
	case e.Via == nil:
	case e.Via.Passed >= 0:
		site.code = f.selectedCode(e, site.arguments[e.Via.Passed].object)
	default:
		object, _ := f.peek(e.Via.Object)
		site.code = f.selectedCode(e, object)
	}
	return f.invoke(site)
}

// invoke makes a call whose arguments are evaluated.
func (f *function) invoke(site *callSite) outcome {
	s := site.signature
	var out outcome
	var args []ir.Value
	if s.Result.Dummy != nil && s.Result.Passing != abi.InRegisters {
		var result passed
		out, result = f.roomForResult(site)
		args = appendExisting(f.appendArgument(args, s.Result, result), result.hidden)
	}
	for i, p := range s.Dummies {
		args = f.appendArgument(args, p, site.arguments[i])
	}
	for _, argument := range site.arguments {
		args = appendExisting(args, argument.hidden)
	}
	if f.needsLink(site.callee) {
		args = append(args, f.host.address.With("nest"))
	}
	returns := s.Result.ReturnType()
	if !site.code.Exists() {
		site.code = f.code(site.callee, returns, args)
	}
	runAll(site.before)
	f.fenceVolatile(site)
	returned := f.Call(returns, site.code, args...)
	f.fenceVolatile(site)
	runAll(site.after)
	if s.Result.Passing == abi.InRegisters {
		out = f.keepResult(site, returned)
	}
	f.ownResult(s.Result.Dummy, out)
	return out
}

// fenceVolatile keeps the accesses to a volatile argument within their call. The dummy need not be volatile,
// so once the callee is inlined LLVM could otherwise read it just once:
//
//	do while (.not. is_set(flag))
func (f *function) fenceVolatile(site *callSite) {
	if site.passesVolatile {
		f.Fence()
	}
}

func runAll(steps []func()) {
	for _, step := range steps {
		step()
	}
}

func appendExisting(values []ir.Value, v ir.Value) []ir.Value {
	if v.Exists() {
		return append(values, v)
	}
	return values
}

func (f *function) appendArgument(args []ir.Value, p abi.Parameter, argument passed) []ir.Value {
	for _, v := range argument.values {
		if attribute := f.AttributeOf(p); attribute != "" {
			v = v.With(attribute)
		} else if v.Type == ir.I8 || v.Type == ir.I16 {
			v = v.With("signext")
		}
		args = append(args, v)
	}
	return args
}

// roomForResult makes the storage, or the slot, that a callee fills.
func (f *function) roomForResult(site *callSite) (outcome, passed) {
	p := site.signature.Result
	declared := f.declaredResult(site)
	if p.Passing == abi.BySlot {
		s := f.EmptySlot(p.Layout, p.Dummy)
		s.Length = declared.Length
		if p.Hidden == abi.LengthAddress && p.Layout != nil {
			s.LengthAt = f.NewCell("length", zero).Address
		}
		f.Establish(s, i64(int64(p.Dummy.Rank())))
		return outcome{slot: s}, passed{values: []ir.Value{s.Address}, hidden: hiddenOfSlot(p, s)}
	}
	room := f.RawTemporary(declared.Type, declared.Length, declared.Extents())
	return outcome{view: room}, f.passStorage(p, room, ir.True)
}

// declaredResult evaluates the length and bounds of a result as the callee will: with each dummy
// that they mention bound to its argument.
//
//	function halo(a)
//	  real, bounds(0:shape(a) + 1) :: halo
//
// The caller makes room for the result, so it too needs SHAPE(a), of the dummy and not of the argument.
func (f *function) declaredResult(site *callSite) storage.View {
	result := site.callee.Procedure.Result
	if result.Has(typed.AssumedLen) {
		return storage.View{Type: result.Type, Length: f.lookup(site.callee).view.Length}
	}
	return f.declaredInCallee(site, result)
}

// declaredInCallee is declaredResult for the result or any dummy.
func (f *function) declaredInCallee(site *callSite, entity *typed.Symbol) storage.View {
	p := site.callee.Procedure
	mentioned := map[*typed.Symbol]bool{}
	var mention func(typed.Expr) bool
	mention = func(e typed.Expr) bool {
		var symbol *typed.Symbol
		switch e := e.(type) {
		case *typed.Var:
			symbol = e.Symbol
		case *typed.Call:
			symbol = e.Callee
		case *typed.ProcedureRef:
			symbol = e.Symbol
		}
		if symbol != nil && !mentioned[symbol] {
			mentioned[symbol] = true
			symbol.InspectSpecification(mention)
		}
		return true
	}
	entity.InspectSpecification(mention)

	bound := map[*typed.Symbol]bool{}
	for i, parameter := range site.signature.Dummies {
		if mentioned[parameter.Dummy] {
			bound[parameter.Dummy] = true
			defer f.rebind(parameter.Dummy, f.receive(parameter, site.arguments[i]))()
		}
	}
	for _, symbol := range p.Locals {
		if bound[symbol] {
			f.completeDummy(symbol, p.BindC)
		} else if mentioned[symbol] && !isStatic(symbol) && symbol != p.Result && symbol.Procedure == nil {
			defer f.rebind(symbol, f.bindAt(symbol, ir.Null))() // a local, of which only the size is asked
		}
	}
	return f.declared(entity)
}

func (f *function) keepResult(site *callSite, returned ir.Value) outcome {
	p := site.signature.Result
	switch t := p.Dummy.Type; {
	case p.Dummy.IsIndirect():
		s := f.EmptySlot(nil, p.Dummy)
		f.Store(returned, s.Address, f.DescriptorAccess())
		return outcome{slot: s}
	case storage.InMemory(t) || t.Class == typed.Complex:
		home := f.RegisterHome(t, "")
		f.StoreWords(home.Base, f.ReturnedWords(returned, p.Registers))
		return outcome{view: home}
	default:
		return outcome{value: storage.Scalar{Type: t, Value: returned}}
	}
}

func (f *function) ownResult(result *typed.Symbol, out outcome) {
	switch {
	case result == nil || result.Has(typed.Pointer):
	case result.Has(typed.Allocatable):
		f.OnLeaving(func() { f.Deallocate(out.slot) })
	case f.Owns(result.Type) || f.IsFinalizable(result.Type):
		f.OnLeaving(func() { f.Destroy(out.view) })
	}
}

func (f *function) scalarResult(out outcome) storage.Scalar {
	switch {
	case out.value.Value.Exists():
		return out.value
	case out.slot.Entity == nil:
		return f.FreshValue(out.view)
	case out.slot.Entity.Has(typed.Pointer):
		return f.LoadScalar(f.TargetOf(out.slot))
	default:
		return f.FreshValue(f.TargetOf(out.slot))
	}
}

func (f *function) arrayResult(e *typed.Call) *arrays.Array {
	if e.Callee.Procedure.Elemental {
		return f.elementalCall(e)
	}
	switch out := f.call(e); {
	case out.slot.Entity == nil:
		f.Note(emit.Temporary{Span: e.Span, Reason: "it holds the result of '" + e.Callee.Name + "'"})
		return f.ArrayOf(out.view, nil)
	case out.slot.Entity.Has(typed.Pointer):
		return f.ArrayOf(f.TargetOf(out.slot).Rebased(), e)
	default:
		a := f.ArrayOf(f.TargetOf(out.slot).Rebased(), nil)
		if !f.IsFinalizable(a.Type) {
			a.Result = out.slot
		}
		return a
	}
}

// passed is the values that travel for one parameter.
type passed struct {
	values []ir.Value
	hidden ir.Value
	object storage.View // what they stand for, if that is data in place

	isOriginal ir.Value // if it exists: whether the descriptor came from takeOriginal
}
