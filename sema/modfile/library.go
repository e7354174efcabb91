package modfile

import (
	"maps"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// Library is the modules of one compilation: those that its sources define, and those that it
// finds in module files. Give Find to sema.Check, then call Checked; call Relocate before any report.
type Library struct {
	files    *source.Set
	diags    *diag.List
	dirs     []string
	layout   func() Layout // nil if the program is for another compiler
	suffixes []string      // of the files that serve

	modules map[string]*module
	defined []*module // by the sources, in their order
	loaded  []*module // from files, each after those that it uses
	damaged []string  // the paths of the unfit files of wrap

	isConventional bool                   // module files are named NAME.mod
	carried        map[string]carriedFile // by the files that were read
}

// module is one module of a Library.
type module struct {
	name  string
	unit  *syntax.Unit    // nil until its file is loaded
	file  *File           // made on demand for a module that a source defines
	names map[string]bool // all that it may provide, made on demand; see anyName

	checked *typed.Module // of a module that a source defines

	// Of a module from a file.
	path    string
	text    *source.File
	use     source.Span // the name in the USE statement of a source that led to it
	via     string      // the module that this statement names
	refused bool        // it has had its error

	stored    string // its file, without those that this carries
	isCarried bool   // path is that of the file which carries it
}

// NewLibrary returns a library that searches dirs in order. It asks for the layout only if it needs it.
func NewLibrary(files *source.Set, sources []*syntax.File, dirs []string, layout func() Layout, diags *diag.List) *Library {
	l := &Library{files: files, diags: diags, dirs: dirs, layout: layout, suffixes: []string{Suffix}, modules: map[string]*module{}}
	for _, file := range sources {
		for _, unit := range file.Units {
			if key := unit.ModuleKey(); key != "" && l.modules[key] == nil {
				l.define(unit)
			}
		}
	}
	l.excuseLostModules(sources)
	return l
}

func (l *Library) define(unit *syntax.Unit) *module {
	m := &module{name: unit.ModuleKey(), unit: unit}
	l.modules[m.name], l.defined = m, append(l.defined, m)
	return m
}

// Checked takes the result of sema.Check. Only now can a module file be compared with the sources
// of the modules that it uses.
func (l *Library) Checked(files []*typed.File) {
	for _, file := range files {
		for _, checked := range file.Modules {
			if m := l.modules[checked.Name]; m != nil {
				m.checked = checked
			}
		}
	}
	l.Relocate()
	for _, m := range l.loaded {
		if l.diags.Errors() == 0 {
			l.checkFreshness(m, (*module).isSource)
		}
	}
}

func (m *module) isSource() bool { return m.via == "" }

// Paths returns the module files that were read.
func (l *Library) Paths() (paths []string) {
	for _, m := range l.loaded {
		paths = append(paths, m.path)
	}
	return paths
}

// Files returns the module file of each module that the sources define. They must be free of errors.
func (l *Library) Files() (files []*File) {
	for _, m := range l.defined {
		files = append(files, l.fileOf(m))
	}
	return files
}

func (l *Library) fileOf(m *module) *File {
	if m.file != nil {
		return m.file
	}
	p := printer{files: l.files}
	p.unit(l.outliner().module(m.unit, m.checked))
	m.file = &File{Module: m.name, Text: p.text.String() + "\n"}
	if l.isForOtherCompiler() {
		return m.file // whether the modules that it uses have changed is for that compiler to say
	}
	m.file.Layout = l.layout()
	slices.Sort(p.modules)
	for _, name := range slices.Compact(p.modules) {
		if used := l.modules[name]; used != nil { // any other is intrinsic
			m.file.Uses = append(m.file.Uses, Dependency{name, l.fileOf(used).Checksum()})
		}
	}
	return m.file
}

func (l *Library) outliner() outliner { return outliner{l.files, l.mayProvide} }

// anyName is among the names of a module of which a part could not be read.
const anyName = "*"

// mayProvide reports whether the module of use mentions a name outside its procedures, or gets it from another.
func (l *Library) mayProvide(use *syntax.Use, name string) bool {
	names := l.namesOf(use)
	return names[name] || names[anyName]
}

func (l *Library) namesOf(use *syntax.Use) map[string]bool {
	m := l.modules[use.Module.Text]
	if m != nil && m.unit != nil && use.Nature != "intrinsic" {
		return l.namesIn(m)
	}
	if l.isForOtherCompiler() { // whose intrinsic modules may have more than ours
		return map[string]bool{anyName: true}
	}
	return intrinsicNames(use.Module.Text)
}

func (l *Library) namesIn(m *module) map[string]bool {
	if m.names != nil {
		return m.names
	}
	m.names = map[string]bool{}
	p := printer{files: l.files}
	p.statements(l.outliner().declarations(m.unit.Body))
	for _, name := range p.mentions {
		m.names[name] = true
	}
	for _, procedure := range m.unit.Contains {
		if procedure.Name != nil {
			m.names[procedure.Name.Text] = true
		}
	}
	for _, stmt := range m.unit.Body {
		if inner, ok := stmt.(*syntax.Use); ok && !inner.Only {
			maps.Copy(m.names, l.namesOf(inner))
		}
	}
	return m.names
}

func intrinsicNames(module string) map[string]bool {
	contents, names := intrinsic.Module(module), map[string]bool{}
	for _, constant := range contents.Constants {
		names[constant.Name] = true
	}
	for _, derived := range contents.Types {
		names[derived.Name] = true
	}
	for _, name := range slices.Concat(contents.Procedures, contents.Operators) {
		names[name] = true
	}
	if contents.Includes != "" {
		maps.Copy(names, intrinsicNames(contents.Includes))
	}
	return names
}
