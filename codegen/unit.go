package codegen

import (
	"slices"
	"strconv"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// unit is what is generated apart from all else: a procedure with its internal procedures, or the
// variables of a module.
type unit struct {
	*Options
	files *source.Set
	build func(*unit)
	at    source.Span // the statement being compiled

	fragment    ir.Fragment
	statics     map[*typed.Symbol]*binding
	records     map[*typed.DerivedType]*record
	diags       diag.List
	references  []Reference
	temporaries []Temporary
	locals      map[*typed.Symbol]Storage
}

// The metadata of optimized code. Descriptors and data never overlap, which lets LLVM keep bounds
// in registers across stores. The accesses of one array assignment form a group, and a loop that
// names the group promises that its iterations are independent. Array loops are often short, and
// rows shorter still, so they are spared the unrolling whose set-up would cost more than it saves.
const (
	descriptorTag   = ", !tbaa !3"
	dataTag         = ", !tbaa !4"
	independentTag  = dataTag + ", !llvm.access.group !5"
	independentLoop = ", !llvm.loop !9"
	independentRow  = ", !llvm.loop !10"
	dependentLoop   = ", !llvm.loop !11"

	metadata = `
!0 = !{!"Fortran"}
!1 = !{!"descriptor", !0, i64 0}
!2 = !{!"data", !0, i64 0}
!3 = !{!1, !1, i64 0}
!4 = !{!2, !2, i64 0}
!5 = distinct !{}
!6 = !{!"llvm.loop.parallel_accesses", !5}
!7 = !{!"llvm.loop.unroll.runtime.disable"}
!8 = !{!"llvm.loop.interleave.count", i32 1}
!9 = distinct !{!9, !6, !7}
!10 = distinct !{!10, !6, !7, !8}
!11 = distinct !{!11, !7}
`
)

func (u *unit) hint(attachment string) string {
	if u.Optimize {
		return attachment
	}
	return ""
}

func (u *unit) functionAttributes() string {
	if u.Sanitize {
		return "nounwind sanitize_address"
	}
	return "nounwind"
}

// helper returns a small function of our own, which define builds on first use. The name must say
// all that the body depends on.
func (u *unit) helper(name string, result ir.Type, define func(*function) ir.Value) ir.Value {
	if u.fragment.Claim(name) {
		f := u.newFunction(nil)
		var value ir.Value
		f.scoped(func() { value = define(f) })
		f.Return(value)
		u.fragment.Define(name, ir.Shared, result, u.functionAttributes(), f.Builder)
	}
	return ir.Global(name)
}

// cString returns the address of text with a terminator.
func (u *unit) cString(text string) ir.Value { return u.fragment.Constant(ir.Bytes(text+"\x00"), 1) }

// where returns "file:line" for the current statement.
func (u *unit) where() ir.Value {
	file := u.files.File(u.at.Start)
	if file == nil {
		return u.cString("?")
	}
	return u.cString(file.Name + ":" + strconv.Itoa(file.Line(u.at.Start)))
}

// zeros returns read-only storage that stands in for an absent descriptor or number.
func (u *unit) zeros() ir.Value {
	size := max(u.Layout.Size(typed.MaxRank), u.Layout.BindC.Size(typed.MaxRank))
	return u.fragment.Constant(ir.Zero(ir.ArrayOf(size, ir.I8)), 16)
}

// refer records the first use of a symbol that only Fortran can define.
func (u *unit) refer(symbol, name, module, bindName string) {
	if bindName == "" && !u.fragment.Knows(symbol) {
		u.references = append(u.references, Reference{u.at, name, module, symbol})
	}
}

// note records a temporary once, however many versions of its statement there are.
func (u *unit) note(t Temporary) {
	const versions = 16
	if !slices.Contains(u.temporaries[max(len(u.temporaries)-versions, 0):], t) {
		u.temporaries = append(u.temporaries, t)
	}
}
