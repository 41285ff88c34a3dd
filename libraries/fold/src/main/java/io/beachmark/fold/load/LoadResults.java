package io.beachmark.fold.load;

import io.beachmark.mechanics.counting.RainflowMatrix;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.damage.DamageSum;
import io.beachmark.mechanics.weld.WeldCurve;
import io.beachmark.results.DamageResult;
import io.beachmark.results.HypothesisResult;
import io.beachmark.results.LoadCharts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes results of the settled cycles and those that are still open, and changes neither. */
final class LoadResults {
    private LoadResults() {}

    static DamageResult damage(
            Loads loads,
            DamageModel model,
            @Nullable WeldCurve detail,
            List<DamageResult.Threshold> thresholds) {
        DamageSum open = new DamageSum(model, null);
        loads.forEachOpenCycle(open::add);
        SettledCycles settled = loads.settled();
        double closed = settled.unlessHarmless(loads, settled.closedDamage());
        double residue = settled.unlessHarmless(loads, settled.retiredDamage() + open.value());
        DamageState state = DamageState.of(closed + residue);
        String method =
                detail == null ? DamageModels.describe(model) : DetailCurves.describe(detail);
        HypothesisTally tally = loads.settled().hypotheses();
        List<HypothesisResult> hypotheses =
                tally == null || state == DamageState.STATIC_FAILURE
                        ? null
                        : tally.including(loads).results();
        return state.hasSum()
                ? new DamageResult(
                        state,
                        closed + residue,
                        closed,
                        residue,
                        method,
                        thresholds,
                        detail,
                        hypotheses)
                : new DamageResult(state, null, null, null, method, thresholds, detail, hypotheses);
    }

    static LoadCharts charts(Loads loads) {
        RainflowMatrix.Cells cells = cells(loads);
        double width = cells.classWidth();
        LoadCharts.Matrix matrix =
                new LoadCharts.Matrix(
                        Arrays.stream(cells.rangeClasses())
                                .mapToDouble(i -> (i + 1) * width)
                                .toArray(),
                        Arrays.stream(cells.meanClasses())
                                .mapToDouble(i -> (double) (i + 1) * width)
                                .toArray(),
                        cells.counts());
        SettledCycles settled = loads.settled();
        LevelTally levels = settled.copyOfLevels();
        loads.forEachOpenCycle(levels);

        return new LoadCharts(
                settled.history(), settled.unit(), width, matrix, spectrum(cells), levels.levels());
    }

    /** Returns the matrix of all cycles, the open ones included. */
    static RainflowMatrix.Cells cells(Loads loads) {
        RainflowMatrix matrix = loads.settled().copyOfMatrix();
        loads.forEachOpenCycle(matrix);
        return matrix.cells();
    }

    private static LoadCharts.Spectrum spectrum(RainflowMatrix.Cells cells) {
        int classes = Arrays.stream(cells.rangeClasses()).max().orElse(-1) + 1;
        double[] byClass = new double[classes];
        for (int i = 0; i < cells.counts().length; i++) {
            byClass[cells.rangeClasses()[i]] += cells.counts()[i];
        }
        int[] used =
                IntStream.iterate(classes - 1, i -> i >= 0, i -> i - 1)
                        .filter(i -> byClass[i] > 0)
                        .toArray();
        double[] counts = Arrays.stream(used).mapToDouble(i -> byClass[i]).toArray();
        double[] cumulative = counts.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        double[] ranges =
                Arrays.stream(used).mapToDouble(i -> (i + 1) * cells.classWidth()).toArray();
        return new LoadCharts.Spectrum(ranges, counts, cumulative);
    }
}
