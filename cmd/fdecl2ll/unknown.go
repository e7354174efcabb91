package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// foreignFlags say what to do in place of gfortran's flags that we lack.
var foreignFlags = []struct{ pattern, advice string }{
	{`-E|-P`, "'fdecl2ll -E FILE' preprocesses"},
	{`-[DU].*`, "this command does not preprocess; 'fdecl2ll -E FILE' does"},
	{`-fopenmp|-fopenacc`, "directives are comments here; 'fdecl2ll wrap gfortran' keeps them"},
	{`-fdefault-.*|-freal-.*|-finteger-.*`, "the default kinds are fixed, so declare the kinds in the source"},
	{`-ffast-math`, "-O2 vectorizes the reduction intrinsics without it"},
	{`-ffixed-.*`, "only free form is read"},
	{`-fsyntax-only`, "use 'fdecl2ll check'"},
	{`-S|-emit-llvm`, "'fdecl2ll FILE' writes the IR"},
}

// explainFlagError names an unknown flag as args have it, where cobra would name one of its letters.
func explainFlagError(command *cobra.Command, args []string, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return usageError(command, "%v", err)
	}
	word := "--" + unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		word = wordEndingIn(letters, args)
	}
	switch {
	case word == "--link-flag":
		return usageError(command, "only 'fdecl2ll build' takes flags for the linker")
	case word == "--cpp" || word == "--nocpp":
		return usageError(command, "%s does not preprocess; 'fdecl2ll -E FILE' does", command.Name())
	case word == "-c":
		return usageError(command, "only 'fdecl2ll build' takes -c")
	case !isMissing(word):
		return usageError(command, "unknown flag %s; for the file of that name, write ./%s", word, word)
	}
	for _, flag := range foreignFlags {
		if regexp.MustCompile("^(" + flag.pattern + ")$").MatchString(word) {
			return fmt.Errorf("unknown flag %s: %s", word, flag.advice)
		}
	}
	return usageError(command, "unknown flag %s", word)
}

// wordEndingIn gives back the letters that cobra has taken for flags of their own, as the c of -coarray.
func wordEndingIn(letters string, args []string) string {
	at := slices.IndexFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-") && strings.HasSuffix(arg, letters) })
	if at < 0 || slices.Contains(args, "-"+letters) {
		return "-" + letters
	}
	return args[at]
}

func isMissing(path string) bool {
	_, err := os.Lstat(path)
	return path != "-" && errors.Is(err, os.ErrNotExist)
}

func unknownCommand(root *cobra.Command, word string) error {
	if similar := root.SuggestionsFor(word); len(similar) > 0 {
		return fmt.Errorf("%q is neither a command nor a file; did you mean %q?", word, similar[0])
	}
	return usageError(root, "%q is neither a command nor a file", word)
}

func noArguments(command *cobra.Command, words []string) error {
	if len(words) > 0 {
		return usageError(command, "%s takes no argument, but is given %q", command.Name(), words[0])
	}
	return nil
}
