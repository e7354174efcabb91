package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// eachChoice runs body, as a scope, for the one choice that the conditions pick.
func (f *function) eachChoice(e *typed.Conditional, body func(choice typed.Expr)) {
	var from func(i int)
	from = func(i int) {
		if i == len(e.Conditions) {
			body(e.Choices[i])
			return
		}
		f.Either(f.condition(e.Conditions[i]), func() { body(e.Choices[i]) }, func() { from(i + 1) })
	}
	from(0)
}

// conditionalValue returns the chosen value in a temporary. The temporaries of a choice end with its branch.
func (f *function) conditionalValue(e *typed.Conditional) storage.View {
	if e.Rank() == 0 && !e.Type.Polymorphic && e.Type.Len != typed.Unknown {
		result := f.Temporary(e.Type, storage.ConstantLength(e.Type), nil)
		f.eachChoice(e, func(choice typed.Expr) { f.StoreScalar(result, f.scalar(choice)) })
		return result
	}
	holder := f.holderFor(e)
	f.eachChoice(e, func(choice typed.Expr) { f.AssignAllocatable(holder, nil, f.array(choice)) })
	return f.ReadSlot(holder).Rebased()
}

// standIn returns a variable of our own that is like e in type and rank.
func standIn(e typed.Expr, attrs typed.Attrs) *typed.Symbol {
	symbol := &typed.Symbol{Span: e.Where(), Name: "value", Type: e.Info().Type, Attrs: attrs}
	if symbol.Type.Len == typed.Unknown {
		symbol.Attrs |= typed.DeferredLen
	}
	switch conditional, _ := e.(*typed.Conditional); {
	case conditional != nil && slices.ContainsFunc(conditional.Choices, typed.IsAssumedRank):
		symbol.Array = &typed.ArraySpec{Kind: typed.AssumedRank}
	case e.Rank() > 0:
		symbol.Array = &typed.ArraySpec{Kind: typed.Deferred, Shape: typed.UnknownShape(e.Rank())}
	}
	return symbol
}

// holderFor returns an allocatable that can take any choice, and lasts to the end of the scope.
func (f *function) holderFor(e *typed.Conditional) storage.Slot {
	entity := standIn(e, typed.Allocatable)
	holder := f.EmptySlot(storage.SlotLayout(f.Layout, entity, false), entity)
	f.OnLeaving(func() { f.Release(holder) })
	return holder
}

// withChoicesMade returns a call in which each conditional argument has become a variable of our own
// that stands for the chosen one, and is absent for .NIL.:
//
//	call solve(a, (n > 0 ? guess(1:n) : .nil.))
func (f *function) withChoicesMade(e *typed.Call) *typed.Call {
	for i, arg := range e.Args {
		conditional, ok := arg.(*typed.Conditional)
		if !ok {
			continue
		}
		var dummy typed.Symbol
		if p := e.Callee.Procedure; !p.Implicit {
			dummy = *p.Dummies[i]
		}
		var chosen *typed.Symbol
		if dummy.IsIndirect() && !slices.ContainsFunc(conditional.Choices, func(choice typed.Expr) bool { return choice != nil && !facts.HasSlot(choice) }) {
			chosen = f.chooseSlot(conditional, &dummy)
		} else {
			chosen = f.chooseStorage(conditional, e.Callee.Procedure.Elemental && !dummy.Has(typed.IntentOut))
		}
		made := *e
		made.Args = slices.Clone(e.Args)
		made.Args[i], e = &typed.Var{ExprInfo: conditional.ExprInfo, Symbol: chosen}, &made
	}
	return e
}

// chooseStorage points at the chosen variable, or at a copy of any other choice. The input of an elemental
// call is always copied, since the alias analysis cannot see through the stand-in.
func (f *function) chooseStorage(e *typed.Conditional, copies bool) *typed.Symbol {
	entity := standIn(e, typed.Pointer)
	pointer, holder := f.EmptySlot(storage.WidestSlotLayout(), entity), f.holderFor(e)
	f.eachChoice(e, func(choice typed.Expr) {
		switch {
		case choice == nil || typed.IsNull(choice):
		case !copies && facts.IsVariable(choice) && !typed.HasVectorSubscript(choice) && (typed.Root(choice) != nil || typed.IsPointerCall(choice)):
			v, present := f.peek(choice)
			f.When(present, func() { f.WriteSlot(pointer, v) })
		default:
			value, present := f.optionalArray(choice)
			f.When(present, func() {
				f.AssignAllocatable(holder, nil, value)
				f.WriteSlot(pointer, f.ReadSlot(holder))
			})
		}
	})
	v := f.ReadSlot(pointer)
	chosen := standIn(e, typed.Dummy|typed.Optional|typed.Target)
	f.bindings[chosen] = &binding{view: v, present: f.NonZero(v.Base)}
	return chosen
}

// chooseSlot serves a pointer or allocatable dummy, all of whose choices are such too.
func (f *function) chooseSlot(e *typed.Conditional, dummy *typed.Symbol) *typed.Symbol {
	chosen := standIn(e, typed.Dummy|typed.Optional|dummy.Attrs&(typed.Pointer|typed.Allocatable))
	chosen.Attrs = chosen.Attrs&^typed.DeferredLen | dummy.Attrs&typed.DeferredLen
	s := f.EmptySlot(storage.SlotLayout(f.Layout, chosen, false), chosen)
	address, length, lengthAt := f.NewCell("choice", s.Address), f.NewCell("length", zero), f.NewCell("length.at", ir.Null)
	present := f.NewCell("present", zero)
	if s.LengthAt.Exists() {
		f.Set(lengthAt, s.LengthAt)
	}
	f.eachChoice(e, func(choice typed.Expr) {
		if choice == nil {
			return
		}
		own, exists := f.slotOf(choice), ir.True
		if name, ok := choice.(*typed.Var); ok {
			exists = f.lookup(name.Symbol).presence()
		}
		if own.Layout != s.Layout {
			f.Diags.Unsupported(choice.Where(), "a dummy argument of a BIND(C) procedure as the choice for a pointer or allocatable")
		}
		if !own.Entity.Has(typed.Dummy) && own.Entity.Selector == nil {
			f.Establish(own, i64(int64(own.Entity.Rank())))
		}
		f.Set(address, own.Address)
		f.Set(length, emit.FirstValue(own.Length, zero))
		f.Set(lengthAt, emit.FirstValue(own.LengthAt, f.Get(lengthAt)))
		f.Set(present, f.Unsigned(exists, ir.I64))
	})
	s.Address = f.Get(address)
	if s.LengthAt.Exists() {
		s.LengthAt = f.Get(lengthAt)
	} else if chosen.Type.Class == typed.Character && !chosen.Has(typed.DeferredLen) {
		s.Length = f.Get(length)
	}
	f.bindings[chosen] = &binding{slot: s, present: f.NonZero(f.Get(present))}
	return chosen
}
