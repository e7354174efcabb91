package facts_test

import (
	"testing"

	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/sema/typed"
)

func TestIsWritable(t *testing.T) {
	expectAnswers(t, func(s *typed.Assign) bool { return facts.IsWritable(s.Target) }, map[string]bool{
		"a = 0": true, "global = 0": true, "inout = 0": true, "here%left%v = 0": true,
		"plain = 0": false, "p = 0": false, "x(1)%p%v = 0": false,
		"associate (c => a); c = 0; end associate":     true,
		"associate (c => plain); c = 0; end associate": false,
	})
}

func TestCrossesIterations(t *testing.T) {
	expectAnswers(t, func(s *typed.Assign) bool { return facts.CrossesIterations(s.Target, s.Value) }, map[string]bool{
		"a(i) = a(i) + b(j)":                  false,
		"grid(i, :) = cshift(grid(i, :), 1)":  false,
		"a(i) = a(j)":                         true,
		"a(a(i)) = 0":                         true,
		"x(i)%p = node(0, 0, null(), null())": true,
	})
	expectAnswers(t, func(s *typed.Assign) bool { return facts.CrossesMaskedIterations(s.Target, s.Value) }, map[string]bool{
		"a = abs(a) + sum(b)": false,
		"a = cshift(a, 1)":    true,
		"a = a + sum(a)":      true,
	})
}

func TestIsFusable(t *testing.T) {
	expectAnswers(t, func(s *typed.Where) bool { return facts.IsFusable(s, facts.AssignedBy([]typed.Stmt{s})) }, map[string]bool{
		"where (a > 0) a = abs(a) + sum(b)":                 true,
		"where (a > 0) a = t(b + 1)":                        true,
		"where (a > 0) a = f(b)":                            true,
		"where (a > 0) a = a(1)":                            false,
		"where (a > 0) a = noisy(b)":                        false,
		"where (b > 0) a = t(f(b))":                         false,
		"where (p > 0) q = 0":                               false,
		"where (a > 0); b = 1; a = cshift(b, 1); end where": false,
	})
}

func TestMayChangeItsMask(t *testing.T) {
	loop := func(header, body string) string { return "do concurrent (" + header + ")\n" + body + "\nend do" }
	expectAnswers(t, facts.MayChangeItsMask, map[string]bool{
		loop("i = 1:n, a(i) > 0", "a(i) = 0"):             false,
		loop("i = 1:n, a(i - 1) > 0", "b(i) = a(i)"):      false,
		loop("i = 1:n, a(1) > 0", "call set(b(i), a(i))"): false,
		loop("i = 1:n, a(i - 1) > 0", "a(i) = 0"):         true,
		loop("i = 1:n, j = 1:n, a(i) > 0", "a(i) = 0"):    true,
		loop("i = 1:n, a(1) > 0", "call set(a(i), 0)"):    true,
		loop("i = 1:n, t(i) > 0", "call follow(x(i))"):    true,
		loop("i = 1:n, f(i) > 0", "global(i) = 0"):        true,
		loop("i = 1:n, j > 0", "do j = 1, n; end do"):     true,
	})
}

func TestIndependentLoops(t *testing.T) {
	loop := func(body string) string { return "do i = 1, n\n" + body + "\nend do" }
	independent := func(s *typed.Do) bool {
		plain, isPlain := facts.AsPlainLoop(s)
		return isPlain && plain.IsIndependent()
	}
	expectAnswers(t, independent, map[string]bool{
		loop("a(i) = a(i) + b(i + 1)"): true,
		loop("j = b(i); p(i) = j"):     true,
		loop("a(i) = a(i - 1)"):        false,
		loop("a(b(i)) = 0"):            false,
		loop("p(i) = q(i)"):            false,
		loop("x(i)%p%v(1) = 0"):        false,
		loop("global(i) = f(i)"):       false,
	})
}

