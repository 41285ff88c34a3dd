package io.beachmark.reporting.tests.panels;

import io.beachmark.fold.condition.FailureCharts;
import io.beachmark.fold.condition.FailureEvidence;
import io.beachmark.fold.condition.FailureResult;
import io.beachmark.fold.condition.FailureResult.PeakDropLife;
import io.beachmark.fold.condition.FailureResult.Phase;
import io.beachmark.fold.condition.FailureTracker;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a test is watched for failure, and the evidence of the failure that was found. */
final class FailurePanel implements TestPanel {
    @Override
    public List<Figure> figures(TestResult result) {
        FailureResult failure = result.get(FailureTracker.RESULT);
        List<Figure> figures = new ArrayList<>();
        if (failure == null) {
            return figures;
        }
        if (failure.criterion() != null) {
            figures.add(
                    Figure.of("Failure criterion", Formats.words(failure.criterion()), "")
                            .withNote(control(failure)));
        } else if (failure.phase() != Phase.ENDED) {
            figures.add(
                    Figure.of("Failure watch", phase(failure.phase()), "")
                            .withNote(watching(failure))
                            .inToneIf(failure.phase() == Phase.CONFIRMING, Tone.WARNING));
        }
        return figures;
    }

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        return FailureEvidence.charts(result, history);
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        FailureCharts loads = history.get(FailureTracker.CHARTS);
        List<Table> tables = new ArrayList<>(lives(result));
        if (loads != null) {
            tables.add(Histories.table("Peaks", "Peak (" + loads.unit() + ")", loads.peaks()));
            tables.add(
                    Histories.table("Valleys", "Valley (" + loads.unit() + ")", loads.valleys()));
        }
        return tables;
    }

    private static List<Table> lives(TestResult result) {
        FailureResult failure = result.get(FailureTracker.RESULT);
        if (failure == null || failure.peakDropLives().isEmpty()) {
            return List.of();
        }
        return List.of(
                Table.of("Lives by peak drop", failure.peakDropLives())
                        .column("Drop (%)", PeakDropLife::dropPercent)
                        .column("Cycle", PeakDropLife::cycle)
                        .build());
    }

    private static String phase(Phase phase) {
        return switch (phase) {
            case WAITING -> "No load yet";
            case SETTLING -> "Load not steady";
            case PAUSED -> "Rig paused";
            case CONFIRMING -> "Confirming";
            case WATCHING, ENDED -> "Watching";
        };
    }

    private static String watching(FailureResult failure) {
        return failure.watching().stream()
                .map(cause -> Formats.words(cause).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    private static String control(FailureResult failure) {
        if (failure.control() == null) {
            return "";
        }
        return switch (failure.control()) {
            case FORCE -> "under force control";
            case DISPLACEMENT_OR_STRAIN -> "under displacement or strain control";
            case UNKNOWN -> "found automatically";
        };
    }
}
