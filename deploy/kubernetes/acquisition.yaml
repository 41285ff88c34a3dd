apiVersion: v1
kind: Service
metadata:
  name: acquisition
spec:
  selector: {app: beachmark-acquisition}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: acquisition
spec:
  selector:
    matchLabels: {app: beachmark-acquisition}
  template:
    metadata:
      labels: {app: beachmark-acquisition}
    spec:
      containers:
        - name: service
          image: beachmark/acquisition:0.1.0
