package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// pass evaluates one actual argument, which is nil if it is left out.
func (f *function) pass(site *callSite, p parameter, e typed.Expr) passed {
	switch {
	case e == nil || typed.IsNull(e) && p.passing != bySlot:
		return f.absent(p)
	case p.dummy.Procedure != nil:
		return f.passProcedure(p, e.(*typed.ProcedureRef).Symbol)
	case p.passing == bySlot:
		return f.passSlot(site, p, e)
	case e.Rank() == 0 && p.dummy.Has(typed.ByValue) && !p.dummy.Has(typed.Optional) && !typed.IsAssumedRank(e):
		return f.passValue(p, f.scalar(e))
	}
	v, present := f.actualStorage(site, p, e)
	if p.dummy.Has(typed.ByValue) {
		if v.dims != nil {
			f.note(Temporary{Span: e.Where(), Copy: true, Reason: "the dummy '" + p.dummy.Name + "' has VALUE"})
		}
		return f.passCopy(p, v, present)
	}
	if inPlace := f.canPassInPlace(p, v); inPlace != ir.True {
		f.note(Temporary{Span: e.Where(), Copy: true, Reason: whyPacked(site, p)})
		var unpack func()
		if v, unpack = f.pack(v, inPlace); !p.dummy.IsIntentIn() && isDefinable(e) {
			site.after = append(site.after, unpack)
		}
	}
	return f.passStorage(p, v, present)
}

func whyPacked(site *callSite, p parameter) string {
	taker := "the dummy '" + p.dummy.Name + "'"
	if site.callee.Procedure.Implicit {
		taker = "the implicit interface of '" + site.callee.Name + "'"
	}
	return taker + " cannot take its strides, unless it turns out contiguous"
}

// actualStorage returns the variable that e is, or else a temporary with its value.
func (f *function) actualStorage(site *callSite, p parameter, e typed.Expr) (v view, present ir.Value) {
	_, constant := e.(*typed.Const)
	switch {
	case p.dummy.Has(typed.Optional) && mayBeAbsent(e):
		v, present = f.peek(e)
		return f.emptiedUnless(present, v), present
	case isVariable(e):
		if v = f.locate(e); v.hasVector() {
			v = *f.materialize(f.arrayOf(v, e), "an argument has a vector subscript").stored
		}
		return v, ir.True
	case constant && p.dummy.IsIntentIn() && (e.Rank() > 0 || inMemory(e.Info().Type)):
		return f.locate(e), ir.True
	case e.Rank() == 0:
		return f.spill(f.scalar(e)), ir.True
	}
	a := f.array(e)
	readOnly := site.callee.Procedure.Pure && site.callee.Procedure.Result != nil
	if a.stored == nil || a.stored.hasVector() || (a.reads != nil || constant) && !readOnly {
		a = f.materialize(a, "an argument is an expression")
	}
	return *a.stored, ir.True
}

// isDefinable reports whether a callee may have changed e, so that a packed copy must be copied back.
func isDefinable(e typed.Expr) bool {
	for part := e; isVariable(part); part = typed.Parent(part) {
		switch part := part.(type) {
		case *typed.Component:
			if part.Field.Has(typed.Pointer) {
				return true
			}
		case *typed.Var:
			symbol := part.Symbol
			if symbol.Selector != nil && !symbol.IsIndirect() {
				return isDefinable(symbol.Selector)
			}
			return symbol.Has(typed.Pointer) || !symbol.Has(typed.Parameter) && !symbol.IsIntentIn()
		case *typed.Call:
			return true
		}
	}
	return false
}

func (f *function) canPassInPlace(p parameter, v view) ir.Value {
	switch anyStrides := p.dummy.Is(typed.AssumedShape) || p.dummy.Is(typed.AssumedRank); {
	case len(v.dims) == 0:
		return ir.True
	case !anyStrides || p.dummy.Has(typed.Contiguous):
		return f.isContiguous(v)
	case p.layout.ByteStrides:
		return ir.True
	default:
		return f.hasWholeStrides(v)
	}
}

