# Scrapes the collector of docker-compose.yml from the same machine, and loads the alerts.
global:
  scrape_interval: 30s
  evaluation_interval: 30s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: fleetcorrosion-collector
    # Keeps each service's own job and instance.
    honor_labels: true
    static_configs:
      - targets: ["127.0.0.1:8889"]
