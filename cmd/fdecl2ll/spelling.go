package main

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// gfortran's users write long flags with one dash, which cobra would read as a run of letters. This
// file translates: on the way in, and in the help on the way out.

// oneDashFlags are the long flags that may be written with one dash.
var oneDashFlags = []string{"fcheck", "fstrict-sums", "ffp-contract", "fno-vector-math", "fexternal-blas", "fsanitize",
	"march", "mtune", "mcpu", "mcmodel", "std",
	"cpp", "nocpp", "layout", "json", "help", "version"}

// synonyms are whole words that stand for one of our flags.
var synonyms = map[string]string{
	"-O":             "-O1",
	"-fbounds-check": "--fcheck=bounds",
	"-fpreprocessed": "--nocpp",
	"-shared":        "--link-flag=-shared",
	"-static":        "--link-flag=-static",
	"-pthread":       "--link-flag=-pthread",
}

// Flags that makefiles pass to any Fortran compiler, and that change nothing in a correct program.
var (
	harmlessFlags = []string{"-w", "-pipe", "-pedantic", "-m64",
		"-fPIC", "-fpic", "-fPIE", "-fpie", "-ffree-form", "-fimplicit-none", "-fbacktrace", "-fno-backtrace",
		"-frecursive", "-funroll-loops", "-ftree-vectorize", "-fomit-frame-pointer", "-fno-omit-frame-pointer",
		"-std=gnu", "-std=legacy", "-std=f95", "-std=f2003", "-std=f2008", "-std=f2018"}
	harmlessPrefixes = []string{"-W", "-ffree-line-length-", "-fmax-errors=", "-fdiagnostics-"}
)

// isDebugFlag knows the spellings of -g. Level 0 takes it back, and the other levels are all alike.
func isDebugFlag(word string) bool {
	return slices.Contains([]string{"-g", "-g0", "-g1", "-g2", "-g3", "-ggdb", "-ggdb3", "-gdwarf", "-gdwarf-5"}, word)
}

// respell returns the arguments as cobra reads them.
func respell(root *cobra.Command, args []string) []string {
	command := root
	if len(args) > 0 {
		command, _, _ = root.Find(args[:1])
	}
	if command.DisableFlagParsing { // its arguments are another program's
		return args
	}
	respelled := []string{}
	for i := 0; i < len(args); i++ {
		switch word := args[i]; {
		case word == "--":
			return append(respelled, args[i:]...)
		case word != "-O" && takesNextWord(command.Flags(), word) && i+1 < len(args):
			i++
			respelled = append(respelled, word, args[i])
		case isDebugFlag(word) && command.Flags().Lookup("debug") == nil: // harmless, where no code is made
		default:
			respelled = append(respelled, respellWord(word)...)
		}
	}
	return respelled
}

func takesNextWord(flags *pflag.FlagSet, word string) bool {
	var flag *pflag.Flag
	if name, isLong := strings.CutPrefix(word, "--"); isLong {
		flag = flags.Lookup(name)
	} else if len(word) == 2 && word[0] == '-' {
		flag = flags.ShorthandLookup(word[1:])
	}
	return flag != nil && flag.NoOptDefVal == ""
}

func respellWord(word string) []string {
	name, _, _ := strings.Cut(word, "=")
	hasPrefix := func(prefix string) bool { return strings.HasPrefix(word, prefix) }
	switch {
	case synonyms[word] != "":
		return []string{synonyms[word]}
	case isDebugFlag(word):
		return []string{"--debug=" + strconv.FormatBool(!strings.HasSuffix(word, "0"))}
	case slices.Contains(harmlessFlags, word):
		return nil
	case hasPrefix("-") && slices.Contains(oneDashFlags, name[1:]):
		return []string{"-" + word}
	case hasPrefix("-Wl,") || hasPrefix("-l") && len(word) > 2:
		return []string{"--link-flag=" + word} // one list keeps their order
	case slices.ContainsFunc(harmlessPrefixes, hasPrefix):
		return nil
	}
	return []string{word}
}

// respellUsage shows the flags in a help text as they are usually written.
func respellUsage(usage string) string {
	return regexp.MustCompile(`(?m)^ {6}--([fm][a-z-]+|cpp|nocpp)( [A-Z]+)? `).ReplaceAllStringFunc(usage, func(match string) string {
		words := strings.Fields(match)
		if !slices.Contains(oneDashFlags, words[0][2:]) {
			return match
		}
		flag := "  " + strings.Join(words, "=")[1:]
		return flag + strings.Repeat(" ", len(match)-len(flag))
	})
}
