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
  # Of two reporting replicas, one holds the lease for five minutes and the other never does.
  - interval: 1m
    input_series:
      - series: beachmark_notifier_lease_held{instance="a"}
        values: 1x4 0x5
      - series: beachmark_notifier_lease_held{instance="b"}
        values: 0x10
      - series: beachmark_alert_path_working{instance="a", part="deliveries"}
        values: 1 0x9
      - series: beachmark_alert_path_working{instance="a", part="store"}
        values: 1x10
      - series: beachmark_mqtt_connected{instance="c"}
        values: 1 0x9
    alert_rule_test:
      - {eval_time: 4m, alertname: BeachmarkNoNotifier, exp_alerts: []}
      - eval_time: 8m
        alertname: BeachmarkNoNotifier
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: No replica sends notifications.}
      - eval_time: 4m
        alertname: BeachmarkAlertPathBroken
        exp_alerts:
          - exp_labels: {severity: critical, part: deliveries}
            exp_annotations: {summary: "An alert might not reach anybody: the part deliveries does not work."}
      - eval_time: 4m
        alertname: BeachmarkMqttDisconnected
        exp_alerts:
          - exp_labels: {severity: critical, instance: c}
            exp_annotations: {summary: c is not connected to the MQTT broker.}
