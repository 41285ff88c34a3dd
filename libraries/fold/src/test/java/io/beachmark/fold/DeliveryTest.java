package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.Delivery.Gap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    private static String block(int count) {
        return "`blocks`:[{`count`:" + count + ",`amplitudeMpa`:100}]";
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void shuffledAndRepeatedBatchesGiveTheResultOfOrderlyOnes(long seed) {
        Random random = new Random(seed);
        List<String> batches = new ArrayList<>();
        Rig orderly = new Rig("");
        for (int i = 0; i < 30; i++) {
            String values =
                    random.ints(9, -99, 99)
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining(","));
            batches.add("`samples`:[{`channel`:`s`,`unit`:`MPa`,`values`:[" + values + "]}]");
            orderly.send(i, batches.get(i));
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
        Collections.shuffle(order, random);
        Rig unruly = new Rig("");
        order.forEach(i -> unruly.send(i / 2, batches.get(i / 2)));

        assertThat(unruly.result().counting()).isEqualTo(orderly.result().counting());
        assertThat(unruly.result().readingsDigest()).isEqualTo(orderly.result().readingsDigest());
        assertThat(unruly.result().delivery().repeats()).isEqualTo(30);
        assertThat(unruly.alerts()).isEmpty();
    }

    @Test
    void earlyBatchWaitsForFiveMinutesAndThenLeavesAGap() {
        Rig rig =
                new Rig("")
                        .send(0, block(1))
                        .send(3, block(1000))
                        .tickAfter(Duration.ofSeconds(299));
        assertThat(rig.result().applied()).isEqualTo(Map.of("daq", 0L));
        assertThat(rig.result().delivery().waitingFor()).containsExactly(new Gap("daq", 1, 2));

        rig.tickAfter(Duration.ofSeconds(1));
        assertThat(rig.result().cycles()).isEqualTo(1001);
        assertThat(rig.result().applied()).isEqualTo(Map.of("daq", 3L));
        assertThat(rig.result().delivery().gaps()).containsExactly(new Gap("daq", 1, 2));
        assertThat(rig.raisedTypes()).containsExactly("readings-gap");
    }

    @Test
    void batchThatComesAfterItsGapStillCountsOnce() {
        Rig rig = new Rig("").send(1, block(10)).end("`outcome`:`aborted`");
        rig.send(0, block(1)).send(0, block(1));

        assertThat(rig.result().cycles()).isEqualTo(11);
        assertThat(rig.result().delivery().gaps()).isEmpty();
        assertThat(rig.result().warnings())
                .extracting(Warning::code)
                .containsExactly("late-batches");
        assertThat(rig.alerts()).extracting(AlertEvent::hasCleared).containsExactly(false, true);
    }

    @Test
    void windowAlsoClosesWhenTooManyBatchesWait() {
        Rig rig = new Rig("");
        IntStream.rangeClosed(1, 256).forEach(i -> rig.send(i, block(1)));
        assertThat(rig.result().cycles()).isZero();

        assertThat(rig.send(257, block(1)).result().cycles()).isEqualTo(257);
    }

    @Test
    void restartedCounterRaisesAnAlertHoweverLongTheTestHasRun() {
        Rig rig = new Rig("");
        IntStream.range(0, 1200).forEach(i -> rig.send(i, block(1)));
        rig.send(0, block(7)).send(1, block(7));

        assertThat(rig.result().cycles()).isEqualTo(1200);
        assertThat(rig.result().delivery().setAside()).isEqualTo(2);
        assertThat(rig.raisedTypes()).containsExactly("sequence-reused");
        assertThat(rig.savedBytes()).isLessThan(50_000);
    }

    @Test
    void batchesWithTicketsShareOneSourceAndEachCountsOnce() {
        Rig rig = new Rig("");
        for (int i = 0; i < 300; i++) {
            String entry = "`ticket`:`form-" + i + "`," + block(1);
            rig.send("manual", 0, entry).send("manual", 0, entry);
        }
        rig.send("manual", 0, "`ticket`:`form-7`," + block(1));
        rig.send("manual", 0, "`ticket`:`form-7`," + block(50));

        assertThat(rig.result().cycles()).isEqualTo(350);
        assertThat(rig.result().applied()).isEqualTo(Map.of("manual", 300L));
        assertThat(rig.result().delivery().repeats()).isEqualTo(301);
        assertThat(rig.alerts()).isEmpty();
    }

    @Test
    void sourcesAreNumberedApart() {
        Rig rig = new Rig("").send("a", 0, block(1)).send("b", 0, block(1)).send("b", 1, block(1));

        assertThat(rig.result().applied()).isEqualTo(Map.of("a", 0L, "b", 1L));
        assertThat(rig.result().cycles()).isEqualTo(3);
    }
}
