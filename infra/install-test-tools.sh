#!/usr/bin/env bash
# Installs the Debian packages that the tests need and this machine lacks. It starts no system service.
set -euo pipefail

has() { command -v "$1" >/dev/null; }
missing=()
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
[[ -x /usr/lib/rabbitmq/bin/rabbitmq-server ]] || missing+=(rabbitmq-server)
[[ -x /usr/sbin/pgbouncer ]] || has pgbouncer || missing+=(pgbouncer)
has chromium-headless-shell || missing+=(chromium-headless-shell fonts-dejavu-core)
has docker-compose || docker compose version &>/dev/null || missing+=(docker-compose)
python3 -c 'import pika' 2>/dev/null || /usr/bin/python3 -c 'import pika' 2>/dev/null || missing+=(python3-pika)
((${#missing[@]})) || exit 0

if ! has apt-get; then
  echo "There is no apt-get to install ${missing[*]}. With Docker the servers are not needed; install the rest yourself." >&2
  exit 0
fi

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# Debian starts a service as it installs it, unless this policy forbids that.
policy=/usr/sbin/policy-rc.d
if [[ ! -e $policy ]]; then
  trap 'as_root rm -f "$policy"' EXIT
  printf '#!/bin/sh\nexit 101\n' | as_root tee "$policy" >/dev/null
  as_root chmod 755 "$policy"
fi

echo "Installing ${missing[*]}"
apt=(env DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 apt-get -qq -o DPkg::Lock::Timeout=120)
as_root "${apt[@]}" update
as_root "${apt[@]}" install --no-install-recommends "${missing[@]}" >/dev/null

# Nor should the servers that were installed just now start at the next boot.
if [[ -d /run/systemd/system ]]; then
  for package in "${missing[@]}"; do
    case $package in
      postgresql) as_root systemctl disable --now postgresql ;;
      pgbouncer) as_root systemctl disable --now pgbouncer ;;
      rabbitmq-server) as_root systemctl disable --now rabbitmq-server epmd.socket epmd ;;
    esac
  done
fi
