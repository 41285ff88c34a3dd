package io.beachmark.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The things that go wrong with a lab. Each returns once its cause is over. */
final class Faults implements AutoCloseable {
    private static final Duration LONG_OUTAGE = Duration.ofSeconds(70);

    enum Kind {
        KILL_EVERYTHING,
        /** Adds a worker, freezes the first until the new one has all partitions, and wakes it. */
        FREEZE_WORKER,
        UNDECODABLE_RECORD,
        DROP_DATABASE,
        KILL_STORE,
        KILL_ANALYSIS,
        KILL_BROKER,
        KILL_ACQUISITION,
        KILL_REPORTING,
        KILL_NDT,
        ADD_OR_KILL_WORKER,
        ADD_OR_STOP_WORKER,
        STORE_AWAY_FOR_OVER_A_MINUTE
    }

    private final Lab lab;
    private final Fleet fleet;
    private final List<Node> workers = new ArrayList<>();

    Faults(Lab lab, Fleet fleet) {
        this.lab = lab;
        this.fleet = fleet;
    }

    String kafka() {
        return "127.0.0.1:" + lab.child("broker").port();
    }

    void cause(Kind kind) throws Exception {
        switch (kind) {
            case KILL_EVERYTHING -> killEverything();
            case FREEZE_WORKER -> freezeWorker();
            case UNDECODABLE_RECORD -> writeUndecodableRecord();
            case DROP_DATABASE -> dropDatabase();
            case KILL_STORE -> lab.kill("store");
            case KILL_ANALYSIS -> lab.kill("analysis");
            case KILL_BROKER -> lab.kill("broker");
            case KILL_ACQUISITION -> lab.kill("acquisition");
            case KILL_REPORTING -> lab.kill("reporting");
            case KILL_NDT -> lab.kill("ndt");
            case ADD_OR_KILL_WORKER -> addOrRemoveWorker(true);
            case ADD_OR_STOP_WORKER -> addOrRemoveWorker(false);
            case STORE_AWAY_FOR_OVER_A_MINUTE -> {
                lab.pause("store");
                Thread.sleep(LONG_OUTAGE.toMillis());
                lab.resume("store");
            }
        }
        lab.children().stream()
                .filter(child -> !List.of("broker", "store").contains(child.name()))
                .forEach(service -> Node.awaitReady(service.port()));
    }

    @Override
    public void close() {
        removeAddedWorkers();
    }

    void removeAddedWorkers() {
        workers.forEach(Node::close);
        workers.clear();
    }

    String mongodb() {
        return "mongodb://127.0.0.1:" + lab.child("store").port();
    }

    private void killEverything() {
        List<ProcessHandle> processes =
                lab.children().stream()
                        .flatMap(child -> ProcessHandle.of(child.pid()).stream())
                        .toList();
        processes.forEach(ProcessHandle::destroyForcibly);
        removeAddedWorkers();
        LabClient.eventually().until(() -> processes.stream().noneMatch(ProcessHandle::isAlive));
    }

    private void freezeWorker() {
        if (workers.isEmpty()) {
            addOrRemoveWorker(false);
        }
        lab.pause("analysis");
        try {
            fleet.awaitProgress(lab.client());
        } finally {
            lab.resume("analysis");
        }
    }

    private void addOrRemoveWorker(boolean abruptly) {
        if (workers.isEmpty()) {
            Map<String, String> settings =
                    Map.of(
                            "BEACHMARK_PORT", String.valueOf(Node.freePort()),
                            "BEACHMARK_KAFKA", kafka(),
                            "BEACHMARK_MONGODB", mongodb(),
                            "BEACHMARK_ADMIN_TOKEN", lab.client().token());
            workers.add(Node.service("analysis", settings, lab.data().resolve("logs")));
            Node.awaitReady(workers.get(0).port());
        } else if (abruptly) {
            workers.remove(0).close();
        } else {
            Process worker = workers.remove(0).process();
            worker.toHandle().destroy();
            worker.onExit().join();
        }
    }

    private void dropDatabase() {
        try (MongoClient client = MongoClients.create(mongodb())) {
            client.getDatabase("beachmark").drop();
        }
    }

    private void writeUndecodableRecord() throws Exception {
        try (Producer<String, byte[]> producer =
                new KafkaProducer<>(
                        Map.of("bootstrap.servers", kafka()),
                        new StringSerializer(),
                        new ByteArraySerializer())) {
            byte[] noise = {-1, -1, -1};
            RecordMetadata at =
                    producer.send(new ProducerRecord<>(OfflineComparison.TOPIC, "stray", noise))
                            .get();
            String place = "Record " + at.offset() + " of partition " + at.partition();
            LabClient.eventually()
                    .untilAsserted(
                            () ->
                                    assertThat(
                                                    lab.client()
                                                            .get(
                                                                    "/api/v1/alerts?type=record-set-aside")
                                                            .toString())
                                            .contains(place));
        }
    }
}
