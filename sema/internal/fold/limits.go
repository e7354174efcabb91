package fold

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// limits bound the memory and time of one evaluation. docs/intrinsics.md states them.
type limits struct {
	elements int64 // stored in one array
	repeats  int64 // in an array that is built by repeating one element
	length   int64 // of one character value
	steps    int64
}

var (
	optionalLimits = limits{elements: 1 << 12, repeats: 1 << 12, length: 1 << 14, steps: 1 << 17}
	requiredLimits = limits{elements: 1 << 22, repeats: 1 << 28, length: 1 << 26, steps: 1 << 26}
)

// What work costs, where one element of an array costs one step.
const (
	nodeSteps         = 8
	preciseSteps      = 400
	charactersPerStep = 4
)

func (op *operation) spend(steps int64) {
	if steps > op.limits.steps {
		op.fail(diag.LimitExceeded, "this constant expression takes more than %d steps to evaluate", requiredLimits.steps)
	}
	op.limits.steps -= steps
}

func (op *operation) reserve(elements int64) {
	if elements > op.limits.elements {
		op.tooManyElements(op.limits.elements)
	}
}

func (op *operation) reserveRepeated(elements int64) {
	if elements > op.limits.repeats {
		op.tooManyElements(op.limits.repeats)
	}
}

func (op *operation) tooManyElements(limit int64) {
	op.fail(diag.LimitExceeded, "this constant array has more than %d elements", limit)
}

// reserveText pays for a new character value.
func (op *operation) reserveText(length int64) {
	if length > op.limits.length {
		op.fail(diag.LimitExceeded, "this constant has more than %d characters", op.limits.length)
	}
	op.spend(length / charactersPerStep)
}

// count returns the number of elements in a shape whose extents are all known.
func (op *operation) count(shape typed.Shape) int64 {
	count, fits := shape.Size()
	if !fits {
		op.tooManyElements(op.limits.repeats)
	}
	return count
}
