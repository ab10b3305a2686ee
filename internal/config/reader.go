package config

import (
	"fmt"
	"net"
	"net/netip"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// reader parses values and collects what is wrong with them.
type reader struct{ problems []error }

func (r *reader) refuse(setting, format string, args ...any) {
	flag := strings.ReplaceAll(strings.ToLower(strings.TrimPrefix(setting, "SIGNET_")), "_", "-")
	r.problems = append(r.problems, fmt.Errorf("%s (--%s) %s", setting, flag, fmt.Sprintf(format, args...)))
}

// secret reads a setting that may also be given as NAME_FILE.
func (r *reader) secret(setting, value, file string) string {
	switch {
	case file == "":
		return strings.TrimSpace(value)
	case value != "":
		r.refuse(setting, "and %s_FILE are both set; keep one", setting)
		return ""
	}
	return r.file(setting+"_FILE", file)
}

func (r *reader) file(setting, path string) string {
	text, err := ReadText(path)
	if err != nil {
		r.refuse(setting, "cannot be read: %v", err)
	}
	return text
}

// ReadText reads a file as editors and shells save it: with or without a
// byte-order mark, in UTF-8 or UTF-16, with any white space around the value.
func ReadText(path string) (string, error) {
	raw, err := os.ReadFile(path) //nolint:gosec // the operator names the file
	if err != nil {
		return "", err
	}
	decoded, _, err := transform.Bytes(unicode.BOMOverride(unicode.UTF8.NewDecoder()), raw)
	text := strings.TrimSpace(string(decoded))
	switch {
	case err != nil || strings.ContainsAny(text, "\x00\uFFFD"):
		return "", fmt.Errorf("%s is not text; save it as UTF-8", path)
	case text == "":
		return "", fmt.Errorf("%s is empty", path)
	}
	return text, nil
}

func (r *reader) address(setting, raw string) string {
	raw = strings.TrimSpace(raw)
	_, port, err := net.SplitHostPort(raw)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil {
		r.refuse(setting, "is %q; it must be a host and port such as 127.0.0.1:8080 or :8080", raw)
	}
	return raw
}

func (r *reader) oneOf(setting, raw string, choices ...string) string {
	value := strings.ToLower(strings.TrimSpace(raw))
	if !slices.Contains(choices, value) {
		r.refuse(setting, "is %q; it must be one of %s", raw, strings.Join(choices, ", "))
	}
	return value
}

func (r *reader) boolean(setting, raw string) bool {
	switch strings.ToLower(strings.TrimSpace(raw)) {
	case "true", "yes", "on", "1":
		return true
	case "false", "no", "off", "0":
	default:
		r.refuse(setting, "is %q; it must be true or false", raw)
	}
	return false
}

func (r *reader) count(setting, raw string) int {
	n, err := strconv.Atoi(strings.TrimSpace(raw))
	if err != nil || n < 0 {
		r.refuse(setting, "is %q; it must be a whole number, 0 or more", raw)
	}
	return n
}

// duration reads Go's notation, days such as 30d, or a number of seconds.
func (r *reader) duration(setting, raw string, limit time.Duration) time.Duration {
	text := strings.TrimSpace(raw)
	d, err := time.ParseDuration(text)
	if n, numberErr := strconv.ParseUint(text, 10, 32); numberErr == nil {
		d, err = time.Duration(n)*time.Second, nil
	} else if n, daysErr := strconv.ParseUint(strings.TrimSuffix(text, "d"), 10, 16); daysErr == nil {
		d, err = time.Duration(n)*day, nil
	}
	if err != nil || d < time.Second || d > limit {
		r.refuse(setting, "is %q; it must be a duration such as 90m, 12h or 1d, between 1s and %dd", raw, limit/day)
	}
	return d
}

func (r *reader) networks(setting, raw string) []netip.Prefix {
	var networks []netip.Prefix
	for _, item := range splitList(raw) {
		network, err := netip.ParsePrefix(item)
		if addr, addrErr := netip.ParseAddr(item); addrErr == nil {
			network, err = addr.Prefix(addr.BitLen())
		}
		if err != nil {
			r.refuse(setting, "has %q, which is not a network such as 10.0.0.0/8", item)
		}
		networks = append(networks, network.Masked())
	}
	return networks
}

func splitList(raw string) []string { return strings.Fields(strings.ReplaceAll(raw, ",", " ")) }
