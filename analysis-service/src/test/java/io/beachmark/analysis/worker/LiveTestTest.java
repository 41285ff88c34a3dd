package io.beachmark.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.Block;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.kit.store.Documents.Stored;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class LiveTestTest {
    /** A definition, a batch, a correction and two more batches, at the offsets 0 to 4. */
    private final List<TestEvent> log =
            List.of(defined("rig-1"), batch(0), defined("rig-2"), batch(1), batch(2));

    @Test
    void aStateThatAwaitsItsReplayOutranksEveryStateThatLacksAnEventBeforeTheCheckpoint() {
        LiveTest test = LiveTest.start("weld", log.get(0), 0);
        test.apply(log.get(1), 1);
        test.apply(log.get(2), 2);
        assertThat(save(test).position()).isEqualTo(2);

        test.apply(log.get(3), 3);
        test.apply(log.get(4), 4);

        assertThat(save(test).position()).isEqualTo(4);
    }

    @Test
    void aRestoredStateIsReplayedFromItsCorrectionThroughAllThatItAccountedFor() {
        LiveTest before = LiveTest.start("weld", log.get(0), 0);
        for (int offset = 1; offset < log.size(); offset++) {
            before.apply(log.get(offset), offset);
        }

        LiveTest test = LiveTest.restore(save(before), 3);
        Replay replay = test.claimReplay(0).orElseThrow();
        for (int offset = 0; offset < log.size(); offset++) {
            assertThat(replay.handOver()).isFalse();
            byte[] value = log.get(offset).toByteArray();
            replay.accept(new ConsumerRecord<>("events", 0, offset, "weld", value));
        }

        assertThat(replay.handOver()).isTrue();
        WriteBatch batch = new WriteBatch(Instant.EPOCH);
        test.contribute(batch, true);
        assertThat(batch.results.get(0).value().revision()).isEqualTo(2);
        assertThat(batch.results.get(0).value().cycles()).isEqualTo(3000);
        assertThat(batch.states.get(0).position()).isEqualTo(4);
    }

    @Test
    void aNewRevisionOutranksTheResultItSupersedesEvenIfTheCorrectionIsTheLastEvent() {
        LiveTest test = LiveTest.start("weld", log.get(0), 0);
        test.apply(log.get(1), 1);
        test.apply(log.get(2), 2);
        WriteBatch written = new WriteBatch(Instant.EPOCH);
        test.contribute(written, false);

        Replay replay = test.claimReplay(0).orElseThrow();
        for (int offset = 0; offset <= 2; offset++) {
            replay.accept(
                    new ConsumerRecord<>(
                            "events", 0, offset, "weld", log.get(offset).toByteArray()));
        }
        replay.handOver();
        test.contribute(written, false);

        assertThat(written.results)
                .extracting(result -> result.value().revision())
                .containsExactly(1, 2);
        assertThat(written.results.get(1).position())
                .isGreaterThan(written.results.get(0).position());
    }

    private static Stored<SavedTest> save(LiveTest test) {
        WriteBatch batch = new WriteBatch(Instant.EPOCH);
        test.contribute(batch, true);
        return batch.states.get(0);
    }

    private static TestEvent defined(String machine) {
        return Events.testEvent(Instant.EPOCH, "engineer")
                .setDefined(TestDefinition.newBuilder().setMachine(machine))
                .build();
    }

    private static TestEvent batch(int sequence) {
        return Events.testEvent(Instant.EPOCH, "rig")
                .setReadings(
                        ReadingBatch.newBuilder()
                                .setSource("daq")
                                .setSequence(sequence)
                                .addBlocks(Block.newBuilder().setCount(1000).setAmplitudeMpa(50)))
                .build();
    }
}
