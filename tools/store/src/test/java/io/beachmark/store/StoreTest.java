package io.beachmark.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.regex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.mongodb.MongoBulkWriteException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class StoreTest {
    @TempDir static Path sharedFolder;
    private static StoreProcess shared;

    @BeforeAll
    static void start() throws IOException {
        shared = new StoreProcess(sharedFolder);
    }

    @AfterAll
    static void stop() {
        shared.close();
    }

    @Test
    void aKillWhileWritingLosesNoAcknowledgedWrite(@TempDir Path folder) throws Exception {
        var acknowledged = new AtomicInteger();
        for (int round = 0; round < 3; round++) {
            CompletableFuture<Void> writer;
            try (var store = new StoreProcess(folder)) {
                var states = store.database("lab").getCollection("states");
                int before = acknowledged.get();
                assertThat(states.countDocuments()).isEqualTo(Math.min(before, 20));
                for (int position = Math.max(0, before - 20); position < before; position++) {
                    Document stored = states.find(eq("_id", "t" + (position % 20))).first();
                    assertThat(stored.getInteger("position")).isGreaterThanOrEqualTo(position);
                }
                writer = CompletableFuture.runAsync(() -> writeUntilRefused(states, acknowledged));
                while (acknowledged.get() < before + 200 && !writer.isDone()) {
                    Thread.sleep(5);
                }
                assertThat(writer).isNotDone();
            }
            assertThatThrownBy(writer::join).hasCauseInstanceOf(RuntimeException.class);
        }
    }

    @Test
    void aStaleWriterGetsADuplicateKeyAndTheRestOfItsBatchIsStored() {
        var states = shared.database("guard").getCollection("states");
        states.bulkWrite(List.of(guarded("a", 7, 10), guarded("b", 2, 10)));

        var stale = List.of(guarded("a", 6, 10), guarded("b", 3, 10), guarded("c", 1, 10));
        var refusal =
                assertThrows(
                        MongoBulkWriteException.class,
                        () -> states.bulkWrite(stale, new BulkWriteOptions().ordered(false)));

        assertThat(refusal.getWriteErrors())
                .extracting(error -> error.getIndex() + ": " + error.getCode())
                .containsExactly("0: 11000");
        assertThat(states.find().map(state -> state.get("position"))).containsExactly(7, 3, 1);
    }

    @Test
    void findsByIdListRangeAndPattern() {
        var items = shared.database("find").getCollection("items");
        items.insertMany(
                List.of("d", "b", "a", "c").stream()
                        .map(id -> new Document("_id", id).append("odd", "ac".contains(id)))
                        .toList());

        assertThat(ids(items.find(and(in("_id", "c", "b", "x"), eq("odd", true))))).isEqualTo("c");
        assertThat(ids(items.find(and(gt("_id", "a"), lte("_id", "c"))))).isEqualTo("bc");
        assertThat(ids(items.find(lte("_id", "cc")).sort(Sorts.descending("_id")).limit(2)))
                .isEqualTo("cb");
        assertThat(ids(items.find(regex("_id", "[ad]")).batchSize(1))).isEqualTo("ad");
    }

    @Test
    void returnsMoreLargeDocumentsThanFitInOneReply() {
        var states = shared.database("large").getCollection("states");
        for (int test = 0; test < 5; test++) {
            states.bulkWrite(List.of(guarded("t" + test, 1, 12_000_000)));
        }

        assertThat(states.find().map(state -> state.get("state", Binary.class).length()))
                .hasSize(5)
                .containsOnly(12_000_000);
        assertThatThrownBy(
                        () ->
                                states.updateOne(
                                        eq("_id", "t0"), Updates.set("more", new byte[6_000_000])))
                .hasMessageContaining("larger than 16 MiB");
    }

    @Test
    void rewritingDocumentsDoesNotGrowTheFile(@TempDir Path folder) throws IOException {
        try (var store = new StoreProcess(folder)) {
            var states = store.database("lab").getCollection("states");
            for (int position = 0; position < 1000; position++) {
                states.bulkWrite(List.of(guarded("t" + (position % 10), position, 50_000)));
            }
        }
        // 50 MB were written, of which 0.5 MB are live.
        assertThat(Files.size(folder.resolve("documents.mv"))).isLessThan(8_000_000);
    }

    @Test
    void dropsOneDatabaseUnderAWriterAndKeepsItsNamesake(@TempDir Path folder) throws Exception {
        try (var store = new StoreProcess(folder)) {
            var users = store.database("lab2").getCollection("users");
            users.createIndex(new Document("name", 1), new IndexOptions().unique(true));
            users.insertOne(new Document("name", "inspector-1"));
            var states = store.database("lab").getCollection("states");
            Runnable write =
                    () -> {
                        for (int position = 0; position < 100; position++) {
                            states.bulkWrite(List.of(guarded("t", position, 10)));
                        }
                    };
            var writer = CompletableFuture.runAsync(write);
            while (!writer.isDone()) {
                store.database("lab").drop();
            }
            writer.join();
            store.database("lab").drop();
        }
        try (var store = new StoreProcess(folder)) {
            assertThat(store.database("lab").listCollectionNames()).isEmpty();
            var users = store.database("lab2").getCollection("users");
            assertThatThrownBy(() -> users.insertOne(new Document("name", "inspector-1")))
                    .hasMessageContaining("E11000");
        }
    }

    private static void writeUntilRefused(MongoCollection<Document> states, AtomicInteger done) {
        while (true) {
            int position = done.get();
            states.bulkWrite(List.of(guarded("t" + (position % 20), position, 5000)));
            done.incrementAndGet();
        }
    }

    private static ReplaceOneModel<Document> guarded(String id, int position, int bytes) {
        byte[] state = new byte[bytes];
        new Random(position).nextBytes(state);
        return new ReplaceOneModel<>(
                and(eq("_id", id), lte("position", position)),
                new Document("_id", id).append("position", position).append("state", state),
                new ReplaceOptions().upsert(true));
    }

    private static String ids(FindIterable<Document> found) {
        return String.join("", found.map(item -> item.getString("_id")).into(new ArrayList<>()));
    }
}
