#!/usr/bin/env bash
# Rewrites what the build and the tests hold the product to, after a change that is meant. Read the diff before committing it.
#   openapi   docs/openapi.json
#   archive   this release's archive of stored events, and the answers that it must give
set -euo pipefail
cd "$(dirname "$0")/.."
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

# rewrite WHAT TEST: the test writes its file before it checks it.
rewrite() {
  dotnet build tests/Services.Tests -v:q -tl:off -p:RunAnalyzers=false
  FLEETCORROSION_TRACK=$1 dotnet artifacts/bin/Services.Tests/debug/FleetCorrosion.Services.Tests.dll -noLogo -method "*.$2*"
}

(($# > 0)) || set -- openapi archive
for what in "$@"; do
  case $what in
    openapi) rewrite openapi The_OpenAPI_document_is ;;
    archive) rewrite archive The_committed_archives_hold ;;
    *) echo "Unknown: $what. The choices are at the top of $0." >&2 && exit 2 ;;
  esac
done
