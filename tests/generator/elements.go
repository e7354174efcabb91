package generator

import "fmt"

// element is a type that arrays are made of. Each converts to and from the default integer, so any
// variable can be an operand of any expression.
type element struct {
	name                   string // ends the names of its support procedures
	declaration            string
	class                  class
	suffix                 string // makes a whole number into a literal of the type
	fromInteger, toInteger string // formats of elemental expressions
	components             []component
}

type class int

const (
	integers class = iota
	reals          // always a whole number of quarters, so that no order of summation rounds
	complexes
	logicals
	characters
	structures
)

// component is a piece of each element: a structure component, a complex part or a substring.
type component struct {
	suffix  string
	element *element
}

var (
	integer = &element{"int", "integer", integers, "", "%s", "%s", nil}
	long    = &element{"long", "integer(8)", integers, "_8", "int(%s, 8)", "int(%s)", nil}
	single  = &element{"single", "real", reals, ".0", "(real(%s) / 4)", "int(4 * %s)", nil}
	double  = &element{"double", "real(8)", reals, ".0_8", "(real(%s, 8) / 4)", "int(4 * %s)", nil}
	logical = &element{"logical", "logical", logicals, "", "btest(abs(%s), 1)", "merge(2, -5, %s)", nil}
	word    = &element{"word", "character(3)", characters, "", "make_word(%s)", "weigh_text(%s)", nil}
	phrase  = &element{"phrase", "character(5)", characters, "", "make_phrase(%s)", "weigh_text(%s)",
		[]component{{"(1:3)", word}, {"(2:4)", word}, {"(3:)", word}}}
	pair = &element{"complex", "complex", complexes, "", "make_complex(%s)", "weigh_complex(%s)",
		[]component{{"%re", single}, {"%im", single}}}
	record = &element{"record", "type(record)", structures, "", "make_record(%s)", "weigh_record(%s)",
		[]component{{"%n", integer}, {"%w(2)", integer}, {"%w(3)", integer}, {"%r", single}, {"%z", pair}, {"%s", word}}}
	box = &element{"box", "type(box)", structures, "", "make_box(%s)", "weigh_box(%s)",
		[]component{{"%n", integer}}}

	elements = []*element{integer, long, single, double, logical, word, phrase, pair, record, box}
)

func (d dice) anyElement() *element {
	return pick(d, integer, integer, integer, integer, single, double, phrase, record, pick(d, elements...), pick(d, elements...))
}

func (e *element) isNumber() bool { return e.class == integers || e.class == reals }

func (e *element) literal(n int) string { return fmt.Sprint(n, e.suffix) }
