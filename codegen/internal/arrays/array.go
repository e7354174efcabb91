package arrays

import (
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// Array is an array expression: a shape, and a function from a position to an element. Making one
// evaluates its scalar operands and nothing else, so a whole expression runs as one nest of loops.
type Array struct {
	Span    source.Span
	Type    typed.Type
	Length  ir.Value
	Extents []ir.Value // nil if it conforms to any shape, as a scalar does
	At      func(storage.Cursor) storage.Scalar

	Stored      *storage.View       // exists if the elements are simply in memory
	Bounds      []storage.Dimension // has its lower bounds, unless those are 1
	Result      storage.Slot        // exists if they are an allocatable function result, which may be taken over
	Reads       []storage.Read      // the variables that at reads
	SplitPoints []ir.Value          // positions in the first dimension where at changes its way
	Turned      int                 // a dimension after the first along which an operand lies in order, or 0

	MayBeAbsent bool // it may be an absent argument, whose extents mean nothing
	Indexed     bool // at needs the position in each dimension, not just a linear one
	Costly      bool // an element is not worth computing twice
	MayTrap     bool // an element must not be computed unless it is needed
	Calls       bool // at calls a procedure, which may read any variable that it can see
	Impure      bool // and the order of those calls matters
}

// ArrayOf returns the elements of v. The designator is nil for storage that no variable shares.
func (f *Function) ArrayOf(v storage.View, designator typed.Expr) *Array {
	a := &Array{
		Type: v.Type, Length: v.Length, Stored: &v, Reads: v.Indices,
		At: func(c storage.Cursor) storage.Scalar { return f.LoadScalar(f.Element(v, c)) },
	}
	if len(v.Dims) > 0 {
		a.Extents, a.Bounds, a.MayTrap = v.Extents(), v.Dims, v.HasVector() || v.Volatile
		a.Indexed = v.HasVector() || designator == nil && !v.Contiguous
	}
	if designator != nil {
		a.Span, a.Reads = designator.Where(), append(slices.Clip(a.Reads), storage.Read{View: &v, Designator: designator, Aligned: len(v.Dims) > 0})
	}
	return a
}

// Broadcast returns x as every element. Later stores cannot change it.
func (f *Function) Broadcast(x storage.Scalar) *Array {
	if storage.InMemory(x.Type) {
		x = f.LoadScalar(f.Spill(x))
	}
	return Uniform(x)
}

// Uniform is broadcast without the copy, for an x whose storage will not be stored to.
func Uniform(x storage.Scalar) *Array {
	x.Fresh = false
	return &Array{Type: x.Type, Length: x.Length, At: func(storage.Cursor) storage.Scalar { return x }}
}

// VectorOf returns the vector of some integers.
func (f *Function) VectorOf(t typed.Type, values []ir.Value) *Array {
	v := f.RawTemporary(t, ir.Value{}, []ir.Value{i64(int64(len(values)))})
	for k, value := range values {
		f.StoreScalar(f.Element(v, storage.CursorAt(i64(int64(k)))), f.IntegerAs(t, value))
	}
	return f.withKnownElements(f.ArrayOf(v, nil), int64(len(values)), func(i int64) storage.Scalar { return f.IntegerAs(t, values[i]) })
}

// withKnownElements lets a vector give an element at a constant position without a load.
func (f *Function) withKnownElements(vector *Array, count int64, known func(int64) storage.Scalar) *Array {
	load := vector.At
	vector.At = func(c storage.Cursor) storage.Scalar {
		if len(c.Index) == 1 {
			if i, constant := c.Index[0].Int(); constant && 0 <= i && i < count {
				return known(i)
			}
		}
		return load(c)
	}
	return vector
}

func (f *Function) ConstantArray(c *typed.Const) *Array {
	if len(c.Elements) == 1 && c.Lower == nil {
		a := Uniform(f.Constant(c, 0))
		if c.Rank() > 0 {
			a.Extents = storage.ConstantExtents(c.Shape)
		}
		return a
	}
	count, _ := c.Shape.Size()
	return f.withKnownElements(f.ArrayOf(f.LocateConstant(c), nil), count, func(i int64) storage.Scalar { return f.Constant(c, i) })
}

// Conforming returns an array, without elements, that stands for operands of one shape taken together.
// Those that are nil are left out.
func (f *Function) Conforming(operands ...*Array) *Array {
	all := &Array{}
	for _, a := range operands {
		if a == nil {
			continue
		}
		if all.Reads == nil {
			// Taking over the spare capacity keeps a long chain of operations linear.
			all.Reads, a.Reads = a.Reads, slices.Clip(a.Reads)
			all.absorb(a, nil)
		} else {
			all.absorb(a, a.Reads)
		}
		all.SplitPoints, all.Indexed = append(all.SplitPoints, a.SplitPoints...), all.Indexed || a.Indexed
		all.Turned = max(all.Turned, a.Turned)
		switch {
		case a.Extents == nil:
		case all.Extents == nil || all.MayBeAbsent:
			all.Extents, all.MayBeAbsent = a.Extents, a.MayBeAbsent
		case !a.MayBeAbsent:
			all.Extents = f.conform(all.Extents, a.Extents)
		}
	}
	return all
}

// absorb gives a the reads and the effects of an operand.
func (a *Array) absorb(operand *Array, reads []storage.Read) {
	a.Reads = append(a.Reads, reads...)
	a.Costly, a.MayTrap = a.Costly || operand.Costly, a.MayTrap || operand.MayTrap
	a.Calls, a.Impure = a.Calls || operand.Calls, a.Impure || operand.Impure
}

// conform returns the extents that two shapes must share, as constants where either has them.
func (f *Function) conform(x, y []ir.Value) []ir.Value {
	shared := slices.Clone(x)
	for k := range x {
		f.checkExtent(x[k], y[k], k)
		if !y[k].Varies() {
			shared[k] = y[k]
		}
	}
	return shared
}

func (f *Function) checkExtent(x, y ir.Value, dim int) {
	if f.CheckBounds {
		f.Require(f.Compare(x, ir.Equal, y),
			fmt.Sprintf("array shapes do not conform: the extents in dimension %d are %%lld and %%lld", dim+1), x, y)
	}
}

// rearranged returns an array whose elements come from other positions of its operands.
// The first gives the type, and the others may be nil.
func rearranged(extents []ir.Value, at func(storage.Cursor) storage.Scalar, operands ...*Array) *Array {
	a := &Array{Type: operands[0].Type, Length: operands[0].Length, Extents: extents, At: at, Indexed: true}
	for _, operand := range operands {
		if operand != nil {
			a.absorb(operand, storage.Unaligned(operand.Reads))
		}
	}
	return a
}

// Materialize returns the elements of a in a contiguous temporary.
func (f *Function) Materialize(a *Array, reason string) *Array {
	return f.MaterializeWhere(a, nil, reason)
}

// MaterializeWhere is Materialize for the elements that a mask, which may be nil, selects. The rest are undefined.
func (f *Function) MaterializeWhere(a, mask *Array, reason string) *Array {
	f.Note(emit.Temporary{Span: f.spanOf(a), Reason: reason})
	copied := f.ArrayOf(f.Temporary(a.Type, a.Length, a.Extents), nil)
	copied.Span = a.Span
	f.fillWhere(copied, a, mask, repeatable)
	return copied
}

func (f *Function) spanOf(a *Array) source.Span {
	if a.Span.Start == 0 {
		return f.At
	}
	return a.Span
}

// Reusable returns a in a form whose elements may be asked for in any order, any number of times,
// and within choose.
func (f *Function) Reusable(a *Array) *Array {
	if !a.IsReusable() {
		return f.Materialize(a, ReusedReason)
	}
	return a
}

// ReusedReason explains the temporary for an array that is not reusable.
const ReusedReason = "its elements are used more than once, or out of order"

// IsReusable reports whether Reusable would leave a as it is.
func (a *Array) IsReusable() bool {
	if a.Stored != nil {
		return !a.Stored.Volatile || !storage.InMemory(a.Type)
	}
	return a.Extents == nil || !a.Costly && !a.Calls && !storage.InMemory(a.Type)
}

// WithFixedVectors returns v with its vector subscripts evaluated now, so that no later store changes them.
func (f *Function) WithFixedVectors(v storage.View) storage.View {
	v.Dims, v.Indices = slices.Clone(v.Dims), nil
	for k, d := range v.Dims {
		if d.Vector == nil {
			continue
		}
		steps := &Array{Type: typed.IndexInteger, Extents: []ir.Value{d.Extent}, At: func(c storage.Cursor) storage.Scalar {
			return storage.Scalar{Type: typed.IndexInteger, Value: d.Vector(c.Index[0])}
		}}
		fixed := f.Materialize(steps, "the call may change a vector subscript of its argument")
		v.Dims[k].Vector = func(position ir.Value) ir.Value { return fixed.At(storage.CursorAt(position)).Value }
	}
	return v
}

// Skippable returns a in a form whose elements may be skipped: any calls with effects are made now.
func (f *Function) Skippable(a *Array) *Array {
	if a.Impure {
		return f.Materialize(a, "an impure function is called for every element, in order")
	}
	return a
}

// InOneRun returns the elements of a in contiguous memory, for reading.
func (f *Function) InOneRun(a *Array, reason string) storage.View {
	if a.Stored == nil || !a.Stored.Contiguous || a.Stored.Volatile {
		a = f.Materialize(a, reason)
	}
	return *a.Stored
}

// Integers returns the first elements of an integer vector.
func (f *Function) Integers(vector *Array, count int) []ir.Value {
	values := make([]ir.Value, count)
	for k := range values {
		values[k] = f.AsIndex(vector.At(storage.CursorAt(i64(int64(k)))))
	}
	return values
}

// ElementOf returns one element of an argument in memory.
func (f *Function) ElementOf(a *Array, c storage.Cursor) storage.View {
	if a.Stored != nil {
		return f.Element(*a.Stored, c)
	}
	x := a.At(c)
	if storage.InMemory(x.Type) {
		return x.Storage()
	}
	return f.Spill(x)
}

// Elementwise returns the array of op applied to the corresponding elements of the operands.
// An operand that is nil gives no value.
func (f *Function) Elementwise(t typed.Type, operands []*Array, op func([]storage.Scalar) storage.Scalar) *Array {
	a := f.Conforming(operands...)
	a.Type, a.MayTrap = t, a.MayTrap || f.Strict
	if t.Polymorphic { // (x), or MERGE
		a.Length = operands[0].Length
	}
	a.At = func(c storage.Cursor) storage.Scalar {
		values := make([]storage.Scalar, len(operands))
		for i, operand := range operands {
			if operand != nil {
				values[i] = operand.At(c)
			}
		}
		return op(values)
	}
	return a
}

// IsSpeculable reports whether an element is better computed and thrown away than branched around.
func (a *Array) IsSpeculable() bool {
	return !a.MayTrap && !a.Costly && !a.Calls && !storage.InMemory(a.Type)
}
