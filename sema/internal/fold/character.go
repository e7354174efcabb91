package fold

import (
	"math"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func characterFunctions() map[string]function {
	return map[string]function{
		"char":     {element: char, check: func(c *call) { c.within(0, "I", 0, math.MaxUint8) }},
		"ichar":    {element: ichar},
		"len_trim": {element: func(c *call, x []typed.Value) typed.Value { return c.checkedInt(int64(len(c.trimmed(x[0])))) }},
		"trim":     {whole: func(c *call) *typed.Const { return c.scalar(typed.Chars(c.trimmed(c.args[0].At(0)))) }},
		"adjustl":  {element: adjustl},
		"adjustr":  {element: adjustr},
		"index":    {element: index},
		"scan":     search(true),
		"verify":   search(false),
		"repeat":   {whole: repeat, check: func(c *call) { c.within(1, "NCOPIES", 0, unbounded) }},
	}
}

// read returns a character value, and pays for going through it.
func (c *call) read(v typed.Value) string {
	c.spend(int64(len(text(v))) / charactersPerStep)
	return text(v)
}

func (c *call) trimmed(v typed.Value) string { return strings.TrimRight(c.read(v), " ") }

func char(_ *call, x []typed.Value) typed.Value { return typed.Chars([]byte{byte(integer(x[0]))}) }

func ichar(c *call, x []typed.Value) typed.Value {
	if length := len(text(x[0])); length != 1 {
		c.fail(diag.IntrinsicArgumentValue, "argument C of ICHAR must have length 1, not %d", length)
	}
	return c.checkedInt(int64(text(x[0])[0]))
}

func adjustl(c *call, x []typed.Value) typed.Value {
	return c.pad(strings.TrimLeft(c.read(x[0]), " "), c.result.Len)
}

func adjustr(c *call, x []typed.Value) typed.Value {
	kept := c.trimmed(x[0])
	return typed.Chars(text(x[0])[len(kept):] + kept)
}

func index(c *call, x []typed.Value) typed.Value {
	find := strings.Index
	if truth(x[2]) {
		find = strings.LastIndex
	}
	return c.checkedInt(int64(find(c.read(x[0]), c.read(x[1])) + 1))
}

// search finds the first or last character that is, or is not, a member of a set.
func search(member bool) function {
	return function{element: func(c *call, x []typed.Value) typed.Value {
		var set [math.MaxUint8 + 1]bool
		for _, character := range []byte(c.read(x[1])) {
			set[character] = true
		}
		s, back := c.read(x[0]), truth(x[2])
		for i := range len(s) {
			if back {
				i = len(s) - 1 - i
			}
			if set[s[i]] == member {
				return c.checkedInt(int64(i + 1))
			}
		}
		return typed.Int(0)
	}}
}

func repeat(c *call) *typed.Const {
	s, copies := text(c.args[0].At(0)), c.optional(1, 0)
	length, exact := multiply(int64(len(s)), copies)
	if !exact {
		length = math.MaxInt64
	}
	c.reserveText(length)
	return c.scalar(typed.Chars(strings.Repeat(s, int(copies))))
}
