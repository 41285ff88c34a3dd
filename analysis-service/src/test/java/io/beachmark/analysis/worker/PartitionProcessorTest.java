package io.beachmark.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.analysis.worker.PartitionProcessor.Outcome;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.kit.ManualClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** The cases that {@link WorkerSimulation} does not make. */
class PartitionProcessorTest {
    private final ManualClock clock = new ManualClock();
    private final SimulatedStore store = new SimulatedStore();
    private final List<Long> seeks = new ArrayList<>();
    private long firstOffset;

    private final Assignment assignment =
            new Assignment() {
                @Override
                public Map<Integer, Long> positions() {
                    return Map.of(0, 0L);
                }

                @Override
                public void seek(int partition, long offset) {
                    seeks.add(offset);
                }

                @Override
                public long firstOffset(int partition) {
                    return firstOffset;
                }

                @Override
                public Map<Integer, Long> endOffsets() {
                    return Map.of(0, 10L);
                }
            };
    private final PartitionProcessor processor =
            new PartitionProcessor(store, assignment, new StallDetector(clock), clock, clock);

    @Test
    void aStateThatIsMissingBecauseTheDatabaseWasDroppedSendsTheWorkerBackToTheStart() {
        store.advance(store.openCheckpoint(0), new Checkpoint(0, "before", 5, List.of()));
        processor.review();
        store.drop();

        assertThat(processor.process(end(5))).isEqualTo(Outcome.TOO_EARLY);

        assertThat(seeks).containsExactly(5L, 0L);
        assertThat(alertTypes()).isEmpty();
    }

    @Test
    void recordsThatWereDeletedUnreadAndATestWithoutItsStartRaiseAlerts() {
        firstOffset = 5;

        assertThat(processor.process(end(5))).isEqualTo(Outcome.ALERT_WAITING);
        assertThat(processor.process(end(5))).isEqualTo(Outcome.REPEATED);

        assertThat(alertTypes()).containsExactly("records-deleted", "test-set-aside");
    }

    private List<String> alertTypes() {
        return processor.take(PartitionState::contributeAlerts).announcements.stream()
                .map(
                        entry ->
                                Messages.decode(entry.value(), AlertEvent.class)
                                        .getRaised()
                                        .getType())
                .toList();
    }

    private ConsumerRecord<String, byte[]> end(long offset) {
        TestEnd.Builder failure = TestEnd.newBuilder().setOutcome(TestEnd.Outcome.FAILURE);
        TestEvent event = Events.testEvent(clock.instant(), "rig").setEnded(failure).build();
        return new ConsumerRecord<>("events", 0, offset, "weld", event.toByteArray());
    }
}
