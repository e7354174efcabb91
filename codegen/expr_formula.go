package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// formula is scalar, but first makes the reductions within e that can share a pass over their arrays.
func (f *function) formula(e typed.Expr) storage.Scalar {
	for _, group := range f.Tuning.FusedReductions(e) {
		var all []arrays.Reduction
		for _, r := range group {
			if r.Name == "dot_product" {
				all = append(all, f.DotProductOf(r.Type, f.array(r.Args[0]), f.array(r.Args[1])))
			} else {
				all = append(all, f.ReductionOf(r.Name, r.Type, f.array(r.Args[0]), f.reductionMask(r)))
			}
		}
		for i, result := range f.ReduceTogether(all...) {
			f.reduced[group[i]] = result
		}
	}
	defer clear(f.reduced)
	return f.scalar(e)
}
