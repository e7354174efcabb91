package sema

// This file has the rules on what a dummy argument, a pointer or an allocation may be given, beyond
// its type and rank.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// argumentFault says why an actual argument of the right type and rank cannot go to a dummy, if it cannot.
func argumentFault(dummy *typed.Symbol, actual typed.Expr) string {
	t, whole := typeOf(actual), typed.WholeSymbol(actual)
	isOpenEnded := typed.IsAssumedSize(actual) || typed.IsAssumedRank(actual) && !whole.IsIndirect()
	switch {
	case t.Class == typed.AssumedType && dummy.Is(typed.AssumedRank) && whole != nil && !hasDescriptor(whole):
		return "has assumed rank, so an actual argument of TYPE(*) must have assumed shape or rank (C716)"
	case t.Class == typed.AssumedType && dummy.Type.Class != typed.AssumedType:
		return "is not TYPE(*), so it cannot take an actual argument that is (C715)"
	case t.Class == typed.Character && dummy.Is(typed.Explicit) && shortStringFault(dummy, actual) != "":
		return shortStringFault(dummy, actual)
	case dummy.Type.Class == typed.AssumedType && t.Class == typed.Derived && len(t.Derived.Bindings)+len(t.Derived.Finals) > 0:
		return fmt.Sprintf("is TYPE(*), so it cannot take %s, which has type-bound or final procedures", t)
	case dummy.IsIntentOut() && dummy.Is(typed.AssumedRank) && isOpenEnded && workOnEntry(t) != "":
		return "is INTENT(OUT) and of assumed rank, so an actual argument that " + workOnEntry(t) + " cannot be one that may have assumed size (C841)"
	case actual.Rank() == 0 && !typed.IsAssumedRank(actual):
		return shortSequenceFault(dummy, actual)
	case typed.IsNull(actual):
	case dummy.Has(typed.Pointer) && dummy.Has(typed.Contiguous) && !isSimplyContiguous(actual):
		return "is a CONTIGUOUS pointer, so the actual argument must be simply contiguous (C1550)"
	case dummy.Has(typed.Volatile|typed.Asynchronous) && !dummy.Has(typed.ByValue):
		return copyFault(dummy, actual)
	}
	return ""
}

// copyFault checks an array that goes to a dummy which may change behind the caller's back, and so cannot be a copy.
func copyFault(dummy *typed.Symbol, actual typed.Expr) string {
	attr := attrName(dummy.Attrs & (typed.Volatile | typed.Asynchronous))
	needsNoGaps := dummy.Has(typed.Contiguous) || dummy.Is(typed.Explicit) || dummy.Is(typed.AssumedSize)
	root, _ := origin(actual)
	switch {
	case root == nil || dummy.Array == nil:
	case typed.HasVectorSubscript(actual):
		return "is " + attr + ", so the actual argument cannot have a vector subscript"
	case needsNoGaps && (typed.IsVolatile(actual) || root.Has(typed.Asynchronous)) && !isSimplyContiguous(actual):
		return "is " + attr + " and contiguous, so it would be a copy of this array, which may have gaps (C1548, C1549)"
	}
	return ""
}

// shortSequenceFault checks that enough elements follow the one that starts a sequence.
func shortSequenceFault(dummy *typed.Symbol, actual typed.Expr) string {
	array, subscripts := typed.SymbolOf(actual)
	needed, isKnown := dummy.Shape().Size()
	// Old programs declare a dummy a(1) to mean a(*).
	if !dummy.Is(typed.Explicit) || !isKnown || subscripts == nil || !array.Is(typed.Explicit) || array.Has(typed.Dummy) ||
		array.Common != nil || array.Type.Len != dummy.Type.Len {
		return ""
	}
	left, isKnown := array.Shape().Size()
	stride := int64(1)
	for i, subscript := range subscripts.List {
		index, hasIndex := typed.IntValue(subscript.Index)
		lower, hasLower := typed.IntValue(array.Array.Dims[i].Lower)
		if !isKnown || !hasIndex || !hasLower {
			return ""
		}
		left, stride = left-(index-lower)*stride, stride*array.Shape()[i]
	}
	if left <= 0 || left >= needed {
		return ""
	}
	return fmt.Sprintf("has %s, but '%s' has only %d from here on", plural(needed, "element"), array.Name, left)
}

