package arrays

import (
	"strings"

	"fdecl2ll/codegen/internal/ir"
)

// CheckedDimension returns the value of a DIM argument, counted from 0.
func (f *Function) CheckedDimension(dim, rank ir.Value, intrinsic string) ir.Value {
	k := f.Sub(dim, one)
	f.Require(f.Compare(k, ir.Below, rank), "DIM of "+strings.ToUpper(intrinsic)+" is %lld, outside 1 to %lld", dim, rank)
	return k
}

// Nth returns one of some values, by a number that need not be constant.
func (f *Function) Nth(values []ir.Value, k ir.Value) ir.Value {
	chosen := values[0]
	for i, v := range values {
		chosen = f.Select(f.Compare(k, ir.Equal, i64(int64(i))), v, chosen)
	}
	return chosen
}

// without returns values less the one at k.
func (f *Function) without(values []ir.Value, k ir.Value) []ir.Value {
	var rest []ir.Value
	for i := range len(values) - 1 {
		rest = append(rest, f.Select(f.Compare(i64(int64(i)), ir.Less, k), values[i], values[i+1]))
	}
	return rest
}

// with returns values with one more at k.
func (f *Function) with(values []ir.Value, k, extra ir.Value) []ir.Value {
	all := make([]ir.Value, len(values)+1)
	for i := range all {
		all[i] = extra
		if i > 0 {
			all[i] = f.Select(f.Compare(i64(int64(i)), ir.Greater, k), values[i-1], all[i])
		}
		if i < len(values) {
			all[i] = f.Select(f.Compare(i64(int64(i)), ir.Less, k), values[i], all[i])
		}
	}
	return all
}
