package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// forall does each statement of the construct for all iterations before the next statement.
// The construct lies in a domain, whose FORALLs have the given indices.
func (f *function) forall(s *typed.Forall, outer domain, indices []*typed.Symbol) {
	targets := facts.AssignedBy(s.Body)
	changes := facts.DependsOnAny(s.Mask, targets)
	ranges := func() []steps { return f.concurrentSteps(s.Concurrent) }
	if indices == nil {
		fixed := ranges()
		ranges = func() []steps { return fixed }
	} else {
		changes = changes || slices.ContainsFunc(s.Ranges, func(r typed.Range) bool {
			return facts.DependsOnAny(r.Start, targets) || facts.DependsOnAny(r.End, targets) || facts.DependsOnAny(r.Step, targets)
		})
	}
	var active domain = func(body func(controlMask)) {
		outer(func(controlMask) { f.concurrently(s.Concurrent, ranges(), s.Body, func() { body(noMask) }) })
	}
	indices = slices.Concat(indices, indicesOf(s.Concurrent))
	if changes {
		active = f.recordIterations(active, indices, "it lists the iterations of a FORALL that may change its own mask or ranges")
	}
	for _, inner := range s.Body {
		f.moveTo(inner.Where())
		f.Scoped(func() { f.forallStatement(inner, active, indices) })
	}
}

func (f *function) forallStatement(s typed.Stmt, active domain, indices []*typed.Symbol) {
	switch s := s.(type) {
	case *typed.Forall:
		f.forall(s, active, indices)
	case *typed.Where:
		f.whereInSteps(s, active, true)
	case *typed.PointerAssign:
		f.slotsDeferred(s.Pointer, active, func(staged storage.Slot) { f.point(staged, s.Bounds, s.Target) }, f.CopySlot)
	case *typed.CallStmt:
		if facts.CrossesIterations(typed.Sides(s)) {
			f.callDeferred(s, active)
		} else {
			active(func(controlMask) { f.callStatement(s) })
		}
	case *typed.Assign:
		switch {
		case !facts.CrossesIterations(s.Target, s.Value):
			active(func(controlMask) { f.assign(s) })
		case facts.MayReallocate(s):
			f.slotsDeferred(s.Target, active, func(staged storage.Slot) { f.AssignAllocatable(staged, nil, f.shapedValue(s)) },
				func(to, staged storage.Slot) {
					f.AssignAllocatable(to, nil, f.ArrayOf(f.ReadSlot(staged), nil))
					f.Release(staged)
				})
		default:
			f.assignDeferred(s, active)
		}
	}
}

// shapedValue returns the value of an assignment. A scalar takes the bounds that the target has.
func (f *function) shapedValue(s *typed.Assign) *arrays.Array {
	value := f.array(s.Value)
	if s.Value.Rank() < s.Target.Rank() {
		target := f.locate(s.Target)
		value.Extents, value.Bounds = target.Extents(), target.Dims
	}
	return value
}

// recordIterations lists the iterations of a domain whose mask or ranges the construct may change.
func (f *function) recordIterations(active domain, indices []*typed.Symbol, reason string) domain {
	f.Note(emit.Temporary{Span: f.At, Reason: reason})
	list := f.NewBuffer()
	active(func(controlMask) {
		for _, index := range indices {
			f.Store(f.Convert(f.lookup(index).counter, ir.I64), f.Extend(list, i64(storage.WordSize)), ir.Access{})
		}
	})
	return func(body func(controlMask)) {
		f.Replay(list, func(r storage.BufferReader) {
			for _, index := range indices {
				value := f.IntegerAs(index.Type, f.Load(ir.I64, f.Take(r, i64(storage.WordSize)), ir.Access{}))
				f.bindings[index] = &binding{view: f.Spill(value), counter: value.Value}
			}
			body(noMask)
		})
	}
}

const deferredReason = "it holds the values of a FORALL assignment that may read what it writes"

