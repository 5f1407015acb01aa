#!/usr/bin/env bash
# Builds an earlier version from git's history, runs it under load, and upgrades it with messages in every queue.
# Usage: check-upgrade.sh [COMMIT [HARNESS_OPTIONS...]]. The default is 5bd2a4f, which is 1.0.0; 6871d9a is 1.1.0.
set -euo pipefail
cd "$(dirname "$0")/.."
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git archive "${1:-5bd2a4f}" | tar -x -C "$scratch"

# An advisory that has come out since would fail the old build.
dotnet build "$scratch/services/Cli" -c Release -v:q -tl:off -p:RunAnalyzers=false -p:NuGetAudit=false
dotnet build tests/Faults -c Release -v:q -tl:off
(($# > 1)) || set -- "" --faults 3 --reports 1500 --rate 20
dotnet artifacts/bin/Faults/release/FleetCorrosion.Faults.dll --upgrade-from "$scratch/artifacts/bin/Cli/release" "${@:2}"
