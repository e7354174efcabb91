package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

func (f *function) write(s *typed.Write) {
	format, formatLength := ir.Null, zero
	if s.Format != nil {
		var text view
		if s.Format.Rank() == 0 {
			text = f.scalar(s.Format).storage()
		} else {
			text = f.inOneRun(f.array(s.Format), "a format is not contiguous")
		}
		format, formatLength = text.base, f.byteSize(text)
	}
	recovers := f.Unsigned(ir.Bool(s.Status.Code != nil), ir.I32)
	var out ir.Value
	finish := func() {}
	if s.Unit.Info().Type.Class == typed.Character {
		out, finish = f.openInternal(s.Unit, format, formatLength, recovers)
	} else {
		out = f.runtime(ir.Ptr, "fdl_write_unit", f.where(), f.integer(s.Unit), format, formatLength, recovers)
	}
	for _, mode := range s.Modes {
		value := f.scalar(mode.Value)
		f.runtime(ir.Void, "fdl_write_mode", out, f.cString(mode.Name), value.value, value.length)
	}
	f.writeItems(out, s.Items)
	message, messageLength := f.textArgument(s.Status.Message)
	code := f.runtime(ir.I32, "fdl_write_end", out, message, messageLength)
	finish()
	f.storeNumber(s.Status.Code, code)
}

// openInternal begins output to a character variable. One of deferred length that is not allocated
// is assigned its record; one that is keeps its length, as it did before Fortran 2023.
func (f *function) openInternal(unit typed.Expr, settings ...ir.Value) (out ir.Value, finish func()) {
	open := func(records view) ir.Value {
		where := []ir.Value{f.where(), records.base, records.length, f.product(records.extents())}
		return f.runtime(ir.Ptr, "fdl_write_internal", append(where, settings...)...)
	}
	if !takesItsLength(unit) {
		records := f.locate(unit)
		if records.contiguous || len(records.dims) == 0 {
			return open(records), func() {}
		}
		packed, unpack := f.pack(records, f.isContiguous(records))
		return open(packed), unpack
	}
	variable, allocated := f.peek(unit)
	out, record := open(variable), f.newTape()
	f.when(f.Not(allocated), func() { f.runtime(ir.Void, "fdl_write_into", out, record.address) })
	return out, func() {
		f.when(f.Not(allocated), func() {
			f.storeMessage(unit, scalar{typ: variable.typ, value: f.tapeData(record), length: f.tapeSize(record)})
		})
	}
}

// takesItsLength reports whether e is a scalar that assignment gives the length of the value.
func takesItsLength(e typed.Expr) bool {
	entity := slotEntity(e)
	return entity != nil && entity.Array == nil && entity.Has(typed.Allocatable) && entity.Has(typed.DeferredLen)
}

// textArgument returns a character variable for the runtime to fill, or null if it is nil or absent.
func (f *function) textArgument(e typed.Expr) (address, length ir.Value) {
	if e == nil {
		return ir.Null, zero
	}
	v, present := f.peek(e)
	return f.Select(present, v.base, ir.Null), f.Select(present, v.length, zero)
}

func (f *function) writeItems(out ir.Value, items []typed.Expr) {
	for _, item := range items {
		f.scoped(func() {
			if loop, ok := item.(*typed.ImpliedDo); ok {
				f.iterate(loop.Index, f.stepsOf(loop.Range), func() { f.writeItems(out, loop.Items) })
			} else if item.Rank() == 0 {
				f.writeScalar(out, f.scalar(item))
			} else {
				a := f.array(item)
				f.nest(a, len(a.extents), forward, cursor{}, func(c cursor) { f.writeScalar(out, a.at(c)) })
			}
		})
	}
}

func (f *function) writeScalar(out ir.Value, x scalar) {
	kind := ir.Int(ir.I32, int64(x.typ.Kind))
	switch x.typ.Class {
	case typed.Real:
		f.runtime(ir.Void, "fdl_write_real", out, f.Convert(x.value, ir.Double), kind)
	case typed.Complex:
		f.runtime(ir.Void, "fdl_write_complex", out, f.Convert(x.value, ir.Double), f.Convert(x.imag, ir.Double), kind)
	case typed.Logical:
		f.runtime(ir.Void, "fdl_write_logical", out, f.Unsigned(f.truth(x), ir.I32), kind)
	case typed.Character:
		f.runtime(ir.Void, "fdl_write_character", out, x.value, x.length)
	case typed.Derived:
		for _, field := range x.typ.Derived.Components {
			f.forElements(f.component(x.storage(), field), func(element view) { f.writeScalar(out, f.load(element)) })
		}
	default:
		f.runtime(ir.Void, "fdl_write_integer", out, f.index(x), kind)
	}
}

func (f *function) flush(unit typed.Expr, status typed.Status) {
	const standardOutput = 6
	number := f.integerOrElse(unit, standardOutput)
	message, messageLength := f.textArgument(status.Message)
	code := f.runtime(ir.I32, "fdl_flush", f.where(), number, f.Unsigned(ir.Bool(status.Code != nil), ir.I32), message, messageLength)
	f.storeNumber(status.Code, code)
}
