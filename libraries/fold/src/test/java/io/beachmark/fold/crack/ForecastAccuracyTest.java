package io.beachmark.fold.crack;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.forecast.CycleRange;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Leave-one-out forecasts of real specimens: the panels of Virkler, Hillberry and Goel (1979), and
 * Alloy-A of Hudak and others (1978), which has run-outs and neither load nor geometry. The figures
 * that it prints are those of docs/methods/forecast.md.
 */
class ForecastAccuracyTest {
    private static final CrackPlan PANEL =
            Cracks.plan(
                    """
                    'crackGrowth': {
                      'geometry': {'type': 'middle-tension', 'widthMm': 152.4, 'thicknessMm': 2.54},
                      'maxForceKn': 23.36, 'stressRatio': 0.2, 'criticalLengthMm': 49.8}
                    """);
    private static final CrackPlan ALLOY =
            Cracks.plan("'crackGrowth': {'criticalLengthMm': 40.64}");

    private record Score(double coverage, double medianError) {}

    @ParameterizedTest
    @ValueSource(doubles = {13, 20, 30})
    void panelsLearnFromAllTheOthers(double lengthMm) {
        Score score = score("Panels", PANEL, panels(), lengthMm, 45);
        assertThat(score.coverage()).isBetween(0.85, 0.96);
        assertThat(score.medianError()).isLessThan(lengthMm == 20 ? 0.055 : 0.08);
    }

    @ParameterizedTest
    @CsvSource({"3, 13", "3, 20", "3, 30", "1, 13", "1, 20", "1, 30", "0, 13", "0, 20", "0, 30"})
    void panelsWithFewSiblingsOrNoneAreStillCovered(int siblings, double lengthMm) {
        Score score = score("Panels", PANEL, panels(), lengthMm, siblings);
        assertThat(score.coverage()).isGreaterThan(0.85);
        assertThat(score.medianError())
                .isLessThan(siblings == 0 ? 0.2 : siblings == 1 ? 0.12 : 0.1);
    }

    @ParameterizedTest
    @CsvSource({"20, 27.94", "20, 33.02", "0, 27.94", "0, 33.02"})
    void alloyNeedsNoGeometry(int siblings, double lengthMm) {
        List<List<CrackPoint>> specimens =
                specimens(
                        "alloy-a/alloya.csv",
                        1,
                        row ->
                                new CrackPoint(
                                        Math.round(1e6 * Double.parseDouble(row.get(2))),
                                        Math.round(2540 * Double.parseDouble(row.get(0))) / 100.0));
        Score score = score("Alloy-A", ALLOY, specimens, lengthMm, siblings);
        assertThat(score.coverage()).isGreaterThan(0.8);
        assertThat(score.medianError()).isLessThan(siblings == 0 ? 0.35 : 0.1);
    }

    /** Forecasts each joint's last reading from its third on, with no geometry and no sibling. */
    @Test
    void lapJointsAreMostlyCovered() {
        List<Double> widths = new ArrayList<>();
        int covered = 0;
        for (List<CrackPoint> joint :
                specimens(
                        "asu-lap-joint/cracks.csv",
                        0,
                        row ->
                                new CrackPoint(
                                        Long.parseLong(row.get(1)),
                                        Double.parseDouble(row.get(2))))) {
            List<CrackPoint> seen = joint.stream().filter(point -> point.lengthMm() > 0).toList();
            CrackPoint last = seen.get(seen.size() - 1);
            CrackPlan plan =
                    Cracks.plan("'crackGrowth': {'criticalLengthMm': " + last.lengthMm() + "}");
            for (int taken = 3; taken < seen.size(); taken++) {
                CrackTracker tracker = track(plan, seen.subList(0, taken));
                CycleRange left = cyclesLeft(tracker);
                long truth = last.cycle() - tracker.highestCycle();
                covered += left.low() <= truth && truth <= left.high() ? 1 : 0;
                widths.add((double) (left.high() - left.low()) / truth);
                System.out.printf(
                        "Lap joint at %s mm: %d cycles left, forecast %s%n",
                        seen.get(taken - 1).lengthMm(), truth, left);
            }
        }
        System.out.printf(
                "Lap joints: covers %d of %d, width %.0f %%%n",
                covered, widths.size(), 100 * median(widths));
        assertThat(covered).isGreaterThanOrEqualTo(8);
    }

