// Package commandline reads the arguments of another Fortran compiler, as gfortran and flang spell them.
package commandline

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Command is what the arguments of a compiler ask for.
type Command struct {
	Args        []string // with the response files that name sources expanded
	Sources     []Source // those in free form
	IncludeDirs []string
	ModuleDir   string

	OnlyPreprocesses   bool // -E
	PrintsDependencies bool // -M or -MM, to standard output
	AddsEmptyRules     bool // -MP
	HasDebugInfo       bool
	DefinesMacros      bool
	FirstFlag          int // where a new flag can go, to come before all others

	output, dependencyFile string
	writesDependencies     bool
	onlyListsDependencies  bool
	settings               []string // the arguments that are not about inputs and outputs
}

// Source is a Fortran file among the arguments.
type Source struct {
	Path           string
	Index          int // in Args
	IsPreprocessed bool
	language       string // from -x
}

// These take the next argument as their value.
var flagsWithValue = strings.Fields(`-o -x -I -J -D -U -L -l -B -T -u -z -e -MF -MT -MQ -module-dir -module -include
	-imacros -isystem -iquote -idirafter -iprefix -isysroot -imultilib -fintrinsic-modules-path -Xlinker -Xassembler
	-Xpreprocessor -Xflang -mllvm -mmlir -target --sysroot --param -dumpbase -dumpdir -aux-info -framework -rpath
	--layout --std`)

// These may have their value attached.
var joinedFlags = strings.Fields("-module-dir -MF -MT -MQ -I -J -o -x")

var (
	freeFormExtensions  = strings.Fields(".f90 .f95 .f03 .f08 .f18")
	fixedFormExtensions = strings.Fields(".f .for .ftn .fpp")
)

// Parse passes over the flags that it does not know.
func Parse(args []string) *Command {
	c := &Command{Args: expandResponseFiles(args, matters), ModuleDir: "."}
	c.FirstFlag = max(slices.IndexFunc(c.Args, func(arg string) bool { return strings.HasPrefix(arg, "-") || IsFortran(arg) }), 0)
	c.settings = slices.Clone(c.Args[:c.FirstFlag]) // such as the gfortran of "ccache gfortran"
	var files []Source
	var language, form, preprocessing string
	for i := c.FirstFlag; i < len(c.Args); i++ {
		start := i
		flag, value := splitFlag(c.Args[i])
		if value == "" && slices.Contains(flagsWithValue, flag) && i+1 < len(c.Args) {
			i++
			value = c.Args[i]
		}
		switch {
		case !strings.HasPrefix(flag, "-") && !strings.HasPrefix(flag, "@"):
			files = append(files, Source{Path: flag, Index: i, language: language})
			continue
		case flag == "-x":
			language = strings.TrimPrefix(value, "none")
			continue
		case c.readOutputFlag(flag, value), isForLinker(flag):
			continue
		case flag == "-ffree-form" || flag == "-ffixed-form":
			form = flag
		case flag == "-cpp" || flag == "-nocpp" || flag == "-fpreprocessed":
			preprocessing = flag
		case flag == "-I":
			c.IncludeDirs = append(c.IncludeDirs, value)
		case flag == "-J" || flag == "-module-dir" || flag == "-module":
			c.ModuleDir = strings.TrimPrefix(value, "=")
		case strings.HasPrefix(flag, "-D"):
			c.DefinesMacros = true
		case strings.HasPrefix(flag, "-g"):
			c.HasDebugInfo = flag != "-g0"
		}
		c.settings = append(c.settings, c.Args[start:i+1]...)
	}
	for _, file := range files {
		if file.isFreeForm(form) {
			extension := filepath.Ext(file.Path)
			byName := strings.HasSuffix(file.language, "cpp-input") || file.language == "" && (extension != strings.ToLower(extension) || extension == ".fpp")
			file.IsPreprocessed = preprocessing == "-cpp" || preprocessing == "" && byName
			c.Sources = append(c.Sources, file)
		}
	}
	c.PrintsDependencies = c.onlyListsDependencies && c.output == "" && c.dependencyFile == ""
	return c
}

