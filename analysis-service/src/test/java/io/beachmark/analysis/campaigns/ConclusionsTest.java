package io.beachmark.analysis.campaigns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CurvePick;
import io.beachmark.events.FinishedSpecimen;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEnd;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CurvePoint;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConclusionsTest {
    private static final int ROUNDS = Integer.getInteger("campaigns.rounds", 6);
    private static final Map<List<Specimen>, Evaluation> EVALUATED = new HashMap<>();
    private static final String STEEL =
            "400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 290: 9e5 1.5e6 R; 270: 2e6 R R; 250: R R";

    @ParameterizedTest
    @CsvSource({
        "'" + STEEL + "', FATIGUE_LIMIT",
        "'400: 5e4; 360: 2.3e5; 320: 4e5', LEAST_SQUARES",
        "'400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 300: R R', FATIGUE_LIMIT",
        "'200: 9e5 1.5e6; 160: 1.7e6 3.4e6; 120: 4.1e6 7.9e6 R; 100: 8.2e6 R R', LOGNORMAL"
    })
    void everyPickGivesOneCurveWithItsDesignCurveBelowIt(String lives, Fit recommended) {
        CampaignFits fits = result(table(lives), null).fits();
        assertEquals(recommended, fits.recommended().fit());
        for (CampaignFits.FittedCurve each : fits.allCurves()) {
            CampaignResult picked = result(table(lives), Messages.jsonName(each.fit().name()));
            assertEquals(each.fit(), picked.fits().conclusion().orElseThrow().fit());
            assertEquals(fits.recommended(), picked.fits().recommended());
            assertNotNull(picked.design().sn(), each.fit().title());
            assertConsistent(picked, lives);
        }
    }

    @Test
    void anySmallSetOfLivesGivesOneConsistentCurveOrNone() {
        Random random = new Random(12);
        for (int round = 0; round < ROUNDS; round++) {
            double slope = 20 * random.nextDouble();
            double scatter = Math.pow(random.nextDouble(), 2);
            StringJoiner lives = new StringJoiner("; ");
            for (int i = random.nextInt(20); i >= 0; i--) {
                int stress = 250 + 25 * random.nextInt(6);
                double life =
                        1
                                + 1e6
                                        * Math.pow(300.0 / stress, slope)
                                        * Math.pow(10, scatter * random.nextGaussian());
                boolean runOut = life > 1e7 || stress < 270 + 25 * random.nextGaussian();
                lives.add(
                        stress
                                + ": "
                                + (runOut ? "R" : random.nextInt(15) == 0 ? ">" + life : life));
            }
            List<Specimen> specimens = table(lives.toString());
            CampaignResult result = result(specimens, null);
            assertConsistent(result, lives.toString());
            List<CampaignFits.FittedCurve> curves = result.fits().allCurves();
            if (!curves.isEmpty()) {
                String fit =
                        Messages.jsonName(curves.get(random.nextInt(curves.size())).fit().name());
                assertConsistent(
                        result(specimens, fit).at(new Reliability(99.9, 99)), fit + " of " + lives);
            }
        }
    }

    @Test
    void aPickedLineThatMissesItsPointsSaysSoAndSoDoesItsDesignCurve() {
        CampaignResult result = result(table(STEEL), "lognormal");
        assertEquals(List.of("misses-points"), codes(result.fits().picked().warnings()));
        assertEquals(List.of("poor-fit"), codes(result.design().warnings()));
    }

    @Test
    void aPickThatTheSpecimensNoLongerGiveYieldsToTheRecommendation() {
        CampaignResult result = result(table(STEEL), "two-slope");
        assertNull(result.fits().picked());
        assertEquals(List.of("pick-not-fitted"), codes(result.warnings()));
    }

    @Test
    void anEarlyRunOutIsNamedByItsIdAndMovesNoLimit() {
        CampaignResult with = result(table(STEEL + "; 360: >3e4"), null);
        assertEquals(
                result(table(STEEL), null).fits().recommended().fatigueLimitMpa(),
                with.fits().recommended().fatigueLimitMpa());
        assertTrue(with.warnings().get(0).message().contains("row 15 (360 MPa, 30,000 cycles)"));
    }

    @Test
    void oneLevelGivesADesignLifeButNoCurve() {
        CampaignResult result = result(table("300: 1e5 1e6 1e7"), null);
        assertNull(result.fits().recommended());
        // log N is 6 ± 1, and the tabled factor for 90/90 with three specimens is 4.258.
        assertEquals(6 - 4.258, Math.log10(result.design().lives().get(0).cycles()), 5e-4);
    }

    @Test
    void cracksEndBetweenReadingsAndAreNeverPooledAcrossLoads() {
        List<Specimen> cracks =
                List.of(
                        crack(10, 5, 8, 14),
                        crack(10, 5, 6, 8, 12),
                        crack(10, 5, 7, 9),
                        crack(20, 5, 15));
        List<CampaignResult.LifeSample> samples = result(cracks, null).lifeDistributions();
        assertEquals(
                List.of("a crack of 11 mm, 10 kN"),
                samples.stream().map(CampaignResult.LifeSample::name).toList());
        assertEquals(
                List.of(
                        new LifeScatter.Observation("c", 15_000, false),
                        new LifeScatter.Observation("c", 27_500, false),
                        new LifeScatter.Observation("c", 20_000, true)),
                samples.get(0).lives());
    }

    /** The expected values are those of the mechanics library's design-curves.R. */
    @Test
    void alloyAEqualsR() {
        List<Specimen> cracks =
                ReferenceData.rows("alloy-a/alloya.csv", 1).stream()
                        .collect(Collectors.groupingBy(row -> row.get(1)))
                        .values()
                        .stream()
                        .map(
                                rows ->
                                        crack(
                                                10,
                                                rows.stream()
                                                        .mapToDouble(
                                                                row ->
                                                                        Double.parseDouble(
                                                                                        row.get(0))
                                                                                * 11
                                                                                / 1.6)
                                                        .toArray()))
                        .toList();
        CampaignResult result = result(cracks, null);
        LifeScatter fit = result.lifeDistributions().get(0).fit();
        assertEquals(List.of(12, 9), List.of(fit.failures(), fit.stopped()));
        assertEquals(116580.1, fit.medianCycles(), 0.1);
        assertEquals(10.15653, fit.weibullShape(), 1e-4);
        assertEquals(90295.0, result.design().lives().get(0).cycles(), 0.1);
    }

    private static void assertConsistent(CampaignResult result, String lives) {
        String json = new String(Json.write(result), UTF_8);
        assertFalse(json.contains("NaN") || json.contains("Infinity"), lives);
        CampaignFits.Conclusion conclusion = result.fits().conclusion().orElse(null);
        if (conclusion == null) {
            return;
        }
        SnCurve saved = result.fits().curve(conclusion.fit()).orElseThrow();
        for (CurvePoint point : conclusion.curve()) {
            assertEquals(
                    saved.log10Life(point.stressMpa()).orElseThrow(),
                    Math.log10(point.cycles()),
                    1e-9,
                    lives);
        }
        if (result.design().sn() != null) {
            for (CurvePoint point : result.design().sn().curve()) {
                assertTrue(
                        Math.log10(point.cycles())
                                <= saved.log10Life(point.stressMpa()).orElse(999) + 1e-9,
                        lives);
            }
        }
    }

    /** Makes a test with a critical length of 11 mm, read every 10,000 cycles. */
    private static Specimen crack(double forceKn, double... lengthsMm) {
        List<CrackCharts.Reading> readings = new ArrayList<>();
        for (double length : lengthsMm) {
            readings.add(
                    new CrackCharts.Reading(
                            10_000L * readings.size(), length, null, null, null, List.of()));
        }
        CrackGrowthSetup setup =
                CrackGrowthSetup.newBuilder()
                        .setMaxForceKn(forceKn)
                        .setCriticalLengthMm(11)
                        .build();
        return new Specimen(
                "c",
                new Specimen.Origin(false, true, false),
                lengthsMm[lengthsMm.length - 1] >= 11 ? TestState.FAILED : TestState.RUN_OUT,
                10_000L * (lengthsMm.length - 1),
                new Load.Unknown("No load."),
                null,
                Specimen.Traits.NONE,
                CrackRecord.of(
                        "c",
                        setup,
                        new CrackCharts(readings, List.of(), List.of(), List.of(), List.of())));
    }

    /** Reads "range: life life; ...". R is a run-out at 1e7 cycles, and >N one at N. */
    private static List<Specimen> table(String levels) {
        CampaignTable.Builder table = CampaignTable.newBuilder();
        for (String level : levels.split("; ", -1)) {
            String[] words = level.replace("R", ">1e7").split(":? ", -1);
            for (int i = 1; i < words.length; i++) {
                table.addSpecimens(
                        FinishedSpecimen.newBuilder()
                                .setRangeMpa(Double.parseDouble(words[0]))
                                .setCycles((long) Double.parseDouble(words[i].replace(">", "")))
                                .setOutcome(
                                        words[i].startsWith(">")
                                                ? TestEnd.Outcome.RUN_OUT
                                                : TestEnd.Outcome.FAILURE));
            }
        }
        return TableRows.of(table.build());
    }

    private static CampaignResult result(List<Specimen> all, @Nullable String pick) {
        CampaignInputs inputs =
                new CampaignInputs(
                        "c",
                        new Tables.Table(
                                CampaignTable.getDefaultInstance(), all, Instant.EPOCH, ""),
                        List.of(),
                        List.of(),
                        pick == null
                                ? null
                                : CurvePick.newBuilder().setActor("engineer").setFit(pick).build());
        Evaluation evaluation =
                EVALUATED.computeIfAbsent(
                        all.stream().filter(s -> s.leftOut() == null).toList(), Evaluation::of);
        return Conclusions.of(inputs, all, evaluation, List.of()).at(Reliability.USUAL);
    }

    private static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
