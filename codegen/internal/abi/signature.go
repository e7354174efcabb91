package abi

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// passing is how an argument travels.
type passing uint8

const (
	ByAddress    passing = iota // of the first element, or of a procedure's code
	ByDescriptor                // the address of a descriptor that the callee only reads
	BySlot                      // the address of a pointer's or allocatable's slot
	InRegisters                 // its bytes, as C passes a small value
	OnStack                     // its bytes, as C passes a large one
)

// hidden is an argument that the source does not show. Given CHARACTER(*) :: s, CALL p(s) passes the
// length of s too. The dynamic type of a polymorphic dummy may travel as a length does.
type hidden uint8

const (
	NoHidden hidden = iota
	LengthValue
	LengthAddress
	PresenceFlag
)

var HiddenTypes = [...]ir.Type{LengthValue: ir.I64, LengthAddress: ir.Ptr, PresenceFlag: ir.I8}

// Parameter is how one dummy argument, or a function result, is passed.
type Parameter struct {
	Dummy     *typed.Symbol
	Passing   passing
	Hidden    hidden
	Layout    *layout.Layout // of its descriptor
	Registers []ir.Type
	BindC     bool
}

// Signature is how a procedure is called. A result that is not in registers leads the arguments,
// followed by its hidden argument. Those of the dummies come last, and then the host's frame.
type Signature struct {
	Result  Parameter // its dummy is nil for a subroutine
	Dummies []Parameter
}

func (r Rules) SignatureOf(p *typed.Procedure, dummies []*typed.Symbol) Signature {
	s := Signature{Dummies: make([]Parameter, len(dummies))}
	free := registerFile{integers: 6, floats: 8}
	if p.Result != nil {
		s.Result = r.ResultParameter(p.Result, p.BindC)
		if s.Result.Passing != InRegisters {
			free.integers--
		}
		if s.Result.Hidden != NoHidden {
			free.integers--
		}
	}
	for i, dummy := range dummies {
		s.Dummies[i] = r.DummyParameter(dummy, p.BindC)
		free.take(&s.Dummies[i], p.BindC || r.Layout.Convention.ValuesInRegisters)
	}
	return s
}

func (r Rules) DummyParameter(dummy *typed.Symbol, bindC bool) Parameter {
	p := Parameter{Dummy: dummy, Layout: r.Layout, BindC: bindC}
	if bindC {
		p.Layout = r.Layout.BindC
	}
	convention := r.Layout.Convention
	hasLength := dummy.Type.Class == typed.Character && !bindC
	switch {
	case dummy.Procedure != nil && dummy.Has(typed.Pointer):
		p.Passing, p.Layout, hasLength = BySlot, nil, false
	case dummy.Procedure != nil:
		result := dummy.Procedure.Result
		hasLength = !bindC && result != nil && result.Type.Class == typed.Character
	case dummy.IsIndirect():
		p.Passing, p.Layout = BySlot, storage.SlotLayout(r.Layout, dummy, bindC)
		hasLength = hasLength && (convention.LengthsBeside || p.Layout == nil)
	case dummy.Type.Polymorphic:
		hasLength = r.Layout.TypeAsArgument
		if !hasLength || dummy.Is(typed.AssumedShape) || dummy.Is(typed.AssumedRank) {
			p.Passing = ByDescriptor
		}
	case dummy.Is(typed.AssumedShape) || dummy.Is(typed.AssumedRank) || bindC && dummy.Has(typed.AssumedLen):
		p.Passing = ByDescriptor
		hasLength = hasLength && convention.LengthsBeside
	case passesBytes(dummy, bindC, convention):
		p.Passing, p.Registers = r.Classify(dummy.Type)
		if dummy.Has(typed.Optional) {
			p.Hidden = PresenceFlag
		}
	}
	if hasLength {
		p.Hidden = LengthValue
		if dummy.Has(typed.DeferredLen) {
			p.Hidden = LengthAddress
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
		return bindC || convention.ValuesInRegisters || !storage.InMemory(dummy.Type)
	}
}

func (r Rules) ResultParameter(result *typed.Symbol, bindC bool) Parameter {
	convention := r.Layout.Convention
	p := Parameter{Dummy: result, Layout: r.Layout, BindC: bindC}
	character := result.Type.Class == typed.Character
	switch {
	case result.IsIndirect():
		p = r.DummyParameter(result, bindC)
		if result.Procedure != nil || p.Layout == nil && !character && !result.Type.Polymorphic {
			p.Passing, p.Registers = InRegisters, []ir.Type{ir.Ptr}
		}
		return p
	case result.Array != nil:
		if convention.ResultDescriptors {
			p.Passing = ByDescriptor
		}
	case bindC || !storage.InMemory(result.Type) || !character && convention.ValuesInRegisters:
		if passing, registers := r.Classify(result.Type); passing == InRegisters {
			p.Passing, p.Registers = passing, registers
		}
		return p
	}
	if character {
		p.Hidden = LengthValue
	}
	return p
}

// TakesOriginal reports whether p must stand for its actual argument itself, yet has a descriptor that
// may have to describe a copy, because other compilers read its strides as whole elements.
func (p Parameter) TakesOriginal() bool {
	if p.Passing != ByDescriptor || p.Layout.ByteStrides {
		return false
	}
	_, hasSpan := p.Layout.Find(layout.Span)
	return hasSpan && (p.Dummy.Is(typed.AssumedShape) || p.Dummy.Is(typed.AssumedRank)) &&
		p.Dummy.Has(typed.Target|typed.Volatile) && !p.Dummy.Has(typed.Contiguous|typed.ByValue)
}

func (p Parameter) ReturnType() ir.Type {
	switch len(p.Registers) {
	case 0:
		return ir.Void
	case 1:
		return p.Registers[0]
	default:
		return ir.PairOf(p.Registers[0], p.Registers[1])
	}
}

// AttributeOf returns what the C calling convention must know of an argument beyond its type.
func (r Rules) AttributeOf(p Parameter) string {
	switch {
	case p.Passing == OnStack:
		footprint := r.Footprint(p.Dummy.Type)
		return fmt.Sprintf("byval(%s) align %d", ir.ArrayOf(footprint.Size, ir.I8), max(footprint.Align, storage.WordSize))
	case p.Dummy.Has(typed.Result) && p.Passing == ByAddress && p.Dummy.Array == nil && p.Dummy.Type.Class != typed.Character:
		return fmt.Sprintf("sret(%s)", ir.ArrayOf(r.Footprint(p.Dummy.Type).Size, ir.I8))
	default:
		return ""
	}
}
