// Package rewrite turns BOUNDS, RANK, vector bounds, multiple subscripts and generic subprograms
// into Fortran 2018, and leaves every other byte of a source as it is.
//
// A walk over the statements asks sema what each form stands for and notes edits. A vector
// is spelt out element by element where that repeats no work; otherwise an ASSOCIATE construct
// evaluates it ahead of its statement. The edits are then applied, and long lines folded.
package rewrite

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// Options adjust a rewrite.
type Options struct {
	// FindModule is as for sema, and may be nil.
	FindModule func(key string, at source.Span) (unit *syntax.Unit, reported bool)

	// Kinds gives the kinds that a generic subprogram means by REAL_KINDS and its kin. It is called only
	// if they are needed. Without it they are those of KindsOf["both"].
	Kinds func() Kinds
	// LineMarkers adds lines such as # 12 "a.f90", which make a compiler cite the original.
	LineMarkers bool

	// ExpandIncludes puts every included file into a changed one, and not just those with forms.
	ExpandIncludes bool
}

// Result is a rewritten file.
type Result struct {
	Text    string // Source.Encode saves it as the original was
	Changed bool
	// Specifics holds, for each generic subprogram, the names that its specifics have got, by their digests.
	Specifics map[*syntax.Unit]map[string]string
}

// File rewrites a file that was parsed tolerantly. The result is of no use after an error.
func File(files *source.Set, tree *syntax.File, options Options, diags *diag.List) Result {
	r := &rewriter{files: files, tree: tree, names: map[*syntax.Unit]map[string]string{}, expansions: map[*syntax.Unit][]expansion{}}
	kinds := func() Kinds { return KindsOf["both"] }
	if options.Kinds != nil {
		kinds = sync.OnceValue(options.Kinds)
	}
	// The other compiler judges the program. Of sema's findings, only those about the forms count.
	checked := sema.Check([]*syntax.File{tree}, sema.Options{Record: true, OtherCompiler: true, Kinds: kinds, FindModule: options.FindModule}, &diag.List{})
	for _, unit := range tree.Units {
		r.unit(unit, checked.Unit(unit))
		r.problems = append(r.problems, checked.Obstacles(unit)...)
	}
	if len(r.problems) == 0 && diags.Errors() == 0 {
		r.checkNoneMissed()
	}
	r.report(diags)
	if len(r.edits) == 0 || diags.Errors() > 0 {
		return Result{Text: tree.Source.Text}
	}
	return Result{r.assemble(options), true, r.names}
}

type rewriter struct {
	files *source.Set
	tree  *syntax.File

	edits    []edit
	problems []sema.Obstacle
	dropped  []source.Span   // where an @ has been rewritten or has gone, or is no multiple subscript
	words    map[string]bool // see takenWords

	names      map[*syntax.Unit]map[string]string // see Result.Specifics
	expansions map[*syntax.Unit][]expansion       // by host
}

// edit replaces a span, which is empty for an insertion.
type edit struct {
	source.Span
	text string
	// copies, in place of text, repeats the span once for each list of edits within it.
	copies [][]edit
}

func at(pos source.Pos) source.Span { return source.Span{Start: pos, End: pos} }

func contains(outer, inner source.Span) bool {
	return outer.Start <= inner.Start && inner.End <= outer.End
}

// sortEdits keeps insertions at one place in the order of their making.
func sortEdits(edits []edit) {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
}

func (r *rewriter) insert(pos source.Pos, text string) {
	r.edits = append(r.edits, edit{Span: at(pos), text: text})
}

func (r *rewriter) refuse(span source.Span, code diag.Code, message, fix string) {
	r.problems = append(r.problems, sema.Obstacle{Diagnostic: &diag.Diagnostic{Span: span, Code: code, Message: message, Fix: fix}})
}

// report gives each problem once, however often its text is included or copied. One that follows from a mistake
// in another form is left out, unless that mistake is in another file.
func (r *rewriter) report(diags *diag.List) {
	hasCause := slices.ContainsFunc(r.problems, func(p sema.Obstacle) bool { return !p.FollowsAnother })
	slices.SortStableFunc(r.problems, func(a, b sema.Obstacle) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	type place struct {
		file   string
		offset source.Pos
		code   diag.Code
	}
	seen := map[place]bool{}
	for _, p := range r.problems {
		file := r.files.File(p.Span.Start)
		if key := (place{file.Name, p.Span.Start - file.Base, p.Code}); !seen[key] && (!p.FollowsAnother || !hasCause) {
			seen[key] = true
			diags.Add(p.Diagnostic)
		}
	}
}

// checkNoneMissed refuses an @ that the walk did not rewrite, rather than pass it on.
func (r *rewriter) checkNoneMissed() {
	ends := map[source.Pos]source.Pos{}
	for _, span := range r.dropped {
		ends[span.Start] = max(ends[span.Start], span.End)
	}
	for _, file := range r.sources() {
		if !strings.Contains(file.Text, "@") {
			continue
		}
		droppedTo, previous, scanned := source.Pos(0), "", file.Base
		for _, word := range frontend.Words(r.files, wholeOf(file)) {
			for ; scanned <= word.Start; scanned++ {
				droppedTo = max(droppedTo, ends[scanned])
			}
			startsItem := previous == "(" || previous == "," || previous == "["
			previous = word.Text
			if word.Text == "@" && startsItem && word.Start >= droppedTo {
				r.refuse(word.Span, diag.CannotRewrite, "cannot rewrite @ here: it is not among the subscripts of an array in a statement that fdecl2ll can place",
					"write out the subscripts")
			}
		}
	}
}

func (r *rewriter) sources() []*source.File {
	return append([]*source.File{r.tree.Source}, r.tree.Includes...)
}
