package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.events.json.Json;
import io.beachmark.results.HypothesisResult;
import io.beachmark.results.HypothesisResult.State;
import io.beachmark.results.Series;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LiveHypothesesTest {
    /** Swacha's curves for S355J2+N. */
    static final String S355 =
            "`classical`:{`slope`:43.8118641112,`log10C`:116.4545046516,`fatigueLimitMpa`:315},"
                    + "`twoSlope`:{`slope`:44.7894368712,`log10C`:118.9382214518,`secondSlope`:94.9813370558,`secondLog10C`:244.1448814553},"
                    + "`singleLine`:{`slope`:56.377423216,`log10C`:148.2730790878}";

    private static final String PLANNED =
            "`damage`:{`hypotheses`:{"
                    + S355
                    + ",`steps`:[{`amplitudeMpa`:315,`cycles`:1180000},{`amplitudeMpa`:345,`cycles`:20000}]}}";
    private static final String BLOCK =
            "{`count`:1180000,`amplitudeMpa`:315},{`count`:20000,`amplitudeMpa`:345}";
    private static final String KNEE =
            "`damage`:{`curve`:{`measure`:`range`,`stressMpa`:200,`cycles`:1000,`slope`:3,`kneeCycles`:1000,`belowKnee`:`haibach`}}";

    @Test
    void eachHypothesisRunsOutOfLifeAtItsPublishedStepwiseCycle() {
        Rig rig =
                new Rig(PLANNED)
                        .send(
                                0,
                                "`blocks`:["
                                        + String.join(",", Collections.nCopies(7, BLOCK))
                                        + "]");

        long[] expected = {
            5748243, 5748243, 5748243, 4782575, 5986227, 5986227, 5986227, 4791378, 5986227,
            4791378, 7195594, 7182123
        };
        List<HypothesisResult> results = rig.result().damage().hypotheses();
        assertThat(results)
                .hasSize(expected.length)
                .allMatch(each -> each.state() == State.REACHED);
        for (int i = 0; i < expected.length; i++) {
            assertThat(results.get(i).reachedAtCycle()).isCloseTo(expected[i], within(1L));
        }
        assertThat(rig.result().damage().total()).isCloseTo(8_400_000 / 5_587_412.0, within(1e-6));
    }

    @Test
    void cuttingBlocksChangesNeitherSumsNorHistories() {
        Rig whole =
                new Rig(PLANNED)
                        .send(
                                0,
                                "`blocks`:["
                                        + String.join(",", Collections.nCopies(5, BLOCK))
                                        + "]");
        Rig cut = new Rig(PLANNED);
        Random random = new Random(2);
        for (int i = 0; i < 5; i++) {
            int first = 1 + random.nextInt(1_179_999);
            cut.send(2L * i, "`blocks`:[{`count`:" + first + ",`amplitudeMpa`:315}]");
            cut.send(
                    2L * i + 1,
                    "`blocks`:["
                            + BLOCK.replace("1180000", Integer.toString(1_180_000 - first))
                            + "]");
        }
        for (int i = 0; i < 12; i++) {
            Series expected = whole.charts().hypotheses().get(i).lifeUsed();
            Series actual = cut.charts().hypotheses().get(i).lifeUsed();
            assertThat(actual.cycles()).isEqualTo(expected.cycles());
            assertThat(actual.values()).containsExactly(expected.values(), within(1e-12));
            assertThat(cut.result().damage().hypotheses().get(i).reachedAtCycle())
                    .isEqualTo(whole.result().damage().hypotheses().get(i).reachedAtCycle());
        }
    }

    @Test
    void anySplitOfSamplesGivesTheSame() {
        double[] values = new Random(3).doubles(3000, -200, 200).toArray();
        Rig whole = new Rig(KNEE).send(0, samples(DoubleStream.of(values)));
        Rig split = new Rig(KNEE);
        for (int i = 0; i * 137 < values.length; i++) {
            split.send(i, samples(DoubleStream.of(values).skip(i * 137L).limit(137)));
        }
        assertThat(split.result().damage().hypotheses())
                .isEqualTo(whole.result().damage().hypotheses());
        assertThat(Json.write(split.charts().hypotheses()))
                .isEqualTo(Json.write(whole.charts().hypotheses()));
        assertThat(whole.result().damage().hypotheses().get(2).damage())
                .isCloseTo(whole.result().damage().total(), within(1e-10));
    }

    @Test
    void aCurveWithAKneeGetsTheClassicalFour() {
        Rig rig = new Rig(KNEE).send(0, "`blocks`:[{`count`:320,`amplitudeMpa`:50}]");

        List<HypothesisResult> results = rig.result().damage().hypotheses();
        assertThat(results)
                .extracting(HypothesisResult::code)
                .containsExactly("PM", "MPM", "H", "S");
        assertThat(results.get(0).state()).isEqualTo(State.NO_DAMAGE);
        assertThat(results.get(0).averagedLifeCycles()).isNull();
        assertThat(results.get(1).averagedLifeCycles()).isCloseTo(8000, within(1e-6));
        assertThat(results.get(2).averagedLifeCycles()).isCloseTo(32_000, within(1e-6));
    }

    @Test
    void withoutAPlanSerensenFollowsTheLoadsSoFar() {
        Rig rig =
                new Rig("`damage`:{`hypotheses`:{" + S355 + "}}")
                        .send(0, "`blocks`:[" + BLOCK + "]");

        HypothesisResult serensen = rig.result().damage().hypotheses().get(3);
        assertThat(serensen.criticalDamage()).isCloseTo(0.810897, within(1e-6));
        assertThat(serensen.averagedLifeCycles()).isCloseTo(4_301_240, within(1.0));
    }

    @Test
    void namesTheFieldOfAnUnusableCurve() {
        assertThatThrownBy(() -> new Rig(PLANNED.replace("94.9813370558", "44.7894368712")))
                .hasMessageStartingWith("damage.hypotheses.twoSlope.secondSlope");
        assertThatThrownBy(() -> new Rig("`damage`:{`hypotheses`:{}}"))
                .hasMessageStartingWith("damage.hypotheses needs");
    }

    private static String samples(DoubleStream values) {
        return values.mapToObj(Double::toString)
                .collect(
                        Collectors.joining(
                                ",", "`samples`:[{`channel`:`s`,`unit`:`MPa`,`values`:[", "]}]"));
    }
}
