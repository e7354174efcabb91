package codegen

import "fdecl2ll/codegen/internal/ir"

// tape is an fdl_buffer: bytes that are appended one piece at a time, and freed with the scope.
type tape struct{ address ir.Value }

func (f *function) newTape() tape {
	const bufferBytes = 24
	t := tape{f.stack(bufferBytes, "tape")}
	f.fillBytes(t.address, 0, i64(bufferBytes))
	f.onLeaving(func() { f.free(f.tapeData(t)) })
	return t
}

func (f *function) tapeData(t tape) ir.Value { return f.Load(ir.Ptr, t.address, ir.Access{}) }

func (f *function) tapeSize(t tape) ir.Value {
	return f.Load(ir.I64, f.Offset(t.address, i64(8)), ir.Access{})
}

// extend returns new bytes at the end of a tape. They stay in place until the next call.
func (f *function) extend(t tape, bytes ir.Value) ir.Value {
	return f.runtime(ir.Ptr, "fdl_buffer_extend", f.where(), t.address, bytes)
}

// tapeReader takes pieces from a tape in the order in which they were appended.
type tapeReader struct {
	tape
	offset cell
}

func (f *function) rewind(t tape) tapeReader { return tapeReader{t, f.newCell("offset", zero)} }

func (f *function) take(r tapeReader, bytes ir.Value) ir.Value {
	offset := f.get(r.offset)
	f.set(r.offset, f.Add(offset, bytes))
	return f.Displace(f.tapeData(r.tape), offset)
}

// replay runs body, which must take something, until the tape is used up.
func (f *function) replay(t tape, body func(tapeReader)) {
	r := f.rewind(t)
	f.while(func() ir.Value { return f.Compare(f.get(r.offset), ir.Less, f.tapeSize(t)) }, func() { body(r) })
}
