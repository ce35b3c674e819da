//go:build !linux && !darwin

package main

import "os"

// watchMemory gives no figure: the system does not report a child's peak to Go.
func watchMemory(int) func(*os.ProcessState) int64 {
	return func(*os.ProcessState) int64 { return 0 }
}
