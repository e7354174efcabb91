package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// What may go on the stack, in bytes. A procedure that is declared recursive gets a sixteenth.
const (
	largestOnStack = 64 << 10  // an object of constant size
	arrayBuffer    = 4 << 10   // an array whose size is known only at run time
	stringBuffer   = 256       // likewise a string
	frameBudget    = 512 << 10 // all of those in one procedure
	recursiveShare = 16

	cacheLine   = 64
	smallObject = 256 // up to this size, a variable is on the stack in any case
)

func (f *function) stackShare(bytes int64) int64 {
	if f.procedure != nil && f.procedure.Recursive {
		return bytes / recursiveShare
	}
	return bytes
}

// fitsStack reserves bytes of the frame, if it can spare them.
func (f *function) fitsStack(bytes int64) bool {
	if bytes > smallObject && (bytes > f.stackShare(largestOnStack) || f.stackBytes+bytes > f.stackShare(frameBudget)) {
		return false
	}
	f.stackBytes += bytes
	return true
}

func (f *function) stack(bytes int64, name string) ir.Value {
	return f.Alloca(ir.ArrayOf(max(bytes, 1), ir.I8), alignmentFor(bytes), name)
}

func alignmentFor(bytes int64) int64 {
	switch {
	case bytes > smallObject:
		return cacheLine
	case bytes > wordSize:
		return 2 * wordSize
	default:
		return wordSize
	}
}

// scratch returns storage that lasts to the end of the scope: on the stack if it has a small
// constant size or fits in a buffer, and otherwise from the heap. It is for a variable if named.
func (f *function) scratch(bytes ir.Value, buffer int64, name string) (ir.Value, Storage) {
	size, constant := bytes.Int()
	if constant && f.fitsStack(size) {
		return f.stack(size, name), Stack
	}
	fromHeap := func() ir.Value { return f.allocate(bytes, name) }
	if buffer = f.stackShare(buffer); constant || f.stackBytes > f.stackShare(frameBudget) || !f.fitsStack(buffer) {
		address := fromHeap()
		f.onLeaving(func() { f.free(address) })
		return address, Heap
	}
	large := f.Compare(bytes, ir.Greater, i64(buffer))
	address := f.chooseValue(large, fromHeap, f.stack(buffer, name))
	f.onLeaving(func() { f.when(large, func() { f.free(address) }) })
	return address, StackOrHeap
}

func bufferFor(rank int) int64 {
	if rank == 0 {
		return stringBuffer
	}
	return arrayBuffer
}

// rawTemporary returns contiguous storage that lasts to the end of the scope, and owns nothing.
func (f *function) rawTemporary(t typed.Type, length ir.Value, extents []ir.Value) view {
	v := f.arrayAt(ir.Null, t, length, extents)
	v.base, _ = f.scratch(f.checkedSize(v), bufferFor(len(extents)), "")
	return v
}

// temporary is a rawTemporary that can be assigned to: it owns its allocatable components.
func (f *function) temporary(t typed.Type, length ir.Value, extents []ir.Value) view {
	v := f.rawTemporary(t, length, extents)
	if f.owns(t) {
		f.fillBytes(v.base, 0, f.byteSize(v))
		f.onLeaving(func() { f.releaseComponents(v) })
	}
	return v
}

// checkedSize returns the bytes in v, or the greatest integer if they overflow.
func (f *function) checkedSize(v view) ir.Value {
	bytes := f.elementSize(v)
	for _, d := range v.dims {
		bytes = f.saturatingProduct(bytes, d.extent)
	}
	return bytes
}

// saturatingProduct multiplies two sizes.
func (f *function) saturatingProduct(x, y ir.Value) ir.Value {
	m, constantX := x.Int()
	n, constantY := y.Int()
	switch {
	case constantX && constantY && n > 0 && m > math.MaxInt64/n:
		return i64(math.MaxInt64)
	case constantX && constantY, x.Is(1), y.Is(1):
		return f.Mul(x, y)
	}
	multiply := f.helper("size.product", ir.I64, func(h *function) ir.Value {
		both := h.compute(ir.PairOf(ir.I64, ir.I1), "llvm.smul.with.overflow.i64", h.Parameter(ir.I64, "x"), h.Parameter(ir.I64, "y"))
		return h.Select(h.Member(both, 1, ir.I1), i64(math.MaxInt64), h.Member(both, 0, ir.I64))
	})
	return f.CallPure(ir.I64, multiply, x, y)
}

// tryAllocate returns heap storage, or null.
func (f *function) tryAllocate(bytes ir.Value) ir.Value {
	return f.Call(ir.Ptr, f.fragment.Declare("fdl_try_allocate", "noalias "+ir.Ptr, []ir.Value{bytes}, "nounwind"), bytes)
}

// allocate returns heap storage for a variable, or for a temporary if it has no name.
func (f *function) allocate(bytes ir.Value, name string) ir.Value {
	address := f.tryAllocate(bytes)
	f.require(f.NonZero(address), outOfMemory(name), bytes)
	return address
}

func outOfMemory(name string) string {
	what := "a temporary"
	if name != "" {
		what = "'" + name + "'"
	}
	return what + " is too large: there is no memory for %lld bytes or more"
}

func (f *function) free(address ir.Value) { f.runtime(ir.Void, "free", address) }

func (f *function) copyBytes(to, from, bytes ir.Value) {
	f.transferBytes("llvm.memcpy.p0.p0.i64", to, from, bytes)
}

// moveBytes is copyBytes for storage that may overlap.
func (f *function) moveBytes(to, from, bytes ir.Value) {
	f.transferBytes("llvm.memmove.p0.p0.i64", to, from, bytes)
}

func (f *function) fillBytes(to ir.Value, filler byte, bytes ir.Value) {
	f.transferBytes("llvm.memset.p0.i64", to, ir.Int(ir.I8, int64(filler)), bytes)
}

func (f *function) transferBytes(intrinsic string, to, from, bytes ir.Value) {
	if !bytes.Is(0) {
		f.runtime(ir.Void, intrinsic, to, from, bytes, ir.False)
	}
}
