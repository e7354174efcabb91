package commandline

import (
	"fmt"
	"slices"
	"strings"
)

// Argument is a flag with its value, or a file.
type Argument struct {
	Flag  string   // "" for a file
	Value string   // or the path of the file
	Words []string // as they were written
}

// Split pairs each flag with its value, and reads every response file.
func Split(args []string) (arguments []Argument, err error) {
	args = expandResponseFiles(args, func(string) bool { return true })
	for i := 0; i < len(args); i++ {
		start := i
		flag, value := splitFlag(args[i])
		switch {
		case flag == "-" || !strings.HasPrefix(flag, "-"):
			flag, value = "", args[i]
		case value == "" && slices.Contains(flagsWithValue, flag):
			if i++; i == len(args) {
				return nil, fmt.Errorf("%s needs a value", flag)
			}
			value = args[i]
		}
		arguments = append(arguments, Argument{flag, value, args[start : i+1]})
	}
	return arguments, nil
}
