package io.beachmark.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StallDetectorTest {
    private final AtomicLong clock = new AtomicLong();
    private final StallDetector progress = new StallDetector(clock::get);

    private void after(int seconds, long next, long end) {
        clock.addAndGet(Duration.ofSeconds(seconds).toNanos());
        progress.observe(Map.of(0, next, 1, 7L), Map.of(0, end, 1, 7L));
    }

    @Test
    void workerThatLeavesRecordsWaitingForTwoMinutesIsStalled() {
        after(0, 10, 25);
        after(120, 10, 40);
        assertThat(progress.isStalled()).isFalse();

        after(1, 10, 40);
        assertThat(progress.isStalled()).isTrue();
        assertThat(progress.lag()).isEqualTo(30);
    }

    @Test
    void aPartitionThatMovesHidesNoneThatIsStuck() {
        for (long next = 0; next <= 121; next++) {
            clock.addAndGet(Duration.ofSeconds(1).toNanos());
            progress.observe(Map.of(0, next, 1, 7L), Map.of(0, next + 5, 1, 8L));
        }
        assertThat(progress.isStalled()).isTrue();
        assertThat(progress.stuckPartitions()).containsExactly(1);

        progress.observe(Map.of(0, 121L), Map.of(0, 126L, 1, 8L));
        assertThat(progress.isStalled()).as("once another worker has it").isFalse();
    }

    @Test
    void idleOrSlowWorkerIsNot() {
        after(0, 10, 10);
        after(200, 10, 10);
        assertThat(progress.isStalled()).isFalse();

        after(200, 11, 9000);
        assertThat(progress.isStalled()).isFalse();
    }

    @Test
    void outageIsNoStall() {
        after(0, 10, 25);
        progress.observeOutage();
        assertThat(progress.isConnected()).isFalse();

        after(200, 10, 25);
        assertThat(progress.isStalled()).isFalse();
    }

    @Test
    void workerThatHasStoppedLookingIsStalled() {
        after(0, 10, 10);
        clock.addAndGet(Duration.ofMinutes(6).toNanos());

        assertThat(progress.isStalled()).isTrue();
    }
}
