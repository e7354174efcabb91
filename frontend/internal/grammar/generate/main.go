// Command generate turns Fortran.g4, in the current directory, into fortran_parser.go.
// It needs npx, from Node.js.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"fdecl2ll/frontend/internal/token"
)

const (
	generator = "antlr-ng@1.0.10"
	output    = "fortran_parser.go"
	header    = "// Code generated from Fortran.g4 by " + generator + ". DO NOT EDIT.\n\n"
)

func main() {
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func generate() (err error) {
	work, err := os.MkdirTemp("", "grammar")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()

	code, err := runANTLR(work)
	if err != nil {
		return err
	}
	if bytes.Contains(code, []byte("AdaptivePredict")) {
		return errors.New("the grammar is not LL(1): the parser calls AdaptivePredict")
	}
	code, err = format.Source(append([]byte(header), recycleContexts(code)...))
	if err != nil {
		return err
	}
	return os.WriteFile(output, code, 0o644)
}

func runANTLR(work string) ([]byte, error) {
	if err := os.WriteFile(filepath.Join(work, "Tokens.tokens"), vocabulary(), 0o644); err != nil {
		return nil, err
	}
	antlr := exec.Command("npx", "--yes", generator, "-Dlanguage=Go", "--generate-listener", "false",
		"--warnings-are-errors", "true", "--package", "grammar", "--lib", work, "-o", work, "Fortran.g4")
	antlr.Stdout, antlr.Stderr = os.Stdout, os.Stderr
	if err := antlr.Run(); err != nil {
		return nil, fmt.Errorf("%s: %w", generator, err)
	}
	return os.ReadFile(filepath.Join(work, output))
}

var newContext = regexp.MustCompile(`(func New\w+\(parser antlr\.Parser.*\s+var p = )new\((\w+)\)`)

// recycleContexts makes each rule take its context from a pool of its own: see base.go.
func recycleContexts(code []byte) []byte {
	pools := 0
	code = newContext.ReplaceAllFunc(code, func(match []byte) []byte {
		pools++
		return newContext.ReplaceAll(match, fmt.Appendf(nil, "${1}recycled[${2}](parser, %d)", pools-1))
	})
	return fmt.Appendf(code, "\nconst poolCount = %d\n", pools)
}

// vocabulary gives ANTLR the numbers of package token.
func vocabulary() []byte {
	var text []byte
	for kind := token.EndOfStatement; kind < token.Count; kind++ {
		if strings.HasPrefix(kind.Symbol(), "'") {
			text = fmt.Appendf(text, "MARK_%d=%d\n", kind, kind)
		}
		text = fmt.Appendf(text, "%s=%d\n", kind.Symbol(), kind)
	}
	return text
}
