apiVersion: v1
kind: Service
metadata:
  name: reporting
spec:
  selector: {app: beachmark-reporting}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: reporting
spec:
  selector:
    matchLabels: {app: beachmark-reporting}
  template:
    metadata:
      labels: {app: beachmark-reporting}
    spec:
      containers:
        - name: service
          image: beachmark/reporting:0.1.0
