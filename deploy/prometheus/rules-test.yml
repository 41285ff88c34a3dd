rule_files: [rules.yml]
tests:
  - interval: 1m
    input_series:
      - series: beachmark_analysis_lag_records{instance="a"}
        values: 0 3000x10
      - series: beachmark_analysis_lag_records{instance="b"}
        values: 0 3000x10
      - series: beachmark_analysis_connected{instance="a"}
        values: 1 1 0x10
    alert_rule_test:
      - {eval_time: 3m, alertname: BeachmarkWorkerStuck, exp_alerts: []}
      - eval_time: 4m
        alertname: BeachmarkWorkerStuck
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations: {summary: "a analyses nothing, so a failed specimen would go unnoticed."}
      - eval_time: 6m
        alertname: BeachmarkAnalysisBehind
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Results and alerts are late. Add workers.}
  # 100 GB that fall by 2 GB an hour last 50 hours.
  - interval: 3m
    input_series:
      - series: beachmark_log_free_bytes{instance="a"}
        values: 100000000000-100000000x60
      - series: beachmark_log_answering{instance="a"}
        values: 1 0x5
    alert_rule_test:
      - {eval_time: 30m, alertname: BeachmarkDiskFillingUp, exp_alerts: []}
      - eval_time: 2h
        alertname: BeachmarkDiskFillingUp
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: At this rate the log's disk is full within three days.}
      - eval_time: 6m
        alertname: BeachmarkLogAway
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Kafka answers no service, so readings are being put off."}
