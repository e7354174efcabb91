package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fdecl2ll/driver"
	"fdecl2ll/driver/commandline"
	"fdecl2ll/driver/llvm"
)

// fcCall is a command line for gfortran, sorted by who has to act on each word.
type fcCall struct {
	sources, cSources, linkFiles []string
	output                       string

	switches    []string // the flags without a value that this command acts on itself
	common      []string // for the flags of 'fdecl2ll build', as cobra reads them
	targetFlags []string
	linkWords   []string // in their order: flags, and the files other than Fortran and plain objects
	forC        []string // the flags that clang gets with a C source
	cOutputs    []string // and those that say what it writes, if it does not link

	language string // from -x
	form     driver.Form
	rule     driver.Rule
}

func (c *fcCall) has(flag string) bool { return slices.Contains(c.switches, flag) }

func anyOf(patterns string) func(string) bool {
	patterns = "^(" + strings.Join(strings.Fields(patterns), "|") + ")$"
	var compiled *regexp.Regexp // on demand, so that other commands do not pay for it
	return func(word string) bool {
		if compiled == nil {
			compiled = regexp.MustCompile(patterns)
		}
		return compiled.MatchString(word)
	}
}

var (
	isOutputSwitch = anyOf(`-c -E -P -M -MM -MD -MMD -MP -fsyntax-only`)
	isOtherSwitch  = anyOf(`-v -h --help --version -dumpversion -dumpfullversion -fpreprocessed`)
	isLinkerFlag   = anyOf(`-l.* -L.* -Wl,.* -Xlinker -z -u -T -shared -static -static-pie -static-libgcc -static-libstdc\+\+
		-rdynamic -pie -no-pie -s -pthread -fuse-ld=.*`)
	isTargetFlag = anyOf(`-m(no-)?(sse[\d.]*|ssse3|avx\w*|fma|bmi2?|f16c|popcnt)`)

	// These permit or tune optimizations, or steer messages, so a compiler may pass over them.
	isHint = anyOf(`-f(no-)?(fast-math|finite-math-only|unsafe-math-optimizations|associative-math|reciprocal-math|math-errno)
		-f(no-)?(trapping-math|signed-zeros|protect-parens|frontend-optimize|strict-aliasing|plt|semantic-interposition|common)
		-f(no-)?(lto|fat-lto|unroll|inline|tree-|loop-|ipa-|prefetch-|peel-|align-(functions|loops)|stack-|opt-info|cf-protection).*
		-f(no-)?(range-check|pic|PIC|pie|PIE|exceptions|function-sections|data-sections|color-diagnostics)
		-f(fp-contract|max-stack-var-size|max-array-constructor|max-identifier-length|message-length|visibility|fpe-summary)=.*
		-f(file|debug|macro)-prefix-map=.* -ffixed-line-length-.* -fcoarray=(single|none) -frealloc-lhs -fno-backslash -fautomatic
		-fno-second-underscore -funderscoring -fall-intrinsics -fdollar-ok -fallow-argument-mismatch -fallow-invalid-boz -fexternal-blas
		-pedantic-errors -std=(f2008ts|f202y) -static-lib(gfortran|quadmath) -mfpmath=sse -mprefer-vector-width=.* --param(=.*)?`)

	// These would help to find faults. The program is right without them, but its author should know.
	isLackingAid = anyOf(`-ffpe-trap=.* -finit-real=(s?nan|-?inf) -finit-integer=-?[1-9]\d* -finit-derived -ftrapv -fsignaling-nans
		-pg --coverage -fprofile-.* -ftest-coverage`)

	isCSource = anyOf(`\.(c|cc|cpp|cxx|C|s|S)`)
)

// readCall sorts the arguments, and warns of those that have no effect.
func readCall(command *cobra.Command, words []string) (*fcCall, error) {
	arguments, err := commandline.Split(words)
	if err != nil {
		return nil, usageError(command, "%v", err)
	}
	c := &fcCall{form: driver.FormEither}
	ignore := func(flag string) {
		command.PrintErrf("fdecl2ll: warning: %s is not supported, and has no effect\n", flag)
	}
	for _, argument := range arguments {
		switch flag := argument.Flag; {
		case flag == "":
			c.addFile(argument.Value)
		case flag == "-x":
			if err := c.setLanguage(argument.Value); err != nil {
				return nil, err
			}
		case c.readOutputFlag(argument):
			c.cOutputs = append(c.cOutputs, argument.Words...)
		case isOtherSwitch(flag):
			c.switches = append(c.switches, flag)
		case isLinkerFlag(flag):
			c.linkWords = append(c.linkWords, argument.Words...)
		case isLackingAid(flag):
			ignore(flag)
		case isHint(flag), c.readFortranFlag(argument):
		default:
			c.readSharedFlag(argument, ignore)
		}
	}
	return c, nil
}

