// Package diag collects and prints the errors and warnings of a compilation.
package diag

import (
	"fmt"
	"slices"

	"fdecl2ll/frontend/source"
)

// Severity says whether a diagnostic stops the compilation.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

// Code names a kind of mistake. Codes are stable: scripts match on them.
type Code string

var codes []Code

func define(name string) Code {
	codes = append(codes, Code(name))
	return Code(name)
}

// Codes returns every code that the compiler can report.
func Codes() []Code { return codes }

// NotSupported is valid Fortran outside the language that we compile.
var NotSupported = define("not-supported")

// LimitExceeded is input past one of the documented limits.
var LimitExceeded = define("limit-exceeded")

// Diagnostic is one message about the source.
type Diagnostic struct {
	Span     source.Span
	Severity Severity
	Code     Code
	Message  string
	Fix      string // what to write instead, where that is known
}

// Suggest adds the fix.
func (d *Diagnostic) Suggest(format string, args ...any) { d.Fix = fmt.Sprintf(format, args...) }

// List gathers diagnostics. The zero value is empty; it is not safe for concurrent use.
type List struct {
	items  []*Diagnostic
	errors int
}

// Errorf reports an error.
func (l *List) Errorf(at source.Span, code Code, format string, args ...any) *Diagnostic {
	return l.Add(&Diagnostic{Span: at, Code: code, Message: fmt.Sprintf(format, args...)})
}

// Warnf reports a warning.
func (l *List) Warnf(at source.Span, code Code, format string, args ...any) *Diagnostic {
	return l.Add(&Diagnostic{Span: at, Severity: Warning, Code: code, Message: fmt.Sprintf(format, args...)})
}

// Unsupported refuses a construct by name.
func (l *List) Unsupported(at source.Span, what string) *Diagnostic {
	return l.Errorf(at, NotSupported, "not supported: %s", what)
}

// Append moves the diagnostics of other to the end of l.
func (l *List) Append(other *List) {
	for _, d := range other.items {
		l.Add(d)
	}
}

// Add reports a diagnostic that is already made.
func (l *List) Add(d *Diagnostic) *Diagnostic {
	if d.Severity == Error {
		l.errors++
	}
	l.items = append(l.items, d)
	return d
}

// TakeFrom removes and returns the diagnostics after the first n.
func (l *List) TakeFrom(n int) []*Diagnostic {
	taken := slices.Clone(l.items[n:])
	l.items = l.items[:n]
	for _, d := range taken {
		if d.Severity == Error {
			l.errors--
		}
	}
	return taken
}

// Errors returns the number of errors so far.
func (l *List) Errors() int { return l.errors }

// Items returns the diagnostics in the order of their reporting.
func (l *List) Items() []*Diagnostic { return l.items }
