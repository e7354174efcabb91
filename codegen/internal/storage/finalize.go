package storage

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Finalizing is apart from releasing. A variable is finalized and then released when its life ends, but
// a temporary that we made is only released: the program must not be able to tell that it was there.

// IsFinalizable reports whether the end of a value of type t may call a FINAL subroutine.
func (u *Model) IsFinalizable(t typed.Type) bool {
	return t.Polymorphic || t.Class == typed.Derived && u.Record(t.Derived).finalizable
}

// Destroy ends the life of v, but for freeing its own storage.
func (f *Function) Destroy(v View) {
	f.Finalize(v)
	f.ReleaseComponents(v)
}

// Finalize follows 7.5.6.2: the type's own subroutine, then the components, then the parent. It
// deallocates the allocatable components that it finalizes. A polymorphic v must be contiguous.
func (f *Function) Finalize(v View) {
	switch {
	case !f.IsFinalizable(v.Type):
	case v.Type.Polymorphic:
		f.finalizeDynamically(v)
	default:
		f.callFinal(v)
		f.finalizeComponents(v)
		if d := v.Type.Derived; d.Extends {
			f.Finalize(v.Narrowed(d.Components[0].Type))
		}
	}
}

// callFinal calls the subroutine for the rank of v, or else one for any rank, if the type has either.
func (f *Function) callFinal(v View) {
	var forAnyRank *typed.Symbol
	found := ir.False
	for _, final := range v.Type.Derived.Finals {
		dummy := final.Procedure.Dummies[0]
		if final.Procedure.Elemental || dummy.Is(typed.AssumedRank) {
			forAnyRank = final
			continue
		}
		fits := f.Compare(RankOf(v), ir.Equal, i64(int64(dummy.Rank())))
		f.When(fits, func() { f.Program.CallWith(f, final, ir.Value{}, v.WithRank(dummy.Rank())) })
		found = f.Or(found, fits)
	}
	if forAnyRank == nil {
		return
	}
	call := func(v View) { f.Program.CallWith(f, forAnyRank, ir.Value{}, v) }
	f.When(f.Not(found), func() {
		if forAnyRank.Procedure.Elemental {
			f.ForElements(v, call)
		} else {
			call(v)
		}
	})
}

func (f *Function) finalizeComponents(v View) {
	fields := slices.DeleteFunc(slices.Clone(v.Type.Derived.Components), func(field *typed.Symbol) bool {
		return field.Has(typed.Pointer) || field.IsParentOf(v.Type) || !f.IsFinalizable(field.Type)
	})
	if len(fields) == 0 {
		return
	}
	visit := f.helper("finalize."+f.typeKey(v.Type.Derived), ir.Void, func(h *Function) ir.Value {
		whole := h.structureParameter(v.Type, "structure")
		for _, field := range fields {
			if field.Has(typed.Allocatable) {
				h.Deallocate(h.ComponentSlot(whole, field))
			} else {
				h.Finalize(h.Component(whole, field))
			}
		}
		return ir.Value{}
	})
	f.ForElements(v, func(element View) { f.Call(ir.Void, visit, element.Base) })
}

func (f *Function) finalizeDynamically(v View) {
	code := f.loadEntry(f.DynamicTable(v), finalizeEntry, ir.Ptr)
	f.When(f.NonZero(code), func() {
		extents := ir.Null
		if len(v.Dims) > 0 {
			extents = f.Stack(int64(len(v.Dims))*WordSize, "extents")
			f.StoreWords(extents, v.Extents())
		}
		f.Call(ir.Void, code, v.Base, RankOf(v), f.Product(v.Extents()), extents)
	})
}

// finalizer returns the table's entry for contiguous objects of type t and of any rank.
func (f *Function) finalizer(t typed.Type) ir.Value {
	return f.helper(tableName(t)+".finalize", ir.Void, func(h *Function) ir.Value {
		v := h.structureParameter(t, "object")
		rank, count, extents := h.Parameter(ir.I64, "rank"), h.Parameter(ir.I64, "count"), h.Parameter(ir.Ptr, "extents")
		h.Either(h.NonZero(rank), func() {
			if !hasFinalForArrays(t.Derived) {
				h.Finalize(h.ArrayAt(v.Base, t, ir.Value{}, []ir.Value{count}))
				return
			}
			shape := make([]ir.Value, typed.MaxRank)
			for k := range shape {
				exists := h.Compare(i64(int64(k)), ir.Less, rank)
				shape[k] = h.Select(exists, h.Load(ir.I64, h.Offset(extents, h.Select(exists, i64(int64(k)*WordSize), zero)), ir.Access{}), one)
			}
			array := h.ArrayAt(v.Base, t, ir.Value{}, shape)
			array.Rank = rank
			h.Finalize(array)
		}, func() { h.Finalize(v) })
		return ir.Value{}
	})
}

func hasFinalForArrays(d *typed.DerivedType) bool {
	return d != nil && (hasFinalForArrays(d.Parent()) ||
		slices.ContainsFunc(d.Finals, func(final *typed.Symbol) bool { return final.Procedure.Dummies[0].Array != nil }))
}
