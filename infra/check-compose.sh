#!/usr/bin/env bash
# Validates docker-compose.yml, which needs no Docker engine.
set -euo pipefail
cd "$(dirname "$0")/.."

fail() { echo "docker-compose.yml: $*" >&2; exit 1; }
compose=(docker-compose)
command -v docker-compose >/dev/null || compose=(docker compose)
config() { "${compose[@]}" --env-file .env.example -f docker-compose.yml config; }

secrets=(POSTGRES_PASSWORD RABBITMQ_PASSWORD FLEETCORROSION_ADMIN_KEY)
for secret in "${secrets[@]}"; do export "$secret=only-for-validation"; done
resolved=$(config)

for secret in "${secrets[@]}"; do
  if (unset "$secret" && config &>/dev/null); then fail "$secret has a default."; fi
done

for setting in $(grep -oE 'FLEETCORROSION_(OIDC|MAX|RABBITMQ)_[A-Z_]+' docs/access.md | sort -u); do
  grep -q " $setting:" <<<"$resolved" || fail "$setting does not reach the services."
done

# Versions 1 and 2 of Compose print ports differently.
ports=$(grep -cE '^ +(- )?published:|^ +- .*[0-9]/(tcp|udp)$' <<<"$resolved" || true)
on_loopback=$(grep -cE '^ +(- )?host_ip: 127\.0\.0\.1$|^ +- 127\.0\.0\.1:' <<<"$resolved" || true)
((ports > 0 && ports == on_loopback)) || fail "$on_loopback of $ports published ports are on loopback."
