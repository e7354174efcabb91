package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// A TARGET dummy of assumed shape must be its actual argument, since pointers to it outlive the call:
//
//	call keep(s%z)    ! where keep declares COMPLEX, TARGET :: x(:)
//
// Under gfortran's layout the strides of such a dummy count elements, which cannot describe s%z. A span
// could, but a callee that gfortran compiled would ignore it. So the caller passes a copy, which any
// callee understands, and leaves a descriptor of the original with the runtime. A callee of ours asks
// for that on entry, and if it gets one the copy is never used.

// offerOriginal offers v in place of the copy that an argument describes. Right after the call, the returned
// function must end the offer; it returns whether the callee used the copy.
func (f *function) offerOriginal(site *callSite, p abi.Parameter, argument passed, v storage.View) (withdraw func() ir.Value) {
	const offerBytes = 4 * storage.WordSize // sizeof (fdl_offer)
	offer := f.Stack(offerBytes, "offer")
	original := f.passStorage(p, v, ir.True).values[0]
	site.before = append(site.before, func() {
		f.Runtime(ir.Void, "fdl_offer_original", offer, site.code, argument.values[0], original)
	})
	return func() ir.Value { return f.NonZero(f.Runtime(ir.I32, "fdl_withdraw_original", offer)) }
}

// takeOriginal returns an argument with the descriptor that the caller offers in its place, if any.
func (f *function) takeOriginal(arrived passed) passed {
	given := arrived.values[0]
	taken := f.Runtime(ir.Ptr, "fdl_take_original", ir.Global(f.ProcedureName(f.procedure)), given)
	return passed{values: []ir.Value{taken}, hidden: arrived.hidden, isOriginal: f.Compare(taken, ir.NotEqual, given)}
}
