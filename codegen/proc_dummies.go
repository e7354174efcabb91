package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// receiveAll declares the parameters of f, and binds the dummies to what arrives in them.
func (f *function) receiveAll(s abi.Signature) {
	if s.Result.Dummy != nil && s.Result.Passing != abi.InRegisters {
		result := passed{values: f.declareParameter(s.Result)}
		result.hidden = f.declareHidden(s.Result)
		f.bindings[s.Result.Dummy] = f.receive(s.Result, result)
	}
	arrived := make([]passed, len(s.Dummies))
	for i, p := range s.Dummies {
		arrived[i].values = f.declareParameter(p)
	}
	for i, p := range s.Dummies {
		arrived[i].hidden = f.declareHidden(p)
		if p.TakesOriginal() {
			arrived[i] = f.takeOriginal(arrived[i])
		}
		f.bindings[p.Dummy] = f.receive(p, arrived[i])
		f.showArrival(p, arrived[i].values)
	}
}

func (f *function) declareParameter(p abi.Parameter) (values []ir.Value) {
	name := p.Dummy.Name
	switch attribute := f.AttributeOf(p); {
	case p.Passing == abi.InRegisters:
		for _, register := range p.Registers {
			values = append(values, f.Parameter(register, name+".value"))
		}
		return values
	case attribute != "":
		return []ir.Value{f.Parameter(ir.Ptr, name, attribute)}
	default:
		return []ir.Value{f.Parameter(ir.Ptr, name, f.promises(p)...)}
	}
}

// promises returns what Fortran guarantees of the address in a parameter: that a dummy is changed
// through its own name only (15.5.2.14), and that it is there to be read, even ahead of need.
func (f *function) promises(p abi.Parameter) (attributes []string) {
	dummy := p.Dummy
	if !f.Tuning.GivesHints() || dummy.Procedure != nil {
		return nil
	}
	if !dummy.Has(typed.Pointer | typed.Target | typed.Volatile | typed.Asynchronous) {
		attributes = append(attributes, "noalias")
	}
	var size typed.Footprint
	switch {
	case dummy.Has(typed.Optional) || dummy.Is(typed.AssumedRank):
	case p.Passing == abi.BySlot && p.Layout != nil:
		size = typed.Footprint{Size: storage.DescriptorSize(p.Layout, dummy), Align: storage.WordSize}
	case p.Passing == abi.ByAddress && dummy.Array == nil && dummy.Type.Class != typed.Character:
		size = f.Footprint(dummy.Type)
	}
	if size.Size > 0 {
		attributes = append(attributes, fmt.Sprintf("align %d dereferenceable(%d)", size.Align, size.Size))
	}
	return attributes
}

func (f *function) declareHidden(p abi.Parameter) ir.Value {
	switch p.Hidden {
	case abi.NoHidden:
		return ir.Value{}
	case abi.PresenceFlag:
		return f.Parameter(ir.I8, p.Dummy.Name+".present")
	default:
		return f.Parameter(abi.HiddenTypes[p.Hidden], p.Dummy.Name+".len")
	}
}

// receive returns what a dummy stands for, as far as the caller says. An absent one reads as empty.
func (f *function) receive(p abi.Parameter, arrived passed) *binding {
	dummy := p.Dummy
	b := &binding{view: storage.View{Type: dummy.Type, Length: storage.ConstantLength(dummy.Type)}}
	if p.Hidden == abi.LengthValue && !b.view.Length.Exists() {
		b.view.Length = arrived.hidden
		if dummy.Type.Polymorphic && dummy.Has(typed.Optional) {
			b.view.Length = f.Select(f.NonZero(arrived.hidden), arrived.hidden, f.DeclaredType(dummy.Type))
		}
	}
	if p.Hidden == abi.PresenceFlag {
		b.present = f.NonZero(f.And(arrived.hidden, ir.Int(ir.I8, 1)))
	}
	if p.Passing == abi.InRegisters {
		b.view.Base = f.RegisterHome(dummy.Type, dummy.Name).Base
		f.StoreWords(b.view.Base, arrived.values)
		return b
	}
	address := arrived.values[0]
	if dummy.Has(typed.Optional) && !b.present.Exists() {
		b.present = f.NonZero(address)
	}
	readable := func(address ir.Value) ir.Value {
		if !b.present.Exists() {
			return address
		}
		return f.Select(b.present, address, f.Zeros())
	}
	switch p.Passing {
	case abi.BySlot:
		b.slot, b.view = storage.Slot{Descriptor: storage.Descriptor{Address: readable(address), Layout: p.Layout, Entity: dummy}, Length: b.view.Length}, storage.View{}
		if p.Hidden == abi.LengthAddress {
			b.slot.LengthAt = readable(arrived.hidden)
		}
	case abi.ByDescriptor:
		d := storage.Descriptor{Address: readable(address), Layout: p.Layout, Entity: dummy, HasSpan: arrived.isOriginal}
		b.view = f.receiveDescriptor(d, b.view.Length)
		if b.present.Exists() {
			b.present = f.NonZero(b.view.Base) // gfortran passes a null pointer as a descriptor
			b.view = f.EmptiedUnless(b.present, b.view)
		}
	default:
		b.view.Base = address
	}
	return b
}

