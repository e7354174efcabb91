package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// pass evaluates one actual argument, which is nil if it is left out.
func (f *function) pass(site *callSite, p abi.Parameter, e typed.Expr) passed {
	if p.Dummy.Is(typed.Explicit) || p.Dummy.Is(typed.AssumedSize) || site.callee.Procedure.Implicit {
		e = typed.Unfolded(e)
	}
	switch {
	case e == nil || typed.IsNull(e) && p.Passing != abi.BySlot:
		return f.absent(p)
	case p.Dummy.Procedure != nil:
		return f.passProcedure(p, e)
	case p.Passing == abi.BySlot:
		return f.passSlot(site, p, e)
	case takesSequenceByValue(p, e):
		v, present := f.actualStorage(site, p, e)
		return f.passStorage(p, v.SeenAs(p.Dummy.Type), present) // copySequence replaces it
	case e.Rank() == 0 && p.Dummy.Has(typed.ByValue) && !p.Dummy.Has(typed.Optional) && !typed.IsAssumedRank(e):
		x := f.scalar(e)
		if x.Type.Polymorphic && !p.Dummy.Type.Polymorphic {
			x.Type, x.Length, x.Fresh = p.Dummy.Type, ir.Value{}, false
		}
		if storage.InMemory(x.Type) && freesOnEntry(site) {
			x = f.FreshValue(f.Spill(x))
		}
		return f.passValue(p, x)
	}
	v, present := f.actualStorage(site, p, e)
	v = v.SeenAs(p.Dummy.Type)
	if p.Dummy.Has(typed.ByValue) {
		if v.Dims != nil {
			f.Note(emit.Temporary{Span: e.Where(), Copy: true, Reason: "the dummy '" + p.Dummy.Name + "' has VALUE"})
		}
		return f.passCopy(p, v, present)
	}
	inPlace := f.canPassInPlace(p, v)
	if inPlace == ir.True {
		return f.passStorage(p, v, present)
	}
	f.Note(emit.Temporary{Span: e.Where(), Copy: true, Reason: whyPacked(site, p)})
	packed, unpack := f.CopyInGuarded(v, inPlace, !p.Dummy.Has(typed.IntentOut) && !facts.IsWritable(e))
	argument, usedCopy := f.passStorage(p, packed, present), func() ir.Value { return ir.True }
	if p.TakesOriginal() {
		usedCopy = f.offerOriginal(site, p, argument, v)
	}
	site.after = append(site.after, func() {
		f.When(f.And(usedCopy(), ir.Bool(!p.Dummy.IsIntentIn() && facts.IsDefinable(e))), unpack)
	})
	return argument
}

// freesOnEntry reports whether a call deallocates an argument, which another one may be a part of.
func freesOnEntry(site *callSite) bool {
	return slices.ContainsFunc(site.signature.Dummies, func(p abi.Parameter) bool {
		return p.Dummy.Has(typed.Allocatable) && p.Dummy.IsIntentOut()
	})
}

// takesSequenceByValue reports whether a VALUE array gets an argument that does not show where it ends.
func takesSequenceByValue(p abi.Parameter, e typed.Expr) bool {
	return e != nil && p.Dummy.Has(typed.ByValue) && p.Dummy.Is(typed.Explicit) &&
		(e.Rank() == 0 && facts.IsVariable(typed.Unfolded(e)) || typed.IsAssumedSize(e))
}

// copySequence copies as many elements as a dummy declares, which may depend on the other arguments.
//
//	call smooth(a(k), n)    ! where smooth declares REAL, VALUE :: x(n)
func (f *function) copySequence(site *callSite, i int) passed {
	p, original := site.signature.Dummies[i], site.arguments[i]
	f.Note(emit.Temporary{Span: f.At, Copy: true, Reason: "the dummy '" + p.Dummy.Name + "' has VALUE"})
	declared, arrived := f.declaredInCallee(site, p.Dummy), f.receive(p, original)
	sequence := f.ArrayAt(arrived.view.Base, declared.Type, emit.FirstValue(declared.Length, arrived.view.Length), declared.Extents())
	return f.passCopy(p, f.EmptiedUnless(arrived.presence(), sequence), arrived.presence())
}

func whyPacked(site *callSite, p abi.Parameter) string {
	taker := "the dummy '" + p.Dummy.Name + "'"
	if site.callee.Procedure.Implicit {
		taker = "the implicit interface of '" + site.callee.Name + "'"
	}
	return taker + " cannot take its strides, unless it turns out contiguous"
}

// actualStorage returns the variable that e is, or else a temporary with its value.
func (f *function) actualStorage(site *callSite, p abi.Parameter, e typed.Expr) (v storage.View, present ir.Value) {
	_, constant := e.(*typed.Const)
	switch {
	case p.Dummy.Has(typed.Optional) && facts.MayBeAbsent(e):
		v, present = f.peek(e)
		return f.EmptiedUnless(present, v), present
	case facts.IsVariable(e):
		v = f.locate(e)
		if v.HasVector() {
			v = *f.Materialize(f.ArrayOf(v, e), "an argument has a vector subscript").Stored
		}
		return v, ir.True
	case constant && p.Dummy.IsIntentIn() && (e.Rank() > 0 || storage.InMemory(e.Info().Type)):
		return f.locate(e), ir.True
	case e.Rank() == 0:
		return f.Spill(f.scalar(e)), ir.True
	}
	a := f.array(e)
	readOnly := site.callee.Procedure.Pure && site.callee.Procedure.Result != nil
	if a.Stored == nil || a.Stored.HasVector() || (a.Reads != nil || constant) && !readOnly {
		a = f.Materialize(a, "an argument is an expression")
	}
	return *a.Stored, ir.True
}

