package io.beachmark.kit.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final int MB = 1_000_000;

    @ParameterizedTest
    @CsvSource({
        "{}, 400000, objects",
        "[], 400000, objects",
        "\"\", 400000, texts",
        "0, 2000000, values"
    })
    void aListMayReachTheLimitButNotPassIt(String item, int limit, String named) {
        assertThat(Census.ofJson(list(item, limit - 2)).heapBytes()).isLessThan(128L * MB);
        assertThatThrownBy(() -> Census.ofJson(list(item, limit - 1))).hasMessageContaining(named);
    }

    @Test
    void punctuationInATextIsNotCounted() {
        byte[] json = list("\"" + "{,".repeat(3 * MB) + "\"", 1);

        assertThat(Census.ofJson(json).heapBytes()).isLessThan(4L * json.length);
    }

    @Test
    void theKeysOfAHugeTableCount() {
        String table =
                IntStream.range(0, 500_000)
                        .mapToObj(key -> "\"" + key + "\":0")
                        .collect(Collectors.joining(",", "{", "}"));

        assertThatThrownBy(() -> Census.ofJson(table.getBytes(UTF_8)))
                .hasMessageContaining("texts");
    }

    @Test
    void emptyProtobufMessagesCountToo() {
        var peaks = Collections.nCopies(400_001, Peak.getDefaultInstance());
        byte[] batch = ReadingBatch.newBuilder().addAllPeaks(peaks).build().toByteArray();

        assertThatThrownBy(() -> Census.ofProtobuf(batch, ReadingBatch.class))
                .hasMessageContaining("objects");
    }

    @Test
    void aFullPoolRefusesLargeLoansButNotSmallOnes() {
        MemoryBudget pool = new MemoryBudget(10 * MB);
        MemoryBudget.Loan first = pool.newLoan();

        assertThat(first.growTo(50 * MB, ZERO)).as("one above the pool runs alone").isTrue();
        assertThat(pool.newLoan().growTo(MB, ZERO)).isFalse();
        assertThat(pool.newLoan().growTo(64_000, ZERO)).isTrue();
        first.giveBack();
        assertThat(pool.newLoan().growTo(10 * MB, ZERO)).isTrue();
    }

    @Test
    void aRequestWhoseClientHasLeftNeitherLeaksNorMakesRoom() {
        MemoryBudget pool = new MemoryBudget(10 * MB);
        MemoryBudget.Loan left = pool.newLoan();
        left.growTo(MB, ZERO);
        left.giveBack();
        left.giveBack();

        assertThat(left.growTo(2 * MB, ZERO)).isFalse();
        assertThat(pool.newLoan().growTo(10 * MB, ZERO)).isTrue();
        assertThat(pool.newLoan().growTo(MB, ZERO)).isFalse();
    }

    @Test
    void eachTokenHasItsOwnRate() {
        RateLimit rate = new RateLimit(100);
        long halfASecond = 500_000_000;

        assertThat(IntStream.range(0, 150).filter(i -> rate.admits("a", 0))).hasSize(100);
        assertThat(rate.admits("b", 0)).isTrue();
        assertThat(IntStream.range(0, 150).filter(i -> rate.admits("a", halfASecond))).hasSize(50);
    }

    @ParameterizedTest
    @CsvSource({
        "AMPLE, 2000, AMPLE", "AMPLE, 1999, LOW", "AMPLE, 499, FULL", "LOW, 500, LOW",
        "FULL, 540, FULL", "FULL, 560, LOW", "LOW, 2190, LOW", "FULL, 2210, AMPLE"
    })
    void aDiskRecoversATenthAboveEachThreshold(DiskLevel before, long freeMb, DiskLevel after) {
        assertThat(before.next(freeMb, 2000, 500)).isEqualTo(after);
    }

    /** Returns an object and a list, which count as two, with the item repeated in the list. */
    private static byte[] list(String item, int count) {
        return ("{\"a\":[" + String.join(",", Collections.nCopies(count, item)) + "]}")
                .getBytes(UTF_8);
    }
}
