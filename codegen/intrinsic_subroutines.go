package codegen

import (
	"maps"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func init() {
	subroutines = map[string]subroutine{
		"mvbits":                   (*function).moveBits,
		"move_alloc":               (*function).moveAllocation,
		"c_f_pointer":              (*function).pointAtAddress,
		"random_number":            (*function).randomNumber,
		"random_seed":              (*function).randomSeed,
		"system_clock":             (*function).systemClock,
		"date_and_time":            (*function).dateAndTime,
		"get_environment_variable": (*function).environmentVariable,

		"c_f_procpointer": func(f *function, args []typed.Expr) {
			f.setProcedurePointer(f.slotOf(args[1]), f.addressIn(f.scalar(args[0])))
		},
		"random_init": func(f *function, args []typed.Expr) {
			f.Runtime(ir.Void, "fdl_random_init", f.Unsigned(f.condition(args[0]), ir.I32))
		},
		"get_command_argument": func(f *function, args []typed.Expr) {
			f.fetchText("fdl_get_command_argument", []ir.Value{f.integer(args[0])}, args[1], args[2], args[3])
		},
		"exit": func(f *function, args []typed.Expr) {
			f.Runtime(ir.Void, "fdl_stop_code", ir.Zero(ir.I32), ir.Int(ir.I32, 1), f.integerOrElse(args[0], 0))
		},
		"get_command": func(f *function, args []typed.Expr) { f.fetchText("fdl_get_command", nil, args[0], args[1], args[2]) },
		"cpu_time":    func(f *function, args []typed.Expr) { f.storeNumber(args[0], f.Runtime(ir.Double, "fdl_cpu_time")) },
		"flush":       func(f *function, args []typed.Expr) { f.flush(args[0]) },
		"abort":       func(f *function, _ []typed.Expr) { f.Fail("the program called ABORT") },
	}
	maps.Copy(subroutines, environmentSubroutines())
	maps.Copy(subroutines, textSubroutines())
}

func (f *function) randomNumber(args []typed.Expr) {
	harvest := f.locate(args[0])
	machine, isRun := storage.MachineType(harvest.Type), ir.False
	if machine != ir.Quad && len(harvest.Dims) > 0 && !harvest.Volatile {
		isRun = f.IsContiguous(harvest)
	}
	f.Either(isRun, func() {
		f.Runtime(ir.Void, "fdl_random_"+string(machine)+"s", harvest.Base, f.Product(harvest.Extents()))
	}, func() {
		f.ForElements(harvest, func(place storage.View) {
			f.StoreScalar(place, storage.Scalar{Type: place.Type, Value: f.random(machine)})
		})
	})
}

func (f *function) random(machine ir.Type) ir.Value {
	if machine != ir.Quad {
		return f.Runtime(machine, "fdl_random_"+string(machine))
	}
	// 53, 53 and 7 bits, whose sum is exact.
	part := func(x ir.Value, scale float64) ir.Value { return f.Mul(f.Convert(x, machine), ir.Real(machine, scale)) }
	last := f.Convert(f.Mul(f.random(ir.Double), ir.Real(ir.Double, 1<<7)), ir.I32)
	return f.Add(part(f.random(ir.Double), 1), f.Add(part(f.random(ir.Double), 0x1p-53), part(last, 0x1p-113)))
}

func (f *function) environmentVariable(args []typed.Expr) {
	name, trim := f.scalar(args[0]), f.Unsigned(f.flagOrElse(args[4], true), ir.I32)
	f.fetchText("fdl_get_environment_variable", []ir.Value{name.Value, name.Length, trim}, args[1], args[2], args[3])
}

func (f *function) moveBits(exprs []typed.Expr) {
	const to = 3
	args := f.elementalArguments(exprs, func(int) bool { return false })
	f.fixArguments(args, effects{outputs: []typed.Expr{to: exprs[to], to + 1: nil}})
	f.Sweep(f.conformingArguments(args), arrays.Forward, func(c storage.Cursor) {
		length, position := f.AsIndex(args[2].At(c)), f.AsIndex(args[4].At(c))
		field := f.BitField(args[0].At(c).Value, f.AsIndex(args[1].At(c)), length)
		mask := f.ShiftBits(ir.ShiftLeft, f.LowBits(field.Type, length), position)
		x := args[to].At(c)
		x.Value = f.MergeBits(f.ShiftBits(ir.ShiftLeft, field, position), x.Value, mask)
		f.StoreScalar(f.Element(*args[to].Stored, c), x)
	})
}

// moveAllocation empties from first, since it may be a part of to.
func (f *function) moveAllocation(args []typed.Expr) {
	from, to := f.slotOf(args[0]), f.slotOf(args[1])
	moved := f.ReadSlot(from)
	f.ClearSlot(from)
	f.Deallocate(to)
	f.When(f.NonZero(moved.Base), func() { f.WriteSlot(to, moved) })
	f.storeNumber(args[2], zero)
}

func (f *function) pointAtAddress(args []typed.Expr) {
	address, s := f.addressIn(f.scalar(args[0])), f.slotOf(args[1])
	rank := s.Entity.Rank()
	var extents []ir.Value
	if rank > 0 {
		for _, extent := range f.Integers(f.array(args[2]), rank) {
			extents = append(extents, f.Max(extent, zero))
		}
	}
	v := f.ArrayAt(address, s.Entity.Type, f.ReadSlot(s).Length, extents)
	if lowers, present := f.optionalArray(args[3]); lowers != nil {
		for k, lower := range f.Integers(lowers, rank) {
			v.Dims[k].Lower = f.Select(present, lower, one)
		}
	}
	f.WriteSlot(s, v)
}

// integerBuffer returns room for integers that the runtime reads or writes.
func (f *function) integerBuffer(t typed.Type, count int64) storage.View {
	return f.RawTemporary(t, ir.Value{}, []ir.Value{i64(count)})
}

// copyIntegers copies as many elements as both vectors have.
func (f *function) copyIntegers(to, from storage.View) {
	f.Count(f.Min(to.Dims[0].Extent, from.Dims[0].Extent), func(i ir.Value) {
		f.StoreScalar(f.Element(to, storage.CursorAt(i)), f.ConvertScalar(f.LoadScalar(f.Element(from, storage.CursorAt(i))), to.Type))
	})
}

func (f *function) randomSeed(args []typed.Expr) {
	size, put, get := args[0], args[1], args[2]
	const seedSize = 8 // FDL_SEED_SIZE
	seed := f.integerBuffer(typed.DefaultInteger, seedSize)
	check := func(v storage.View) {
		f.Require(f.Compare(v.Dims[0].Extent, ir.GreaterEqual, i64(seedSize)),
			"a random seed needs %lld elements, and has %lld", i64(seedSize), v.Dims[0].Extent)
	}
	if size == nil && put == nil && get == nil {
		f.Runtime(ir.Void, "fdl_random_init", ir.Zero(ir.I32))
	}
	f.storeNumber(size, i64(seedSize))
	f.ifGiven(put, func(v storage.View) {
		check(v)
		f.copyIntegers(seed, v)
		f.Runtime(ir.Void, "fdl_random_seed_put", seed.Base)
	})
	f.ifGiven(get, func(v storage.View) {
		check(v)
		f.Runtime(ir.Void, "fdl_random_seed_get", seed.Base)
		f.copyIntegers(v, seed)
	})
}

func (f *function) systemClock(args []typed.Expr) {
	kind := uint8(8)
	for _, arg := range args {
		if arg != nil && arg.Info().Type.Class == typed.Integer {
			kind = min(kind, arg.Info().Type.Kind)
		}
	}
	readings := f.integerBuffer(typed.IndexInteger, 3)
	f.Runtime(ir.Void, "fdl_system_clock", ir.Int(ir.I32, int64(kind)), readings.Base)
	for i, reading := range f.Integers(f.ArrayOf(readings, nil), len(args)) {
		f.storeNumber(args[i], reading)
	}
}

func (f *function) dateAndTime(args []typed.Expr) {
	var texts []storage.View
	for _, length := range [...]int64{8, 10, 5} {
		texts = append(texts, f.RawTemporary(typed.CharacterType(length), i64(length), nil))
	}
	values := f.integerBuffer(typed.IndexInteger, 8)
	f.Runtime(ir.Void, "fdl_date_and_time", texts[0].Base, texts[1].Base, texts[2].Base, values.Base)
	for i, text := range texts {
		f.ifGiven(args[i], func(place storage.View) { f.StoreScalar(place, f.LoadScalar(text)) })
	}
	f.ifGiven(args[3], func(v storage.View) { f.copyIntegers(v, values) })
}

// fetchText calls a runtime function that gives some text, its length and a status.
func (f *function) fetchText(name string, key []ir.Value, value, length, status typed.Expr) {
	fullLength := f.NewCell("length", zero)
	fetch := func(address, room ir.Value) ir.Value {
		return f.Runtime(ir.I32, name, append(key, address, room, fullLength.Address)...)
	}
	if takesItsLength(value) {
		fetch(ir.Null, zero)
		text := f.RawTemporary(value.Info().Type, f.Get(fullLength), nil)
		f.storeNumber(status, fetch(text.Base, text.Length))
		f.storeMessage(value, f.LoadScalar(text))
	} else {
		f.storeNumber(status, fetch(f.textArgument(value)))
	}
	f.storeNumber(length, f.Get(fullLength))
}
