package codegen

// Input and output statements become a series of calls, which runtime/src/fdl_io.h describes.

import (
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

const endOfFile, endOfRecord = -1, -2

func i32(n int64) ir.Value { return ir.Int(ir.I32, n) }

// handled returns the runtime's flags for the conditions that do not end the program. Only input has
// ends of file and record: on output, a record that does not fit is an error that has their code.
func handled(o typed.Outcome, reads bool) ir.Value {
	var flags int64
	for bit, has := range []bool{o.Status.Code != nil || o.Err != nil && !reads, o.Err != nil, o.End != nil, o.Eor != nil} {
		if has {
			flags |= 1 << bit
		}
	}
	return i32(flags)
}

// endIO ends a statement, sets its IOSTAT= and IOMSG= variables, and returns the status.
func (f *function) endIO(io ir.Value, status typed.Status) ir.Value {
	message, length := f.textArgument(status.Message)
	if status.Message == nil || !takesItsLength(status.Message) {
		code := f.Runtime(ir.I32, "fdl_io_end", io, message, length)
		f.storeNumber(status.Code, code)
		return code
	}
	const longest = 512
	allocated, buffer := f.NonZero(message), f.Stack(longest, "iomsg")
	code := f.Runtime(ir.I32, "fdl_io_end", io, f.Select(allocated, message, buffer), f.Select(allocated, length, i64(longest)))
	f.When(f.And(f.Not(allocated), f.NonZero(code)), func() {
		used := f.Runtime(ir.I64, "fdl_len_trim", buffer, i64(longest))
		f.storeMessage(status.Message, storage.Scalar{Type: status.Message.Info().Type, Value: buffer, Length: used})
	})
	f.storeNumber(status.Code, code)
	return code
}

func (f *function) branchOn(code ir.Value, o typed.Outcome, reads bool) {
	jump := func(to *typed.GoTo, holds func() ir.Value) {
		if to != nil {
			f.When(holds(), func() { f.Leave(f.exits[to.Target]) })
		}
	}
	jump(o.End, func() ir.Value { return f.Compare(code, ir.Equal, i32(endOfFile)) })
	jump(o.Eor, func() ir.Value { return f.Compare(code, ir.Equal, i32(endOfRecord)) })
	jump(o.Err, func() ir.Value {
		if reads {
			return f.Compare(code, ir.Greater, i32(0))
		}
		return f.NonZero(code)
	})
}

// specify passes on the specifiers that a statement does not set.
func (f *function) specify(io ir.Value, list []typed.Specifier) {
	for _, specifier := range list {
		if specifier.IsSet {
			continue
		}
		f.Scoped(func() {
			switch value := f.scalar(specifier.Value); {
			case value.Type.Class == typed.Integer:
				f.Runtime(ir.Void, "fdl_io_"+specifier.Name, io, f.AsIndex(value))
			case specifier.Name == "file":
				f.Runtime(ir.Void, "fdl_io_file", io, value.Value, value.Length)
			default:
				f.Runtime(ir.Void, "fdl_io_option", io, f.CString(specifier.Name), value.Value, value.Length)
			}
		})
	}
}

func (f *function) fileStatement(s *typed.FileStmt) {
	unit := f.integerOr(s.Unit, ir.Value{})
	io := f.Runtime(ir.Ptr, "fdl_io_begin", f.Position(), handled(s.Outcome, false))
	switch s.Keyword {
	case "open":
		f.open(io, unit, s.Specifiers)
	case "close":
		status := storage.Scalar{Value: ir.Null, Length: zero}
		if e := typed.Find(s.Specifiers, "status"); e != nil {
			status = f.scalar(e)
		}
		f.Runtime(ir.Void, "fdl_close", io, unit, status.Value, status.Length)
	case "inquire":
		f.inquire(io, unit, s.Specifiers)
	case "flush":
		f.Runtime(ir.Void, "fdl_flush_unit", io, unit)
	default:
		f.Runtime(ir.Void, "fdl_"+s.Keyword, io, unit)
	}
	f.branchOn(f.endIO(io, s.Status), s.Outcome, false)
}

func (f *function) succeeded(io ir.Value) ir.Value {
	return f.Compare(f.Runtime(ir.I32, "fdl_io_status", io), ir.Equal, i32(0))
}

func (f *function) open(io, unit ir.Value, specifiers []typed.Specifier) {
	f.specify(io, specifiers)
	if unit.Exists() {
		f.Runtime(ir.Void, "fdl_open", io, unit)
		return
	}
	unit = f.Runtime(ir.I64, "fdl_open_new", io)
	f.When(f.succeeded(io), func() { f.storeNumber(typed.Find(specifiers, "newunit"), unit) })
}

func (f *function) inquire(io, unit ir.Value, specifiers []typed.Specifier) {
	if unit.Exists() {
		f.Runtime(ir.Void, "fdl_inquire_unit", io, unit)
	} else {
		path := f.scalar(typed.Find(specifiers, "file"))
		f.Runtime(ir.Void, "fdl_inquire_file", io, path.Value, path.Length)
	}
	for _, specifier := range specifiers {
		if !specifier.IsSet {
			continue
		}
		f.ifGiven(specifier.Value, func(place storage.View) {
			name := f.CString(specifier.Name)
			if place.Type.Class == typed.Character {
				f.Runtime(ir.Void, "fdl_inquire_text", io, name, place.Base, place.Length)
			} else {
				f.StoreScalar(place, f.IntegerAs(place.Type, f.Runtime(ir.I64, "fdl_inquire_number", io, name)))
			}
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

// flush serves the FLUSH subroutine, which takes every unit if it is given none.
func (f *function) flush(unit typed.Expr) {
	number, present := f.optionalArray(unit)
	f.Either(present, func() {
		f.Runtime(ir.I32, "fdl_flush", f.Position(), f.AsIndex(number.At(storage.Cursor{})), i32(0), ir.Null, zero)
	}, func() { f.Runtime(ir.Void, "fdl_flush_all", f.Position()) })
}