func (c *fcCall) addFile(path string) {
	switch {
	case c.language != "" || commandline.IsFortran(path) || path == driver.Standard:
		c.sources = append(c.sources, path)
		return
	case isCSource(filepath.Ext(path)):
		c.cSources = append(c.cSources, path)
	default:
		c.linkFiles = append(c.linkFiles, path)
	}
	if filepath.Ext(path) != ".o" {
		c.linkWords = append(c.linkWords, llvm.Operand(path))
	}
}

func (c *fcCall) setLanguage(language string) error {
	switch language {
	case "none":
		c.language = ""
	case "f95":
		c.language, c.common = language, append(c.common, "--nocpp")
	case "f95-cpp-input":
		c.language, c.common = language, append(c.common, "--cpp")
	default:
		return fmt.Errorf("-x is f95, f95-cpp-input or none, not %q", language)
	}
	return nil
}

// readOutputFlag reports whether a flag says what to write, or where.
func (c *fcCall) readOutputFlag(argument commandline.Argument) bool {
	switch flag := argument.Flag; {
	case flag == "-o":
		c.output = argument.Value
	case flag == "-MF":
		c.rule.Output = argument.Value
	case flag == "-MT":
		c.rule.Targets = append(c.rule.Targets, argument.Value)
	case flag == "-MQ":
		c.rule.Targets = append(c.rule.Targets, driver.EscapeForMake(argument.Value))
	case isOutputSwitch(flag):
		c.switches = append(c.switches, flag)
	default:
		return false
	}
	return true
}

var isFortranFlag = anyOf(`-cpp -nocpp --layout=.* --std=.* --json -std=(f\d+|gnu|legacy) -fbounds-check -fstrict-sums -fimplicit-none
	-f(no-)?backtrace -frecursive -ffree-line-length-.* -fmax-errors=.* -W(error=)?(no-)?(implicit-(interface|procedure)|external-.*)`)

// readFortranFlag reports whether a flag is one that means nothing for C.
func (c *fcCall) readFortranFlag(argument commandline.Argument) bool {
	checks, isCheck := strings.CutPrefix(argument.Flag, "-fcheck=")
	switch flag := argument.Flag; {
	case flag == "-J" || flag == "-module-dir" || flag == "-module":
		c.common = append(c.common, "-J", argument.Value)
	case flag == "--layout" || flag == "--std":
		c.common = append(c.common, argument.Words...)
	case flag == "-ffree-form":
		c.form = driver.FormFree
	case isCheck:
		for check := range strings.SplitSeq(checks, ",") {
			// These only warn, or guard against what is safe here.
			if !slices.Contains([]string{"array-temps", "recursion", "bits"}, check) && !strings.HasPrefix(check, "no-") {
				c.common = append(c.common, "--fcheck="+check)
			}
		}
	case isFortranFlag(flag):
		c.common = append(c.common, respellWord(flag)...)
	default:
		return false
	}
	return true
}

// readSharedFlag takes a flag for both languages, or one that we do not know.
func (c *fcCall) readSharedFlag(argument commandline.Argument, ignore func(string)) {
	c.forC = append(c.forC, argument.Words...)
	sanitizers, isSanitize := strings.CutPrefix(argument.Flag, "-fsanitize=")
	switch flag := argument.Flag; {
	case slices.Contains([]string{"-I", "-isystem", "-iquote", "-idirafter", "-fintrinsic-modules-path"}, flag):
		c.common = append(c.common, "-I", argument.Value)
	case isTargetFlag(flag):
		c.targetFlags = append(c.targetFlags, flag)
	case isSanitize:
		c.forC = c.forC[:len(c.forC)-1]
		for sanitizer := range strings.SplitSeq(sanitizers, ",") {
			if sanitizer == "address" {
				c.common, c.forC = append(c.common, "--fsanitize=address"), append(c.forC, "-fsanitize=address")
			} else {
				ignore("-fsanitize=" + sanitizer)
			}
		}
	case len(argument.Words) > 1:
		c.common = append(c.common, argument.Words...)
	default:
		c.common = append(c.common, respellWord(flag)...)
	}
}
