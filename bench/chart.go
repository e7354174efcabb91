package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// drawChart returns a bar for each kernel, on a logarithmic scale that starts from parity.
func drawChart(gains []gain) string {
	const (
		width, rowHeight, top = 720, 24, 56
		parity, perDoubling   = 170.0, 84.0
		doublings             = 6
	)
	gains = slices.SortedFunc(slices.Values(gains), func(a, b gain) int { return cmp.Compare(b.ratio, a.ratio) })
	bottom := top + rowHeight*len(gains)
	var svg strings.Builder
	put := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }
	put(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="13" fill="#222">`, width, bottom+12)
	put(`<rect width="100%%" height="100%%" fill="#fff"/>`)
	put(`<text x="12" y="22" font-size="15" font-weight="bold">Speed of generated code, over the faster of gfortran and flang</text>`)
	for i := range doublings + 1 {
		x := parity + perDoubling*float64(i)
		put(`<line x1="%.0f" x2="%.0f" y1="%d" y2="%d" stroke="#ddd"/>`, x, x, top-4, bottom)
		put(`<text x="%.0f" y="%d" text-anchor="middle" fill="#666">%d×</text>`, x, top-10, 1<<i)
	}
	for i, g := range gains {
		y, length := top+rowHeight*i, perDoubling*math.Log2(g.ratio)
		put(`<text x="12" y="%d">%s</text>`, y+15, g.kernel)
		put(`<rect x="%.1f" y="%d" width="%.1f" height="16" fill="#3b6ea5"/>`, parity+min(length, 0), y+2, math.Abs(length))
		put(`<text x="%.1f" y="%d">%.1f×</text>`, parity+max(length, 0)+6, y+15, g.ratio)
	}
	put(`</svg>`)
	return svg.String()
}
