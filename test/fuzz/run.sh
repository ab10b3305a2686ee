#!/usr/bin/env bash
# Runs each fuzz target for FUZZTIME, one on each core.
set -euo pipefail
cd "$(dirname "$0")"
binary=$(mktemp)
trap 'rm -f "$binary"' EXIT
# -fuzz would count the branches of every library too, and try a tenth as many inputs.
go test -c -gcflags="$(go list -m)/internal/...=-d=libfuzzer" -o "$binary" .
"$binary" -test.list '^Fuzz' | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I {} bash -o pipefail -c \
  "'$binary' -test.run '^$' -test.fuzz '^{}$' -test.fuzztime '${FUZZTIME:-2m}' -test.fuzzminimizetime 200x -test.parallel 1 -test.fuzzcachedir '$(go env GOCACHE)/fuzz' 2>&1 |
    awk '/^fuzz: elapsed/ { last = \$0; next } { print \"{}: \" \$0 } END { print \"{}: \" last }'"
