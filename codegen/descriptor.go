package codegen

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// descriptor is a descriptor in memory, and the entity that it is declared for.
type descriptor struct {
	address ir.Value
	layout  *layout.Layout
	entity  *typed.Symbol
}

// fieldValue is what one field holds. A field of a dimension has that dimension's number.
type fieldValue struct {
	layout.Placement
	dim   int
	value ir.Value
}

func descriptorSize(l *layout.Layout, entity *typed.Symbol) int64 {
	if entity.Is(typed.AssumedRank) {
		return l.Size(typed.MaxRank)
	}
	return l.Size(entity.Rank())
}

func fieldType(field layout.Placement) ir.Type {
	if field.Role == layout.Base {
		return ir.Ptr
	}
	return ir.IntegerOf(field.Width)
}

func (f *function) fieldOffset(field layout.Placement, rank ir.Value, dim int) ir.Value {
	return f.Add(f.Mul(rank, i64(field.PerRank)), i64(field.Start+int64(dim)*field.PerDim))
}

func (f *function) descriptorAccess() ir.Access { return ir.Access{Metadata: f.hint(descriptorTag)} }

// readHeader returns a field of the header, or no value if the layout lacks it.
func (f *function) readHeader(d descriptor, role layout.Role) ir.Value {
	return f.readField(d, role, one, 0, ir.Value{})
}

// readField returns a field of a dimension, or spare if the rank is too low to have that dimension.
func (f *function) readField(d descriptor, role layout.Role, rank ir.Value, dim int, spare ir.Value) ir.Value {
	field, found := d.layout.Find(role)
	if !found {
		return ir.Value{}
	}
	exists := f.Compare(i64(int64(dim)), ir.Less, rank)
	offset := f.Select(exists, f.fieldOffset(field, rank, dim), zero)
	value := f.Load(fieldType(field), f.Offset(d.address, offset), f.descriptorAccess())
	if role == layout.Base {
		return value
	}
	if value = f.Convert(value, ir.I64); exists == ir.True {
		return value
	}
	return f.Select(exists, value, spare)
}

// readDescriptor returns what a descriptor describes. The length is read unless it is given.
func (f *function) readDescriptor(d descriptor, length ir.Value) view {
	entity := d.entity
	v := view{typ: entity.Type, base: f.readHeader(d, layout.Base), length: length}
	if !length.Exists() && (v.typ.Class == typed.Character || v.typ.Class == typed.AssumedType) {
		v.length = f.readHeader(d, layout.ElemLen)
	}
	if v.typ.Class == typed.AssumedType {
		v.typeCode, v.codedBy = f.readHeader(d, layout.TypeCode), d.layout
	}
	count, rank := entity.Rank(), i64(int64(entity.Rank()))
	if entity.Is(typed.AssumedRank) {
		v.rank = f.readHeader(d, layout.Rank)
		count, rank = typed.MaxRank, v.rank
	}
	v.dims = make([]dimension, count)
	for k := range v.dims {
		lower := f.readField(d, layout.Lower, rank, k, one)
		v.dims[k] = dimension{lower: lower, extent: f.readExtent(d, rank, k, lower)}
	}
	if count == 0 || entity.Has(typed.Allocatable) || entity.Has(typed.Contiguous) && !entity.Has(typed.Dummy) {
		return f.laidOut(v)
	}
	unit := f.strideUnit(d, v)
	for k := range v.dims {
		steps := f.readField(d, layout.Stride, rank, k, zero)
		if k == 0 && d.layout.Convention.ZeroStrideMeansOne && !d.layout.ByteStrides && !entity.IsIndirect() {
			steps = f.Select(f.NonZero(steps), steps, one)
		}
		v.dims[k].stride = f.Binary(ir.WrappingMul, steps, unit)
	}
	v.irregular = unit != f.elementSize(v)
	return v
}

// strideUnit returns the bytes in one unit of a stored stride. Only a pointer can rely on its span.
func (f *function) strideUnit(d descriptor, v view) ir.Value {
	if d.layout.ByteStrides {
		return one
	}
	if span := f.readHeader(d, layout.Span); span.Exists() && d.entity.Has(typed.Pointer) {
		return span
	}
	return f.elementSize(v)
}

// readExtent clamps at 0, since other compilers need not. It keeps the mark of an assumed size.
func (f *function) readExtent(d descriptor, rank ir.Value, dim int, lower ir.Value) ir.Value {
	extent := f.readField(d, layout.Extent, rank, dim, one)
	var marked ir.Value
	if extent.Exists() {
		marked = f.Compare(extent, ir.Equal, assumedSize)
	} else {
		upper := f.readField(d, layout.Upper, rank, dim, one)
		extent = f.Binary(ir.WrappingAdd, f.Binary(ir.WrappingSub, upper, lower), one)
		marked = f.And(f.Compare(upper, ir.Equal, assumedSize), f.NonZero(lower))
	}
	extent = f.Max(extent, zero)
	if !d.entity.Is(typed.AssumedRank) || d.entity.IsIndirect() {
		return extent
	}
	return f.Select(f.And(marked, f.Compare(rank, ir.Equal, i64(int64(dim+1)))), assumedSize, extent)
}

