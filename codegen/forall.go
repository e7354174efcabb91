package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// forall does each statement of the construct for all iterations before the next statement.
// The construct lies in a domain, whose FORALLs have the given indices.
func (f *function) forall(s *typed.Forall, outer domain, indices []*typed.Symbol) {
	targets := assignedBy(s.Body)
	changes := dependsOnAny(s.Mask, targets)
	ranges := func() []steps { return f.concurrentSteps(s.Concurrent) }
	if indices == nil {
		fixed := ranges()
		ranges = func() []steps { return fixed }
	} else {
		changes = changes || slices.ContainsFunc(s.Ranges, func(r typed.Range) bool {
			return dependsOnAny(r.Start, targets) || dependsOnAny(r.End, targets) || dependsOnAny(r.Step, targets)
		})
	}
	var active domain = func(body func(controlMask)) {
		outer(func(controlMask) { f.concurrently(s.Concurrent, ranges(), s.Body, func() { body(noMask) }) })
	}
	indices = slices.Clip(indices)
	for _, r := range s.Ranges {
		indices = append(indices, r.Index)
	}
	if changes {
		active = f.recordIterations(active, indices)
	}
	for _, inner := range s.Body {
		f.at = inner.Where()
		f.scoped(func() { f.forallStatement(inner, active, indices) })
	}
}

func (f *function) forallStatement(s typed.Stmt, active domain, indices []*typed.Symbol) {
	switch s := s.(type) {
	case *typed.Forall:
		f.forall(s, active, indices)
	case *typed.Where:
		f.whereInSteps(s, active, true)
	case *typed.PointerAssign:
		f.slotsDeferred(s.Pointer, active, func(staged slot) { f.point(staged, s.Bounds, s.Target) }, f.copySlot)
	case *typed.Assign:
		switch {
		case !crossesIterations(s.Target, s.Value):
			active(func(controlMask) { f.assign(s) })
		case mayReallocate(s) && (s.Value.Rank() > 0 || s.Target.Rank() == 0):
			f.slotsDeferred(s.Target, active, func(staged slot) { f.assignAllocatable(staged, nil, f.array(s.Value)) },
				func(to, staged slot) {
					f.assignAllocatable(to, nil, f.arrayOf(f.readSlot(staged), nil))
					f.deallocate(staged)
				})
		default:
			f.assignDeferred(s, active)
		}
	}
}

// crossesIterations reports whether one iteration of an assignment may read what another writes.
func crossesIterations(target, value typed.Expr) bool {
	return alias.DependsAcrossIterations(value, target) || alias.SubscriptsDepend(target, target)
}

// recordIterations lists the iterations of a domain whose mask or ranges the construct may change.
func (f *function) recordIterations(active domain, indices []*typed.Symbol) domain {
	f.note(Temporary{Span: f.at, Reason: "it lists the iterations of a FORALL that may change its own mask or ranges"})
	list := f.newTape()
	active(func(controlMask) {
		for _, index := range indices {
			f.Store(f.Convert(f.lookup(index).counter, ir.I64), f.extend(list, i64(wordSize)), ir.Access{})
		}
	})
	return func(body func(controlMask)) {
		f.replay(list, func(r tapeReader) {
			for _, index := range indices {
				value := f.integerAs(index.Type, f.Load(ir.I64, f.take(r, i64(wordSize)), ir.Access{}))
				f.bindings[index] = &binding{view: f.spill(value), counter: value.value}
			}
			body(noMask)
		})
	}
}

const deferredReason = "it holds the values of a FORALL assignment that may read what it writes"

// assignDeferred logs every store of an assignment, as an address, a size and the bytes, and then makes them.
func (f *function) assignDeferred(s *typed.Assign, active domain) {
	f.note(Temporary{Span: s.Span, Reason: deferredReason})
	const header = 2 * wordSize
	padded := func(size ir.Value) ir.Value { return f.And(f.Add(size, i64(wordSize-1)), i64(-wordSize)) }
	log, t := f.newTape(), s.Target.Info().Type
	active(func(control controlMask) {
		value, place := f.array(s.Value), f.locate(s.Target)
		mask, size := control(place.extents()), f.elementSize(place)
		f.sweep(f.joint(f.arrayOf(place, s.Target), value, mask), forward, func(c cursor) {
			f.when(f.selected(mask, c), func() {
				x := value.at(c)
				entry := f.extend(log, f.Add(padded(size), i64(header)))
				f.fromRegisters(entry, []ir.Value{f.element(place, c).base, size})
				staged := place.scalarAt(f.Offset(entry, i64(header)))
				if f.owns(t) {
					f.fillBytes(staged.base, 0, size)
				}
				f.store(staged, x)
			})
		})
	})
	f.replay(log, func(r tapeReader) {
		entry := f.toRegisters(f.take(r, i64(header)), []ir.Type{ir.Ptr, ir.I64})
		address, size := entry[0], entry[1]
		if t.Class != typed.Character {
			size = f.sizeOf(t, ir.Value{})
		}
		f.releaseComponents(view{typ: t, base: address})
		f.copyBytes(address, f.take(r, padded(size)), size)
	})
}

// slotsDeferred stages a new state for the slot of e in every iteration, and then commits each.
func (f *function) slotsDeferred(e typed.Expr, active domain, stage func(slot), commit func(to, staged slot)) {
	f.note(Temporary{Span: f.at, Reason: deferredReason})
	log, entity := f.newTape(), slotEntity(e)
	size := i64(f.slotFootprint(entity).Size)
	stagedAt := func(address ir.Value, like slot) slot {
		staged := f.slotAt(address, entity)
		staged.length = like.length
		return staged
	}
	active(func(controlMask) {
		to := f.slotOf(e)
		staged := f.emptySlot(slotLayout(f.Layout, entity, false), entity)
		stage(stagedAt(staged.address, to))
		f.Store(to.address, f.extend(log, i64(wordSize)), ir.Access{})
		f.copyBytes(f.extend(log, size), staged.address, size)
	})
	f.replay(log, func(r tapeReader) {
		to := f.slotAt(f.Load(ir.Ptr, f.take(r, i64(wordSize)), ir.Access{}), entity)
		if _, variable := e.(*typed.Var); variable {
			to = f.slotOf(e)
		}
		commit(to, stagedAt(f.take(r, size), to))
	})
}
