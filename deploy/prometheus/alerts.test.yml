# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a healthy service raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="polarpac", instance="a"}', values: 1+0x30}
      - {series: 'polarpac_simulation_queue_depth{instance="a"}', values: 3+0x30}
      - {series: 'polarpac_simulation_jobs{state="running"}', values: 1+0x30}
      - {series: 'polarpac_simulation_frames_total{decoder="scl"}', values: 0+1000x30}
      - {series: 'polarpac_admission_refused_total{resource="memory"}', values: 0+1x30}
      - {series: 'http_server_requests_seconds_count{status="200", uri="/v1/decode"}', values: 0+1000x30}
      - {series: 'http_server_requests_seconds_count{status="500", uri="/v1/decode"}', values: 0+1x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 25m, exp_samples: []}

  - name: nodes go away one after the other
    interval: 1m
    input_series:
      - {series: 'up{job="polarpac", instance="a"}', values: 1+0x4 0+0x4 stale}
      - {series: 'up{job="polarpac", instance="b"}', values: 1+0x14 stale}
    promql_expr_test:
      - expr: &firing count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 8m
        exp_samples: [{labels: '{alertname="PolarpacNodeDown"}', value: 1}]
      - {expr: *firing, eval_time: 13m, exp_samples: []}
      - {expr: *firing, eval_time: 17m, exp_samples: [{labels: '{alertname="PolarpacDown"}', value: 1}]}

  - name: the database goes away
    interval: 1m
    input_series:
      - {series: 'up{job="polarpac", instance="a"}', values: 1+0x6}
      - {series: 'polarpac_simulation_queue_depth{instance="a"}', values: 2 2 NaN NaN NaN NaN}
    promql_expr_test:
      - {expr: *firing, eval_time: 3m, exp_samples: []}
      - {expr: *firing, eval_time: 5m, exp_samples: [{labels: '{alertname="PolarpacDatabaseAway"}', value: 1}]}

  - name: a service that is up but stalled, overloaded and failing
    interval: 1m
    input_series:
      - {series: 'up{job="polarpac", instance="a"}', values: 1+0x30}
      - {series: 'polarpac_simulation_jobs{state="queued"}', values: 1+0x30}
      - {series: 'polarpac_simulation_frames_total{decoder="scl"}', values: 500+0x30}
      - {series: 'polarpac_admission_refused_total{resource="memory"}', values: 0+60x30}
      - {series: 'http_server_requests_seconds_count{status="200", uri="/v1/decode"}', values: 0+100x30}
      - {series: 'http_server_requests_seconds_count{status="500", uri="/v1/decode"}', values: 0+5x30}
    promql_expr_test:
      - expr: *firing
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="PolarpacSweepsStalled"}', value: 1}
          - {labels: '{alertname="PolarpacOverloaded"}', value: 1}
          - {labels: '{alertname="PolarpacInternalErrors"}', value: 1}
