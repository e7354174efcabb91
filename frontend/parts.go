package frontend

import (
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/source"
)

// partSize does not depend on the machine, so neither does any result.
const partSize = 16 << 10

// part is a run of whole statements that one goroutine parses.
type part struct {
	text string
	base source.Pos

	statements []parse.Statement
	directives []source.Span
	oddBlank   *diag.Diagnostic
	diags      diag.List
}

func split(file *source.File) []*part {
	var parts []*part
	for start := 0; start < len(file.Text); {
		end := scan.Cut(file.Text, start+partSize)
		parts = append(parts, &part{text: file.Text[start:end], base: file.Base + source.Pos(start)})
		start = end
	}
	return parts
}

// parseParts parses a file in parallel. It leaves off after the part that brings too many errors.
func (r *reader) parseParts(file *source.File) []*part {
	parts := split(file)
	workers := min(runtime.GOMAXPROCS(0), len(parts))
	for len(r.parsers) < workers {
		r.parsers = append(r.parsers, parse.New(r.Tolerant))
	}

	var next, errors atomic.Int64
	inParallel(workers, func(worker int) {
		var scanner scan.Scanner
		for errors.Load() <= limit.SyntaxErrors {
			i := int(next.Add(1)) - 1
			if i >= len(parts) {
				return
			}
			parts[i].parse(&scanner, r.parsers[worker])
			errors.Add(int64(parts[i].diags.Errors()))
		}
	})

	// Parts are taken in order, so all up to that one are parsed however the goroutines ran.
	total := 0
	for i, part := range parts {
		if total += part.diags.Errors(); total > limit.SyntaxErrors {
			return parts[:i+1]
		}
	}
	return parts
}

func (p *part) parse(scanner *scan.Scanner, parser *parse.Parser) {
	scanner.Reset(p.text, p.base)
	p.statements = make([]parse.Statement, 0, min(strings.Count(p.text, "\n")+1, partSize))
	for scanned := scanner.Next(); scanned != nil && p.diags.Errors() <= limit.SyntaxErrors; scanned = scanner.Next() {
		statement, problem := parser.Parse(scanned)
		if problem != nil {
			p.diags.Add(problem)
		}
		p.statements = append(p.statements, statement)
	}
	p.directives, p.oddBlank = scanner.Directives, scanner.OddBlank
}

// inParallel runs work n times at once. A panic reaches the caller, who reports it as an internal error.
func inParallel(n int, work func(worker int)) {
	if n == 1 {
		work(0)
		return
	}
	var group sync.WaitGroup
	panics := make([]any, n)
	for worker := range n {
		group.Go(func() {
			defer func() { panics[worker] = recover() }()
			work(worker)
		})
	}
	group.Wait()
	for _, cause := range panics {
		if cause != nil {
			panic(cause)
		}
	}
}
