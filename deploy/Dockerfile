# One image a service, built from the root of the checkout:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=analysis -t beachmark/analysis:0.1.0 .
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -DskipTests -am package \
    -pl acquisition-service,analysis-service,ndt-service,reporting-service

FROM eclipse-temurin:17.0.15_6-jre-jammy
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --user-group beachmark \
    && install -d -o beachmark -g beachmark /data
ARG SERVICE
COPY --from=build /source/${SERVICE}-service/target/quarkus-app /app
USER 10001
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-Dfile.encoding=UTF-8", "-jar", "/app/quarkus-run.jar"]
