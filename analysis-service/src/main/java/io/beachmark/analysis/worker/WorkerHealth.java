package io.beachmark.analysis.worker;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Shows a worker's progress to its supervisor and to Prometheus. */
@Startup
@Singleton
class WorkerHealth {
    private final StallDetector stalls;

    WorkerHealth(MeterRegistry meters, StallDetector stalls) {
        this.stalls = stalls;
        Gauge.builder("beachmark.analysis.lag.records", stalls::lag)
                .description("Records in this worker's partitions that it has yet to analyse")
                .register(meters);
        Gauge.builder("beachmark.analysis.stalled", () -> stalls.isStalled() ? 1 : 0)
                .description("1 if records wait in a partition that does not move")
                .register(meters);
        Gauge.builder("beachmark.analysis.connected", () -> stalls.isConnected() ? 1 : 0)
                .description("1 if both Kafka and the store answer")
                .register(meters);
    }

    @Produces
    @Liveness
    HealthCheck moving() {
        return () ->
                HealthCheckResponse.named("consumer")
                        .status(!stalls.isStalled())
                        .withData("stuckPartitions", stalls.stuckPartitions().toString())
                        .build();
    }

    @Produces
    @Readiness
    HealthCheck connected() {
        return () ->
                HealthCheckResponse.named("worker")
                        .status(stalls.isConnected())
                        .withData("lagRecords", stalls.lag())
                        .build();
    }
}
