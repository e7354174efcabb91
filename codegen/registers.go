package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// This file passes values as the C calling convention of x86-64 does: one of up to two words goes
// in a register for each word, of the floating-point kind if the word holds only reals.

const (
	wordSize          = 8
	twoFloats ir.Type = "<2 x float>"
)

// classify returns how a value of type t is passed, and in which registers.
func (u *unit) classify(t typed.Type) (passing, []ir.Type) {
	size := u.footprint(t).Size
	switch {
	case size > 2*wordSize:
		return onStack, nil
	case !inMemory(t) && t.Class != typed.Complex:
		return inRegisters, []ir.Type{machineType(t)}
	case t.Derived == typed.CPtr || t.Derived == typed.CFunPtr:
		return inRegisters, []ir.Type{ir.Ptr}
	case size == 1:
		return inRegisters, []ir.Type{ir.I8}
	}
	registers := make([]ir.Type, (size+wordSize-1)/wordSize)
	u.classifyPart(t, 0, registers)
	for i, register := range registers {
		if register == "" {
			registers[i] = ir.I64
		}
	}
	return inRegisters, registers
}

func (u *unit) classifyPart(t typed.Type, offset int64, registers []ir.Type) {
	switch t.Class {
	case typed.Derived:
		for i, c := range t.Derived.Components {
			start := offset + u.record(t.Derived).offsets[i]
			if c.IsIndirect() {
				continue // its words stay unclassified, which means integer
			}
			size := u.footprint(c.Type).Size
			for at := int64(0); at < typed.Measure(u.slotFootprint).Object(c).Size; at += size {
				u.classifyPart(c.Type, start+at, registers)
			}
		}
	case typed.Complex:
		u.classifyPart(partType(t), offset, registers)
		u.classifyPart(partType(t), offset+int64(t.Kind), registers)
	case typed.Real:
		if word := &registers[offset/wordSize]; *word == "" {
			*word = machineType(t)
		} else if *word == ir.Float {
			*word = twoFloats
		}
	default:
		for at := range u.footprint(t).Size {
			registers[(offset+at)/wordSize] = ir.I64
		}
	}
}

// registerFile counts the argument registers that are still free.
type registerFile struct{ integers, floats int }

// take assigns registers to p. A value of two words is never split between them and the stack.
func (r *registerFile) take(p *parameter) {
	rest := *r
	for _, register := range p.registers {
		if register.IsFloat() || register == twoFloats {
			rest.floats--
		} else {
			rest.integers--
		}
	}
	if p.passing != inRegisters && p.passing != onStack {
		rest.integers--
	}
	if len(p.registers) > 1 && (rest.integers < 0 || rest.floats < 0) {
		p.passing, p.registers = onStack, nil
		return
	}
	*r = registerFile{max(rest.integers, 0), max(rest.floats, 0)}
}

// registerHome returns storage for a value of type t that whole registers can be stored to.
func (f *function) registerHome(t typed.Type, name string) view {
	v := view{typ: t, length: constantLength(t), contiguous: true}
	if inMemory(t) || t.Class == typed.Complex {
		v.base = f.stack(2*wordSize, name)
	} else {
		v.base = f.Alloca(machineType(t), int64(t.Kind), name)
	}
	return v
}

// toRegisters returns the words of a value that is in a registerHome.
func (f *function) toRegisters(home ir.Value, registers []ir.Type) []ir.Value {
	words := make([]ir.Value, len(registers))
	for i, register := range registers {
		words[i] = f.Load(register, f.Offset(home, i64(int64(i)*wordSize)), ir.Access{})
	}
	return words
}

func (f *function) fromRegisters(home ir.Value, words []ir.Value) {
	for i, word := range words {
		f.Store(word, f.Offset(home, i64(int64(i)*wordSize)), ir.Access{})
	}
}

// wordsOf returns x as it goes in registers.
func (f *function) wordsOf(x scalar, registers []ir.Type) []ir.Value {
	if !inMemory(x.typ) && !x.imag.Exists() {
		return []ir.Value{f.widened(x).value}
	}
	home := f.registerHome(x.typ, "")
	if inMemory(x.typ) {
		f.copyBytes(home.base, x.value, f.elementSize(home))
	} else {
		f.store(home, x)
	}
	return f.toRegisters(home.base, registers)
}

// returnedWords takes apart what a function returned in registers.
func (f *function) returnedWords(returned ir.Value, registers []ir.Type) []ir.Value {
	switch len(registers) {
	case 0:
		return nil
	case 1:
		return []ir.Value{returned}
	default:
		return []ir.Value{f.Member(returned, 0, registers[0]), f.Member(returned, 1, registers[1])}
	}
}

// complexFunction calls a function of the C library whose arguments and result are complex.
func (f *function) complexFunction(name string, args ...scalar) scalar {
	t := args[0].typ
	_, registers := f.classify(t)
	var words []ir.Value
	for _, arg := range args {
		words = append(words, f.wordsOf(arg, registers)...)
	}
	returned := f.compute(parameter{registers: registers}.returnType(), libraryName(name, t), words...)
	home := f.registerHome(t, "")
	f.fromRegisters(home.base, f.returnedWords(returned, registers))
	return f.load(home)
}

// libraryName returns the name of a C function for the kind of t.
func libraryName(name string, t typed.Type) string {
	if t.Kind == 4 {
		return name + "f"
	}
	return name
}