// assignDeferred logs every store of an assignment, as an address, a size and the bytes, and then makes them.
//
//	forall (i = 1:n) a(i) = a(p(i))
//
// No order of the iterations is safe here, so none may store until all have read.
func (f *function) assignDeferred(s *typed.Assign, active domain) {
	f.Note(emit.Temporary{Span: s.Span, Reason: deferredReason})
	const header = 2 * storage.WordSize
	padded := func(size ir.Value) ir.Value {
		return f.And(f.Add(size, i64(storage.WordSize-1)), i64(-storage.WordSize))
	}
	log, t := f.NewBuffer(), s.Target.Info().Type
	active(func(control controlMask) {
		value, place, mask := f.maskedOperands(s, control)
		size := f.ElementSize(place)
		f.Sweep(f.Conforming(f.ArrayOf(place, s.Target), value, mask), arrays.Forward, func(c storage.Cursor) {
			f.When(f.Selected(mask, c), func() {
				x := value.At(c)
				entry := f.Extend(log, f.Add(padded(size), i64(header)))
				f.StoreWords(entry, []ir.Value{f.Element(place, c).Base, size})
				staged := place.ScalarAt(f.Offset(entry, i64(header)))
				if f.Owns(t) {
					f.FillBytes(staged.Base, 0, size)
				}
				f.StoreScalar(staged, x)
			})
		})
	})
	f.Replay(log, func(r storage.BufferReader) {
		entry := f.LoadWords(f.Take(r, i64(header)), []ir.Type{ir.Ptr, ir.I64})
		address, size := entry[0], entry[1]
		if t.Class != typed.Character {
			size = f.SizeOf(t, ir.Value{})
		}
		place := storage.View{Type: t, Base: address, Length: size, Volatile: typed.IsVolatile(s.Target)}
		f.ReleaseComponents(place)
		f.CopyElement(place, place.ScalarAt(f.Take(r, padded(size))))
	})
}

// slotsDeferred stages a new state for the slot of e in every iteration, and then commits each.
func (f *function) slotsDeferred(e typed.Expr, active domain, stage func(storage.Slot), commit func(to, staged storage.Slot)) {
	f.Note(emit.Temporary{Span: f.At, Reason: deferredReason})
	log, entity := f.NewBuffer(), facts.SlotEntity(e)
	if pointer, ok := e.(*typed.ProcedureRef); ok {
		entity = pointer.Symbol
	}
	size := i64(f.SlotFootprint(entity).Size)
	stagedAt := func(address ir.Value, like storage.Slot) storage.Slot {
		staged := f.SlotAt(address, entity)
		staged.Length = like.Length
		return staged
	}
	active(func(controlMask) {
		to := f.slotOf(e)
		staged := f.EmptySlot(storage.SlotLayout(f.Layout, entity, false), entity)
		stage(stagedAt(staged.Address, to))
		f.Store(to.Address, f.Extend(log, i64(storage.WordSize)), ir.Access{})
		f.CopyBytes(f.Extend(log, size), staged.Address, size)
	})
	f.Replay(log, func(r storage.BufferReader) {
		to := f.SlotAt(f.Load(ir.Ptr, f.Take(r, i64(storage.WordSize)), ir.Access{}), entity)
		to.Volatile = typed.IsVolatile(e)
		if _, variable := e.(*typed.Var); variable {
			to = f.slotOf(e)
		}
		commit(to, stagedAt(f.Take(r, size), to))
	})
}

// callDeferred keeps the value of a defined assignment for every iteration, and then makes the calls.
func (f *function) callDeferred(s *typed.CallStmt, active domain) {
	target, value := typed.Sides(s)
	if facts.SubscriptsDepend(target, target) {
		f.Diags.Unsupported(s.Span, "a defined assignment within FORALL that may change the subscripts of its own variable")
	}
	f.Note(emit.Temporary{Span: s.Span, Reason: deferredReason})
	log, kept := f.NewBuffer(), standIn(value, typed.Allocatable)
	size := i64(f.SlotFootprint(kept).Size)
	active(func(controlMask) {
		staged := f.EmptySlot(storage.SlotLayout(f.Layout, kept, false), kept)
		f.AssignAllocatable(staged, nil, f.array(value))
		f.CopyBytes(f.Extend(log, size), staged.Address, size)
	})
	call, reader := *s.Call.(*typed.Call), f.Rewind(log)
	call.Args = []typed.Expr{target, &typed.Var{ExprInfo: *value.Info(), Symbol: kept}}
	active(func(controlMask) {
		staged := f.SlotAt(f.Take(reader, size), kept)
		f.bindings[kept] = &binding{slot: staged}
		f.OnLeaving(func() { f.Release(staged) })
		f.callStatement(&typed.CallStmt{StmtInfo: s.StmtInfo, Call: &call})
	})
}