// shortStringFault checks characters that go to an array, which deals them out at its own length.
func shortStringFault(dummy *typed.Symbol, actual typed.Expr) string {
	needed, isNeedKnown := append(typed.Shape{dummy.Type.Len}, dummy.Shape()...).Size()
	given, isKnown := append(typed.Shape{typeOf(actual).Len}, actual.Info().Shape...).Size()
	start := typed.Unfolded(actual)
	if substring, ok := start.(*typed.Substring); ok {
		start = substring.Base
	}
	if _, subscripts := typed.SymbolOf(start); !isNeedKnown || !isKnown || given >= needed || actual.Rank() == 0 && subscripts != nil {
		return ""
	}
	return fmt.Sprintf("has %s in all, but this has only %d", plural(needed, "character"), given)
}

// untypedNullFault checks NULL() without a mold, which takes all that it is from the dummy.
func untypedNullFault(dummy *typed.Symbol) string {
	if dummy.Is(typed.AssumedRank) || dummy.Has(typed.AssumedLen) {
		return "takes its rank or length from the actual argument, so NULL() needs a mold"
	}
	return ""
}

// checkArgumentRules reports whether a valid actual argument may be passed from here.
func (s *scope) checkArgumentRules(dummy *typed.Symbol, actual typed.Expr) bool {
	// Through an INTENT(IN) pointer the callee, which is pure too, can change nothing.
	if dummy.Has(typed.Pointer) && !dummy.Has(anyIntent) && s.isShielded(actual) {
		s.diags.Errorf(actual.Where(), diag.NotPure, shielded, nameOf(actual), "it cannot go to a pointer argument")
		return false
	}
	return s.checkConcrete(actual)
}

// checkIntrinsicRules checks a valid reference to an intrinsic procedure.
func (s *scope) checkIntrinsicRules(c call, in *intrinsic.Intrinsic, result typed.Expr) {
	s.excuseOutsiders(result)
	switch in.Name {
	case "c_loc":
		if x := c.args[0].Value; typeOf(x).Polymorphic {
			s.diags.Errorf(x.Where(), diag.ArgumentMismatch, "the argument of C_LOC cannot be polymorphic")
		} else if s.isShielded(x) {
			s.tolerate(x.Where(), diag.NotPure, shielded, nameOf(x), "C_LOC cannot take its address")
		}
	case "c_funloc":
		if ref, ok := c.args[0].Value.(*typed.ProcedureRef); ok && s.inPureProcedure() && !ref.Symbol.Procedure.Pure {
			s.tolerate(ref.Span, diag.NotPure, "%s is not pure, so a pure procedure cannot take its address (C15110)", nameOf(ref))
		}
	case "ieee_get_flag", "ieee_get_halting_mode", "ieee_get_status", "ieee_set_halting_mode", "ieee_set_modes", "ieee_set_status",
		"ieee_set_rounding_mode", "ieee_set_underflow_mode":
		if s.pureContext() == "DO CONCURRENT" && in.Class != intrinsic.Subroutine { // an impure one has had its message
			s.diags.Errorf(c.name.Span, diag.NotPure, "DO CONCURRENT cannot call %s (C1145, C1146)", strings.ToUpper(in.Name))
		}
	}
}

// checkTargetRules checks a target of the right type and rank.
func (s *scope) checkTargetRules(pointer *typed.Symbol, target typed.Expr) {
	switch root, isIndirect := origin(target); {
	case root == nil:
	case root.Has(typed.Protected) && root.Module != s.moduleName && !isIndirect:
		s.diags.Errorf(target.Where(), diag.InvalidAssociation,
			"'%s' is PROTECTED in module '%s', so no pointer can be made to point at it here (C859)", root.Name, root.Module)
	case s.isShielded(target):
		s.diags.Errorf(target.Where(), diag.NotPure, shielded, nameOf(target), "no pointer can be made to point at it")
	case pointer.Has(typed.Contiguous) && hasGaps(target):
		s.diags.Errorf(target.Where(), diag.InvalidAssociation, "'%s' is CONTIGUOUS, but this section has gaps", pointer.Name)
	}
}

