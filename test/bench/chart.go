package main

import (
	"fmt"
	"os"
	"strings"
)

var barColors = []string{"#0f6b5c", "#8a939b", "#4fb39f", "#c3c9cf"}

// draw writes the comparison as bars. Each workload has its own scale.
func (s *stage) draw(results []result) error {
	if s.chart == "" {
		return nil
	}
	var svg strings.Builder
	y := 44
	for i, t := range s.targets {
		fmt.Fprintf(&svg, `<rect x="%d" y="14" width="12" height="12" fill="%s"/><text x="%d" y="25">%s</text>`+"\n", 16+i*180, barColors[i], 34+i*180, t.name)
	}
	for _, r := range results {
		var top float64
		for _, measured := range r.samples {
			top = max(top, measured.rate)
		}
		fmt.Fprintf(&svg, `<text x="16" y="%d">%s</text>`+"\n", y+12, r.workload)
		for i, t := range s.targets {
			if rate := r.samples[t].rate; rate > 0 {
				width := 460 * rate / top
				fmt.Fprintf(&svg, `<rect x="200" y="%d" width="%.0f" height="13" fill="%s"/><text x="%.0f" y="%d" font-size="11">%.0f/s</text>`+"\n", y, width, barColors[i], 206+width, y+11, rate)
				y += 15
			}
		}
		y += 12
	}
	return os.WriteFile(s.chart, fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 %d" font-family="sans-serif" font-size="13" fill="#181c1f">
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, y, &svg), 0o600)
}
