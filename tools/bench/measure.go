package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"time"
)

type measurement struct {
	wall, cpu time.Duration
	peak      int64 // resident bytes, or 0 where the system does not tell
}

// measure runs a command with its standard output in a file. Any exit code but
// 0 is an error: a run that rejects records has not done the same work.
func measure(ctx context.Context, command []string, outputPath string) (measurement, error) {
	file, err := os.Create(outputPath)
	if err != nil {
		return measurement{}, err
	}
	defer os.Remove(outputPath) // or the system would write it to disk during the next run
	defer file.Close()
	var messages bytes.Buffer
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = file, &messages
	start := time.Now()
	if err := cmd.Start(); err != nil {
		return measurement{}, err
	}
	peak := watchMemory(cmd.Process.Pid)
	err = cmd.Wait()
	wall, state := time.Since(start), cmd.ProcessState
	if err != nil {
		return measurement{}, fmt.Errorf("%s: %w\n%.2000s", cmd, err, messages.Bytes())
	}
	return measurement{wall, state.UserTime() + state.SystemTime(), peak(state)}, nil
}

func output(ctx context.Context, program string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stderr = os.Stderr
	data, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", cmd, err)
	}
	return data, nil
}
