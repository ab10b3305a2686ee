#!/usr/bin/env bash
# Runs each fuzz target for FUZZTIME, one on each core.
set -euo pipefail
cd "$(dirname "$0")"
binary=$(mktemp)
trap 'rm -f "$binary"' EXIT
go test -c -fuzz . -o "$binary" .
"$binary" -test.list '^Fuzz' | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I {} bash -o pipefail -c \
  "'$binary' -test.run '^$' -test.fuzz '^{}$' -test.fuzztime '${FUZZTIME:-2m}' -test.fuzzminimizetime 2s -test.parallel 1 -test.fuzzcachedir '$(go env GOCACHE)/fuzz' | tail -n 25 | grep -v 'elapsed: \([0-9]*\|1m[0-9]*\)s' | sed 's/^/{}: /'"
