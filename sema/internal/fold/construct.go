package fold

import (
	"math"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// sequence collects the elements of an array constructor. As in a Const, the last one repeats.
type sequence struct {
	*operation
	elements []typed.Value
	size     int64
	padded   bool // a type-spec gives the length
}

func (op *operation) arrayConstructor(e *typed.ArrayConstructor) *typed.Const {
	if op.result.Class == typed.Character && op.result.Len == typed.Unknown && e.Len != nil {
		length, ok := op.integer(e.Len, 0)
		if !ok {
			return nil
		}
		op.result.Len = max(length, 0)
	}
	if written := int64(len(e.Items)); !op.required && len(op.loops) == 0 {
		// Elements that are written out are always worth folding.
		op.limits.elements += written
		op.limits.repeats += written
		op.limits.steps += written * (2*nodeSteps + min(max(op.result.Len, 0), op.limits.length)/charactersPerStep)
	}
	own := *op
	s := sequence{operation: &own, padded: op.result.Len != typed.Unknown}
	if !s.addItems(e.Items) {
		return nil
	}
	return s.finish()
}

func (s *sequence) finish() *typed.Const {
	if s.size <= optionalLimits.elements {
		s.expand()
	}
	return s.array(typed.Shape{s.size}, s.elements)
}

func (s *sequence) addItems(items []typed.Expr) bool {
	for _, item := range items {
		if do, ok := item.(*typed.ImpliedDo); ok {
			if !s.addLoop(do) {
				return false
			}
			continue
		}
		c := s.operand(item)
		if c == nil {
			return false
		}
		s.addConstant(c)
	}
	return true
}

func (s *sequence) addConstant(c *typed.Const) {
	if c.Type.Class == typed.Character && c.Type.Len != s.result.Len {
		switch {
		case s.padded:
			c = s.convert(c)
		case s.result.Len == typed.Unknown:
			s.result.Len = c.Type.Len
		default:
			s.fail(diag.TypeMismatch, "the elements of this array have different lengths, %d and %d", s.result.Len, c.Type.Len)
		}
	}
	for _, element := range c.Elements {
		s.add(element)
	}
	s.repeatLast(size(c) - int64(len(c.Elements)))
}

func (s *sequence) add(v typed.Value) {
	s.spend(1)
	if len(s.elements) == 0 || !identical(s.elements[len(s.elements)-1], v) {
		s.reserve(s.size + 1)
		s.expand()
		s.elements = append(s.elements, v)
	}
	s.repeatLast(1)
}

func (s *sequence) repeatLast(times int64) {
	s.reserveRepeated(times)
	s.size += times
	s.reserveRepeated(s.size)
}

// expand stores the repeats of the last element.
func (s *sequence) expand() {
	s.spend(s.size - int64(len(s.elements)))
	for int64(len(s.elements)) < s.size {
		s.elements = append(s.elements, s.elements[len(s.elements)-1])
	}
}

func (s *sequence) addLoop(do *typed.ImpliedDo) bool {
	start, step, trips, ok := s.progression(do.Start, do.End, do.Step, 0, 0)
	if !ok || trips == 0 {
		return ok && (s.padded || hasConstantLength(do))
	}
	depth, before := len(s.loops), s.size
	s.loops = append(s.loops, loop{index: do.Index, value: start})
	ok = s.addItems(do.Items)
	switch {
	case !ok:
	case s.size > before && int64(len(s.elements)) <= before+1 && !mentions(do.Items, do.Index):
		// Every trip adds the same copies of one value.
		rest, exact := multiply(s.size-before, trips-1)
		if !exact {
			rest = math.MaxInt64
		}
		s.repeatLast(rest)
	default:
		s.spend(trips)
		for trip := int64(1); ok && trip < trips; trip++ {
			s.loops[depth].value += step
			ok = s.addItems(do.Items)
		}
	}
	s.loops = s.loops[:depth]
	return ok
}

func mentions(items []typed.Expr, index *typed.Symbol) (found bool) {
	for _, item := range items {
		typed.Inspect(item, func(e typed.Expr) bool {
			if v, ok := e.(*typed.Var); ok && v.Symbol == index {
				found = true
			}
			return !found
		})
	}
	return found
}

// hasConstantLength reports whether an empty loop can be dropped: one whose items have a length
// that is not constant still gives that length to the constructor.
func hasConstantLength(do *typed.ImpliedDo) bool {
	return !slices.ContainsFunc(do.Items, func(item typed.Expr) bool { return item.Info().Type.Len == typed.Unknown })
}

// progression evaluates a triplet or the range of an implied DO. first and last stand for omitted ends.
func (op *operation) progression(from, to, by typed.Expr, first, last int64) (start, step, count int64, ok bool) {
	start, startOK := op.integer(from, first)
	end, endOK := op.integer(to, last)
	step, stepOK := op.integer(by, 1)
	if !startOK || !endOK || !stepOK {
		return 0, 0, 0, false
	}
	var later uint64 // the terms after the first
	switch {
	case step == 0:
		op.fail(diag.ZeroStep, "a step or stride is zero")
	case step > 0 && start <= end:
		later = uint64(end-start) / uint64(step)
	case step < 0 && start >= end:
		later = uint64(start-end) / -uint64(step)
	default:
		return start, step, 0, true
	}
	return start, step, int64(min(later, math.MaxInt64-1)) + 1, true
}

func (op *operation) structConstructor(e *typed.StructConstructor) *typed.Const {
	fields := make(typed.Struct, len(e.Fields))
	for i, field := range e.Fields {
		component := op.result.Derived.Components[i]
		_, isNull := field.(*typed.Null)
		switch {
		case field == nil, isNull, op.required && component.Has(typed.Pointer) && isInitialTarget(field):
			fields[i] = field
		case component.IsIndirect():
			return nil
		default:
			c := op.operand(field)
			if c == nil {
				return nil
			}
			fields[i] = op.conform(c, component.Type, component.Shape())
		}
	}
	return op.scalar(fields)
}

// isInitialTarget reports whether e is a target whose address is constant.
func isInitialTarget(e typed.Expr) bool {
	root := typed.Root(e)
	if root == nil || !root.Has(typed.Target) || root.Has(typed.Dummy|typed.Result) {
		return false
	}
	return root.Selector == nil && typed.HasFixedOffset(e)
}
