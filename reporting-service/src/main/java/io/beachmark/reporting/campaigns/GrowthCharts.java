package io.beachmark.reporting.campaigns;

import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.GrowthCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cracks of a campaign's tests laid over each other, and the distribution of their lives. */
final class GrowthCharts {
    private static final int MOST_DISTRIBUTIONS = 8;

    private GrowthCharts() {}

    static List<Chart> of(CampaignResult result) {
        boolean simulated = result.summary().simulated();
        Chart.Builder lengths =
                Chart.of(
                                "growth",
                                "Crack growth",
                                Axis.linearFromZero("Cycles", ""),
                                Axis.linear("Crack length", "mm"))
                        .note("The longest crack of the newest tests, without flagged readings.");
        Chart.Builder rates =
                Chart.of(
                                "rates",
                                "Crack growth rate",
                                Axis.log("ΔK", "MPa·√m"),
                                Axis.log("da/dN", "m/cycle"))
                        .note("By the secant method.");
        PooledParisFit paris = result.paris();
        CampaignDesign design = result.design();
        for (GrowthCurve curve : result.growthCurves()) {
            lengths.add(
                    Trace.of(
                            curve.test(),
                            Mark.LINE,
                            curve.lengthMm().cycles(),
                            curve.lengthMm().values()));
            rates.add(
                    Trace.of(
                            curve.test(),
                            Mark.POINTS,
                            curve.deltaKMpaSqrtM(),
                            curve.metresPerCycle()));
        }
        if (paris != null) {
            rates.add(law("Pooled Paris law", Mark.LINE, paris, paris.log10C()));
            if (design != null && design.parisLog10C() != null) {
                rates.add(
                        law(
                                        "Design law " + CurveTables.claim(design),
                                        Mark.DASHED,
                                        paris,
                                        design.parisLog10C())
                                .inGroup("Pooled Paris law"));
            }
        }
        return List.of(
                lengths.simulated(simulated).build(),
                rates.simulated(simulated).build(),
                lives(result));
    }

    private static Trace law(String label, Mark mark, PooledParisFit paris, double log10C) {
        double[] ends = {paris.minDeltaKMpaSqrtM(), paris.maxDeltaKMpaSqrtM()};
        return Trace.of(
                label,
                mark,
                ends,
                Arrays.stream(ends)
                        .map(k -> Math.pow(10, log10C + paris.m() * Math.log10(k)))
                        .toArray());
    }

    private static Chart lives(CampaignResult result) {
        Chart.Builder chart =
                Chart.of(
                                "lives",
                                "Distribution of life",
                                Axis.linear("Cycles", ""),
                                Axis.linearFromZero("Failed", "%"))
                        .note(
                                "Median ranks, which allow for stopped specimens, and the lognormal fit.")
                        .simulated(result.summary().simulated());
        List<Double> shares = IntStream.range(1, 100).mapToObj(i -> i / 100.0).toList();
        for (CampaignResult.LifeSample each :
                result.lifeDistributions().stream().limit(MOST_DISTRIBUTIONS).toList()) {
            LifeScatter fit = each.fit();
            if (fit != null) {
                chart.add(
                                Trace.of(
                                        each.name(),
                                        Mark.POINTS,
                                        LifeScatter.ranks(each.lives()),
                                        LifeScatter.Share::cycles,
                                        rank -> 100 * rank.failed()))
                        .add(
                                Trace.of(
                                                "Fit for " + each.name(),
                                                Mark.LINE,
                                                shares,
                                                fit::cyclesAt,
                                                share -> 100 * share)
                                        .inGroup(each.name()));
            }
        }
        return chart.build();
    }
}
