// Package codegen turns the typed tree into LLVM IR.
//
// Generate builds a unit for each procedure, and a function for each LLVM function in it. The four
// types that everything else is written in are scalar, view, array and slot, each in the file of
// its name. From there:
//
//   - expr.go evaluates expressions, designator.go finds storage, and sweep.go makes the loops.
//   - statement.go dispatches statements; assign.go decides how an assignment copes with overlap.
//   - intrinsic.go dispatches intrinsic functions, and subroutines.go the subroutines.
//   - signature.go says how arguments travel, for call.go in the caller and dummies.go in the callee.
//   - variables.go, static.go and memory.go give variables and temporaries their storage.
//   - descriptor.go is the only reader and writer of descriptors.
package codegen