func TestNests(t *testing.T) {
	nest := func(before, inner, after string) string {
		return "do i = 1, n\n" + before + "\ndo j = 1, size(a)\n" + inner + "\nend do\n" + after + "\nend do"
	}
	isNest := func(s *typed.Do) bool {
		_, isNest := facts.AsNest(s)
		return isNest
	}
	expectAnswers(t, isNest, map[string]bool{
		nest("k = 0", "k = k + b(j)", "a(i) = k"):            true,
		nest("", "a(i) = a(i) + b(j)", "b(i) = j"):           false,
		nest("", "a(i) = a(i) + b(j)", "t(i) = j"):           true,
		nest("", "grid(i, j) = grid(i, j - 1)", ""):          true,
		nest("", "grid(i, j) = grid(j, i)", ""):              false,
		nest("", "grid(i, j) = grid(i - 1, j)", ""):          false,
		nest("", "k = k + b(j)", "a(i) = k"):                 false,
		nest("", "k = b(j)", "a(i) = k"):                     false,
		nest("if (i > 1) k = 0", "k = k + b(j)", "a(i) = k"): false,
		nest("k = j", "k = k + b(j)", "a(i) = k"):            false,
		nest("k = 0", "k = k + a(j)", "a(i) = k"):            false,
		nest("k = 0", "k = k + q(j)", "p(i) = k"):            false,
		nest("k = 0", "k = k + f(j)", "a(i) = k"):            false,
		nest("k = 0", "k = k + b(j)", "if (k > 0) exit"):     false,
		"do i = 1, n; do j = 1, i; a(i) = j; end do; end do": false,
	})
}

func TestReductionsOfOneShape(t *testing.T) {
	expectAnswers(t, func(s *typed.Assign) (grouped int) {
		for _, group := range facts.ReductionsOfOneShape(s.Value) {
			grouped += len(group)
		}
		return grouped
	}, map[string]int{
		"i = sum(a*b)/abs(maxval(b) - count(a > 0))":  3,
		"i = dot_product(p, q) + sum(p, mask=q > 0)":  2,
		"i = sum(a(:n)) + sum(a(2:n))":                0,
		"i = sum(p*n) + sum(q*n)":                     0,
		"i = sum(a) + sum(noisy(a))":                  0,
		"i = sum(p) + sum(pack(p, p > 0))":            0,
		"i = merge(sum(p), maxval(p), associated(p))": 0,
		"i = sum(max(a, 0, p)) + sum(max(q, 0, p))":   0,
	})
}

func TestRecurrences(t *testing.T) {
	loop := func(header, body string) string { return "do i = " + header + "\n" + body + "\nend do" }
	expectAnswers(t, func(s *typed.Do) bool {
		plain, _ := facts.AsPlainLoop(s)
		return plain.Recurrences() != nil
	}, map[string]bool{
		loop("2, n", "a(i) = a(i - 1) + b(i)"):                            true,
		loop("n, 1, -2", "grid(j, i - 1) = grid(j, i + 1)"):               true,
		loop("2, n", "x(i)%k(1) = x(i - 1)%k(1)"):                         true,
		loop("2, n", "x(i)%k(1) = x(i - 1)%k(2)"):                         false,
		loop("2, n", "a(i) = a(i + 1)"):                                   false,
		loop("2, n", "if (b(i) > 0) a(i) = a(i - 1)"):                     false,
		loop("2, n", "if (b(i) > 0) cycle; a(i) = a(i - 1)"):              false,
		loop("2, n", "q(i) = 0; p(i) = p(i - 1)"):                         false,
		loop("2, n", "j = b(i); grid(j, i) = grid(j, i - 1)"):             false,
		loop("2, n", "grid(i/2, i) = grid(i/2, i - 1)"):                   false,
		loop("2, n", "b(1) = i; grid(@b(1:1), i) = grid(@b(1:1), i - 1)"): false,
		loop("2, n", "x(i)%p%v(1) = x(i - 1)%p%v(1)"):                     false,
	})
}

func TestCallGraph(t *testing.T) {
	files := analyze(t, `
		subroutine itself;    call itself; call leaf; end
		subroutine ping;      if (pong() > 0) return; end
		function pong();      call ping; pong = 0; end
		subroutine leaf;      end
		subroutine above;     call itself; end
		subroutine unknown;   call elsewhere; end
		subroutine dummy(f);  call f; end
		program main
		  call inner
		  call dummy(passed)
		contains
		  subroutine inner;  call elsewhere; end
		  subroutine passed; call elsewhere; end
		end`)
	graph := facts.NewCallGraph(files)
	recurses := map[string]bool{"itself": true, "ping": true, "pong": true, "unknown": true, "dummy": true, "passed": true}
	for _, outer := range files[0].Procedures {
		for _, p := range append([]*typed.Procedure{outer}, outer.Internals...) {
			if got := graph.MayRecurse(p); got != recurses[p.Name] {
				t.Errorf("%s may recurse: %v", p.Name, got)
			}
		}
		if got, want := graph.IsUnderRecursion(outer), outer.Name == "leaf"; !recurses[outer.Name] && got != want {
			t.Errorf("%s is under recursion: %v", outer.Name, got)
		}
	}
}
