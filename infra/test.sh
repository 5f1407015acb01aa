#!/usr/bin/env bash
# Runs every check and every test. The last line is "N passed, N failed"; a failed check counts as one failure.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

# These processes are many and short-lived, and would spend more on profiling and recompiling their code than they gain by it.
# The threshold is hexadecimal.
export DOTNET_TieredPGO=0 DOTNET_TC_CallCountThreshold=400

# For the same reason they do not map each page of new code twice, which is slow on a virtual machine.
export DOTNET_EnableWriteXorExecute=0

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

# start_tests PROJECT [LAUNCHER...]
start_tests() {
  start "$1" "${@:2}" dotnet "artifacts/bin/$1/release/FleetCorrosion.$1.dll" \
    -noLogo -noColor -longRunning 180 -result-xml "$logs/$1.xml"
}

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

# The build lets an advisory about a package pass, so that a release can still be made. It must be seen all the same.
grep -E 'warning NU190[0-5]' "$logs/build.log" | sort -u

# The fault run waits much of its time, but then needs the machine at once. So only work that gives way runs beside it.
start faults dotnet artifacts/bin/Faults/release/FleetCorrosion.Faults.dll --logs "$logs/faults"
start format nice -n 19 dotnet format FleetCorrosion.sln --verify-no-changes --no-restore
start compose bash infra/check-compose.sh
units=()
for folder in tests/*.Tests; do
  [[ $folder == tests/Services.Tests ]] || units+=("${folder##*/}")
done
for project in "${units[@]}"; do start_tests "$project" nice -n 19; done
finish_check faults

start_tests Services.Tests
for project in "${units[@]}" Services.Tests; do finish_tests "$project"; done
finish_check compose
finish_check format
python3 infra/class-times.py "$logs"/*.xml >"$logs/class-times.txt"
conclude
