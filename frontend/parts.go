package frontend

import (
	"runtime"
	"strings"
	"sync"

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
	tally      tally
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

// queue hands out the parts in order, until those that are done are enough.
type queue struct {
	mutex   sync.Mutex
	waiting []*part
	done    tally
}

// next takes the tally of the caller's last part, and returns another part or nil.
func (q *queue) next(last tally) *part {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.done.add(last); q.done.isEnough() || len(q.waiting) == 0 {
		return nil
	}
	first := q.waiting[0]
	q.waiting = q.waiting[1:]
	return first
}

// parseParts parses a file in parallel. It leaves off after the part that goes past a limit.
func (r *reader) parseParts(file *source.File) []*part {
	parts := split(file)
	workers := min(runtime.GOMAXPROCS(0), len(parts))
	for len(r.parsers) < workers {
		r.parsers = append(r.parsers, parse.New(r.Tolerant))
	}
	total := tally{tokens: r.tokens}
	q := queue{waiting: parts, done: total}
	inParallel(workers, func(worker int) {
		var scanner scan.Scanner
		for p := q.next(tally{}); p != nil; p = q.next(p.tally) {
			p.parse(&scanner, r.parsers[worker])
		}
	})

	// Parts are taken in order, so all up to that one are parsed however the goroutines ran.
	for i, p := range parts {
		if total.add(p.tally); total.isEnough() {
			parts = parts[:i+1]
			break
		}
	}
	r.tokens = total.tokens
	return parts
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
