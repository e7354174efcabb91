package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// IsDefinable reports whether a callee may have changed e, so that a packed copy must be copied back.
func IsDefinable(e typed.Expr) bool {
	for part := e; IsVariable(part); part = typed.Parent(part) {
		switch part := part.(type) {
		case *typed.Component:
			if part.Field.Has(typed.Pointer) {
				return true
			}
		case *typed.Var:
			symbol := part.Symbol
			if symbol.Selector != nil && !symbol.IsIndirect() {
				return IsDefinable(symbol.Selector)
			}
			return symbol.Has(typed.Pointer) || !symbol.Has(typed.Parameter) && !symbol.IsIntentIn()
		case *typed.Call:
			return true
		}
	}
	return false
}

// IsWritable reports whether a store to a designator is sure to succeed. A dummy without INTENT, or the
// target of a pointer, may be a constant in read-only memory, as long as the program does not define it.
func IsWritable(e typed.Expr) bool {
	p := pathOf(e).resolved()
	for _, q := range slices.Backward(p) {
		if q.symbol.IsIndirect() {
			return q.symbol.Has(typed.Allocatable)
		}
	}
	if len(p) == 0 || typed.Root(e) == nil {
		return false
	}
	root := p[0].symbol
	return root.Selector == nil && !root.Has(typed.Parameter) && (!root.Has(typed.Dummy) || root.Has(typed.IntentOut|typed.ByValue))
}

func MayReallocate(s *typed.Assign) bool {
	entity := typed.WholeSymbol(s.Target)
	return entity != nil && entity.Has(typed.Allocatable) && (s.Value.Rank() == s.Target.Rank() || entity.Has(typed.DeferredLen) || entity.Type.Polymorphic)
}

// IsVariable reports whether e designates storage.
func IsVariable(e typed.Expr) bool {
	return typed.Parent(e) != nil || typed.Root(e) != nil || typed.IsPointerCall(e)
}

// SelectsOneRun reports whether subscripts keep a contiguous array contiguous (9.5.4).
func SelectsOneRun(list []typed.Subscript) bool {
	leading := true
	for _, s := range list {
		if s.Index != nil && s.Index.Rank() > 0 || s.Index == nil && (!leading || s.Stride != nil && !isOne(s.Stride)) {
			return false
		}
		leading = leading && s == typed.Subscript{}
	}
	return true
}

func isOne(e typed.Expr) bool {
	n, constant := typed.IntValue(e)
	return constant && n == 1
}

// MayBeAbsent reports whether e, given for an optional dummy, can make that dummy absent.
func MayBeAbsent(e typed.Expr) bool {
	name, ok := e.(*typed.Var)
	return HasSlot(e) || ok && name.Subscripts == nil && name.Symbol.Has(typed.Optional)
}

// SlotEntity returns the whole pointer or allocatable that e is, perhaps a function result, or nil.
func SlotEntity(e typed.Expr) *typed.Symbol {
	entity := typed.WholeSymbol(e)
	if call, ok := e.(*typed.Call); ok {
		entity = call.Callee.Procedure.Result
	}
	if entity == nil || !entity.IsIndirect() {
		return nil
	}
	return entity
}

func HasSlot(e typed.Expr) bool { return SlotEntity(e) != nil }
