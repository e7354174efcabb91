package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// textSubroutines take strings apart, or exchange them with C and the shell.
func textSubroutines() map[string]subroutine {
	return map[string]subroutine{
		"split":                (*function).split,
		"tokenize":             (*function).tokenize,
		"c_f_strpointer":       (*function).pointAtString,
		"execute_command_line": (*function).executeCommand,
	}
}

// nextSeparator returns the position of the first character of set after a position, or else one past the end.
func (f *function) nextSeparator(text, set storage.Scalar, after ir.Value) ir.Value {
	rest := f.Sub(text.Length, after)
	found := f.Runtime(ir.I64, "fdl_scan", f.Offset(text.Value, after), rest, set.Value, set.Length, ir.Zero(ir.I32))
	return f.Add(after, f.Select(f.NonZero(found), found, f.Add(rest, one)))
}

func (f *function) split(args []typed.Expr) {
	text, set, place, back := f.scalar(args[0]), f.scalar(args[1]), f.locate(args[2]), f.flagOrElse(args[3], false)
	from, least := f.AsIndex(f.LoadScalar(place)), f.Unsigned(back, ir.I64)
	greatest := f.Add(text.Length, least)
	f.Require(f.And(f.Compare(from, ir.GreaterEqual, least), f.Compare(from, ir.LessEqual, greatest)),
		"POS of SPLIT is %lld, and must be from %lld to %lld", from, least, greatest)
	store := func(position ir.Value) { f.StoreScalar(place, f.IntegerAs(place.Type, position)) }
	f.Either(back,
		func() {
			store(f.Runtime(ir.I64, "fdl_scan", text.Value, f.Sub(from, one), set.Value, set.Length, ir.Int(ir.I32, 1)))
		},
		func() { store(f.nextSeparator(text, set, from)) })
}

// tokenize serves both forms. It lists the positions between which the tokens lie: 0, those of the
// separators, and one past the end.
func (f *function) tokenize(args []typed.Expr) {
	text, set := f.scalar(args[0]), f.scalar(args[1])
	list := func(room ir.Value, longest ir.Value) ir.Value {
		return f.Runtime(ir.I64, "fdl_find_tokens", text.Value, text.Length, set.Value, set.Length, room, longest)
	}
	longest := f.NewCell("longest", zero)
	count := list(ir.Null, longest.Address)
	ends := f.RawTemporary(typed.IndexInteger, ir.Value{}, []ir.Value{f.Add(count, one)})
	list(ends.Base, longest.Address)
	end := func(i ir.Value) ir.Value { return f.LoadScalar(f.Element(ends, storage.CursorAt(i))).Value }
	assign := func(e typed.Expr, size, length ir.Value, element func(t typed.Type, before, after ir.Value) storage.Scalar) {
		s, t := f.slotOf(e), e.Info().Type
		f.Deallocate(s)
		f.AssignAllocatable(s, nil, &arrays.Array{Type: t, Length: length, Extents: []ir.Value{size}, Indexed: true,
			At: func(c storage.Cursor) storage.Scalar { return element(t, end(c.Index[0]), end(f.Add(c.Index[0], one))) }})
	}
	if args[2].Info().Type.Class == typed.Integer {
		assign(args[2], count, ir.Value{}, func(t typed.Type, before, _ ir.Value) storage.Scalar { return f.IntegerAs(t, f.Add(before, one)) })
		assign(args[3], count, ir.Value{}, func(t typed.Type, _, after ir.Value) storage.Scalar { return f.IntegerAs(t, f.Sub(after, one)) })
		return
	}
	assign(args[2], count, f.Get(longest), func(t typed.Type, before, after ir.Value) storage.Scalar {
		return storage.Scalar{Type: t, Value: f.Offset(text.Value, before), Length: f.Sub(f.Sub(after, before), one)}
	})
	if args[3] == nil {
		return
	}
	present := ir.True
	if v, whole := args[3].(*typed.Var); whole {
		present = f.lookup(v.Symbol).presence()
	}
	f.When(present, func() {
		assign(args[3], f.Sub(count, one), one, func(t typed.Type, _, after ir.Value) storage.Scalar {
			return storage.Scalar{Type: t, Value: f.Offset(text.Value, f.Sub(after, one)), Length: one}
		})
	})
}

// pointAtString is C_F_STRPOINTER, from a C_PTR or from an array of characters.
func (f *function) pointAtString(args []typed.Expr) {
	var address, limit ir.Value
	if args[0].Rank() == 0 {
		address, limit = f.addressIn(f.scalar(args[0])), f.integer(args[2])
	} else {
		v := f.locate(args[0])
		address, limit = v.Base, v.Dims[0].Extent
		if given, present := f.optionalArray(args[2]); given != nil {
			limit = f.Select(present, f.AsIndex(given.At(storage.Cursor{})), limit)
		}
	}
	length := f.ChooseValue(f.NonZero(address), func() ir.Value { return f.Runtime(ir.I64, "strnlen", address, f.Max(limit, zero)) }, zero)
	s := f.slotOf(args[1])
	f.WriteSlot(s, f.ArrayAt(address, s.Entity.Type, length, nil))
}

func (f *function) executeCommand(args []typed.Expr) {
	command, wait := f.scalar(args[0]), f.Unsigned(f.flagOrElse(args[1], true), ir.I32)
	exitStatus, message, handled := f.NewCell("status", i64(-1)), f.NewCell("message", ir.Null), f.NewCell("handled", ir.Zero(ir.I32))
	f.ifGiven(args[3], func(storage.View) { f.Set(handled, ir.Int(ir.I32, 1)) })
	failure := f.Runtime(ir.I32, "fdl_execute_command_line",
		f.Position(), command.Value, command.Length, wait, f.Get(handled), exitStatus.Address, message.Address)
	f.When(f.Compare(f.Get(exitStatus), ir.GreaterEqual, zero), func() { f.storeNumber(args[2], f.Get(exitStatus)) })
	f.storeNumber(args[3], failure)
	f.When(f.NonZero(failure), func() {
		text := f.Get(message)
		x := storage.Scalar{Type: typed.CharacterType(typed.Unknown), Value: text, Length: f.Runtime(ir.I64, "strlen", text)}
		if args[4] != nil && takesItsLength(args[4]) {
			f.storeMessage(args[4], x)
		} else {
			f.ifGiven(args[4], func(place storage.View) { f.StoreScalar(place, x) })
		}
	})
}

// cString is F_C_STRING.
func (f *function) cString(e *typed.Intrinsic) storage.Scalar {
	text := f.scalar(e.Args[0])
	length := f.Select(f.flagOrElse(e.Args[1], false), text.Length, f.Runtime(ir.I64, "fdl_len_trim", text.Value, text.Length))
	result := f.RawTemporary(e.Type, f.Add(length, one), nil)
	f.CopyBytes(result.Base, text.Value, length)
	f.FillBytes(f.Offset(result.Base, length), 0, one)
	return f.FreshValue(result)
}
