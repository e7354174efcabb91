package sema

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// The limits on the DATA statements of one unit.
const (
	maxDataElements   = 1 << 24 // stored one by one; a last run of one value is free
	maxDataIterations = 1 << 21
)

// dataState is what the DATA statements of a unit have done so far.
type dataState struct {
	images     map[*typed.Const]bool // the constants that they built, and so may change
	elements   int64
	iterations int
}

// cell is one element of an initial value under construction.
type cell struct {
	image *typed.Const
	index int64
}

func (c cell) get() typed.Value { return c.image.At(c.index) }

// set keeps the element after c stored too, since the last one stored stands for all that follow.
func (c cell) set(value typed.Value) {
	size, _ := c.image.Shape.Size()
	for elements := &c.image.Elements; int64(len(*elements)) < min(c.index+2, size); {
		*elements = append(*elements, (*elements)[len(*elements)-1])
	}
	c.image.Elements[c.index] = value
}

// image returns the initial value of object, held in slot, as a constant that may be changed.
func (d *dataSet) image(slot *typed.Expr, object *typed.Symbol) *typed.Const {
	existing, _ := (*slot).(*typed.Const)
	if d.data.images[existing] {
		return existing
	}
	image := defaultImage(object)
	if existing != nil && len(existing.Elements) > 0 {
		image.Elements = slices.Clone(existing.Elements)
	}
	if d.data.images == nil {
		d.data.images = map[*typed.Const]bool{}
	}
	*slot, d.data.images[image] = image, true
	return image
}

func defaultImage(object *typed.Symbol) *typed.Const {
	elements := []typed.Value{defaultValue(object.Type)}
	return &typed.Const{ExprInfo: info(object.Span, object.Type, object.Shape()), Elements: elements}
}

// defaultValue returns what default initialization makes of an element, or nil if it does nothing.
func defaultValue(t typed.Type) typed.Value {
	if t.Class != typed.Derived {
		return nil
	}
	fields := make(typed.Struct, len(t.Derived.Components))
	for i, component := range t.Derived.Components {
		fields[i] = component.Init
		switch {
		case fields[i] != nil || component.Has(typed.Pointer):
		case component.Has(typed.Allocatable):
			fields[i] = &typed.Null{ExprInfo: info(component.Span, component.Type, component.Shape())}
		case component.Type.Class == typed.Derived:
			fields[i] = defaultImage(component)
		}
	}
	return fields
}

// slots returns the places that hold the initial values of the variable or components that e names.
func (d *dataSet) slots(e typed.Expr) ([]*typed.Expr, bool) {
	component, ok := e.(*typed.Component)
	if !ok {
		return []*typed.Expr{&typed.Root(e).Init}, true
	}
	owners, ok := d.cells(component.Base)
	place := slices.Index(typeOf(component.Base).Derived.Components, component.Field)
	slots := make([]*typed.Expr, len(owners))
	for i, owner := range owners {
		fields, _ := owner.get().(typed.Struct)
		fields = slices.Clone(fields) // other elements may share it
		owner.set(fields)
		slots[i] = &fields[place]
	}
	return slots, ok
}

// cells returns the elements that a Var or Component designates, in array element order.
func (d *dataSet) cells(e typed.Expr) ([]cell, bool) {
	object, subscripts := typed.SymbolOf(e)
	offsets, ok := d.offsets(e.Where(), object, subscripts)
	if !ok {
		return nil, false
	}
	slots, ok := d.slots(e)
	var cells []cell
	for _, slot := range slots {
		image := d.image(slot, object)
		for _, offset := range offsets {
			if !d.spend(e.Where(), max(offset-int64(len(image.Elements)), 0)) {
				return nil, false
			}
			c := cell{image, offset}
			c.set(c.get())
			cells = append(cells, c)
		}
	}
	return cells, ok
}

// offsets returns the places in array element order of the elements that subscripts select.
func (d *dataSet) offsets(at source.Span, array *typed.Symbol, subscripts *typed.Subscripts) ([]int64, bool) {
	if subscripts != nil && len(subscripts.Operands) > 0 {
		d.diags.Unsupported(at, "a multiple subscript that is not constant in DATA")
		return nil, false
	}
	offsets, stride := []int64{0}, int64(1)
	for dim, extent := range array.Shape() {
		var subscript typed.Subscript
		if subscripts != nil {
			subscript = subscripts.List[dim]
		}
		bounds := array.Array.Dims[dim]
		indices, ok := d.subscriptValues(at, subscript, bounds)
		if !ok || !d.spend(at, int64(max(len(indices)-1, 0)*(len(offsets)-1))) {
			return nil, false
		}
		lower, _ := typed.IntValue(bounds.Lower)
		next := make([]int64, 0, len(offsets)*len(indices))
		for _, index := range indices {
			if !d.checkInBounds(array, dim, index, at) {
				return nil, false
			}
			for _, offset := range offsets {
				next = append(next, offset+(index-lower)*stride)
			}
		}
		offsets, stride = next, stride*extent
		if len(offsets) == 0 {
			break
		}
	}
	return offsets, true
}

