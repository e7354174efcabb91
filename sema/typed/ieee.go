package typed

// The codes that a value of IEEE_CLASS_TYPE holds in its one component. They are gfortran's.
const (
	SignalingNaN = iota + 1
	QuietNaN
	NegativeInf
	NegativeNormal
	NegativeSubnormal
	NegativeZero
	PositiveZero
	PositiveSubnormal
	PositiveNormal
	PositiveInf
)

// The codes of IEEE_ROUND_TYPE, likewise. The runtime knows them too.
const (
	RoundDown = iota + 1
	RoundNearest
	RoundToZero
	RoundUp
	RoundAway
)

// Environment says what a procedure has to do with the floating-point flags and modes.
type Environment uint8

// The degrees of that.
const (
	NoEnvironment   Environment = iota
	SeesEnvironment             // it has access to a procedure that reads or changes them, such as IEEE_GET_FLAG
	UsesEnvironment             // it calls one
)
