package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

var linkages = [...]ir.Linkage{typed.Internal: ir.Local, typed.Wrapper: ir.Shared}

// defineProcedure defines p and its internal procedures. For one of those, host is the host's frame.
func (u *unit) defineProcedure(p *typed.Procedure, host *frame) {
	u.at = p.Span
	f := u.newFunction(p)
	name, returns := u.procedureName(p), ir.I32
	own := f
	if p.Kind == typed.Main {
		f.mainProgram()
	} else {
		s := u.signatureOf(p, p.Dummies)
		returns = s.result.returnType()
		f.receiveAll(s, host)
		if u.Optimize && slices.ContainsFunc(p.Dummies, isAssumedShape) {
			own = f.dispatchOnStrides(s, name+".body")
		} else {
			f.subprogram(s)
		}
	}
	u.fragment.Define(name, linkages[p.Kind], returns, u.functionAttributes(), f.Builder)
	for _, internal := range p.Internals {
		u.defineProcedure(internal, own.host.frame)
	}
	u.at = p.Span
}

func isAssumedShape(dummy *typed.Symbol) bool { return dummy.Is(typed.AssumedShape) }

func (f *function) mainProgram() {
	f.runtime(ir.Void, "fdl_start", f.Parameter(ir.I32, "argument.count"), f.Parameter(ir.Ptr, "argument.values"))
	f.scoped(func() {
		for _, symbol := range f.procedure.Locals {
			f.declareInMain(symbol)
		}
		f.body()
	})
	f.runtime(ir.Void, "fdl_finish")
	f.Return(ir.Zero(ir.I32))
}

// subprogram generates a procedure whose arguments have been received.
func (f *function) subprogram(s signature) {
	p := f.procedure
	var home ir.Value
	f.scoped(func() {
		if s.result.passing == inRegisters {
			home = f.homeForResult()
		}
		for _, symbol := range p.Locals {
			if f.at = symbol.Span; symbol.Has(typed.Dummy) || symbol == p.Result {
				f.completeDummy(symbol, p.BindC)
			} else {
				f.declareLocal(symbol)
			}
		}
		for _, dummy := range s.dummies {
			f.prepareDummy(dummy)
		}
		f.prepareResult()
		f.body()
	})
	switch words := f.toRegisters(home, s.result.registers); len(words) {
	case 0:
		f.Return(ir.Value{})
	case 1:
		f.Return(words[0])
	default:
		f.Return(f.Pair(words[0], words[1]))
	}
}

func (f *function) body() {
	if f.procedure.Internals != nil {
		f.shareWithInternals()
	}
	f.returns = f.newTarget("return")
	f.statements(f.procedure.Body)
	f.Enter(f.returns.block)
}

// dispatchOnStrides makes f a choice between two inlined copies of the procedure's body, one of
// which knows that every assumed-shape dummy has unit stride. The body takes the fields of the
// descriptors as parameters, which lets it tell LLVM that the arrays do not overlap.
func (f *function) dispatchOnStrides(s signature, name string) *function {
	body := f.newFunction(f.procedure)
	var args []ir.Value
	unit, unitStrides := ir.True, map[ir.Value]ir.Value{}
	for _, p := range append([]parameter{s.result}, s.dummies...) {
		b := f.bindings[p.dummy]
		if b == nil {
			continue
		}
		body.bindings[p.dummy] = b.mapValues(func(v ir.Value, role string) ir.Value {
			args = append(args, v)
			if role == "" {
				return body.Parameter(v.Type, p.dummy.Name, f.promises(p)...)
			}
			return body.Parameter(v.Type, p.dummy.Name+role)
		})
		if v := b.view; v.dims != nil && !v.rank.Exists() && !inMemory(v.typ) && !p.dummy.Has(typed.Contiguous) {
			unitStrides[v.dims[0].stride] = f.elementSize(v)
			unit = f.And(unit, f.Or(f.Compare(v.dims[0].stride, ir.Equal, f.elementSize(v)), f.Compare(v.dims[0].extent, ir.Less, i64(2))))
		}
	}
	if body.host = f.host; f.host.address.Exists() {
		args, body.host.address = append(args, f.host.address), body.Parameter(ir.Ptr, "host.frame")
	}
	returns := s.result.returnType()
	body.subprogram(s)
	f.fragment.Define(name, ir.Local, returns, "alwaysinline "+f.functionAttributes(), body.Builder)

	f.when(f.Not(unit), func() { f.Return(f.Call(returns, ir.Global(name), args...)) })
	for i, arg := range args {
		args[i] = firstValue(unitStrides[arg], arg)
	}
	f.Return(f.Call(returns, ir.Global(name), args...))
	return body
}
