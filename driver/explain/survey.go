package explain

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/codegen"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// Program is some sources that have passed every stage.
type Program struct {
	Files   *source.Set
	Sources []Source
	Layout  *layout.Layout

	IncludeDirs []string
	FindModule  func(key string, at source.Span) (*syntax.Unit, bool)
}

// Source is what the stages made of one file.
type Source struct {
	Parsed    *syntax.File
	Checked   *typed.File
	Generated *codegen.Output
}

// Report explains the program.
func (p *Program) Report() *Report {
	report := &Report{Layout: p.Layout.Name, Arrays: []Array{}, Temporaries: []Temporary{}}
	for _, from := range p.Sources {
		s := survey{p, from, p.equivalences(from.Parsed)}
		for _, scope := range scopesOf(from.Checked) {
			report.Arrays = append(report.Arrays, s.arrays(scope)...)
		}
		report.Temporaries = append(report.Temporaries, s.temporaries()...)
	}
	return report
}

// survey is the explaining of one source.
type survey struct {
	*Program
	Source
	declared map[occurrence]equivalence
}

func (s survey) place(at source.Span) Place {
	file, position := diag.Locate(s.Files, at.Start)
	return Place{file, position}
}

// declaration falls back on the text alone, for a specific that cannot be rewritten.
func (s survey) declaration(entity *typed.Symbol, in scope) equivalence {
	return cmp.Or(s.declared[occurrence{entity.Start, in.specific.Digest}], s.declared[occurrence{at: entity.Start}])
}

func (s survey) arrays(in scope) (arrays []Array) {
	entities := slices.Clone(in.entities)
	slices.SortStableFunc(entities, func(a, b *typed.Symbol) int { return cmp.Compare(a.Start, b.Start) })
	for _, entity := range entities {
		if d := s.declaration(entity, in).written; d != nil && d.shape != nil {
			arrays = append(arrays, s.array(entity, in))
		}
	}
	return arrays
}

func (s survey) array(entity *typed.Symbol, in scope) Array {
	description := codegen.Describe(entity, in.procedure, s.Layout)
	array := Array{
		Name:       entity.Name,
		Place:      s.place(entity.Span),
		Scope:      Scope{in.kind, in.name, strings.Join(in.hosts, "::"), s.place(in.Span), in.specific.Description},
		Role:       roleOf(entity, in),
		Form:       formOf(entity),
		Bounds:     boundsOf(entity),
		Classic:    s.declaration(entity, in).text(entity, s.Files),
		Storage:    s.storage(entity, in, description.Bytes),
		Descriptor: descriptorOf(entity, description),

		DynamicType: description.DynamicType,
	}
	if !entity.Is(typed.AssumedRank) {
		array.Rank = new(entity.Rank())
	}
	if description.Bytes != typed.Unknown {
		array.Bytes = &description.Bytes
	}
	return array
}

func roleOf(entity *typed.Symbol, in scope) string {
	switch {
	case in.kind == typeScope:
		return "component"
	case entity.Has(typed.Parameter):
		return "constant"
	case entity.Has(typed.Dummy):
		return "dummy"
	case entity.Has(typed.Result):
		return "result"
	default:
		return "variable"
	}
}

// The forms of an array.
const (
	scalar        = "scalar"
	explicitShape = "explicit shape"
	assumedShape  = "assumed shape"
	deferredShape = "deferred shape"
	assumedSize   = "assumed size"
	assumedRank   = "assumed rank"
)

var forms = map[typed.ArrayKind]string{
	typed.Explicit: explicitShape, typed.AssumedShape: assumedShape, typed.Deferred: deferredShape,
	typed.AssumedSize: assumedSize, typed.AssumedRank: assumedRank,
}

func formOf(entity *typed.Symbol) string {
	if entity.Array == nil {
		return scalar
	}
	return forms[entity.Array.Kind]
}

func boundsOf(entity *typed.Symbol) []Bounds {
	constant := func(bound typed.Expr) *int64 {
		if value, known := typed.IntValue(bound); known {
			return &value
		}
		return nil
	}
	bounds := make([]Bounds, entity.Rank())
	for k := range bounds {
		dim := entity.Array.Dims[k]
		bounds[k] = Bounds{constant(dim.Lower), constant(dim.Upper)}
	}
	return bounds
}

var storages = map[codegen.Storage]Storage{
	codegen.Static: Static, codegen.Stack: Stack, codegen.StackOrHeap: StackOrHeap, codegen.Heap: Heap,
}

func (s survey) storage(entity *typed.Symbol, in scope, bytes int64) Storage {
	switch {
	case entity.Has(typed.Allocatable):
		return Heap
	case entity.Has(typed.Pointer):
		return Targets
	case entity.Has(typed.Dummy | typed.Result):
		return Callers
	case in.kind == typeScope:
		return Parents
	default:
		return storages[s.Generated.StorageOf(entity, bytes, in.kind == programScope)]
	}
}

func descriptorOf(entity *typed.Symbol, description codegen.Description) Descriptor {
	d := Descriptor{Bytes: description.DescriptorBytes, Reason: formOf(entity)}
	if description.Descriptor == nil {
		return d
	}
	switch d.Layout = description.Descriptor.Name; {
	case entity.Has(typed.Allocatable):
		d.Reason = "allocatable"
	case entity.Has(typed.Pointer):
		d.Reason = "pointer"
	case entity.Has(typed.Result):
		d.Reason = "result"
	case entity.Is(typed.AssumedShape) || entity.Is(typed.AssumedRank):
	case entity.Type.Polymorphic:
		d.Reason = "polymorphic"
	default:
		d.Reason = "assumed length"
	}
	return d
}

func (s survey) temporaries() (list []Temporary) {
	noted := slices.Clone(s.Generated.Temporaries)
	slices.SortStableFunc(noted, func(a, b codegen.Temporary) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	seen := map[Temporary]bool{} // a line may be included, or compiled, several times
	for _, t := range noted {
		entry := Temporary{s.place(t.Span), "temporary", firstLine(s.Files.Text(t.Span)), t.Reason}
		if t.Copy {
			entry.Kind = "copy-in/out"
		}
		if !seen[entry] {
			seen[entry], list = true, append(list, entry)
		}
	}
	return list
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return strings.TrimSpace(line)
}
