package codegen

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// carried is the element that the last iteration of a loop assigned, if there has been one. The first iteration
// reads memory, and LLVM peels it off.
type carried struct {
	value  storage.View
	exists emit.Cell
}

// carrying runs a loop, which must call handOn at the end of each iteration.
func (f *function) carrying(recurrences []facts.Recurrence, loop func(handOn func())) {
	for _, r := range recurrences {
		c := carried{f.RegisterHome(r.Target.Info().Type, "carried"), f.NewCell("carries", ir.False)}
		for _, read := range r.Reads {
			f.carried[read] = c
			defer delete(f.carried, read)
		}
	}
	loop(func() {
		for _, r := range recurrences {
			c := f.carried[r.Reads[0]]
			f.StoreScalar(c.value, f.scalar(r.Target))
			f.Set(c.exists, ir.True)
		}
	})
}

// load returns the value of a scalar designator.
func (f *function) load(e typed.Expr) storage.Scalar {
	fromMemory := func() storage.Scalar { return f.LoadScalar(f.locateScalar(e)) }
	if c, isCarried := f.carried[e]; isCarried {
		return f.Choose(f.Get(c.exists), func() storage.Scalar { return f.LoadScalar(c.value) }, fromMemory)
	}
	return fromMemory()
}
