package io.beachmark.benchmarks;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;

/**
 * The least that such a pipeline can do: HTTP bodies go unread through the lab's broker, flushed
 * before they are acknowledged, to a consumer that makes one write to the store for each poll.
 */
final class Relay implements AutoCloseable {
    private static final String TOPIC = "relay";
    private static final int PARTITIONS = 8;

    private final Vertx vertx = Vertx.vertx();
    private final AtomicLong accepted = new AtomicLong();
    private final AtomicLong stored = new AtomicLong();
    private final Map<String, Object> kafka;
    private final int port;
    private volatile List<Producer<String, byte[]>> producers = List.of();
    private volatile boolean closed;

    /** How the relay writes to Kafka. */
    enum Writing {
        /** One producer, with Kafka's defaults but for batches that can hold several requests. */
        PLAIN(1, Map.of("batch.size", 256 * 1024)),

        /** As the lab does: two producers, whose batches grow while the broker flushes. */
        TUNED(
                2,
                Map.of(
                        "batch.size", 1024 * 1024,
                        "buffer.memory", 40 * 1024 * 1024,
                        "max.request.size", 9 * 1024 * 1024,
                        "max.in.flight.requests.per.connection", 1,
                        "linger.ms", 0));

        private final int producers;

        @SuppressWarnings("ImmutableEnumChecker") // made by Map.of
        private final Map<String, Object> settings;

        Writing(int producers, Map<String, Object> settings) {
            this.producers = producers;
            this.settings = settings;
        }
    }

    Relay(BenchLab lab) throws InterruptedException, ExecutionException {
        kafka =
                Map.of(
                        "bootstrap.servers", "127.0.0.1:" + lab.port("broker"),
                        "acks", "all",
                        "auto.offset.reset", "earliest");
        try (Admin admin = Admin.create(kafka)) {
            NewTopic topic = new NewTopic(TOPIC, PARTITIONS, (short) 1);
            admin.createTopics(List.of(topic.configs(Map.of("flush.messages", "1")))).all().get();
        }
        new Thread(() -> consume("mongodb://127.0.0.1:" + lab.port("store"))).start();
        port =
                vertx.createHttpServer()
                        .requestHandler(this::accept)
                        .listen(0, "127.0.0.1")
                        .toCompletionStage()
                        .toCompletableFuture()
                        .get()
                        .actualPort();
    }

    int port() {
        return port;
    }

    void use(Writing writing) {
        producers.forEach(Producer::close);
        producers = Stream.generate(() -> newProducer(writing)).limit(writing.producers).toList();
    }

    void awaitStored() throws InterruptedException {
        while (stored.get() < accepted.get()) {
            Thread.sleep(10);
        }
    }

    @Override
    public void close() {
        closed = true;
        producers.forEach(Producer::close);
        vertx.close();
    }

    private Producer<String, byte[]> newProducer(Writing writing) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.putAll(writing.settings);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the callback has the outcome
    private void accept(HttpServerRequest request) {
        int hash = Utils.murmur2(request.path().getBytes(StandardCharsets.UTF_8));
        Producer<String, byte[]> producer =
                producers.get(Utils.toPositive(hash) % producers.size());
        request.bodyHandler(
                body ->
                        producer.send(
                                new ProducerRecord<>(TOPIC, request.path(), body.getBytes()),
                                (place, fault) -> {
                                    accepted.addAndGet(fault == null ? 1 : 0);
                                    request.response()
                                            .setStatusCode(fault == null ? 202 : 503)
                                            .end();
                                }));
    }

    private void consume(String mongodb) {
        try (MongoClient store = MongoClients.create(mongodb);
                Consumer<String, byte[]> consumer =
                        new KafkaConsumer<>(
                                kafka, new StringDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(
                    IntStream.range(0, PARTITIONS)
                            .mapToObj(n -> new TopicPartition(TOPIC, n))
                            .toList());
            while (!closed) {
                int count = consumer.poll(Duration.ofMillis(200)).count();
                if (count > 0) {
                    store.getDatabase(TOPIC)
                            .getCollection(TOPIC)
                            .updateOne(
                                    Filters.eq("_id", 0),
                                    Updates.inc("records", count),
                                    new UpdateOptions().upsert(true));
                    stored.addAndGet(count);
                }
            }
        }
    }
}
