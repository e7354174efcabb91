package codegen

import (
	"cmp"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// itemTypes are the runtime's codes.
var itemTypes = map[typed.Class]int64{
	typed.Integer: 0, typed.Real: 1, typed.Complex: 2, typed.Logical: 3, typed.Character: 4, typed.Derived: 5,
}

// transfer is a data transfer statement that has begun.
type transfer struct {
	*typed.Transfer
	io ir.Value
	// abandon is where input goes on after a condition, since later items may depend on what was not read:
	//
	//	read (unit, *, iostat=k) n, a(1:n)
	abandon emit.Label
}

func (t transfer) movesBytes() bool { return t.Form == typed.Unformatted || t.Form == typed.LengthOnly }

func (f *function) transferStatement(s *typed.Transfer) {
	io, finish := f.beginTransfer(s)
	t := transfer{Transfer: s, io: io}
	if s.Reads && !handled(s.Outcome, true).Is(0) && facts.HasDependentItem(s.Items) {
		t.abandon = f.NewLabel("abandon")
	}
	f.transferItems(t, s.Items)
	if t.abandon.Block != "" {
		f.Enter(t.abandon.Block)
	}
	if size := cmp.Or(typed.Find(s.Specifiers, "size"), typed.Find(s.Specifiers, "iolength")); size != nil {
		f.storeNumber(size, f.Runtime(ir.I64, "fdl_io_size", io))
	}
	code := f.endIO(io, s.Status)
	finish()
	f.branchOn(code, s.Outcome, s.Reads)
}

// beginTransfer also returns what has to be done once the statement has ended.
func (f *function) beginTransfer(s *typed.Transfer) (io ir.Value, finish func()) {
	format, formatLength := f.formatText(s.Format)
	number, isConstant := typed.IntValue(s.Unit)
	isStandard := isConstant && (number == typed.OutputUnit || number == typed.InputUnit || number == typed.ErrorUnit)
	if isStandard && !s.Reads && s.Form <= typed.Formatted && s.Specifiers == nil {
		return f.Runtime(ir.Ptr, "fdl_write_unit", f.Position(), i64(number), format, formatLength, handled(s.Outcome, false)), func() {}
	}
	io, finish = f.Runtime(ir.Ptr, "fdl_io_begin", f.Position(), handled(s.Outcome, s.Reads)), func() {}
	switch {
	case s.Form == typed.LengthOnly:
		f.Runtime(ir.Void, "fdl_inquire_length", io)
		return io, finish
	case isStandard:
		f.Runtime(ir.Void, "fdl_io_standard_unit", io, i64(number))
	case s.Unit.Info().Type.Class == typed.Character:
		finish = f.internalFile(io, s)
	default:
		f.Runtime(ir.Void, "fdl_io_unit", io, f.integer(s.Unit))
	}
	f.specify(io, s.Specifiers)
	start := "fdl_write_"
	if s.Reads {
		start = "fdl_read_"
	}
	switch s.Form {
	case typed.Formatted:
		f.Runtime(ir.Void, start+"formatted", io, format, formatLength)
	case typed.Unformatted:
		f.Runtime(ir.Void, start+"unformatted", io)
	case typed.ByNamelist:
		for _, object := range s.Group.Objects {
			f.describeObject(io, f.locate(object), object.Symbol.Name, 0, false)
		}
		f.Runtime(ir.Void, start+"namelist", io, f.CString(s.Group.Name))
	default:
		f.Runtime(ir.Void, start+"list", io)
	}
	return io, finish
}

func (f *function) formatText(format typed.Expr) (address, length ir.Value) {
	if format == nil {
		return ir.Null, zero
	}
	var text storage.View
	if format.Rank() == 0 {
		text = f.scalar(format).Storage()
	} else {
		text = f.InOneRun(f.array(format), "a format is not contiguous")
	}
	return text.Base, f.ByteSize(text)
}

// internalFile gives a transfer its character variable. On output, one of deferred length that is not
// allocated is assigned its record; one that is keeps its length, as it did before Fortran 2023.
func (f *function) internalFile(io ir.Value, s *typed.Transfer) (finish func()) {
	use := func(records storage.View) {
		f.Runtime(ir.Void, "fdl_io_internal", io, records.Base, records.Length, f.Product(records.Extents()))
	}
	if s.Reads || !takesItsLength(s.Unit) {
		records, unpack := f.locate(s.Unit), func() {}
		if !records.Contiguous && len(records.Dims) > 0 {
			records, unpack = f.CopyIn(records, f.IsContiguous(records))
		}
		if use(records); s.Reads {
			return func() {}
		}
		return unpack
	}
	variable, allocated := f.peek(s.Unit)
	use(variable)
	record := f.NewBuffer()
	f.When(f.Not(allocated), func() { f.Runtime(ir.Void, "fdl_write_into", io, record.Address) })
	return func() {
		f.When(f.Not(allocated), func() {
			f.storeMessage(s.Unit, storage.Scalar{Type: variable.Type, Value: f.BufferData(record), Length: f.BufferSize(record)})
		})
	}
}

// typeAndSize returns how the runtime knows the elements of v.
func typeAndSize(v storage.View) (code, size ir.Value) {
	if v.Type.Class == typed.Character {
		return i32(itemTypes[typed.Character]), v.Length
	}
	return i32(itemTypes[v.Type.Class]), i64(int64(v.Type.Kind))
}

// describeObject tells the runtime of a namelist object, or of a component at some depth.
func (f *function) describeObject(io ir.Value, v storage.View, name string, depth int64, isParent bool) {
	code, size := typeAndSize(v)
	f.Runtime(ir.Void, "fdl_namelist_object", io, i32(depth), f.CString(name), f.Unsigned(ir.Bool(isParent), ir.I32), code, size, v.Base)
	for _, d := range v.Dims {
		f.Runtime(ir.Void, "fdl_namelist_dimension", io, d.Lower, d.Extent, d.Stride)
	}
	if v.Type.Class == typed.Derived {
		for i, field := range v.Type.Derived.Components {
			f.describeObject(io, f.Component(v, field), field.Name, depth+1, i == 0 && v.Type.Derived.Extends)
		}
	}
}

func (f *function) transferItems(t transfer, items []typed.Expr) {
	for _, item := range items {
		f.Scoped(func() { f.transferItem(t, item) })
		if t.abandon.Block != "" {
			f.When(f.Not(f.succeeded(t.io)), func() { f.Leave(t.abandon) })
		}
	}
}

func (f *function) transferItem(t transfer, item typed.Expr) {
	loop, isLoop := item.(*typed.ImpliedDo)
	switch {
	case isLoop:
		f.transferLoop(t, loop)
	case t.Reads:
		f.readInto(t, item)
	case item.Rank() == 0:
		f.writeScalar(t, f.scalar(item))
	default:
		if a := f.array(item); a.Stored != nil {
			f.transferStored(t, *a.Stored)
		} else {
			f.Nest(a, arrays.Forward, storage.Cursor{}, func(c storage.Cursor) { f.writeScalar(t, a.At(c)) })
		}
	}
}

// transferLoop moves the bytes of (a(i, j), i = 1, n) as those of a(1:n, j).
func (f *function) transferLoop(t transfer, loop *typed.ImpliedDo) {
	steps := f.stepsOf(loop.Range)
	if section := facts.AsSection(loop); section != nil && t.movesBytes() {
		f.When(f.Compare(steps.trips, ir.Greater, zero), func() { f.transferStored(t, f.locate(section)) })
		f.iterate(loop.Index, steps.skipped(f), "", func() {})
		return
	}
	f.iterate(loop.Index, steps, "", func() { f.transferItems(t, loop.Items) })
}

// skipped returns a loop without trips that leaves its index where s does.
func (s steps) skipped(f *function) steps {
	travelled := f.Binary(ir.WrappingMul, f.Convert(s.trips, s.step.Type), s.step)
	return steps{f.Binary(ir.WrappingAdd, s.first, travelled), s.step, zero}
}

// readInto reads a plain number through a copy. Were its address to escape, LLVM would have to assume that
// any store to an array changes it.
func (f *function) readInto(t transfer, variable typed.Expr) {
	place := f.locate(variable)
	if !facts.IsPlainScalar(variable) || storage.InMemory(place.Type) || place.Volatile {
		f.transferStored(t, place)
		return
	}
	copied := f.Spill(f.LoadScalar(place)) // a null value leaves it as it was
	f.transferStored(t, copied)
	f.StoreScalar(place, f.LoadScalar(copied))
}

func (f *function) transferStored(t transfer, v storage.View) {
	if v.Type.Class == typed.Derived {
		f.ForElements(v, func(element storage.View) {
			for _, field := range v.Type.Derived.Components {
				f.transferStored(t, f.Component(element, field))
			}
		})
		return
	}
	code, size := typeAndSize(v)
	run := func(first storage.View, count ir.Value) {
		f.Runtime(ir.Void, "fdl_io_items", t.io, code, size, first.Base, count)
	}
	if len(v.Dims) == 0 {
		run(v, one)
		return
	}
	f.Either(f.IsContiguous(v), func() { run(v, f.Product(v.Extents())) }, func() {
		// Each column is one run if it has no gaps, and otherwise each element is.
		runs, length := v.Rebased(), one
		if first := &runs.Dims[0]; len(v.Dims) > 1 && first.Vector == nil {
			whole := f.Compare(first.Stride, ir.Equal, f.ElementSize(v))
			length, first.Extent = f.Select(whole, first.Extent, one), f.Select(whole, one, first.Extent)
		}
		f.ForElements(runs, func(first storage.View) { run(first, length) })
	})
}

func (f *function) writeScalar(t transfer, x storage.Scalar) {
	const widestByValue = 8
	kind := i32(int64(x.Type.Kind))
	switch class := x.Type.Class; {
	case class == typed.Derived, class == typed.Character && t.movesBytes():
		f.transferStored(t, x.Storage())
	case class == typed.Character:
		f.Runtime(ir.Void, "fdl_write_character", t.io, x.Value, x.Length)
	case t.movesBytes() || x.Type.Kind > widestByValue:
		f.transferStored(t, f.Spill(x))
	case class == typed.Real:
		f.Runtime(ir.Void, "fdl_write_real", t.io, f.Convert(x.Value, ir.Double), kind)
	case class == typed.Complex:
		f.Runtime(ir.Void, "fdl_write_complex", t.io, f.Convert(x.Value, ir.Double), f.Convert(x.Imag, ir.Double), kind)
	case class == typed.Logical:
		f.Runtime(ir.Void, "fdl_write_logical", t.io, f.Unsigned(f.Truth(x), ir.I32), kind)
	default:
		f.Runtime(ir.Void, "fdl_write_integer", t.io, f.AsIndex(x), kind)
	}
}
