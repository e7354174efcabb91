package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// Recurrence is an element that each iteration of a loop assigns, and the next one reads:
//
//	do i = 2, n
//	  x(i) = x(i) - c*x(i - 1)
type Recurrence struct {
	Target typed.Expr
	Reads  []typed.Expr
}

// Recurrences returns those of the loop.
func (l PlainLoop) Recurrences() (found []Recurrence) {
	step, isConstant := typed.IntValue(l.loop.Step)
	if !isConstant || l.jumps {
		return nil
	}
	for _, statement := range l.loop.Body {
		s, isAssign := statement.(*typed.Assign)
		if !isAssign || !IsOwnElement(s.Target, l.loop.Index) || l.isAssignedOtherwise(s.Target) {
			continue
		}
		r := Recurrence{Target: s.Target}
		for _, read := range l.references {
			if !typed.IsVolatile(read) && l.isBehind(read, s.Target, step) {
				r.Reads = append(r.Reads, read)
			}
		}
		if r.Reads != nil {
			found = append(found, r)
		}
	}
	return found
}

func (l PlainLoop) isAssignedOtherwise(target typed.Expr) bool {
	return slices.ContainsFunc(l.targets, func(other typed.Expr) bool { return !Identical(other, target) && MayShare(other, target) })
}

// isBehind reports whether read is the element that target was one step earlier.
func (l PlainLoop) isBehind(read, target typed.Expr, step int64) bool {
	for ; read != nil && target != nil; read, target = typed.Parent(read), typed.Parent(target) {
		name, subscripts := typed.SymbolOf(read)
		targetName, targetSubscripts := typed.SymbolOf(target)
		if name == nil || name != targetName || read.Rank() > 0 || subscripts != nil && subscripts.Operands != nil {
			return false
		}
		for dim := range name.Rank() {
			earlier, now := subscripts.List[dim].Index, targetSubscripts.List[dim].Index
			gap, isKnown := distance(earlier, now)
			rest, _ := splitConstant(now)
			if moves := typed.WholeSymbol(rest) == l.loop.Index; !isKnown || moves && gap != step || !moves && (gap != 0 || !l.isSteady(now)) {
				return false
			}
		}
	}
	return read == nil && target == nil
}

// isSteady reports whether e has one value throughout the loop.
func (l PlainLoop) isSteady(e typed.Expr) bool {
	return !typed.IsVolatile(e) && !Depends(e, variableNamed(l.loop.Index)) &&
		!slices.ContainsFunc(l.targets, func(target typed.Expr) bool { return Depends(e, target) })
}
