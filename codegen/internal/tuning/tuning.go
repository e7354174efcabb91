// Package tuning decides which optimisations to apply, so that the other layers only carry them out.
// None of its answers changes what a valid program computes, except in rounding: see RegroupsSums and Approximates.
package tuning

import (
	"slices"

	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/sema/typed"
)

// Policy makes the decisions for one compilation. The zero value asks for the plainest code.
type Policy struct {
	Optimize     bool // LLVM's optimizer will run on the result
	Thorough     bool // compile time matters less, as at -O3
	CheckAll     bool // every access is checked
	StrictSums   bool
	Contracts    bool // any multiplication may fuse with an addition
	ExternalBLAS bool
	VectorMath   bool  // the C library's mathematical functions take vectors
	VectorBits   int64 // the width of the target's widest vectors, or 0 if it is not known
}

// GivesHints says whether the IR tells LLVM what Fortran guarantees: which addresses cannot alias,
// and which loops have independent iterations.
func (p Policy) GivesHints() bool { return p.Optimize }

// DefinesScalars says whether scalar locals start at zero. The stores cost nothing once optimized,
// and keep LLVM from deleting code that reads a variable too early.
func (p Policy) DefinesScalars() bool { return p.Optimize }

// RegroupsSums says whether SUM, PRODUCT and their like may combine reals in any order, as vectors need.
func (p Policy) RegroupsSums() bool { return p.Optimize && !p.StrictSums }

// Approximates says whether a mathematical function may be a faster one that is a few last places less exact.
func (p Policy) Approximates() bool { return p.Optimize && p.VectorMath }

// MultipliesInLibrary says whether MATMUL of two matrices is a call. Loops of small constant lengths are better
// left to LLVM, which unrolls them.
func (p Policy) MultipliesInLibrary(t typed.Type, left, right typed.Shape) bool {
	const mostUnrolled = 6 * 6 * 6
	if t.Class != typed.Real && t.Class != typed.Complex || t.Kind > 8 || len(left) != 2 || len(right) != 2 {
		return false
	}
	products, isConstant := typed.Shape{left[0], max(left[1], right[0]), right[1]}.Size()
	return (p.RegroupsSums() || p.ExternalBLAS) && (!isConstant || products > mostUnrolled)
}

// Tile returns the extents of the tiles in which to sweep a transposed array: along the first dimension, and along
// the one in which that array lies in order. They are 0 for no tiles.
func (p Policy) Tile(elementBytes int64) (rows, columns int64) {
	const cacheLine, linesAcross = 64, 64
	if !p.Optimize || elementBytes > cacheLine/2 {
		return 0, 0
	}
	return cacheLine / elementBytes, linesAcross
}

// AppendsInPlace says whether a = [a, x] lengthens the storage that a has, instead of copying it twice.
func (p Policy) AppendsInPlace() bool { return p.Optimize }

// PacksWithoutBranches says whether PACK stores each element, and lets the next overwrite one that the mask leaves out.
func (p Policy) PacksWithoutBranches(cheap bool) bool { return p.Optimize && cheap }

// VersionsOnStrides says whether a procedure gets two copies of its body, with a test on entry.
//
//	subroutine scale(a)
//	  real :: a(:)
//
// The stride of a is not known here, and LLVM makes poor vectors of loops with an unknown stride.
// But it is nearly always one element, so one copy is compiled for that case.
func (p Policy) VersionsOnStrides(procedure *typed.Procedure) bool {
	return p.Optimize && slices.ContainsFunc(procedure.Dummies, func(dummy *typed.Symbol) bool { return dummy.Is(typed.AssumedShape) })
}

// KeepsStridedApart says whether the copy for other strides is a function of its own, so that the procedure stays
// small enough to inline. A procedure that calls itself would then need two frames for each level.
func (p Policy) KeepsStridedApart(procedure *typed.Procedure) bool { return !procedure.Recursive }

