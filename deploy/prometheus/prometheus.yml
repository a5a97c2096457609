global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: polarpac
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /tmp/polarpac-api-key
    # Compose's DNS answers with one address for each node.
    dns_sd_configs: [{names: [polarpac], type: A, port: 8080}]
