apiVersion: v1
kind: Service
metadata:
  name: analysis
spec:
  selector: {app: beachmark-analysis}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: analysis
spec:
  selector:
    matchLabels: {app: beachmark-analysis}
  template:
    metadata:
      labels: {app: beachmark-analysis}
    spec:
      containers:
        - name: service
          image: beachmark/analysis:0.1.0
