# promtool test rules infra/monitoring/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a healthy installation raises nothing
    interval: 1m
    input_series:
      - { series: 'fleetcorrosion_relay_lag_seconds{relay="gateway-relay"}', values: 0 130 0x30 }
      - { series: 'fleetcorrosion_relay_lag_seconds{relay="assessment-relay"}', values: 1x30 }
      - { series: 'fleetcorrosion_relay_lag_seconds{relay="planner-relay"}', values: 0x30 }
      - { series: fleetcorrosion_pending_age_seconds, values: 2x30 }
      - { series: fleetcorrosion_webhooks_failing, values: 1x5 0x25 }
      - { series: 'fleetcorrosion_failed_messages{queue="fleetcorrosion-reports_error"}', values: 0x30 }
      - { series: 'fleetcorrosion_lag_seconds_bucket{stage="planning", le="1"}', values: 0+100x30 }
      - { series: 'fleetcorrosion_lag_seconds_bucket{stage="planning", le="+Inf"}', values: 0+100x30 }
    promql_expr_test:
      - { expr: 'count_over_time(ALERTS{alertstate="firing"}[30m])', eval_time: 30m, exp_samples: [] }

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - { series: 'fleetcorrosion_relay_lag_seconds{relay="gateway-relay"}', values: 0+60x30 }
      - { series: 'fleetcorrosion_relay_lag_seconds{relay="assessment-relay"}', values: 0x30 }
      - { series: fleetcorrosion_pending_age_seconds, values: 0+60x30 }
      - { series: fleetcorrosion_webhooks_failing, values: 1x30 }
      - { series: 'fleetcorrosion_failed_messages{queue="fleetcorrosion-reports_error"}', values: 1x30 }
      - { series: 'fleetcorrosion_lag_seconds_bucket{stage="planning", le="30"}', values: 0+50x30 }
      - { series: 'fleetcorrosion_lag_seconds_bucket{stage="planning", le="120"}', values: 0+100x30 }
      - { series: 'fleetcorrosion_lag_seconds_bucket{stage="planning", le="+Inf"}', values: 0+100x30 }
    promql_expr_test:
      - expr: count by (alertname, relay) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - { labels: '{alertname="FleetCorrosionRelayHalted", relay="gateway-relay"}', value: 1 }
          - { labels: '{alertname="FleetCorrosionPlanStale"}', value: 1 }
          - { labels: '{alertname="FleetCorrosionLagHigh"}', value: 1 }
          - { labels: '{alertname="FleetCorrosionErrorQueue"}', value: 1 }
          - { labels: '{alertname="FleetCorrosionWebhookFailing"}', value: 1 }
          - { labels: '{alertname="FleetCorrosionSilent", relay="planner-relay"}', value: 1 }
