package ir

// Flow says where control goes after an instruction.
type Flow uint8

// The flows.
const (
	GoesOn Flow = iota
	Jumps
	Chooses
	Leaves
)

// Jump ends the current block, unless it has ended already.
func (b *Builder) Jump(to Block) { b.Repeat(to, "") }

// Repeat is the Jump back to the head of a loop, with that loop's metadata attachment.
func (b *Builder) Repeat(head Block, metadata string) {
	if b.open {
		b.put("  br label %", string(head), metadata).terminate(Jumps)
	}
}

// Branch ends the current block with a choice of two.
func (b *Builder) Branch(cond Value, then, otherwise Block) {
	if original, found := b.complemented(cond); found {
		cond, then, otherwise = original, otherwise, then
	}
	b.begin(Void, "")
	b.put("br ").typed(cond).put(", label %", string(then), ", label %", string(otherwise)).terminate(Chooses)
}

// Case is one target of a Switch.
type Case struct {
	Value Value
	Block Block
}

// Switch ends the current block with a choice by the value of an integer.
func (b *Builder) Switch(v Value, cases []Case, otherwise Block) {
	b.begin(Void, "")
	b.put("switch ").typed(v).put(", label %", string(otherwise), " [")
	for _, c := range cases {
		b.put("\n    ").typed(c.Value).put(", label %", string(c.Block))
	}
	b.put("\n  ]").terminate(Chooses)
}

// Return returns v, or nothing if v does not exist.
func (b *Builder) Return(v Value) {
	b.begin(Void, "")
	if v.Exists() {
		b.put("ret ").typed(v).terminate(Leaves)
	} else {
		b.put("ret void").terminate(Leaves)
	}
}

// Unreachable ends a block whose last call does not return.
func (b *Builder) Unreachable() {
	b.begin(Void, "")
	b.put("unreachable").terminate(Leaves)
}

func (b *Builder) terminate(flow Flow) {
	b.endWith(flow, false)
	b.open = false
}

// Phi returns x or y, according to the block that control came from.
func (b *Builder) Phi(x Value, fromX Block, y Value, fromY Block) Value {
	mustMatch(x, y)
	if x == y {
		return x
	}
	v := b.begin(x.Type, "")
	b.put("phi ", string(x.Type), " [ ").bare(x).put(", %", string(fromX), " ], [ ").bare(y).put(", %", string(fromY), " ]").end(true)
	return v
}

// LoopPhi returns a value that is first on entering a loop from a block. Carry must complete it.
func (b *Builder) LoopPhi(name string, first Value, from Block) Value {
	v := b.begin(first.Type, name)
	b.put("phi ", string(first.Type), " [ ").bare(first).put(", %", string(from), " ], ").closeLine(false)
	return v
}

// Carry gives a LoopPhi its value for the next iteration, which the current block starts.
func (b *Builder) Carry(phi, next Value) {
	mustMatch(phi, next)
	from := b.Current()
	if next.form == instruction {
		b.lines[next.number].uses++
	}
	b.carried[int(phi.number)] = string(next.appendBare([]byte("[ "))) + ", %" + string(from) + " ]\n"
}

// Call calls a function, directly or through a pointer.
func (b *Builder) Call(result Type, callee Value, args ...Value) Value {
	return b.call(result, "", callee, args, false)
}

// CallPure calls a function that has no effect but its result.
func (b *Builder) CallPure(result Type, callee Value, args ...Value) Value {
	pinned := make([]Value, len(args))
	for i, arg := range args {
		pinned[i] = b.pinReal(arg)
	}
	return b.pinReal(b.call(result, "", callee, pinned, true))
}

// CallVariadic calls a function whose parameter list, such as "(ptr, ...)", is open.
func (b *Builder) CallVariadic(result Type, parameters string, callee Value, args ...Value) Value {
	return b.call(result, parameters+" ", callee, args, false)
}

func (b *Builder) call(result Type, parameters string, callee Value, args []Value, pure bool) Value {
	v := b.begin(result, "")
	b.put("call ", string(result), " ", parameters).bare(callee).put("(").typed(args...).put(")").end(pure)
	return v
}
