package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func (f *function) write(s *typed.Write) {
	format, formatLength := ir.Null, zero
	if s.Format != nil {
		var text storage.View
		if s.Format.Rank() == 0 {
			text = f.scalar(s.Format).Storage()
		} else {
			text = f.InOneRun(f.array(s.Format), "a format is not contiguous")
		}
		format, formatLength = text.Base, f.ByteSize(text)
	}
	recovers := f.Unsigned(ir.Bool(s.Status.Code != nil), ir.I32)
	var out ir.Value
	finish := func() {}
	if s.Unit.Info().Type.Class == typed.Character {
		out, finish = f.openInternal(s.Unit, format, formatLength, recovers)
	} else {
		out = f.Runtime(ir.Ptr, "fdl_write_unit", f.Position(), f.integer(s.Unit), format, formatLength, recovers)
	}
	for _, mode := range s.Modes {
		value := f.scalar(mode.Value)
		f.Runtime(ir.Void, "fdl_write_mode", out, f.CString(mode.Name), value.Value, value.Length)
	}
	f.writeItems(out, s.Items)
	message, messageLength := f.textArgument(s.Status.Message)
	code := f.Runtime(ir.I32, "fdl_write_end", out, message, messageLength)
	finish()
	f.storeNumber(s.Status.Code, code)
}

// openInternal begins output to a character variable. One of deferred length that is not allocated
// is assigned its record; one that is keeps its length, as it did before Fortran 2023.
func (f *function) openInternal(unit typed.Expr, settings ...ir.Value) (out ir.Value, finish func()) {
	open := func(records storage.View) ir.Value {
		where := []ir.Value{f.Position(), records.Base, records.Length, f.Product(records.Extents())}
		return f.Runtime(ir.Ptr, "fdl_write_internal", append(where, settings...)...)
	}
	if !takesItsLength(unit) {
		records := f.locate(unit)
		if records.Contiguous || len(records.Dims) == 0 {
			return open(records), func() {}
		}
		packed, unpack := f.CopyIn(records, f.IsContiguous(records))
		return open(packed), unpack
	}
	variable, allocated := f.peek(unit)
	out, record := open(variable), f.NewBuffer()
	f.When(f.Not(allocated), func() { f.Runtime(ir.Void, "fdl_write_into", out, record.Address) })
	return out, func() {
		f.When(f.Not(allocated), func() {
			f.storeMessage(unit, storage.Scalar{Type: variable.Type, Value: f.BufferData(record), Length: f.BufferSize(record)})
		})
	}
}

// takesItsLength reports whether e is a scalar that assignment gives the length of the value.
func takesItsLength(e typed.Expr) bool {
	entity := facts.SlotEntity(e)
	return entity != nil && entity.Array == nil && entity.Has(typed.Allocatable) && entity.Has(typed.DeferredLen)
}

// textArgument returns a character variable for the runtime to fill, or null if it is nil or absent.
func (f *function) textArgument(e typed.Expr) (address, length ir.Value) {
	if e == nil {
		return ir.Null, zero
	}
	v, present := f.peek(e)
	return f.Select(present, v.Base, ir.Null), f.Select(present, v.Length, zero)
}

func (f *function) writeItems(out ir.Value, items []typed.Expr) {
	for _, item := range items {
		f.Scoped(func() {
			if loop, ok := item.(*typed.ImpliedDo); ok {
				f.iterate(loop.Index, f.stepsOf(loop.Range), func() { f.writeItems(out, loop.Items) })
			} else if item.Rank() == 0 {
				f.writeScalar(out, f.scalar(item))
			} else {
				a := f.array(item)
				f.Nest(a, len(a.Extents), arrays.Forward, storage.Cursor{}, func(c storage.Cursor) { f.writeScalar(out, a.At(c)) })
			}
		})
	}
}

func (f *function) writeScalar(out ir.Value, x storage.Scalar) {
	kind := ir.Int(ir.I32, int64(x.Type.Kind))
	switch x.Type.Class {
	case typed.Real:
		f.Runtime(ir.Void, "fdl_write_real", out, f.Convert(x.Value, ir.Double), kind)
	case typed.Complex:
		f.Runtime(ir.Void, "fdl_write_complex", out, f.Convert(x.Value, ir.Double), f.Convert(x.Imag, ir.Double), kind)
	case typed.Logical:
		f.Runtime(ir.Void, "fdl_write_logical", out, f.Unsigned(f.Truth(x), ir.I32), kind)
	case typed.Character:
		f.Runtime(ir.Void, "fdl_write_character", out, x.Value, x.Length)
	case typed.Derived:
		for _, field := range x.Type.Derived.Components {
			f.ForElements(f.Component(x.Storage(), field), func(element storage.View) { f.writeScalar(out, f.LoadScalar(element)) })
		}
	default:
		f.Runtime(ir.Void, "fdl_write_integer", out, f.AsIndex(x), kind)
	}
}

func (f *function) flush(unit typed.Expr, status typed.Status) {
	const standardOutput = 6
	number := f.integerOrElse(unit, standardOutput)
	message, messageLength := f.textArgument(status.Message)
	code := f.Runtime(ir.I32, "fdl_flush", f.Position(), number, f.Unsigned(ir.Bool(status.Code != nil), ir.I32), message, messageLength)
	f.storeNumber(status.Code, code)
}
