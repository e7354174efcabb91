package storage

import (
	"cmp"
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

const (
	// longestRun is the most copies of one non-zero value that are written out in the IR.
	longestRun = 1024
	// LargestStatic keeps a variable within reach of 32-bit addressing.
	LargestStatic = 1 << 30
)

// image is the initial bytes of some static storage, in the making.
type image struct {
	f       *Function
	members []ir.Value
	size    int64
	gap     int64 // zeros that are yet to become a member
	runs    []run
}

// run is count copies of an element, of which the image has only the first. Start-up code makes the rest.
type run struct{ offset, size, count int64 }

func (m *image) put(v ir.Value, bytes int64) {
	if m.gap > 0 {
		m.members = append(m.members, ir.Zero(ir.ArrayOf(m.gap, ir.I8)))
	}
	m.members, m.size, m.gap = append(m.members, v), m.size+bytes, 0
}

func (m *image) skipTo(offset int64) { m.gap, m.size = m.gap+offset-m.size, offset }

func (m *image) putNumber(v ir.Value) { m.put(v, v.Type.Bits()/8) }

func (m *image) isZero() bool {
	return !slices.ContainsFunc(m.members, func(v ir.Value) bool { return !v.IsZero() })
}

func (m *image) value() ir.Value {
	if m.isZero() {
		return ir.Zero(ir.ArrayOf(max(m.size, 1), ir.I8))
	}
	if m.gap > 0 {
		return ir.Aggregate(append(m.members, ir.Zero(ir.ArrayOf(m.gap, ir.I8))))
	}
	return ir.Aggregate(m.members)
}

// putObject appends a variable or component with its initializer, which may be nil.
func (m *image) putObject(entity *typed.Symbol, init typed.Expr) {
	if entity.IsIndirect() {
		m.putSlot(entity, init)
		return
	}
	c, _ := init.(*typed.Const)
	if c == nil {
		c = &typed.Const{Elements: []typed.Value{nil}}
	}
	count, _ := entity.Shape().Size()
	m.putElements(entity.Type, count, c)
}

func (m *image) putElements(t typed.Type, count int64, c *typed.Const) {
	written := min(count, int64(len(c.Elements)))
	if written > 1 && !InMemory(t) && t.Class != typed.Complex {
		m.put(ir.Sequence(written, func(i int64) ir.Value { return numberConstant(t, c.Elements[i]).Value }), written*int64(t.Kind))
	} else {
		for _, element := range c.Elements[:written] {
			m.putElement(t, element)
		}
	}
	if written == count {
		return
	}
	size, last := m.f.Footprint(t).Size, c.At(written)
	sample := image{f: m.f}
	sample.putElement(t, last)
	switch rest := count - written; {
	case sample.isZero():
		m.skipTo(m.size + rest*size)
	case rest*int64(len(sample.members)) > longestRun || sample.runs != nil:
		m.runs = append(m.runs, run{m.size - size, size, rest + 1})
		m.skipTo(m.size + rest*size)
	default:
		for range rest {
			m.putElement(t, last)
		}
	}
}

func (m *image) putElement(t typed.Type, v typed.Value) {
	start := m.size
	switch {
	case t.Class == typed.Derived:
		fields, _ := v.(typed.Struct)
		for i, component := range t.Derived.Components {
			init := component.Init
			if fields != nil && fields[i] != nil {
				init = fields[i]
			}
			m.skipTo(start + m.f.Record(t.Derived).Offsets[i])
			m.putObject(component, init)
		}
	case v == nil:
	case t.Class == typed.Character:
		m.put(ir.Bytes(string(v.(typed.Chars))), t.Len)
	default:
		x := numberConstant(t, v)
		m.putNumber(x.Value)
		if x.Imag.Exists() {
			m.putNumber(x.Imag)
		}
	}
	m.skipTo(start + m.f.Footprint(t).Size)
}

// putSlot relies on the builder's folding: the designator of an initial target makes no code.
func (m *image) putSlot(entity *typed.Symbol, target typed.Expr) {
	start, l := m.size, SlotLayout(m.f.Layout, entity, false)
	if procedure, ok := target.(*typed.ProcedureRef); ok {
		m.putNumber(m.f.Program.CodeOf(m.f, procedure.Symbol))
	} else if typed.Root(target) != nil {
		v := m.f.Program.InitialTarget(m.f, target)
		if l == nil {
			m.putNumber(v.Base)
			if entity.Has(typed.DeferredLen) {
				m.putNumber(v.Length)
			}
		} else {
			m.putDescriptor(Descriptor{Layout: l, Entity: entity}, v)
		}
		if entity.Type.Polymorphic {
			m.skipTo(start + slotSize(l, entity) - WordSize)
			m.putNumber(m.f.DynamicType(v.Type, v.Length))
		}
	}
	m.skipTo(start + slotSize(l, entity))
}

func (m *image) putDescriptor(d Descriptor, v View) {
	f, start := m.f, m.size
	offset := func(field fieldValue) int64 {
		n, _ := f.fieldOffset(field.Placement, RankOf(v), field.dim).Int()
		return n
	}
	fields := f.describe(d, v)
	slices.SortFunc(fields, func(a, b fieldValue) int { return cmp.Compare(offset(a), offset(b)) })
	for _, field := range fields {
		value := field.value
		if n, isNumber := value.Int(); isNumber {
			value = ir.Int(fieldType(field.Placement), n)
			if !value.Is(n) {
				f.Diags.Errorf(d.Entity.Span, diag.LayoutLacks, "layout '%s' cannot describe the target of '%s': %d is too large for the field '%s'",
					d.Layout.Name, d.Entity.Name, n, field.Name)
			}
		}
		m.skipTo(start + offset(field))
		m.putNumber(value)
	}
}

func numberConstant(t typed.Type, v typed.Value) Scalar {
	machine := MachineType(t)
	switch v := v.(type) {
	case typed.Int:
		return Number(t, int64(v))
	case typed.Bool:
		return Number(t, int64(v))
	case typed.Float:
		return Scalar{Type: t, Value: ir.Real(machine, float64(v))}
	case typed.Quad:
		return Scalar{Type: t, Value: ir.QuadBits(v.High, v.Low)}
	case typed.Cmplx, typed.QuadCmplx:
		re, im := typed.Parts(v)
		return Scalar{Type: t, Value: numberConstant(t, re).Value, Imag: numberConstant(t, im).Value}
	default:
		return Number(t, 0)
	}
}

// define makes the image a variable.
func (m *image) define(name string, linkage ir.Linkage) {
	f, address := m.f, ir.Global(name)
	if m.size > LargestStatic {
		f.Diags.Errorf(f.At, diag.LimitExceeded,
			"a saved or module variable has %d bytes, and the limit is %d: make it allocatable", m.size, LargestStatic)
	}
	f.Fragment.DefineVariable(name, linkage, m.value(), alignmentFor(m.size))
	if m.runs == nil {
		return
	}
	f.Fragment.RunFirst(f.helper(name+".fill", ir.Void, func(h *Function) ir.Value {
		for _, r := range m.runs {
			first := h.Offset(address, i64(r.offset))
			h.CountFrom(one, i64(r.count), "", func(i ir.Value) {
				h.CopyBytes(h.Offset(first, h.Mul(i, i64(r.size))), first, i64(r.size))
			})
		}
		return ir.Value{}
	}))
}

// share makes the image a constant. It stays writable where start-up code or a header must be written.
func (m *image) share(t typed.Type) ir.Value {
	if m.runs == nil && m.size <= largestOnStack && (t.Class != typed.Derived || !m.f.Record(t.Derived).HasSlots) {
		return m.f.Fragment.Constant(m.value(), m.f.Footprint(t).Align)
	}
	name := ".data." + ir.Digest(m.value().String()+fmt.Sprint(m.runs))
	if m.f.Fragment.Claim(name) {
		m.define(name, ir.Shared)
	}
	return ir.Global(name)
}

// prototype returns the address of the default value of a derived type, or null if that is all zeros.
func (f *Function) prototype(t typed.Type) ir.Value {
	m := image{f: f}
	m.putElement(t, nil)
	if m.isZero() {
		return ir.Null
	}
	return m.share(t)
}

// LocateConstant returns a constant in memory.
func (f *Function) LocateConstant(c *typed.Const) View {
	count, _ := c.Shape.Size()
	m := image{f: f}
	m.putElements(c.Type, count, c)
	v := f.ArrayAt(m.share(c.Type), c.Type, ConstantLength(c.Type), ConstantExtents(c.Shape))
	for k, lower := range c.Lower {
		v.Dims[k].Lower = i64(lower)
	}
	return v
}

func ConstantExtents(shape typed.Shape) []ir.Value {
	extents := make([]ir.Value, len(shape))
	for k, extent := range shape {
		extents[k] = i64(extent)
	}
	return extents
}

// Constant returns element i of a constant.
func (f *Function) Constant(c *typed.Const, i int64) Scalar {
	if !InMemory(c.Type) {
		return numberConstant(c.Type, c.At(i))
	}
	return f.LoadScalar(f.LocateConstant(&typed.Const{ExprInfo: typed.ExprInfo{Type: c.Type}, Elements: []typed.Value{c.At(i)}}))
}

// DefineStatic defines a variable that lasts for the whole program, with its initial value.
func (f *Function) DefineStatic(symbol *typed.Symbol, name string, linkage ir.Linkage) {
	m := image{f: f}
	m.putObject(symbol, symbol.Init)
	m.define(name, linkage)
}
