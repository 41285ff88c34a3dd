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
