package modfile

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Find is sema's Options.FindModule.
func (l *Library) Find(name string, at source.Span) (unit *syntax.Unit, reported bool) {
	m := l.load(&module{name: name, use: at, via: name})
	return m.unit, m.refused && !l.isForOtherCompiler()
}

// load returns the module that is known by the name of m, or else reads m from its file.
func (l *Library) load(m *module) *module {
	if known := l.modules[m.name]; known != nil {
		return known
	}
	l.modules[m.name] = m
	m.path = l.locate(m.name)
	if carried, ok := l.carried[m.name]; ok && m.path == "" && m.via != m.name {
		m.path, m.stored, m.isCarried = carried.path, carried.text, true
	}
	if m.path == "" {
		l.refuseMissing(m)
		return m
	}
	if !l.read(m) || !l.loadDependencies(m) || !l.checkFreshness(m, func(used *module) bool { return !used.isSource() && used.file.Seal == "" }) {
		return m
	}
	m.unit = l.parse(m)
	if m.unit != nil {
		m.unit.PredatesKind16 = m.file.Version == 1 && m.file.Seal == ""
		l.loaded = append(l.loaded, m)
	}
	return m
}

// locate returns the path of the file of a module, or "". The first directory that has one decides,
// and there the newest. Another compiler would look no further than its own file, and so neither do we.
func (l *Library) locate(key string) (path string) {
	for _, dir := range l.dirs {
		var newest time.Time
		for _, suffix := range l.suffixes {
			candidate := filepath.Join(dir, key+suffix)
			if written, exists := whenWritten(candidate); exists && (path == "" || written.After(newest)) {
				path, newest = candidate, written
			}
		}
		if path == "" || l.isConventional {
			path = cmp.Or(l.conventionalFile(dir, key), path)
		}
		if path != "" || l.isForOtherCompiler() && sealOf(dir, key) != noSeal {
			break
		}
	}
	return path
}

func whenWritten(path string) (written time.Time, exists bool) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() { // reading a pipe might never end
		return written, false
	}
	return info.ModTime(), true
}

// read sets m.file, and reports whether it is a sound file of this module under our layout.
func (l *Library) read(m *module) bool {
	err := l.fetch(m)
	if err != nil {
		l.refuse(m, diag.DamagedModuleFile, "cannot be read: %v", errors.Unwrap(err)).Suggest("make the file readable")
		return false
	}
	m.file, err = Read(m.stored)
	foreign, isForeign := errors.AsType[*ForeignError](err)
	newer, isNewer := errors.AsType[*VersionError](err)
	switch {
	case isForeign:
		l.refuse(m, diag.ForeignModuleFile, "%v", foreign)
	case isNewer:
		l.refuse(m, diag.NewerModuleFile, "%v", newer).
			Suggest("use the newer fdecl2ll that wrote it, or %s", recompile(m.name))
	case err != nil:
		l.refuse(m, diag.DamagedModuleFile, "is damaged: %v", err)
	case cmp.Or(m.file.Module, m.name) != m.name:
		l.refuse(m, diag.ForeignModuleFile, "holds module '%s', not '%s'", m.file.Module, m.name)
	case (m.file.Seal != "") != (filepath.Ext(m.path) == WrappedSuffix):
		l.refuse(m, diag.ForeignModuleFile, "was written for another compiler")
	case m.file.isBrokenSeal(sealOf(filepath.Dir(m.path), m.name)):
		l.refuse(m, diag.StaleModuleFile, "is older than the other compiler's file")
	case !l.isForOtherCompiler() && m.file.Layout.Fingerprint != l.layout().Fingerprint:
		l.refuseLayout(m)
	}
	return !m.refused
}

// fetch sets m.stored.
func (l *Library) fetch(m *module) (err error) {
	if m.isCarried {
		return nil
	}
	m.stored, err = readText(m.path, frontend.MaxSourceBytes)
	if hasConventionalName(m.path) {
		m.stored = l.unpack(m.path, m.stored)
	}
	return err
}

func readText(path string, limit int64) (string, error) {
	raw, err := source.ReadFile(path, limit)
	return string(raw), err
}

func (l *Library) loadDependencies(m *module) bool {
	for _, dependency := range m.file.Uses {
		if l.load(&module{name: dependency.Module, use: m.use, via: m.via}).refused {
			m.refused = true // one error serves both
		}
	}
	return !m.refused
}

// checkFreshness compares the chosen ones of the modules that m uses with what they were when it was compiled.
func (l *Library) checkFreshness(m *module, chosen func(*module) bool) bool {
	for _, dependency := range m.file.Uses {
		if used := l.modules[dependency.Module]; chosen(used) && l.fileOf(used).Checksum() != dependency.Checksum {
			l.refuseStale(m, used)
			return false
		}
	}
	return true
}

func (l *Library) parse(m *module) *syntax.Unit {
	const asUTF8 = "\ufeff" // so that a stray byte in a string is not taken for a sign of Latin-1
	var mistakes diag.List
	tree := frontend.Parse(l.files, m.path, []byte(asUTF8+m.stored), frontend.Options{Tolerant: l.isForOtherCompiler()}, &mistakes)
	m.text = tree.Source
	switch {
	case mistakes.Errors() > 0 && !l.isForOtherCompiler():
		l.refuseText(m, mistakes.Items()[0])
	case len(tree.Includes) > 0 || len(tree.Units) != 1 || tree.Units[0].ModuleKey() != m.name:
		l.refuse(m, diag.DamagedModuleFile, "is damaged: its text is not that of module '%s' alone", m.name)
	default:
		return tree.Units[0]
	}
	return nil
}

