package io.beachmark.fold.crack;

import static java.lang.Double.parseDouble;
import static java.lang.Long.parseLong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 2024-T3 panels of Virkler, Hillberry and Goel (1979), against separately computed fits. */
class VirklerPanelsTest {
    /** The peak force that gives a stress range of exactly 48.28 MPa. */
    private static final double EXACT_FORCE_KN = 48.28 * 152.4 * 2.54 / 0.8 / 1000;

    private final List<List<String>> readings = rows("crack-growth.csv");

    @ParameterizedTest
    @ValueSource(doubles = {EXACT_FORCE_KN, 23.36})
    void everyPanelGivesItsConstantsAndFailsOnce(double maxForceKn) {
        List<List<String>> panels = rows("expected-paris.csv");
        assertThat(panels).hasSize(46);
        for (List<String> panel : panels) {
            Cracks.Failures failures = new Cracks.Failures();
            CrackTracker tracker = stream(panel.get(0), maxForceKn, failures);
            CrackGrowthResult.Paris paris = tracker.result(null).paris();
            assertEquals(parseDouble(panel.get(2)), paris.secant().m(), 1e-4);
            assertEquals(parseDouble(panel.get(3)), paris.secant().log10C(), 1e-4);
            assertEquals(parseDouble(panel.get(4)), paris.polynomial().m(), 1e-4);
            assertEquals(parseDouble(panel.get(5)), paris.polynomial().log10C(), 1e-4);
            assertThat(failures.found)
                    .extracting(Finding::cycle)
                    .containsExactly(parseLong(panel.get(1)));
        }
    }

    @Test
    void firstPanelGivesEverySevenPointRate() {
        List<List<String>> expected = rows("expected-specimen1-poly7.csv");
        List<CrackCharts.Rate> rates =
                stream("1", EXACT_FORCE_KN, new Cracks.Failures()).charts(null).polynomial();
        assertThat(rates).hasSameSizeAs(expected);
        for (int i = 0; i < rates.size(); i++) {
            CrackCharts.Rate rate = rates.get(i);
            List<String> row = expected.get(i);
            assertEquals(parseDouble(row.get(0)), rate.cycle());
            assertEquals(1, rate.lengthMm() / parseDouble(row.get(1)), 1e-8);
            assertEquals(1, 1000 * rate.metresPerCycle() / parseDouble(row.get(2)), 1e-8);
            assertEquals(1, rate.deltaKMpaSqrtM() / parseDouble(row.get(3)), 1e-8);
        }
    }

    private CrackTracker stream(String panel, double maxForceKn, Cracks.Failures failures) {
        String fields =
                """
                'crackGrowth': {
                  'geometry': {'type': 'middle-tension', 'widthMm': 152.4, 'thicknessMm': 2.54},
                  'maxForceKn': %s, 'stressRatio': 0.2, 'criticalLengthMm': 49.8}
                """
                        .formatted(maxForceKn);
        CrackTracker tracker = new CrackTracker(Cracks.plan(fields), null);
        readings.stream()
                .filter(row -> row.get(0).equals(panel))
                .map(row -> Cracks.reading(parseLong(row.get(1)), parseDouble(row.get(2))))
                .forEach(reading -> tracker.apply(Cracks.batch(List.of(reading)), failures));
        return tracker;
    }

    private static List<List<String>> rows(String file) {
        return ReferenceData.rows("virkler-2024-t3/" + file, 1);
    }
}
