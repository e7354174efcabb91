package driver

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"fdecl2ll/driver/commandline"
	"fdecl2ll/frontend"
)

// Preprocessor says which sources are preprocessed.
type Preprocessor uint8

// The choices.
const (
	PreprocessByName Preprocessor = iota // those with a capital suffix, such as .F90
	PreprocessAll
	PreprocessNone
)

// Form says which of the sources that are named like fixed form are read all the same.
type Form uint8

// The choices.
const (
	FormByName Form = iota // none
	FormEither             // those that mean the same in both forms, as CMake's probes do
	FormFree               // all
)

// frontendOptions returns how to read each source.
func (c *compilation) frontendOptions(choice Preprocessor, texts [][]byte) ([]frontend.Options, error) {
	options := make([]frontend.Options, len(c.paths))
	now, clockError := buildTime()
	for i, path := range c.paths {
		options[i].IncludeDirs = c.IncludeDirs
		options[i].FreeForm = c.Form == FormFree || c.Form == FormEither && frontend.SuitsBothForms(texts[i])
		isByName := choice == PreprocessByName && commandline.IsFortran(path) && strings.HasPrefix(filepath.Ext(path), ".F")
		if isByName || choice == PreprocessAll {
			options[i].Preprocessing = &frontend.Preprocessing{Macros: c.Macros, Now: now, IfNeeded: isByName && len(c.Macros) == 0}
			if clockError != nil && (bytes.Contains(texts[i], []byte("__DATE__")) || bytes.Contains(texts[i], []byte("__TIME"))) {
				return nil, clockError
			}
		}
	}
	return options, nil
}

// buildTime is the present, unless SOURCE_DATE_EPOCH fixes it for the sake of a reproducible build.
func buildTime() (time.Time, error) {
	const lastSecond = 253402300799 // of the year 9999
	text := os.Getenv("SOURCE_DATE_EPOCH")
	if text == "" {
		return time.Now(), nil
	}
	seconds, err := strconv.ParseInt(text, 10, 64)
	if err != nil || seconds < 0 || seconds > lastSecond {
		return time.Now(), fmt.Errorf("SOURCE_DATE_EPOCH is a number of seconds from 0 to %d, not %q", lastSecond, text)
	}
	return time.Unix(seconds, 0).UTC(), nil
}

// Preprocess writes the preprocessed sources, whatever their names, to output or, if it is empty, to Stdout.
func (d *Driver) Preprocess(paths []string, output string, withMarkers bool) error {
	c := &compilation{Driver: d, paths: paths, inputs: slices.Clone(d.OtherInputs)}
	return Guard(&c.files, func() error {
		texts, err := c.readSources()
		if err != nil {
			return err
		}
		options, err := c.frontendOptions(cmp.Or(d.Preprocessor, PreprocessAll), texts)
		if err != nil {
			return err
		}
		var text strings.Builder
		for i, path := range paths {
			result := frontend.Preprocess(&c.files, displayName(path), texts[i], options[i], withMarkers, &c.diags)
			text.WriteString(result.Text)
			c.addInputs(result.Headers)
		}
		if err := c.report(); err != nil {
			return err
		}
		destination, err := NewOutput(cmp.Or(output, Standard), d.Stdout, c.inputs)
		if err != nil {
			return err
		}
		return destination.Write(strings.NewReader(text.String()))
	})
}
