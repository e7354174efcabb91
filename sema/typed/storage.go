package typed

// Footprint is the size and alignment of some storage, in bytes.
type Footprint struct{ Size, Align int64 }

// Measure lays types out as C does. Only code generation knows how a pointer or allocatable
// component is stored, so Measure is the function that says so; plain types never call it.
type Measure func(indirect *Symbol) Footprint

// Type returns the footprint of one element. A character type must have a constant length.
func (m Measure) Type(t Type) Footprint {
	switch t.Class {
	case Complex:
		return Footprint{2 * int64(t.Kind), int64(t.Kind)}
	case Character:
		return Footprint{t.Len, 1}
	case Derived:
		_, whole := m.Components(t.Derived)
		return whole
	default:
		return Footprint{int64(t.Kind), max(int64(t.Kind), 1)}
	}
}

// Object returns the footprint of a variable or component of constant shape and length.
func (m Measure) Object(object *Symbol) Footprint {
	if object.IsIndirect() {
		return m(object)
	}
	element := m.Type(object.Type)
	count, _ := object.Shape().Size()
	return Footprint{element.Size * count, element.Align}
}

// Components returns the offset of each component and the footprint of the whole.
func (m Measure) Components(d *DerivedType) (offsets []int64, whole Footprint) {
	whole.Align = 1
	for _, component := range d.Components {
		part := m.Object(component)
		offset := roundUp(whole.Size, part.Align)
		offsets = append(offsets, offset)
		whole = Footprint{offset + part.Size, max(whole.Align, part.Align)}
	}
	whole.Size = roundUp(whole.Size, whole.Align)
	return offsets, whole
}

func roundUp(n, multiple int64) int64 { return (n + multiple - 1) / multiple * multiple }

// HasComponent reports whether t stores a component, at any depth, that has one of attrs.
func (t Type) HasComponent(attrs Attrs) bool {
	if t.Class != Derived {
		return false
	}
	for _, component := range t.Derived.Components {
		if component.Has(attrs) || !component.IsIndirect() && component.Type.HasComponent(attrs) {
			return true
		}
	}
	return false
}
