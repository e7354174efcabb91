// Package layoutbench builds a program under several descriptor layouts, and compares what they cost.
package layoutbench

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver"
	"fdecl2ll/driver/scratch"
)

// Bench is one comparison.
type Bench struct {
	Driver   driver.Driver // all but its layout applies to every build
	Sources  []string
	Args     []string // for the program
	Layouts  []*layout.Layout
	Rank     int
	Runs     int
	Progress func(done, total int, doing string)
}

// program is the sources built under one layout.
type program struct {
	layout    *layout.Layout
	path      string
	codeBytes int64
	seconds   []float64
}

// Run builds and times the program.
func (b *Bench) Run() ([]Result, error) {
	if slices.Contains(b.Sources, driver.Standard) {
		return nil, errors.New("standard input can be read only once, and each layout needs the source: name a file")
	}
	if err := b.Driver.Check(b.Sources); err != nil {
		return nil, err
	}
	done, total := 0, len(b.Layouts)*(2+b.Runs)
	step := func(doing string, l *layout.Layout) {
		b.Progress(done, total, doing+" "+l.Name)
		done++
	}

	programs := make([]*program, len(b.Layouts))
	for i, l := range b.Layouts {
		step("building with", l)
		dir, err := scratch.NewDir("")
		if err != nil {
			return nil, fmt.Errorf("cannot make a temporary directory: %w", err)
		}
		defer dir.Remove()
		if programs[i], err = b.build(l, dir); err != nil {
			return nil, err
		}
	}
	if err := b.measure(programs, step); err != nil {
		return nil, err
	}

	var results []Result
	for _, p := range programs {
		results = append(results, Result{
			Layout: p.layout.Name, Rank: b.Rank, DescriptorBytes: p.layout.Size(b.Rank),
			CodeBytes: p.codeBytes, Seconds: summarize(p.seconds),
		})
	}
	return results, nil
}

// measure runs the programs in turn, so that a busy machine slows all alike. The first round warms
// the caches, and is not timed.
func (b *Bench) measure(programs []*program, step func(string, *layout.Layout)) error {
	var reference string
	for round := range 1 + b.Runs {
		for i, p := range programs {
			step("running with", p.layout)
			output, seconds, err := p.run(b.Args)
			switch {
			case err != nil:
				return err
			case round == 0 && i == 0:
				reference = output
			case output != reference:
				return b.disagreement(programs[0], p, reference, output)
			case round > 0:
				p.seconds = append(p.seconds, seconds)
			}
		}
	}
	return nil
}

func (p *program) run(args []string) (output string, seconds float64, err error) {
	var stdout, stderr bytes.Buffer
	command := exec.Command(p.path, args...)
	command.Args[0] = "program" // the same under every layout
	command.Stdout, command.Stderr = &stdout, &stderr
	wait, err := scratch.Start(command, false)
	if err != nil {
		return "", 0, fmt.Errorf("cannot start the program: %w", err)
	}
	if err := wait(); err != nil {
		message := fmt.Sprintf("the program fails under layout %s (%v)\n%s", p.layout.Name, err, &stderr)
		return "", 0, &driver.ProgramError{Message: strings.TrimSpace(message)}
	}
	return stdout.String(), (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), nil
}

// disagreement blames the layouts only if the first program repeats itself.
func (b *Bench) disagreement(first, other *program, reference, output string) error {
	again, _, err := first.run(b.Args)
	if err != nil {
		return err
	}
	message := fmt.Sprintf("the outputs under layouts %s and %s differ", first.layout.Name, other.layout.Name)
	if first == other || again != reference {
		message = "the output differs from run to run, so layouts cannot be checked against each other; print times to standard error"
	}
	return &driver.ProgramError{Message: message + "\n" + firstDifference(reference, output)}
}

func firstDifference(a, b string) string {
	for number := 1; ; number++ {
		lineA, restA, moreA := strings.Cut(a, "\n")
		lineB, restB, moreB := strings.Cut(b, "\n")
		if lineA != lineB || !moreA || !moreB {
			return fmt.Sprintf("  line %d is %.200q\n  and then %.200q", number, lineA, lineB)
		}
		a, b = restA, restB
	}
}
