#!/usr/bin/env bash
# Shows that the fault harness can fail: removes one safeguard at a time, in a scratch copy, and expects a broken promise.
# Usage: check-safeguards.sh [acknowledgement] [confirm] [lease] [commit] [queue]
set -euo pipefail
cd "$(dirname "$0")/.."
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

source=$PWD scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$scratch"
cd "$scratch"
edited=() missed=0

# remove FILE SED_SCRIPT: a script that no longer matches must not pass for a safeguard removed.
remove() {
  sed -i "$2" "$1"
  if cmp -s "$1" "$source/$1"; then
    echo "$1 has changed, and '$2' no longer applies." >&2
    exit 2
  fi
  edited+=("$1")
}

# expect PROMISE HARNESS_OPTIONS...
expect() {
  dotnet build tests/Faults -v:q -tl:off -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false >build.log || { cat build.log; exit 2; }
  if dotnet artifacts/bin/Faults/debug/FleetCorrosion.Faults.dll --reports 600 --patience 60 "${@:2}" >trial.log ||
    ! grep -q "^BROKEN  $1" trial.log; then
    cat trial.log
    echo "MISSED  $safeguard"
    missed=1
  else
    echo "caught  $safeguard"
    grep -A1 '^BROKEN' trial.log | grep -v '^--$'
  fi
  for file in "${edited[@]}"; do cp "$source/$file" "$file"; done
  edited=()
}

(($#)) || set -- acknowledgement confirm lease commit queue
for safeguard; do
  case $safeguard in
    acknowledgement) # A report leaves the broker's queue before it is stored.
      remove libs/Platform/Bus/ReportQueue.cs 's/autoAck: false/autoAck: true/; /BasicAckAsync/d'
      expect 'every acknowledged report is stored' --faults 4 --only RestartDatabase KillGateway
      ;;
    confirm) # The relay moves on although the broker has not confirmed.
      remove libs/Platform/Relay/EventRelay.cs 's/await MarkWaitingAsync(cancellation);/return;/'
      expect 'every stored report and result is published' --faults 1 --only RestartBroker
      ;;
    lease) # A copy that is cut off keeps its relay's lock.
      remove libs/Platform/Relay/RelayRunner.cs 's/idle_session_timeout={LeaseSeconds}s/idle_session_timeout=0/'
      expect 'every stored report and result is published' --faults 6 --only HalfOpenDatabase
      ;;
    commit) # PostgreSQL answers a commit before it has written it.
      expect 'every acknowledged report is stored' --faults 3 --only KillDatabase --postgres-setting synchronous_commit=off
      ;;
    queue) # The planner hears of no assessment, and only its search for stuck tails keeps the plan right.
      remove libs/Platform/Bus/ServiceQueue.cs 's/\.Takes<InspectionAssessed>()//'
      expect 'messages and jobs carry new work' --faults 1 --only CutBrokerConnections
      ;;
    *)
      echo "There is no safeguard '$safeguard'." >&2
      exit 2
      ;;
  esac
done
exit $missed
