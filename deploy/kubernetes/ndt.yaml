apiVersion: v1
kind: Service
metadata:
  name: ndt
spec:
  selector: {app: beachmark-ndt}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ndt
spec:
  selector:
    matchLabels: {app: beachmark-ndt}
  template:
    metadata:
      labels: {app: beachmark-ndt}
    spec:
      containers:
        - name: service
          image: beachmark/ndt:0.1.0
          volumeMounts:
            - {name: attachments, mountPath: /data}
      volumes:
        - name: attachments
          persistentVolumeClaim: {claimName: attachments}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: attachments
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: {storage: 50Gi}
