package emit

// The metadata of optimized code. Descriptors and data never overlap, which lets LLVM keep bounds
// in registers across stores. The accesses of one array assignment form a group, and a loop that
// names the group promises that its iterations are independent. Array loops are often short, and
// rows shorter still, so they are spared the unrolling whose set-up would cost more than it saves.
const (
	DescriptorTag   = ", !tbaa !3"
	DataTag         = ", !tbaa !4"
	IndependentTag  = DataTag + ", !llvm.access.group !5"
	IndependentLoop = ", !llvm.loop !9"
	IndependentRow  = ", !llvm.loop !10"
	DependentLoop   = ", !llvm.loop !11"

	Metadata = `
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

func (u *Unit) Hint(attachment string) string {
	if u.Tuning.GivesHints() {
		return attachment
	}
	return ""
}
