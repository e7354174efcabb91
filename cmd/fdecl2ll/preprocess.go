package main

import (
	"errors"
	"regexp"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fdecl2ll/driver"
)

// addMacroFlags adds the flags that steer the preprocessor. As in gfortran, a later one wins.
func (f *compileFlags) addMacroFlags(set *pflag.FlagSet) {
	choose := func(choice driver.Preprocessor) func(string) error {
		return func(string) error {
			f.options.Preprocessor = choice
			return nil
		}
	}
	record := func(flag, pattern string) func(string) error {
		return func(value string) error {
			if !regexp.MustCompile(pattern).MatchString(value) {
				return errors.New("the name of a macro is a letter or _, and then letters, digits and _")
			}
			f.options.Macros = append(f.options.Macros, flag+value)
			return nil
		}
	}
	set.BoolFunc("cpp", "preprocess every source, not only those named like .F90", choose(driver.PreprocessAll))
	set.BoolFunc("nocpp", "preprocess no source", choose(driver.PreprocessNone))
	set.FuncP("define", "D", "define a `MACRO`: NAME, which is then 1, or NAME=TEXT", record("-D", `^[A-Za-z_]\w*($|[=( ])`))
	set.FuncP("undefine", "U", "take back the definition of a `MACRO`", record("-U", `^[A-Za-z_]\w*$`))
}

// preprocessFlags make a command stop after the preprocessor.
type preprocessFlags struct {
	isWanted, noMarkers bool
}

func (p *preprocessFlags) add(command *cobra.Command) {
	command.Flags().BoolVarP(&p.isWanted, "preprocess-only", "E", false, "only preprocess, to standard output or -o")
	command.Flags().BoolVarP(&p.noMarkers, "no-line-markers", "P", false, "with -E, write no line markers")
}

func (p *preprocessFlags) run(command *cobra.Command, flags *compileFlags, paths []string, output string) error {
	d, err := flags.newDriver(command, paths)
	if err != nil {
		return err
	}
	return d.Preprocess(paths, output, !p.noMarkers)
}
