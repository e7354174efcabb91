package parallel_test

import (
	"runtime"
	"testing"

	"fdecl2ll/internal/parallel"
)

func TestAnItemMayWaitForAnEarlierOne(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	const count = 200
	done, sums := make([]chan struct{}, count), make([]int, count)
	for i := range done {
		done[i] = make(chan struct{})
	}
	parallel.For(count, func(worker, item int) {
		defer close(done[item])
		if worker >= parallel.Workers(count) {
			t.Errorf("worker %d of %d", worker, parallel.Workers(count))
		}
		if item > 0 {
			<-done[item-1]
			sums[item] = sums[item-1] + item
		}
	})
	if got, want := sums[count-1], count*(count-1)/2; got != want {
		t.Errorf("got %d, want %d", got, want)
	}
}

func TestTheFirstPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != 3 {
			t.Errorf("recovered %v, want 3", cause)
		}
	}()
	parallel.For(10, func(_, item int) {
		if item >= 3 {
			panic(item)
		}
	})
}
