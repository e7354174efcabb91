package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// HasDependentItem reports whether the place or number of an input item may depend on one before it.
func HasDependentItem(items []typed.Expr) bool {
	return slices.ContainsFunc(items, func(item typed.Expr) bool {
		v, isVariable := item.(*typed.Var)
		return !isVariable || v.Subscripts != nil
	})
}

// AsSection returns the array section that an implied DO amounts to, or nil. Its limits and the other
// subscripts have to be so plain that neither the transfer nor evaluating them twice can change them.
func AsSection(loop *typed.ImpliedDo) typed.Expr {
	element, ok := loop.Items[0].(*typed.Var)
	if !ok || len(loop.Items) > 1 || element.Subscripts == nil || element.Subscripts.Operands != nil || element.Rank() > 0 {
		return nil
	}
	isFixed := func(e typed.Expr) (fixed bool) {
		fixed = true
		typed.Inspect(e, func(e typed.Expr) bool {
			switch e.(type) {
			case *typed.Const, *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
			default:
				fixed = fixed && IsPlainScalar(e) && typed.Root(e) != loop.Index
			}
			return fixed
		})
		return fixed
	}
	list, ranges := slices.Clone(element.Subscripts.List), 0
	for k, subscript := range list {
		if typed.WholeSymbol(subscript.Index) == loop.Index {
			list[k] = typed.Subscript{Lower: loop.Start, Upper: loop.End, Stride: loop.Step}
			ranges++
		} else if !isFixed(subscript.Index) {
			return nil
		}
	}
	if ranges != 1 || !isFixed(loop.Start) || !isFixed(loop.End) || !isFixed(loop.Step) {
		return nil
	}
	section := *element
	section.Subscripts, section.Shape = &typed.Subscripts{List: list}, typed.UnknownShape(1)
	return &section
}
