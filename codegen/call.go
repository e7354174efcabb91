package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// callSite is a call whose arguments are being evaluated.
type callSite struct {
	callee    *typed.Symbol
	signature signature
	arguments []passed
	before    []func() // once every argument is evaluated
	after     []func() // as soon as the callee returns
}

// outcome is a function result: in a slot, in a temporary, or else a number.
type outcome struct {
	slot  slot
	view  view
	value scalar
}

func (f *function) newCallSite(callee *typed.Symbol, args []typed.Expr) *callSite {
	dummies := callee.Procedure.Dummies
	if callee.Procedure.Implicit {
		dummies = impliedDummies(args)
	}
	return &callSite{callee: callee, signature: f.signatureOf(callee.Procedure, dummies)}
}

// impliedDummies returns the interface that a call without one implies.
func impliedDummies(args []typed.Expr) []*typed.Symbol {
	dummies := make([]*typed.Symbol, len(args))
	for i, arg := range args {
		dummies[i] = &typed.Symbol{Name: "argument", Type: arg.Info().Type, Attrs: typed.Dummy}
		if procedure, ok := arg.(*typed.ProcedureRef); ok {
			dummies[i].Procedure = procedure.Symbol.Procedure
		}
	}
	return dummies
}

// call makes a call that is not elemental over arrays. The result lasts to the end of the scope.
func (f *function) call(e *typed.Call) outcome {
	site := f.newCallSite(e.Callee, e.Args)
	for i, p := range site.signature.dummies {
		site.arguments = append(site.arguments, f.pass(site, p, e.Args[i]))
	}
	return f.invoke(site)
}

// invoke makes a call whose arguments are evaluated.
func (f *function) invoke(site *callSite) outcome {
	s := site.signature
	var out outcome
	var args []ir.Value
	if s.result.dummy != nil && s.result.passing != inRegisters {
		var result passed
		out, result = f.roomForResult(site)
		args = appendExisting(f.appendArgument(args, s.result, result), result.companion)
	}
	for i, p := range s.dummies {
		args = f.appendArgument(args, p, site.arguments[i])
	}
	for _, argument := range site.arguments {
		args = appendExisting(args, argument.companion)
	}
	if f.needsLink(site.callee) {
		args = append(args, f.host.address.With("nest"))
	}
	runAll(site.before)
	returns := s.result.returnType()
	returned := f.Call(returns, f.code(site.callee, returns, args), args...)
	runAll(site.after)
	if s.result.passing == inRegisters {
		out = f.keepResult(site, returned)
	}
	f.ownResult(s.result.dummy, out)
	return out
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

func (f *function) appendArgument(args []ir.Value, p parameter, argument passed) []ir.Value {
	for _, v := range argument.values {
		if attribute := f.attribute(p); attribute != "" {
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
	p := site.signature.result
	declared := f.declaredResult(site)
	if p.passing == bySlot {
		s := f.emptySlot(p.layout, p.dummy)
		if s.length = declared.length; p.companion == lengthAddress && p.layout != nil {
			s.lengthAt = f.newCell("length", zero).address
		}
		f.establish(s, i64(int64(p.dummy.Rank())))
		return outcome{slot: s}, passed{[]ir.Value{s.address}, companionOfSlot(p, s)}
	}
	room := f.rawTemporary(declared.typ, declared.length, declared.extents())
	return outcome{view: room}, f.passStorage(p, room, ir.True)
}

// declaredResult evaluates the length and bounds of a result as the callee will: with each dummy
// that they mention bound to its argument.
func (f *function) declaredResult(site *callSite) (declared view) {
	p := site.callee.Procedure
	if p.Result.Has(typed.AssumedLen) {
		return view{typ: p.Result.Type, length: f.lookup(site.callee).view.length}
	}
	mentioned := map[*typed.Symbol]bool{}
	var mention func(typed.Expr) bool
	mention = func(e typed.Expr) bool {
		var symbol *typed.Symbol
		switch e := e.(type) {
		case *typed.Var:
			symbol = e.Symbol
		case *typed.Call:
			symbol = e.Callee
		}
		if symbol != nil && !mentioned[symbol] {
			mentioned[symbol] = true
			symbol.InspectSpecification(mention)
		}
		return true
	}
	p.Result.InspectSpecification(mention)

	bound := map[*typed.Symbol]bool{}
	for i, parameter := range site.signature.dummies {
		if mentioned[parameter.dummy] {
			bound[parameter.dummy] = true
			defer f.rebind(parameter.dummy, f.receive(parameter, site.arguments[i]))()
		}
	}
	for _, symbol := range p.Locals {
		if bound[symbol] {
			f.completeDummy(symbol, p.BindC)
		} else if mentioned[symbol] && !isStatic(symbol) && symbol != p.Result && symbol.Procedure == nil {
			defer f.rebind(symbol, f.bindAt(symbol, ir.Null))() // a local, of which only the size is asked
		}
	}
	return f.declared(p.Result)
}

func (f *function) keepResult(site *callSite, returned ir.Value) outcome {
	p := site.signature.result
	switch t := p.dummy.Type; {
	case p.dummy.IsIndirect():
		s := f.emptySlot(nil, p.dummy)
		f.Store(returned, s.address, f.descriptorAccess())
		return outcome{slot: s}
	case inMemory(t) || t.Class == typed.Complex:
		home := f.registerHome(t, "")
		f.fromRegisters(home.base, f.returnedWords(returned, p.registers))
		return outcome{view: home}
	default:
		return outcome{value: scalar{typ: t, value: returned}}
	}
}

func (f *function) ownResult(result *typed.Symbol, out outcome) {
	switch {
	case result == nil || result.Has(typed.Pointer):
	case result.Has(typed.Allocatable):
		f.onLeaving(func() { f.deallocate(out.slot) })
	case f.owns(result.Type):
		f.onLeaving(func() { f.releaseComponents(out.view) })
	}
}

func (f *function) scalarResult(out outcome) scalar {
	switch {
	case out.value.value.Exists():
		return out.value
	case out.slot.entity == nil:
		return f.freshValue(out.view)
	case out.slot.entity.Has(typed.Pointer):
		return f.load(f.target(out.slot))
	default:
		return f.freshValue(f.target(out.slot))
	}
}

func (f *function) arrayResult(e *typed.Call) *array {
	if e.Callee.Procedure.Elemental {
		return f.elementalCall(e)
	}
	switch out := f.call(e); {
	case out.slot.entity == nil:
		f.note(Temporary{Span: e.Span, Reason: "it holds the result of '" + e.Callee.Name + "'"})
		return f.arrayOf(out.view, nil)
	case out.slot.entity.Has(typed.Pointer):
		return f.arrayOf(f.target(out.slot).rebased(), e)
	default:
		a := f.arrayOf(f.target(out.slot).rebased(), nil)
		a.result = out.slot
		return a
	}
}
