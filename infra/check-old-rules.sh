#!/usr/bin/env bash
# Shows that the sequence test can fail: builds an earlier commit, by default 1.0.0, and runs the test against that program.
# It succeeds only if the test finds every invariant violated there. Usage: infra/check-old-rules.sh [COMMIT]
set -euo pipefail
cd "$(dirname "$0")/.."
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

commit=${1:-5bd2a4f}
old=$(mktemp -d)
trap 'rm -rf "$old"' EXIT

git archive "$commit" | tar -x -C "$old"
for project in "$old/services/Cli" tests/Services.Tests; do
  dotnet build "$project" -v:q -tl:off -p:RunAnalyzers=false
done

FLEETCORROSION_SEEDS=${FLEETCORROSION_SEEDS:-1-80} FLEETCORROSION_PROGRAM=$old/artifacts/bin/Cli/debug/FleetCorrosion.Cli.dll \
  dotnet artifacts/bin/Services.Tests/debug/FleetCorrosion.Services.Tests.dll -noLogo -noColor -class '*.ServedSequenceTests' \
  >"$old/test.log" 2>&1 || true

# A test that crashed prints no counts, and proves nothing.
if ! counts=$(grep -oE '[A-Za-z]+: violated in [0-9]+ of [0-9]+ sequences' "$old/test.log" | awk '!seen[$0]++'); then
  cat "$old/test.log"
  echo "The test counted no violations on $commit." >&2
  exit 1
fi

echo "$counts"
if [[ $counts == *"violated in 0 of"* ]]; then
  echo "The test did not find every invariant violated on $commit." >&2
  exit 1
fi
