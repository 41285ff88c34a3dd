package io.beachmark.reporting.campaigns;

import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.CampaignResult.GrowthCurve;
import java.util.List;

/** The cracks of a campaign's tests, laid over each other. */
final class GrowthCharts {
    private GrowthCharts() {}

    static List<Chart> of(List<GrowthCurve> curves, boolean simulated) {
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
        for (GrowthCurve curve : curves) {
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
        return List.of(lengths.simulated(simulated).build(), rates.simulated(simulated).build());
    }
}
