package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// construction is an array constructor whose items are being evaluated.
type construction struct {
	typ    typed.Type
	length func(item ir.Value) ir.Value // of every element, given that of an item
	// reserve returns the storage for the next elements, or is nil where next has room for them.
	reserve func(count, length ir.Value) ir.Value
	next    cell
}

func (f *function) constructArray(e *typed.ArrayConstructor) *array {
	length := constantLength(e.Type)
	if !length.Exists() && e.Len != nil {
		length = f.Max(f.integer(e.Len), zero)
	}
	count, counted := e.Shape.Size()
	if !counted || e.Type.Class == typed.Character && !length.Exists() {
		return f.constructOnTape(e, length)
	}
	f.note(Temporary{Span: e.Span, Reason: "it holds an array constructor"})
	result := f.temporary(e.Type, length, []ir.Value{i64(count)})
	if allScalar(e.Items) {
		for i, item := range e.Items {
			f.scoped(func() { f.store(f.element(result, cursorAt(i64(int64(i)))), f.scalar(item)) })
		}
	} else {
		f.constructItems(construction{typ: e.Type, length: always(length), next: f.newCell("next", result.base)}, e.Items)
	}
	return f.arrayOf(result, nil)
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

// constructOnTape builds a constructor whose size or length shows only as it is evaluated.
func (f *function) constructOnTape(e *typed.ArrayConstructor, length ir.Value) *array {
	f.note(Temporary{Span: e.Span, Reason: "it holds an array constructor, and grows on the heap"})
	elements, total := f.newTape(), f.newCell("count", zero)
	c := construction{typ: e.Type, length: always(length)}
	if e.Type.Class == typed.Character && !length.Exists() {
		first := f.newCell("length", i64(-1))
		c.length = func(item ir.Value) ir.Value {
			f.set(first, f.Select(f.Compare(f.get(first), ir.Less, zero), item, f.get(first)))
			return f.get(first)
		}
	}
	c.reserve = func(count, length ir.Value) ir.Value {
		f.set(total, f.Add(f.get(total), count))
		bytes := f.saturatingProduct(count, f.sizeOf(e.Type, length))
		address := f.extend(elements, bytes)
		if f.owns(e.Type) {
			f.fillBytes(address, 0, bytes)
		}
		return address
	}
	f.extend(elements, zero) // an empty array has an address too
	f.constructItems(c, e.Items)
	result := f.arrayAt(f.tapeData(elements), e.Type, c.length(zero), []ir.Value{f.get(total)})
	f.onLeaving(func() { f.releaseComponents(result) })
	return f.arrayOf(result, nil)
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
		f.scoped(func() {
			if loop, ok := item.(*typed.ImpliedDo); ok {
				f.constructLoop(c, loop)
			} else if item.Rank() == 0 {
				x := f.scalar(item)
				f.store(f.roomFor(c, x.length, nil), x)
			} else {
				a := f.array(item)
				f.fill(f.arrayOf(f.roomFor(c, a.length, a.extents), nil), a)
			}
		})
	}
}

// constructLoop reserves for all iterations at once where each has the same number of elements.
func (f *function) constructLoop(c construction, loop *typed.ImpliedDo) {
	steps := f.stepsOf(loop.Range)
	if each, known := itemCount(loop.Items); known && c.reserve != nil && (c.typ.Class != typed.Character || c.typ.Len != typed.Unknown) {
		c.next = f.newCell("next", c.reserve(f.saturatingProduct(steps.trips, i64(each)), constantLength(c.typ)))
		c.reserve = nil
	}
	f.iterate(f.privateIndex(loop.Index), steps, func() { f.constructItems(c, loop.Items) })
}

// roomFor returns the storage for the next item.
func (f *function) roomFor(c construction, length ir.Value, extents []ir.Value) view {
	room := f.arrayAt(ir.Null, c.typ, c.length(length), extents)
	if c.reserve != nil {
		room.base = c.reserve(f.product(extents), room.length)
	} else {
		room.base = f.get(c.next)
		f.set(c.next, f.Offset(room.base, f.byteSize(room)))
	}
	return room
}
