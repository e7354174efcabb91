package judge

import "testing"

func TestVerdict(t *testing.T) {
	a, b, c, crash := outcome{printed: "a"}, outcome{printed: "b"}, outcome{printed: "c"}, outcome{failure: "crash"}
	for name, test := range map[string]struct {
		ours            []outcome
		gfortran, flang outcome
		want            Verdict
	}{
		"gfortran agrees":         {[]outcome{a, a}, a, outcome{}, ConfirmedByGfortran},
		"only flang agrees":       {[]outcome{a, a}, b, a, ConfirmedByFlang},
		"the peers outvote us":    {[]outcome{a, a}, b, b, Wrong},
		"our builds differ":       {[]outcome{a, b}, a, b, Wrong},
		"all crash":               {[]outcome{crash, crash}, crash, crash, Wrong},
		"all differ":              {[]outcome{a, a}, b, c, Undecided},
		"one peer cannot convict": {[]outcome{a, a}, b, crash, Undecided},
		"both peers crash":        {[]outcome{a, a}, crash, crash, Undecided},
	} {
		if got := (Trial{ours: test.ours, gfortran: test.gfortran, flang: test.flang}).Verdict(); got != test.want {
			t.Errorf("%s: verdict %d, want %d", name, got, test.want)
		}
	}
}
