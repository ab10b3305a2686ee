package app

import (
	"cmp"
	"runtime"
	"runtime/debug"
	"strings"
)

// version is set by make, through the linker.
var version string

// buildVersion falls back on what go install records.
func buildVersion() string {
	recorded := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		recorded = strings.TrimPrefix(info.Main.Version, "(devel)")
	}
	return cmp.Or(version, recorded, "devel")
}

type versionCommand struct{}

func (versionCommand) Run(out console) error {
	return out.say("signet %s (%s, %s/%s)", buildVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
