package io.beachmark.mechanics.crack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.ReferenceData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PooledParisFitTest {
    @Test
    void aFastSpecimenAtHighDeltaKDoesNotSteepenTheLaw() {
        PooledParisFit fit =
                PooledParisFit.of(
                                List.of(cubic(1e-11, 10, 12, 14), cubic(1e-10, 20, 25, 30, 35, 40)))
                        .orElseThrow();
        assertEquals(3, fit.m(), 1e-9);
        assertEquals(-10.5, fit.log10C(), 1e-9);
        assertEquals(Math.sqrt(0.5), fit.log10CScatter(), 1e-9);
        assertEquals(0, fit.log10RateScatter(), 1e-6);
        assertTrue(PooledParisFit.of(List.of(cubic(1e-11, 10, 12, 14))).isEmpty());
    }

    /** The pooled values are those of sn/design-curves.R, and the others the reference data's. */
    @Test
    void virklersPanelsEqualR() {
        Map<String, List<List<String>>> panels =
                ReferenceData.rows("virkler-2024-t3/crack-growth.csv", 1).stream()
                        .collect(Collectors.groupingBy(row -> row.get(0)));
        PooledParisFit fit =
                PooledParisFit.of(panels.values().stream().map(PooledParisFitTest::secant).toList())
                        .orElseThrow();
        assertEquals(2.87285305, fit.m(), 1e-7);
        assertEquals(-10.04865618, fit.log10C(), 1e-7);
        assertEquals(0.03270750, fit.log10CScatter(), 1e-7);
        assertEquals(0.09718966, fit.log10RateScatter(), 1e-7);
        assertEquals(0.1812, fit.separate().sdM(), 5e-5);
        assertEquals(0.1921, fit.separate().sdLog10C(), 5e-5);
    }

    private static PooledParisFit.Rates secant(List<List<String>> rows) {
        List<ParisFit.Point> points = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            double before = Double.parseDouble(rows.get(i - 1).get(2)) / 1000;
            double after = Double.parseDouble(rows.get(i).get(2)) / 1000;
            double cycles =
                    Double.parseDouble(rows.get(i).get(1))
                            - Double.parseDouble(rows.get(i - 1).get(1));
            double a = (before + after) / 2;
            points.add(
                    new ParisFit.Point(
                            48.28 * Math.sqrt(Math.PI * a / Math.cos(Math.PI * a / 0.1524)),
                            (after - before) / cycles));
        }
        return PooledParisFit.Rates.of(rows.get(0).get(0), points).orElseThrow();
    }

    private static PooledParisFit.Rates cubic(double c, double... deltaKs) {
        return PooledParisFit.Rates.of(
                        "",
                        Arrays.stream(deltaKs)
                                .mapToObj(k -> new ParisFit.Point(k, c * k * k * k))
                                .toList())
                .orElseThrow();
    }
}
