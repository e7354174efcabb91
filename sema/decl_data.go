package sema

import (
	"math"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// dataRun is Repeat*Value.
type dataRun struct {
	count int64
	value typed.Expr // a scalar constant, Null or an initial target
}

// dataSet deals the values of one objects/values/ to its objects.
type dataSet struct {
	*scope
	runs    []dataRun
	indices map[*typed.Symbol]int64 // of the implied DOs that are running
}

func (s *scope) dataStatement(stmt *syntax.Data) {
	s = s.child()
	s.part = &specPart{state: underway} // wherever it stands, DATA is a declaration
	for _, set := range stmt.Sets {
		objects, valid := s.dataObjects(set.Objects)
		if runs, ok := s.dataRuns(set.Values); ok && valid {
			s.deal(objects, runs)
		}
	}
}

// initializeFromList serves the old form of initializer, a(3) /1, 2, 3/.
func (s *scope) initializeFromList(symbol *typed.Symbol, item *syntax.Entity) {
	if runs, ok := s.dataRuns(item.Data); ok {
		s.deal([]typed.Expr{wholeVariable(item.Name.Span, symbol)}, runs)
	}
}

func (s *scope) deal(objects []typed.Expr, runs []dataRun) {
	set := &dataSet{scope: s, runs: runs, indices: map[*typed.Symbol]int64{}}
	if set.fillAll(objects) && len(set.runs) > 0 {
		s.diags.Warnf(set.runs[0].value.Where(), diag.InvalidInitializer, "there are more values than variables")
	}
}

func (s *scope) dataObjects(list []syntax.Expr) ([]typed.Expr, bool) {
	objects, valid := make([]typed.Expr, len(list)), true
	for i, e := range list {
		loop, isLoop := e.(*syntax.ImpliedDo)
		if !isLoop {
			objects[i] = s.assigned(e)
			valid = !isBad(objects[i]) && s.mayHaveData(objects[i]) && valid
			continue
		}
		inner, r, ok := s.openImpliedDo(loop)
		items, itemsOK := inner.dataObjects(loop.Items)
		objects[i] = &typed.ImpliedDo{ExprInfo: typed.ExprInfo{Span: loop.Span}, Range: r, Items: items}
		valid = valid && ok && itemsOK
	}
	return objects, valid
}

// mayHaveData reports whether DATA can initialize a designator, whose variable it then saves.
func (s *scope) mayHaveData(object typed.Expr) bool {
	root := typed.Root(object)
	var why string
	switch {
	case root == nil || root.Has(typed.Parameter) || root.Selector != nil || s.isLoopIndex(root):
		why = "is not a variable of its own"
	case !s.isLocal(root):
		why = "belongs to a module or a host"
	case root.Has(typed.Dummy | typed.Result):
		why = "is " + attrName(root.Attrs)
	case isAutomatic(root):
		why = "is automatic"
	case typed.HasPart(holderOf(object), typed.Pointer|typed.Allocatable):
		why = "is allocatable, or reached through a pointer"
	default:
		root.Attrs |= typed.Saved
		return true
	}
	s.diags.Errorf(object.Where(), diag.InvalidInitializer, "%s %s, so DATA cannot initialize it", nameOf(object), why)
	return false
}

func (s *scope) dataRuns(values []*syntax.DataValue) ([]dataRun, bool) {
	runs := make([]dataRun, 0, len(values))
	for _, text := range values {
		run, ok := dataRun{count: 1, value: s.expr(text.Value)}, true
		if text.Repeat != nil {
			run.count, ok = s.integerConstant(text.Repeat, "a repeat count")
			if ok && run.count < 0 {
				s.diags.Errorf(text.Repeat.Where(), diag.InvalidInitializer, "a repeat count cannot be negative")
				ok = false
			}
		}
		if !ok || isBad(run.value) {
			return nil, false
		}
		if run.count > 0 {
			runs = append(runs, run)
		}
	}
	return runs, true
}

// take removes up to limit equal values, and returns how many it took. It returns nil after an error.
func (d *dataSet) take(object typed.Expr, limit int64) (typed.Expr, int64) {
	if len(d.runs) == 0 {
		d.diags.Errorf(object.Where(), diag.InvalidInitializer, "there are too few values for %s", nameOf(object))
		return nil, 0
	}
	run := &d.runs[0]
	value, count := run.value, min(run.count, limit)
	run.count -= count
	if run.count == 0 {
		d.runs = d.runs[1:]
	}
	return value, count
}

func (d *dataSet) fillAll(objects []typed.Expr) bool {
	for _, object := range objects {
		var ok bool
		if loop, isLoop := object.(*typed.ImpliedDo); isLoop {
			ok = d.fillLoop(loop)
		} else {
			ok = d.fill(object)
		}
		if !ok {
			return false
		}
	}
	return true
}

func (d *dataSet) fillLoop(loop *typed.ImpliedDo) bool {
	values, ok := d.sequence(loop.Span, loop.Start, loop.End, loop.Step)
	if !ok {
		return false
	}
	d.data.iterations += len(values)
	if d.data.iterations > maxDataIterations {
		d.diags.Errorf(loop.Span, diag.LimitExceeded,
			"the implied DOs of DATA run more than %d times in this unit", maxDataIterations)
		return false
	}
	defer delete(d.indices, loop.Index)
	for _, d.indices[loop.Index] = range values {
		if !d.fillAll(loop.Items) {
			return false
		}
	}
	return true
}

// spend counts work that is done one element at a time, and reports whether there is room for it.
func (d *dataSet) spend(at source.Span, elements int64) bool {
	if elements > maxDataElements-d.data.elements {
		d.diags.Errorf(at, diag.LimitExceeded,
			"DATA would initialize more than %d elements one by one in this unit", maxDataElements)
		return false
	}
	d.data.elements += elements
	return true
}

// evaluate returns the value of an integer in the running implied DOs, or nil after an error.
func (d *dataSet) evaluate(e typed.Expr) *typed.Const {
	errors := d.diags.Errors()
	c, ok := fold.With(e, d.indices, d.diags)
	if ok {
		return c
	}
	if d.diags.Errors() == errors {
		d.diags.Errorf(e.Where(), diag.NotConstant, "in DATA, a subscript or limit must be a constant expression")
	}
	return nil
}

func (d *dataSet) integers(list ...typed.Expr) ([]int64, bool) {
	values := make([]int64, len(list))
	for i, e := range list {
		c := d.evaluate(e)
		if c == nil {
			return nil, false
		}
		values[i], _ = typed.IntValue(c)
	}
	return values, true
}

// sequence returns the values from first to last by step.
func (d *dataSet) sequence(at source.Span, first, last, step typed.Expr) ([]int64, bool) {
	limits, ok := d.integers(first, last, step)
	if !ok {
		return nil, false
	}
	if limits[2] == 0 {
		d.diags.Errorf(at, diag.ZeroStep, "the step of a loop cannot be zero")
		return nil, false
	}
	count, fits := typed.TripCount(limits[0], limits[1], limits[2])
	if !fits {
		count = math.MaxInt64
	}
	if !d.spend(at, count) {
		return nil, false
	}
	values := make([]int64, count)
	for i := range values {
		values[i] = limits[0] + int64(i)*limits[2]
	}
	return values, true
}
