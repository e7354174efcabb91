package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

func (f *function) intrinsicSubroutine(e *typed.Intrinsic) {
	args := e.Args
	switch e.Name {
	case "mvbits":
		f.moveBits(args)
	case "move_alloc":
		f.moveAllocation(f.slotOf(args[0]), f.slotOf(args[1]))
		f.storeNumber(args[2], zero)
	case "c_f_pointer":
		f.pointAtAddress(args)
	case "random_number":
		f.forElements(f.locate(args[0]), func(place view) {
			machine := machineType(place.typ)
			f.store(place, scalar{typ: place.typ, value: f.runtime(machine, "fdl_random_"+string(machine))})
		})
	case "random_seed":
		f.randomSeed(args[0], args[1], args[2])
	case "random_init":
		f.runtime(ir.Void, "fdl_random_init", f.Unsigned(f.condition(args[0]), ir.I32))
	case "cpu_time":
		f.storeNumber(args[0], f.runtime(ir.Double, "fdl_cpu_time"))
	case "system_clock":
		f.systemClock(args)
	case "date_and_time":
		f.dateAndTime(args)
	case "get_command":
		f.fetchText("fdl_get_command", nil, args[0], args[1], args[2])
	case "get_command_argument":
		f.fetchText("fdl_get_command_argument", []ir.Value{f.integer(args[0])}, args[1], args[2], args[3])
	case "get_environment_variable":
		name, trim := f.scalar(args[0]), f.Unsigned(f.flagOrElse(args[4], true), ir.I32)
		f.fetchText("fdl_get_environment_variable", []ir.Value{name.value, name.length, trim}, args[1], args[2], args[3])
	case "flush":
		f.flush(args[0], typed.Status{})
	case "abort":
		f.fail("the program called ABORT")
	case "exit":
		f.runtime(ir.Void, "fdl_stop_code", ir.Zero(ir.I32), ir.Int(ir.I32, 1), f.integerOrElse(args[0], 0))
	default:
		panic("no code for the intrinsic " + e.Name)
	}
}

func (f *function) moveBits(exprs []typed.Expr) {
	const to = 3
	args := f.elementalArguments(exprs, func(int) bool { return false })
	f.separateInputs(exprs, args, func(i int) bool { return i == to })
	f.sweep(f.jointArguments(args), forward, func(c cursor) {
		length, position := f.index(args[2].at(c)), f.index(args[4].at(c))
		field := f.bitField(args[0].at(c).value, f.index(args[1].at(c)), length)
		mask := f.shift(ir.ShiftLeft, f.lowBits(field.Type, length), position)
		x := args[to].at(c)
		x.value = f.mergeBits(f.shift(ir.ShiftLeft, field, position), x.value, mask)
		f.store(f.element(*args[to].stored, c), x)
	})
}

// moveAllocation empties from first, since it may be a part of to.
func (f *function) moveAllocation(from, to slot) {
	moved := f.readSlot(from)
	f.clearSlot(from)
	f.deallocate(to)
	f.when(f.NonZero(moved.base), func() { f.writeSlot(to, moved) })
}

func (f *function) pointAtAddress(args []typed.Expr) {
	address, s := f.addressIn(f.scalar(args[0])), f.slotOf(args[1])
	rank := s.entity.Rank()
	var extents []ir.Value
	if rank > 0 {
		for _, extent := range f.integers(f.array(args[2]), rank) {
			extents = append(extents, f.Max(extent, zero))
		}
	}
	v := f.arrayAt(address, s.entity.Type, f.readSlot(s).length, extents)
	if lowers, present := f.optionalArray(args[3]); lowers != nil {
		for k, lower := range f.integers(lowers, rank) {
			v.dims[k].lower = f.Select(present, lower, one)
		}
	}
	f.writeSlot(s, v)
}

// integerBuffer returns room for integers that the runtime reads or writes.
func (f *function) integerBuffer(t typed.Type, count int64) view {
	return f.rawTemporary(t, ir.Value{}, []ir.Value{i64(count)})
}

// copyIntegers copies as many elements as both vectors have.
func (f *function) copyIntegers(to, from view) {
	f.count(f.Min(to.dims[0].extent, from.dims[0].extent), func(i ir.Value) {
		f.store(f.element(to, cursorAt(i)), f.convert(f.load(f.element(from, cursorAt(i))), to.typ))
	})
}

func (f *function) randomSeed(size, put, get typed.Expr) {
	const seedSize = 8 // FDL_SEED_SIZE
	seed := f.integerBuffer(typed.DefaultInteger, seedSize)
	check := func(v view) {
		f.require(f.Compare(v.dims[0].extent, ir.GreaterEqual, i64(seedSize)),
			"a random seed needs %lld elements, and has %lld", i64(seedSize), v.dims[0].extent)
	}
	if size == nil && put == nil && get == nil {
		f.runtime(ir.Void, "fdl_random_init", ir.Zero(ir.I32))
	}
	f.storeNumber(size, i64(seedSize))
	f.ifGiven(put, func(v view) {
		check(v)
		f.copyIntegers(seed, v)
		f.runtime(ir.Void, "fdl_random_seed_put", seed.base)
	})
	f.ifGiven(get, func(v view) {
		check(v)
		f.runtime(ir.Void, "fdl_random_seed_get", seed.base)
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
	f.runtime(ir.Void, "fdl_system_clock", ir.Int(ir.I32, int64(kind)), readings.base)
	for i, reading := range f.integers(f.arrayOf(readings, nil), len(args)) {
		f.storeNumber(args[i], reading)
	}
}

func (f *function) dateAndTime(args []typed.Expr) {
	var texts []view
	for _, length := range [...]int64{8, 10, 5} {
		texts = append(texts, f.rawTemporary(typed.CharacterType(length), i64(length), nil))
	}
	values := f.integerBuffer(typed.IndexInteger, 8)
	f.runtime(ir.Void, "fdl_date_and_time", texts[0].base, texts[1].base, texts[2].base, values.base)
	for i, text := range texts {
		f.ifGiven(args[i], func(place view) { f.store(place, f.load(text)) })
	}
	f.ifGiven(args[3], func(v view) { f.copyIntegers(v, values) })
}

// fetchText calls a runtime function that gives some text, its length and a status.
func (f *function) fetchText(name string, key []ir.Value, value, length, status typed.Expr) {
	fullLength := f.newCell("length", zero)
	fetch := func(address, room ir.Value) ir.Value {
		return f.runtime(ir.I32, name, append(key, address, room, fullLength.address)...)
	}
	if takesItsLength(value) {
		fetch(ir.Null, zero)
		text := f.rawTemporary(value.Info().Type, f.get(fullLength), nil)
		f.storeNumber(status, fetch(text.base, text.length))
		f.storeMessage(value, f.load(text))
	} else {
		f.storeNumber(status, fetch(f.textArgument(value)))
	}
	f.storeNumber(length, f.get(fullLength))
}
