package ir

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"slices"
	"strings"
)

// Linkage says who can see a definition.
type Linkage uint8

// The linkages.
const (
	Exported Linkage = iota
	Local            // to its fragment
	Shared           // local, and the same in every fragment that has one of its name
	Merged           // a constant, of which the linker keeps one copy
	Common           // zeros, of which the linker keeps the largest copy unless some object exports the name
	declared
)

var linkageKeywords = [...]string{Exported: "", Local: "internal ", Shared: "internal ", Merged: "weak_odr ", Common: "common "}

// section orders the entities of a module.
type section uint8

const (
	variables section = iota
	functions
	helpers
	constants
	declarations
	sectionCount
)

type entity struct {
	name    string
	text    []string
	linkage Linkage
	section section
}

// Fragment is a part of a module that declares all that it uses and does not define.
type Fragment struct {
	entities     []entity
	known        map[string]bool
	initializers []Value
	kept         []string
	metadata     metadata
}

// Knows reports whether name has been claimed.
func (f *Fragment) Knows(name string) bool { return f.known[name] }

// Claim reports whether name is new to the fragment, and makes it known.
func (f *Fragment) Claim(name string) bool {
	if f.known[name] {
		return false
	}
	if f.known == nil {
		f.known = map[string]bool{}
	}
	f.known[name] = true
	return true
}

// Define adds the function that b has built.
func (f *Fragment) Define(name string, linkage Linkage, result Type, attributes string, b *Builder) {
	head := "\ndefine " + linkageKeywords[linkage] + string(result) + " @" + identifier(name)
	place := functions
	if linkage == Shared {
		place = helpers
	}
	f.entities = append(f.entities, entity{name, b.finish(head, attributes), linkage, place})
}

// Declare returns the address of a function that takes args. It may be defined elsewhere.
func (f *Fragment) Declare(name string, result Type, args []Value, attributes string) Value {
	if f.Claim(name) {
		types := make([]string, len(args))
		for i, arg := range args {
			types[i] = string(arg.Type)
		}
		f.declare(name, fmt.Sprintf("declare %s @%s(%s) %s\n", result, identifier(name), strings.Join(types, ", "), attributes))
	}
	return Global(name)
}

// DeclareVariable returns the address of a variable that may be defined elsewhere.
func (f *Fragment) DeclareVariable(name string, size, align int64) Value {
	if f.Claim(name) {
		f.declare(name, fmt.Sprintf("@%s = external global %s, align %d\n", identifier(name), ArrayOf(size, I8), align))
	}
	return Global(name)
}

func (f *Fragment) declare(name, text string) {
	f.entities = append(f.entities, entity{name, []string{text}, declared, declarations})
}

// DefineVariable adds a variable.
func (f *Fragment) DefineVariable(name string, linkage Linkage, initial Value, align int64) {
	sort := "global"
	if linkage == Merged {
		sort = "constant"
	}
	text := fmt.Sprintf("@%s = %s%s %s, align %d\n", identifier(name), linkageKeywords[linkage], sort, initial, align)
	f.entities = append(f.entities, entity{name, []string{text}, linkage, variables})
}

// Constant returns the address of a read-only copy of v.
func (f *Fragment) Constant(v Value, align int64) Value {
	text := fmt.Sprintf(" = private unnamed_addr constant %s, align %d\n", v, align)
	name := ".const." + Digest(text)
	if f.Claim(name) {
		f.entities = append(f.entities, entity{name, []string{"@" + name + text}, Shared, constants})
	}
	return Global(name)
}

// Digest returns a name for text, so that fragments agree on names without consulting each other.
func Digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:digestBytes])
}

const digestBytes = 8

// RunFirst has a function called before the program starts.
func (f *Fragment) RunFirst(function Value) { f.initializers = append(f.initializers, function) }

// Keep stops LLVM from dropping a declaration that nothing uses yet.
func (f *Fragment) Keep(function Value) { f.kept = append(f.kept, function.String()) }

// Exports returns the names that f defines for others.
func (f *Fragment) Exports() (names []string) {
	for _, e := range f.entities {
		if e.linkage == Exported {
			names = append(names, e.name)
		}
	}
	return names
}

// Size returns the length of the fragment's text.
func (f *Fragment) Size() (bytes int) {
	for _, e := range f.entities {
		for _, part := range e.text {
			bytes += len(part)
		}
	}
	return bytes
}

// Module is fragments as one LLVM module.
type Module struct {
	Source    string
	Fragments []*Fragment
	Metadata  string
}

// WriteTo prints the module. What several fragments declare or share is printed once.
func (m *Module) WriteTo(w io.Writer) (int64, error) {
	out := bufio.NewWriterSize(w, 1<<16)
	var total int64
	nodes := newNumbering(m)
	write := func(parts ...string) {
		for _, part := range parts {
			n, _ := out.WriteString(nodes.resolve(part)) // Flush reports the error
			total += int64(n)
		}
	}
	write("source_filename = " + Quote(m.Source) + "\n")
	printed := map[string]bool{}
	for place := range sectionCount {
		separator := "\n"
		if place == functions || place == helpers {
			separator = ""
		}
		for _, fragment := range m.Fragments {
			for _, e := range fragment.entities {
				if e.section == place && !printed[e.name] {
					printed[e.name] = true
					write(separator)
					write(nodes.textOf(e)...)
					separator = ""
				}
			}
		}
	}
	write(m.Constructors(), m.keptDeclarations())
	write(m.Metadata)
	nodes.writeNodes(write)
	return total, out.Flush()
}

// Constructors returns the list of the functions that run first, or nothing if there are none.
func (m *Module) Constructors() string {
	var entries []string
	for _, fragment := range m.Fragments {
		for _, function := range fragment.initializers {
			entries = append(entries, fmt.Sprintf("{ i32, ptr, ptr } { i32 65535, %s, ptr null }", function))
		}
	}
	if entries == nil {
		return ""
	}
	return fmt.Sprintf("\n@llvm.global_ctors = appending global [%d x { i32, ptr, ptr }] [%s]\n", len(entries), strings.Join(entries, ", "))
}

func (m *Module) keptDeclarations() string {
	var entries []string
	for _, fragment := range m.Fragments {
		entries = append(entries, fragment.kept...)
	}
	if entries == nil {
		return ""
	}
	entries = slices.Compact(slices.Sorted(slices.Values(entries)))
	return fmt.Sprintf("\n@llvm.compiler.used = appending global [%d x ptr] [%s], section \"llvm.metadata\"\n", len(entries), strings.Join(entries, ", "))
}
