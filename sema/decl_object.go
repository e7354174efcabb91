package sema

import (
	"math/bits"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// maxObjectBytes leaves room for sums of sizes and offsets in 64 bits.
const maxObjectBytes = 1 << 60

// resolveObject works out the type and shape of a variable, named constant or component.
func (s *scope) resolveObject(e *entity) {
	if e.alternatives != nil {
		e.resolveAlternatives()
		return
	}
	s.resolveType(e)
	if s.proc == nil && !e.component {
		e.Module = s.linkName
	}
	if e.overridden != nil {
		s.evaluateShape(e.overridden)
	}
	valid := s.checkGenericDummy(e) && s.checkAttributes(e) && (e.declaredShape == nil || s.resolveShape(e)) && e.Type.Class != typed.Invalid && e.doubt == nil
	if !valid || !s.checkTypeUse(e) || !s.checkPolymorphism(e) || e.Common != nil && !s.checkCommonMember(e) || !s.checkStorage(e) {
		s.keepWhatIsKnown(e)
		return
	}
	if e.binding != nil {
		e.BindName = s.bindingLabel(e.binding, e.Name)
		s.noteGlobal(global{e.Span, e.BindName, true})
	}
	if e.initializer != nil && !e.Has(typed.Parameter) && !e.component {
		e.Attrs |= typed.Saved
	}
}

// checkTypeUse reports whether e may have the type and length that it was given.
func (s *scope) checkTypeUse(e *entity) bool {
	switch {
	case e.Has(typed.AssumedLen) && !e.Has(typed.Dummy|typed.Parameter) && e.mayBeDummy():
	case e.Has(typed.DeferredLen) && !e.IsIndirect():
		s.diags.Errorf(e.Span, diag.InvalidTypeParameter,
			"'%s' has a deferred length, so it must be allocatable or a pointer", e.Name)
	case e.Has(typed.AssumedLen) && !e.Has(typed.Dummy|typed.Parameter) && !s.takesCallersLength(e):
		s.diags.Errorf(e.Span, diag.DummyNeeded,
			"'%s' has an assumed length, so it must be a dummy argument or a named constant", e.Name)
	case e.Type.Class == typed.AssumedType &&
		(!e.Has(typed.Dummy) || e.Has(typed.ByValue) || e.IsIndirect() || e.IsIntentOut() || e.Is(typed.Explicit)):
		s.diags.Errorf(e.Span, diag.DummyNeeded,
			"'%s' is TYPE(*), so it must be a dummy argument without explicit shape, VALUE, INTENT(OUT), POINTER or ALLOCATABLE",
			e.Name)
	case e.Has(typed.Contiguous) && !e.Is(typed.AssumedShape) && !e.Is(typed.AssumedRank) &&
		(!e.Has(typed.Pointer) || e.Array == nil):
		s.diags.Errorf(e.Span, diag.InvalidAttribute,
			"'%s' is CONTIGUOUS, so it must be an array pointer, or of assumed shape or rank", e.Name)
	case e.Has(typed.ByValue) && e.Is(typed.AssumedSize):
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' cannot be both VALUE and of assumed size", e.Name)
	default:
		return true
	}
	return false
}

// checkPolymorphism reports whether e may be CLASS, or of an abstract type.
func (s *scope) checkPolymorphism(e *entity) bool {
	switch t := e.Type; {
	case t.Polymorphic && !e.Has(typed.Dummy) && !e.IsIndirect():
		if !e.mayBeDummy() {
			s.diags.Errorf(e.Span, diag.DummyNeeded, "'%s' is polymorphic, so it must be a dummy argument, allocatable or a pointer (C708)", e.Name)
		}
	case t.Class == typed.Derived && t.Derived.Abstract && !t.Polymorphic:
		s.diags.Errorf(e.Span, diag.TypeMismatch, "type '%s' is abstract, so '%s' must be declared with CLASS", t.Derived.Name, e.Name)
	default:
		return true
	}
	return false
}

// takesCallersLength reports whether e is the result of an old-style CHARACTER(*) external function.
func (s *scope) takesCallersLength(e *entity) bool {
	return e.Has(typed.Result) && s.proc.Kind == typed.External && e.Array == nil && !e.IsIndirect()
}

// checkStorage reports whether there is a way to store e.
func (s *scope) checkStorage(e *entity) bool {
	if !isAutomatic(e.Symbol) {
		if _, fits := byteSize(e.Symbol); !fits {
			s.diags.Errorf(e.Span, diag.ObjectTooLarge, "'%s' is too large: its size in bytes overflows", e.Name)
			return false
		}
		return true
	}
	var why string
	switch {
	case e.component:
		why = "it is a component"
	case e.Has(typed.Parameter):
		why = "it is a named constant"
	case e.Has(typed.Saved):
		why = "an automatic object cannot have SAVE"
	case e.initializer != nil:
		why = "an automatic object cannot have an initializer"
	case s == s.top && (s.proc == nil || s.proc.Kind == typed.Main):
		why = "an automatic object belongs in a subprogram, BLOCK or interface body (C831)"
	default:
		return true
	}
	s.diags.Errorf(e.Span, diag.AutomaticNotAllowed, "the bounds and length of '%s' must be constant: %s", e.Name, why)
	return false
}

// isAutomatic reports whether the length or a bound of symbol is computed on entry to its scope.
func isAutomatic(symbol *typed.Symbol) bool {
	if symbol.Len != nil {
		return true
	}
	if symbol.Array != nil {
		for _, dim := range symbol.Array.Dims {
			if !isConstantOrNil(dim.Lower) || !isConstantOrNil(dim.Upper) {
				return true
			}
		}
	}
	return false
}

func isConstantOrNil(e typed.Expr) bool {
	_, ok := e.(*typed.Const)
	return ok || e == nil
}

// largestDescriptor overestimates, whatever the layout, what a pointer or allocatable takes.
var largestDescriptor typed.Measure = func(*typed.Symbol) typed.Footprint {
	return typed.Footprint{Size: 1024, Align: 8}
}

// byteSize returns roughly the size of symbol, counting what is not constant as 1.
func byteSize(symbol *typed.Symbol) (size uint64, fits bool) {
	if symbol.IsIndirect() {
		return uint64(largestDescriptor(symbol).Size), true
	}
	if count, known := symbol.Shape().Size(); known && count == 0 {
		return 0, true
	}
	size = uint64(max(largestDescriptor.Type(symbol.Type).Size, 1))
	for _, extent := range symbol.Shape() {
		var overflow uint64
		overflow, size = bits.Mul64(size, uint64(max(extent, 1)))
		if overflow != 0 {
			return 0, false
		}
	}
	return size, size <= maxObjectBytes
}
