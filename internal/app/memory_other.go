//go:build !linux

package app

func unmapStartUpCode() {}
