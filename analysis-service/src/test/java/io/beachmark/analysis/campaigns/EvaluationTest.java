package io.beachmark.analysis.campaigns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.FactorEffect;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.results.TestState;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'cycles': 5} | specimens[0].amplitudeMpa",
                "{'cycles': 5, 'amplitudeMpa': 1, 'rangeMpa': 2} | specimens[0].rangeMpa",
                "{'cycles': 5, 'programme': 'A'} | specimens[0].programme",
                "{'cycles': 5, 'rangeMpa': 2, 'initiationCycles': 6} | specimens[0].initiationCycles",
                "{'id': 'a', 'cycles': 5, 'rangeMpa': 2}, {'id': 'a', 'cycles': 5, 'rangeMpa': 2} | specimens[1].id"
            })
    void aRowThatContradictsItselfIsNamed(String rows, String field) {
        assertEquals(
                field, assertThrows(InvalidInputException.class, () -> evaluate(rows)).field());
    }

    @Test
    void anUpAndDownSequenceGivesTheNextStressThoughNoLine() {
        Evaluation result =
                evaluate(
                        """
                {'amplitudeMpa': 300, 'cycles': 2000000},
                {'amplitudeMpa': 280, 'cycles': 10000000, 'outcome': 'run-out'},
                {'amplitudeMpa': 300, 'cycles': 10000000, 'outcome': 'run-out'}""");
        assertEquals(320, result.fits().staircase().nextStressMpa());
        assertNull(result.fits().leastSquares());
        assertEquals("least-squares", result.fits().notFitted().get(0).code());
    }

    @Test
    void poolingUnlikeSpecimensIsWarnedOf() {
        List<Specimen> specimens = List.of(hourglass(41.6, -1, false), hourglass(2000, 0.1, true));
        assertEquals(
                List.of("mixed-stress-ratios", "mixed-geometries", "partly-simulated"),
                Evaluation.of(specimens).warnings().stream().map(Warning::code).toList());
    }

    @Test
    void poolingLivesOfDifferentCriteriaIsWarnedOf() {
        List<Specimen> specimens =
                Stream.of("fracture", "a peak drop of 10 %")
                        .map(
                                criterion ->
                                        new Specimen(
                                                "s",
                                                new Specimen.Origin(false, false, false, criterion),
                                                TestState.FAILED,
                                                1000,
                                                new Load.Constant(300, -1.0),
                                                null,
                                                Specimen.Traits.NONE))
                        .toList();
        assertEquals(
                List.of("mixed-criteria"),
                Evaluation.of(specimens).warnings().stream().map(Warning::code).toList());
    }

    @Test
    void replicatesArePooledButNeverAcrossLoads() {
        SeriesComparison result =
                evaluate(
                                """
                {'rangeMpa': 200, 'cycles': 900, 'factors': {'toe': 'ground'}},
                {'rangeMpa': 200.2, 'cycles': 1100, 'factors': {'toe': 'ground'}},
                {'rangeMpa': 100, 'cycles': 8000, 'factors': {'toe': 'ground'}},
                {'rangeMpa': 200, 'cycles': 500, 'factors': {'toe': 'raw'}}""")
                        .series();
        assertEquals(10, result.series().get(0).series().scatterPercent(), 1e-9);
        assertEquals(
                List.of(500.0),
                result.factors().get(0).differences().stream()
                        .map(FactorEffect.Difference::cycles)
                        .toList());
        assertEquals("applied load", result.factors().get(1).factor());
    }

    @Test
    void anySmallSetOfLivesGivesFiniteNumbersOrAReason() {
        Random random = new Random(7);
        for (int round = 0; round < 60; round++) {
            double slope = random.nextInt(3) * 20 * random.nextDouble();
            String rows =
                    IntStream.range(0, 1 + random.nextInt(16))
                            .mapToObj(
                                    i -> {
                                        int stress = 250 + 25 * random.nextInt(5);
                                        long life =
                                                (long)
                                                        Math.min(
                                                                1e7,
                                                                1
                                                                        + 1e6
                                                                                * Math.pow(
                                                                                        300.0
                                                                                                / stress,
                                                                                        slope)
                                                                                * Math.exp(
                                                                                        2
                                                                                                * random
                                                                                                        .nextGaussian()));
                                        return "{'rangeMpa': %d, 'cycles': %d, 'outcome': '%s'}"
                                                .formatted(
                                                        stress,
                                                        life,
                                                        life == 10_000_000 ? "run-out" : "failure");
                                    })
                            .collect(Collectors.joining(","));
            String json = new String(Json.write(evaluate(rows).fits()), UTF_8);
            assertFalse(json.contains("NaN") || json.contains("Infinity"), rows);
        }
    }

    private static Specimen hourglass(double volumeMm3, double stressRatio, boolean simulated) {
        return new Specimen(
                "s",
                new Specimen.Origin(false, simulated, false),
                TestState.FAILED,
                1000,
                new Load.Constant(300, stressRatio),
                null,
                new Specimen.Traits(Map.of(), null, volumeMm3, null, null));
    }

    private static Evaluation evaluate(String rows) {
        String table = ("{'specimens': [" + rows + "]}").replace('\'', '"');
        return Evaluation.of(TableRows.of(Json.read(table.getBytes(UTF_8), CampaignTable.class)));
    }
}
