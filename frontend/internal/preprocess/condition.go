package preprocess

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
)

const hasInclude = "__has_include"

// evaluate reports whether the condition of #if or #elif holds. A faulty one does not.
func (p *preprocessor) evaluate(f *file, d directive) bool {
	text, ok := p.expandOperand(d, true)
	if !ok {
		return false
	}
	c := condition{preprocessor: p, file: f, rest: text}
	result := c.expression(true)
	if c.rest != "" {
		c.unexpected("an operator")
	}
	if c.problem == "" {
		return result.isTrue()
	}
	problem := p.errorf(d.Span, diag.InvalidDirective, "cannot evaluate '#%s': %s", strings.TrimSpace(d.name+" "+text), c.problem)
	if strings.Contains(text, ".") || strings.Contains(text, "/=") {
		problem.Suggest("a condition is written as in C, with integers and ==, !=, &&, || and !")
	}
	return false
}

// condition reads an integer expression of C, and computes it on the way. An operand that is not
// live, such as the right one of 0 && 1/0, is read but cannot fail.
type condition struct {
	*preprocessor
	file    *file
	rest    string // starts with no blank
	depth   int
	problem string // the first; it empties rest
}

func (c *condition) fail(format string, args ...any) integer {
	c.problem, c.rest = cmp.Or(c.problem, fmt.Sprintf(format, args...)), ""
	return integer{}
}

func (c *condition) unexpected(wanted string) integer {
	if c.rest == "" {
		return c.fail("%s is missing at the end", wanted)
	}
	return c.fail("expected %s at '%.20s'", wanted, c.rest)
}

func (c *condition) accept(mark string) bool {
	rest, ok := strings.CutPrefix(c.rest, mark)
	c.rest = trimLeft(rest)
	return ok
}

func (c *condition) expect(mark string) {
	if !c.accept(mark) {
		c.unexpected("'" + mark + "'")
	}
}

func (c *condition) expression(isLive bool) integer {
	value := c.choice(isLive)
	for c.accept(",") {
		value = c.choice(isLive)
	}
	return value
}

// nested bounds the recursion.
func (c *condition) nested(read func(bool) integer, isLive bool) integer {
	if c.depth == limit.BracketDepth {
		return c.fail("it is nested more than %d deep", limit.BracketDepth)
	}
	c.depth++
	value := read(isLive)
	c.depth--
	return value
}

func (c *condition) choice(isLive bool) integer {
	test := c.binary(1, isLive)
	if !c.accept("?") {
		return test
	}
	chosen := c.nested(c.expression, isLive && test.isTrue())
	c.expect(":")
	otherwise := c.nested(c.choice, isLive && !test.isTrue())
	if !test.isTrue() {
		chosen, otherwise = otherwise, chosen
	}
	return integer{chosen.bits, chosen.isUnsigned || otherwise.isUnsigned}
}

var precedences = map[string]int{"||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7,
	"<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10}

// binary reads operands joined by operators of at least some precedence.
func (c *condition) binary(least int, isLive bool) integer {
	left := c.unary(isLive)
	for {
		operator := c.rest[:min(2, len(c.rest))]
		if len(operator) == 2 && precedences[operator] == 0 {
			operator = operator[:1]
		}
		if precedences[operator] < least {
			return left
		}
		c.accept(operator)
		isDecided := operator == "&&" && !left.isTrue() || operator == "||" && left.isTrue()
		right := c.binary(precedences[operator]+1, isLive && !isDecided)
		if (operator == "/" || operator == "%") && !right.isTrue() {
			if isLive {
				return c.fail("it divides by zero")
			}
			right.bits = 1
		}
		left = left.apply(operator, right)
	}
}

func (c *condition) unary(isLive bool) integer {
	switch {
	case c.accept("("):
		value := c.nested(c.expression, isLive)
		c.expect(")")
		return value
	case c.accept("!"):
		return truth(!c.nested(c.unary, isLive).isTrue())
	case c.accept("+"):
		return c.nested(c.unary, isLive)
	case c.accept("-"):
		return integer{}.apply("-", c.nested(c.unary, isLive))
	case c.accept("~"):
		return integer{bits: -1}.apply("^", c.nested(c.unary, isLive))
	case strings.HasPrefix(c.rest, "'"):
		return c.character()
	case c.rest != "" && isDigit(c.rest[0]):
		return c.number()
	}
	switch c.takeName() {
	case "":
		return c.unexpected("an operand")
	case "defined":
		return c.defined()
	case hasInclude:
		return c.hasHeader()
	}
	return integer{} // a name that is no macro
}

func (c *condition) takeName() string {
	name, _ := cutName(c.rest)
	c.accept(name)
	return name
}

func (c *condition) defined() integer {
	hasParentheses := c.accept("(")
	name := c.takeName()
	if name == "" {
		return c.unexpected("the name of a macro")
	}
	if hasParentheses {
		c.expect(")")
	}
	return truth(c.isDefined(name))
}

func (c *condition) hasHeader() integer {
	c.expect("(")
	h, rest := cutHeader(c.rest)
	if h.name == "" {
		return c.unexpected(`"FILE" or <FILE>`)
	}
	c.rest = trimLeft(rest)
	c.expect(")")
	return truth(find(h.name, c.searchPath(c.file, h)) != "")
}

func (c *condition) number() integer {
	text := c.rest[:nameLength(c.rest)]
	c.accept(text)
	digits := strings.TrimRight(text, "uUlL")
	value, err := strconv.ParseUint(digits, 0, 64)
	if err != nil || strings.ContainsAny(digits, "_oO") { // Go's spellings
		return c.fail("%s is not an integer of C", text)
	}
	return integer{int64(value), strings.ContainsAny(text, "uU") || int64(value) < 0}
}

func (c *condition) character() integer {
	if c.accept(`'\0'`) {
		return integer{}
	}
	char, _, rest, err := strconv.UnquoteChar(c.rest[1:], '\'')
	if err != nil || !strings.HasPrefix(rest, "'") {
		return c.fail("it can compare integers and single characters, but not strings")
	}
	c.rest = trimLeft(rest[1:])
	return integer{bits: int64(char)}
}
