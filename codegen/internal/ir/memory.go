package ir

// Access qualifies a load or store.
type Access struct {
	Volatile bool
	Metadata string // attachments, each with its leading comma
}

// Alloca reserves storage for the whole call of the function.
func (b *Builder) Alloca(t Type, align int64, name string) (v Value) {
	b.AtEntry(func() {
		v = b.begin(Ptr, name)
		b.put("alloca ", string(t), ", align ").putInt(align).end(true)
	})
	b.lines[v.number].isAlloca = true
	return v
}

// IsAlloca reports whether Alloca returned v.
func (b *Builder) IsAlloca(v Value) bool { return v.form == instruction && b.lines[v.number].isAlloca }

// Load reads a number or pointer that is aligned to its width.
func (b *Builder) Load(t Type, address Value, access Access) Value {
	v := b.begin(t, "")
	b.put("load ", access.keyword(), string(t), ", ").typed(address).qualify(t, access).end(!access.Volatile)
	return v
}

// Store writes a number or pointer that is aligned to its width.
func (b *Builder) Store(v, address Value, access Access) {
	b.begin(Void, "")
	b.put("store ", access.keyword()).typed(v, address).qualify(v.Type, access).end(false)
}

// Fence keeps LLVM from moving loads and stores across this point. It makes no machine code.
func (b *Builder) Fence() {
	b.begin(Void, "")
	b.put(`fence syncscope("singlethread") seq_cst`).end(false)
}

func (a Access) keyword() string {
	if a.Volatile {
		return "volatile "
	}
	return ""
}

// qualify promises no more than a word's alignment, so that a Quad may lie in any buffer.
func (b *Builder) qualify(t Type, access Access) *Builder {
	return b.put(", align ").putInt(min(max(t.Bits()/8, 1), 8)).put(access.Metadata)
}

// Offset returns an address some bytes on, within the same object.
func (b *Builder) Offset(address, bytes Value) Value { return b.offset("inbounds ", address, bytes) }

// Displace is Offset for an address that may lie outside the object.
func (b *Builder) Displace(address, bytes Value) Value { return b.offset("", address, bytes) }

func (b *Builder) offset(promise string, address, bytes Value) Value {
	if n, constant := bytes.Int(); constant && (n == 0 || address.form == global) {
		address.number += n
		return address
	}
	v := b.begin(Ptr, "")
	b.put("getelementptr ", promise, "i8, ").typed(address, bytes).end(true)
	return v
}
