package driver

import (
	"encoding/json"
	"errors"
	"io"
	"os"
	"slices"
	"sync"

	"fdecl2ll/codegen"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver/explain"
	"fdecl2ll/driver/llvm"
	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/modfile"
	"fdecl2ll/sema/typed"
)

// jsonVersion is the version of the object that holds diagnostics.
const jsonVersion = 1

// stdinName is what messages call standard input.
const stdinName = "<stdin>"

// compilation is the sources of one command, on their way through the stages.
type compilation struct {
	*Driver
	paths  []string
	files  source.Set
	diags  diag.List
	inputs []string // every file that was read
	sizes  []int    // of each source, in bytes
	trees  []*syntax.File
	units  []*typed.File

	isAlone     bool // its code will be linked with no other Fortran
	vectorMath  bool // see codegen.Options
	vectorBits  int64
	library     *modfile.Library
	explanation *explain.Report // for the explain command, it goes with the diagnostics in JSON
}

// Check reports the mistakes in the sources.
func (d *Driver) Check(paths []string) error {
	return d.compile(paths, (*compilation).report)
}

// compile analyzes the sources and, if they are correct, goes on with rest, which has to report.
func (d *Driver) compile(paths []string, rest func(*compilation) error) error {
	c := &compilation{Driver: d, paths: paths, inputs: slices.Clone(d.OtherInputs)}
	return Guard(&c.files, func() error {
		trees, err := c.parse()
		if err != nil {
			return err
		}
		if err := c.analyze(trees); err != nil {
			return err
		}
		if c.diags.Errors() > 0 {
			return c.report()
		}
		return rest(c)
	})
}

func (c *compilation) parse() ([]*syntax.File, error) {
	texts, err := c.readSources()
	if err != nil {
		return nil, err
	}
	options, err := c.frontendOptions(c.Preprocessor, texts)
	if err != nil {
		return nil, err
	}
	trees := make([]*syntax.File, len(texts))
	lists := make([]diag.List, len(texts))
	err = tryAll(&c.files, len(texts), func(i int) error {
		trees[i] = frontend.Parse(&c.files, displayName(c.paths[i]), texts[i], options[i], &lists[i])
		return nil
	})
	if err != nil {
		return nil, err
	}
	for i, tree := range trees {
		c.diags.Append(&lists[i])
		c.addInputs(tree.Includes)
		c.addInputs(tree.Headers)
		if len(tree.Source.Origins) > 0 {
			c.sizes[i] = len(tree.Source.Text)
		}
	}
	return trees, nil
}

func (c *compilation) addInputs(files []*source.File) {
	for _, file := range files {
		c.inputs = append(c.inputs, file.Name)
	}
}

func displayName(path string) string {
	if path == Standard {
		return stdinName
	}
	return path
}

func (c *compilation) readSources() (texts [][]byte, err error) {
	var failures []error
	for _, path := range c.paths {
		text, err := c.read(path)
		if err != nil {
			failures = append(failures, fileError("read", displayName(path), err))
		}
		texts = append(texts, text)
		c.sizes = append(c.sizes, len(text))
		if path != Standard {
			c.inputs = append(c.inputs, path)
		} else if redirected, ok := c.Stdin.(*os.File); ok {
			c.inputs = append(c.inputs, redirected.Name())
		}
	}
	return texts, errors.Join(failures...)
}

// read stops just past the largest size that the front end takes, so that it can refuse an endless file.
func (c *compilation) read(path string) ([]byte, error) {
	if path == Standard {
		return io.ReadAll(io.LimitReader(c.Stdin, frontend.MaxSourceBytes+1))
	}
	return source.ReadFile(path, frontend.MaxSourceBytes)
}

// module is the IR of some of the sources.
type module struct {
	*codegen.Output
	sourceSize int
}

// generate lowers the sources, and reports the diagnostics.
func (c *compilation) generate(separately bool) ([]module, error) {
	modules := c.lower(separately)
	return modules, c.report()
}

// lower makes one module of all the sources, or one of each.
func (c *compilation) lower(separately bool) []module {
	options := codegen.Options{
		Layout:       c.layout(),
		CheckBounds:  c.CheckBounds || c.CheckAll,
		CheckAll:     c.CheckAll,
		Optimize:     c.OptLevel >= 2,
		Thorough:     c.OptLevel >= 3,
		StrictSums:   c.StrictSums,
		Sanitize:     c.Sanitize,
		Contracts:    c.Contracts,
		ExternalBLAS: c.ExternalBLAS,
		VectorMath:   c.vectorMath,
		VectorBits:   c.vectorBits,
		Alone:        c.isAlone,
	}
	if c.Debug {
		directory, _ := os.Getwd() // without it, a debugger looks in its own
		options.Debug = &codegen.Debug{Optimized: c.OptLevel > 0, Directory: directory}
		if options.Optimize {
			clang, _ := llvm.Clang() // whoever needs it reports that it is missing
			options.Debug.NothingInlines = !clang.CanOptimizeIR()
		}
	}
	step := len(c.units)
	if separately {
		step = 1
	}
	var modules []module
	for first := 0; first < len(c.units); first += step {
		m := module{Output: codegen.Generate(&c.files, c.units[first:first+step], options, &c.diags)}
		for _, size := range c.sizes[first : first+step] {
			m.sourceSize += size
		}
		modules = append(modules, m)
	}
	c.library.Relocate()
	return modules
}

// defaultLayout is loaded on demand: a check of sources alone has no use for it.
var defaultLayout = sync.OnceValue(func() *layout.Layout {
	l, err := layout.Load(layout.Default)
	if err != nil {
		panic(err) // it is built in
	}
	return l
})

func (c *compilation) layout() *layout.Layout {
	if c.Layout == nil {
		return defaultLayout()
	}
	return c.Layout
}

// report prints the diagnostics. It returns ErrReported if any is an error.
func (c *compilation) report() error {
	if c.JSON == nil {
		diag.Print(c.Stderr, &c.files, &c.diags, c.Color)
	} else if err := c.reportJSON(); err != nil {
		return fileError("write", "the diagnostics", err)
	}
	if c.diags.Errors() > 0 {
		return ErrReported
	}
	return nil
}

func (c *compilation) reportJSON() error {
	encoder := json.NewEncoder(c.JSON)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Version     int           `json:"version"`
		Diagnostics []diag.Record `json:"diagnostics"`
		*explain.Report
	}{jsonVersion, diag.Records(&c.files, &c.diags), c.explanation})
}
