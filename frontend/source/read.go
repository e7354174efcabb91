package source

import (
	"io"
	"os"
)

// ReadFile stops one byte past limit, so that the caller can refuse even an endless file.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return io.ReadAll(io.LimitReader(file, limit+1))
}
