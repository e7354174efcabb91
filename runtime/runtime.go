// Package runtime embeds the sources of the C library that compiled programs call.
// The driver builds it on first use.
package runtime

import (
	"embed"
	"io/fs"
)

//go:embed src
var embedded embed.FS

// CFiles matches the files of Sources that are compiled. Each folder is a layer: see basics/basics.h.
const CFiles = "*/*.c"

// Sources returns the C files and their headers.
func Sources() fs.FS {
	sources, err := fs.Sub(embedded, "src")
	if err != nil {
		panic(err)
	}
	return sources
}