// InlinedWithDescriptors is the cost, in LLVM's units, up to which a procedure with assumed-shape dummies is inlined.
// LLVM's own limit of 225 does not allow for the descriptors, which are then neither filled nor read.
const InlinedWithDescriptors = 600

// KeepsStridedSmall says whether the copy for other strides is optimized for size. It is seldom run,
// and its loops gain least by vectors, which take a sixth of the time to compile a numerical library.
func (p Policy) KeepsStridedSmall() bool { return !p.Thorough }

// GainsByUnitStride says whether loops over an array of a type may use vectors once its stride is known.
// They may for numbers and logicals, and for structures that hold nothing else.
func (p Policy) GainsByUnitStride(t typed.Type) bool {
	if t.Class == typed.Derived {
		return !t.Polymorphic && !slices.ContainsFunc(t.Derived.Components, func(c *typed.Symbol) bool {
			return c.IsIndirect() || !p.GainsByUnitStride(c.Type)
		})
	}
	return t.IsNumeric() || t.Class == typed.Logical
}

// VersionsSweeps says whether the loops of an array expression get a version for contiguous operands,
// which is one loop whatever the rank, and a version for pointers that have unit stride.
func (p Policy) VersionsSweeps() bool { return p.Optimize }

// SplitsSweeps says whether a loop over a shift is split where the shift wraps round.
func (p Policy) SplitsSweeps() bool { return p.Optimize }

// BlendsBoundary says whether EOSHIFT reads an element even off the end, and discards it. Vectors then need no branch.
func (p Policy) BlendsBoundary(cheap bool) bool { return p.Optimize && cheap }

// Blocks are numbers of elements, and powers of two. A row takes wide blocks while they fit, and ends in narrow ones.
// A wide block is one or two narrow ones.
type Blocks struct{ Wide, Narrow int64 }

// RowBlocks returns how many elements of a row an assignment computes at a time, or zeros to leave that to LLVM.
// LLVM does the last few elements of each row one by one, which in a short row takes longer than all the rest.
func (p Policy) RowBlocks(t typed.Type, mayRepeat bool) Blocks {
	const narrowBits = 256
	if !p.Optimize || !mayRepeat || t.Kind > 8 {
		return Blocks{}
	}
	elementBits := 8 * int64(t.Kind)
	return Blocks{Wide: max(p.VectorBits, narrowBits) / elementBits, Narrow: narrowBits / elementBits}
}

// BlendsStores says whether WHERE stores to every element of a target, giving those outside the mask the
// value that they have. Vectors can do that on any processor, while a store under a mask needs AVX.
func (p Policy) BlendsStores(target typed.Expr) bool {
	return p.Optimize && facts.IsWritable(target) && !typed.HasVectorSubscript(target)
}

// KeepsFrameApart says whether a procedure must not be inlined. Its frame would become a part of its
// caller's, and a caller that recurses would need it once for each level.
func (p Policy) KeepsFrameApart(underRecursion bool, frameBytes int64) bool {
	const largestInlined = 1 << 10
	return p.Optimize && underRecursion && frameBytes > largestInlined
}

// KeepsHelperApart says whether a function of our own must not be inlined. One that copies or frees several
// allocatable components spends its time in the allocator, so inlining gains nothing. Yet a line such as
//
//	suite = [test('a'), test('b'), ...]
//
// calls it hundreds of times, and LLVM would take seconds over the copies.
func (p Policy) KeepsHelperApart(blocks int) bool {
	const mostInlined = 5 // two components, each with a test
	return p.Optimize && blocks > mostInlined
}

// CopiesRowsInline says whether the rows of a copy stay loops. LLVM would call memcpy for each, which takes
// longer than a short row does. A row of constant length it handles well.
func (p Policy) CopiesRowsInline(isConstant bool) bool { return p.Optimize && !isConstant }

