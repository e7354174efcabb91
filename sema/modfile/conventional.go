package modfile

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// This file has the module files that build tools expect. Makefiles, CMake and fpm wait for, compare,
// install and delete NAME.mod, so the module file itself takes that name.
//
// They also count on gfortran's being complete in itself: a program is told the directory of a library
// that it uses, but not those of the libraries behind it. So a NAME.mod carries, after its own text,
// the files that it needs from other directories. A carried file serves only if the search finds none.

// carriedSeparator comes before each carried file. No line of a module's text ends in a form feed.
const carriedSeparator = "\f\n"

// Stored is a file to write.
type Stored struct{ Name, Text string }

// carriedFile is a module file inside another, which is at path.
type carriedFile struct{ path, text string }

func conventionalName(key string) string {
	if strings.Contains(key, "@") {
		return key + ".smod"
	}
	return key + ".mod"
}

func hasConventionalName(path string) bool {
	return filepath.Ext(path) == ".mod" || filepath.Ext(path) == ".smod"
}

// UseConventionalNames makes Stored give NAME.mod, and makes that win over a NAME.fmod beside it.
func (l *Library) UseConventionalNames() { l.isConventional = true }

var separateProcedure = regexp.MustCompile(`(?m)^ +(\S.* )?module (.* )?(subroutine|function) `)

// Stored returns the files to write in dir for the modules that the sources define. They must be free of errors.
func (l *Library) Stored(dir string) (files []Stored) {
	for _, file := range l.Files() {
		if !l.isConventional {
			files = append(files, Stored{file.Name(), file.String()})
			continue
		}
		texts := []string{file.String()}
		for _, name := range l.neededFromElsewhere(file, dir) {
			texts = append(texts, l.modules[name].stored)
		}
		files = append(files, Stored{conventionalName(file.Module), strings.Join(texts, carriedSeparator)})
		if !strings.Contains(file.Module, "@") && separateProcedure.MatchString(file.Text) {
			files = append(files, Stored{file.Module + ".smod", file.String()}) // makefiles let submodules depend on it
		}
	}
	return files
}

// neededFromElsewhere names the modules that file uses and that are not in dir, with all that those use.
func (l *Library) neededFromElsewhere(file *File, dir string) (names []string) {
	var add func(name string)
	add = func(name string) {
		if m := l.modules[name]; !m.isSource() && !slices.Contains(names, name) {
			names = append(names, name)
			for _, used := range m.file.Uses {
				add(used.Module)
			}
		}
	}
	for _, used := range file.Uses {
		if m := l.modules[used.Module]; m.isCarried || !isSameDirectory(filepath.Dir(m.path), dir) {
			add(used.Module)
		}
	}
	return names
}

func isSameDirectory(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// conventionalFile returns the path of the NAME.mod in dir if it is ours, or else "".
func (l *Library) conventionalFile(dir, key string) string {
	path := filepath.Join(dir, conventionalName(key))
	if _, exists := whenWritten(path); !exists || !slices.Contains(l.suffixes, Suffix) {
		return ""
	}
	if start, _ := readText(path, int64(len(magic))); !Is(start) {
		return ""
	}
	return path
}

// unpack notes the files that the one at path carries, and returns its own text.
func (l *Library) unpack(path, stored string) string {
	texts := strings.Split(stored, carriedSeparator)
	for _, text := range texts[1:] {
		if _, rest, found := strings.Cut(text, "\n! module "); found {
			name, _, _ := strings.Cut(rest, "\n")
			if l.carried == nil {
				l.carried = map[string]carriedFile{}
			}
			l.carried[name] = carriedFile{path, text}
		}
	}
	return texts[0]
}
