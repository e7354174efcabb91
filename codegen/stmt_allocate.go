package codegen

import (
	"strings"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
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
	code emit.Cell
}

func (f *function) withStatus(variables typed.Status, body func(status)) {
	if variables.Code == nil {
		body(status{})
		return
	}
	s := status{variables, f.NewCell("stat", zero)}
	body(s)
	f.storeNumber(s.Code, f.Get(s.code))
}

// attempt runs body if ok holds, and otherwise reports a failure. ERRMSG= gets the message up to its colon.
func (f *function) attempt(s status, ok ir.Value, body func(), code int64, message string, values ...ir.Value) {
	if s.Code == nil {
		f.Require(ok, message, values...)
		body()
		return
	}
	f.Either(ok, body, func() {
		f.Set(s.code, i64(code))
		if text, _, _ := strings.Cut(message, ":"); s.Message != nil {
			f.storeMessage(s.Message, storage.Scalar{Type: typed.CharacterType(typed.Unknown), Value: f.CString(text), Length: i64(int64(len(text)))})
		}
	})
}

func (f *function) allocateStatement(s *typed.Allocate) {
	var source, model *arrays.Array // the model gives the shape, the length and the dynamic type
	switch {
	case s.Source != nil && s.Source.Rank() == 0:
		source = arrays.Uniform(f.scalar(s.Source))
		model = source
	case s.Source != nil:
		source = f.array(s.Source)
		if len(s.Objects) > 1 {
			source = f.Reusable(source)
		}
		model = source
	case s.Mold != nil:
		model = f.ArrayOf(f.measure(s.Mold), nil)
	case s.Len != nil:
		model = &arrays.Array{Type: *s.Type, Length: f.Max(f.integer(s.Len), zero)}
	case s.Type != nil:
		model = &arrays.Array{Type: *s.Type}
	default:
		model = &arrays.Array{}
	}
	f.withStatus(s.Status, func(status status) {
		for _, object := range s.Objects {
			f.Scoped(func() { f.allocateObject(object, source, model, status) })
		}
	})
}

func (f *function) allocateObject(object typed.Allocation, source, model *arrays.Array, status status) {
	s := f.slotOf(object.Object)
	name, old := s.Entity.Name, f.ReadSlot(s)
	v := storage.View{Type: old.Type, Length: old.Length, Dims: f.ShapedLike(model)}
	switch {
	case s.Entity.Has(typed.DeferredLen):
		v.Length = model.Length
	case v.Type.Polymorphic && model.Type.Class != typed.Invalid:
		v.Type, v.Length = model.Type, model.Length
	case v.Type.Polymorphic:
		v.Type, v.Length = v.Type.Declared(), ir.Value{}
	}
	if object.Bounds != nil {
		v.Dims = f.bounds(object.Bounds)
	}
	v = f.LaidOut(v)
	unallocated := ir.True
	if s.Entity.Has(typed.Allocatable) {
		unallocated = f.Not(f.NonZero(old.Base))
	}
	f.attempt(status, unallocated, func() {
		bytes := f.CheckedSize(v)
		checkWord := s.Entity.Has(typed.Pointer) && f.Layout.Convention.PointerCheckWord
		if checkWord {
			v.Base = f.AllocateWithCheckWord(bytes)
		} else {
			v.Base = f.TryAllocate(bytes)
		}
		f.attempt(status, f.NonZero(v.Base), func() {
			if source == nil || f.Owns(v.Type) {
				f.Initialize(v)
			}
			if source != nil {
				f.Fill(f.ArrayOf(v, nil), source)
			}
			f.WriteSlot(s, v)
		}, statNoMemory, storage.OutOfMemory(name), bytes)
	}, statAllocated, "'"+name+"' is already allocated")
}

func (f *function) deallocateStatement(s *typed.Deallocate) {
	f.withStatus(s.Status, func(status status) {
		for _, object := range s.Objects {
			s := f.slotOf(object)
			v := f.ReadSlot(s)
			f.attempt(status, f.NonZero(v.Base), func() {
				f.ClearSlot(s)
				f.Discard(v)
			}, statNotAllocated, storage.EmptySlotMessage(s.Entity))
		}
	})
}
