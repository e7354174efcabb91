package rewrite

import (
	"regexp"
	"strings"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// This file places the ASSOCIATE constructs that evaluate operands ahead of their statement.

const step = "  " // of indentation

// evaluateAhead returns the association that gives an expression a name.
func (s site) evaluateAhead(e syntax.Expr, stem string) association {
	value, text := s.scope.Value(e), s.text(e)
	if value.IsVariable {
		text = "(" + text + ")" // a copy, with lower bound 1
	}
	return association{name: s.freshName(stem), value: text, isOrdered: s.scope.Effect(e) == sema.Impure || s.hasReplacements(e)}
}

// brackets returns the lines that open and close the associations, and the indentation between them.
// The first opening line lacks its indentation, and each line has a line end on the inner side.
func (s site) brackets(indent, step string) (open, inner, closing string) {
	for rest := s.ahead; len(rest) > 0; {
		count := 1
		for count < len(rest) && !rest[count].isOrdered && !rest[count-1].isOrdered {
			count++
		}
		var list []string
		for _, a := range rest[:count] {
			list = append(list, a.name+" => "+a.value)
		}
		lines, end := []string{s.spell("associate") + " (" + strings.Join(list, ", ") + ")"}, "end associate"
		if rest[0].lines != nil {
			lines, end = append([]string{s.spell("block")}, rest[0].lines...), "end block"
		}
		closing = "\n" + indent + s.spell(end) + closing
		indent += step
		open += strings.Join(lines, "\n"+indent) + "\n" + indent
		rest = rest[count:]
	}
	return open, indent, closing
}

// enclose puts the associations around the statement, or the construct that it starts and last ends.
// It reports whether there were any.
func (s site) enclose(last source.Span) bool {
	if len(s.ahead) == 0 {
		return false
	}
	inward := step
	if last != s.stmt {
		inward = "" // the lines of a construct stay as they are
	}
	open, _, closing := s.brackets(s.indentAt(s.stmt.Start), inward)
	s.insert(s.stmt.Start, open)
	s.insert(s.after(last), closing)
	return true
}

// encloseAction turns an IF statement into a construct, so that only its action has the associations.
func (s site) encloseAction(action source.Span, condition site) bool {
	if len(s.ahead) == 0 {
		return false
	}
	_, indent, _ := condition.brackets(s.indentAt(s.stmt.Start), step)
	open, _, closing := s.brackets(indent+step, step)
	s.insert(action.Start, s.spell("then")+"\n"+indent+step+open)
	s.insert(s.after(s.stmt), closing+"\n"+indent+s.spell("end if"))
	return true
}

// splitElseIf makes an ELSE IF the start of a construct within ELSE, and returns the lines that end it.
func (s site) splitElseIf(cond syntax.Expr) string {
	indent := s.indentAt(s.stmt.Start)
	open, _, closing := s.brackets(indent, "")
	s.replace(s.stmt, s.spell("else")+"\n"+indent+open+s.spell("if")+" ("+s.text(cond)+") "+s.spell("then"))
	return indent + s.spell("end if") + closing + "\n"
}

// testInside turns DO WHILE into an endless DO that starts each trip with the associations and the test.
func (s site) testInside(loop *syntax.Do) {
	indent := s.indentAt(s.stmt.Start) + step
	open, _, closing := s.brackets(indent, step)
	test := s.spell("if (.not. (") + s.text(loop.While) + s.spell(")) exit")
	s.replace(loop.Control, "")
	s.commit()
	s.insert(s.after(s.stmt), "\n"+indent+open+test+closing)
}

// loop is an open DO construct that names the label of its last statement.
type loop struct {
	label    syntax.LabelRef
	newLabel string
}

// extendLoops lets the loops that end at a label end after the lines that now follow its statement.
// The old label stays, for whatever jumps to it.
func (s site) extendLoops(loops []*loop, label int, last source.Span) {
	fresh := ""
	for _, l := range loops {
		if l.label.Label != label {
			continue
		}
		if fresh == "" {
			fresh = s.freshLabel(label)
			s.insert(s.after(last), "\n"+s.indentAt(s.labelStart(last))+fresh+" "+s.spell("continue"))
		}
		l.newLabel = fresh
	}
}

// A directive of these sorts applies to the very next statement.
var bindingDirective = regexp.MustCompile(`(?i)^\s*!(\$omp|\$acc|dir\$|gcc\$|dec\$)\s*(\w+\s+)*(do|loop|simd|atomic|distribute|taskloop|unroll|ivdep|vector|novector|tile)\b`)

var endDirective = regexp.MustCompile(`(?i)^\s*!\S+\s*end`)

// obstacleBefore says why no statement can be put before one, if that is so.
func (r *rewriter) obstacleBefore(stmt source.Span) string {
	file := r.files.File(stmt.Start)
	text := strings.TrimRight(file.Text[:stmt.Start-file.Base], " \t0123456789")
	for strings.HasSuffix(text, "\n") {
		start := strings.LastIndexByte(text[:len(text)-1], '\n') + 1
		line := strings.TrimSpace(text[start:])
		switch {
		case line != "" && line[0] != '!':
			return ""
		case strings.Contains(line, "$") && bindingDirective.MatchString(line) && !endDirective.MatchString(line):
			return "in a statement that a directive applies to"
		}
		text = text[:start]
	}
	return ""
}

var conditionalDirective = regexp.MustCompile(`^#\s*(if|el|endif)`)

// obstacleAround says why nothing can be opened before a statement and closed after a later one, if that is so.
func (r *rewriter) obstacleAround(first, last source.Span) string {
	const split = "in a construct that does not start and end in one file and one branch of an #if"
	if last.Start == last.End || r.files.File(first.Start) != r.files.File(last.Start) {
		return split
	}
	if !strings.Contains(r.files.Text(first.To(last)), "#") {
		return ""
	}
	depth := 0
	for _, directive := range r.tree.Directives {
		if !contains(first.To(last), directive) {
			continue
		}
		switch match := conditionalDirective.FindStringSubmatch(r.files.Text(directive)); {
		case match == nil:
		case match[1] == "if":
			depth++
		case depth == 0:
			return split
		case match[1] == "endif":
			depth--
		}
	}
	if depth > 0 {
		return split
	}
	return ""
}