func (d *dataSet) subscriptValues(at source.Span, subscript typed.Subscript, bounds typed.Dim) ([]int64, bool) {
	if subscript.Index == nil {
		first, last := cmp.Or(subscript.Lower, bounds.Lower), cmp.Or(subscript.Upper, bounds.Upper)
		return d.sequence(at, first, last, cmp.Or(subscript.Stride, one(at)))
	}
	c := d.evaluate(subscript.Index)
	if c == nil {
		return nil, false
	}
	count, _ := c.Shape.Size()
	if !d.spend(at, max(count-1, 0)) {
		return nil, false
	}
	values := make([]int64, count)
	for i := range values {
		n, _ := c.At(int64(i)).(typed.Int)
		values[i] = int64(n)
	}
	return values, true
}

// fill gives a designator its share of the values.
func (d *dataSet) fill(object typed.Expr) bool {
	if whole := typed.WholeSymbol(object); whole != nil {
		slots, ok := d.slots(object)
		if whole.Has(typed.Pointer) {
			return ok && d.fillPointer(object, whole, slots[0])
		}
		return ok && d.fillWhole(object, d.image(slots[0], whole))
	}
	t, whole := typeOf(object), object
	if symbol, _ := typed.SymbolOf(object); symbol == nil {
		whole = typed.Parent(object)
	}
	first, last, ok := d.substringRange(object)
	if !ok {
		return false
	}
	if t.Class == typed.Character {
		t.Len = max(last-first+1, 0)
	}
	cells, ok := d.cells(whole)
	for _, c := range cells {
		value, _ := d.takeValue(object, t, 1)
		if value == nil {
			return false
		}
		c.set(withPart(c.get(), value, object, first))
	}
	return ok
}

// substringRange returns the characters that object covers of its string.
func (d *dataSet) substringRange(object typed.Expr) (first, last int64, ok bool) {
	part, ok := object.(*typed.Substring)
	if !ok {
		return 1, typeOf(object).Len, true
	}
	length := typeOf(part.Base).Len
	var end typed.Expr = fold.NewInt(part.Span, typed.IndexInteger, length)
	ends, ok := d.integers(cmp.Or(part.Lower, one(part.Span)), cmp.Or(part.Upper, end))
	if !ok || !d.spend(part.Span, length/64) {
		return 0, 0, false
	}
	if ends[0] > ends[1] {
		return 1, 0, true
	}
	if _, nested := part.Base.(*typed.Substring); nested || ends[0] < 1 || ends[1] > length {
		d.diags.Errorf(part.Span, diag.OutOfBounds, substringOutside, ends[0], ends[1], ofLength(length))
		return 0, 0, false
	}
	return ends[0], ends[1], true
}

// withPart returns old with the part that object designates replaced by value.
func withPart(old, value typed.Value, object typed.Expr, first int64) typed.Value {
	switch object := object.(type) {
	case *typed.Substring:
		text, defined := old.(typed.Chars)
		if !defined {
			text = typed.Chars(strings.Repeat(" ", int(typeOf(object.Base).Len)))
		}
		part, _ := value.(typed.Chars)
		return text[:first-1] + part + text[first-1+int64(len(part)):]
	case *typed.ComplexPart:
		var re, im typed.Value = typed.Float(0), typed.Float(0)
		if _, isWide := value.(typed.Quad); isWide {
			re, im = typed.Quad{}, typed.Quad{}
		}
		if old != nil {
			re, im = typed.Parts(old)
		}
		if object.Imaginary {
			return typed.FromParts(re, value)
		}
		return typed.FromParts(value, im)
	}
	return value
}

// fillWhole works a run at a time, so that a large array of one value stays small.
func (d *dataSet) fillWhole(object typed.Expr, image *typed.Const) bool {
	size, _ := image.Shape.Size()
	var elements []typed.Value
	for left := size; left > 0; {
		if len(d.runs) == 0 && left < size {
			d.diags.Warnf(object.Where(), diag.InvalidInitializer,
				"there are too few values for all of %s", nameOf(object))
			image.Elements = append(image.Elements, defaultValue(image.Type))
			return true
		}
		value, count := d.takeValue(object, image.Type, left)
		left -= count
		if left == 0 {
			count = 1
		}
		if value == nil || !d.spend(object.Where(), count) {
			return false
		}
		elements = append(elements, slices.Repeat([]typed.Value{value}, int(count))...)
		image.Elements = elements
	}
	return true
}

// takeValue is take, with the value converted to t.
func (d *dataSet) takeValue(object typed.Expr, t typed.Type, limit int64) (typed.Value, int64) {
	value, count := d.take(object, limit)
	if value == nil {
		return nil, 0
	}
	const what = "a value in DATA"
	c := d.constant(d.ofRankZero(d.converted(value, t, nameOf(object)), what), what)
	if c != nil {
		c = fold.Conform(c, t, nil, d.diags)
	}
	if c == nil {
		return nil, 0
	}
	return c.Elements[0], count
}

func (d *dataSet) fillPointer(object typed.Expr, pointer *typed.Symbol, slot *typed.Expr) bool {
	target, _ := d.take(object, 1)
	if target != nil {
		*slot = d.initialTarget(pointer, target)
	}
	return target != nil && *slot != nil
}
