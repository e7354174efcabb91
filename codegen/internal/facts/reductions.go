package facts

import (
	"slices"

	"fdecl2ll/sema/typed"
)

// ReductionsOfOneShape returns, in groups, the reductions of whole arrays within a scalar formula that have an
// operand in common. Those of a group have the same shape, and can read it in one pass:
//
//	slope = sum(x*y)/sum(x*x)
func ReductionsOfOneShape(formula typed.Expr) (groups [][]*typed.Intrinsic) {
	const mostTogether = 4 // each needs several registers
	for _, e := range wholeReductionsIn(formula) {
		operands := conformingOperands(e.Args[0])
		at := slices.IndexFunc(groups, func(group []*typed.Intrinsic) bool {
			return len(group) < mostTogether && slices.ContainsFunc(conformingOperands(group[0].Args[0]), func(shared typed.Expr) bool {
				return slices.ContainsFunc(operands, func(operand typed.Expr) bool { return Identical(shared, operand) })
			})
		})
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], e)
	}
	return slices.DeleteFunc(groups, func(group []*typed.Intrinsic) bool { return len(group) == 1 })
}

// wholeReductionsIn leaves out those that might not be evaluated, as under MERGE or .AND., and those that call the program.
func wholeReductionsIn(formula typed.Expr) (found []*typed.Intrinsic) {
	const mostCompared = 32
	typed.Inspect(formula, func(e typed.Expr) bool {
		t := e.Info().Type
		if t.Class != typed.Integer && t.Class != typed.Real || t.Kind > 8 || len(found) == mostCompared {
			return false
		}
		switch e := e.(type) {
		case *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
			return true
		case *typed.Intrinsic:
			if e.Name == "dot_product" || slices.Contains([]string{"sum", "maxval", "minval", "count"}, e.Name) && e.Args[1] == nil {
				if _, calls := referencesIn(e); !calls {
					found = append(found, e)
				}
			}
			return e.Elemental && e.Name != "merge"
		}
		return false
	})
	return found
}

// conformingOperands returns variables that are sure to have the shape of an array expression.
func conformingOperands(array typed.Expr) (operands []typed.Expr) {
	var parts []typed.Expr
	switch e := array.(type) {
	case *typed.Unary, *typed.Binary, *typed.Paren, *typed.Convert:
		parts = OperandsOf(e)
	case *typed.Intrinsic:
		if e.Elemental {
			parts = e.Args[:e.Required] // the others may be absent
		}
	default:
		if typed.Root(e) != nil && e.Rank() > 0 {
			return []typed.Expr{e}
		}
	}
	for _, part := range parts {
		operands = append(operands, conformingOperands(part)...)
	}
	return operands
}