// pack returns v itself if inPlace holds, and otherwise a contiguous copy of its bytes, which unpack copies back.
func (f *function) pack(v view, inPlace ir.Value) (packed view, unpack func()) {
	copied := f.laidOut(v)
	copied.base, _ = f.scratch(f.Select(inPlace, zero, f.checkedSize(v)), arrayBuffer, "")
	copyAll := func(to, from view) {
		f.when(f.Not(inPlace), func() {
			f.sweep(f.arrayOf(v, nil), forward, func(c cursor) {
				if target, source := f.element(to, c), f.element(from, c); inMemory(v.typ) {
					f.copyBytes(target.base, source.base, f.elementSize(v))
				} else {
					f.store(target, f.load(source))
				}
			})
		})
	}
	copyAll(copied, v)
	packed = f.pickView(inPlace, v, copied)
	packed.irregular = false
	return packed, func() { copyAll(v, copied) }
}

// passStorage passes v, whose strides the dummy can take, by address or by descriptor.
func (f *function) passStorage(p parameter, v view, present ir.Value) passed {
	address := v.base
	if p.passing == byDescriptor {
		d := descriptor{f.stack(p.layout.Size(len(v.dims)), p.dummy.Name+".descriptor"), p.layout, p.dummy}
		f.writeDescriptor(d, f.withCallersBounds(p, v))
		address = d.address
	}
	argument := passed{values: []ir.Value{f.Select(present, address, ir.Null)}}
	if p.companion == lengthValue {
		argument.companion = f.Select(present, firstValue(v.length, zero), zero)
	}
	return argument
}

// withCallersBounds returns v with the lower bounds that a callee is told, and ignores: 0 for C.
// Where upper bounds are stored, a lower bound of 0 would hide an empty or assumed size.
func (f *function) withCallersBounds(p parameter, v view) view {
	v = v.rebased()
	_, storesUpper := p.layout.Find(layout.Upper)
	for k, d := range v.dims {
		if p.bindC && storesUpper {
			v.dims[k].lower = f.Select(f.Compare(d.extent, ir.Greater, zero), zero, one)
		} else if p.bindC {
			v.dims[k].lower = zero
		}
	}
	return v
}

func (f *function) absent(p parameter) passed {
	argument := passed{values: []ir.Value{ir.Null}}
	switch p.passing {
	case inRegisters:
		argument.values = nil
		for _, register := range p.registers {
			argument.values = append(argument.values, ir.Zero(register))
		}
	case onStack:
		argument.values[0] = f.rawTemporary(p.dummy.Type, ir.Value{}, nil).base
	}
	if p.companion != noCompanion {
		argument.companion = ir.Zero(companionTypes[p.companion])
	}
	return argument
}

func (f *function) passProcedure(p parameter, procedure *typed.Symbol) passed {
	argument := passed{values: []ir.Value{f.procedureValue(procedure)}}
	if p.companion == lengthValue {
		argument.companion = zero
		if result := procedure.Procedure.Result; result != nil && result.Has(typed.AssumedLen) && procedure.Has(typed.Dummy) {
			argument.companion = f.lookup(procedure).view.length
		} else if result != nil {
			argument.companion = firstValue(constantLength(result.Type), zero)
		}
	}
	return argument
}

// passValue passes a scalar to a VALUE dummy.
func (f *function) passValue(p parameter, x scalar) passed {
	var argument passed
	switch p.passing {
	case inRegisters:
		if x.length.Exists() {
			x.typ = p.dummy.Type
		}
		argument.values = f.wordsOf(x, p.registers)
	case onStack:
		if argument.values = []ir.Value{x.value}; !inMemory(x.typ) {
			argument.values[0] = f.spill(x).base
		}
	default:
		return f.passStorage(p, f.spill(x), ir.True)
	}
	if p.companion == lengthValue {
		argument.companion = x.length
	}
	return argument
}

// passCopy passes storage, which may be absent, to a VALUE dummy.
func (f *function) passCopy(p parameter, v view, present ir.Value) passed {
	if v.length.Exists() {
		v.length = f.Select(present, v.length, zero)
	}
	copied := f.temporary(v.typ, v.length, v.extents())
	if copied.rank = v.rank; !inMemory(v.typ) && len(v.dims) == 0 && present != ir.True {
		f.store(copied, number(v.typ, 0))
	}
	f.when(present, func() { f.fill(f.arrayOf(copied, nil), f.arrayOf(v, nil)) })
	if p.passing != inRegisters && p.passing != onStack {
		return f.passStorage(p, copied, present)
	}
	argument := f.passValue(p, f.load(copied))
	if p.companion == presenceFlag {
		argument.companion = f.Unsigned(present, ir.I8)
	}
	return argument
}
