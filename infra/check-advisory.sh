#!/usr/bin/env bash
# Serves a made-up, critical advisory about a dependency on loopback. A pack must show it, and must succeed.
set -euo pipefail
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
python3 -u -m http.server 0 --bind 127.0.0.1 --directory "$work" >"$work/server.log" 2>&1 &
trap 'kill $!; rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }
dotnet restore "$root/libs/Engineering" --artifacts-path "$work/artifacts" -v:q -tl:off
until feed=$(grep -oE 'http://127.0.0.1:[0-9]+' "$work/server.log"); do kill -0 $! && sleep 0.2 || fail "no feed."; done

echo '{"version": "3.0.0", "resources": [{"@id": "'"$feed"'/pages.json", "@type": "VulnerabilityInfo/6.7.0"}]}' >"$work/index.json"
echo '[{"@name": "base", "@id": "'"$feed"'/base.json", "@updated": "2026-01-01T00:00:00Z"}]' >"$work/pages.json"
echo '{"mathnet.numerics": [{"url": "'"$feed"'/made-up", "severity": 3, "versions": "[1.0.0, )"}]}' >"$work/base.json"
cat >"$work/nuget.config" <<EOF
<configuration>
  <auditSources><add key="made-up" value="$feed/index.json" allowInsecureConnections="true" /></auditSources>
</configuration>
EOF

output=$(NUGET_HTTP_CACHE_PATH=$work/cache no_proxy=127.0.0.1 dotnet pack "$root/libs/Engineering" --force \
  --configfile "$work/nuget.config" --artifacts-path "$work/artifacts" -p:RunAnalyzers=false -v:q -tl:off) \
  || fail "the pack failed: $output"
grep -q 'warning NU1904' <<<"$output" || fail "the advisory was not shown: $output"
echo "An advisory is shown, and does not stop a pack."
