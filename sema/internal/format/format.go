// Package format finds the first mistake in a format specification. It takes the same extensions as the
// runtime's parser, which has the last word on formats that are not constant.
package format

import (
	"math"
	"strings"
)

// Mistake is what is wrong with a format.
type Mistake struct {
	Offset      int // from 0
	Message     string
	Unsupported bool // the format is valid, and Message names what it uses
}

// Use says where a format stands.
type Use uint8

// The uses.
const (
	Output    Use = iota
	Input         // which has no widths of 0
	Statement     // a FORMAT statement, in which nothing follows the last parenthesis
)

// operands says what follows the letters of an edit descriptor.
type operands uint8

const (
	nothing  operands = iota
	position          // Tn
	maybeW            // A[w]
	wMaybeM           // Iw[.m]
	wD                // Fw.d
	wDMaybeE          // Ew.d[Ee], and G0
)

type descriptor struct {
	name     string
	operands operands
	isData   bool
}

// A name comes before any other that it starts with.
var descriptors = func() (all []descriptor) {
	add := func(names string, o operands, isData bool) {
		for name := range strings.FieldsSeq(names) {
			all = append(all, descriptor{name, o, isData})
		}
	}
	add("BN BZ DC DP LZP LZS LZ SP SS S RU RD RZ RN RC RP X P ( ) / : $", nothing, false)
	add("TL TR T", position, false)
	add("AT DT", nothing, true)
	add("A L", maybeW, true)
	add("I B O Z", wMaybeM, true)
	add("F D", wD, true)
	add("EN ES EX E G", wDMaybeE, true)
	return all
}()

const omitted = -1

type checker struct {
	text    string
	at      int
	use     Use
	mistake *Mistake
}

// group is an open parenthesis.
type group struct{ isUnlimited, hasData bool }

// Check returns nil for a valid format.
func Check(text string, use Use) *Mistake {
	c := &checker{text: text, use: use}
	if !c.accept("(") {
		c.reject("expected '('")
	}
	for open, first := []group{{}}, true; len(open) > 0 && c.mistake == nil; {
		if c.peek() == ',' && !first {
			c.at++
		}
		depth := len(open)
		open = c.item(open)
		first = len(open) > depth
	}
	c.peek()
	if use == Statement && c.at < len(text) {
		c.reject("expected nothing after the last ')'")
	}
	return c.mistake
}

func (c *checker) reject(message string) {
	if c.mistake == nil {
		c.mistake = &Mistake{Offset: c.at, Message: message}
	}
}

// peek returns the next character in upper case, or 0 at the end. Blanks mean nothing outside strings.
func (c *checker) peek() byte {
	for c.at < len(c.text) && strings.IndexByte(" \t\n\v\f\r", c.text[c.at]) >= 0 {
		c.at++
	}
	if c.at == len(c.text) {
		return 0
	}
	next := c.text[c.at]
	if 'a' <= next && next <= 'z' {
		next -= 'a' - 'A'
	}
	return next
}

func (c *checker) accept(word string) bool {
	c.peek()
	start := c.at
	for i := range len(word) {
		if c.peek() != word[i] {
			c.at = start
			return false
		}
		c.at++
	}
	return true
}

func (c *checker) optionalNumber() int {
	value := omitted
	for ; '0' <= c.peek() && c.peek() <= '9'; c.at++ {
		value = max(value, 0)*10 + int(c.peek()-'0')
		if value > math.MaxInt32 {
			c.reject("the number is too large")
			return 1
		}
	}
	return value
}

func (c *checker) number(what string) int {
	value := c.optionalNumber()
	if value == omitted {
		c.reject("expected " + what)
	}
	return value
}

// item reads an edit descriptor or a parenthesis, and returns the groups that are open after it.
func (c *checker) item(open []group) []group {
	if quote := c.peek(); quote == '\'' || quote == '"' {
		c.quoted(quote)
		return open
	}
	if c.accept("*(") {
		return append(open, group{isUnlimited: true})
	}
	signed := c.accept("-") || c.accept("+")
	prefix := c.optionalNumber()
	if prefix > 0 && !signed && c.accept("H") {
		c.at = min(c.at+prefix, len(c.text))
		return open
	}
	d := c.name()
	c.checkPrefix(d, signed, prefix)
	c.checkOperands(d)
	last := len(open) - 1
	open[last].hasData = open[last].hasData || d.isData
	switch d.name {
	case "(":
		return append(open, group{})
	case ")":
		if open[last].isUnlimited && !open[last].hasData {
			c.reject("an unlimited group needs a data edit descriptor")
		}
		if last > 0 && open[last].hasData {
			open[last-1].hasData = true
		}
		return open[:last]
	}
	return open
}

func (c *checker) quoted(quote byte) {
	for c.at++; c.at < len(c.text); c.at++ {
		if c.text[c.at] == quote {
			c.at++
			if c.at == len(c.text) || c.text[c.at] != quote {
				return
			}
		}
	}
	c.reject("the string has no end")
}

func (c *checker) name() descriptor {
	for _, d := range descriptors {
		if d.name[0] == c.peek() && c.accept(d.name) {
			if d.name == "DT" && c.mistake == nil {
				c.mistake = &Mistake{Offset: c.at, Message: "the DT edit descriptor of defined I/O", Unsupported: true}
			}
			return d
		}
	}
	if c.at == len(c.text) {
		c.reject("expected ')'")
	}
	c.reject("expected an edit descriptor")
	return descriptor{}
}

// checkPrefix checks the number before a name: a scale factor, a distance or a repeat count.
func (c *checker) checkPrefix(d descriptor, signed bool, prefix int) {
	switch {
	case d.name == "P":
		if prefix == omitted {
			c.reject("expected a scale factor before P")
		}
	case signed:
		c.reject("only a scale factor has a sign")
	case prefix == 0:
		c.reject("expected a positive count")
	case prefix != omitted && !d.isData && d.name != "X" && d.name != "(" && d.name != "/":
		c.reject("this edit descriptor takes no repeat count")
	}
}

func (c *checker) checkOperands(d descriptor) {
	switch d.operands {
	case nothing:
		if d.name == "AT" && c.use == Input {
			c.reject("AT is only for output")
		}
	case position:
		if c.optionalNumber() <= 0 {
			c.reject("expected a positive position")
		}
	case maybeW:
		if c.optionalNumber() == 0 {
			c.reject("expected a positive width")
		}
	default:
		c.checkWidthAndDigits(d)
	}
}

func (c *checker) checkWidthAndDigits(d descriptor) {
	width := c.number("a width")
	isG0 := d.name == "G" && width == 0
	if width == 0 && c.use == Input {
		c.reject("a width of 0 is only for output")
	}
	if !c.accept(".") {
		if d.operands != wMaybeM && !isG0 {
			c.reject("expected a period and a number of digits")
		}
		return
	}
	c.number("a number of digits")
	if d.operands == wDMaybeE && c.accept("E") {
		c.number("a number of exponent digits")
		if isG0 {
			c.reject("G0 takes no exponent width")
		}
	}
}
