package io.beachmark.reporting.health;

import io.beachmark.kit.limits.DiskWatch;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Store;
import io.beachmark.reporting.clients.AcquisitionClient;
import io.beachmark.reporting.clients.AnalysisClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Asks the lab's services, its Kafka and its store. */
@Singleton
class LabProbes implements PathProbes {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final AcquisitionClient acquisition;
    private final AnalysisClient analysis;
    private final DiskWatch disk;
    private final KafkaClients kafka;
    private final Store store;

    LabProbes(
            @RestClient AcquisitionClient acquisition,
            @RestClient AnalysisClient analysis,
            DiskWatch disk,
            KafkaClients kafka,
            Store store) {
        this.acquisition = acquisition;
        this.analysis = analysis;
        this.disk = disk;
        this.kafka = kafka;
        this.store = store;
    }

    @Override
    public void requireIntake() {
        disk.requireRoom();
        acquisition.ready().await().atMost(PATIENCE);
    }

    @Override
    public void requireWorkers() {
        analysis.ready().await().atMost(PATIENCE);
    }

    @Override
    public Map<Integer, Long> endOffsets() {
        return kafka.endOffsets(Topic.TEST_EVENTS);
    }

    /** Reads the workers' checkpoints, which covers every worker and a partition that none has. */
    @Override
    public Map<Integer, Long> analysedOffsets() {
        Map<Integer, Long> offsets = new HashMap<>();
        store.collection("checkpoints")
                .find()
                .forEach(
                        found ->
                                offsets.put(
                                        found.getNumber("_id").intValue(),
                                        found.getNumber("next").longValue()));
        return offsets;
    }
}
