package main

import "syscall"

// preferHugePages asks the kernel to back the start of the heap with huge pages,
// which saves thousands of page faults. The advice stays with the addresses
// after the collector has freed the untouched slice that names them.
func preferHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only advice
}
