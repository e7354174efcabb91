package preprocess

import (
	"regexp"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// directive is a line with # in its first column.
type directive struct {
	source.Span
	name    string
	operand string // with a commentMark for each comment
}

func (d directive) plainOperand() string {
	return strings.Trim(strings.ReplaceAll(d.operand, commentMark, " "), blanks)
}

// obey takes a directive and carries it out.
func (p *preprocessor) obey(f *file) {
	start := f.at
	var d directive
	d.name, d.operand = cutName(p.takeLine(f)[1:])
	d.Span = f.span(start, start+len(strings.TrimRight(f.text[start:f.at], blanks+"\n")))
	if p.stopped || p.obeyConditional(f, d) || f.isSkipping() {
		return
	}
	switch d.name {
	case "define":
		p.define(d)
	case "undef":
		name, _ := p.macroName(d)
		delete(p.macros, name)
	case "include":
		p.include(f, d)
	case "error":
		p.errorf(d.Span, diag.ErrorDirective, "%s", strings.TrimSpace("#error "+d.plainOperand()))
	case "warning":
		p.warnf(d.Span, diag.WarningDirective, "%s", strings.TrimSpace("#warning "+d.plainOperand()))
	case "line":
		p.renumber(f, d)
	case "pragma", "ident":
		p.pragma(f, d)
	default:
		if d.name == "" && d.operand != "" && isDigit(d.operand[0]) {
			p.renumber(f, d) // a line marker
		} else if d.name != "" || d.operand != "" {
			p.errorf(d.Span, diag.InvalidDirective, "the preprocessor has no directive #%s", d.name).
				Suggest("the directives are, in lower case: define, undef, include, if, ifdef, ifndef, elif, else, endif, error, warning, line, pragma")
		}
	}
}

var macroPragma = regexp.MustCompile(`^#pragma (push|pop)_macro\s*\(\s*"(\w+)"\s*\)`)

// pragma obeys the pragmas that are for the preprocessor.
func (p *preprocessor) pragma(f *file, d directive) {
	line := "#" + d.name + " " + d.plainOperand()
	switch match := macroPragma.FindStringSubmatch(line); {
	case line == "#pragma once":
		p.once = append(p.once, f.written.Name)
	case match != nil && match[1] == "push":
		p.pushMacro(match[2])
	case match != nil:
		p.popMacro(match[2])
	case p.KeepPragmas:
		p.out.add(line+"\n", d.Span)
	}
}

var lineOperand = regexp.MustCompile(`^(\d{1,9})(?:\s*"((?:[^"\\]|\\.)*)".*)?$`)

func (p *preprocessor) renumber(f *file, d directive) {
	operand, ok := p.expandOperand(d, false)
	if !ok {
		return
	}
	match := lineOperand.FindStringSubmatch(operand)
	if match == nil {
		p.errorf(d.Span, diag.InvalidDirective, "#line takes a line number, and then perhaps a file name in double quotes")
		return
	}
	r := source.Renumbering{From: f.pos(f.at), Name: unescaper.Replace(match[2])}
	r.Line, _ = strconv.Atoi(match[1]) // nine digits fit
	if r.Name == "" {
		r.Name, _ = p.files.FileLine(d.Start)
	}
	if !f.isDone() {
		f.written.Renumberings = append(f.written.Renumberings, r)
	}
}

// conditional is an #if whose #endif is yet to come.
type conditional struct {
	directive
	isActive  bool // the lines of its current branch are read
	isSettled bool // no later branch can be active
	hasElse   bool
}

func (f *file) isSkipping() bool {
	return len(f.conditionals) > 0 && !f.conditionals[len(f.conditionals)-1].isActive
}

// obeyConditional reports whether d is one of the directives that count even among skipped lines.
func (p *preprocessor) obeyConditional(f *file, d directive) bool {
	switch d.name {
	case "if", "ifdef", "ifndef":
		f.conditionals = append(f.conditionals, conditional{directive: d, isSettled: f.isSkipping()})
	case "elif", "elifdef", "elifndef", "else", "endif":
	default:
		return false
	}
	last := len(f.conditionals) - 1
	switch {
	case last < 0:
		p.stop(d.Span, diag.InvalidDirective, "this #%s has no #if in its file", d.name)
	case d.name == "endif":
		f.conditionals = f.conditionals[:last]
	case f.conditionals[last].hasElse:
		p.errorf(d.Span, diag.InvalidDirective, "#%s cannot follow the #else of its #if", d.name)
	default:
		c, errorsBefore := &f.conditionals[last], p.errors
		c.isActive = !c.isSettled && p.holds(f, d)
		// After a faulty condition no branch is read, since it might be the wrong one.
		c.isSettled = c.isSettled || c.isActive || p.errors > errorsBefore
		c.hasElse = d.name == "else"
	}
	return true
}

func (p *preprocessor) holds(f *file, d directive) bool {
	switch d.name {
	case "else":
		return true
	case "if", "elif":
		return p.evaluate(f, d)
	}
	name, _ := p.macroName(d)
	return name != "" && p.isDefined(name) != strings.HasSuffix(d.name, "ndef")
}

func (p *preprocessor) isDefined(name string) bool {
	return p.macros[name] != nil || name == hasInclude
}
