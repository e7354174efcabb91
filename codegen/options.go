package codegen

import (
	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend/source"
)

// Options say what code to generate.
type Options struct {
	Layout      *layout.Layout
	CheckBounds bool // subscripts, substrings and conforming shapes
	CheckAll    bool // also unallocated and disassociated objects, zero steps and integer division by zero
	Optimize    bool // add the fast paths and the hints that only an optimizer can use
	StrictSums  bool // reduction intrinsics add in array element order
	Sanitize    bool // mark functions for AddressSanitizer
}

// Temporary is an array that the generated code makes and the source does not declare.
type Temporary struct {
	Span   source.Span
	Copy   bool // an argument is copied in, and perhaps out
	Reason string
}

// Reference is the use of a procedure or module variable that other Fortran source must define.
type Reference struct {
	Span   source.Span
	Name   string
	Module string // empty for an external procedure

	symbol string
}

// Storage says where the elements of a variable are kept.
type Storage uint8

// The kinds of storage.
const (
	Static Storage = iota
	Stack
	StackOrHeap // by its size at run time
	Heap
)
