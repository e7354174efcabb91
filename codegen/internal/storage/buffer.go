package storage

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
)

// buffer is an fdl_buffer: bytes that are appended one piece at a time, and freed with the scope.
type buffer struct{ Address ir.Value }

func (f *Function) NewBuffer() buffer {
	const bufferBytes = 24
	t := buffer{f.Stack(bufferBytes, "tape")}
	f.FillBytes(t.Address, 0, i64(bufferBytes))
	f.OnLeaving(func() { f.free(f.BufferData(t)) })
	return t
}

func (f *Function) BufferData(t buffer) ir.Value { return f.Load(ir.Ptr, t.Address, ir.Access{}) }

func (f *Function) BufferSize(t buffer) ir.Value {
	return f.Load(ir.I64, f.Offset(t.Address, i64(8)), ir.Access{})
}

// Extend returns new bytes at the end of a tape. They stay in place until the next call.
func (f *Function) Extend(t buffer, bytes ir.Value) ir.Value {
	return f.Runtime(ir.Ptr, "fdl_buffer_extend", f.Position(), t.Address, bytes)
}

// BufferReader takes pieces from a tape in the order in which they were appended.
type BufferReader struct {
	buffer
	offset emit.Cell
}

func (f *Function) Rewind(t buffer) BufferReader { return BufferReader{t, f.NewCell("offset", zero)} }

func (f *Function) Take(r BufferReader, bytes ir.Value) ir.Value {
	offset := f.Get(r.offset)
	f.Set(r.offset, f.Add(offset, bytes))
	return f.Displace(f.BufferData(r.buffer), offset)
}

// Replay runs body, which must take something, until the tape is used up.
func (f *Function) Replay(t buffer, body func(BufferReader)) {
	r := f.Rewind(t)
	f.While(func() ir.Value { return f.Compare(f.Get(r.offset), ir.Less, f.BufferSize(t)) }, func() { body(r) })
}
