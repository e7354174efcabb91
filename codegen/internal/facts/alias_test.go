package facts_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/sema/typed"
)

func relation(s *typed.Assign) facts.Relation {
	if converted, ok := s.Value.(*typed.Convert); ok {
		return facts.Relate(s.Target, converted.X)
	}
	return facts.Relate(s.Target, s.Value)
}

func TestRelateVariables(t *testing.T) {
	expectAnswers(t, relation, map[string]facts.Relation{
		"a = b":          facts.Disjoint,
		"a = p":          facts.Disjoint,
		"t = u":          facts.Disjoint,
		"plain = global": facts.Disjoint,
		"plain = shared": facts.Disjoint,
		"p = reals":      facts.Disjoint,
		"t = p":          facts.Unknown,
		"p = q":          facts.Unknown,
		"t = shared":     facts.Unknown,
		"reals = z%re":   facts.Unknown,
		"p = root%v":     facts.Unknown,
	})
}

func TestRelateSubscripts(t *testing.T) {
	expectAnswers(t, relation, map[string]facts.Relation{
		"a = a(:)":                    facts.Aligned,
		"grid(i, :) = grid(j, :)":     facts.Aligned,
		"grid(i, :) = grid(i + 1, :)": facts.Disjoint,
		"a(1:7:2) = a(2:8:2)":         facts.Disjoint,
		"a(i:n) = a(i + 1:n + 1)":     facts.Ahead,
		"a(n:2:-1) = a(n - 1:1:-1)":   facts.Ahead,
		"a(2:) = a(:8)":               facts.Behind,
		"grid(:8, 2:) = grid(2:, :8)": facts.Behind,
		"a(i:) = a(j:)":               facts.Unknown,
		"p(2:) = p(:8)":               facts.Unknown,
		"a = a(b)":                    facts.Unknown,
		"grid(i, :) = grid(:, j)":     facts.Unknown,
		"x%k(1) = x(1)%k":             facts.Unknown,
	})
}

func TestRelatePaths(t *testing.T) {
	expectAnswers(t, relation, map[string]facts.Relation{
		"root%v = root%w":               facts.Disjoint,
		"root%v = root%left%v":          facts.Disjoint,
		"here%left%v = here%v":          facts.Disjoint,
		"x(i)%p%left%v = x(i)%p%v":      facts.Disjoint,
		"x(i)%p%v = x(j)%p%w":           facts.Disjoint,
		"x(1)%k = x(1)%p%v":             facts.Disjoint,
		"x(i)%p%v(2:) = x(i)%p%v(:8)":   facts.Behind,
		"x(1)%p%v = x(2)%p%v":           facts.Unknown,
		"x(1)%p%left%v = x(2)%p%v":      facts.Unknown,
		"x(1)%p%v = x(2)%p%left%v":      facts.Unknown,
		"x(1)%p%v(1:2) = x(2)%p%v(2:3)": facts.Unknown,
		"root%v = root%next%v":          facts.Unknown,
		"here%left = here%next":         facts.Unknown,
	})
}

func TestRelateAssociateNames(t *testing.T) {
	expectAnswers(t, relation, map[string]facts.Relation{
		"associate (c => a); c = b; end associate":                      facts.Disjoint,
		"associate (c => a + 1); a = c; end associate":                  facts.Disjoint,
		"associate (c => root%v); c = root%w; end associate":            facts.Disjoint,
		"associate (c => a(i:)); c(2:9) = c(1:8); end associate":        facts.Behind,
		"associate (c => a(i:)); c = a(i:); end associate":              facts.Unknown,
		"associate (c => here%left%v); c = here%v; end associate":       facts.Unknown,
		"associate (c => root%left%v); c = other%left%v; end associate": facts.Unknown,
	})
}

func TestMayShareIgnoresTheValuesOfSubscripts(t *testing.T) {
	expectAnswers(t, func(s *typed.Assign) bool { return facts.MayShare(s.Target, s.Value) }, map[string]bool{
		"a(i) = a(i + 1)":          true,
		"x(i)%p%left%v = x(i)%p%v": true,
		"x(i)%p%v = x(i)%p%w":      false,
		"here%left%v = here%v":     false,
	})
}

func TestDepends(t *testing.T) {
	expectAnswers(t, func(s *typed.Assign) bool { return facts.Depends(s.Value, s.Target) }, map[string]bool{
		"a = b(a(1)) + 1": true,
		"global = f(b)":   true,
		"t = f(b)":        true,
		"a = f(b)":        false,
	})
}

// section is a random triplet of three elements within 1 to 9.
func section(random *rand.Rand) (text string, elements [3]int) {
	stride := []int{-3, -2, -1, 1, 1, 2, 3}[random.IntN(7)]
	start := 1 + random.IntN(9-2*max(stride, -stride)) + max(-2*stride, 0)
	return fmt.Sprintf("%d:%d:%d", start, start+2*stride, stride), [3]int{start, start + stride, start + 2*stride}
}

// TestRelationsHoldForEveryElement checks each promise against the elements that two sections select.
func TestRelationsHoldForEveryElement(t *testing.T) {
	random, seen := rand.New(rand.NewPCG(1, 2)), map[facts.Relation]bool{}
	for range 1500 {
		var text [4]string
		var at [4][3]int
		for k := range text {
			text[k], at[k] = section(random)
		}
		statement := fmt.Sprintf("grid(%s, %s) = grid(%s, %s)", text[0], text[1], text[2], text[3])
		claim := relation(first[*typed.Assign](t, statement))
		seen[claim] = true
		for written := range 9 {
			for read := range 9 {
				same := at[0][written%3] == at[2][read%3] && at[1][written/3] == at[3][read/3]
				allowed := map[facts.Relation]bool{
					facts.Aligned: written == read, facts.Ahead: written > read, facts.Behind: written < read, facts.Unknown: true,
				}
				if same && !allowed[claim] {
					t.Fatalf("%s: relation %d, but position %d writes what position %d reads", statement, claim, written, read)
				}
			}
		}
	}
	if len(seen) < 4 {
		t.Errorf("only the relations %v came up", seen)
	}
}
