package rewrite

import (
	"strings"
	"unicode/utf8"
)

// maxColumns is the length of a line in Fortran 2018.
const maxColumns = 132

// foldLongLines continues the edited lines that have become too long.
func foldLongLines(lines []line) []line {
	folded := make([]line, 0, len(lines))
	var quote byte // of a string that goes on from the line before
	for _, l := range lines {
		text, hasReturn := strings.CutSuffix(l.text, "\r")
		scanned := scanLine(text, quote)
		if !l.isEdited || len(text) <= maxColumns || scanned.code == "" {
			folded = append(folded, l)
		} else {
			for _, part := range scanned.fold(text) {
				l.text = part
				if hasReturn {
					l.text += "\r"
				}
				folded = append(folded, l)
			}
		}
		if scanned.code != "" {
			quote = scanned.quote
			if !strings.HasSuffix(scanned.code, "&") {
				quote = 0
			}
		}
	}
	return folded
}

// scannedLine is a line up to its comment.
type scannedLine struct {
	code   string // empty for a line that has none
	depths []int  // of parentheses at each byte of the code; inString within a string
	quote  byte   // of the string that is open at its end
}

const inString = 1 << 20

func scanLine(text string, quote byte) scannedLine {
	if first := trimIndent(text); first == "" || first[0] == '!' || first[0] == '#' {
		return scannedLine{}
	}
	depths, depth := make([]int, 0, len(text)), 0
	for i := 0; i < len(text) && (quote != 0 || text[i] != '!'); i++ {
		switch c := text[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		}
		depths = append(depths, depth)
		if quote != 0 {
			depths[i] = inString
		}
	}
	return scannedLine{strings.TrimRight(text[:len(depths)], " \t"), depths, quote}
}

// fold returns lines that fit. The comment goes above them.
func (s scannedLine) fold(text string) (lines []string) {
	indent := text[:min(len(text)-len(trimIndent(text)), maxColumns/3)]
	if comment := text[len(s.depths):]; comment != "" {
		lines = append(lines, indent+comment)
	}
	lead, start := "", 0
	for len(lead)+len(s.code)-start > maxColumns {
		room := maxColumns - len(lead) - len(" &")
		if end := s.bestBreak(start+room/2, start+room); end > 0 {
			lines = append(lines, lead+strings.TrimRight(s.code[start:end], " ")+" &")
			lead, start = indent+step+step, len(s.code)-len(trimIndent(s.code[end:]))
			continue
		}
		// With & on both sides a line can break anywhere, even in a name or a string.
		end := start + room - len(" &")
		for back := 0; back < utf8.UTFMax && !utf8.RuneStart(s.code[end]); back++ {
			end--
		}
		lines = append(lines, lead+s.code[start:end]+"&")
		lead, start = indent+step+step+"&", end
	}
	return append(lines, lead+s.code[start:])
}

// bestBreak returns the last of the outermost places in a range that follow a comma or a blank, or 0.
func (s scannedLine) bestBreak(from, to int) (best int) {
	least := inString
	for at := from; at <= to; at++ {
		c, depth := s.code[at-1], s.depths[at-1]
		hasTextAround := trimIndent(s.code[:at]) != "" && strings.Trim(s.code[at:], " \t&") != ""
		if (c == ',' || c == ' ') && depth != inString && depth <= least && hasTextAround {
			best, least = at, depth
		}
	}
	return best
}
