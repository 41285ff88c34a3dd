package io.beachmark.events.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.events.Curve;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.schema.Shape.Choice;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
    enum Outcome {
        RUN_OUT,
        @Describe("Broken")
        FAILURE
    }

    record Point(
            @Describe(value = "Stress S", unit = "MPa", help = "A range.") double stressMpa,
            @Nullable Long cycles,
            Outcome outcome) {}

    record Series(double widthMm, boolean welded, List<Point> points, List<Warning> warnings) {}

    record Estimate(Interval sizeMm) {}

    record Tree(List<Tree> branches) {}

    @Test
    void recordGivesLabelsChoicesAndWhatIsRequired() {
        Shape series = Shape.of(Series.class);

        assertEquals(
                new Field("stressMpa", "Stress S", "MPa", "A range.", true, Shape.of(Kind.NUMBER)),
                at(series, "points", "stressMpa"));
        assertFalse(at(series, "points", "cycles").required());
        assertFalse(at(series, "welded").required());
        assertEquals(
                List.of(new Choice("run-out", "Run out", ""), new Choice("failure", "Broken", "")),
                at(series, "points", "outcome").shape().choices());
    }

    @Test
    void recordThatHoldsItselfEnds() {
        assertEquals(Kind.ANY, at(Shape.of(Tree.class), "branches").shape().itemOrSelf().kind());
    }

    @Test
    void messageGivesItsRulesAndComments() {
        Shape curve = Shape.of(Curve.class);

        assertTrue(at(curve, "slope").required());
        assertEquals(Shape.Sign.POSITIVE, at(curve, "slope").shape().sign());
        assertTrue(at(curve, "kneeCycles").help().startsWith("Where the upper line ends."));
        assertEquals(
                new Choice("original", "Original", "No damage."),
                at(curve, "belowKnee").shape().choices().get(0));
    }

    @Test
    void batchHasTimesAndDropouts() {
        Shape batch = Shape.of(ReadingBatch.class);

        assertEquals(Kind.TIME, at(batch, "measuredAt").shape().kind());
        assertEquals(
                Kind.NUMBER_OR_GAP, at(batch, "samples", "values").shape().itemOrSelf().kind());
    }

    @ParameterizedTest
    @CsvSource({
        "specimen.areaMm2, Area (mm²)",
        "specimen.youngsModulusMpa, Young's modulus (MPa)",
        "limits.maxTemperatureC, Max temperature (°C)",
        "crackGrowth.fitRange.minDeltaKMpaSqrtM, Min ΔK (MPa·√m)",
        "crackGrowth.stressRatio, Stress ratio"
    })
    void nameGivesLabelAndUnit(String path, String heading) {
        assertEquals(heading, at(Shape.of(TestDefinition.class), path.split("\\.", -1)).heading());
    }

    @Test
    void sheetHasLinesTablesWithoutEmptyColumnsAndWarnings() {
        List<Warning> warnings = List.of(new Warning("few", "Few points."));
        Series series =
                new Series(5, true, List.of(new Point(80, null, Outcome.FAILURE)), warnings);

        Sheet sheet = Sheet.of(series, Double::toString);

        assertEquals(
                List.of(new Sheet.Line("Width", "5.0", "mm"), new Sheet.Line("Welded", "yes", "")),
                sheet.groups().get(0).lines());
        assertEquals(List.of(List.of("80.0", "Broken")), sheet.tables().get(0).rows());
        assertEquals(warnings, sheet.warnings());
    }

    @Test
    void intervalTakesOneLine() {
        Sheet sheet = Sheet.of(new Estimate(new Interval(1, 2, 0.5)), Double::toString);

        assertEquals(
                List.of(new Sheet.Line("Size (50.0 %)", "1.0 to 2.0", "mm")),
                sheet.groups().get(0).lines());
    }

    private static Field at(Shape shape, String... path) {
        Field field = shape.field(path[0]).orElseThrow();
        for (int i = 1; i < path.length; i++) {
            field = field.shape().itemOrSelf().field(path[i]).orElseThrow();
        }
        return field;
    }
}
