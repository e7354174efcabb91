package storage

import (
	"cmp"
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// CommonOffsets returns where each member of a common block lies, aligned as gfortran and flang do, and the size of all.
func (u *Model) CommonOffsets(block *typed.CommonBlock) (offsets []int64, size int64) {
	offsets, whole := typed.Measure(u.SlotFootprint).Components(&typed.DerivedType{Components: block.Members})
	return offsets, whole.Size
}

// CommonAlignment suits any member.
const CommonAlignment = 2 * WordSize

// DefineCommon defines a block, given each scope's declaration of it. One with an initial value is the
// block's only definition; the others, in any number of objects, give way to it.
func (f *Function) DefineCommon(name string, declarations []*typed.CommonBlock) {
	type member struct {
		*typed.Symbol
		offset int64
	}
	var initialized []member
	var size int64
	for _, block := range declarations {
		offsets, own := f.CommonOffsets(block)
		size = max(size, own)
		for i, symbol := range block.Members {
			if symbol.Init != nil {
				initialized = append(initialized, member{symbol, offsets[i]})
			}
		}
	}
	slices.SortStableFunc(initialized, func(a, b member) int { return cmp.Compare(a.offset, b.offset) })
	m, linkage := image{f: f}, ir.Common
	for _, each := range initialized {
		if each.offset < m.size {
			f.Diags.Errorf(each.Span, diag.SymbolClash, "'%s' has an initial value, and another scope gives one to the same part of its common block", each.Name)
			continue
		}
		m.skipTo(each.offset)
		m.putObject(each.Symbol, each.Init)
		linkage = ir.Exported
	}
	m.skipTo(max(size, CommonAlignment))
	m.define(name, linkage)
}
