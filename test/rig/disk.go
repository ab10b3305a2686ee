package rig

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
)

// Disk is a small tmpfs. It is mounted in a namespace of its own, so it cannot outlast this process.
type Disk struct {
	// Enter is a wrapper for commands that are to see it at its mount point.
	Enter []string
	// Path is where this process sees it.
	Path   string
	holder *exec.Cmd
	hold   io.Closer
}

// MountDisk mounts one at dir. It needs root, or unprivileged user namespaces.
func MountDisk(ctx context.Context, dir string, mebibytes int) (*Disk, error) {
	unshare, enter := []string{"--mount"}, []string{"nsenter", "--mount"}
	if os.Geteuid() != 0 {
		unshare, enter = append(unshare, "--map-root-user"), append(enter, "--user", "--preserve-credentials")
	}
	const script = `mount -t tmpfs -o "size=$1m" tmpfs "$0" && echo mounted && exec cat`
	holder := exec.CommandContext(ctx, "unshare", append(unshare, "sh", "-c", script, dir, strconv.Itoa(mebibytes))...)
	hold, inErr := holder.StdinPipe()
	output, outErr := holder.StdoutPipe()
	holder.Stderr = holder.Stdout
	if err := errors.Join(inErr, outErr, holder.Start()); err != nil {
		return nil, err
	}
	pid := strconv.Itoa(holder.Process.Pid)
	d := &Disk{Enter: append(enter, "--target", pid), Path: "/proc/" + pid + "/root" + dir, holder: holder, hold: hold}
	if said, _ := bufio.NewReader(output).ReadString('\n'); said != "mounted\n" {
		d.Unmount()
		return nil, fmt.Errorf("mount a tmpfs, which needs root or user namespaces: %s", said)
	}
	return d, nil
}

// Unmount lets go of it.
func (d *Disk) Unmount() {
	_ = d.hold.Close()  // which ends the holder
	_ = d.holder.Wait() // how it ended is of no interest
}
