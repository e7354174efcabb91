package preprocess

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/source"
)

// expander replaces the macros in the lines of a file, or in the operand of a directive.
//
// It reads from a stack of inputs. A macro's name and arguments are taken off the input, and its
// expansion is pushed, to be read in turn. Arguments are not expanded beforehand. A string or an
// argument list may start in one input and end in the one below.
type expander struct {
	*preprocessor
	stack []*input
	quote byte
	use   source.Span // what the inputs above the first stand for: the outermost macro, or the directive

	file *file // nil for a directive

	operand      strings.Builder // the result for a directive
	isCondition  bool
	afterDefined bool // so the next name is not to be replaced
}

// expandOperand returns the operand of a directive with its macros replaced, unless that fails.
func (p *preprocessor) expandOperand(d directive, isCondition bool) (text string, ok bool) {
	errorsBefore := p.errors
	e := expander{preprocessor: p, stack: []*input{{text: d.plainOperand()}}, use: d.Span, isCondition: isCondition}
	e.expandLine()
	return strings.Trim(e.operand.String(), blanks), p.errors == errorsBefore
}

// expandLine reads to the end of a line, or of the line on which a macro's arguments end.
func (e *expander) expandLine() {
	e.quote = 0
	for !e.stopped {
		kind, piece, ok := e.next()
		if !ok {
			return
		}
		if kind == comment || kind == word && e.quote == 0 && e.replace(piece) {
			continue
		}
		e.write(piece)
		if kind == newline {
			return
		}
	}
}

// next takes a piece from the topmost input that has one.
func (e *expander) next() (kind pieceKind, piece string, ok bool) {
	in := e.stack[len(e.stack)-1]
	for in.isDone() {
		if in.macro == nil {
			return other, "", false
		}
		in.macro.depth--
		e.stack = e.stack[:len(e.stack)-1]
		in = e.stack[len(e.stack)-1]
	}
	kind, piece = in.next(&e.quote)
	if kind == unclosedComment {
		e.refuseComment(e.spanOf(piece))
	}
	return kind, piece, !e.stopped
}

func (e *expander) isInFile() bool { return e.file != nil && len(e.stack) == 1 }

// spanOf returns where the piece just taken was written.
func (e *expander) spanOf(piece string) source.Span {
	if e.isInFile() {
		return e.file.span(e.file.at-len(piece), e.file.at)
	}
	return e.use
}

// write passes on the piece just taken.
func (e *expander) write(piece string) {
	switch {
	case e.file == nil:
		e.operand.WriteString(piece)
	case e.isInFile():
		e.out.copy(e.file, e.file.at-len(piece), e.file.at)
	default:
		e.out.add(piece, e.use)
	}
}

// place is what __FILE__ and __LINE__ give: where the use of the outermost macro ends.
func (e *expander) place() (name string, line int) { return e.files.FileLine(e.use.End - 1) }

// replace reports whether the name just taken is the use of a macro. If so, the expansion is read next.
func (e *expander) replace(name string) bool {
	if e.afterDefined || e.isCondition && name == "defined" {
		e.afterDefined = !e.afterDefined
		return false
	}
	m := e.macros[name]
	if m == nil || m.isFunction && !e.isBeforeParenthesis() {
		return false
	}
	e.use = e.spanOf(name)
	var arguments []string
	if m.isFunction {
		var ok bool
		arguments, ok = e.takeArguments(m)
		if !ok {
			return true
		}
	}
	if m.compute != nil {
		e.push(m, m.compute(e))
	} else {
		e.push(m, m.substitute(arguments, limit.ExpandedBytes-e.bytesExpanded))
	}
	return true
}

// isBeforeParenthesis looks ahead, past blanks, comments and line ends, and takes nothing.
func (e *expander) isBeforeParenthesis() bool {
	for i := len(e.stack) - 1; i >= 0; i-- {
		var quote byte
		for ahead := *e.stack[i]; !ahead.isDone(); {
			if kind, piece := ahead.next(&quote); kind != comment && kind != newline && strings.IndexByte(blanks, piece[0]) < 0 {
				return piece == "("
			}
		}
	}
	return false
}

// takeArguments takes a list in parentheses. The blanks around an argument are part of it.
func (e *expander) takeArguments(m *macro) (arguments []string, ok bool) {
	var argument strings.Builder
	for depth := 0; ; {
		kind, piece, ok := e.next()
		isMark := e.quote == 0 && kind == other
		switch {
		case !ok:
			e.stop(e.use, diag.MacroArguments, "no ) ends the arguments of the macro '%s'", m.name)
			return nil, false
		case depth == 0:
			if piece == "(" {
				depth = 1
			}
		case isMark && depth == 1 && (piece == "," || piece == ")"):
			arguments = append(arguments, argument.String())
			argument.Reset()
			if piece == ")" {
				e.use.End = e.spanOf(piece).End
				return arguments, e.checkCount(m, arguments)
			}
		case kind == newline:
			argument.WriteByte(' ')
		case kind != comment:
			argument.WriteString(piece)
			if isMark && piece == "(" {
				depth++
			} else if isMark && piece == ")" {
				depth--
			}
		}
	}
}

func (e *expander) checkCount(m *macro, arguments []string) bool {
	if len(arguments) == m.parameters || len(arguments) == 1 && strings.Trim(arguments[0], blanks) == "" && m.parameters == 0 {
		return true
	}
	noun := "arguments"
	if m.parameters == 1 {
		noun = "argument"
	}
	e.errorf(e.use, diag.MacroArguments, "the macro '%s' takes %d %s, but is given %d", m.name, m.parameters, noun, len(arguments))
	return false
}

// push starts on an expansion. Since arguments are expanded within it, a macro with parameters may
// meet its own name there, as in MAX(MAX(a, b), c); only the depth tells that from recursion.
func (e *expander) push(m *macro, text string) {
	e.expansions++
	e.bytesExpanded += len(text) + len(m.between)
	switch {
	case m.depth > 0 && !m.isFunction:
		e.stop(e.use, diag.RecursiveMacro, "the macro '%s' expands to itself, without end", m.name).
			Suggest("give the macro a name that its text does not use; letter case counts")
	case m.depth >= limit.MacroRecursion:
		e.stop(e.use, diag.RecursiveMacro, "the macro '%s' is used within its own expansion, more than %d deep", m.name, limit.MacroRecursion).
			Suggest("give the macro a name that its text does not use; letter case counts")
	case len(e.stack) > limit.MacroDepth:
		e.stop(e.use, diag.LimitExceeded, "macros are nested more than %d deep", limit.MacroDepth)
	case e.expansions > limit.Expansions:
		e.stop(e.use, diag.LimitExceeded, "the source expands macros more than %d times", limit.Expansions)
	case e.bytesExpanded > limit.ExpandedBytes:
		e.stop(e.use, diag.LimitExceeded, "the macros of the source expand to more than %d MiB", limit.ExpandedBytes>>20)
	default:
		m.depth++
		e.stack = append(e.stack, &input{text: text, macro: m})
	}
}
