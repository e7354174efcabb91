package layoutbench

import (
	"bytes"
	"debug/elf"
	"fmt"
	"os"
	"path/filepath"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver"
	"fdecl2ll/driver/scratch"
)

// build makes an object of each source, so that no call between two is inlined, and links them.
func (b *Bench) build(l *layout.Layout, dir scratch.Dir) (*program, error) {
	var messages bytes.Buffer // the warnings have been shown once already
	d := b.Driver
	d.Layout, d.ModuleDir, d.OutputDir, d.Stderr = l, dir.Path, dir.Path, &messages
	if d.JSON != nil {
		d.JSON = &messages
	}
	if err := d.Compile(b.Sources, ""); err != nil {
		_, _ = messages.WriteTo(b.Driver.Stderr)
		return nil, err
	}

	p := &program{layout: l, path: dir.File("program")}
	var link driver.Link
	entries, err := os.ReadDir(dir.Path)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if object := dir.File(entry.Name()); filepath.Ext(object) == ".o" {
			size, err := codeSize(object)
			if err != nil {
				return nil, err
			}
			link.Files, p.codeBytes = append(link.Files, object), p.codeBytes+size
		}
	}
	return p, d.Build(nil, link, p.path)
}

// codeSize returns the bytes of machine code in an object file.
func codeSize(path string) (size int64, err error) {
	object, err := elf.Open(path)
	if err != nil {
		return 0, fmt.Errorf("cannot measure the code, which has to be in ELF format: %w", err)
	}
	defer func() { _ = object.Close() }()
	for _, section := range object.Sections {
		if section.Flags&elf.SHF_EXECINSTR != 0 {
			size += int64(section.Size)
		}
	}
	return size, nil
}
