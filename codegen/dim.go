package codegen

import (
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// checkedDimension returns the value of a DIM argument, counted from 0.
func (f *function) checkedDimension(dim, rank ir.Value, intrinsic string) ir.Value {
	k := f.Sub(dim, one)
	f.require(f.Compare(k, ir.Below, rank), "DIM of "+strings.ToUpper(intrinsic)+" is %lld, outside 1 to %lld", dim, rank)
	return k
}

// nth returns one of some values, by a number that need not be constant.
func (f *function) nth(values []ir.Value, k ir.Value) ir.Value {
	chosen := values[0]
	for i, v := range values {
		chosen = f.Select(f.Compare(k, ir.Equal, i64(int64(i))), v, chosen)
	}
	return chosen
}

// without returns values less the one at k.
func (f *function) without(values []ir.Value, k ir.Value) []ir.Value {
	var rest []ir.Value
	for i := range len(values) - 1 {
		rest = append(rest, f.Select(f.Compare(i64(int64(i)), ir.Less, k), values[i], values[i+1]))
	}
	return rest
}

// with returns values with one more at k.
func (f *function) with(values []ir.Value, k, extra ir.Value) []ir.Value {
	all := make([]ir.Value, len(values)+1)
	for i := range all {
		if all[i] = extra; i > 0 {
			all[i] = f.Select(f.Compare(i64(int64(i)), ir.Greater, k), values[i-1], all[i])
		}
		if i < len(values) {
			all[i] = f.Select(f.Compare(i64(int64(i)), ir.Less, k), values[i], all[i])
		}
	}
	return all
}

// dimensionOf evaluates the DIM argument at a place in e's list, counted from 0. It is no value if there is none.
func (f *function) dimensionOf(e *typed.Intrinsic, place, rank int) ir.Value {
	if e.Args[place] == nil {
		return ir.Value{}
	}
	return f.checkedDimension(f.integerOrElse(e.Args[place], 1), i64(int64(rank)), e.Name)
}
