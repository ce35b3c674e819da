package main

import (
	"os"
	"runtime/debug"
)

// tuneCollector trades memory for speed. A conversion keeps a few megabytes
// alive and discards everything else at once, so by default the garbage
// collector would run hundreds of times a second.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(48 << 20)
		preferHugePages(36 << 20)
	}
}
