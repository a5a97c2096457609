apiVersion: 1
providers:
  - name: Polarpac
    type: file
    options:
      path: /etc/grafana/dashboards
