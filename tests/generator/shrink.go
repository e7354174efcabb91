package generator

import "slices"

// Shrink returns a scene with as many parts cut as leave it failing. Whatever is cut, a scene stays valid,
// since it is written afresh. fails judges many scenes at once, which costs little more than one.
func Shrink(scene Scene, fails func([]Scene) []bool) Scene {
	needed := map[uint64]bool{}
	for {
		parts := those(scene.parts(), func(part uint64) bool { return !needed[part] })
		if len(parts) == 0 {
			return scene
		}
		candidates := make([]Scene, len(parts))
		for i, part := range parts {
			candidates[i] = Scene{scene.Seed, append(slices.Clip(scene.cuts), part)}
		}
		var failing []Scene
		for i, failed := range fails(candidates) {
			if needed[parts[i]] = !failed; failed {
				failing = append(failing, candidates[i])
			}
		}
		if len(failing) > 0 {
			scene = slices.MinFunc(failing, func(a, b Scene) int { return len(Program(a)) - len(Program(b)) })
		}
	}
}

// parts returns the keys of what can still be cut from a scene.
func (scene Scene) parts() []uint64 {
	g := newGenerator(scene)
	g.scene(1)
	return g.parts
}