// Relocate replaces the diagnostics within each module file by one at the USE statement that led
// to it. Warnings go, as does a refusal under --std: those were for whoever compiled the module.
func (l *Library) Relocate() {
	if len(l.loaded) == 0 {
		return
	}
	all := l.diags.Items()
	*l.diags = diag.List{}
	for _, d := range all {
		text := l.files.File(d.Span.Start)
		switch at := slices.IndexFunc(l.loaded, func(m *module) bool { return m.text == text }); {
		case at < 0:
			l.diags.Add(d)
		case d.Severity == diag.Error && d.Code != diag.BoundsNotStandard && d.Code != diag.NotInStandard && !l.loaded[at].refused:
			l.blame(l.loaded[at], d)
		}
	}
}

// blame finds the cause of an error in a text that was correct when it was written.
func (l *Library) blame(m *module, d *diag.Diagnostic) {
	if d.Code == diag.LayoutLacks || d.Code == diag.CircularDefinition {
		l.refuse(m, d.Code, "cannot be used here: %s", d.Message).Fix = d.Fix
	} else if used := l.sourceUsedBy(m, map[*module]bool{}); used != nil {
		l.refuseStale(m, used)
	} else {
		l.refuseText(m, d)
	}
}

// sourceUsedBy returns a module of the sources that m depends on, or nil.
func (l *Library) sourceUsedBy(m *module, seen map[*module]bool) *module {
	if m.isSource() {
		return m
	}
	seen[m] = true
	for _, dependency := range m.file.Uses {
		if used := l.modules[dependency.Module]; !seen[used] {
			if found := l.sourceUsedBy(used, seen); found != nil {
				return found
			}
		}
	}
	return nil
}

// refuse reports, at the USE statement, what is wrong with the file of m.
func (l *Library) refuse(m *module, code diag.Code, format string, args ...any) *diag.Diagnostic {
	m.refused = true
	if code != diag.StaleModuleFile && filepath.Ext(m.path) == WrappedSuffix {
		l.damaged = append(l.damaged, m.path)
	}
	d := l.diags.Errorf(m.use, code, "cannot use module '%s': %s %s", m.via, m.path, fmt.Sprintf(format, args...))
	d.Fix = recompile(m.name)
	return d
}

func recompile(name string) string {
	return fmt.Sprintf("compile the source of module '%s' again, with 'fdecl2ll build -c'", name)
}

func (l *Library) refuseStale(m, used *module) {
	home := used.path
	if used.isSource() {
		home = l.files.File(used.unit.Header.Start).Name
	}
	l.refuse(m, diag.StaleModuleFile, "is out of date: module '%s', in %s, has changed since it was written", used.name, home)
}

func (l *Library) refuseText(m *module, d *diag.Diagnostic) {
	line := l.files.File(d.Span.Start).Line(d.Span.Start)
	l.refuse(m, diag.DamagedModuleFile, "is damaged: in its line %d, %s", line, d.Message)
}

func (l *Library) refuseLayout(m *module) {
	theirs, ours := m.file.Layout.Name, l.layout().Name
	if theirs == ours {
		l.refuse(m, diag.ModuleLayoutDiffers, "was compiled with another definition of layout '%s'", ours)
		return
	}
	l.refuse(m, diag.ModuleLayoutDiffers, "was compiled with layout '%s', and this file with layout '%s'", theirs, ours).
		Suggest("give the same --layout for every file of a program")
}

// excuseLostModules sees to it that the modules of a refused source are neither reported as missing
// nor read from the files of an earlier compilation: the error in that source serves for them.
func (l *Library) excuseLostModules(sources []*syntax.File) {
	for _, file := range sources {
		for _, key := range file.LostModules {
			if l.modules[key] == nil {
				l.modules[key] = &module{name: key, via: key, refused: true}
			}
		}
	}
}

// extensionModules come with the compilers that have an extension, of which this is the name.
var extensionModules = map[string]string{"omp_lib": "OpenMP", "omp_lib_kinds": "OpenMP", "openacc": "OpenACC", "openacc_kinds": "OpenACC"}

// refuseExtension reports the first module of an extension that is sought.
func (l *Library) refuseExtension(m *module, extension string) {
	for name, other := range extensionModules {
		if known := l.modules[name]; other == extension && known != nil && known != m && known.refused {
			return
		}
	}
	l.diags.Unsupported(m.use, fmt.Sprintf("%s, and so its module '%s'", extension, m.name)).
		Suggest("leave out the lines that need it, or compile with 'fdecl2ll wrap gfortran -f%s'", strings.ToLower(extension))
}

func (l *Library) refuseMissing(m *module) {
	m.refused = true
	if extension := extensionModules[m.name]; extension != "" && m.via == m.name {
		l.refuseExtension(m, extension)
		return
	}
	subject := fmt.Sprintf("module '%s'", m.name)
	if m.via != m.name {
		subject += fmt.Sprintf(", which module '%s' needs", m.via)
	}
	for _, dir := range l.dirs {
		other := filepath.Join(dir, m.name+".mod")
		if _, exists := whenWritten(other); !exists {
			continue
		}
		start, _ := readText(other, 64) // unread, it is some other compiler's all the same
		l.diags.Errorf(m.use, diag.ForeignModuleFile, "cannot find %s: %s was written by %s, and fdecl2ll reads only its own %s",
			subject, other, cmp.Or(compilerOf(start), "another compiler"), m.name+Suffix).
			Suggest("compile the source of module '%s' with 'fdecl2ll build -c', or name it on the command line", m.name)
		return
	}
	l.diags.Errorf(m.use, diag.UnknownModule, "cannot find %s", subject).
		Suggest("name its source on the command line, or make %s with 'fdecl2ll build -c' and give its directory with -I (searched: %s)",
			m.name+Suffix, strings.Join(l.dirs, ", "))
}
