#!/usr/bin/env bash
# Runs the tests that need servers, which must be up. Arguments go to vitest.
set -uo pipefail

tests() { vitest run --config vitest.engines.config.ts "$@"; }

if (($# > 0)); then
  tests "$@"
  exit
fi

# Files that share a server run one at a time. Spark's take half of the time, so they run beside the rest.
log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
tests spark >"$log" 2>&1 &
spark=$!
tests --exclude '**/*spark*' --exclude '**/*spark*/**' --exclude '**/clusters.*' || status=1
wait "$spark" || status=1
cat "$log"
# This file uses Spark and another server.
tests clusters || status=1
exit "$status"
