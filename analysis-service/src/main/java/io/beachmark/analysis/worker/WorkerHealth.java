package io.beachmark.analysis.worker;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Shows a worker's progress to its supervisor and to Prometheus. */
@Singleton
class WorkerHealth {
    final StallDetector progress = new StallDetector(System::nanoTime);

    WorkerHealth(MeterRegistry meters) {
        Gauge.builder("beachmark.analysis.lag.records", progress::lag)
                .description("Records in this worker's partitions that it has yet to analyse")
                .register(meters);
        Gauge.builder("beachmark.analysis.stalled", () -> progress.isStalled() ? 1 : 0)
                .description("1 if records are waiting and the worker does not move")
                .register(meters);
        Gauge.builder("beachmark.analysis.connected", () -> progress.isConnected() ? 1 : 0)
                .description("1 if both Kafka and the store answer")
                .register(meters);
    }

    @Produces
    @Liveness
    HealthCheck moving() {
        return () -> HealthCheckResponse.named("consumer").status(!progress.isStalled()).build();
    }

    @Produces
    @Readiness
    HealthCheck connected() {
        return () ->
                HealthCheckResponse.named("worker")
                        .status(progress.isConnected())
                        .withData("lagRecords", progress.lag())
                        .build();
    }
}
