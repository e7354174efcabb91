// Package modfile writes and reads module files, which carry a module from one compilation to another.
//
// A module file is Fortran text: the module without its executable statements and local variables,
// under a header of comment lines. Reading one is parsing it, so whatever a declaration can say
// survives whole. docs/modules.md describes the format.
package modfile

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Version is that of the format which we write. Every earlier one must stay readable.
const Version = 2

// What follows the key of a module in the name of its file.
const (
	Suffix        = ".fmod" // we compiled it
	WrappedSuffix = ".fsum" // another compiler did, through wrap
)

const magic = "! fdecl2ll module file, version "

// File is the content of a module file.
type File struct {
	Module string // a submodule is module@submodule
	// A module that we compiled has a Layout. One that another compiler did has a Seal: the SHA-256 of
	// that compiler's own file for it, or "none". Either must still hold when the file is read.
	Layout Layout
	Seal   string
	Uses   []Dependency // by name
	Text   string       // the Fortran

	Version int // of the format in which it was read; 0 for a new file
}

// Layout identifies the descriptor layout that a module was compiled with.
type Layout struct{ Name, Fingerprint string }

// Dependency is a module that the text uses, as it was when the text was compiled.
type Dependency struct{ Module, Checksum string }

// Checksum identifies the interface of the module, with those of the modules that it uses.
func (f *File) Checksum() string { return checksum(f.content()) }

func checksum(content string) string {
	sum := sha256.Sum256([]byte(content))
	return fmt.Sprintf("%x", sum[:16])
}

// content is all that follows the line of the checksum.
func (f *File) content() string {
	var text strings.Builder
	fmt.Fprintf(&text, "! module %s\n", f.Module)
	for _, used := range f.Uses {
		fmt.Fprintf(&text, "! uses %s %s\n", used.Module, used.Checksum)
	}
	return text.String() + "\n" + f.Text
}

// Name returns that of the stored file.
func (f *File) Name() string {
	if f.Seal != "" {
		return f.Module + WrappedSuffix
	}
	return f.Module + Suffix
}

// String returns the file as it is stored.
func (f *File) String() string {
	content, target := f.content(), fmt.Sprintf("layout %+q %s", f.Layout.Name, f.Layout.Fingerprint)
	if f.Seal != "" {
		target = "seal " + f.Seal
	}
	return fmt.Sprintf("%s%d\n! %s\n! checksum %s\n%s", magic, cmp.Or(f.Version, Version), target, checksum(content), content)
}

// Is reports whether text begins as a module file of any version does.
func Is(text string) bool { return strings.HasPrefix(text, magic) }

// ForeignError is a file that is not one of our module files.
type ForeignError struct {
	Compiler string // whose module file it is, if we can tell
}

func (e *ForeignError) Error() string {
	if e.Compiler == "" {
		return "is not a module file of fdecl2ll"
	}
	return "was written by " + e.Compiler + ", and fdecl2ll reads only its own module files"
}

// VersionError is a module file from a later release.
type VersionError struct{ Version int }

func (e *VersionError) Error() string {
	return fmt.Sprintf("has version %d of the format, and this fdecl2ll reads up to version %d", e.Version, Version)
}

var (
	errHeader   = errors.New("its header is cut short or garbled")
	errChecksum = errors.New("it was cut short or edited, so its checksum does not match")
)

var (
	preamble     = regexp.MustCompile(`^! (?:layout ("[^\n]*") (\w+)|seal (\w+))\n! checksum (\w+)\n`)
	moduleLine   = regexp.MustCompile(`^! module ([\w$@]+)$`)
	dependencyOf = regexp.MustCompile(`^! uses ([\w$@]+) (\w+)$`)
)

// Read takes a stored file apart. Any error but a ForeignError or a VersionError means damage.
func Read(stored string) (*File, error) {
	if file := readSummary(stored); file != nil {
		return file, nil
	}
	version, rest, err := afterVersion(stored)
	if err != nil {
		return nil, err
	}
	fields := preamble.FindStringSubmatch(rest)
	if fields == nil {
		return nil, errHeader
	}
	layoutName, err := strconv.Unquote(cmp.Or(fields[1], `""`))
	if err != nil {
		return nil, errHeader
	}
	content := rest[len(fields[0]):]
	if checksum(content) != fields[4] {
		return nil, errChecksum
	}
	file := &File{Layout: Layout{layoutName, fields[2]}, Seal: fields[3], Version: version}
	if !file.readContent(content) {
		return nil, errHeader
	}
	return file, nil
}

// summary is the older form of a .fsum, which is read but no longer written. Its text names the module.
var summary = regexp.MustCompile(`(?s)^! fdecl2ll module summary, version 1\n(?:! for the module file with SHA-256 (\w+)\n)?(.*)! end of summary\n$`)

func readSummary(stored string) *File {
	fields := summary.FindStringSubmatch(stored)
	if fields == nil {
		return nil
	}
	return &File{Seal: cmp.Or(fields[1], noSeal), Text: fields[2], Version: 1}
}

// afterVersion checks the first line, which every version of the format has, and returns it apart from the others.
func afterVersion(stored string) (version int, rest string, err error) {
	switch {
	case strings.HasPrefix(magic, stored):
		return 0, "", errHeader
	case !Is(stored):
		return 0, "", &ForeignError{compilerOf(stored)}
	}
	number, rest, _ := strings.Cut(stored[len(magic):], "\n")
	switch version, err = strconv.Atoi(number); {
	case err != nil || version < 1:
		return 0, "", errHeader
	case version > Version:
		return 0, "", &VersionError{version}
	}
	return version, rest, nil
}

func (f *File) readContent(content string) bool {
	header, text, complete := strings.Cut(content, "\n\n")
	lines := strings.Split(header, "\n")
	module := moduleLine.FindStringSubmatch(lines[0])
	if !complete || module == nil {
		return false
	}
	f.Module, f.Text = module[1], text
	for _, line := range lines[1:] {
		used := dependencyOf.FindStringSubmatch(line)
		if used == nil {
			return false
		}
		f.Uses = append(f.Uses, Dependency{used[1], used[2]})
	}
	return true
}

// compilerOf recognises the first bytes of a .mod file. gfortran compresses its own with gzip.
func compilerOf(stored string) string {
	switch {
	case strings.HasPrefix(stored, "\x1f\x8b"), strings.HasPrefix(stored, "GFORTRAN module"):
		return "gfortran"
	case strings.HasPrefix(strings.TrimPrefix(stored, "\ufeff"), "!mod$"):
		return "flang"
	default:
		return ""
	}
}
