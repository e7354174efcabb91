// Package runtime embeds the sources of the C library that compiled programs call.
// The driver builds it on first use.
package runtime

import (
	"embed"
	"io/fs"
)

//go:embed src/*.c src/*.h
var embedded embed.FS

// Sources returns the C files and their headers, all in one directory.
func Sources() fs.FS {
	sources, err := fs.Sub(embedded, "src")
	if err != nil {
		panic(err)
	}
	return sources
}
