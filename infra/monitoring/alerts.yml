# Every copy of a service reports the same stored state, so gauges are combined with max and never summed.
groups:
  - name: fleetcorrosion
    rules:
      - alert: FleetCorrosionRelayHalted
        expr: max by (relay) (fleetcorrosion_relay_lag_seconds) > 120
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.relay }} is not publishing"
          description: Subscribers hear nothing. Check the broker, and then the service's log for an event that it cannot read.

      - alert: FleetCorrosionPlanStale
        expr: max(fleetcorrosion_pending_age_seconds) > 300
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Accepted facts are not reaching the plan
          description: A verdict may be out of date. Check the assessment and planner services.

      - alert: FleetCorrosionLagHigh
        expr: histogram_quantile(0.95, sum by (stage, le) (rate(fleetcorrosion_lag_seconds_bucket[5m]))) > 30
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The {{ $labels.stage }} stage is slow"
          description: One pass in twenty comes more than 30 s after its fact. Check the database, or add a copy of the service.

      - alert: FleetCorrosionErrorQueue
        expr: max by (queue) (fleetcorrosion_failed_messages) > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "Messages are waiting in {{ $labels.queue }}"
          description: One may hold a finding that is not in the plan. Remove the cause, and replay them.

      - alert: FleetCorrosionWebhookFailing
        expr: max(fleetcorrosion_webhooks_failing) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: A webhook's receiver is not accepting messages
          description: They are kept. GET /api/v1/webhooks names the receiver and the cause.

      # Without this, a dead service or database would look like health: its gauges would just be gone.
      - alert: FleetCorrosionSilent
        expr: >-
          absent(fleetcorrosion_relay_lag_seconds{relay="gateway-relay"})
          or absent(fleetcorrosion_relay_lag_seconds{relay="assessment-relay"})
          or absent(fleetcorrosion_relay_lag_seconds{relay="planner-relay"})
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "Nothing reports on {{ $labels.relay }}"
          description: Its service, the database or the collector is down.
