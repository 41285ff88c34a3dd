package io.beachmark.reporting.campaigns;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.DesignCurve;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.Life;
import io.beachmark.mechanics.sn.MissedPoints;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.mechanics.sn.SnPlots;
import io.beachmark.mechanics.sn.SnPoint;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The S-N diagrams of a campaign. */
final class SnCharts {
    private final CampaignResult campaign;
    private final CampaignFits fits;
    private final List<SnPoint> points;

    SnCharts(CampaignResult campaign, CampaignFits fits) {
        this.campaign = campaign;
        this.fits = fits;
        this.points = campaign.snPoints();
    }

    /** Draws the specimens, the campaign's one curve and its design curve. */
    Chart conclusion() {
        Chart.Builder chart = diagram("sn", "S-N plot");
        CampaignFits.Conclusion conclusion = fits.conclusion().orElse(null);
        if (conclusion == null) {
            return specimens(chart)
                    .note(
                            fits.leastSquares() == null
                                    ? "A curve needs 3 failures on 2 stress levels, with lives that fall as the stress rises."
                                    : "")
                    .build();
        }
        CampaignFits.FittedCurve fitted = fits.fitted(conclusion.fit()).orElseThrow();
        Trace curve = trace(fitted, Mark.LINE);
        chart.add(curve);
        CampaignDesign design = campaign.design();
        DesignCurve sn = design == null ? null : design.sn();
        if (design != null && sn != null) {
            Plot.Trace bound =
                    SnPlots.designCurve(
                            "Design curve " + CurveTables.claim(design),
                            sn.curve(),
                            sn.fatigueLimitMpa(),
                            points);
            chart.add(
                    Trace.of(bound.label(), Mark.DASHED, bound.x(), bound.y())
                            .inGroup(curve.label()));
        }
        return specimens(chart).note(misses(fitted.warnings(), conclusion.reason())).build();
    }

    /** Lists the fits that have bands. */
    List<Fit> banded() {
        return Arrays.stream(Fit.values())
                .filter(fit -> !lines(fit).isEmpty() && fits.fitted(fit).isPresent())
                .toList();
    }

    /** Draws the specimens, and one of the fits that have bands. */
    Chart withBands(Fit fit) {
        Chart.Builder chart = diagram("bands", "Bands of one fit");
        CampaignFits.FittedCurve fitted = fits.fitted(fit).orElseThrow();
        Trace curve = trace(fitted, Mark.LINE);
        List<SnFit> lines = lines(fit);
        for (SnFit line : lines) {
            String branch =
                    lines.size() == 1
                            ? ""
                            : line.equals(lines.get(0)) ? ", above the knee" : ", below the knee";
            band(
                    chart,
                    "95 % prediction" + branch,
                    curve.label(),
                    line.lives(),
                    Life::predictionCycles);
            band(
                    chart,
                    "95 % confidence" + branch,
                    curve.label(),
                    line.lives(),
                    life -> Objects.requireNonNullElse(life.bandCycles(), life.confidenceCycles()));
        }
        return specimens(chart.add(curve))
                .note(
                        misses(
                                fitted.warnings(),
                                "The confidence band bounds the curve; the prediction band, one more specimen."))
                .build();
    }

    Chart allCurves() {
        Chart.Builder chart =
                diagram("curves", "Fits side by side")
                        .note("Every fitted curve, over the same specimens.");
        for (CampaignFits.FittedCurve each : fits.allCurves()) {
            chart.add(trace(each, each.curve().kneeCycles() == null ? Mark.DASHED : Mark.LINE));
        }
        if (fits.randomLimit() != null) {
            Plot.Trace median = SnPlots.quantiles(fits.randomLimit()).get(0);
            chart.add(
                    Trace.of(
                            label("Random fatigue limit", fits.randomLimit().warnings()),
                            Mark.LINE,
                            median.x(),
                            median.y()));
        }
        return specimens(chart).build();
    }

