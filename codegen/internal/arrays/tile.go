package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// sweptInTiles runs body for each position of a shape that has a transposed operand, and reports whether it had one.
//
//	b = transpose(a)
//
// Going down a column of b would take one element from each cache line of a. A tile is a few rows high,
// so that it uses the whole of every line that it touches, in both arrays.
func (f *Function) sweptInTiles(shape *Array, elementSize ir.Value, body func(storage.Cursor)) bool {
	const mostInCache = 32 << 10
	bytes, isSized := elementSize.Int()
	if shape.Turned == 0 || shape.Calls || !isSized || bytes == 0 {
		return false
	}
	height, width := f.Tuning.Tile(bytes)
	if size, isConstant := f.Product(shape.Extents).Int(); height == 0 || isConstant && size <= mostInCache/bytes {
		return false
	}
	rows, columns := shape.Extents[0], shape.Extents[shape.Turned]
	others := &Array{Extents: slices.Delete(slices.Clone(shape.Extents), shape.Turned, shape.Turned+1)[1:]}
	f.Nest(others, AnyOrder, storage.Cursor{}, func(outer storage.Cursor) {
		at := func(row, column ir.Value) {
			index := slices.Insert(append([]ir.Value{row}, outer.Index...), shape.Turned, column)
			body(storage.Cursor{Index: index, Independent: true})
		}
		f.Count(f.Div(f.Add(columns, i64(width-1)), i64(width)), func(band ir.Value) {
			left := f.Mul(band, i64(width))
			right, strips := f.Min(f.Add(left, i64(width)), columns), f.Div(rows, i64(height))
			f.Count(strips, func(strip ir.Value) {
				f.CountFrom(left, right, "", func(column ir.Value) {
					f.Count(i64(height), func(i ir.Value) { at(f.Add(f.Mul(strip, i64(height)), i), column) })
				})
			})
			f.CountFrom(f.Mul(strips, i64(height)), rows, "", func(row ir.Value) {
				f.CountFrom(left, right, f.loopHint(storage.Cursor{}), func(column ir.Value) { at(row, column) })
			})
		})
	})
	return true
}
