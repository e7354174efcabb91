package storage

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// What may go on the stack, in bytes. A procedure that may recurse gets a sixteenth.
const (
	largestOnStack = 64 << 10  // an object of constant size
	SmallArray     = 4 << 10   // an array whose size is known only at run time
	smallString    = 256       // likewise a string
	frameBudget    = 512 << 10 // all of those in one procedure
	recursiveShare = 16

	cacheLine   = 64
	SmallObject = 256 // up to this size, a variable is on the stack in any case
)

func (f *Function) stackShare(bytes int64) int64 {
	if f.Recursive {
		return bytes / recursiveShare
	}
	return bytes
}

// fitsStack reserves bytes of the frame, if it can spare them.
func (f *Function) fitsStack(bytes int64) bool {
	if bytes > SmallObject && (bytes > f.stackShare(largestOnStack) || f.stackBytes+bytes > f.stackShare(frameBudget)) {
		return false
	}
	f.stackBytes += bytes
	return true
}

// StackBytes returns the size of the arrays, strings and structures in the frame so far.
func (f *Function) StackBytes() int64 { return f.stackBytes }

func (f *Function) Stack(bytes int64, name string) ir.Value {
	return f.Alloca(ir.ArrayOf(max(bytes, 1), ir.I8), alignmentFor(bytes), name)
}

func alignmentFor(bytes int64) int64 {
	switch {
	case bytes > SmallObject:
		return cacheLine
	case bytes > WordSize:
		return 2 * WordSize
	default:
		return WordSize
	}
}

// Scratch returns storage that lasts to the end of the scope: on the stack if it has a small
// constant size or fits in a buffer, and otherwise from the heap. It is for a variable if named.
func (f *Function) Scratch(bytes ir.Value, buffer int64, name string) (ir.Value, Place) {
	size, constant := bytes.Int()
	if constant && f.fitsStack(size) {
		return f.Stack(size, name), Stack
	}
	fromHeap := func() ir.Value { return f.Allocate(bytes, name) }
	buffer = f.stackShare(buffer)
	if constant || f.stackBytes > f.stackShare(frameBudget) || !f.fitsStack(buffer) {
		address := fromHeap()
		f.OnLeaving(func() { f.free(address) })
		return address, Heap
	}
	large := f.Compare(bytes, ir.Greater, i64(buffer))
	address := f.ChooseValue(large, fromHeap, f.Stack(buffer, name))
	f.OnLeaving(func() { f.When(large, func() { f.free(address) }) })
	return address, StackOrHeap
}

func StackRoomFor(rank int) int64 {
	if rank == 0 {
		return smallString
	}
	return SmallArray
}

// RawTemporary returns contiguous storage that lasts to the end of the scope, and owns nothing.
func (f *Function) RawTemporary(t typed.Type, length ir.Value, extents []ir.Value) View {
	v := f.ArrayAt(ir.Null, t, length, extents)
	v.Base, _ = f.Scratch(f.CheckedSize(v), StackRoomFor(len(extents)), "")
	return v
}

// Temporary is a rawTemporary that can be assigned to: it owns its allocatable components.
func (f *Function) Temporary(t typed.Type, length ir.Value, extents []ir.Value) View {
	v := f.RawTemporary(t, length, extents)
	if f.Owns(t) {
		f.FillBytes(v.Base, 0, f.ByteSize(v))
		f.OnLeaving(func() { f.ReleaseComponents(v) })
	}
	return v
}

// CheckedSize returns the bytes in v, or the greatest integer if they overflow.
func (f *Function) CheckedSize(v View) ir.Value {
	bytes := f.ElementSize(v)
	for _, d := range v.Dims {
		bytes = f.SaturatingProduct(bytes, d.Extent)
	}
	return bytes
}

// SaturatingProduct multiplies two sizes.
func (f *Function) SaturatingProduct(x, y ir.Value) ir.Value {
	m, constantX := x.Int()
	n, constantY := y.Int()
	switch {
	case constantX && constantY && n > 0 && m > math.MaxInt64/n:
		return i64(math.MaxInt64)
	case constantX && constantY, x.Is(1), y.Is(1):
		return f.Mul(x, y)
	}
	multiply := f.helper("size.product", ir.I64, func(h *Function) ir.Value {
		both := h.Compute(ir.PairOf(ir.I64, ir.I1), "llvm.smul.with.overflow.i64", h.Parameter(ir.I64, "x"), h.Parameter(ir.I64, "y"))
		return h.Select(h.Member(both, 1, ir.I1), i64(math.MaxInt64), h.Member(both, 0, ir.I64))
	})
	return f.CallPure(ir.I64, multiply, x, y)
}

