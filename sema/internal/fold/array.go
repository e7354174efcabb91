package fold

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// arrayFunctions move elements and compute none.
func arrayFunctions() map[string]function {
	return map[string]function{
		"transpose": {whole: transpose},
		"reshape":   {whole: reshape, check: checkReshape},
		"spread":    {whole: spread},
		"cshift":    {whole: cshift},
		"eoshift":   {whole: eoshift},
		"pack":      {whole: pack, check: func(c *call) { c.checkVector(2, 1) }},
		"unpack":    {whole: unpack, check: func(c *call) { c.checkVector(0, 1) }},
		"transfer":  {whole: transfer, unread: 2, check: func(c *call) { c.within(2, "SIZE", 0, unbounded) }},
	}
}

func transpose(c *call) *typed.Const {
	rows, columns := c.args[0].Shape[0], c.args[0].Shape[1]
	return c.gather(c.args[0], typed.Shape{columns, rows}, func(i int64) int64 { return i/columns + i%columns*rows })
}

func checkReshape(c *call) {
	shape, pad, order := c.args[1], c.exprs[2], c.args[3]
	c.within(1, "SHAPE", 0, unbounded)
	if order != nil {
		c.requireShape(order.Shape, c.shapeOf(1))
		for i, dim := range slices.Sorted(slices.Values(integers(order))) {
			if dim != int64(i+1) {
				c.rejectValue(3, "ORDER", "must be a permutation of 1 to %d", size(order))
			}
		}
	}
	padded := pad != nil && !slices.Contains(c.shapeOf(2), 0)
	if available, known := c.shapeOf(0).Size(); known && shape != nil && !padded {
		if needed, fits := typed.Shape(integers(shape)).Size(); !fits || needed > available {
			reject(c.exprs[0].Where(), diag.IntrinsicArgumentShape,
				"argument SOURCE of RESHAPE has %d elements, too few for shape %s", available, Describe(integers(shape)))
		}
	}
}

func reshape(c *call) *typed.Const {
	source, shape, pad := c.args[0], typed.Shape(integers(c.args[1])), c.args[2]
	c.result = source.Type
	c.sameLength(source, pad)
	available, needed := size(source), c.count(shape)
	if needed <= available && (c.args[3] == nil || len(source.Elements) == 1) {
		return c.array(shape, slices.Clip(source.Elements[:min(needed, int64(len(source.Elements)))]))
	}
	strides := fillStrides(shape, c.args[3])
	element := func(i int64) typed.Value {
		var from int64
		for dim, extent := range shape {
			from += i % extent * strides[dim]
			i /= extent
		}
		if from < available {
			return source.At(from)
		}
		return pad.At((from - available) % size(pad))
	}
	if needed > optionalLimits.elements && c.args[3] == nil && len(pad.Elements) == 1 {
		c.reserveRepeated(needed)
		return c.generateFirst(available+1, shape, element)
	}
	return c.generate(shape, element)
}

// fillStrides returns, for each dimension of a RESHAPE, how far apart its elements are in the source.
func fillStrides(shape typed.Shape, order *typed.Const) []int64 {
	strides, stride := make([]int64, len(shape)), int64(1)
	for dim := range shape {
		if order != nil {
			dim = int(integer(order.At(int64(dim)))) - 1
		}
		strides[dim] = stride
		stride *= shape[dim]
	}
	return strides
}

func spread(c *call) *typed.Const {
	source := c.args[0]
	dim, copies := c.dim(1, source.Rank()+1), max(c.optional(2, 0), 0)
	inner := c.count(source.Shape[:dim])
	shape := slices.Insert(slices.Clone(source.Shape), dim, copies)
	return c.gather(source, shape, func(i int64) int64 { return i%inner + i/inner/copies*inner })
}

// shifter splits the offsets of an array into a line along DIM and a position in that line.
type shifter struct{ stride, extent int64 }

func (c *call) shifter(dimPosition int, perLine ...*typed.Const) shifter {
	shape := c.args[0].Shape
	dim := c.dim(dimPosition, len(shape))
	for _, arg := range perLine {
		c.conforms(arg, without(shape, dim))
	}
	return shifter{stride: c.count(shape[:dim]), extent: shape[dim]}
}

func (s shifter) split(offset int64) (line, position int64) {
	return offset%s.stride + offset/s.stride/s.extent*s.stride, offset / s.stride % s.extent
}

func cshift(c *call) *typed.Const {
	array, shift := c.args[0], c.args[1]
	s := c.shifter(2, shift)
	return c.gather(array, array.Shape, func(i int64) int64 {
		line, position := s.split(i)
		from := (position + integer(shift.At(line))%s.extent + s.extent) % s.extent
		return i + (from-position)*s.stride
	})
}

func eoshift(c *call) *typed.Const {
	array, shift, boundary := c.args[0], c.args[1], c.args[2]
	c.result = array.Type
	c.sameLength(array, boundary)
	s := c.shifter(3, shift, boundary)
	if boundary == nil {
		c.reserveText(array.Type.Len)
		boundary = c.scalar(zero(array.Type))
	}
	return c.generate(array.Shape, func(i int64) typed.Value {
		line, position := s.split(i)
		if by := integer(shift.At(line)); -position <= by && by < s.extent-position {
			return array.At(i + by*s.stride)
		}
		return boundary.At(line)
	})
}

// Selected returns the number of true elements in a mask.
func Selected(mask *typed.Const) int64 {
	return line{array: mask, stride: 1, count: size(mask)}.trues()
}

// checkVector rejects a VECTOR that has fewer elements than a constant MASK selects.
func (c *call) checkVector(position, maskPosition int) {
	mask := c.args[maskPosition]
	if mask == nil || c.exprs[position] == nil {
		return
	}
	c.spend(int64(len(mask.Elements)))
	needed := Selected(mask)
	if mask.Rank() == 0 {
		all, _ := c.shapeOf(0).Size()
		needed *= all
	}
	if available := c.shapeOf(position)[0]; available != typed.Unknown && available < needed {
		reject(c.exprs[position].Where(), diag.IntrinsicArgumentShape,
			"argument VECTOR of %s has %d elements, but MASK selects %d", c.title(), available, needed)
	}
}

func pack(c *call) *typed.Const {
	array, mask, vector := c.args[0], c.args[1], c.args[2]
	c.result = array.Type
	c.conforms(mask, array.Shape)
	c.sameLength(array, vector)
	s := sequence{operation: &c.operation}
	all := line{array: array, mask: mask, stride: 1, count: size(array)}
	c.spend(all.stored())
	for v, r := range all.runs() {
		s.add(v)
		s.repeatLast(r.count - 1)
	}
	for vector != nil && s.size < size(vector) {
		s.add(vector.At(s.size))
	}
	return s.finish()
}

func unpack(c *call) *typed.Const {
	vector, mask, field := c.args[0], c.args[1], c.args[2]
	c.result = vector.Type
	c.conforms(field, mask.Shape)
	c.sameLength(vector, field)
	var taken int64
	return c.generate(mask.Shape, func(i int64) typed.Value {
		if !truth(mask.At(i)) {
			return field.At(i)
		}
		taken++
		return vector.At(taken - 1)
	})
}
