#!/usr/bin/env bash
# Rewrites what the build and the tests hold the product to, after a change that is meant. Read the diff before committing it.
#   openapi   docs/openapi.json
#   archive   this release's archive of stored events, and the answers that it must give
#   api       the public API of Contracts and Engineering that is not yet released
#   pictures  the tutorial's pictures; only when it is named
set -euo pipefail
cd "$(dirname "$0")/.."
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

# rewrite WHAT TEST: the test writes its file before it checks it.
rewrite() {
  dotnet build tests/Services.Tests -v:q -tl:off -p:RunAnalyzers=false
  FLEETCORROSION_TRACK=$1 dotnet artifacts/bin/Services.Tests/debug/FleetCorrosion.Services.Tests.dll -noLogo -method "*.$2*"
}

# list_api FOLDER: with an empty list, the analyzer names every public symbol that no release has shipped.
list_api() {
  local list=$1/PublicAPI.Unshipped.txt log
  echo '#nullable enable' >"$list"
  log=$(DOTNET_CLI_UI_LANGUAGE=en dotnet build "$1" -v:q -tl:off -p:TreatWarningsAsErrors=false) || { echo "$log" >&2 && exit 1; }
  sed -nE "s/.*RS0016: Symbol '(.*)' is not part of the declared public API.*/\1/p" <<<"$log" | LC_ALL=C sort -u >>"$list"
}

(($# > 0)) || set -- api openapi archive
for what in "$@"; do
  case $what in
    api) list_api libs/Contracts; list_api libs/Engineering ;;
    openapi) rewrite openapi The_OpenAPI_document_is ;;
    archive) rewrite archive The_committed_archives_hold ;;
    pictures) rewrite pictures A_newcomer_goes_from ;;
    *) echo "Unknown: $what. The choices are at the top of $0." >&2 && exit 2 ;;
  esac
done
