# The four services, on a Kafka and a MongoDB that you run. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: beachmark
resources: [acquisition.yaml, analysis.yaml, ndt.yaml, reporting.yaml]
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: beachmark
    literals:
      - BEACHMARK_HOST=0.0.0.0
      - BEACHMARK_PORT=8080
      - BEACHMARK_DATA=/data
      - BEACHMARK_KAFKA=kafka:9092
      - BEACHMARK_REPLICATION=3
      - BEACHMARK_PARTITIONS=24
      - BEACHMARK_ACQUISITION_URL=http://acquisition:8080
      - BEACHMARK_ANALYSIS_URL=http://analysis:8080
      - BEACHMARK_NDT_URL=http://ndt:8080
secretGenerator:
  - name: beachmark
    envs: [secrets.env]
