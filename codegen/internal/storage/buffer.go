package storage

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
)

// buffer is the runtime's fdl_buffer: bytes that are appended one piece at a time, and freed with the scope.
// It holds what has no size until it is complete, such as [(i, i = 1, n), pack(a, a > 0)].
type buffer struct{ Address ir.Value }

func (f *Function) NewBuffer() buffer {
	const bufferBytes = 24
	b := buffer{f.Stack(bufferBytes, "buffer")}
	f.FillBytes(b.Address, 0, i64(bufferBytes))
	f.OnLeaving(func() { f.free(f.BufferData(b)) })
	return b
}

func (f *Function) BufferData(b buffer) ir.Value { return f.Load(ir.Ptr, b.Address, ir.Access{}) }

func (f *Function) BufferSize(b buffer) ir.Value {
	return f.Load(ir.I64, f.Offset(b.Address, i64(8)), ir.Access{})
}

// Extend returns new bytes at the end of a buffer. They stay in place until the next call.
func (f *Function) Extend(b buffer, bytes ir.Value) ir.Value {
	return f.Runtime(ir.Ptr, "fdl_buffer_extend", f.Position(), b.Address, bytes)
}

// BufferReader takes pieces from a buffer in the order in which they were appended.
type BufferReader struct {
	buffer
	offset emit.Cell
}

func (f *Function) Rewind(b buffer) BufferReader { return BufferReader{b, f.NewCell("offset", zero)} }

func (f *Function) Take(r BufferReader, bytes ir.Value) ir.Value {
	offset := f.Get(r.offset)
	f.Set(r.offset, f.Add(offset, bytes))
	return f.Displace(f.BufferData(r.buffer), offset)
}

// Replay runs body, which must take something, until the buffer is used up.
func (f *Function) Replay(b buffer, body func(BufferReader)) {
	r := f.Rewind(b)
	f.While(func() ir.Value { return f.Compare(f.Get(r.offset), ir.Less, f.BufferSize(b)) }, func() { body(r) })
}
