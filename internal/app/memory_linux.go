package app

import (
	"os"
	"regexp"
	"strconv"
	"syscall"
)

// cleanMapping matches a read-only mapping of a file in which no page was changed, so that all of it can be read again.
var cleanMapping = regexp.MustCompile(`(?m)^([0-9a-f]+)-([0-9a-f]+) r-.p .* /.*\n(?:[A-Z]\w+:.*\n)*?Anonymous: +(\d+) kB`)

// unmapStartUpCode lets go of the pages of the binary and its libraries. Most were touched once,
// by initializers, and would count as resident for good. Those in use come back from the page cache.
func unmapStartUpCode() {
	mappings, _ := os.ReadFile("/proc/self/smaps") // without it, they stay
	for _, m := range cleanMapping.FindAllStringSubmatch(string(mappings), -1) {
		start, startErr := strconv.ParseUint(m[1], 16, 64)
		end, endErr := strconv.ParseUint(m[2], 16, 64)
		if startErr == nil && endErr == nil && m[3] == "0" {
			_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, uintptr(start), uintptr(end-start), syscall.MADV_DONTNEED)
		}
	}
}
