package codegen

import (
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// The values of STAT=.
const (
	statNotAllocated = 1
	statAllocated    = 2
	statNoMemory     = 3
)

// status gathers the outcome of ALLOCATE or DEALLOCATE. Without STAT=, a failure stops the program.
type status struct {
	typed.Status
	code cell
}

func (f *function) withStatus(variables typed.Status, body func(status)) {
	if variables.Code == nil {
		body(status{})
		return
	}
	s := status{variables, f.newCell("stat", zero)}
	body(s)
	f.storeNumber(s.Code, f.get(s.code))
}

// attempt runs body if ok holds, and otherwise reports a failure. ERRMSG= gets the message up to its colon.
func (f *function) attempt(s status, ok ir.Value, body func(), code int64, message string, values ...ir.Value) {
	if s.Code == nil {
		f.require(ok, message, values...)
		body()
		return
	}
	f.either(ok, body, func() {
		f.set(s.code, i64(code))
		if text, _, _ := strings.Cut(message, ":"); s.Message != nil {
			f.storeMessage(s.Message, scalar{typ: typed.CharacterType(typed.Unknown), value: f.cString(text), length: i64(int64(len(text)))})
		}
	})
}

func (f *function) allocateStatement(s *typed.Allocate) {
	var source, model *array // the model gives the shape and the length
	switch {
	case s.Source != nil && s.Source.Rank() == 0:
		source = uniform(f.scalar(s.Source))
		model = source
	case s.Source != nil:
		if source = f.array(s.Source); len(s.Objects) > 1 {
			source = f.reusable(source)
		}
		model = source
	case s.Mold != nil:
		model = f.arrayOf(f.measure(s.Mold), nil)
	case s.Len != nil:
		model = &array{length: f.Max(f.integer(s.Len), zero)}
	default:
		model = &array{}
	}
	f.withStatus(s.Status, func(status status) {
		for _, object := range s.Objects {
			f.scoped(func() { f.allocateObject(object, source, model, status) })
		}
	})
}

func (f *function) allocateObject(object typed.Allocation, source, model *array, status status) {
	s := f.slotOf(object.Object)
	name, old := s.entity.Name, f.readSlot(s)
	v := view{typ: old.typ, length: old.length, dims: f.shapedLike(model)}
	if s.entity.Has(typed.DeferredLen) {
		v.length = model.length
	}
	if object.Bounds != nil {
		v.dims = f.bounds(object.Bounds)
	}
	v = f.laidOut(v)
	unallocated := ir.True
	if s.entity.Has(typed.Allocatable) {
		unallocated = f.Not(f.NonZero(old.base))
	}
	f.attempt(status, unallocated, func() {
		bytes := f.checkedSize(v)
		checkWord := s.entity.Has(typed.Pointer) && f.Layout.Convention.PointerCheckWord
		if checkWord {
			v.base = f.allocateWithCheckWord(bytes)
		} else {
			v.base = f.tryAllocate(bytes)
		}
		f.attempt(status, f.NonZero(v.base), func() {
			if source == nil || f.owns(v.typ) {
				f.initialize(v)
			}
			if source != nil {
				f.fill(f.arrayOf(v, nil), source)
			}
			f.writeSlot(s, v)
		}, statNoMemory, outOfMemory(name), bytes)
	}, statAllocated, "'"+name+"' is already allocated")
}

// allocateWithCheckWord is tryAllocate for a target that flang's DEALLOCATE must recognise.
func (f *function) allocateWithCheckWord(bytes ir.Value) ir.Value {
	const beyondAnyMemory = 1 << 62
	allocate := f.helper("heap.pointer", ir.Ptr, func(h *function) ir.Value {
		padded := h.And(h.Add(h.Min(h.Parameter(ir.I64, "bytes"), i64(beyondAnyMemory)), i64(wordSize-1)), i64(-wordSize))
		address := h.tryAllocate(h.Add(padded, i64(wordSize)))
		h.when(h.NonZero(address), func() { h.Store(h.Not(h.Reinterpret(address, ir.I64)), h.Offset(address, padded), ir.Access{}) })
		return address
	})
	return f.Call(ir.Ptr, allocate, bytes)
}

func (f *function) deallocateStatement(s *typed.Deallocate) {
	f.withStatus(s.Status, func(status status) {
		for _, object := range s.Objects {
			s := f.slotOf(object)
			v := f.readSlot(s)
			f.attempt(status, f.NonZero(v.base), func() {
				f.clearSlot(s)
				f.discard(v)
			}, statNotAllocated, emptySlotMessage(s.entity))
		}
	})
}
