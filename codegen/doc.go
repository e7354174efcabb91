// Package codegen turns the typed tree into LLVM IR.
//
// This package is the top layer, which lowers expressions, calls and statements. Those recurse into each
// other, so they share one type, function, and their files are grouped by name:
//
//	expr*       values, and the storage that a designator names
//	call*       the caller's side of a call
//	proc*       the callee's side: dummies, local variables, the host's frame, what a debugger is shown
//	stmt*       statements and constructs
//	intrinsic*  the arguments of intrinsic procedures
//
// The layers below are packages under internal, each of which imports only those after it:
//
//	arrays   array expressions as a shape and an element function; their loops
//	scalars  operators and elemental intrinsics
//	debug    lines, variables and types for a debugger; only under -g
//	abi      registers, hidden arguments and linker names
//	storage  views, slots, descriptors, the stack and the heap
//	emit     control flow, cleanups and checks
//	tuning   which optimisations apply
//	facts    aliasing and loop analysis, on the typed tree alone
//	ir       LLVM's instructions; it knows no Fortran
package codegen
