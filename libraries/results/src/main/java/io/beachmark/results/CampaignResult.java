package io.beachmark.results;

import io.beachmark.events.SavedCurve;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.mechanics.sn.SnPlots;
import io.beachmark.mechanics.sn.SnPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a campaign's specimens say together. A part is absent while they say nothing about it.
 *
 * @param measure whether the stresses of the specimens and fits are amplitudes or ranges
 * @param specimens the table's rows, then the tests in the order in which they ended
 * @param hypotheses the lives under variable amplitude, against those that the fits predict
 * @param growthCurves the cracks of the newest tests that have any
 * @param paris one law for the cracks of all finished tests
 * @param lifeDistributions one for each set of crack tests under like conditions, or for each
 *     stress if the specimens give no S-N curve
 * @param design the values that hold at a stated survival and confidence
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
        List<Warning> warnings,
        @Nullable PooledParisFit paris,
        List<LifeSample> lifeDistributions,
        @Nullable CampaignDesign design) {

    public CampaignResult {
        // Older documents have none.
        lifeDistributions = Objects.requireNonNullElse(lifeDistributions, List.of());
    }

    /** Makes a result without pooled crack growth, distributions of life or design values. */
    public CampaignResult(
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
        this(
                summary,
                description,
                measure,
                specimens,
                fits,
                hypotheses,
                series,
                growthCurves,
                savedCurves,
                warnings,
                null,
                List.of(),
                null);
    }

    /**
     * One test or one row of the table.
     *
     * @param stressMpa present at constant amplitude
     * @param programme present at variable amplitude; a test is a programme of its own
     * @param derived the life was calculated from other figures, not measured
     * @param leftOut why it is in no S-N fit, ranking or comparison
     * @param levelMpa the nominal stress that it shares with its replicates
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
            @Nullable String leftOut,
            @Nullable Double levelMpa) {

        /** Makes a member without a nominal level. */
        public Member(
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
                @Nullable String leftOut) {
            this(
                    id,
                    imported,
                    state,
                    cycles,
                    stressMpa,
                    stressRatio,
                    programme,
                    factors,
                    derived,
                    simulated,
                    leftOut,
                    null);
        }
    }

    /**
     * The lives of like specimens under one load.
     *
     * @param name their conditions, in words
     * @param lengthMm the crack length at which a life ends, if the tests state one
     * @param fit absent if the lives are all alike
     */
    public record LifeSample(
            String name,
            @Nullable Double lengthMm,
            List<LifeScatter.Observation> lives,
            @Nullable LifeScatter fit) {}

    /**
     * A test's longest crack, thinned and without flagged points.
     *
     * @param deltaKMpaSqrtM with {@code metresPerCycle}, its secant rates; empty without a geometry
     */
    public record GrowthCurve(
            String test, Series lengthMm, double[] deltaKMpaSqrtM, double[] metresPerCycle) {}

    /** Returns a copy with one more warning, ahead of the others. */
    public CampaignResult withWarning(Warning warning) {
        return with(Stream.concat(Stream.of(warning), warnings.stream()).toList(), design);
    }

    public CampaignResult withDesign(@Nullable CampaignDesign other) {
        return with(warnings, other);
    }

    /** Returns a copy whose design values are computed for another survival and confidence. */
    public CampaignResult at(Reliability reliability) {
        return withDesign(CampaignDesign.of(this, reliability));
    }

    private CampaignResult with(List<Warning> all, @Nullable CampaignDesign values) {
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
                all,
                paris,
                lifeDistributions,
                values);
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
                                member.levelMpa()));
            }
        }
        return points;
    }
}