func splitFlag(arg string) (flag, value string) {
	for _, joined := range joinedFlags {
		if value, ok := strings.CutPrefix(arg, joined); ok {
			return joined, value
		}
	}
	return arg, ""
}

// readOutputFlag reports whether a flag says what to write, or where.
func (c *Command) readOutputFlag(flag, value string) bool {
	switch flag {
	case "-o":
		c.output = value
	case "-MF":
		c.dependencyFile = value
	case "-E":
		c.OnlyPreprocesses = true
	case "-M", "-MM":
		c.onlyListsDependencies, c.writesDependencies = true, true
	case "-MD", "-MMD":
		c.writesDependencies = true
	case "-MP":
		c.AddsEmptyRules = true
	case "-c", "-S", "-fsyntax-only", "-emit-llvm", "-MT", "-MQ", "-MG", "-P", "-v":
	default:
		return strings.HasPrefix(flag, "-save-temps")
	}
	return true
}

// isForLinker picks the flags that a compiler would warn about when it only preprocesses.
func isForLinker(flag string) bool {
	prefixes := strings.Fields("-l -L -Wl, -Xlinker -shared -static -rdynamic -pie -no-pie -fuse-ld")
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(flag, prefix) })
}

// IsFortran reports whether a file is named like a source.
func IsFortran(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return slices.Contains(freeFormExtensions, extension) || slices.Contains(fixedFormExtensions, extension)
}

func (s Source) isFreeForm(formFlag string) bool {
	switch {
	case s.language == "" && !IsFortran(s.Path), s.language != "" && !strings.HasPrefix(s.language, "f"):
		return false
	case formFlag != "":
		return formFlag == "-ffree-form"
	}
	return !strings.HasPrefix(s.language, "f77") && !slices.Contains(fixedFormExtensions, strings.ToLower(filepath.Ext(s.Path)))
}

// ToPreprocess returns the arguments that make the compiler print a source as it will read it.
func (c *Command) ToPreprocess(s Source) []string {
	args := append(slices.Clone(c.settings), "-E")
	if s.language != "" {
		args = append(args, "-x", s.language)
	}
	return append(args, s.Path)
}

// DependencyFiles returns the places where the compiler may write what a source depends on.
func (c *Command) DependencyFiles(s Source) []string {
	if !c.writesDependencies {
		return nil
	}
	stem := func(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
	own, output := stem(filepath.Base(s.Path)), cmp.Or(c.output, "a")
	if c.onlyListsDependencies {
		return []string{c.dependencyFile, c.output}
	}
	return []string{c.dependencyFile, stem(output) + ".d", own + ".d", stem(output) + "-" + own + ".d"}
}

// expandResponseFiles leaves alone an @FILE in which no word matters, since it may be too long for a command.
func expandResponseFiles(args []string, matters func(string) bool) (expanded []string) {
	const maxFiles = 100 // one may name itself
	for files := 0; len(args) > 0; {
		arg := args[0]
		args = args[1:]
		if path, ok := strings.CutPrefix(arg, "@"); ok && files < maxFiles {
			text, _ := os.ReadFile(path) // the compiler will report one that cannot be read
			words := splitWords(string(text))
			if slices.ContainsFunc(words, matters) {
				files, args = files+1, append(words, args...)
				continue
			}
		}
		expanded = append(expanded, arg)
	}
	return expanded
}

func matters(arg string) bool {
	flag, _ := splitFlag(arg)
	return IsFortran(arg) || slices.Contains(joinedFlags, flag) || strings.HasPrefix(arg, "@") || strings.HasPrefix(arg, "-f") || arg == "-cpp"
}

// splitWords follows the quotes and backslashes of a response file.
func splitWords(text string) (words []string) {
	var word []byte
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text):
			i++
			word = append(word, text[i])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 || !strings.ContainsRune(" \t\r\n", rune(c)):
			word = append(word, c)
		case word != nil:
			words, word = append(words, string(word)), nil
		}
	}
	if word != nil {
		words = append(words, string(word))
	}
	return words
}
