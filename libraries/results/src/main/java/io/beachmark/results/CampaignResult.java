package io.beachmark.results;

import io.beachmark.events.SavedCurve;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.SnPlots;
import io.beachmark.mechanics.sn.SnPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a campaign's specimens say together. A part is absent while they say nothing about it.
 *
 * @param measure whether the stresses of the specimens and fits are amplitudes or ranges
 * @param specimens the table's rows, then the tests in the order in which they ended
 * @param hypotheses the lives under variable amplitude, against those that the fits predict
 * @param growthCurves the cracks of the newest tests that have any
 */
public record CampaignResult(
        CampaignSummary summary,
        @Nullable String description,
        SnCurve.Measure measure,
        List<Member> specimens,
        @Nullable CampaignFits fits,
        @Nullable HypothesisRanking hypotheses,
        @Nullable SeriesComparison series,
        List<GrowthCurve> growthCurves,
        List<SavedCurve> savedCurves,
        List<Warning> warnings) {

    /**
     * One test or one row of the table.
     *
     * @param stressMpa present at constant amplitude
     * @param programme present at variable amplitude; a test is a programme of its own
     * @param derived the life was calculated from other figures, not measured
     * @param leftOut why it is in no fit, ranking or comparison
     */
    public record Member(
            String id,
            boolean imported,
            TestState state,
            long cycles,
            @Nullable Double stressMpa,
            @Nullable Double stressRatio,
            @Nullable String programme,
            Map<String, String> factors,
            boolean derived,
            boolean simulated,
            @Nullable String leftOut) {}

    /**
     * A test's longest crack, thinned and without flagged points.
     *
     * @param deltaKMpaSqrtM with {@code metresPerCycle}, its secant rates; empty without a geometry
     */
    public record GrowthCurve(
            String test, Series lengthMm, double[] deltaKMpaSqrtM, double[] metresPerCycle) {}

    /** Returns a copy with one more warning, ahead of the others. */
    public CampaignResult withWarning(Warning warning) {
        List<Warning> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
        return new CampaignResult(
                summary,
                description,
                measure,
                specimens,
                fits,
                hypotheses,
                series,
                growthCurves,
                savedCurves,
                all);
    }

    /** Returns the specimens behind the fits, as {@link SnPlots} takes them. */
    public List<SnPoint> snPoints() {
        List<SnPoint> points = new ArrayList<>();
        for (Member member : specimens) {
            if (member.stressMpa() != null && member.leftOut() == null) {
                points.add(
                        new SnPoint(
                                member.stressMpa(),
                                (double) member.cycles(),
                                member.state() == TestState.RUN_OUT,
                                null));
            }
        }
        return points;
    }
}
