package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// function is one LLVM function in the making. The methods of its Builder start with a capital.
type function struct {
	*ir.Builder
	*unit
	procedure *typed.Procedure // nil in a helper
	bindings  map[*typed.Symbol]*binding
	operands  map[*typed.Operand][]ir.Value
	host      hostLink
	loop      loopFacts // of the DO loop being generated

	cleanups   []cleanup // what each way out of the open scopes must do, outermost first
	exits      map[typed.Stmt]target
	cycles     map[typed.Stmt]target
	returns    target
	stackBytes int64
}

// cleanup is one thing to do on leaving a scope.
type cleanup struct {
	run func()
	// ways maps a target to a block that runs this cleanup and the outer ones, and then jumps there.
	ways map[ir.Block]ir.Block
}

// target is a place to jump to, and the number of cleanups that are pending there.
type target struct {
	block ir.Block
	depth int
}

func (u *unit) newFunction(p *typed.Procedure) *function {
	return &function{
		Builder: ir.NewBuilder(), unit: u, procedure: p,
		bindings: map[*typed.Symbol]*binding{}, operands: map[*typed.Operand][]ir.Value{},
		exits: map[typed.Stmt]target{}, cycles: map[typed.Stmt]target{},
	}
}

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)

// onLeaving adds a cleanup to the innermost scope.
func (f *function) onLeaving(run func()) { f.cleanups = append(f.cleanups, cleanup{run: run}) }

// scoped runs body, and then the cleanups that it added.
func (f *function) scoped(body func()) {
	depth := len(f.cleanups)
	body()
	f.cleanUpTo(depth)
	f.cleanups = f.cleanups[:depth]
}

func (f *function) cleanUpTo(depth int) {
	for _, pending := range slices.Backward(f.cleanups[depth:]) {
		pending.run()
	}
}

func (f *function) newTarget(name string) target { return target{f.NewBlock(name), len(f.cleanups)} }

// leave jumps out of the scopes between here and to. Jumps with the same cleanups share their code.
func (f *function) leave(to target) {
	if len(f.cleanups) > to.depth {
		innermost := &f.cleanups[len(f.cleanups)-1]
		if way, made := innermost.ways[to.block]; made {
			f.Jump(way)
			return
		}
		if innermost.ways == nil {
			innermost.ways = map[ir.Block]ir.Block{}
		}
		innermost.ways[to.block] = f.NewBlock("leave")
		f.Enter(innermost.ways[to.block])
	}
	f.cleanUpTo(to.depth)
	f.Jump(to.block)
}

// when runs body, as a scope, if cond holds.
func (f *function) when(cond ir.Value, body func()) { f.either(cond, body, nil) }

// either runs one of two bodies, as a scope. The second may be nil.
func (f *function) either(cond ir.Value, then, otherwise func()) {
	switch {
	case cond == ir.True:
		f.scoped(then)
	case cond != ir.False:
		yes, end := f.NewBlock("then"), f.NewBlock("end")
		no := end
		if otherwise != nil {
			no = f.NewBlock("else")
		}
		f.Branch(cond, yes, no)
		f.Enter(yes)
		f.scoped(then)
		if otherwise != nil {
			f.Jump(end)
			f.Enter(no)
			f.scoped(otherwise)
		}
		f.Enter(end)
	case otherwise != nil:
		f.scoped(otherwise)
	}
}

// choose evaluates one of two scalars. Neither may lie in a temporary that it makes itself.
func (f *function) choose(cond ir.Value, then, otherwise func() scalar) scalar {
	var x, y scalar
	var fromX, fromY ir.Block
	f.either(cond,
		func() { f.scoped(func() { x = f.widened(then()) }); fromX = f.Current() },
		func() { f.scoped(func() { y = f.widened(otherwise()) }); fromY = f.Current() })
	switch cond {
	case ir.True:
		return x
	case ir.False:
		return y
	}
	return combine(x, y, func(a, b ir.Value) ir.Value { return f.Phi(a, fromX, b, fromY) })
}

// chooseValue is choose for plain values, of which the second is known already.
func (f *function) chooseValue(cond ir.Value, then func() ir.Value, otherwise ir.Value) ir.Value {
	chosen, before := otherwise, f.Current()
	var from ir.Block
	f.when(cond, func() {
		f.scoped(func() { chosen = then() })
		from = f.Current()
	})
	if !cond.Varies() {
		return chosen
	}
	return f.Phi(chosen, from, otherwise, before)
}

// count runs body, as a scope, for each i in [0, n).
func (f *function) count(n ir.Value, body func(i ir.Value)) { f.countFrom(zero, n, "", body) }

// countFrom is count for [from, to), with a loop's metadata.
func (f *function) countFrom(from, to ir.Value, metadata string, body func(i ir.Value)) {
	if from.Is(0) && to.Is(1) {
		f.scoped(func() { body(zero) })
		return
	}
	before := f.Current()
	head, inside, end := f.NewBlock("loop"), f.NewBlock("body"), f.NewBlock("done")
	f.Enter(head)
	i := f.LoopPhi("", from, before)
	f.Branch(f.Compare(i, ir.Less, to), inside, end)
	f.Enter(inside)
	f.scoped(func() { body(i) })
	f.Carry(i, f.Add(i, one))
	f.Repeat(head, metadata)
	f.Enter(end)
}

// while runs body, as a scope, as long as cond holds.
func (f *function) while(cond func() ir.Value, body func()) {
	head := f.NewBlock("while")
	f.Enter(head)
	f.when(cond(), func() {
		f.scoped(body)
		f.Jump(head)
	})
}

// cell is a variable of our own, such as an accumulator.
type cell struct {
	address ir.Value
	typ     ir.Type
}

func (f *function) newCell(name string, initial ir.Value) cell {
	c := cell{f.Alloca(initial.Type, 8, name), initial.Type}
	f.set(c, initial)
	return c
}

func (f *function) get(c cell) ir.Value { return f.Load(c.typ, c.address, ir.Access{}) }

func (f *function) set(c cell, v ir.Value) { f.Store(v, c.address, ir.Access{}) }

// runtime calls a function of our runtime or of the C library.
func (f *function) runtime(result ir.Type, name string, args ...ir.Value) ir.Value {
	return f.Call(result, f.fragment.Declare(name, result, args, "nounwind"), args...)
}

// compute calls a function that reads and writes no memory.
func (f *function) compute(result ir.Type, name string, args ...ir.Value) ir.Value {
	return f.CallPure(result, f.fragment.Declare(name, result, args, "nounwind readnone willreturn"), args...)
}

// builtin calls an LLVM intrinsic that is overloaded on the type of its first argument and result.
func (f *function) builtin(name string, args ...ir.Value) ir.Value {
	return f.compute(args[0].Type, "llvm."+name+"."+args[0].Type.Suffix(), args...)
}

// require stops the program unless cond holds. The message takes each value with %lld.
func (f *function) require(cond ir.Value, message string, values ...ir.Value) {
	f.either(f.Not(cond), func() { f.fail(message, values...) }, nil)
}

func (f *function) fail(message string, values ...ir.Value) {
	fail := f.fragment.Declare("fdl_fail", ir.Void, []ir.Value{ir.Null, ir.Null, {Type: "..."}}, "cold noreturn nounwind")
	f.CallVariadic(ir.Void, "(ptr, ptr, ...)", fail, append([]ir.Value{f.where(), f.cString(message)}, values...)...)
	f.Unreachable()
}
