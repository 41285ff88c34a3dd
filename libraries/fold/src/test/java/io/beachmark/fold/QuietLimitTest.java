package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.results.TestSummary;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class QuietLimitTest {
    private static final String LOADS = "`blocks`:[{`count`:100,`amplitudeMpa`:100}]";
    private static final String ONE_MINUTE = "`limits`:{`maxQuietSeconds`:60}";

    @Test
    void aRigThatStreamsLoadsGetsFiveMinutesOrTenOfItsIntervals() {
        assertThat(limit(stream(new Rig(""), 10, Duration.ofSeconds(1)))).isEqualTo(300);
        assertThat(limit(stream(new Rig(""), 10, Duration.ofMinutes(6)))).isEqualTo(3600);
        assertThat(limit(stream(new Rig(""), 9, Duration.ofSeconds(1)))).isNull();
    }

    @Test
    void crackReadingsByHandHaveNoLimitUnlessOneIsSet() {
        Rig rig = new Rig("");
        for (int i = 0; i < 12; i++) {
            rig.send(i, "`cracks`:[{`cycle`:%d,`lengthMm`:%d}]".formatted(1000 * i, 9 + i));
        }

        assertThat(limit(rig)).isNull();
        assertThat(limit(rig.correct(ONE_MINUTE))).isEqualTo(60);
    }

    @Test
    void nothingIsExpectedOfAnImportAnEndedTestOrOneThatOptsOut() {
        assertThat(limit(new Rig(ONE_MINUTE))).isNull();
        assertThat(limit(new Rig(ONE_MINUTE).send(0, LOADS + ",`historical`:true"))).isNull();
        assertThat(limit(new Rig(ONE_MINUTE).send(0, LOADS).end("`outcome`:`aborted`"))).isNull();
        assertThat(limit(stream(new Rig("`limits`:{`maxQuietSeconds`:0}"), 10, Duration.ZERO)))
                .isNull();
    }

    private static Rig stream(Rig rig, int batches, Duration interval) {
        for (int i = 0; i < batches; i++) {
            rig.tickAfter(interval).send(i, LOADS);
        }
        return rig;
    }

    private static Long limit(Rig rig) {
        return TestSummary.of(rig.result(), 0).maxQuietSeconds();
    }
}
