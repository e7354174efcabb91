package diagram

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// word is the bytes that one bar stands for.
const word = 8

// Draw sets descriptors side by side, with a row for each offset at which one of them has a cell.
func Draw(descriptors []Descriptor) string {
	count := len(descriptors)
	titles := [][]string{make([]string, count), make([]string, count), make([]string, count), make([]string, count)}
	rows := map[int64][]string{}
	widths := make([]int, count)
	for i, d := range descriptors {
		set := func(row []string, text string) {
			row[i], widths[i] = text, max(widths[i], utf8.RuneCountInString(text))
		}
		set(titles[0], fmt.Sprintf("%s, rank %d", d.Layout, d.Rank))
		set(titles[1], fmt.Sprintf("%d bytes, %d of padding", d.Size, d.Padding))
		set(titles[2], "dynamic type as "+d.DynamicType)
		set(titles[3], "strides in "+d.Strides)
		for _, cell := range d.Cells {
			if rows[cell.Offset] == nil {
				rows[cell.Offset] = make([]string, count)
			}
			set(rows[cell.Offset], fmt.Sprintf("%s %d %s", cell.bar(), cell.Width, cell.label()))
		}
	}

	var out strings.Builder
	for i, margin := range []string{"", "", "", "offset"} {
		out.WriteString(line(margin, titles[i], widths))
	}
	var cacheLines int64
	for _, offset := range slices.Sorted(maps.Keys(rows)) {
		for ; cacheLines <= offset/CacheLine; cacheLines++ {
			out.WriteString(rule(cacheLines+1, widths))
		}
		out.WriteString(line(fmt.Sprint(offset), rows[offset], widths))
	}
	return out.String()
}

// bar marks the bytes that a cell takes in the word where it starts.
func (c Cell) bar() string {
	mark := "█"
	if c.Role == padding {
		mark = "░"
	}
	before := int(c.Offset % word)
	taken := min(int(c.Width), word-before)
	return strings.Repeat("·", before) + strings.Repeat(mark, taken) + strings.Repeat("·", word-before-taken)
}

const marginWidth, gap = len("offset"), "   "

func line(margin string, columns []string, widths []int) string {
	text := fmt.Sprintf("%*s", marginWidth, margin)
	for i, column := range columns {
		text += fmt.Sprintf("%s%-*s", gap, widths[i], column)
	}
	return strings.TrimRight(text, " ") + "\n"
}

func rule(cacheLine int64, widths []int) string {
	text := fmt.Sprintf("── cache line %d ", cacheLine)
	rest := marginWidth - utf8.RuneCountInString(text)
	for _, width := range widths {
		rest += len(gap) + width
	}
	return text + strings.Repeat("─", max(rest, 0)) + "\n"
}
