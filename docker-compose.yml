# A lab in containers. docs/deployment.md says which two secrets to put in .env first.

x-environment: &environment
  BEACHMARK_HOST: 0.0.0.0
  BEACHMARK_PORT: "8080"
  BEACHMARK_KAFKA: kafka:9092
  BEACHMARK_MONGODB: mongodb://beachmark:${BEACHMARK_MONGODB_PASSWORD:?put it in .env}@mongodb:27017
  BEACHMARK_ADMIN_TOKEN: ${BEACHMARK_ADMIN_TOKEN:?put it in .env}
  BEACHMARK_PARTITIONS: ${BEACHMARK_PARTITIONS:-8}
  BEACHMARK_REPLICATION: ${BEACHMARK_REPLICATION:-1}
  BEACHMARK_DATA: /data

# Docker's default keeps a container's output without limit, on the disk that the lab needs.
x-logging: &logging
  driver: json-file
  options: {max-size: 10m, max-file: "3"}

x-service: &service
  restart: unless-stopped
  stop_grace_period: 30s
  logging: *logging
  user: "10001"
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  environment: *environment
  depends_on:
    kafka: {condition: service_healthy}
    mongodb: {condition: service_healthy}
  healthcheck:
    # Not /q/health, which is also down for a fault outside the container, such as a webhook's.
    test: [CMD, curl, --fail, --fail-early, --silent, "http://127.0.0.1:8080/q/health/live", "http://127.0.0.1:8080/q/health/ready"]
    interval: 10s
    timeout: 5s
    retries: 12

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    stop_grace_period: 60s
    logging: *logging
    user: "1000"
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 20s
      timeout: 15s
      retries: 6

  mongodb:
    image: mongo:8.0.15
    restart: unless-stopped
    stop_grace_period: 60s
    logging: *logging
    user: mongodb
    environment:
      MONGO_INITDB_ROOT_USERNAME: beachmark
      MONGO_INITDB_ROOT_PASSWORD: ${BEACHMARK_MONGODB_PASSWORD:?put it in .env}
    volumes: ["mongodb:/data/db"]
    healthcheck:
      test: [CMD, mongosh, --quiet, --eval, "db.adminCommand('ping')"]
      interval: 20s
      timeout: 15s
      retries: 6

  acquisition:
    <<: *service
    image: beachmark/acquisition:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: acquisition}}

  analysis:
    <<: *service
    image: beachmark/analysis:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: analysis}}
    scale: ${BEACHMARK_WORKERS:-1}

  ndt:
    <<: *service
    image: beachmark/ndt:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: ndt}}
    volumes: ["attachments:/data"]

  reporting:
    <<: *service
    image: beachmark/reporting:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: reporting}}
    environment:
      <<: *environment
      BEACHMARK_ACQUISITION_URL: http://acquisition:8080
      BEACHMARK_ANALYSIS_URL: http://analysis:8080
      BEACHMARK_NDT_URL: http://ndt:8080
    ports: ["${BEACHMARK_PUBLISH:-127.0.0.1:8080}:8080"]

volumes:
  kafka:
  mongodb:
  attachments:
