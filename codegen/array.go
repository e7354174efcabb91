package codegen

import (
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// array is an array expression: a shape, and a function from a position to an element. Making one
// evaluates its scalar operands and nothing else, so a whole expression runs as one nest of loops.
type array struct {
	span    source.Span
	typ     typed.Type
	length  ir.Value
	extents []ir.Value // nil if it conforms to any shape, as a scalar does
	at      func(cursor) scalar

	stored *view       // exists if the elements are simply in memory
	bounds []dimension // has its lower bounds, unless those are 1
	result slot        // exists if they are an allocatable function result, which may be taken over
	reads  []read      // the variables that at reads
	seams  []ir.Value  // positions in the first dimension where at changes its way

	doubtful bool // it may be an absent argument, whose extents mean nothing
	indexed  bool // at needs the position in each dimension, not just a linear one
	costly   bool // an element is not worth computing twice
	mayTrap  bool // an element must not be computed unless it is needed
	calls    bool // at calls a procedure, which may read any variable that it can see
	impure   bool // and the order of those calls matters
}

// read is a variable that an array expression reads.
type read struct {
	view       *view
	designator typed.Expr
	doubtful   bool // it may be an absent argument
	aligned    bool // each element of the expression reads only the one at its own position
}

func unaligned(reads []read) []read {
	reads = slices.Clone(reads)
	for i := range reads {
		reads[i].aligned = false
	}
	return reads
}

// cursor is a position in an array, counted from 0, with what the enclosing loops know of it.
type cursor struct {
	index  []ir.Value
	linear ir.Value // instead of index, when every aligned read is contiguous
	// anchor, if it exists, is a loop-invariant position in the first dimension with no seam
	// between it and index[0].
	anchor      ir.Value
	unit        bool // every stride that is likely to be one element is
	independent bool
}

func cursorAt(index ...ir.Value) cursor { return cursor{index: index} }

// moved returns a cursor at another position within the same loops.
func (c cursor) moved(index ...ir.Value) cursor {
	return cursor{index: index, unit: c.unit, independent: c.independent}
}

// arrayOf returns the elements of v. The designator is nil for storage that no variable shares.
func (f *function) arrayOf(v view, designator typed.Expr) *array {
	a := &array{
		typ: v.typ, length: v.length, stored: &v, reads: v.indices,
		at: func(c cursor) scalar { return f.load(f.element(v, c)) },
	}
	if len(v.dims) > 0 {
		a.extents, a.bounds, a.mayTrap = v.extents(), v.dims, v.hasVector()
		a.indexed = v.hasVector() || designator == nil && !v.contiguous
	}
	if designator != nil {
		a.span, a.reads = designator.Where(), append(slices.Clip(a.reads), read{view: &v, designator: designator, aligned: len(v.dims) > 0})
	}
	return a
}

// broadcast returns x as every element. Later stores cannot change it.
func (f *function) broadcast(x scalar) *array {
	if inMemory(x.typ) {
		x = f.load(f.spill(x))
	}
	return uniform(x)
}

// uniform is broadcast without the copy, for an x whose storage will not be stored to.
func uniform(x scalar) *array {
	x.fresh = false
	return &array{typ: x.typ, length: x.length, at: func(cursor) scalar { return x }}
}

// listed returns the vector of some integers.
func (f *function) listed(t typed.Type, values []ir.Value) *array {
	v := f.rawTemporary(t, ir.Value{}, []ir.Value{i64(int64(len(values)))})
	for k, value := range values {
		f.store(f.element(v, cursorAt(i64(int64(k)))), f.integerAs(t, value))
	}
	return f.withKnownElements(f.arrayOf(v, nil), int64(len(values)), func(i int64) scalar { return f.integerAs(t, values[i]) })
}

// withKnownElements lets a vector give an element at a constant position without a load.
func (f *function) withKnownElements(vector *array, count int64, known func(int64) scalar) *array {
	load := vector.at
	vector.at = func(c cursor) scalar {
		if len(c.index) == 1 {
			if i, constant := c.index[0].Int(); constant && 0 <= i && i < count {
				return known(i)
			}
		}
		return load(c)
	}
	return vector
}

func (f *function) constantArray(c *typed.Const) *array {
	if len(c.Elements) == 1 && c.Lower == nil {
		a := uniform(f.constant(c, 0))
		if c.Rank() > 0 {
			a.extents = constantExtents(c.Shape)
		}
		return a
	}
	count, _ := c.Shape.Size()
	return f.withKnownElements(f.arrayOf(f.locateConstant(c), nil), count, func(i int64) scalar { return f.constant(c, i) })
}

// joint returns an array, without elements, that stands for conforming operands taken together.
// Those that are nil are left out.
func (f *function) joint(operands ...*array) *array {
	all := &array{}
	for _, a := range operands {
		if a == nil {
			continue
		}
		if all.reads == nil {
			// Taking over the spare capacity keeps a long chain of operations linear.
			all.reads, a.reads = a.reads, slices.Clip(a.reads)
			all.absorb(a, nil)
		} else {
			all.absorb(a, a.reads)
		}
		all.seams, all.indexed = append(all.seams, a.seams...), all.indexed || a.indexed
		switch {
		case a.extents == nil:
		case all.extents == nil || all.doubtful:
			all.extents, all.doubtful = a.extents, a.doubtful
		case !a.doubtful:
			all.extents = f.conform(all.extents, a.extents)
		}
	}
	return all
}

// absorb gives a the reads and the effects of an operand.
func (a *array) absorb(operand *array, reads []read) {
	a.reads = append(a.reads, reads...)
	a.costly, a.mayTrap = a.costly || operand.costly, a.mayTrap || operand.mayTrap
	a.calls, a.impure = a.calls || operand.calls, a.impure || operand.impure
}

// conform returns the extents that two shapes must share, as constants where either has them.
func (f *function) conform(x, y []ir.Value) []ir.Value {
	shared := slices.Clone(x)
	for k := range x {
		f.checkExtent(x[k], y[k], k)
		if !y[k].Varies() {
			shared[k] = y[k]
		}
	}
	return shared
}

func (f *function) checkExtent(x, y ir.Value, dim int) {
	if f.CheckBounds {
		f.require(f.Compare(x, ir.Equal, y),
			fmt.Sprintf("array shapes do not conform: the extents in dimension %d are %%lld and %%lld", dim+1), x, y)
	}
}

// rearranged returns an array whose elements come from other positions of its operands.
// The first gives the type, and the others may be nil.
func rearranged(extents []ir.Value, at func(cursor) scalar, operands ...*array) *array {
	a := &array{typ: operands[0].typ, length: operands[0].length, extents: extents, at: at, indexed: true}
	for _, operand := range operands {
		if operand != nil {
			a.absorb(operand, unaligned(operand.reads))
		}
	}
	return a
}

// materialize returns the elements of a in a contiguous temporary.
func (f *function) materialize(a *array, reason string) *array {
	f.note(Temporary{Span: f.spanOf(a), Reason: reason})
	copied := f.arrayOf(f.temporary(a.typ, a.length, a.extents), nil)
	copied.span = a.span
	f.fill(copied, a)
	return copied
}

func (f *function) spanOf(a *array) source.Span {
	if a.span.Start == 0 {
		return f.at
	}
	return a.span
}

// reusable returns a in a form whose elements may be asked for in any order, any number of times,
// and within choose.
func (f *function) reusable(a *array) *array {
	if a.stored == nil && a.extents != nil && (a.costly || a.calls || inMemory(a.typ)) {
		return f.materialize(a, "its elements are used more than once, or out of order")
	}
	return a
}

// skippable returns a in a form whose elements may be skipped: any calls with effects are made now.
func (f *function) skippable(a *array) *array {
	if a.impure {
		return f.materialize(a, "an impure function is called for every element, in order")
	}
	return a
}

// inOneRun returns the elements of a in contiguous memory, for reading.
func (f *function) inOneRun(a *array, reason string) view {
	if a.stored == nil || !a.stored.contiguous {
		a = f.materialize(a, reason)
	}
	return *a.stored
}
