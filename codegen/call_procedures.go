package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// This file finds the code of a procedure: by its name, through a pointer, or in the table of a dynamic type.

// code returns the address of a procedure, for a call with these arguments or to pass it on.
func (f *function) code(symbol *typed.Symbol, result ir.Type, args []ir.Value) ir.Value {
	p := symbol.Procedure
	name := f.ProcedureName(p)
	switch {
	case symbol.Has(typed.Pointer):
		return f.pointedCode(f.lookup(symbol).slot)
	case symbol.Has(typed.Dummy):
		return f.lookup(symbol).view.Base
	case p.Kind == typed.Internal:
		f.Fragment.Claim(name)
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
		f.debug.Callee(p, name)
		return f.Fragment.Declare(name, result, args, "nounwind")
	}
}

func (f *function) pointedCode(pointer storage.Slot) ir.Value {
	code := f.SlotBase(pointer)
	if f.CheckAll {
		f.Require(f.NonZero(code), storage.EmptySlotMessage(pointer.Entity))
	}
	return code
}

// selectedCode returns the procedure that a call selects from an object.
func (f *function) selectedCode(e *typed.Call, object storage.View) ir.Value {
	if e.Via.Binding != nil {
		return f.BindingOf(object, e.Via.Binding)
	}
	return f.pointedCode(f.ComponentSlot(object, e.Callee))
}

func (f *function) needsLink(symbol *typed.Symbol) bool {
	return !symbol.Has(typed.Dummy|typed.Pointer) && symbol.Procedure.Kind == typed.Internal && f.host.address.Exists()
}

// procedureValue returns the address by which others can call a procedure. It is null for NULL(), and for
// a pointer or dummy that stands for none.
func (f *function) procedureValue(e typed.Expr) ir.Value {
	ref, isProcedure := e.(*typed.ProcedureRef)
	switch {
	case !isProcedure:
		return ir.Null
	case typed.IsProcedurePointer(ref):
		return f.SlotBase(f.slotOf(ref))
	case f.needsLink(ref.Symbol):
		return f.trampoline(ref.Symbol)
	default:
		return f.code(ref.Symbol, ir.Void, nil)
	}
}

// trampoline returns code that hands an internal procedure its host's frame. The runtime writes it,
// since LLVM asks for an executable stack wherever it writes one itself.
func (f *function) trampoline(symbol *typed.Symbol) ir.Value {
	word, isListed := f.host.trampolines[symbol.Procedure]
	if !isListed {
		panic("the call graph missed a reference to '" + symbol.Name + "'")
	}
	made := f.Load(ir.Ptr, f.frameWord(word), f.DescriptorAccess())
	return f.ChooseValue(f.Not(f.NonZero(made)), func() ir.Value {
		fresh := f.Runtime(ir.Ptr, "fdl_trampoline_make", f.Position(), f.code(symbol, ir.Void, nil), f.host.address)
		f.Store(fresh, f.frameWord(word), f.DescriptorAccess())
		return fresh
	}, made)
}

func (f *function) setProcedurePointer(pointer storage.Slot, code ir.Value) {
	f.WriteSlot(pointer, storage.View{Base: code})
}

func (f *function) passProcedure(p abi.Parameter, e typed.Expr) passed {
	if p.Passing == abi.BySlot {
		return passed{values: []ir.Value{f.procedureSlot(p, e)}}
	}
	argument := passed{values: []ir.Value{f.procedureValue(e)}}
	if procedure := e.(*typed.ProcedureRef).Symbol; p.Hidden == abi.LengthValue {
		argument.hidden = zero
		if result := procedure.Procedure.Result; result != nil && result.Has(typed.AssumedLen) && procedure.Has(typed.Dummy) {
			argument.hidden = emit.FirstValue(f.lookup(procedure).view.Length, zero)
		} else if result != nil {
			argument.hidden = emit.FirstValue(storage.ConstantLength(result.Type), zero)
		}
	}
	return argument
}

// procedureSlot returns the address of the pointer that e is, or of one that is made for the call.
func (f *function) procedureSlot(p abi.Parameter, e typed.Expr) ir.Value {
	ref, _ := e.(*typed.ProcedureRef)
	switch {
	case !typed.IsProcedurePointer(e):
		s := f.EmptySlot(nil, p.Dummy)
		f.setProcedurePointer(s, f.procedureValue(e))
		return s.Address
	case ref.Base == nil && ref.From == nil:
		b := f.lookup(ref.Symbol)
		return f.Select(b.presence(), b.slot.Address, ir.Null)
	default:
		return f.slotOf(ref).Address
	}
}
