package emit

// The metadata of optimized code. Descriptors and data never overlap, which lets LLVM keep bounds
// in registers across stores. Array loops are often short, and rows shorter still, so they are spared
// the unrolling whose set-up would cost more than it saves.
const (
	DescriptorTag     = ", !tbaa !3"
	DataTag           = ", !tbaa !4"
	IndependentSweep  = ", !llvm.loop !9"
	IndependentRow    = ", !llvm.loop !10"
	DependentLoop     = ", !llvm.loop !11"
	IndependentDoLoop = ", !llvm.loop !14"
	// A LaneLoop or a BlockLoop has a few iterations, which are to become whole vectors before they are unrolled.
	// The ScalarLoop around one is not to be vectorized again.
	ScalarLoop = ", !llvm.loop !16"
	LaneLoop   = ", !llvm.loop !20"
	BlockLoop  = ", !llvm.loop !21"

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
!12 = distinct !{}
!13 = !{!"llvm.loop.parallel_accesses", !12}
!14 = distinct !{!14, !13, !7}
!15 = !{!"llvm.loop.isvectorized", i32 1}
!16 = distinct !{!16, !15, !7}
!17 = !{!"llvm.loop.unroll.disable"}
!18 = !{!"llvm.loop.unroll.full"}
!19 = !{!"llvm.loop.vectorize.followup_all", !15, !18}
!20 = distinct !{!20, !13, !17, !19}
!21 = distinct !{!21, !6, !17, !19}
`
)

// Group marks the accesses that an independent loop vouches for: none touches what another iteration stores.
// The zero value is no group. A DO loop has its own, because the sweeps within it may fill temporaries,
// which all its iterations share.
type Group string

// The groups.
const (
	InSweep  Group = ", !llvm.access.group !5"
	InDoLoop Group = ", !llvm.access.group !12"
)

func (u *Unit) Hint(attachment string) string {
	if u.Tuning.GivesHints() {
		return attachment
	}
	return ""
}