    private List<SnFit> lines(Fit fit) {
        Optional<FullRangeFit> full = Optional.ofNullable(fits.fullRange());
        return switch (fit) {
            case LEAST_SQUARES -> Stream.ofNullable(fits.leastSquares()).toList();
            case LOGNORMAL -> Stream.ofNullable(fits.lognormal()).toList();
            case WEIBULL -> Stream.ofNullable(fits.weibull()).toList();
            case CLASSICAL ->
                    full.map(FullRangeFit::classical)
                            .map(curve -> List.of(curve.line()))
                            .orElse(List.of());
            case TWO_SLOPE ->
                    full.map(FullRangeFit::twoSlope)
                            .map(curve -> List.of(curve.upper(), curve.lower()))
                            .orElse(List.of());
            case ENDURANCE_LIMIT, CHARACTERISTIC, BILINEAR, FATIGUE_LIMIT -> List.of();
        };
    }

    private Chart.Builder diagram(String id, String title) {
        String stress =
                campaign.measure() == SnCurve.Measure.RANGE ? "Stress range" : "Stress amplitude";
        return Chart.of(id, title, Axis.log("Cycles", ""), Axis.log(stress, "MPa"))
                .simulated(campaign.summary().simulated());
    }

    private Chart.Builder specimens(Chart.Builder chart) {
        return chart.add(
                        Trace.of(
                                "Failures",
                                Mark.POINTS,
                                points.stream().filter(p -> !p.runOut()).toList(),
                                SnPoint::cycles,
                                SnPoint::stressMpa))
                .add(
                        Trace.of(
                                        "Run-outs",
                                        Mark.ARROWS,
                                        points.stream().filter(SnPoint::runOut).toList(),
                                        SnPoint::cycles,
                                        SnPoint::stressMpa)
                                .inGroup("Failures"));
    }

    /** A chart fills between two stresses at each life, which needs edges that only fall. */
    private static void band(
            Chart.Builder chart,
            String label,
            String group,
            List<Life> lives,
            Function<Life, Interval> band) {
        double[] stresses = lives.stream().mapToDouble(Life::stressMpa).toArray();
        double[] low = lives.stream().map(band).mapToDouble(Interval::low).toArray();
        double[] high = lives.stream().map(band).mapToDouble(Interval::high).toArray();
        if (falls(low) && falls(high)) {
            double[] cycles =
                    DoubleStream.concat(Arrays.stream(low), Arrays.stream(high)).sorted().toArray();
            chart.add(
                    Trace.band(
                                    label,
                                    cycles,
                                    stressesAt(cycles, low, stresses),
                                    stressesAt(cycles, high, stresses))
                            .inGroup(group));
        } else {
            chart.add(Trace.of(label + ", low", Mark.DASHED, low, stresses).inGroup(label));
            chart.add(Trace.of(label + ", high", Mark.DASHED, high, stresses).inGroup(label));
        }
    }

    private static boolean falls(double[] edge) {
        return edge.length > 1
                && IntStream.range(1, edge.length).allMatch(i -> edge[i] < edge[i - 1]);
    }

    /** Reads an edge backwards on log axes, and holds its first and last stress beyond its ends. */
    private static double[] stressesAt(double[] cycles, double[] edge, double[] stresses) {
        return Arrays.stream(cycles)
                .map(
                        life -> {
                            int next =
                                    IntStream.range(1, edge.length)
                                            .filter(i -> edge[i] <= life)
                                            .findFirst()
                                            .orElse(edge.length - 1);
                            double share =
                                    Math.log(life / edge[next - 1])
                                            / Math.log(edge[next] / edge[next - 1]);
                            return stresses[next - 1]
                                    * Math.pow(
                                            stresses[next] / stresses[next - 1],
                                            Math.max(0, Math.min(1, share)));
                        })
                .toArray();
    }

    private Trace trace(CampaignFits.FittedCurve fitted, Mark mark) {
        Plot.Trace line =
                SnPlots.curve(
                        label(fitted.fit().title(), fitted.warnings()), fitted.curve(), points);
        return Trace.of(line.label(), mark, line.x(), line.y());
    }

    /** Names a fit, and says so if it misses its points. */
    static String label(String title, List<Warning> warnings) {
        return warnings.stream().anyMatch(MissedPoints::isMiss)
                ? title + ", misses its points"
                : title;
    }

    private static String misses(List<Warning> warnings, String otherwise) {
        String misses =
                warnings.stream()
                        .filter(MissedPoints::isMiss)
                        .map(Warning::message)
                        .collect(Collectors.joining(" "));
        return misses.isEmpty() ? otherwise : misses;
    }
}
