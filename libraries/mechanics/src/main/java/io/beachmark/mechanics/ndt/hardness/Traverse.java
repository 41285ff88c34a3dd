package io.beachmark.mechanics.ndt.hardness;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows of Vickers indents across parent metal, heat-affected zone and weld, as in ISO 9015-1. */
public record Traverse(
        @Describe(value = "Load", unit = "kgf", help = "10 for HV10. Only HV10 gets a verdict.")
                double loadKgf,
        @Describe(value = "Steel group", help = "Of ISO/TR 15608: 1 for S355, 3 for S960QL.")
                @Nullable String steelGroup,
        @Describe("Heat treated after welding") boolean heatTreated,
        @Describe(
                        value = "Agreed limit",
                        unit = "HV10",
                        help = "Replaces the group's limit, as above 890 MPa yield.")
                @Nullable Double limitHv,
        @Describe("Indents") List<Indent> indents,
        @Describe("Composition") @Nullable Composition composition) {
    public Traverse {
        Require.between("loadKgf", loadKgf, 0.001, 120);
        Require.that(
                !indents.isEmpty() && indents.size() <= 2000,
                "indents",
                "must number from 1 to 2000");
        Require.positiveIfGiven("limitHv", limitHv);
    }

    /** Draws each row's hardness across the weld, with the limit if there is one. */
    public Plot profile(@Nullable Double judgedAgainstHv) {
        List<Indent> sorted =
                indents.stream().sorted(Comparator.comparingDouble(Indent::positionMm)).toList();
        List<Plot.Trace> traces = new ArrayList<>();
        sorted.stream()
                .collect(
                        Collectors.groupingBy(
                                indent -> Objects.requireNonNullElse(indent.row(), "Traverse"),
                                TreeMap::new,
                                Collectors.toList()))
                .forEach((row, ofRow) -> traces.add(trace(row, Plot.Style.LINE, ofRow)));
        List<Indent> affected =
                sorted.stream().filter(indent -> indent.zone() == Indent.Zone.HAZ).toList();
        if (!affected.isEmpty()) {
            traces.add(trace("Heat-affected zone", Plot.Style.POINTS, affected));
        }
        if (judgedAgainstHv != null) {
            double[] ends = {
                sorted.get(0).positionMm(), sorted.get(sorted.size() - 1).positionMm()
            };
            traces.add(
                    new Plot.Trace(
                            "Limit",
                            Plot.Style.DASHED_LINE,
                            ends,
                            new double[] {judgedAgainstHv, judgedAgainstHv}));
        }
        return new Plot(
                "Hardness profile",
                new Plot.Axis("Position across the weld (mm)", false),
                new Plot.Axis("Hardness (HV)", false),
                traces);
    }

    private Plot.Trace trace(String label, Plot.Style style, List<Indent> some) {
        return Traces.of(
                label, style, some, Indent::positionMm, indent -> indent.hardness(loadKgf));
    }
}
