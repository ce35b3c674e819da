// Command release builds the archives of a version, and their checksums, in
// dist/. Run it from the checkout:
//
//	go run ./tools/release 1.0.0
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

// The version goes into file names and a linker flag.
var versionPattern = regexp.MustCompile(`^v?[0-9][0-9A-Za-z.+-]*$`)

func main() {
	log.SetFlags(0)
	log.SetPrefix("release: ")
	dist := flag.String("o", "dist", "the `folder` to write to")
	targets := flag.String("targets", allTargets, "comma-separated `os/arch` pairs")
	flag.Parse()
	if flag.NArg() != 1 || !versionPattern.MatchString(flag.Arg(0)) {
		log.Print("usage: go run ./tools/release [flags] VERSION, with a version such as 1.0.0")
		flag.PrintDefaults()
		os.Exit(2)
	}
	if err := release(flag.Arg(0), strings.Split(*targets, ","), *dist); err != nil {
		log.Fatal(err)
	}
}

func release(version string, targets []string, dist string) (err error) {
	scratch, err := os.MkdirTemp("", "marcconv-release-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	manual, err := documents(os.DirFS("."))
	if err != nil {
		return err
	}
	scripts, err := completions(version, scratch)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dist, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		system, arch, ok := strings.Cut(target, "/")
		if !ok {
			return fmt.Errorf("target %q is not os/arch", target)
		}
		binary, err := build(version, system, arch, scratch)
		if err != nil {
			return err
		}
		folder := fmt.Sprintf("marcconv_%s_%s_%s", version, system, arch)
		name, archive, err := pack(folder, system, slices.Concat([]file{binary}, manual, scripts))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dist, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Println(filepath.Join(dist, name))
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return os.WriteFile(filepath.Join(dist, "SHA256SUMS"), sums, 0o644)
}
