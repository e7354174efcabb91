package emit

import (
	"fdecl2ll/codegen/internal/ir"
)

// When runs body, as a scope, if cond holds.
func (f *Function) When(cond ir.Value, body func()) { f.Either(cond, body, nil) }

// Either runs one of two bodies, as a scope. The second may be nil.
func (f *Function) Either(cond ir.Value, then, otherwise func()) {
	switch {
	case cond == ir.True:
		f.Scoped(then)
	case cond != ir.False:
		yes, end := f.NewBlock("then"), f.NewBlock("end")
		no := end
		if otherwise != nil {
			no = f.NewBlock("else")
		}
		f.Branch(cond, yes, no)
		f.Enter(yes)
		f.Scoped(then)
		if otherwise != nil {
			f.Jump(end)
			f.Enter(no)
			f.Scoped(otherwise)
		}
		f.Enter(end)
	case otherwise != nil:
		f.Scoped(otherwise)
	}
}

// ChooseValue is choose for plain values, of which the second is known already.
func (f *Function) ChooseValue(cond ir.Value, then func() ir.Value, otherwise ir.Value) ir.Value {
	chosen, before := otherwise, f.Current()
	var from ir.Block
	f.When(cond, func() {
		f.Scoped(func() { chosen = then() })
		from = f.Current()
	})
	if !cond.Varies() {
		return chosen
	}
	return f.Phi(chosen, from, otherwise, before)
}

// Count runs body, as a scope, for each i in [0, n).
func (f *Function) Count(n ir.Value, body func(i ir.Value)) { f.CountFrom(zero, n, "", body) }

// CountFrom is count for [from, to), with a loop's metadata.
func (f *Function) CountFrom(from, to ir.Value, metadata string, body func(i ir.Value)) {
	if from.Is(0) && to.Is(1) {
		f.Scoped(func() { body(zero) })
		return
	}
	before := f.Current()
	head, inside, end := f.NewBlock("loop"), f.NewBlock("body"), f.NewBlock("done")
	f.Enter(head)
	i := f.LoopPhi("", from, before)
	f.Branch(f.Compare(i, ir.Less, to), inside, end)
	f.Enter(inside)
	f.Scoped(func() { body(i) })
	f.Carry(i, f.Add(i, one))
	f.Repeat(head, metadata)
	f.Enter(end)
}

// While runs body, as a scope, as long as cond holds.
func (f *Function) While(cond func() ir.Value, body func()) {
	head := f.NewBlock("while")
	f.Enter(head)
	f.When(cond(), func() {
		f.Scoped(body)
		f.Jump(head)
	})
}

// FirstValue returns the first of two values that exists.
func FirstValue(preferred, other ir.Value) ir.Value {
	if preferred.Exists() {
		return preferred
	}
	return other
}
