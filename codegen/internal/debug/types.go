package debug

import (
	"fmt"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

var encodings = map[typed.Class]string{
	typed.Integer: "DW_ATE_signed", typed.Real: "DW_ATE_float", typed.Complex: "DW_ATE_complex_float", typed.Logical: "DW_ATE_boolean",
}

// element returns a type whose length, if it has one, is constant. A polymorphic one shows as its declared type.
func (u *Unit) element(t typed.Type) ir.Node {
	t.Polymorphic = false
	if known := u.types[t]; known != "" {
		return known
	}
	switch {
	case t.Class == typed.Character:
		u.types[t] = u.node(`!DIStringType(name: "character(len=%d)", size: %d)`, t.Len, 8*t.Len)
	case t.Class == typed.AssumedType || t.IsUnlimited():
		u.types[t] = u.node(`!DICompositeType(tag: DW_TAG_structure_type, name: "*", size: 8, elements: !{})`)
	case t.Class == typed.Derived:
		u.structure(t)
	default: // gdb tells real(kind=16) from the x87's long double by this name
		u.types[t] = u.node(`!DIBasicType(name: "%s(kind=%d)", size: %d, encoding: %s)`, t.Class, t.Kind, 8*u.model.Footprint(t).Size, encodings[t.Class])
	}
	return u.types[t]
}

// structure names a derived type before it describes the components, which may be of that type.
func (u *Unit) structure(t typed.Type) {
	d, record := t.Derived, u.model.Record(t.Derived)
	key := "type " + d.Name + " " + d.Path
	if d.Path != "" && d.Path != d.Module+"."+d.Name {
		key += " " + u.owner
	}
	self := ir.NodeNamed(key)
	u.types[t] = self
	members := make([]ir.Node, len(d.Components))
	for i, component := range d.Components {
		if component.IsParentOf(t) {
			members[i] = u.node("!DIDerivedType(tag: DW_TAG_inheritance, scope: %s, baseType: %s, flags: DIFlagPublic)", self, u.element(component.Type))
			continue
		}
		kind, skip := u.stored(component)
		members[i] = u.node("!DIDerivedType(tag: DW_TAG_member, name: %s, scope: %s, baseType: %s, offset: %d)",
			ir.Quote(component.Name), self, kind, 8*(record.Offsets[i]+skip))
	}
	u.define(self, "distinct !DICompositeType(tag: DW_TAG_structure_type, name: %s, size: %d, elements: %s)", ir.Quote(d.Name), 8*record.Size, tuple(members...))
}

// stored returns the type of a component or a static variable, and how many of its bytes come before what that type describes.
func (u *Unit) stored(entity *typed.Symbol) (kind ir.Node, skip int64) {
	if entity.IsIndirect() {
		return u.slot(entity, storage.SlotLayout(u.model.Layout, entity, false))
	}
	if entity.Array == nil {
		return u.element(entity.Type), 0
	}
	lowers, _ := constantLowers(entity)
	ranges := make([]ir.Node, entity.Rank())
	for k, extent := range entity.Shape() {
		ranges[k] = u.node("!DISubrange(lowerBound: %d, count: %d)", lowers[k], extent)
	}
	size := typed.Measure(u.model.SlotFootprint).Object(entity).Size
	return u.array(u.element(entity.Type), ranges, fmt.Sprintf(", size: %d", 8*size)), 0
}

// constantLowers returns the declared lower bounds, and whether all are constant.
func constantLowers(entity *typed.Symbol) (lowers []int64, all bool) {
	all = true
	for _, d := range entity.Array.Dims {
		var lower typed.Int
		if c, constant := d.Lower.(*typed.Const); constant {
			lower, _ = c.At(0).(typed.Int)
		} else {
			all = false
		}
		lowers = append(lowers, int64(lower))
	}
	return lowers, all
}

// array returns an array type. Each of the other fields starts with a comma.
func (u *Unit) array(element ir.Node, ranges []ir.Node, fields ...string) ir.Node {
	return u.node("!DICompositeType(tag: DW_TAG_array_type, baseType: %s, elements: %s%s)", element, tuple(ranges...), strings.Join(fields, ""))
}

func (u *Unit) pointerTo(target ir.Node) ir.Node {
	return u.node("!DIDerivedType(tag: DW_TAG_pointer_type, baseType: %s, size: %d)", target, 8*storage.WordSize)
}

// lengthAndAddress returns the type of two words that stand for a string.
func (u *Unit) lengthAndAddress() ir.Node {
	const member, bits = `!DIDerivedType(tag: DW_TAG_member, name: "%s", baseType: %s, offset: %d)`, 8 * storage.WordSize
	character := u.node(`!DIBasicType(name: "character", size: 8, encoding: DW_ATE_unsigned_char)`)
	return u.node(`!DICompositeType(tag: DW_TAG_structure_type, name: "character(len=*)", size: %d, elements: %s)`, 2*bits,
		tuple(u.node(member, "len", u.element(typed.IndexInteger), 0), u.node(member, "text", u.pointerTo(character), bits)))
}

// signature returns the type of a procedure. It gives the result where that is a number in a register, which
// is where a debugger looks for it.
func (u *Unit) signature(p *typed.Procedure) ir.Node {
	result := ir.Node("null")
	if r := p.Result; r != nil && r.Array == nil && !r.IsIndirect() && r.Procedure == nil && encodings[r.Type.Class] != "" {
		result = u.element(r.Type)
	}
	return u.node("!DISubroutineType(types: %s)", tuple(result))
}