// TriesPlainExtreme says whether MAXVAL and MINVAL of reals first use the processor's own instruction, and
// go over the elements again if NaNs or the sign of a zero could matter.
func (p Policy) TriesPlainExtreme(t typed.Type, cheap bool) bool {
	return p.Optimize && cheap && t.Class == typed.Real && t.Kind <= 8
}

// FusedReductions returns the groups of reductions within a scalar formula that are to share a pass.
// Sums that must keep their order would hold the others back.
func (p Policy) FusedReductions(formula typed.Expr) [][]*typed.Intrinsic {
	if !p.RegroupsSums() {
		return nil
	}
	return facts.ReductionsOfOneShape(formula)
}

// LocatesInTwoPasses says whether MAXLOC and MINLOC find the best value first, and then its position.
// That reads each element twice, so elements must be cheap, but both passes can use vectors.
func (p Policy) LocatesInTwoPasses(cheap bool) bool { return p.Optimize && cheap }

// LinesTogether returns how many columns SUM(a, dim=2) adds to its totals in one pass over them.
func (p Policy) LinesTogether(cheap bool) int64 {
	if p.Optimize && cheap {
		return 4
	}
	return 1
}

// IsIndexVector says whether a local variable is to be kept in registers.
//
//	integer :: at(3)
//	at(k) = at(k) + 1
//
// A short vector of integers is most often a list of subscripts or bounds. LLVM keeps it in registers
// only if every access is at a constant offset. So at(k) selects among all the elements, and loops
// over sections of it are unrolled.
func (p Policy) IsIndexVector(symbol *typed.Symbol) bool {
	const longest = 6
	return p.Optimize && symbol.Type.Class == typed.Integer && symbol.Rank() == 1 &&
		symbol.Shape()[0] > 0 && symbol.Shape()[0] <= longest && !symbol.Has(typed.Target|typed.Volatile|typed.Captured)
}

// Loop is what the code within a DO loop may rely on.
type Loop struct {
	UnitStride  []typed.Expr // references to pointers whose first stride is one element
	Independent bool         // no iteration touches what another stores, except in plain scalar variables
	// Recurrences pass from one iteration to the next in a register. LLVM sees to that only where it knows the stride.
	Recurrences []facts.Recurrence
}

// Loop returns what may be assumed in the fast version of a DO loop.
//
//	do i = 1, n
//	  p(i) = p(i) + q(i)
//
// If p and q are pointers, their strides are tested once before the loop, and a second version
// serves where the test fails.
func (p Policy) Loop(s *typed.Do) Loop {
	if !p.Optimize || p.CheckAll {
		return Loop{}
	}
	plain, isPlain := facts.AsPlainLoop(s)
	if !isPlain {
		return Loop{}
	}
	return Loop{UnitStride: plain.WalkedPointers(), Independent: plain.IsIndependent(), Recurrences: plain.Recurrences()}
}

// Lanes returns a loop as a nest, with the number of its iterations to run side by side, or 0 for one at a time.
// An inner loop that sums reals must keep their order, so it waits for each addition, and makes poor vectors.
// The sums of several outer iterations fill a vector, and each keeps its order.
func (p Policy) Lanes(s *typed.Do) (facts.Nest, int64) {
	const lanes, mostUnrolled = 8, 8
	if !p.Optimize {
		return facts.Nest{}, 0
	}
	nest, isNest := facts.AsNest(s)
	if !isNest || !nest.WaitsOnItself() || hasAtMost(nest.Inner.Range, mostUnrolled) {
		return facts.Nest{}, 0
	}
	return nest, lanes
}

// hasAtMost reports whether a range is constant, and has no more than some values.
func hasAtMost(r typed.Range, most int64) bool {
	first, knowsFirst := typed.IntValue(r.Start)
	last, knowsLast := typed.IntValue(r.End)
	step, _ := typed.IntValue(r.Step)
	if !knowsFirst || !knowsLast || step == 0 {
		return false
	}
	trips, fits := typed.TripCount(first, last, step)
	return fits && trips <= most
}
