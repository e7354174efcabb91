package generator

import "slices"

// Shrink returns a scene with as many parts cut as leave it failing. Whatever is cut, a scene stays valid,
// since it is written afresh. fails judges many scenes at once, which is cheaper than one by one.
func Shrink(scene Scene, fails func([]Scene) []bool) Scene {
	const batch = 6
	needed := map[uint64]bool{}
	for {
		parts := those(scene.parts(), func(part uint64) bool { return !needed[part] })
		if len(parts) == 0 {
			return scene
		}
		// The largest cuts go first, and make the later trials quick.
		length := map[uint64]int{}
		for _, part := range parts {
			length[part] = len(Program(scene.without(part)))
		}
		slices.SortStableFunc(parts, func(a, b uint64) int { return length[a] - length[b] })
		parts = parts[:min(len(parts), batch)]
		candidates := make([]Scene, len(parts))
		for i, part := range parts {
			candidates[i] = scene.without(part)
		}
		for i, failed := range slices.Backward(fails(candidates)) {
			needed[parts[i]] = !failed
			if failed {
				scene = candidates[i]
			}
		}
	}
}

func (scene Scene) without(part uint64) Scene {
	scene.cuts = append(slices.Clip(scene.cuts), part)
	return scene
}

// parts returns the keys of what can still be cut from a scene.
func (scene Scene) parts() []uint64 {
	g := newGenerator(scene)
	g.scene(1)
	return g.parts
}
