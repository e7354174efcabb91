package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// frame is how a host shares its variables with its internal procedures: it stores the SSA values
// of each binding in a row of words, and passes the address of that row.
//
//	subroutine outer(a)
//	  real :: a(:)
//	contains
//	  subroutine inner    ! finds the address, extent and stride of a in the frame
type frame struct {
	shared map[*typed.Symbol]sharedBinding
	words  int64
}

type sharedBinding struct {
	*binding
	firstWord int64
}

// hostLink is the frame of the host, or in a host its own. It has no address if the frame has no words.
type hostLink struct {
	*frame
	address ir.Value
}

// shareWithInternals fills the frame, once every variable of the host has its storage.
func (f *function) shareWithInternals() {
	shared := map[*typed.Symbol]sharedBinding{}
	var words []ir.Value
	for _, list := range [...][]*typed.Symbol{f.procedure.Locals, f.procedure.Dummies} {
		for _, symbol := range list {
			if _, done := shared[symbol]; !done && symbol.Has(typed.Captured) && f.bindings[symbol] != nil {
				shared[symbol] = sharedBinding{f.bindings[symbol], int64(len(words))}
				f.bindings[symbol].mapValues(func(v ir.Value, _ string) ir.Value {
					words = append(words, v)
					return v
				})
			}
		}
	}
	f.host.frame = &frame{shared, int64(len(words))}
	if words != nil {
		f.host.address = f.Stack(8*f.host.words, "frame")
		for i, word := range words {
			f.Store(word, f.Offset(f.host.address, i64(8*int64(i))), f.DescriptorAccess())
		}
	}
}

// fromHost returns a variable of the host.
func (f *function) fromHost(symbol *typed.Symbol) (b *binding) {
	if f.host.frame == nil || f.host.shared[symbol].binding == nil {
		panic("'" + symbol.Name + "' has no storage")
	}
	shared := f.host.shared[symbol]
	word := shared.firstWord - 1
	f.AtEntry(func() {
		b = shared.mapValues(func(v ir.Value, _ string) ir.Value {
			word++
			return f.Load(v.Type, f.Offset(f.host.address, i64(8*word)), f.DescriptorAccess())
		})
	})
	return b
}

// code returns the address of a procedure, for a call with these arguments or to pass it on.
func (f *function) code(symbol *typed.Symbol, result ir.Type, args []ir.Value) ir.Value {
	p := symbol.Procedure
	name := f.ProcedureName(p)
	switch {
	case symbol.Has(typed.Dummy):
		return f.lookup(symbol).view.Base
	case p.Kind == typed.Internal:
		return ir.Global(name)
	case p.Kind == typed.Wrapper:
		if f.Fragment.Claim(name) {
			at := f.At
			f.defineProcedure(p, nil)
			f.At = at
		}
		return ir.Global(name)
	default:
		f.Refer(name, p.Name, p.Module, p.BindName)
		return f.Fragment.Declare(name, result, args, "nounwind")
	}
}

func (f *function) needsLink(symbol *typed.Symbol) bool {
	return !symbol.Has(typed.Dummy) && symbol.Procedure.Kind == typed.Internal && f.host.address.Exists()
}

// procedureValue returns a procedure as an argument. One that needs its host's frame gets a trampoline.
func (f *function) procedureValue(symbol *typed.Symbol) ir.Value {
	code := f.code(symbol, ir.Void, nil)
	if !f.needsLink(symbol) {
		return code
	}
	// The runtime writes its code, since LLVM asks for an executable stack wherever it writes one itself.
	trampoline := f.Runtime(ir.Ptr, "fdl_trampoline_make", f.Position(), code, f.host.address)
	f.OnLeaving(func() { f.Runtime(ir.Void, "fdl_trampoline_release", trampoline) })
	return trampoline
}
