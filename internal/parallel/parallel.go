// Package parallel is the one way in which the stages use several cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Workers returns how many goroutines For uses for count items.
func Workers(count int) int { return min(runtime.GOMAXPROCS(0), count) }

// For calls work for each item from 0 to count-1, and tells it which of the Workers it runs on.
//
// Items start in order, so one may wait for an earlier one. If some panic, the others still run,
// and the panic of the first is raised again on the caller's goroutine, where it can be reported.
func For(count int, work func(worker, item int)) {
	panics := make([]any, count)
	guarded := func(worker, item int) {
		defer func() { panics[item] = recover() }()
		work(worker, item)
	}
	var started atomic.Int64
	drain := func(worker int) {
		for next := started.Add(1); next <= int64(count); next = started.Add(1) {
			guarded(worker, int(next-1))
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < Workers(count); worker++ {
		others.Go(func() { drain(worker) })
	}
	drain(0)
	others.Wait()
	for _, cause := range panics {
		if cause != nil {
			panic(cause)
		}
	}
}
