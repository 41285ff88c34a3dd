package io.beachmark.analysis.campaigns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.FactorEffect;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.hypotheses.LifePrediction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped tables give the figures of the theses that they come from. */
class ExampleCampaignsTest {
    private static final Path PREDICTED_LIVES =
            Path.of("../libraries/mechanics/src/test/resources/swacha/predicted_lives.csv");
    private static final Evaluation ULTRASONIC = evaluate("s355-ultrasonic");
    private static final SeriesComparison WELDS = evaluate("s355-fillet-welds").series();

    @Test
    void curvesFittedToTheSpecimensGiveAllSixtyPredictedLives() throws IOException {
        List<String> table = Files.readAllLines(PREDICTED_LIVES);
        List<String> lines = table.subList(1, table.size());
        assertEquals(60, lines.size());
        for (String line : lines) {
            String[] cells = line.split(",", -1);
            HypothesisRanking.Prediction prediction =
                    entry(cells[0]).predictions().stream()
                            .filter(p -> p.programme().equals(cells[2]))
                            .findFirst()
                            .orElseThrow();
            if (cells[4].equals("inf")) {
                assertEquals(LifePrediction.State.INFINITE, prediction.state(), line);
                assertTrue(prediction.unsafe(), line);
            } else {
                assertEquals(
                        1, prediction.predictedCycles() / Double.parseDouble(cells[4]), 1e-6, line);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, S-1R, 0.0884",
        "2, PM-1R, 0.1170",
        "3, H-H, 0.3847",
        "4, S-VH, 0.3979",
        "5, H, 0.4333",
        "6, PM-VH, 0.4784",
        "7, S, 0.6056",
        "8, S-H, 0.6340",
        "9, PM, 0.6917",
        "10, PM-H, 0.7190",
        "11, MPM-H, 0.7983",
        "12, MPM, 0.8742"
    })
    void theRankingIsThePublishedOne(int rank, String code, double q) {
        HypothesisRanking.Entry entry = ULTRASONIC.hypotheses().ranking().get(rank - 1);
        assertEquals(code, entry.code());
        assertEquals(q, entry.q(), 1e-3); // the mean lives have three digits
    }

    @Test
    void theMeanLivesAreCalledDerived() {
        assertEquals(
                List.of("derived-lives"),
                ULTRASONIC.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void aTableInRangesPredictsTheSameLives() {
        CampaignTable.Builder table = table("s355-ultrasonic").toBuilder();
        table.getSpecimensBuilderList().stream()
                .filter(row -> row.hasAmplitudeMpa())
                .forEach(row -> row.setRangeMpa(2 * row.getAmplitudeMpa()).clearAmplitudeMpa());
        Evaluation inRanges = Evaluation.of(TableRows.of(table.build()));

        assertEquals(2 * 312.290716, inRanges.fits().fullRange().twoSlope().kneeStressMpa(), 1e-5);
        for (HypothesisRanking.Entry entry : inRanges.hypotheses().ranking()) {
            assertEquals(entry(entry.code()).q(), entry.q(), 1e-8, entry.code());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "geometry, solid > concave > convex, 12",
        "heat treatment, as welded > stress relieved > normalised, 12",
        "stress ratio, R = −1 > R = 0, 18",
        "loading, bending > bending with torsion, 18"
    })
    void theWeldsKeepTheFourOrderings(String factor, String ordering, int groups) {
        FactorEffect effect =
                WELDS.factors().stream()
                        .filter(f -> f.factor().equals(factor))
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                ordering,
                effect.ordering().stream()
                        .map(FactorEffect.Level::level)
                        .collect(Collectors.joining(" > ")));
        assertEquals(groups, effect.groups());
        assertEquals(groups, effect.groupsInOrder());
    }

    @ParameterizedTest
    @CsvSource({
        "B-AW-Rm1-concave, B-AW-Rm1-convex, 3500, longer, 4.52",
        "B-AW-Rm1-concave, B-AW-Rm1-machined, 36500, longer, 47.1",
        "B-AW-Rm1-solid, B-AW-Rm1-concave, 20000, shorter, 25.8",
        "B-AW-Rm1-solid, B-AW-Rm1-convex, 23500, shorter, 31.8", // printed as 24 000
        "B-AW-R0-solid, B-AW-R0-convex, 5500, shorter, 40.7", // printed as 6500
        "B-NO-R0-solid, B-NO-R0-convex, 6900, shorter, 176.9",
        "BT-AW-Rm1-solid, BT-AW-Rm1-concave, 1200, shorter, 2.1"
    })
    void eachDifferenceNamesItsBase(
            String longer, String shorter, double cycles, String base, double percent) {
        FactorEffect.Difference difference =
                WELDS.factors().get(0).differences().stream()
                        .filter(d -> d.longer().equals(longer) && d.shorter().equals(shorter))
                        .findFirst()
                        .orElseThrow();
        assertEquals(cycles, difference.cycles());
        assertEquals(
                percent,
                base.equals("longer")
                        ? difference.percentOfLonger()
                        : difference.percentOfShorter(),
                0.05);
    }

    @Test
    void initiationTakesFrom31To93PercentOfLife() {
        DoubleSummaryStatistics shares =
                WELDS.series().stream()
                        .mapToDouble(SeriesComparison.Row::initiationPercentOfLife)
                        .summaryStatistics();
        assertEquals(31, Math.round(shares.getMin()));
        assertEquals(93, Math.round(shares.getMax()));
    }

    private static HypothesisRanking.Entry entry(String code) {
        return ULTRASONIC.hypotheses().ranking().stream()
                .filter(entry -> entry.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private static Evaluation evaluate(String name) {
        return Evaluation.of(TableRows.of(table(name)));
    }

    private static CampaignTable table(String name) {
        try {
            return Json.read(
                    Files.readAllBytes(Path.of("../examples/campaigns", name + ".json")),
                    CampaignTable.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
