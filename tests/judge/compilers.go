package judge

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/tests/generator"
	"fdecl2ll/tests/harness"
)

// outcome is what a scene printed, or else why it did not build or did not finish.
type outcome struct{ printed, failure string }

// compiler is a way to spell scenes.f90, and the commands that turn it into the program scenes.
type compiler struct {
	source   func(...generator.Scene) string
	commands [][]string
}

func ours(flags string) compiler {
	return compiler{generator.Program, [][]string{strings.Fields("fdecl2ll build scenes.f90 -o scenes " + flags)}}
}

// peer is a compiler that gets the classic program, without its rank-agnostic forms.
func peer(name string) compiler {
	return compiler{generator.ClassicProgram, [][]string{
		{"fdecl2ll", "rewrite", "scenes.f90", "-o", "classic.f90"},
		{name, "-w", "classic.f90", "-o", "scenes"},
	}}
}

// run builds scenes as one program, and runs each in a process of its own. If they do not build, it
// tries them in halves, so that a scene that crashes a compiler costs only itself.
func (c compiler) run(sh harness.Shell, scenes []generator.Scene) []outcome {
	if len(scenes) == 0 {
		return nil
	}
	if built := c.build(sh, c.source(scenes...)); built.Status != 0 {
		if half := len(scenes) / 2; half > 0 {
			return slices.Concat(c.run(sh, scenes[:half]), c.run(sh, scenes[half:]))
		}
		return []outcome{failed("does not build", built)}
	}
	outcomes := make([]outcome, len(scenes))
	for i := range scenes {
		if ran := sh.Run("timeout", "20", "./scenes", strings.Repeat("x", i+1)); ran.Status == 0 {
			outcomes[i].printed = ran.Stdout
		} else {
			outcomes[i] = failed("does not finish", ran)
		}
	}
	return outcomes
}

func (c compiler) build(sh harness.Shell, source string) (result harness.Result) {
	sh.Write("scenes.f90", source)
	for _, command := range c.commands {
		if result = sh.Run(command[0], command[1:]...); result.Status != 0 {
			break
		}
	}
	return result
}

func failed(how string, result harness.Result) outcome {
	return outcome{failure: fmt.Sprintf("%s (status %d)\n%.500s", how, result.Status, result.Stderr)}
}