func (f *function) canPassInPlace(p abi.Parameter, v storage.View) ir.Value {
	switch anyStrides := p.Dummy.Is(typed.AssumedShape) || p.Dummy.Is(typed.AssumedRank); {
	case len(v.Dims) == 0:
		return ir.True
	case !anyStrides || p.Dummy.Has(typed.Contiguous):
		return f.IsContiguous(v)
	case p.Layout.ByteStrides:
		return ir.True
	default:
		return f.HasWholeStrides(v)
	}
}

// passStorage passes v, whose strides the dummy can take, by address or by descriptor.
func (f *function) passStorage(p abi.Parameter, v storage.View, present ir.Value) passed {
	address := v.Base
	if p.Dummy.Type.Polymorphic && (p.Dummy.Is(typed.Explicit) || p.Dummy.Is(typed.AssumedSize)) {
		v = v.ScalarAt(v.Base) // the callee must know where the addendum is
	}
	if p.Passing == abi.ByDescriptor {
		size := p.Layout.Size(len(v.Dims)) + storage.AddendumSize(p.Layout, p.Dummy)
		d := storage.Descriptor{Address: f.Stack(size, p.Dummy.Name+".descriptor"), Layout: p.Layout, Entity: p.Dummy}
		f.WriteDescriptor(d, f.withCallersBounds(p, v))
		address = d.Address
	}
	argument := passed{values: []ir.Value{f.Select(present, address, ir.Null)}, object: v}
	if p.Dummy.Type.Polymorphic {
		v.Length = f.DynamicType(v.Type, v.Length)
	}
	if p.Hidden == abi.LengthValue {
		argument.hidden = f.Select(present, emit.FirstValue(v.Length, zero), zero)
	}
	return argument
}

// withCallersBounds returns v with the lower bounds that a callee is told, and ignores: 0 for C.
// Where upper bounds are stored, a lower bound of 0 would hide an empty or assumed size.
func (f *function) withCallersBounds(p abi.Parameter, v storage.View) storage.View {
	v = v.Rebased()
	_, storesUpper := p.Layout.Find(layout.Upper)
	for k, d := range v.Dims {
		if p.BindC && storesUpper {
			v.Dims[k].Lower = f.Select(f.Compare(d.Extent, ir.Greater, zero), zero, one)
		} else if p.BindC {
			v.Dims[k].Lower = zero
		}
	}
	return v
}

func (f *function) absent(p abi.Parameter) passed {
	argument := passed{values: []ir.Value{ir.Null}}
	switch p.Passing {
	case abi.InRegisters:
		argument.values = nil
		for _, register := range p.Registers {
			argument.values = append(argument.values, ir.Zero(register))
		}
	case abi.OnStack:
		argument.values[0] = f.RawTemporary(p.Dummy.Type, ir.Value{}, nil).Base
	}
	if p.Hidden != abi.NoHidden {
		argument.hidden = ir.Zero(abi.HiddenTypes[p.Hidden])
	}
	return argument
}

// passValue passes a scalar to a VALUE dummy.
func (f *function) passValue(p abi.Parameter, x storage.Scalar) passed {
	argument := passed{object: x.Storage()}
	switch p.Passing {
	case abi.InRegisters:
		if x.Length.Exists() {
			x.Type = p.Dummy.Type
		}
		argument.values = f.WordsOf(x, p.Registers)
	case abi.OnStack:
		argument.values = []ir.Value{x.Value}
		if !storage.InMemory(x.Type) {
			argument.values[0] = f.Spill(x).Base
		}
	default:
		return f.passStorage(p, f.Spill(x), ir.True)
	}
	if p.Hidden == abi.LengthValue {
		argument.hidden = x.Length
	}
	return argument
}

// passCopy passes storage, which may be absent, to a VALUE dummy.
func (f *function) passCopy(p abi.Parameter, v storage.View, present ir.Value) passed {
	if v.Type.Class == typed.Character {
		v.Length = f.Select(present, v.Length, zero)
	}
	copied := f.Temporary(v.Type, v.Length, v.Extents())
	copied.Rank = v.Rank
	if !storage.InMemory(v.Type) && len(v.Dims) == 0 && present != ir.True {
		f.StoreScalar(copied, storage.Number(v.Type, 0))
	}
	f.When(present, func() { f.Fill(f.ArrayOf(copied, nil), f.ArrayOf(v, nil)) })
	if p.Passing != abi.InRegisters && p.Passing != abi.OnStack {
		return f.passStorage(p, copied, present)
	}
	argument := f.passValue(p, f.LoadScalar(copied))
	if p.Hidden == abi.PresenceFlag {
		argument.hidden = f.Unsigned(present, ir.I8)
	}
	return argument
}
