// Package fuzz has a fuzz target for everything that Signet parses. go test runs
// their seeds, and make fuzz each target for two minutes.
package fuzz
