package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// receiveAll declares the parameters of f, and binds the dummies to what arrives in them.
func (f *function) receiveAll(s signature, host *frame) {
	if s.result.dummy != nil && s.result.passing != inRegisters {
		result := passed{values: f.declareParameter(s.result)}
		result.companion = f.declareCompanion(s.result)
		f.bindings[s.result.dummy] = f.receive(s.result, result)
	}
	arrived := make([]passed, len(s.dummies))
	for i, p := range s.dummies {
		arrived[i].values = f.declareParameter(p)
	}
	for i, p := range s.dummies {
		arrived[i].companion = f.declareCompanion(p)
		f.bindings[p.dummy] = f.receive(p, arrived[i])
	}
	if f.host.frame = host; host != nil && host.words > 0 {
		f.host.address = f.Parameter(ir.Ptr, "host.frame", "nest")
	}
}

func (f *function) declareParameter(p parameter) (values []ir.Value) {
	name := p.dummy.Name
	switch attribute := f.attribute(p); {
	case p.passing == inRegisters:
		for _, register := range p.registers {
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
func (f *function) promises(p parameter) (attributes []string) {
	dummy := p.dummy
	if !f.Optimize || dummy.Procedure != nil {
		return nil
	}
	if !dummy.Has(typed.Pointer | typed.Target | typed.Volatile) {
		attributes = append(attributes, "noalias")
	}
	var size typed.Footprint
	switch {
	case dummy.Has(typed.Optional) || dummy.Is(typed.AssumedRank):
	case p.passing == bySlot && p.layout != nil:
		size = typed.Footprint{Size: descriptorSize(p.layout, dummy), Align: wordSize}
	case p.passing == byAddress && dummy.Array == nil && dummy.Type.Class != typed.Character:
		size = f.footprint(dummy.Type)
	}
	if size.Size > 0 {
		attributes = append(attributes, fmt.Sprintf("align %d dereferenceable(%d)", size.Align, size.Size))
	}
	return attributes
}

func (f *function) declareCompanion(p parameter) ir.Value {
	switch p.companion {
	case noCompanion:
		return ir.Value{}
	case presenceFlag:
		return f.Parameter(ir.I8, p.dummy.Name+".present")
	default:
		return f.Parameter(companionTypes[p.companion], p.dummy.Name+".len")
	}
}

// receive returns what a dummy stands for, as far as the caller says. An absent one reads as empty.
func (f *function) receive(p parameter, arrived passed) *binding {
	dummy := p.dummy
	b := &binding{view: view{typ: dummy.Type, length: constantLength(dummy.Type)}}
	if p.companion == lengthValue && !b.view.length.Exists() {
		b.view.length = arrived.companion
	}
	if p.companion == presenceFlag {
		b.present = f.NonZero(f.And(arrived.companion, ir.Int(ir.I8, 1)))
	}
	if p.passing == inRegisters {
		b.view.base = f.registerHome(dummy.Type, dummy.Name).base
		f.fromRegisters(b.view.base, arrived.values)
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
		return f.Select(b.present, address, f.zeros())
	}
	switch p.passing {
	case bySlot:
		b.slot, b.view = slot{descriptor: descriptor{readable(address), p.layout, dummy}, length: b.view.length}, view{}
		if p.companion == lengthAddress {
			b.slot.lengthAt = readable(arrived.companion)
		}
	case byDescriptor:
		b.view = f.receiveDescriptor(descriptor{readable(address), p.layout, dummy}, b.view.length)
		if b.present.Exists() {
			b.present = f.NonZero(b.view.base) // gfortran passes a null pointer as a descriptor
			b.view = f.emptiedUnless(b.present, b.view)
		}
	default:
		b.view.base = address
	}
	return b
}

func (f *function) receiveDescriptor(d descriptor, length ir.Value) view {
	if d.entity.Has(typed.Dummy) && (d.entity.Is(typed.Explicit) || d.entity.Is(typed.AssumedSize)) {
		// Under BIND(C), a sequence of strings: only the address and the length matter.
		d.entity = &typed.Symbol{Type: d.entity.Type}
	}
	return f.readDescriptor(d, length).rebased()
}

// completeDummy evaluates the declared length and bounds of a dummy or result that has been received.
func (f *function) completeDummy(dummy *typed.Symbol, bindC bool) {
	b := f.bindings[dummy]
	switch {
	case dummy.Procedure != nil:
		return
	case dummy.IsIndirect():
		b.slot.length = firstValue(f.declaredLength(dummy), b.slot.length)
		return
	}
	declared, v := f.declared(dummy), &b.view
	v.length, v.volatile = firstValue(declared.length, v.length), declared.volatile
	if len(v.dims) == 0 {
		v.dims = declared.dims
		*v = f.laidOut(*v)
		return
	}
	for k, d := range declared.dims {
		v.dims[k].lower = d.lower
	}
	if dummy.Has(typed.Contiguous) && !bindC {
		*v = f.laidOut(*v)
	}
}

// prepareDummy does what the attributes of a dummy call for on entry.
func (f *function) prepareDummy(p parameter) {
	dummy := p.dummy
	b := f.bindings[dummy]
	f.at = dummy.Span
	switch {
	case dummy.Has(typed.Pointer) || dummy.Procedure != nil:
	case dummy.Has(typed.Allocatable):
		if dummy.IsIntentOut() {
			f.deallocate(b.slot)
		}
	case (p.passing == inRegisters || p.passing == onStack) && f.owns(dummy.Type):
		f.when(b.presence(), func() { f.unshareComponents(b.view) })
		f.onLeaving(func() { f.when(b.presence(), func() { f.releaseComponents(b.view) }) })
	case dummy.IsIntentOut() && dummy.Type.Class == typed.Derived && !dummy.Is(typed.AssumedSize):
		f.when(b.presence(), func() {
			if f.releaseComponents(b.view); f.record(dummy.Type.Derived).initialized {
				f.initialize(b.view)
			}
		})
	}
	if p.bindC && p.passing == byDescriptor && dummy.Has(typed.Contiguous) {
		f.note(Temporary{Span: dummy.Span, Copy: true, Reason: "only if a caller in C passes an array that is not contiguous"})
		packed, unpack := f.pack(b.view, f.isContiguous(b.view))
		if b.view = packed; !dummy.IsIntentIn() {
			f.onLeaving(unpack)
		}
	}
}

// homeForResult makes the variable of a result that is returned in registers.
func (f *function) homeForResult() ir.Value {
	result := f.procedure.Result
	if result.IsIndirect() {
		f.bindings[result] = &binding{slot: f.emptySlot(nil, result)}
		return f.bindings[result].slot.address
	}
	home := f.registerHome(result.Type, result.Name)
	if f.bindings[result] = (&binding{view: home}); f.Optimize && !inMemory(home.typ) {
		f.store(home, number(home.typ, 0))
	}
	return home.base
}

func (f *function) prepareResult() {
	switch result := f.procedure.Result; {
	case result == nil:
	case result.IsIndirect():
		f.clearSlot(f.bindings[result].slot)
	default:
		f.initialize(f.bindings[result].view)
	}
}
