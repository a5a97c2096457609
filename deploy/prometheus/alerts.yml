groups:
  - name: polarpac
    rules:
      # A node that has stopped leaves DNS, and with it the list of targets.
      - alert: PolarpacDown
        expr: absent(up{job="polarpac"} == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No node answers.

      - alert: PolarpacNodeDown
        expr: up{job="polarpac"} == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer, or refuses Prometheus's API key."

      # The gauge is NaN while the database is away, and only NaN differs from itself.
      - alert: PolarpacDatabaseAway
        expr: polarpac_simulation_queue_depth != polarpac_simulation_queue_depth
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot reach its database. Sweeps are paused."

      - alert: PolarpacSweepsStalled
        expr: >-
          max(polarpac_simulation_jobs{state=~"queued|running"}) > 0
          and sum(rate(polarpac_simulation_frames_total[10m])) == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Sweeps are waiting, but no node has finished a chunk.

      - alert: PolarpacOverloaded
        expr: sum(rate(polarpac_admission_refused_total[5m])) > 0.1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Requests are being turned away. Add a node or memory.

      - alert: PolarpacInternalErrors
        expr: >-
          sum(rate(http_server_requests_seconds_count{status="500"}[5m]))
          / sum(rate(http_server_requests_seconds_count{uri=~"/v1/.*"}[5m])) > 0.01
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: More than 1% of requests fail inside the service. Its log has the cause.
