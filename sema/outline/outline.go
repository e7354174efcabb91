// Package outline works out what a rewrite needs to know of any free-form Fortran: the meaning of
// names, and the rank, extents and constant value of expressions.
//
// Package sema proves a program right, and gives up on whatever it cannot compile. An outline takes
// the program on trust and works on demand: what cannot be learnt is a Gap in a Value, which matters
// only if a form depends on it. Operators, intrinsic functions and folding are still sema's, which
// sees one operation at a time.
package outline

import (
	"fmt"
	"regexp"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Finder supplies a module or submodule that the file does not define, by its Key, or nil.
type Finder func(key string) *syntax.Unit

// Program is one file, and the modules that it uses.
type Program struct {
	files   *source.Set
	find    Finder
	modules map[string][]*syntax.Unit // several where the branches of an #if each define one
	scopes  map[*syntax.Unit]*Scope

	directives   []source.Span
	hasIncludes  bool            // #include lines, which may declare any name
	numberMacros map[string]bool // by name: whether every #define makes it an integer
	steps        int             // spent on implied DOs
}

var (
	includeDirective = regexp.MustCompile(`^#\s*include`)
	defineDirective  = regexp.MustCompile(`^#\s*define\s+(\w+)(\s+\d+\s*$)?`)
)

// New starts the outline of a file that was parsed tolerantly. find may be nil.
func New(files *source.Set, file *syntax.File, find Finder) *Program {
	p := &Program{
		files: files, find: find, directives: file.Directives,
		modules: map[string][]*syntax.Unit{}, scopes: map[*syntax.Unit]*Scope{}, numberMacros: map[string]bool{},
	}
	for _, unit := range file.Units {
		if key := Key(unit); key != "" {
			p.modules[key] = append(p.modules[key], unit)
		}
	}
	for _, span := range file.Directives {
		line := files.Text(span)
		p.hasIncludes = p.hasIncludes || includeDirective.MatchString(line)
		if match := defineDirective.FindStringSubmatch(line); match != nil {
			wasNumber, isRedefined := p.numberMacros[match[1]]
			p.numberMacros[match[1]] = match[2] != "" && (wasNumber || !isRedefined)
		}
	}
	return p
}

// Key names a module, or a submodule as module@submodule. It is empty for any other unit.
func Key(unit *syntax.Unit) string {
	switch {
	case unit.Name == nil || unit.Damaged:
		return ""
	case unit.Kind == syntax.Module:
		return unit.Name.Text
	case len(unit.Ancestors) > 0:
		return unit.Ancestors[0].Text + "@" + unit.Name.Text
	}
	return ""
}

// Unit returns the scope of a program unit.
func (p *Program) Unit(unit *syntax.Unit) *Scope {
	if s := p.scopes[unit]; s != nil {
		return s
	}
	s := p.newScope(unit, nil)
	if len(unit.Ancestors) > 0 {
		key := unit.Ancestors[0].Text
		if len(unit.Ancestors) > 1 {
			key += "@" + unit.Ancestors[1].Text
		}
		if parents := p.module(key); len(parents) == 0 {
			s.hidden = missingModule(key)
		} else if !parents[0].isWithin(s) {
			s.parent = parents[0]
		}
	}
	return s
}

func (p *Program) newScope(unit *syntax.Unit, host *Scope) *Scope {
	s := &Scope{program: p, parent: host, unit: unit, opensUnit: true, body: unit.Body}
	p.scopes[unit] = s
	return s
}

func (p *Program) module(key string) (scopes []*Scope) {
	units, sought := p.modules[key]
	if !sought && p.find != nil {
		if unit := p.find(key); unit != nil {
			units = append(units, unit)
		}
		p.modules[key] = units
	}
	for _, unit := range units {
		scopes = append(scopes, p.Unit(unit))
	}
	return scopes
}

// Gap is something that could not be learnt.
type Gap struct {
	Name   string // what it is about
	Reason string // follows the name in a sentence
	Fix    string

	// IsEcho says that the cause is a mistake which has its own message.
	IsEcho bool
}

func (g Gap) about(name string) *Gap {
	g.Name = name
	return &g
}

func missingModule(name string) *Gap {
	return &Gap{
		Reason: fmt.Sprintf("may come from module '%s', which was not found", name),
		Fix:    fmt.Sprintf("give the source of '%s' with --with, or compile it through 'fdecl2ll wrap' and name its module directory with -I", name),
	}
}

var (
	missingInclude = Gap{
		Reason: "may be declared in an included file that was not read",
		Fix:    "name the directory of an INCLUDE file with -I; for #include, preprocess the file first, as 'fdecl2ll wrap' does",
	}
	undeclared = Gap{Reason: "is not declared", Fix: "declare it; if it is a macro, preprocess the file first, as 'fdecl2ll wrap' does"}
	macro      = Gap{Reason: "is a macro", Fix: "preprocess the file first, as 'fdecl2ll wrap' does"}
	ambiguous  = Gap{
		Reason: "has several meanings that differ",
		Fix:    "if an #if chooses between them, preprocess the file first, as 'fdecl2ll wrap' does",
	}
	unreadable = Gap{Reason: "is declared in a way that fdecl2ll cannot follow", Fix: copyFirst}
	circular   = Gap{Reason: "is used in its own declaration"}
)

const copyFirst = "assign the value to a variable whose shape is declared, and use that"
