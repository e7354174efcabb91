package storage

import (
	"fmt"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// Descriptor is a descriptor in memory, and the entity that it is declared for.
type Descriptor struct {
	Address ir.Value
	Layout  *layout.Layout
	Entity  *typed.Symbol

	Volatile bool     // its fields are, and so is what it describes
	HasSpan  ir.Value // if it exists: whether the span is to be trusted, though the entity is no pointer
}

// fieldValue is what one field holds. A field of a dimension has that dimension's number.
type fieldValue struct {
	layout.Placement
	dim   int
	value ir.Value
}

// DescriptorSize returns the bytes in the descriptor of an entity, with its addendum.
func DescriptorSize(l *layout.Layout, entity *typed.Symbol) int64 {
	if entity.Is(typed.AssumedRank) {
		return l.Size(typed.MaxRank) + AddendumSize(l, entity)
	}
	return l.Size(entity.Rank()) + AddendumSize(l, entity)
}

// AddendumSize returns the bytes that follow a descriptor, or a slot without one: a word for the dynamic type, or none.
func AddendumSize(l *layout.Layout, entity *typed.Symbol) int64 {
	if entity.Type.Polymorphic && entity.Procedure == nil && (entity.IsIndirect() || !l.TypeAsArgument) {
		return WordSize
	}
	return 0
}

// addendum returns the address of the dynamic type, or no value if d has none.
func (f *Function) addendum(d Descriptor, rank ir.Value) ir.Value {
	if AddendumSize(d.Layout, d.Entity) == 0 {
		return ir.Value{}
	}
	if d.Layout == nil {
		return f.Offset(d.Address, i64(WordSize))
	}
	offset := zero
	for r := range typed.MaxRank + 1 {
		offset = f.Select(f.Compare(rank, ir.Equal, i64(int64(r))), i64(d.Layout.Size(r)), offset)
	}
	return f.Offset(d.Address, offset)
}

// readDynamicType returns v with the type in the addendum, if d has one.
func (f *Function) readDynamicType(d Descriptor, v View, rank ir.Value) View {
	if address := f.addendum(d, rank); address.Exists() {
		v.Length = f.Select(f.NonZero(v.Base), f.Load(ir.I64, address, f.fieldAccess(d)), f.DeclaredType(v.Type))
	}
	return v
}

func (f *Function) writeDynamicType(d Descriptor, v View) {
	if address := f.addendum(d, RankOf(v)); address.Exists() {
		f.Store(f.DynamicType(v.Type, v.Length), address, f.fieldAccess(d))
	}
}

func fieldType(field layout.Placement) ir.Type {
	if field.Role == layout.Base {
		return ir.Ptr
	}
	return ir.IntegerOf(field.Width)
}

func (f *Function) fieldOffset(field layout.Placement, rank ir.Value, dim int) ir.Value {
	return f.Add(f.Mul(rank, i64(field.PerRank)), i64(field.Start+int64(dim)*field.PerDim))
}

func (f *Function) DescriptorAccess() ir.Access {
	return ir.Access{Metadata: f.Hint(emit.DescriptorTag)}
}

// fieldAccess qualifies every load and store of a descriptor or slot.
func (f *Function) fieldAccess(d Descriptor) ir.Access {
	access := f.DescriptorAccess()
	access.Volatile = d.Volatile
	return access
}

// readHeader returns a field of the header, or no value if the layout lacks it.
func (f *Function) readHeader(d Descriptor, role layout.Role) ir.Value {
	return f.readField(d, role, one, 0, ir.Value{})
}

// readField returns a field of a dimension, or spare if the rank is too low to have that dimension.
func (f *Function) readField(d Descriptor, role layout.Role, rank ir.Value, dim int, spare ir.Value) ir.Value {
	field, found := d.Layout.Find(role)
	if !found {
		return ir.Value{}
	}
	exists := f.Compare(i64(int64(dim)), ir.Less, rank)
	offset := f.Select(exists, f.fieldOffset(field, rank, dim), zero)
	value := f.Load(fieldType(field), f.Offset(d.Address, offset), f.fieldAccess(d))
	if role == layout.Base {
		return value
	}
	value = f.Convert(value, ir.I64)
	if exists == ir.True {
		return value
	}
	return f.Select(exists, value, spare)
}

// ReadDescriptor returns what a descriptor describes. The length is read unless it is given.
func (f *Function) ReadDescriptor(d Descriptor, length ir.Value) View {
	entity := d.Entity
	v := View{Type: entity.Type, Base: f.readHeader(d, layout.Base), Length: length}
	if !length.Exists() && (v.Type.Class == typed.Character || v.Type.Class == typed.AssumedType) {
		v.Length = f.readHeader(d, layout.ElemLen)
	}
	if v.Type.Class == typed.AssumedType {
		v.TypeCode, v.CodedBy = f.readHeader(d, layout.TypeCode), d.Layout
	}
	count, rank := entity.Rank(), i64(int64(entity.Rank()))
	if entity.Is(typed.AssumedRank) {
		v.Rank = f.readHeader(d, layout.Rank)
		count, rank = typed.MaxRank, v.Rank
	}
	v = f.readDynamicType(d, v, rank)
	v.Dims = make([]Dimension, count)
	for k := range v.Dims {
		lower := f.readField(d, layout.Lower, rank, k, one)
		v.Dims[k] = Dimension{Lower: lower, Extent: f.readExtent(d, rank, k, lower)}
	}
	if count == 0 || entity.Has(typed.Allocatable) || entity.Has(typed.Contiguous) && !entity.Has(typed.Dummy) {
		return f.LaidOut(v)
	}
	unit := f.strideUnit(d, v)
	for k := range v.Dims {
		steps := f.readField(d, layout.Stride, rank, k, zero)
		if k == 0 && d.Layout.Convention.ZeroStrideMeansOne && !d.Layout.ByteStrides && !entity.IsIndirect() {
			steps = f.Select(f.NonZero(steps), steps, one)
		}
		v.Dims[k].Stride = f.Binary(ir.WrappingMul, steps, unit)
	}
	v.Irregular = unit != f.ElementSize(v)
	return v
}

// strideUnit returns the bytes in one unit of a stored stride. Other compilers keep a span only for a pointer.
func (f *Function) strideUnit(d Descriptor, v View) ir.Value {
	if d.Layout.ByteStrides {
		return one
	}
	switch span := f.readHeader(d, layout.Span); {
	case span.Exists() && d.Entity.Has(typed.Pointer):
		return span
	case d.HasSpan.Exists():
		return f.Select(d.HasSpan, span, f.ElementSize(v))
	default:
		return f.ElementSize(v)
	}
}

// readExtent clamps at 0, since other compilers need not. It keeps the mark of an assumed size.
func (f *Function) readExtent(d Descriptor, rank ir.Value, dim int, lower ir.Value) ir.Value {
	extent := f.readField(d, layout.Extent, rank, dim, one)
	var marked ir.Value
	if extent.Exists() {
		marked = f.Compare(extent, ir.Equal, AssumedSize)
	} else {
		upper := f.readField(d, layout.Upper, rank, dim, one)
		extent = f.Binary(ir.WrappingAdd, f.Binary(ir.WrappingSub, upper, lower), one)
		marked = f.And(f.Compare(upper, ir.Equal, AssumedSize), f.NonZero(lower))
	}
	extent = f.Max(extent, zero)
	if !d.Entity.Is(typed.AssumedRank) || d.Entity.IsIndirect() {
		return extent
	}
	return f.Select(f.And(marked, f.Compare(rank, ir.Equal, i64(int64(dim+1)))), AssumedSize, extent)
}

// HasWholeStrides returns whether every stride of v is a whole number of elements.
func (f *Function) HasWholeStrides(v View) ir.Value {
	whole := ir.True
	if v.Irregular {
		size := f.Max(f.ElementSize(v), one)
		for _, d := range v.Dims {
			divides := f.Compare(f.Binary(ir.Remainder, d.Stride, size), ir.Equal, zero)
			whole = f.And(whole, f.Or(divides, f.Compare(d.Extent, ir.NotAbove, one)))
		}
	}
	return whole
}

func RankOf(v View) ir.Value {
	if v.Rank.Exists() {
		return v.Rank
	}
	return i64(int64(len(v.Dims)))
}

// identity returns the fields that say what d is declared as, whatever it describes.
func (f *Function) identity(d Descriptor, v View, rank ir.Value) []fieldValue {
	dims, _ := rank.Int()
	fields := make([]fieldValue, 0, len(d.Layout.Header)+int(dims)*len(d.Layout.Dimension))
	for _, field := range d.Layout.Header {
		var value ir.Value
		switch field.Role {
		case layout.Rank:
			value = rank
		case layout.TypeCode:
			value = f.typeCodeOf(d.Layout, v)
		case layout.Attribute:
			value = i64(attributeCode(d.Layout.Attributes, d.Entity))
		case layout.Constant:
			value = i64(field.Value)
		default:
			continue
		}
		fields = append(fields, fieldValue{Placement: field, value: value})
	}
	return fields
}

// describe returns every field of a descriptor for v.
func (f *Function) describe(d Descriptor, v View) []fieldValue {
	l := d.Layout
	size, unit := f.ElementSize(v), one
	if !l.ByteStrides {
		whole := f.HasWholeStrides(v)
		if _, found := l.Find(layout.Span); !found {
			f.Require(whole, fmt.Sprintf("layout '%s' cannot describe '%s': its strides count elements, "+
				"and it has no span field for parts of %%lld bytes that lie at other distances", emit.Escaped(l.Name), d.Entity.Name), size)
		}
		unit = f.Select(whole, f.Max(size, one), one)
	}
	fields := f.identity(d, v, RankOf(v))
	add := func(role layout.Role, dim int, value ir.Value) {
		if field, found := l.Find(role); found {
			fields = append(fields, fieldValue{field, dim, value})
		}
	}
	offset, elements := zero, one
	for k, dim := range v.Dims {
		if d.Entity.IsIndirect() {
			dim.Lower = f.Lbound(dim) // flang takes LBOUND straight from here
		}
		steps := f.Div(dim.Stride, unit)
		if v.Contiguous && !l.ByteStrides {
			steps, elements = elements, f.Binary(ir.WrappingMul, elements, dim.Extent)
		}
		offset = f.Binary(ir.WrappingSub, offset, f.Binary(ir.WrappingMul, dim.Lower, steps))
		add(layout.Lower, k, dim.Lower)
		add(layout.Extent, k, dim.Extent)
		add(layout.Upper, k, f.Upper(dim))
		add(layout.Stride, k, steps)
	}
	add(layout.Base, 0, v.Base)
	add(layout.ElemLen, 0, size)
	add(layout.Offset, 0, offset)
	if l.ByteStrides {
		unit = size
	}
	add(layout.Span, 0, unit)
	return fields
}

// WriteDescriptor makes d describe v. With element strides and no span, they must be whole.
func (f *Function) WriteDescriptor(d Descriptor, v View) {
	f.writeFields(d, RankOf(v), f.describe(d, v))
	f.writeDynamicType(d, v)
}

func (f *Function) writeFields(d Descriptor, rank ir.Value, fields []fieldValue) {
	var spare ir.Value // takes the spare dimensions of an assumed rank
	for _, field := range fields {
		address := f.Displace(d.Address, f.fieldOffset(field.Placement, rank, field.dim))
		if field.Role >= layout.Lower && rank.Varies() {
			if !spare.Exists() {
				spare = f.Stack(8, "spare")
			}
			exists := f.Compare(i64(int64(field.dim)), ir.Less, rank)
			address, field.value = f.Select(exists, address, spare), f.Select(exists, field.value, zero)
		}
		f.Store(f.narrowed(d, field), address, f.fieldAccess(d))
	}
}

// narrowed returns the value in the width of its field, which it must fit.
func (f *Function) narrowed(d Descriptor, field fieldValue) ir.Value {
	if field.Role == layout.Base {
		return field.value
	}
	narrow := f.Convert(field.value, fieldType(field.Placement))
	if fits := f.Compare(f.Convert(narrow, ir.I64), ir.Equal, field.value); fits != ir.True && field.Role != layout.Rank {
		f.Require(fits, fmt.Sprintf("the descriptor of '%s' overflows: %%lld is too large for the %d-byte field '%s' of layout '%s'",
			d.Entity.Name, field.Width, emit.Escaped(field.Name), emit.Escaped(d.Layout.Name)), field.value)
	}
	return narrow
}
