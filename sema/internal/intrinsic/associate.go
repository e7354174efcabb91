package intrinsic

import (
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// formFor chooses between the forms of a procedure, by the number, keywords and types of the arguments.
func (in *Intrinsic) formFor(args []Arg) *Intrinsic {
	if in.other == nil {
		return in
	}
	onlyInOther := func(arg Arg) bool { return in.position(arg.Keyword) < 0 && in.other.position(arg.Keyword) >= 0 }
	if len(args) > len(in.dummies) || slices.ContainsFunc(args, onlyInOther) {
		return in.other
	}
	for position, arg := range args {
		if len(in.dummies) != len(in.other.dummies) || arg.Keyword != "" || isBad(arg) {
			break
		}
		if class := arg.Value.Info().Type.Class; !in.dummies[position].accepts(class) && in.other.dummies[position].accepts(class) {
			return in.other
		}
	}
	return in
}

func (in *Intrinsic) position(keyword string) int {
	return slices.IndexFunc(in.dummies, func(d dummy) bool { return d.name == keyword })
}

// dummy returns the dummy argument at a position.
func (in *Intrinsic) dummy(position int) dummy {
	if position < len(in.dummies) {
		return in.dummies[position]
	}
	return dummy{"a" + strconv.Itoa(position+1), in.dummies[len(in.dummies)-1].traits}
}

// associate lines the actual arguments up with the dummies.
func (c *call) associate(actuals []Arg) bool {
	if slices.ContainsFunc(actuals, isBad) {
		return false
	}
	c.args = make([]typed.Expr, len(c.dummies))
	next, sawKeyword := 0, false
	var extraKeywords []string
	for _, actual := range actuals {
		position := next
		switch {
		case actual.Keyword != "":
			position, sawKeyword = c.position(actual.Keyword), true
		case sawKeyword:
			return c.listError(actual.Span, "this argument of %s needs a keyword, because an earlier one has one", c.title())
		case c.skipsDim(position, actual.Value):
			position++
		}
		next = position + 1
		switch {
		case c.variadic && position >= len(c.dummies):
			c.args = append(c.args, actual.Value)
		case c.variadic && position < 0 && isExtraKeyword(actual.Keyword):
			if number, _ := strconv.Atoi(actual.Keyword[1:]); slices.Contains(extraKeywords, actual.Keyword) ||
				number <= len(c.args)-len(extraKeywords) {
				return c.givenTwice(actual, actual.Keyword)
			}
			c.args, extraKeywords = append(c.args, actual.Value), append(extraKeywords, actual.Keyword)
		case position < 0:
			return c.listError(actual.Span, "%s has no argument %s; it takes %s", c.title(), strings.ToUpper(actual.Keyword), c.signature())
		case position >= len(c.dummies):
			return c.listError(actual.Span, "too many arguments: %s takes %s", c.title(), c.signature())
		case c.args[position] != nil:
			return c.givenTwice(actual, c.dummies[position].name)
		default:
			c.args[position] = actual.Value
		}
	}
	return c.hasRequiredArguments()
}

func isBad(arg Arg) bool {
	switch value := arg.Value.(type) {
	case nil, *typed.Bad:
		return true
	case *typed.ProcedureRef:
		return false
	default:
		return value.Info().Type.Class == typed.Invalid
	}
}

// skipsDim reports whether a positional argument in the place of DIM is the MASK of a form without DIM.
func (c *call) skipsDim(position int, actual typed.Expr) bool {
	return position+1 < len(c.dummies) && c.dummies[position] == dim && c.dummies[position+1] == mask &&
		actual.Info().Type.Class == typed.Logical
}

func isExtraKeyword(keyword string) bool {
	number, err := strconv.Atoi(strings.TrimPrefix(keyword, "a"))
	return err == nil && keyword == "a"+strconv.Itoa(number) && number > 0
}

func (c *call) hasRequiredArguments() bool {
	var missing []string
	for position, d := range c.dummies {
		if c.args[position] == nil && !d.has(optional) {
			missing = append(missing, strings.ToUpper(d.name))
		}
	}
	if missing == nil {
		return true
	}
	noun := "argument"
	if len(missing) > 1 {
		noun = "arguments"
	}
	return c.listError(c.at, "%s needs the %s %s", c.title(), noun, list(missing, "and"))
}

func (c *call) givenTwice(actual Arg, name string) bool {
	return c.listError(actual.Span, "argument %s of %s is given twice", strings.ToUpper(name), c.title())
}

func (c *call) listError(at source.Span, format string, args ...any) bool {
	c.failed = true
	c.diags.Errorf(at, diag.IntrinsicArgumentList, format, args...)
	return false
}

// signature writes the dummies, as in "(ARRAY [, DIM] [, MASK])".
func (in *Intrinsic) signature() string {
	var written strings.Builder
	for position, d := range in.dummies {
		name := strings.ToUpper(d.name)
		switch {
		case position == 0 && d.has(optional):
			name = "[" + name + "]"
		case d.has(optional):
			name = " [, " + name + "]"
		case position > 0:
			name = ", " + name
		}
		written.WriteString(name)
	}
	if in.variadic {
		written.WriteString(" ...")
	}
	return "(" + written.String() + ")"
}
