# FleetCorrosion as three services on PostgreSQL and RabbitMQ.
# Copy .env.example to .env, fill it in, and run: docker compose up --build

x-environment: &environment
  FLEETCORROSION_POSTGRES: "Host=postgres;Database=fleetcorrosion;Username=fleetcorrosion;Password=${POSTGRES_PASSWORD:?set it in .env}"
  FLEETCORROSION_RABBITMQ: "amqp://fleetcorrosion:${RABBITMQ_PASSWORD:?set it in .env}@rabbitmq:5672/fleetcorrosion"
  ASPNETCORE_URLS: http://+:8080
  OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317
  # An empty value means the default.
  FLEETCORROSION_RABBITMQ_NEEDS_KEY: "${FLEETCORROSION_RABBITMQ_NEEDS_KEY:-}"
  FLEETCORROSION_OIDC_AUTHORITY: "${FLEETCORROSION_OIDC_AUTHORITY:-}"
  FLEETCORROSION_OIDC_AUDIENCE: "${FLEETCORROSION_OIDC_AUDIENCE:-}"
  FLEETCORROSION_OIDC_NAME_CLAIM: "${FLEETCORROSION_OIDC_NAME_CLAIM:-}"
  FLEETCORROSION_OIDC_ROLE_CLAIM: "${FLEETCORROSION_OIDC_ROLE_CLAIM:-}"
  FLEETCORROSION_OIDC_TAILS_CLAIM: "${FLEETCORROSION_OIDC_TAILS_CLAIM:-}"
  FLEETCORROSION_MAX_BODY_MB: "${FLEETCORROSION_MAX_BODY_MB:-}"
  FLEETCORROSION_MAX_LARGE_BODIES: "${FLEETCORROSION_MAX_LARGE_BODIES:-}"
  FLEETCORROSION_MAX_MESSAGE_MB: "${FLEETCORROSION_MAX_MESSAGE_MB:-}"
  FLEETCORROSION_MAX_ROWS: "${FLEETCORROSION_MAX_ROWS:-}"
  FLEETCORROSION_MAX_REQUESTS_PER_SECOND: "${FLEETCORROSION_MAX_REQUESTS_PER_SECOND:-}"
  FLEETCORROSION_MAX_FAILED_SIGN_INS_PER_MINUTE: "${FLEETCORROSION_MAX_FAILED_SIGN_INS_PER_MINUTE:-}"

x-service: &service
  restart: unless-stopped
  stop_grace_period: 40s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: *environment
  depends_on:
    postgres: { condition: service_healthy }
    rabbitmq: { condition: service_healthy }
    collector: { condition: service_started }
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health/ready"]
    interval: 10s
    timeout: 5s
    retries: 3
    start_period: 60s

services:
  gateway:
    <<: *service
    build: { context: ., dockerfile: infra/Dockerfile, args: { SERVICE: Gateway } }
    environment:
      <<: *environment
      FLEETCORROSION_ADMIN_KEY: "${FLEETCORROSION_ADMIN_KEY:?set it in .env}"
      FLEETCORROSION_SMTP: "${FLEETCORROSION_SMTP:-}"
      FLEETCORROSION_MAIL_FROM: "${FLEETCORROSION_MAIL_FROM:-}"
      FLEETCORROSION_MAIL_TO: "${FLEETCORROSION_MAIL_TO:-}"
      FLEETCORROSION_DIGEST_AT: "${FLEETCORROSION_DIGEST_AT:-}"
      FLEETCORROSION_PUBLIC_URL: "${FLEETCORROSION_PUBLIC_URL:-}"
    ports: ["127.0.0.1:${GATEWAY_PORT:-5080}:8080"]

  assessment:
    <<: *service
    build: { context: ., dockerfile: infra/Dockerfile, args: { SERVICE: Assessment } }

  planner:
    <<: *service
    build: { context: ., dockerfile: infra/Dockerfile, args: { SERVICE: Planner } }
    # For /jobs. Each copy takes one port of the range.
    ports: ["127.0.0.1:${PLANNER_PORTS:-5081-5089}:8080"]

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    shm_size: 256m
    environment:
      POSTGRES_USER: fleetcorrosion
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?set it in .env}"
    volumes: ["postgres:/var/lib/postgresql/data"]
    ports: ["127.0.0.1:${POSTGRES_PORT:-5432}:5432"]
    healthcheck:
      # Over TCP, because the image's set-up run answers on the socket before the real server starts.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, fleetcorrosion]
      interval: 5s
      timeout: 5s
      retries: 12

  rabbitmq:
    image: rabbitmq:4.1-management
    restart: unless-stopped
    # The broker files its data under its host name.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: fleetcorrosion
      RABBITMQ_DEFAULT_PASS: "${RABBITMQ_PASSWORD:?set it in .env}"
      RABBITMQ_DEFAULT_VHOST: fleetcorrosion
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    ports: ["127.0.0.1:${RABBITMQ_PORT:-5672}:5672", "127.0.0.1:${RABBITMQ_MANAGEMENT_PORT:-15672}:15672"]
    healthcheck:
      # As the broker's own user: root could create the Erlang cookie first, and lock the broker out of it.
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, --quiet, check_port_connectivity]
      interval: 10s
      timeout: 10s
      retries: 6
      start_period: 30s

  collector:
    image: otel/opentelemetry-collector-contrib:0.135.0
    restart: unless-stopped
    volumes: ["./infra/otel-collector.yaml:/etc/otelcol-contrib/config.yaml:ro"]
    # The image has no shell to run a check in, so its health route is published beside the Prometheus metrics.
    ports: ["127.0.0.1:${METRICS_PORT:-8889}:8889", "127.0.0.1:${COLLECTOR_HEALTH_PORT:-13133}:13133"]

volumes:
  postgres:
  rabbitmq:
