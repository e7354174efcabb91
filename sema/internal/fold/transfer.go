package fold

import (
	"encoding/binary"

	"fdecl2ll/sema/typed"
)

// plain measures types that have no pointer or allocatable component.
var plain typed.Measure

// transfer goes through the bytes of a little-endian target. Bytes that the source lacks are zero.
func transfer(c *call) *typed.Const {
	source, mold := c.args[0], c.exprs[1]
	sourceBytes, sourceKnown := ElementBytes(source.Type)
	bytes, moldKnown := c.elementBytes(mold)
	if !sourceKnown || !moldKnown {
		return nil
	}
	if c.result.Class == typed.Character {
		c.result.Len = bytes
	}
	given := c.count(typed.Shape{sourceBytes, size(source)})
	var shape typed.Shape
	switch {
	case c.args[2] != nil:
		shape = typed.Shape{c.optional(2, 0)}
	case mold.Rank() > 0 && (given == 0 || bytes == 0):
		shape = typed.Shape{0}
	case mold.Rank() > 0:
		shape = typed.Shape{(given-1)/bytes + 1}
	}
	wanted := c.count(typed.Shape{bytes, c.count(shape)})
	c.reserveText(wanted)
	c.reserveText(sourceBytes)
	image := make([]byte, wanted+sourceBytes)
	for i := int64(0); i*sourceBytes < min(given, wanted); i++ {
		c.store(image[i*sourceBytes:], source.Type, source.At(i))
	}
	return c.generate(shape, func(i int64) typed.Value { return c.load(image[i*bytes:], c.result) })
}

func (c *call) store(image []byte, t typed.Type, v typed.Value) {
	c.spend(1)
	switch v := v.(type) {
	case typed.Int:
		storeBits(image, t.Kind, uint64(v))
	case typed.Bool:
		storeBits(image, t.Kind, uint64(v))
	case typed.Float:
		storeBits(image, t.Kind, v.Bits(t.Kind))
	case typed.Quad:
		storeBits(image, 8, v.Low)
		storeBits(image[8:], 8, v.High)
	case typed.Cmplx, typed.QuadCmplx:
		re, im := typed.Parts(v)
		c.store(image, t, re)
		c.store(image[t.Kind:], t, im)
	case typed.Chars:
		copy(image, v)
	case typed.Struct:
		offsets, _ := plain.Components(t.Derived)
		for position, field := range v {
			if value, defined := field.(*typed.Const); defined {
				bytes := plain.Type(value.Type).Size
				for i := range size(value) {
					c.store(image[offsets[position]+i*bytes:], value.Type, value.At(i))
				}
			}
		}
	}
}

func (c *call) load(image []byte, t typed.Type) typed.Value {
	switch t.Class {
	case typed.Integer:
		return typed.Int(wrap(loadBits(image, t.Kind), t.Kind))
	case typed.Logical:
		return typed.Bool(wrap(loadBits(image, t.Kind), t.Kind))
	case typed.Real:
		return loadReal(image, t.Kind)
	case typed.Complex:
		return typed.FromParts(loadReal(image, t.Kind), loadReal(image[t.Kind:], t.Kind))
	case typed.Character:
		return typed.Chars(image[:t.Len])
	default:
		offsets, _ := plain.Components(t.Derived)
		fields := make(typed.Struct, len(offsets))
		for position, component := range t.Derived.Components {
			c.spend(nodeSteps)
			field := operation{folder: c.folder, at: c.at, result: component.Type}
			bytes := plain.Type(component.Type).Size
			fields[position] = field.generate(component.Shape(), func(i int64) typed.Value {
				return c.load(image[offsets[position]+i*bytes:], component.Type)
			})
		}
		return fields
	}
}

func storeBits(image []byte, kind uint8, bits uint64) {
	var all [8]byte
	binary.LittleEndian.PutUint64(all[:], bits)
	copy(image, all[:kind])
}

func loadBits(image []byte, kind uint8) uint64 {
	var all [8]byte
	copy(all[:], image[:kind])
	return binary.LittleEndian.Uint64(all[:])
}

func loadReal(image []byte, kind uint8) typed.Value {
	if kind == quadKind {
		return typed.Quad{High: loadBits(image[8:], 8), Low: loadBits(image, 8)}
	}
	return typed.FloatFromBits(kind, loadBits(image, kind))
}
