package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/debug"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/codegen/layout"
)

// Options say what code to generate.
type Options struct {
	Layout       *layout.Layout
	CheckBounds  bool // subscripts, substrings and conforming shapes
	CheckAll     bool // also unallocated and disassociated objects, zero steps and integer division by zero
	Optimize     bool // add the fast paths and the hints that only an optimizer can use
	Thorough     bool // with Optimize, spend compile time even on the rare cases
	StrictSums   bool // reduction intrinsics add in array element order
	Sanitize     bool // mark functions for AddressSanitizer
	Contracts    bool // any multiplication may fuse with an addition
	ExternalBLAS bool // MATMUL calls xGEMM
	VectorMath   bool // glibc's libmvec will be linked; otherwise mathematical functions take one element at a time
	// VectorBits is the width of the widest vectors that the target passes in registers, or 0 if it is not known.
	VectorBits int64
	// Alone says that no other code will be linked with this. If it has the main program, the specifics
	// of generic subprograms that nothing refers to are then left out.
	Alone bool

	Debug *Debug // if set, the program is described in DWARF
}

// Debug is the options of -g.
type Debug = debug.Compilation

func (o Options) settings() emit.Settings {
	return emit.Settings{
		CheckBounds: o.CheckBounds, CheckAll: o.CheckAll, Sanitize: o.Sanitize,
		Unwinds: o.Debug != nil, FramePointers: o.Debug != nil && (o.Sanitize || !o.Debug.Optimized),
		Tuning: tuning.Policy{
			Optimize: o.Optimize, Thorough: o.Thorough, CheckAll: o.CheckAll, StrictSums: o.StrictSums,
			Contracts: o.Contracts, ExternalBLAS: o.ExternalBLAS, VectorMath: o.VectorMath, VectorBits: o.VectorBits,
		},
	}
}

func (o Options) rules() abi.Rules { return abi.Rules{Model: &storage.Model{Layout: o.Layout}} }

// The decisions that an Output reports.
type (
	Temporary = emit.Temporary
	Reference = emit.Reference
	Storage   = storage.Place
)

// Where the elements of a variable are kept.
const (
	Static      = storage.Static
	Stack       = storage.Stack
	StackOrHeap = storage.StackOrHeap
	Heap        = storage.Heap
)
