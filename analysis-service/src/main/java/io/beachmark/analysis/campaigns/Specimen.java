package io.beachmark.analysis.campaigns;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.FailureCriteria;
import io.beachmark.events.TestDefinition;
import io.beachmark.mechanics.damage.SnCurve.Measure;
import io.beachmark.presentation.Formats;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A member of a campaign, be it a test or a row of the table.
 *
 * @param measure how its source states stresses, if it says
 * @param crack present for a test with crack readings
 */
record Specimen(
        String id,
        Origin origin,
        TestState state,
        long cycles,
        Load load,
        @Nullable Measure measure,
        Traits traits,
        @Nullable CrackRecord crack) {

    /** Makes a specimen without crack readings. */
    Specimen(
            String id,
            Origin origin,
            TestState state,
            long cycles,
            Load load,
            @Nullable Measure measure,
            Traits traits) {
        this(id, origin, state, cycles, load, measure, traits, null);
    }

    /**
     * Where its life comes from.
     *
     * @param criterion what counted as its failure, in words, if it is a test that failed
     */
    record Origin(
            boolean imported, boolean simulated, boolean derived, @Nullable String criterion) {
        Origin(boolean imported, boolean simulated, boolean derived) {
            this(imported, simulated, derived, null);
        }
    }

    /** What sets it apart from other specimens, and what it adds to its series. */
    record Traits(
            Map<String, String> factors,
            @Nullable String material,
            @Nullable Double criticalVolumeMm3,
            @Nullable Long initiationCycles,
            @Nullable Double scatterPercent) {
        static final Traits NONE = new Traits(Map.of(), null, null, null, null);
    }

    /** A test of which only the summary is known. */
    static Specimen of(TestSummary test) {
        Load load = new Load.Unknown("Its result is not in the database yet.");
        return new Specimen(
                test.id(),
                new Origin(false, test.simulated(), false),
                test.state(),
                test.cycle(),
                load,
                null,
                Traits.NONE);
    }

    static Specimen of(TestSummary test, TestResult result, TestCharts charts) {
        TestDefinition definition = result.definition();
        Measure measure =
                switch (definition.getDamage().getCurve().getMeasure()) {
                    case RANGE -> Measure.RANGE;
                    case AMPLITUDE -> Measure.AMPLITUDE;
                    default -> definition.getDamage().hasDetail() ? Measure.RANGE : null;
                };
        Long initiation =
                Optional.ofNullable(result.crackGrowth())
                        .map(CrackGrowthResult::initiationCycle)
                        .filter(cycle -> cycle <= test.cycle())
                        .orElse(null);
        double volumeMm3 = definition.getUltrasonic().getCriticalVolumeMm3();
        String material =
                definition.getSpecimen().hasMaterial()
                        ? definition.getSpecimen().getMaterial()
                        : null;
        return new Specimen(
                test.id(),
                new Origin(false, test.simulated(), false, criterion(result)),
                test.state(),
                test.cycle(),
                load(test.id(), definition.getCrackGrowth(), charts),
                measure,
                new Traits(
                        definition.getFactorsMap(),
                        material,
                        volumeMm3 > 0 ? volumeMm3 : null,
                        initiation,
                        null),
                charts.crack() == null
                        ? null
                        : CrackRecord.of(test.id(), definition.getCrackGrowth(), charts.crack()));
    }

    /** A stated drop ends a life well before the break, and the automatic criteria close to it. */
    private static @Nullable String criterion(TestResult result) {
        TestResult.Ending ending = result.ending();
        if (ending == null || result.state() != TestState.FAILED) {
            return null;
        }
        FailureCriteria stated = result.definition().getFailure();
        if (ending.cause().equals("peak-drop") && stated.hasPeakDropPercent()) {
            return "a peak drop of " + Formats.inMessage(stated.getPeakDropPercent()) + " %";
        }
        if (ending.cause().equals("stiffness-drop") && stated.hasStiffnessDropPercent()) {
            return "a stiffness drop of "
                    + Formats.inMessage(stated.getStiffnessDropPercent())
                    + " %";
        }
        return "fracture";
    }

    /** A crack test often sends no loads, but its definition tells its load from that of others. */
    private static Load load(String testId, CrackGrowthSetup crack, TestCharts charts) {
        Load counted = Load.counted(testId, charts.load());
        if (counted instanceof Load.Unknown unknown
                && (crack.hasMaxForceKn() || crack.hasMaxMomentNm())) {
            String peak =
                    crack.hasMaxForceKn()
                            ? crack.getMaxForceKn() + " kN"
                            : crack.getMaxMomentNm() + " N·m";
            return new Load.Unknown(unknown.reason(), peak);
        }
        return counted;
    }

    boolean failed() {
        return state == TestState.FAILED;
    }

    /** Says why nothing can be learnt from it, or returns null. */
    @Nullable String leftOut() {
        if (state == TestState.RUNNING) {
            return "It is still running.";
        }
        if (state == TestState.ABORTED) {
            return "It was aborted, which is neither a failure nor a run-out.";
        }
        if (cycles == 0) {
            return "It ended before its first cycle.";
        }
        if (load instanceof Load.Unknown unknown && (traits.factors().isEmpty() || !failed())) {
            return traits.factors().isEmpty()
                    ? unknown.reason()
                    : "It is a run-out, and series are compared by their failures.";
        }
        return load instanceof Load.Variable && !failed()
                ? "It is a run-out under variable amplitude, so it has no life to compare."
                : null;
    }

    CampaignResult.Member member(Measure shownAs, NominalLevels levels) {
        Load.Constant constant = load instanceof Load.Constant c ? c : null;
        return new CampaignResult.Member(
                id,
                origin.imported(),
                state,
                cycles,
                constant == null ? null : constant.amplitudeMpa() * amplitudesIn(shownAs),
                constant == null ? null : constant.stressRatio(),
                load instanceof Load.Variable variable ? variable.programme() : null,
                traits.factors(),
                origin.derived(),
                origin.simulated(),
                leftOut(),
                constant == null || leftOut() != null
                        ? null
                        : levels.amplitudeMpa(constant) * amplitudesIn(shownAs));
    }

    static int amplitudesIn(Measure measure) {
        return measure == Measure.RANGE ? 2 : 1;
    }
}
