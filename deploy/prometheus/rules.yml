groups:
  - name: beachmark
    rules:
      - alert: BeachmarkServiceDown
        expr: up{job="beachmark"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer."
      - alert: BeachmarkWorkerStuck
        expr: beachmark_analysis_stalled == 1 or beachmark_analysis_connected == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} analyses nothing, so a failed specimen would go unnoticed."
      - alert: BeachmarkAlertPathBroken
        expr: min by (part) (beachmark_alert_path_working) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "An alert might not reach anybody: the part {{ $labels.part }} does not work."
      - alert: BeachmarkNoNotifier
        expr: max(beachmark_notifier_lease_held) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica sends notifications.
      - alert: BeachmarkMqttDisconnected
        expr: beachmark_mqtt_connected == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} is not connected to the MQTT broker."
      - alert: BeachmarkLogAway
        expr: max(beachmark_log_answering) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Kafka answers no service, so readings are being put off.
      - alert: BeachmarkDiskFillingUp
        expr: min(predict_linear(beachmark_log_free_bytes[6h], 3 * 86400)) < 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: At this rate the log's disk is full within three days.
      - alert: BeachmarkAnalysisBehind
        expr: sum(beachmark_analysis_lag_records) > 5000
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Results and alerts are late. Add workers.
      - alert: BeachmarkRequestsFailing
        expr: sum(rate(http_server_requests_seconds_count{job="beachmark", outcome="SERVER_ERROR"}[5m])) > 0.1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Rigs or people are being turned away.
