package debug

import (
	"fmt"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// descriptor is the debugger's counterpart of storage.Descriptor. Where that writes instructions to read a
// field, this writes an expression, from the same data. Under the compact layout, the extent of p in
//
//	real, pointer :: p(:)
//
// is "add 20 to the address of p, read 4 bytes, and extend their sign".
type descriptor struct {
	*layout.Layout
	entity *typed.Symbol
	lowers []int64 // if not nil, they replace those in the descriptor
	length ir.Node // if not empty, a variable that holds the length of the strings
}

// everyDimension stands for the dimension whose number the debugger has pushed, as it does for an assumed rank.
const everyDimension = -1

func (d descriptor) header(role layout.Role) expression {
	field, _ := d.Find(role)
	return object.plus(field.Start).load(field.Width)
}

func (d descriptor) field(role layout.Role, k int) expression {
	field, _ := d.Find(role)
	if k != everyDimension {
		return object.plus(field.Start + int64(d.entity.Rank())*field.PerRank + int64(k)*field.PerDim).load(field.Width)
	}
	address := number(field.PerDim).then(multiply, object, add).plus(field.Start)
	if field.PerRank != 0 {
		address = address.then(d.header(layout.Rank), number(field.PerRank), multiply, add)
	}
	return address.load(field.Width)
}

func (d descriptor) extent(k int) expression {
	if _, found := d.Find(layout.Extent); found {
		return d.field(layout.Extent, k).atLeastZero()
	}
	upper, lower := d.field(layout.Upper, k), d.field(layout.Lower, k)
	if k == everyDimension { // both need its number
		upper = duplicate.then(upper, swap)
	}
	return upper.then(lower, subtract).plus(1).atLeastZero()
}

// stride is in bytes. As in storage, only a pointer's span is trusted.
func (d descriptor) stride(k int) expression {
	steps := d.field(layout.Stride, k)
	if d.ByteStrides {
		return steps
	}
	if _, found := d.Find(layout.Span); found && d.entity.Has(typed.Pointer) {
		return steps.then(d.header(layout.Span), multiply)
	}
	return steps.then(d.header(layout.ElemLen), multiply)
}

func (u *Unit) dimension(d descriptor, k int) ir.Node {
	kind, lower := "DISubrange", d.field(layout.Lower, k).String()
	if d.lowers != nil {
		lower = fmt.Sprint(d.lowers[max(k, 0)])
	}
	if k == everyDimension {
		kind = "DIGenericSubrange"
	}
	if d.entity.Is(typed.AssumedSize) && k == d.entity.Rank()-1 {
		return u.node("!%s(lowerBound: %s, stride: %s)", kind, lower, d.stride(k))
	}
	return u.node("!%s(lowerBound: %s, count: %s, stride: %s)", kind, lower, d.extent(k), d.stride(k))
}

func hasVaryingLength(t typed.Type) bool { return t.Class == typed.Character && t.Len == typed.Unknown }

// described returns the type of an array or a string, whose address is that of its descriptor.
func (u *Unit) described(d descriptor) ir.Node {
	entity, base := d.entity, d.header(layout.Base)
	if entity.Array == nil {
		return u.text(entity.Type, base, d.header(layout.ElemLen))
	}
	fields := []string{", dataLocation: " + base.String()}
	if entity.Has(typed.Allocatable) {
		fields = append(fields, ", allocated: "+base.String())
	} else if entity.Has(typed.Pointer | typed.Optional) {
		fields = append(fields, ", associated: "+base.String())
	}
	element, ranges := u.elementOf(d)
	for k := range entity.Rank() {
		ranges = append(ranges, u.dimension(d, k))
	}
	if entity.Is(typed.AssumedRank) {
		ranges, fields = []ir.Node{u.dimension(d, everyDimension)}, append(fields, ", rank: "+d.header(layout.Rank).String())
	}
	return u.array(element, ranges, fields...)
}

// elementOf returns the type of an array's elements. gdb works out the length of each string from the address of
// that string, and so cannot find the descriptor. Unless a variable has the length, it becomes a first dimension.
func (u *Unit) elementOf(d descriptor) (element ir.Node, leading []ir.Node) {
	switch {
	case !hasVaryingLength(d.entity.Type):
		return u.element(d.entity.Type), nil
	case d.length != "":
		return u.node(`distinct !DIStringType(name: "character(len=*)", stringLength: %s)`, d.length), nil
	default:
		return u.element(typed.CharacterType(1)), []ir.Node{u.node("!DISubrange(lowerBound: 1, count: %s)", d.header(layout.ElemLen))}
	}
}

// text returns the type of a string that is found through its variable. It is empty while it has no storage.
// It is distinct because older versions of LLVM take all string types of one name for the same.
func (u *Unit) text(t typed.Type, base, length expression) ir.Node {
	if !hasVaryingLength(t) {
		length = number(t.Len)
	}
	return u.node(`distinct !DIStringType(name: "character(len=*)", stringLengthExpression: %s, stringLocationExpression: %s)`,
		length.unlessNull(base).then(isTheValue), base)
}

// slot returns the type of a pointer or allocatable. A scalar that is no string shows as a pointer, which
// is the address in its descriptor: skip is the number of bytes before that.
func (u *Unit) slot(entity *typed.Symbol, l *layout.Layout) (kind ir.Node, skip int64) {
	isText := entity.Type.Class == typed.Character
	switch {
	case entity.Procedure != nil:
		return u.pointerTo(u.signature(entity.Procedure)), 0
	case entity.Array != nil || isText && l != nil:
		return u.described(descriptor{Layout: l, entity: entity}), 0
	case isText:
		return u.text(entity.Type, object.then(deref), object.plus(storage.WordSize).then(deref)), 0
	case l != nil:
		base, _ := l.Find(layout.Base)
		skip = base.Start
	}
	return u.pointerTo(u.element(entity.Type)), skip
}
