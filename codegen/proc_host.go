package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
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
	// trampolines has a word for each internal procedure that is handed on. It holds the procedure's
	// trampoline once that is made, since a pointer to it is valid for as long as the host runs.
	trampolines map[*typed.Procedure]int64
	words       int64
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
	f.host.frame = &frame{shared: shared, trampolines: map[*typed.Procedure]int64{}}
	if words == nil {
		return
	}
	for _, internal := range f.procedure.Internals {
		if f.calls.IsHandedOn(internal) {
			word := int64(len(words))
			f.host.trampolines[internal], words = word, append(words, ir.Null)
			f.OnLeaving(func() {
				trampoline := f.Load(ir.Ptr, f.frameWord(word), f.DescriptorAccess())
				f.When(f.NonZero(trampoline), func() { f.Runtime(ir.Void, "fdl_trampoline_release", trampoline) })
			})
		}
	}
	f.host.words = int64(len(words))
	f.host.address = f.Stack(storage.WordSize*f.host.words, "frame")
	for i, word := range words {
		f.Store(word, f.frameWord(int64(i)), f.DescriptorAccess())
	}
}

// receiveFrame declares the last parameter of an internal procedure.
func (f *function) receiveFrame(host *frame) {
	f.host.frame = host
	if host.words > 0 {
		f.host.address = f.Parameter(ir.Ptr, "host.frame", "nest")
	}
}

func (f *function) frameWord(i int64) ir.Value {
	return f.Offset(f.host.address, i64(storage.WordSize*i))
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
			return f.Load(v.Type, f.frameWord(word), f.DescriptorAccess())
		})
	})
	return b
}
