package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// passing is how an argument travels.
type passing uint8

const (
	byAddress    passing = iota // of the first element, or of a procedure's code
	byDescriptor                // the address of a descriptor that the callee only reads
	bySlot                      // the address of a pointer's or allocatable's slot
	inRegisters                 // its bytes, as C passes a small value
	onStack                     // its bytes, as C passes a large one
)

// companion is the hidden argument that goes with some.
type companion uint8

const (
	noCompanion companion = iota
	lengthValue
	lengthAddress
	presenceFlag
)

var companionTypes = [...]ir.Type{lengthValue: ir.I64, lengthAddress: ir.Ptr, presenceFlag: ir.I8}

// parameter is how one dummy argument, or a function result, is passed.
type parameter struct {
	dummy     *typed.Symbol
	passing   passing
	companion companion
	layout    *layout.Layout // of its descriptor
	registers []ir.Type
	bindC     bool
}

// signature is how a procedure is called. A result that is not in registers leads the arguments,
// followed by its companion. The companions of the dummies come last, and then the host's frame.
type signature struct {
	result  parameter // its dummy is nil for a subroutine
	dummies []parameter
}

// passed is the values that travel for one parameter.
type passed struct {
	values    []ir.Value
	companion ir.Value
}

func (u *unit) procedureName(p *typed.Procedure) string {
	switch {
	case p.BindName != "":
		return p.BindName
	case p.Kind == typed.Main:
		return "main"
	case p.Kind == typed.InModule:
		return mangle(u.Layout.Convention.ModuleProcedure, p.Module, p.Name)
	case p.Kind == typed.Internal:
		return u.procedureName(p.Host) + "." + p.Name + ".internal"
	case p.Kind == typed.Wrapper:
		return p.Name + ".intrinsic"
	default:
		return mangle(u.Layout.Convention.External, "", p.Name)
	}
}

func (u *unit) signatureOf(p *typed.Procedure, dummies []*typed.Symbol) signature {
	s := signature{dummies: make([]parameter, len(dummies))}
	free := registerFile{integers: 6, floats: 8}
	if p.Result != nil {
		if s.result = u.resultParameter(p.Result, p.BindC); s.result.passing != inRegisters {
			free.integers--
		}
	}
	for i, dummy := range dummies {
		s.dummies[i] = u.dummyParameter(dummy, p.BindC)
		free.take(&s.dummies[i])
	}
	return s
}

func (u *unit) dummyParameter(dummy *typed.Symbol, bindC bool) parameter {
	p := parameter{dummy: dummy, layout: u.Layout, bindC: bindC}
	if bindC {
		p.layout = u.Layout.BindC
	}
	convention := u.Layout.Convention
	hasLength := dummy.Type.Class == typed.Character && !bindC
	switch {
	case dummy.Procedure != nil:
		result := dummy.Procedure.Result
		hasLength = !bindC && result != nil && result.Type.Class == typed.Character
	case dummy.IsIndirect():
		p.passing, p.layout = bySlot, slotLayout(u.Layout, dummy, bindC)
		hasLength = hasLength && (convention.LengthsBeside || p.layout == nil)
	case dummy.Is(typed.AssumedShape) || dummy.Is(typed.AssumedRank) || bindC && dummy.Has(typed.AssumedLen):
		p.passing = byDescriptor
		hasLength = hasLength && convention.LengthsBeside
	case passesBytes(dummy, bindC, convention):
		p.passing, p.registers = u.classify(dummy.Type)
		if dummy.Has(typed.Optional) {
			p.companion = presenceFlag
		}
	}
	if hasLength {
		if p.companion = lengthValue; dummy.Has(typed.DeferredLen) {
			p.companion = lengthAddress
		}
	}
	return p
}

// passesBytes reports whether a dummy is a VALUE that goes as in C. Any other goes as the address of a copy.
func passesBytes(dummy *typed.Symbol, bindC bool, convention layout.Convention) bool {
	switch character := dummy.Type.Class == typed.Character; {
	case !dummy.Has(typed.ByValue) || dummy.Array != nil || character && dummy.Type.Len == typed.Unknown:
		return false
	case dummy.Has(typed.Optional):
		return convention.ValuesInRegisters && !bindC && !character
	default:
		return bindC || convention.ValuesInRegisters || !inMemory(dummy.Type)
	}
}

func (u *unit) resultParameter(result *typed.Symbol, bindC bool) parameter {
	convention := u.Layout.Convention
	p := parameter{dummy: result, layout: u.Layout, bindC: bindC}
	character := result.Type.Class == typed.Character
	switch {
	case result.IsIndirect():
		if p = u.dummyParameter(result, bindC); p.layout == nil && !character {
			p.passing, p.registers = inRegisters, []ir.Type{ir.Ptr}
		}
		return p
	case result.Array != nil:
		if convention.ResultDescriptors {
			p.passing = byDescriptor
		}
	case bindC || !inMemory(result.Type) || !character && convention.ValuesInRegisters:
		if passing, registers := u.classify(result.Type); passing == inRegisters {
			p.passing, p.registers = passing, registers
		}
		return p
	}
	if character {
		p.companion = lengthValue
	}
	return p
}

func (p parameter) returnType() ir.Type {
	switch len(p.registers) {
	case 0:
		return ir.Void
	case 1:
		return p.registers[0]
	default:
		return ir.PairOf(p.registers[0], p.registers[1])
	}
}

// attribute returns what the C calling convention must know of an argument beyond its type.
func (u *unit) attribute(p parameter) string {
	switch {
	case p.passing == onStack:
		return fmt.Sprintf("byval(%s) align 8", ir.ArrayOf(u.footprint(p.dummy.Type).Size, ir.I8))
	case p.dummy.Has(typed.Result) && p.passing == byAddress && p.dummy.Array == nil && p.dummy.Type.Class == typed.Derived:
		return fmt.Sprintf("sret(%s)", ir.ArrayOf(u.footprint(p.dummy.Type).Size, ir.I8))
	default:
		return ""
	}
}
