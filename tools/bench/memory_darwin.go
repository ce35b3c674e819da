package main

import (
	"os"
	"syscall"
)

// watchMemory returns a function that gives the process's peak once it has ended.
func watchMemory(int) func(*os.ProcessState) int64 {
	return func(state *os.ProcessState) int64 {
		if usage, ok := state.SysUsage().(*syscall.Rusage); ok {
			return usage.Maxrss // in bytes on macOS
		}
		return 0
	}
}
