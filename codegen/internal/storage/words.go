package storage

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// This file passes values as the C calling convention of x86-64 does: one of up to two words goes
// in a register for each word, of the floating-point kind if the word holds only reals.

const (
	WordSize          = 8
	TwoFloats ir.Type = "<2 x float>"
)

// RegisterHome returns storage for a value of type t that whole registers can be stored to.
func (f *Function) RegisterHome(t typed.Type, name string) View {
	v := View{Type: t, Length: ConstantLength(t), Contiguous: true}
	if InMemory(t) || t.Class == typed.Complex {
		v.Base = f.Stack(2*max(WordSize, int64(t.Kind)), name)
	} else {
		v.Base = f.Alloca(MachineType(t), int64(t.Kind), name)
	}
	return v
}

// LoadWords returns the words of a value that is in a registerHome.
func (f *Function) LoadWords(home ir.Value, registers []ir.Type) []ir.Value {
	words := make([]ir.Value, len(registers))
	for i, register := range registers {
		words[i] = f.Load(register, f.Offset(home, i64(int64(i)*WordSize)), ir.Access{})
	}
	return words
}

func (f *Function) StoreWords(home ir.Value, words []ir.Value) {
	for i, word := range words {
		f.Store(word, f.Offset(home, i64(int64(i)*WordSize)), ir.Access{})
	}
}

// WordsOf returns x as it goes in registers.
func (f *Function) WordsOf(x Scalar, registers []ir.Type) []ir.Value {
	if !InMemory(x.Type) && !x.Imag.Exists() {
		return []ir.Value{f.widened(x).Value}
	}
	home := f.RegisterHome(x.Type, "")
	if InMemory(x.Type) {
		f.CopyBytes(home.Base, x.Value, f.ElementSize(home))
	} else {
		f.StoreScalar(home, x)
	}
	return f.LoadWords(home.Base, registers)
}

// ReturnedWords takes apart what a function returned in registers.
func (f *Function) ReturnedWords(returned ir.Value, registers []ir.Type) []ir.Value {
	switch len(registers) {
	case 0:
		return nil
	case 1:
		return []ir.Value{returned}
	default:
		return []ir.Value{f.Member(returned, 0, registers[0]), f.Member(returned, 1, registers[1])}
	}
}
