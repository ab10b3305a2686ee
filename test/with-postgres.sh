#!/usr/bin/env bash
# Runs a command with SIGNET_TEST_DATABASE_URL set to a throw-away PostgreSQL
# cluster, which listens on a private socket only and is removed afterwards.
set -euo pipefail

initdb=$(command -v initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' | sort -V | tail -n 1 || true)
if [[ -z $initdb ]]; then
  echo "initdb was not found. Install PostgreSQL (Debian package: postgresql)." >&2
  exit 1
fi
bin=$(dirname "$(readlink -f "$initdb")")

# Under /tmp, because a socket's path must be short.
dir=$(mktemp -d /tmp/signet-postgres.XXXXXX)
as_owner=(env)
if ((EUID == 0)); then # PostgreSQL refuses to run as root
  chown nobody "$dir"
  as_owner=(runuser -u nobody --)
fi
postgres() { (cd "$dir" && "${as_owner[@]}" "$bin/$1" -D "$dir/data" "${@:2}" >/dev/null); }
trap 'postgres pg_ctl stop -m immediate || true; rm -rf "$dir"' EXIT

postgres initdb -U signet -A trust -E UTF8 --locale=C --no-sync
postgres pg_ctl start -w -l "$dir/log" -o "-k $dir -c listen_addresses= -c max_connections=400 -c fsync=off" ||
  { cat "$dir/log" >&2; exit 1; }

SIGNET_TEST_DATABASE_URL="postgres://signet@/postgres?host=$dir" "$@"