func (f *function) receiveDescriptor(d storage.Descriptor, length ir.Value) storage.View {
	if d.Entity.Has(typed.Dummy) && (d.Entity.Is(typed.Explicit) || d.Entity.Is(typed.AssumedSize)) {
		// A sequence of strings under BIND(C), or a polymorphic one: only the address and the length or type matter.
		d.Entity = &typed.Symbol{Type: d.Entity.Type}
	}
	return f.ReadDescriptor(d, length).Rebased()
}

// completeDummy evaluates the declared length and bounds of a dummy or result that has been received.
func (f *function) completeDummy(dummy *typed.Symbol, bindC bool) {
	b := f.bindings[dummy]
	switch {
	case dummy.Procedure != nil:
		return
	case dummy.IsIndirect():
		b.slot.Length = emit.FirstValue(f.declaredLength(dummy), b.slot.Length)
		return
	}
	declared, v := f.declared(dummy), &b.view
	v.Length = emit.FirstValue(declared.Length, v.Length)
	if len(v.Dims) == 0 {
		v.Dims = declared.Dims
		*v = f.LaidOut(*v)
		return
	}
	for k, d := range declared.Dims {
		v.Dims[k].Lower = d.Lower
	}
	if dummy.Has(typed.Contiguous) && !bindC {
		*v = f.LaidOut(*v)
	}
}

// ownValue gives a VALUE dummy that arrived as bytes allocatable components of its own.
func (f *function) ownValue(p abi.Parameter) {
	if (p.Passing == abi.InRegisters || p.Passing == abi.OnStack) && f.Owns(p.Dummy.Type) {
		b := f.bindings[p.Dummy]
		f.When(b.presence(), func() { f.UnshareComponents(b.view) })
		f.OnLeaving(func() { f.When(b.presence(), func() { f.ReleaseComponents(b.view) }) })
	}
}

// keepLengthInDescriptor makes a pointer dummy use the length in its descriptor, and not the copy that
// came beside it. Only the descriptor changes when the actual argument is made to point elsewhere.
func (f *function) keepLengthInDescriptor(b *binding) {
	beside := b.slot
	b.slot.LengthAt = ir.Value{}
	within := b.slot
	reconcile := func(to, from storage.Slot) {
		v := f.ReadSlot(from)
		f.When(f.And(f.NonZero(v.Base), f.Compare(v.Length, ir.NotEqual, f.ReadSlot(to).Length)), func() { f.WriteSlot(to, v) })
	}
	reconcile(within, beside)
	f.OnLeaving(func() { reconcile(beside, within) })
}

// prepareDummy does what the attributes of a dummy call for on entry.
func (f *function) prepareDummy(p abi.Parameter) {
	dummy := p.Dummy
	b := f.bindings[dummy]
	f.At = dummy.Span
	switch {
	case dummy.Has(typed.Pointer) && b.slot.Layout != nil && b.slot.LengthAt.Exists():
		f.keepLengthInDescriptor(b)
	case dummy.Has(typed.Pointer) || dummy.Procedure != nil:
	case dummy.Has(typed.Allocatable):
		if dummy.IsIntentOut() {
			f.Deallocate(b.slot)
		}
	case dummy.IsIntentOut() && dummy.Type.Class == typed.Derived && !dummy.Is(typed.AssumedSize):
		f.When(b.presence(), func() { f.renew(b.view) })
	}
	if p.BindC && p.Passing == abi.ByDescriptor && dummy.Has(typed.Contiguous) {
		f.Note(emit.Temporary{Span: dummy.Span, Copy: true, Reason: "only if a caller in C passes an array that is not contiguous"})
		packed, unpack := f.CopyInGuarded(b.view, f.IsContiguous(b.view), !dummy.Has(typed.IntentOut))
		b.view = packed
		if !dummy.IsIntentIn() {
			f.OnLeaving(unpack)
		}
	}
}

// renew ends the life of an INTENT(OUT) argument, and gives it its default value.
func (f *function) renew(v storage.View) {
	if v.Type.Polymorphic && len(v.Dims) > 0 && !v.Contiguous {
		packed, unpack := f.CopyIn(v, f.IsContiguous(v))
		f.renew(f.LaidOut(packed))
		unpack()
		return
	}
	f.Destroy(v)
	if v.Type.Polymorphic || f.Record(v.Type.Derived).Initialized {
		f.Initialize(v)
	}
}

// homeForResult makes the variable of a result that is returned in registers.
func (f *function) homeForResult() ir.Value {
	result := f.procedure.Result
	if result.IsIndirect() {
		f.bindings[result] = &binding{slot: f.EmptySlot(nil, result)}
		return f.bindings[result].slot.Address
	}
	home := f.RegisterHome(result.Type, result.Name)
	f.bindings[result] = &binding{view: home}
	if f.Tuning.DefinesScalars() && !storage.InMemory(home.Type) {
		f.StoreScalar(home, storage.Number(home.Type, 0))
	}
	return home.Base
}

func (f *function) prepareResult() {
	switch result := f.procedure.Result; {
	case result == nil:
	case result.IsIndirect():
		f.ClearSlot(f.bindings[result].slot)
	default:
		f.Initialize(f.bindings[result].view)
	}
}