// hasWholeStrides returns whether every stride of v is a whole number of elements.
func (f *function) hasWholeStrides(v view) ir.Value {
	whole := ir.True
	if v.irregular {
		size := f.Max(f.elementSize(v), one)
		for _, d := range v.dims {
			divides := f.Compare(f.Binary(ir.Remainder, d.stride, size), ir.Equal, zero)
			whole = f.And(whole, f.Or(divides, f.Compare(d.extent, ir.NotAbove, one)))
		}
	}
	return whole
}

func rankOf(v view) ir.Value {
	if v.rank.Exists() {
		return v.rank
	}
	return i64(int64(len(v.dims)))
}

// identity returns the fields that say what d is declared as, whatever it describes.
func (f *function) identity(d descriptor, v view, rank ir.Value) []fieldValue {
	dims, _ := rank.Int()
	fields := make([]fieldValue, 0, len(d.layout.Header)+int(dims)*len(d.layout.Dimension))
	for _, field := range d.layout.Header {
		var value ir.Value
		switch field.Role {
		case layout.Rank:
			value = rank
		case layout.TypeCode:
			value = f.typeCodeOf(d.layout, v)
		case layout.Attribute:
			value = i64(attributeCode(d.layout.Attributes, d.entity))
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
func (f *function) describe(d descriptor, v view) []fieldValue {
	l := d.layout
	size, unit := f.elementSize(v), one
	if !l.ByteStrides {
		whole := f.hasWholeStrides(v)
		if _, found := l.Find(layout.Span); !found {
			f.require(whole, fmt.Sprintf("layout '%s' cannot describe '%s': its strides count elements, "+
				"and it has no span field for parts of %%lld bytes that lie at other distances", escaped(l.Name), d.entity.Name), size)
		}
		unit = f.Select(whole, f.Max(size, one), one)
	}
	fields := f.identity(d, v, rankOf(v))
	add := func(role layout.Role, dim int, value ir.Value) {
		if field, found := l.Find(role); found {
			fields = append(fields, fieldValue{field, dim, value})
		}
	}
	offset, elements := zero, one
	for k, dim := range v.dims {
		if d.entity.IsIndirect() {
			dim.lower = f.lbound(dim) // flang takes LBOUND straight from here
		}
		steps := f.Div(dim.stride, unit)
		if v.contiguous && !l.ByteStrides {
			steps, elements = elements, f.Binary(ir.WrappingMul, elements, dim.extent)
		}
		offset = f.Binary(ir.WrappingSub, offset, f.Binary(ir.WrappingMul, dim.lower, steps))
		add(layout.Lower, k, dim.lower)
		add(layout.Extent, k, dim.extent)
		add(layout.Upper, k, f.upper(dim))
		add(layout.Stride, k, steps)
	}
	add(layout.Base, 0, v.base)
	add(layout.ElemLen, 0, size)
	add(layout.Offset, 0, offset)
	if l.ByteStrides {
		unit = size
	}
	add(layout.Span, 0, unit)
	return fields
}

// writeDescriptor makes d describe v. With element strides and no span, they must be whole.
func (f *function) writeDescriptor(d descriptor, v view) {
	f.writeFields(d, rankOf(v), f.describe(d, v))
}

func (f *function) writeFields(d descriptor, rank ir.Value, fields []fieldValue) {
	var spare ir.Value // takes the spare dimensions of an assumed rank
	for _, field := range fields {
		address := f.Displace(d.address, f.fieldOffset(field.Placement, rank, field.dim))
		if field.Role >= layout.Lower && rank.Varies() {
			if !spare.Exists() {
				spare = f.stack(8, "spare")
			}
			exists := f.Compare(i64(int64(field.dim)), ir.Less, rank)
			address, field.value = f.Select(exists, address, spare), f.Select(exists, field.value, zero)
		}
		f.Store(f.narrowed(d, field), address, f.descriptorAccess())
	}
}

// narrowed returns the value in the width of its field, which it must fit.
func (f *function) narrowed(d descriptor, field fieldValue) ir.Value {
	if field.Role == layout.Base {
		return field.value
	}
	narrow := f.Convert(field.value, fieldType(field.Placement))
	if fits := f.Compare(f.Convert(narrow, ir.I64), ir.Equal, field.value); fits != ir.True && field.Role != layout.Rank {
		f.require(fits, fmt.Sprintf("the descriptor of '%s' overflows: %%lld is too large for the %d-byte field '%s' of layout '%s'",
			d.entity.Name, field.Width, escaped(field.Name), escaped(d.layout.Name)), field.value)
	}
	return narrow
}