    /**
     * Forecasts each specimen that failed, from its readings up to a length and the next so many.
     */
    private static Score score(
            String name,
            CrackPlan plan,
            List<List<CrackPoint>> specimens,
            double lengthMm,
            int siblings) {
        List<SiblingCurve> curves =
                IntStream.range(0, specimens.size())
                        .mapToObj(i -> curve(plan, "s" + i, specimens.get(i)))
                        .toList();
        List<Double> errors = new ArrayList<>();
        List<Double> widths = new ArrayList<>();
        int covered = 0;
        for (int i = 0; i < specimens.size(); i++) {
            OptionalDouble life = cycleAt(specimens.get(i), plan.failureLengthMm());
            if (life.isPresent()) {
                List<CrackPoint> soFar =
                        specimens.get(i).stream()
                                .filter(point -> point.lengthMm() <= lengthMm)
                                .toList();
                CrackTracker tracker = track(plan, soFar);
                for (int j = 1; j <= siblings; j++) {
                    tracker.learn(
                            SiblingNews.newBuilder()
                                    .addCurves(curves.get((i + j) % curves.size()))
                                    .build());
                }
                long now = tracker.highestCycle();
                CycleRange left = cyclesLeft(tracker);
                double truth = life.getAsDouble() - now;
                covered += left.low() <= truth && truth <= left.high() ? 1 : 0;
                errors.add(Math.abs(left.median() / truth - 1));
                widths.add((left.high() - left.low()) / truth);
            }
        }
        System.out.printf(
                "%s at %s mm, %d siblings: covers %d of %d, median error %.1f %%, width %.0f %%%n",
                name,
                lengthMm,
                siblings,
                covered,
                errors.size(),
                100 * median(errors),
                100 * median(widths));
        return new Score((double) covered / errors.size(), median(errors));
    }

    private static CycleRange cyclesLeft(CrackTracker tracker) {
        return tracker.result(new Progress(tracker.highestCycle(), Instant.EPOCH, null))
                .forecast()
                .remainingCycles();
    }

    private static SiblingCurve curve(CrackPlan plan, String name, List<CrackPoint> points) {
        CrackTracker tracker = track(plan, points);
        TestResult.Ending ending =
                new TestResult.Ending(Instant.EPOCH, tracker.highestCycle(), "reported", "");
        return tracker.kinship(TestState.RUN_OUT, ending).curve().toBuilder().setTest(name).build();
    }

    private static CrackTracker track(CrackPlan plan, List<CrackPoint> points) {
        CrackTracker tracker = new CrackTracker(plan, null);
        tracker.apply(
                Cracks.batch(
                        points.stream()
                                .map(point -> Cracks.reading(point.cycle(), point.lengthMm()))
                                .toList()),
                new Cracks.Failures());
        return tracker;
    }

    private static OptionalDouble cycleAt(List<CrackPoint> points, double lengthMm) {
        for (int i = 1; i < points.size(); i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            if (to.lengthMm() >= lengthMm) {
                double share = (lengthMm - from.lengthMm()) / (to.lengthMm() - from.lengthMm());
                return OptionalDouble.of(from.cycle() + share * (to.cycle() - from.cycle()));
            }
        }
        return OptionalDouble.empty();
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static List<List<CrackPoint>> panels() {
        return specimens(
                "virkler-2024-t3/crack-growth.csv",
                0,
                row -> new CrackPoint(Long.parseLong(row.get(1)), Double.parseDouble(row.get(2))));
    }

    /** Returns the specimens shuffled, since the files list them in order of life. */
    private static List<List<CrackPoint>> specimens(
            String file, int nameColumn, Function<List<String>, CrackPoint> point) {
        Map<String, List<CrackPoint>> byName = new TreeMap<>();
        ReferenceData.rows(file, 1)
                .forEach(
                        row ->
                                byName.computeIfAbsent(
                                                row.get(nameColumn), name -> new ArrayList<>())
                                        .add(point.apply(row)));
        List<List<CrackPoint>> specimens = new ArrayList<>(byName.values());
        Collections.shuffle(specimens, new Random(1));
        return specimens;
    }
}