// TryAllocate returns heap storage, or null.
func (f *Function) TryAllocate(bytes ir.Value) ir.Value {
	return f.Call(ir.Ptr, f.Fragment.Declare("fdl_try_allocate", "noalias "+ir.Ptr, []ir.Value{bytes}, "nounwind"), bytes)
}

// Allocate returns heap storage for a variable, or for a temporary if it has no name.
func (f *Function) Allocate(bytes ir.Value, name string) ir.Value {
	address := f.TryAllocate(bytes)
	f.Require(f.NonZero(address), OutOfMemory(name), bytes)
	return address
}

func OutOfMemory(name string) string {
	what := "a temporary"
	if name != "" {
		what = "'" + name + "'"
	}
	return what + " is too large: there is no memory for %lld bytes or more"
}

func (f *Function) free(address ir.Value) { f.Runtime(ir.Void, "free", address) }

func (f *Function) CopyBytes(to, from, bytes ir.Value) {
	f.transferBytes("llvm.memcpy.p0.p0.i64", to, from, bytes, false)
}

// CopyElement copies the bytes of one scalar to another that lies apart from it.
func (f *Function) CopyElement(to, from View) {
	f.transferBytes("llvm.memcpy.p0.p0.i64", to.Base, from.Base, f.ElementSize(to), to.Volatile || from.Volatile)
}

// overwrite gives a scalar the bytes at an address, which may overlap it.
func (f *Function) overwrite(place View, from ir.Value) {
	f.transferBytes("llvm.memmove.p0.p0.i64", place.Base, from, f.ElementSize(place), place.Volatile)
}

// BytesDiffer compares two stretches of memory.
func (f *Function) BytesDiffer(x, y, bytes ir.Value) ir.Value {
	return f.NonZero(f.Runtime(ir.I32, "memcmp", x, y, bytes))
}

// moveBytes is copyBytes for storage that may overlap.
func (f *Function) moveBytes(to, from, bytes ir.Value) {
	f.transferBytes("llvm.memmove.p0.p0.i64", to, from, bytes, false)
}

func (f *Function) FillBytes(to ir.Value, filler byte, bytes ir.Value) {
	f.transferBytes("llvm.memset.p0.i64", to, ir.Int(ir.I8, int64(filler)), bytes, false)
}

func (f *Function) transferBytes(intrinsic string, to, from, bytes ir.Value, volatile bool) {
	if !bytes.Is(0) {
		f.Runtime(ir.Void, intrinsic, to, from, bytes, ir.Bool(volatile))
	}
}

// AllocateWithCheckWord is tryAllocate for a target that flang's DEALLOCATE must recognise.
func (f *Function) AllocateWithCheckWord(bytes ir.Value) ir.Value {
	const beyondAnyMemory = 1 << 62
	allocate := f.helper("heap.pointer", ir.Ptr, func(h *Function) ir.Value {
		padded := h.And(h.Add(h.Min(h.Parameter(ir.I64, "bytes"), i64(beyondAnyMemory)), i64(WordSize-1)), i64(-WordSize))
		address := h.TryAllocate(h.Add(padded, i64(WordSize)))
		h.When(h.NonZero(address), func() { h.Store(h.Not(h.Reinterpret(address, ir.I64)), h.Offset(address, padded), ir.Access{}) })
		return address
	})
	return f.Call(ir.Ptr, allocate, bytes)
}

// Place says where the elements of a variable are kept.
type Place uint8

// The kinds of storage.
const (
	Static Place = iota
	Stack
	StackOrHeap // by its size at run time
	Heap
)

// Zeros returns read-only storage that stands in for an absent descriptor or number.
func (f *Function) Zeros() ir.Value {
	size := max(f.Layout.Size(typed.MaxRank), f.Layout.BindC.Size(typed.MaxRank)) + WordSize
	return f.Fragment.Constant(ir.Zero(ir.ArrayOf(size, ir.I8)), 16)
}
