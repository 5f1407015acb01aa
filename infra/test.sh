#!/usr/bin/env bash
# Runs every check and every test. The last line is "N passed, N failed"; a failed check counts as one failure.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

logs=artifacts/test-logs
rm -rf "$logs" && mkdir -p "$logs" || exit 1
passed=0 failed=0 skipped=0
declare -A running

# start NAME COMMAND...: runs the command beside the others, into its own log.
start() {
  "${@:2}" </dev/null >"$logs/$1.log" 2>&1 &
  running[$1]=$!
}
trap 'kill $(jobs -p) 2>/dev/null; exit 130' INT TERM

finish_check() {
  if wait "${running[$1]}"; then
    echo "ok      $1 (at $SECONDS s)"
  else
    cat "$logs/$1.log"
    echo "FAILED  $1"
    failed=$((failed + 1))
    return 1
  fi
}

finish_tests() {
  local status=0 summary='Total: ([0-9]+), Errors: ([0-9]+), Failed: ([0-9]+), Skipped: ([0-9]+)(, Not Run: ([0-9]+))?'
  wait "${running[$1]}" || status=$?
  cat "$logs/$1.log"
  local total=0 errors=0 failures=0 skips=0
  if [[ $(grep -E "$summary" "$logs/$1.log" | tail -1) =~ $summary ]]; then
    total=${BASH_REMATCH[1]} errors=${BASH_REMATCH[2]} failures=${BASH_REMATCH[3]}
    skips=$((BASH_REMATCH[4] + ${BASH_REMATCH[6]:-0}))
  fi
  if ((errors + failures == 0 && (status != 0 || total == 0))); then
    echo "FAILED  $1 crashed or ran no test (exit code $status)"
    errors=1
  fi
  passed=$((passed + total - failures - skips)) failed=$((failed + failures + errors)) skipped=$((skipped + skips))
}

conclude() {
  echo "Finished in $SECONDS s. Skipped tests: $skipped."
  echo "$passed passed, $failed failed"
  exit $((failed > 0))
}

start tools bash infra/install-test-tools.sh
start build dotnet build FleetCorrosion.sln -c Release -v:q -tl:off
finish_check tools
finish_check build
((failed == 0)) || conclude

# The tests spend much of their time waiting for servers, and the formatter takes up the slack.
start format nice dotnet format FleetCorrosion.sln --verify-no-changes --no-restore
start compose bash infra/check-compose.sh
projects=()
for folder in tests/*.Tests; do
  project=${folder##*/}
  projects+=("$project")
  start "$project" dotnet "artifacts/bin/$project/release/FleetCorrosion.$project.dll" -noLogo -noColor -longRunning 180
done

for project in "${projects[@]}"; do finish_tests "$project"; done
finish_check compose
finish_check format

# Alone, since six services and two servers need the machine.
start faults dotnet artifacts/bin/Faults/release/FleetCorrosion.Faults.dll --logs "$logs/faults"
finish_check faults
conclude
