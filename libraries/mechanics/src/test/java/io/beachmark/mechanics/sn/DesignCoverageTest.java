package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts how often a design curve keeps its claim on simulated campaigns, the choice of its shape
 * included. The manual's table is what this prints with {@code -Dcoverage.rounds=1000}.
 */
@EnabledIfSystemProperty(named = "coverage.rounds", matches = "\\d+", disabledReason = "full run")
class DesignCoverageTest {
    private static final int ROUNDS = Integer.getInteger("coverage.rounds", 0);
    private static final double RUN_OUT = 1e7;
    private static final double SCATTER = 0.2;
    private static final double LIMIT_SCATTER = 0.025;

    /** Simulated materials. Each has a slope of 5 above 300 MPa, where it lives 1e6 cycles. */
    enum Material {
        STRAIGHT,
        /** The slope is 15 below 300 MPa. */
        BENT,
        /** The median fatigue limit is 300 MPa. */
        LIMITED;

        double log10Life(double stressMpa) {
            return 6 - (this == BENT && stressMpa < 300 ? 15 : 5) * Math.log10(stressMpa / 300);
        }

        double neverFailing(double stressMpa) {
            return this == LIMITED
                    ? Normal.survival(Math.log10(stressMpa / 300) / LIMIT_SCATTER)
                    : 0;
        }

        double failedBy(double stressMpa, double cycles) {
            return (1 - neverFailing(stressMpa))
                    * Normal.survival((log10Life(stressMpa) - Math.log10(cycles)) / SCATTER);
        }

        SnPoint test(double stressMpa, Random random) {
            double life = Math.pow(10, log10Life(stressMpa) + SCATTER * random.nextGaussian());
            return random.nextDouble() < neverFailing(stressMpa) || life >= RUN_OUT
                    ? SnPoint.survivor(stressMpa, RUN_OUT)
                    : SnPoint.failure(stressMpa, life);
        }
    }

    /**
     * The allowance is for choosing the shape from the same specimens. It is large where they are
     * too few to show a bend that is there, a limit that the manual states.
     */
    @ParameterizedTest
    @CsvSource({
        "STRAIGHT, 500 400 300, 1, 0.05",
        "STRAIGHT, 500 400 300, 2, 0.05",
        "STRAIGHT, 500 430 360 300, 3, 0.05",
        "STRAIGHT, 400 280 190, 2, 0.05",
        "STRAIGHT, 400 300 220 185, 3, 0.05",
        "STRAIGHT, 400 300 240 200 180, 6, 0.05",
        "BENT, 500 400 320 280 260, 3, 0.25",
        "BENT, 500 400 320 280 260, 6, 0.05",
        "LIMITED, 450 380 310 270, 2, 0.05",
        "LIMITED, 450 380 320 300 280, 3, 0.05",
        "LIMITED, 450 380 320 300 280, 8, 0.05"
    })
    void theClaimHoldsAsOftenAsStated(
            Material material, String levels, int replicates, double allowance) {
        List<Double> stresses = Arrays.stream(levels.split(" ")).map(Double::valueOf).toList();
        for (Reliability claim : List.of(new Reliability(90, 90), new Reliability(97.7, 75))) {
            Random random = new Random(15);
            int[] kept = new int[stresses.size()];
            int curves = 0;
            for (int round = 0; round < ROUNDS; round++) {
                List<SnPoint> points = new ArrayList<>();
                for (int i = 0; i < replicates; i++) {
                    stresses.forEach(stress -> points.add(material.test(stress, random)));
                }
                RecommendedCurve design;
                try {
                    design =
                            RecommendedCurve.of(
                                    new RecommendedCurve.Input(
                                            SnCurve.Measure.AMPLITUDE,
                                            points,
                                            claim.survivalPercent(),
                                            claim.confidencePercent(),
                                            stresses));
                } catch (InvalidInputException noCurve) {
                    continue;
                }
                curves++;
                for (int i = 0; i < kept.length; i++) {
                    kept[i] +=
                            failedShare(material, design, stresses.get(i)) <= 1 - claim.survival()
                                    ? 1
                                    : 0;
                }
            }
            double least = (double) Arrays.stream(kept).min().orElseThrow() / curves;
            double most = (double) Arrays.stream(kept).max().orElseThrow() / curves;
            String measured =
                    String.format(
                            Locale.ROOT,
                            "%s, %s MPa x %d, %s/%s: %.1f to %.1f %% of %d curves",
                            material,
                            levels,
                            replicates,
                            claim.survivalPercent(),
                            claim.confidencePercent(),
                            100 * least,
                            100 * most,
                            curves);
            System.out.println(measured);
            double noise = 3 * Math.sqrt(claim.confidence() * (1 - claim.confidence()) / ROUNDS);
            assertTrue(curves >= 0.8 * ROUNDS, measured);
            assertTrue(least >= claim.confidence() - allowance - noise, measured);
        }
    }

    /** Returns the true share that fails within the design life, or ever below the design limit. */
    private static double failedShare(Material material, RecommendedCurve design, double stress) {
        if (design.designLimitMpa() != null && stress < design.designLimitMpa()) {
            return 1 - material.neverFailing(stress);
        }
        return design.designCurve().stream()
                .filter(point -> point.stressMpa() == stress)
                .mapToDouble(point -> material.failedBy(stress, point.cycles()))
                .findFirst()
                .orElse(0);
    }
}
