package frontend

import (
	"strings"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/source"
	"fdecl2ll/internal/parallel"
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
	tally      tally
	isDone     bool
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

// tally is what some parts have come to. Past a limit, parsing on would only waste time and memory.
type tally struct {
	statements, tokens, errors int
	hitLimit                   bool
}

func (t *tally) add(other tally) {
	*t = tally{t.statements + other.statements, t.tokens + other.tokens, t.errors + other.errors, t.hitLimit || other.hitLimit}
}

func (t *tally) isEnough() bool {
	return t.hitLimit || t.statements > limit.Statements || t.tokens > limit.Tokens || t.errors > limit.SyntaxErrors
}

// progress adds up the parts that are done, from the first as far as there is no gap.
type progress struct {
	mutex sync.Mutex
	parts []*part
	count int
	total tally
}

func (p *progress) isEnough() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.total.isEnough()
}

func (p *progress) finish(done *part) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	done.isDone = true
	for ; p.count < len(p.parts) && p.parts[p.count].isDone && !p.total.isEnough(); p.count++ {
		p.total.add(p.parts[p.count].tally)
	}
}

// parseParts parses a file in parallel. It leaves off after the part that goes past a limit.
func (r *reader) parseParts(file *source.File) []*part {
	parts := split(file)
	scanners := make([]scan.Scanner, parallel.Workers(len(parts)))
	for len(r.parsers) < len(scanners) {
		r.parsers = append(r.parsers, parse.New(r.Tolerant))
	}
	done := progress{parts: parts, total: tally{tokens: r.tokens}}
	parallel.For(len(parts), func(worker, i int) {
		if !done.isEnough() {
			parts[i].parse(&scanners[worker], r.parsers[worker])
			done.finish(parts[i])
		}
	})
	r.tokens = done.total.tokens
	return parts[:done.count]
}

func (p *part) parse(scanner *scan.Scanner, parser *parse.Parser) {
	scanner.Reset(p.text, p.base)
	p.statements = make([]parse.Statement, 0, min(strings.Count(p.text, "\n")+1, partSize))
	for !p.tally.isEnough() {
		scanned := scanner.Next()
		if scanned == nil {
			break
		}
		statement, problem := parser.Parse(scanned)
		if problem != nil {
			p.diags.Add(problem)
			p.tally.add(tally{errors: 1, hitLimit: problem.Code == diag.LimitExceeded})
		}
		p.statements = append(p.statements, statement)
		p.tally.add(tally{statements: 1, tokens: len(scanned.Tokens) - 1})
	}
	p.directives, p.oddBlank = scanner.Directives, scanner.OddBlank
}
