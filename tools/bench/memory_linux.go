package main

import (
	"fmt"
	"os"
	"strings"
	"time"
)

// watchMemory returns a function that gives the process's peak once it has
// ended. It polls the kernel's high-water mark, because ru_maxrss starts from
// the peak of the parent. Growth in the last few milliseconds is missed.
func watchMemory(pid int) func(*os.ProcessState) int64 {
	result := make(chan int64, 1)
	go func() {
		var peak int64
		for {
			mark, alive := highWaterMark(pid)
			if !alive {
				result <- peak
				return
			}
			peak = mark
			time.Sleep(10 * time.Millisecond)
		}
	}()
	return func(*os.ProcessState) int64 { return <-result }
}

func highWaterMark(pid int) (bytes int64, alive bool) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	if err != nil {
		return 0, false
	}
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes int64
	_, err = fmt.Sscan(rest, &kibibytes)
	return kibibytes << 10, err == nil
}