// hasGaps reports whether constant subscripts show that a section is not contiguous.
func hasGaps(section typed.Expr) bool {
	array, subscripts := typed.SymbolOf(section)
	shape := section.Info().Shape
	if size, isKnown := shape.Size(); subscripts == nil || !isKnown || size < 2 || !isContiguousArray(array) {
		return false
	}
	isPartial := false // an earlier dimension leaves elements out
	for dim, subscript := range subscripts.List {
		extent := int64(1)
		if subscript.Index == nil {
			extent, shape = shape[0], shape[1:]
		}
		if stride, isKnown := boundOr(subscript.Stride, 1, true); extent > 1 && (isPartial || isKnown && stride != 1) {
			return true
		}
		isPartial = isPartial || extent < array.Shape()[dim]
	}
	return false
}

// checkAllocationRules checks the objects of ALLOCATE against each other and the type that is written.
func (s *scope) checkAllocationRules(stmt *typed.Allocate, hasStar bool) {
	objects := make([]typed.Expr, len(stmt.Objects))
	for i, allocation := range stmt.Objects {
		object := allocation.Object
		objects[i] = object
		switch isAssumed := typed.WholeHas(object, typed.AssumedLen); {
		case isBad(object) || typed.WholeHas(object, typed.DeferredLen):
		case stmt.Type == nil:
			if model := cmp.Or(stmt.Source, stmt.Mold); model != nil && lengthsDiffer(typeOf(object), typeOf(model)) {
				s.tolerate(model.Where(), diag.TypeMismatch, "%s has length %d, but this has length %d", nameOf(object), typeOf(object).Len, typeOf(model).Len)
			}
		case hasStar && !isAssumed:
			s.diags.Errorf(object.Where(), diag.InvalidAllocation, "%s has no assumed length, so the length here cannot be * (C939)", nameOf(object))
		case !hasStar && isAssumed:
			s.tolerate(object.Where(), diag.InvalidAllocation, "%s has an assumed length, so the length here must be * (C939)", nameOf(object))
		}
	}
	if stmt.Source != nil {
		s.checkSourceCopy(stmt.Source)
	}
	whole := s.checkIndependence(objects, stmt.Status)
	checkInput := func(e typed.Expr) bool {
		if v, ok := e.(*typed.Var); ok && whole[v.Symbol] != nil {
			s.tolerate(v.Span, diag.InvalidAllocation, usedWhileAllocated, nameOf(v))
		}
		return true
	}
	typed.Inspect(cmp.Or(stmt.Source, stmt.Mold), checkInput)
	for _, allocation := range stmt.Objects {
		allocation.Bounds.Inspect(checkInput)
	}
}

func lengthsDiffer(a, b typed.Type) bool {
	return a.Class == typed.Character && b.Class == typed.Character && a.Len != b.Len && min(a.Len, b.Len) != typed.Unknown
}

const usedWhileAllocated = "this statement allocates or deallocates %s, so it cannot use that too"

// checkIndependence sees that no object or status of ALLOCATE or DEALLOCATE is a part of a variable
// that is an object too. It returns those variables.
func (s *scope) checkIndependence(objects []typed.Expr, status typed.Status) map[*typed.Symbol]typed.Expr {
	whole := map[*typed.Symbol]typed.Expr{}
	for _, object := range objects {
		if v, ok := object.(*typed.Var); ok && whole[v.Symbol] == nil {
			whole[v.Symbol] = v
		}
	}
	for _, e := range append(slices.Clip(objects), status.Code, status.Message) {
		if object := whole[typed.Root(e)]; object != nil && object != e {
			s.diags.Errorf(e.Where(), diag.InvalidAllocation, usedWhileAllocated, nameOf(object))
		}
	}
	return whole
}

// checkDistinctElements checks a section that is assigned to, in which no element may come twice.
func (s *scope) checkDistinctElements(target typed.Expr) {
	_, subscripts := typed.SymbolOf(target)
	if subscripts == nil || target.Rank() == 0 {
		return
	}
	for _, subscript := range subscripts.List {
		vector, ok := subscript.Index.(*typed.Const)
		if !ok || vector.Rank() == 0 {
			continue
		}
		seen := map[typed.Value]bool{}
		for i := range vector.Shape[0] {
			if seen[vector.At(i)] {
				s.diags.Errorf(vector.Span, diag.NotDefinable, "subscript %v comes twice in this vector, so the section cannot be assigned to", vector.At(i))
				return
			}
			seen[vector.At(i)] = true
		}
	}
}
