package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// construction is an array constructor whose items are being evaluated.
type construction struct {
	typ    typed.Type
	length func(item ir.Value) ir.Value // of every element, given that of an item
	// reserve returns the storage for the next elements, or is nil where next has room for them.
	reserve func(count, length ir.Value) ir.Value
	next    emit.Cell
}

func (f *function) constructArray(e *typed.ArrayConstructor) *arrays.Array {
	length := storage.ConstantLength(e.Type)
	if !length.Exists() && e.Len != nil {
		length = f.Max(f.integer(e.Len), zero)
	}
	count, counted := e.Shape.Size()
	if !counted || e.Type.Class == typed.Character && !length.Exists() {
		return f.constructInBuffer(e, length)
	}
	f.Note(emit.Temporary{Span: e.Span, Reason: "it holds an array constructor"})
	result := f.Temporary(e.Type, length, []ir.Value{i64(count)})
	if allScalar(e.Items) {
		for i, item := range e.Items {
			f.Scoped(func() { f.StoreScalar(f.Element(result, storage.CursorAt(i64(int64(i)))), f.scalar(item)) })
		}
	} else {
		f.constructItems(construction{typ: e.Type, length: always(length), next: f.NewCell("next", result.Base)}, e.Items)
	}
	return f.ArrayOf(result, nil)
}

func always(length ir.Value) func(ir.Value) ir.Value {
	return func(ir.Value) ir.Value { return length }
}

func allScalar(items []typed.Expr) bool {
	for _, item := range items {
		if _, loop := item.(*typed.ImpliedDo); loop || item.Rank() > 0 {
			return false
		}
	}
	return true
}

// constructInBuffer builds a constructor whose size or length shows only as it is evaluated.
func (f *function) constructInBuffer(e *typed.ArrayConstructor, length ir.Value) *arrays.Array {
	f.Note(emit.Temporary{Span: e.Span, Reason: "it holds an array constructor, and grows on the heap"})
	elements, total := f.NewBuffer(), f.NewCell("count", zero)
	c := construction{typ: e.Type, length: always(length)}
	if e.Type.Class == typed.Character && !length.Exists() {
		first := f.NewCell("length", i64(-1))
		c.length = func(item ir.Value) ir.Value {
			f.Set(first, f.Select(f.Compare(f.Get(first), ir.Less, zero), item, f.Get(first)))
			return f.Get(first)
		}
	}
	c.reserve = func(count, length ir.Value) ir.Value {
		f.Set(total, f.Add(f.Get(total), count))
		bytes := f.SaturatingProduct(count, f.SizeOf(e.Type, length))
		address := f.Extend(elements, bytes)
		if f.Owns(e.Type) {
			f.FillBytes(address, 0, bytes)
		}
		return address
	}
	f.Extend(elements, zero) // an empty array has an address too
	f.constructItems(c, e.Items)
	result := f.ArrayAt(f.BufferData(elements), e.Type, c.length(zero), []ir.Value{f.Get(total)})
	f.OnLeaving(func() { f.ReleaseComponents(result) })
	return f.ArrayOf(result, nil)
}

// itemCount returns the number of elements in some items, if it is plainly constant.
func itemCount(items []typed.Expr) (total int64, known bool) {
	for _, item := range items {
		size, constant := item.Info().Shape.Size()
		if _, loop := item.(*typed.ImpliedDo); loop || !constant {
			return 0, false
		}
		total += size
	}
	return total, true
}

func (f *function) constructItems(c construction, items []typed.Expr) {
	for _, item := range items {
		f.Scoped(func() {
			if loop, ok := item.(*typed.ImpliedDo); ok {
				f.constructLoop(c, loop)
			} else if item.Rank() == 0 {
				x := f.scalar(item)
				f.StoreScalar(f.roomFor(c, x.Length, nil), x)
			} else {
				a := f.array(item)
				f.Fill(f.ArrayOf(f.roomFor(c, a.Length, a.Extents), nil), a)
			}
		})
	}
}

// constructLoop reserves for all iterations at once where each has the same number of elements.
func (f *function) constructLoop(c construction, loop *typed.ImpliedDo) {
	steps := f.stepsOf(loop.Range)
	if each, known := itemCount(loop.Items); known && c.reserve != nil && (c.typ.Class != typed.Character || c.typ.Len != typed.Unknown) {
		c.next = f.NewCell("next", c.reserve(f.SaturatingProduct(steps.trips, i64(each)), storage.ConstantLength(c.typ)))
		c.reserve = nil
	}
	f.iterate(f.privateIndex(loop.Index), steps, "", func() { f.constructItems(c, loop.Items) })
}

// roomFor returns the storage for the next item.
func (f *function) roomFor(c construction, length ir.Value, extents []ir.Value) storage.View {
	room := f.ArrayAt(ir.Null, c.typ, c.length(length), extents)
	if c.reserve != nil {
		room.Base = c.reserve(f.Product(extents), room.Length)
	} else {
		room.Base = f.Get(c.next)
		f.Set(c.next, f.Offset(room.Base, f.ByteSize(room)))
	}
	return room
}

func (f *function) constructStructure(e *typed.StructConstructor) storage.Scalar {
	whole := f.Temporary(e.Type, ir.Value{}, nil)
	if !f.Owns(e.Type) && f.Record(e.Type.Derived).HasSlots {
		f.FillBytes(whole.Base, 0, f.ElementSize(whole))
	}
	for i, field := range e.Type.Derived.Components {
		value := e.Fields[i]
		if value == nil || typed.IsNull(value) {
			continue
		}
		f.Scoped(func() {
			switch {
			case field.Has(typed.Pointer):
				f.point(f.ComponentSlot(whole, field), nil, value)
			case field.Has(typed.Allocatable):
				v, present := f.optionalArray(value)
				f.When(present, func() { f.AssignAllocatable(f.ComponentSlot(whole, field), nil, v) })
			case field.Array == nil:
				f.StoreScalar(f.Component(whole, field), f.scalar(value))
			default:
				f.Fill(f.ArrayOf(f.Component(whole, field), nil), f.array(value))
			}
		})
	}
	return f.FreshValue(whole)
}
