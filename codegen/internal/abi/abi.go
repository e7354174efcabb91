// Package abi says how procedures are named and called: which arguments travel in registers, by address
// or by descriptor, and what hidden arguments go with them. It follows the System V ABI for x86-64, and
// for the rest the convention of a layout. It writes no code.
package abi

import "fdecl2ll/codegen/internal/storage"

// Rules are the calling convention of one layout.
type Rules struct{ *storage.Model }
