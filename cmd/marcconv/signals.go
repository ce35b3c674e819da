package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
)

// errReaderLeft is no failure: "marcconv convert | head" has all it wants.
var errReaderLeft = errors.New("the output pipe was closed")

// survivePipeClosing turns the signal into a write error, so that temporary
// files are removed.
func survivePipeClosing() { signal.Ignore(syscall.SIGPIPE) }

// mayClose marks the output whose reader is free to leave. A closed pipe on any
// other output is a failure.
type mayClose struct{ io.Writer }

func (m mayClose) Write(p []byte) (int, error) {
	n, err := m.Writer.Write(p)
	if isClosedPipe(err) {
		err = errReaderLeft
	}
	return n, err
}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	if runtime.GOOS == "windows" {
		return errors.Is(err, brokenPipe) || errors.Is(err, noData)
	}
	return errors.Is(err, syscall.EPIPE)
}

// exitOnInterrupt cleans up and exits from its own goroutine, because the main
// one may be blocked on a pipe.
func exitOnInterrupt(cleanUp func()) {
	interrupts := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(interrupts, s)
		}
	}
	go func() {
		<-interrupts
		cleanUp()
		if isTerminal(os.Stderr) {
			fmt.Fprintln(os.Stderr) // leaves the line of the progress bar
		}
		warn("interrupted")
		os.Exit(exitFailed)
	}()
}
