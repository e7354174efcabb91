package abi

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// Classify returns how a value of type t is passed, and in which registers.
func (r Rules) Classify(t typed.Type) (passing, []ir.Type) {
	size := r.Footprint(t).Size
	switch {
	case size > 2*storage.WordSize:
		return OnStack, nil
	case !storage.InMemory(t) && t.Class != typed.Complex:
		return InRegisters, []ir.Type{storage.MachineType(t)}
	case t.Derived == typed.CPtr || t.Derived == typed.CFunPtr:
		return InRegisters, []ir.Type{ir.Ptr}
	case size == 1:
		return InRegisters, []ir.Type{ir.I8}
	}
	registers := make([]ir.Type, (size+storage.WordSize-1)/storage.WordSize)
	r.classifyPart(t, 0, registers)
	if len(registers) > 0 && registers[0] == ir.Quad { // it fills one register
		return InRegisters, registers[:1]
	}
	for i, register := range registers {
		if register == "" {
			registers[i] = ir.I64
		}
	}
	return InRegisters, registers
}

func (r Rules) classifyPart(t typed.Type, offset int64, registers []ir.Type) {
	switch t.Class {
	case typed.Derived:
		for i, c := range t.Derived.Components {
			start := offset + r.Record(t.Derived).Offsets[i]
			if c.IsIndirect() {
				continue // its words stay unclassified, which means integer
			}
			size := r.Footprint(c.Type).Size
			for at := int64(0); at < typed.Measure(r.SlotFootprint).Object(c).Size; at += size {
				r.classifyPart(c.Type, start+at, registers)
			}
		}
	case typed.Complex:
		r.classifyPart(storage.PartType(t), offset, registers)
		r.classifyPart(storage.PartType(t), offset+int64(t.Kind), registers)
	case typed.Real:
		if word := &registers[offset/storage.WordSize]; *word == "" {
			*word = storage.MachineType(t)
		} else if *word == ir.Float {
			*word = storage.TwoFloats
		}
	default:
		for at := range r.Footprint(t).Size {
			registers[(offset+at)/storage.WordSize] = ir.I64
		}
	}
}

// registerFile counts the argument registers that are still free.
type registerFile struct{ integers, floats int }

// take assigns registers to p. A value of two words is never split between them and the stack.
// LLVM would give a pair of floats 16 bytes of the stack. That is flang's convention, but C has 8.
func (free *registerFile) take(p *Parameter, asInC bool) {
	rest := *free
	for _, register := range p.Registers {
		if register.IsFloat() || register == storage.TwoFloats {
			rest.floats--
		} else {
			rest.integers--
		}
	}
	if p.Passing != InRegisters && p.Passing != OnStack {
		rest.integers--
	}
	aggregate := len(p.Registers) > 1 || asInC && slices.Contains(p.Registers, storage.TwoFloats)
	if aggregate && (rest.integers < 0 || rest.floats < 0) {
		p.Passing, p.Registers = OnStack, nil
		return
	}
	*free = registerFile{max(rest.integers, 0), max(rest.floats, 0)}
}
