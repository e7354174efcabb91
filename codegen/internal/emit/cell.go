package emit

import (
	"fdecl2ll/codegen/internal/ir"
)

// Cell is a variable of our own, such as an accumulator.
type Cell struct {
	Address ir.Value
	kind    ir.Type
}

func (f *Function) NewCell(name string, initial ir.Value) Cell {
	c := Cell{f.Alloca(initial.Type, 8, name), initial.Type}
	f.Set(c, initial)
	return c
}

func (f *Function) Get(c Cell) ir.Value { return f.Load(c.kind, c.Address, ir.Access{}) }

func (f *Function) Set(c Cell, v ir.Value) { f.Store(v, c.Address, ir.Access{}) }
