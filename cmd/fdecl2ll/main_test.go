package main

import (
	"runtime/debug"
	"testing"
)

func TestGOGCIsRespected(t *testing.T) {
	const usersChoice = 400
	defer debug.SetGCPercent(debug.SetGCPercent(usersChoice))
	for setting, wantKept := range map[string]bool{"400": true, "": false} {
		t.Setenv("GOGC", setting)
		tuneCollector()
		if kept := debug.SetGCPercent(usersChoice) == usersChoice; kept != wantKept {
			t.Errorf("with GOGC=%q, the percentage was kept: %v", setting, kept)
		}
	}
}
