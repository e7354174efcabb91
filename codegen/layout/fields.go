package layout

import (
	"math"
	"slices"
	"strings"
)

// roleWords spell the roles in files.
var roleWords = []string{
	Base: "base", ElemLen: "elem_len", Rank: "rank", TypeCode: "type", Attribute: "attribute",
	Offset: "offset", Span: "span", Constant: "constant",
	Lower: "lower", Extent: "extent", Upper: "upper", Stride: "stride",
}

// String returns the role as files spell it.
func (r Role) String() string { return roleWords[r] }

// Range returns the least and the greatest value that the field holds.
func (f Field) Range() (least, greatest int64) {
	greatest = math.MaxInt64 >> (64 - 8*f.Width)
	return -greatest - 1, greatest
}

// defaultName is the standard's name for a member of a C descriptor, where it has one.
func defaultName(role Role, byteStrides bool) string {
	switch {
	case role == Base:
		return "base_addr"
	case role == Lower || role == Upper:
		return role.String() + "_bound"
	case role == Stride && byteStrides:
		return "sm"
	}
	return role.String()
}

// fieldList reads the fields of the header or of a dimension.
type fieldList struct {
	first, last Role // the roles that belong here
	byteStrides bool
	fields      []Field
	incomplete  bool // a role could not be read, so none can be said to be missing
}

func readHeader(array value, byteStrides bool) []Field {
	list := fieldList{first: Base, last: Constant, byteStrides: byteStrides}
	list.read(array.required("the fields that come before the dimensions"))
	list.need(array, "the address of the first element", Base)
	list.need(array, "the length of an element", ElemLen)
	list.need(array, "the rank", Rank)
	return list.fields
}

func readDimension(array value, byteStrides bool) []Field {
	list := fieldList{first: Lower, last: Stride, byteStrides: byteStrides}
	list.read(array.required("the fields that each dimension has"))
	list.need(array, "the lower bound", Lower)
	list.need(array, "where the dimension ends", Extent, Upper)
	list.need(array, "the distance between elements", Stride)
	return list.fields
}

func findField(fields []Field, role Role) (Field, bool) {
	for _, field := range fields {
		if field.Role == role {
			return field, true
		}
	}
	return Field{}, false
}

func (l *fieldList) has(role Role) bool {
	_, found := findField(l.fields, role)
	return found
}

func (l *fieldList) need(array value, what string, anyOf ...Role) {
	if l.incomplete || slices.ContainsFunc(anyOf, l.has) {
		return
	}
	var words []string
	for _, role := range anyOf {
		words = append(words, `"`+role.String()+`"`)
	}
	array.errorf("no field has the role %s, for %s", strings.Join(words, " or "), what)
}

func (l *fieldList) read(array value) {
	items, ok := array.items()
	if len(items) > maxFields {
		array.errorf("%d fields are more than the limit of %d", len(items), maxFields)
		items, ok = nil, false
	}
	l.incomplete = !ok
	for _, item := range items {
		role, ok := l.readRole(item)
		if !ok {
			l.incomplete = true
			continue
		}
		field := Field{Role: role, Name: l.readName(item, role), Width: readWidth(item, role)}
		field.Value = readConstant(item.get("value"), field)
		l.fields = append(l.fields, field)
	}
}

func (l *fieldList) readRole(item value) (Role, bool) {
	if !item.isTableOf("role", "width", "name", "value") {
		return 0, false
	}
	word := item.get("role").required("what the field holds")
	index, ok := word.choice(roleWords[l.first : l.last+1]...)
	if !ok {
		return 0, false
	}
	role := l.first + Role(index)
	switch {
	case role != Constant && l.has(role):
		word.errorf("an earlier field already has the role %q", role)
	case role == Extent && l.has(Upper), role == Upper && l.has(Extent):
		word.errorf("a dimension has an extent or an upper bound, not both")
	case role == Span && l.byteStrides:
		word.errorf(`a span is the unit of the strides, so it needs strides = "elements"`)
	default:
		return role, true
	}
	return 0, false
}

func (l *fieldList) readName(item value, role Role) string {
	at := item.get("name")
	if role == Constant {
		at.required("the name of the constant")
	}
	name, ok := at.text()
	if !ok && (at.given() || role == Constant) {
		return ""
	}
	if !ok {
		name = defaultName(role, l.byteStrides)
	}
	if reason := whyNotMemberName(name); reason != "" {
		at.errorf("%q cannot name a member of a C struct: %s", name, reason)
	} else if slices.ContainsFunc(l.fields, func(other Field) bool { return other.Name == name }) {
		at.errorf("an earlier field already has the name %q", name)
	}
	return name
}

// readWidth returns the widest width in place of a wrong one, so that nothing else fails to fit.
func readWidth(item value, role Role) int64 {
	const widest = 8
	at := item.get("width").required("the bytes in the field: 1, 2, 4 or 8")
	width, ok := at.integer()
	switch {
	case !ok:
	case role == Base && width != widest:
		at.errorf("an address has %d bytes, not %d", widest, width)
	case width == 16 || width == 32 || width == 64:
		at.errorf("a field has 1, 2, 4 or 8 bytes, not %d", width).Suggest("for %d bits, write %d", width, width/8)
	case width != 1 && width != 2 && width != 4 && width != widest:
		at.errorf("a field has 1, 2, 4 or 8 bytes, not %d", width)
	default:
		return width
	}
	return widest
}

func readConstant(at value, field Field) int64 {
	if field.Role != Constant {
		if at.given() {
			at.errorf("only a constant has a value, and this field has the role %q", field.Role)
		}
		return 0
	}
	number, _ := readFitting(at.required("the number that the constant holds"), field)
	return number
}

// readFitting reads an integer that is to be stored in a field.
func readFitting(at value, field Field) (int64, bool) {
	number, ok := at.integer()
	if least, greatest := field.Range(); number < least || number > greatest {
		at.errorf("%d does not fit the %d-byte field %q, which holds %d to %d", number, field.Width, field.Name, least, greatest)
		return 0, false
	}
	return number, ok
}
