package fold

import (
	"iter"
	"math"
	"slices"
	"strings"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

func reductionFunctions() map[string]function {
	return map[string]function{
		"sum":     reduction(sum),
		"count":   reduction(count),
		"product": reduction(product),
		"maxval":  reduction(extremeValue(syntax.Gt)),
		"minval":  reduction(extremeValue(syntax.Lt)),
		"iall":    reduction(combineBits(-1, func(a, b int64) int64 { return a & b })),
		"iany":    reduction(combineBits(0, func(a, b int64) int64 { return a | b })),
		"iparity": reduction(combineBits(0, func(a, b int64) int64 { return a ^ b })),
		"all":     reduction(func(_ *call, l line) typed.Value { return logical(l.trues() == l.count) }),
		"any":     reduction(func(_ *call, l line) typed.Value { return logical(l.trues() > 0) }),
		"parity":  reduction(func(_ *call, l line) typed.Value { return logical(l.trues()%2 == 1) }),
		"norm2":   {whole: reduction(norm2).whole, inexact: ofReal},

		"maxloc":  {whole: func(c *call) *typed.Const { return c.locate(1, extremePosition(syntax.Gt)) }},
		"minloc":  {whole: func(c *call) *typed.Const { return c.locate(1, extremePosition(syntax.Lt)) }},
		"findloc": {whole: func(c *call) *typed.Const { return c.locate(2, matchPosition) }},

		"dot_product": {whole: dotProduct},
		"matmul":      {whole: matmul},
	}
}

// line is the elements of an array that give one element of a reduction.
type line struct {
	array, mask          *typed.Const // mask may be nil
	start, stride, count int64
}

// run is equal elements, from a position in a line that is counted from 1.
type run struct {
	position, count int64
}

// stored returns how many elements of the line come before those that all repeat the last.
func (l line) stored() int64 {
	last := int64(len(l.array.Elements)) - 1
	if l.mask != nil {
		last = max(last, int64(len(l.mask.Elements))-1)
	}
	if l.count == 0 {
		return 0
	}
	return min(l.count, (max(last-l.start, 0)+l.stride-1)/l.stride+1)
}

// runs yields the elements that the mask selects. Only the last run can be longer than one.
func (l line) runs() iter.Seq2[typed.Value, run] {
	return func(yield func(typed.Value, run) bool) {
		stored := l.stored()
		for i := range stored {
			offset, r := l.start+i*l.stride, run{position: i + 1, count: 1}
			if i == stored-1 {
				r.count = l.count - i
			}
			if (l.mask == nil || truth(l.mask.At(offset))) && !yield(l.array.At(offset), r) {
				return
			}
		}
	}
}

func (l line) trues() (count int64) {
	for v, r := range l.runs() {
		if truth(v) {
			count += r.count
		}
	}
	return count
}

// reduction folds a function of (ARRAY, DIM) or (ARRAY, DIM, MASK).
func reduction(reduce func(*call, line) typed.Value) function {
	return function{whole: func(c *call) *typed.Const {
		if c.result.Class == typed.Character {
			c.result = c.args[0].Type
		}
		return c.reduce(1, reduce)
	}}
}

// reduce applies a function to each line along DIM, or to the whole array. MASK follows DIM.
func (c *call) reduce(dimPosition int, reduce func(*call, line) typed.Value) *typed.Const {
	array := c.args[0]
	l := line{array: array, stride: 1, count: c.count(array.Shape)}
	if len(c.args) > dimPosition+1 {
		l.mask = c.args[dimPosition+1]
		c.conforms(l.mask, array.Shape)
	}
	var shape typed.Shape
	if c.args[dimPosition] != nil {
		dim := c.dim(dimPosition, array.Rank())
		shape = without(array.Shape, dim)
		l.stride, l.count = max(c.count(array.Shape[:dim]), 1), array.Shape[dim]
	}
	distinct := c.count(shape)
	if len(array.Elements) == 1 && (l.mask == nil || len(l.mask.Elements) == 1) {
		distinct = 1
	}
	return c.generateFirst(distinct, shape, func(i int64) typed.Value {
		l.start = i%l.stride + i/l.stride*l.stride*l.count
		c.spend(l.stored())
		return reduce(c, l)
	})
}

func without(shape typed.Shape, dim int) typed.Shape {
	if len(shape) == 1 {
		return nil
	}
	return slices.Concat(shape[:dim], shape[dim+1:])
}

func count(c *call, l line) typed.Value { return c.checkedInt(l.trues()) }

func sum(c *call, l line) typed.Value {
	total := zero(c.result)
	for v, r := range l.runs() {
		if n, ok := v.(typed.Int); ok {
			v, r.count = c.integerArithmetic(syntax.Mul, int64(n), r.count), 1
		}
		total = c.accumulate(syntax.Add, total, v, r.count)
	}
	return total
}

func product(c *call, l line) typed.Value {
	total := c.convertValue(typed.Int(1), typed.DefaultInteger)
	for v, r := range l.runs() {
		total = c.accumulate(syntax.Mul, total, v, r.count)
	}
	return total
}

// accumulate combines total with v some times over, or until that changes nothing.
func (c *call) accumulate(operator syntax.Op, total, v typed.Value, times int64) typed.Value {
	for range times {
		c.spend(1)
		next := c.apply(operator, total, v)
		if identical(next, total) {
			break
		}
		total = next
	}
	return total
}

func combineBits(identity int64, combine func(a, b int64) int64) func(*call, line) typed.Value {
	return func(_ *call, l line) typed.Value {
		total := identity
		for v, r := range l.runs() {
			for range 2 - r.count%2 { // only the parity of a run matters
				total = combine(total, integer(v))
			}
		}
		return typed.Int(total)
	}
}

func norm2(c *call, l line) typed.Value {
	if c.result.Kind == quadKind {
		return quadNorm2(c, l)
	}
	var squares precise.SumOfSquares
	largest := 0.0
	for v, r := range l.runs() {
		c.spend(nodeSteps)
		largest = max(largest, math.Abs(float(v)))
		if isFinite(largest) {
			squares.Add(float(v), r.count)
		}
	}
	if !isFinite(largest) {
		return typed.Float(largest)
	}
	c.spend(preciseSteps)
	return c.checkedReal(squares.Root())
}

func extremeValue(comparison syntax.Op) func(*call, line) typed.Value {
	return func(c *call, l line) typed.Value {
		var best typed.Value
		for v := range l.runs() {
			if best == nil || c.beats(comparison, v, best) {
				best = v
			}
		}
		if best == nil {
			return c.extremeOfNothing(comparison == syntax.Lt)
		}
		return best
	}
}

// extremeOfNothing returns MINVAL, or else MAXVAL, of no elements.
func (c *call) extremeOfNothing(least bool) typed.Value {
	character, n, direction := "\xff", HugeInt(c.result.Kind), typed.Int(1)
	if !least {
		character, n, direction = "\x00", -n-1, -1
	}
	switch c.result.Class {
	case typed.Integer:
		return typed.Int(n)
	case typed.Real:
		return sign(c, []typed.Value{Model(c.result.Kind).Huge, c.toReal(direction, typed.DefaultInteger)})
	default:
		c.reserveText(c.result.Len)
		return typed.Chars(strings.Repeat(character, int(c.result.Len)))
	}
}

// A locator returns the position, counted from 1, of the element that it seeks, or 0.
type locator func(c *call, l line, back bool) int64

func (r run) end(back bool) int64 {
	if back {
		return r.position + r.count - 1
	}
	return r.position
}

func extremePosition(comparison syntax.Op) locator {
	return func(c *call, l line, back bool) (position int64) {
		var best typed.Value
		for v, r := range l.runs() {
			if best == nil || c.beats(comparison, v, best) || back && c.holds(syntax.Eq, v, best) {
				best, position = v, r.end(back && !isNaN(v))
			}
		}
		return position
	}
}

func matchPosition(c *call, l line, back bool) (position int64) {
	for v, r := range l.runs() {
		if (back || position == 0) && c.holds(syntax.Eq, v, c.args[1].At(0)) {
			position = r.end(back)
		}
	}
	return position
}

// locate folds a function whose last arguments are DIM, MASK, KIND and BACK.
func (c *call) locate(dimPosition int, find locator) *typed.Const {
	back := c.args[dimPosition+3] != nil && truth(c.args[dimPosition+3].At(0))
	if c.args[dimPosition] != nil {
		return c.reduce(dimPosition, func(c *call, l line) typed.Value { return c.checkedInt(find(c, l, back)) })
	}
	found := c.reduce(dimPosition, func(c *call, l line) typed.Value { return typed.Int(find(c, l, back)) })
	offset, shape := integer(found.At(0))-1, c.args[0].Shape
	return c.generate(typed.Shape{int64(len(shape))}, func(dim int64) typed.Value {
		if offset < 0 {
			return typed.Int(0)
		}
		return c.checkedInt(offset/c.count(shape[:dim])%shape[dim] + 1)
	})
}

func dotProduct(c *call) *typed.Const {
	a, b := c.args[0], c.args[1]
	c.requireShape(b.Shape, a.Shape)
	return c.scalar(c.innerProduct(a.Shape[0], func(k int64) (x, y typed.Value) { return conjugate(a.At(k)), b.At(k) }))
}

func matmul(c *call) *typed.Const {
	a, b := c.args[0], c.args[1]
	inner := b.Shape[0]
	c.requireShape(b.Shape[:1], a.Shape[a.Rank()-1:])
	rows := c.count(a.Shape[:a.Rank()-1])
	return c.generate(slices.Concat(a.Shape[:a.Rank()-1], b.Shape[1:]), func(i int64) typed.Value {
		row, column := i%rows, i/rows
		return c.innerProduct(inner, func(k int64) (x, y typed.Value) { return a.At(row + k*rows), b.At(k + column*inner) })
	})
}

func (c *call) innerProduct(terms int64, factors func(k int64) (x, y typed.Value)) typed.Value {
	plus, times := syntax.Add, syntax.Mul
	if c.result.Class == typed.Logical {
		plus, times = syntax.Or, syntax.And
	}
	c.spend(2 * min(terms, requiredLimits.steps))
	total := zero(c.result)
	for k := range terms {
		x, y := factors(k)
		total = c.apply(plus, total, c.apply(times, x, y))
	}
	return total
}
