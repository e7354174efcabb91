package debug

import (
	"fmt"
	"strconv"

	"fdecl2ll/codegen/internal/storage"
)

// expression is a program for the debugger's stack machine, in the operations that LLVM 14 knows. Those have
// no comparison and no branch, so signs are tested by shifting.
type expression string

const (
	object expression = "DW_OP_push_object_address" // of the variable or component that has the type

	deref      expression = "DW_OP_deref"
	add        expression = "DW_OP_plus"
	subtract   expression = "DW_OP_minus"
	multiply   expression = "DW_OP_mul"
	duplicate  expression = "DW_OP_dup"
	swap       expression = "DW_OP_swap"
	isTheValue expression = "DW_OP_stack_value" // and not its address

	// keepWhole leaves an address as it is, in a way that no version of LLVM can carry over to the parts of a variable.
	keepWhole expression = "DW_OP_constu, 0, DW_OP_or, DW_OP_plus_uconst, 0"
)

func number(n int64) expression {
	return expression("DW_OP_constu, " + strconv.FormatUint(uint64(n), 10))
}

// word says that a value is one word of a variable, from 0.
func word(i int64) expression {
	const bits = 8 * storage.WordSize
	return expression(fmt.Sprintf("DW_OP_LLVM_fragment, %d, %d", i*bits, bits))
}

// then returns e followed by other steps. Any may be empty.
func (e expression) then(steps ...expression) expression {
	for _, step := range steps {
		if e != "" && step != "" {
			e += ", "
		}
		e += step
	}
	return e
}

func (e expression) plus(n int64) expression {
	if n == 0 {
		return e
	}
	return e.then(expression("DW_OP_plus_uconst, " + strconv.FormatInt(n, 10)))
}

// load reads a signed integer of some bytes, at the address e.
func (e expression) load(width int64) expression {
	if width == storage.WordSize {
		return e.then(deref)
	}
	spare := number(64 - 8*width)
	return e.then(expression("DW_OP_deref_size, "+strconv.FormatInt(width, 10)), spare, "DW_OP_shl", spare, "DW_OP_shra")
}

// signMask gives all ones if e is negative, and otherwise 0.
func (e expression) signMask() expression { return e.then(number(63), "DW_OP_shra") }

// atLeastZero is the greater of e and 0.
func (e expression) atLeastZero() expression {
	return e.then(duplicate).signMask().then("DW_OP_not", "DW_OP_and")
}

// unlessNull is e, or 0 if an address is null.
func (e expression) unlessNull(address expression) expression {
	return e.then(number(0), address, subtract).signMask().then("DW_OP_and")
}

func (e expression) String() string {
	return "!DIExpression(" + string(e) + ")"
}
