// Package diagram draws the bytes of descriptors.
package diagram

import (
	"cmp"
	"fmt"
	"slices"

	"fdecl2ll/codegen/layout"
)

// CacheLine is the bytes in a cache line of today's processors.
const CacheLine = 64

// Descriptor accounts for every byte of a layout's descriptor of one rank.
type Descriptor struct {
	Layout     string `json:"layout"`
	Rank       int    `json:"rank"`
	Size       int64  `json:"size"`
	Padding    int64  `json:"padding"`
	CacheLines int64  `json:"cache_lines"` // if the descriptor starts one
	Strides    string `json:"strides"`
	Cells      []Cell `json:"fields"`

	DynamicType string `json:"dynamic_type"` // of a polymorphic dummy; Size leaves an addendum out
}

// Cell is a field, or the padding between two.
type Cell struct {
	Offset    int64  `json:"offset"`
	Width     int64  `json:"width"`
	Role      string `json:"role"`
	Name      string `json:"name,omitempty"`
	Dimension int    `json:"dimension,omitempty"` // from 1
	Value     *int64 `json:"value,omitempty"`     // of a constant
}

const padding = "padding"

// New lays out the descriptor of a rank.
func New(l *layout.Layout, rank int) Descriptor {
	size := l.Size(rank)
	d := Descriptor{Layout: l.Name, Rank: rank, Size: size, CacheLines: (size + CacheLine - 1) / CacheLine, Strides: "elements"}
	d.DynamicType = l.DynamicType()
	if l.ByteStrides {
		d.Strides = "bytes"
	}
	var end int64
	padTo := func(offset int64) {
		if offset > end {
			d.Cells = append(d.Cells, Cell{Offset: end, Width: offset - end, Role: padding})
			d.Padding += offset - end
		}
	}
	for _, cell := range fields(l, rank) {
		padTo(cell.Offset)
		d.Cells = append(d.Cells, cell)
		end = cell.Offset + cell.Width
	}
	padTo(size)
	return d
}

func fields(l *layout.Layout, rank int) []Cell {
	var cells []Cell
	for _, field := range l.Header {
		cell := Cell{Offset: field.Start, Width: field.Width, Role: field.Role.String(), Name: field.Name}
		if field.Role == layout.Constant {
			cell.Value = &field.Value
		}
		cells = append(cells, cell)
	}
	for _, field := range l.Dimension {
		for k := range rank {
			offset := field.Start + int64(rank)*field.PerRank + int64(k)*field.PerDim
			cells = append(cells, Cell{Offset: offset, Width: field.Width, Role: field.Role.String(), Name: field.Name, Dimension: k + 1})
		}
	}
	slices.SortFunc(cells, func(a, b Cell) int { return cmp.Compare(a.Offset, b.Offset) })
	return cells
}

func (c Cell) label() string {
	switch {
	case c.Role == padding:
		return "(padding)"
	case c.Value != nil:
		return fmt.Sprintf("%s = %d", c.Name, *c.Value)
	case c.Dimension > 0:
		return fmt.Sprintf("%s(%d)", c.Name, c.Dimension)
	}
	return c.Name
}
