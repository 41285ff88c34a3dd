package io.beachmark.presentation.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.presentation.chart.Trace.Mark;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartPainterTest {
    private static final double[] X = {10, 20, 40};
    private static final double[] Y = {1e-8, 1e-7, 1e-6};

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 5", "-3, -3", "19950, 19951", "1e-290, 1e290", "-1e299, 1e299"})
    void anyRangeGetsAFewTicksAndFits(double least, double most) {
        for (Axis axis : new Axis[] {Axis.linear("x", ""), Axis.log("x", "")}) {
            AxisScale scale = AxisScale.of(axis, DoubleStream.of(least, most, Double.NaN));

            assertThat(scale.ticks()).hasSizeBetween(2, 100);
            DoubleStream.of(least, most)
                    .filter(scale::shows)
                    .forEach(value -> assertThat(scale.fraction(value)).isBetween(0.0, 1.0));
        }
    }

    @Test
    void aLargerValueLiesHigherAndFurtherRightInSvg() throws Exception {
        NodeList lines =
                svg(growth("Growth").add(Trace.of("Fit", Mark.LINE, X, Y)))
                        .getElementsByTagName("polyline");
        String drawnLast = ((Element) lines.item(lines.getLength() - 1)).getAttribute("points");
        double[] at =
                Arrays.stream(drawnLast.split("[ ,]")).mapToDouble(Double::parseDouble).toArray();

        // Equal ratios are equal steps on log axes. Coordinates have two decimals.
        assertThat(at[2] - at[0]).isPositive().isCloseTo(at[4] - at[2], within(0.02));
        assertThat(at[3] - at[1]).isNegative().isCloseTo(at[5] - at[3], within(0.02));
    }

    @Test
    void usersTextStaysTextInSvg() throws Exception {
        Element svg =
                svg(
                        growth("</text><b> & \u001b\uffff")
                                .simulated(true)
                                .add(Trace.band("<script>", X, Y, Y))
                                .add(Trace.of("Run-outs", Mark.ARROWS, X, Y)));

        assertThat(svg.getTextContent())
                .contains("</text><b> & ?? (simulated)", "<script>", "ΔK (MPa·√m)", "10⁻⁷");
    }

    @Test
    void aChartWithoutDataIsNotDrawn() throws Exception {
        assertThat(svg(growth("Growth")).getTextContent().strip())
                .isEqualTo("There is nothing to draw.");
    }

    @Test
    void aPlotsTracesShareAColourByTheirGroupAndNotByTheirLabel() {
        Plot.Axis axis = new Plot.Axis("x", false);
        List<Plot.Trace> traces =
                List.of(
                        new Plot.Trace("Lower edge", Plot.Style.DASHED_LINE, X, Y).inGroup("Band"),
                        new Plot.Trace("Load, low", Plot.Style.POINTS, X, Y));

        assertThat(Chart.of("c", new Plot("", axis, axis, traces)).build().series())
                .extracting(Trace::group)
                .containsExactly("Band", "Load, low");
    }

    private static Chart.Builder growth(String title) {
        return Chart.of("c", title, Axis.log("ΔK", "MPa·√m"), Axis.log("da/dN", "m/cycle"));
    }

    private static Element svg(Chart.Builder chart) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Svg.of(List.of(chart.build())))))
                .getDocumentElement();
    }
}
