package io.beachmark.reporting.overview;

import static java.util.stream.Collectors.groupingBy;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.NaturalOrder;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lab at one moment.
 *
 * @param machines in the order of their names, so that a tile keeps its place on a wall screen
 * @param simulatedTests how many of the counted tests are simulated, in words; empty if none is
 */
record Overview(
        List<Figure> figures,
        List<MachineTile> machines,
        Availability availability,
        Utilisation utilisation,
        List<CampaignProgress> campaigns,
        List<AlertRow> recentAlerts,
        long unansweredAlerts,
        String simulatedTests) {
    private static final int RECENT_ALERTS = 5;
    private static final int CAMPAIGNS = 6;
    private static final Duration LATELY = Duration.ofHours(24);

    /** Sums up a lab. Without a period, the utilisation takes one that suits the lab's age. */
    static Overview of(
            List<TestSummary> tests,
            List<Alert> newestFirst,
            @Nullable Period period,
            Instant now) {
        Map<String, List<TestSummary>> testsOf =
                tests.stream().collect(groupingBy(TestSummary::machine));
        OpenAlerts open = new OpenAlerts(newestFirst, testsOf.values());
        List<MachineTile> machines = tiles(testsOf, open, now);
        Utilisation utilisation =
                new Utilisation(
                        testsOf.values(),
                        period == null ? Period.suiting(age(tests, now)) : period,
                        now);
        long simulated = tests.stream().filter(TestSummary::simulated).count();
        return new Overview(
                List.of(
                        busy(machines),
                        open.figure(),
                        ended("Failures", TestState.FAILED, tests, now),
                        ended("Run-outs", TestState.RUN_OUT, tests, now),
                        utilisation.figure()),
                machines,
                Availability.of(machines),
                utilisation,
                CampaignProgress.of(tests).stream().limit(CAMPAIGNS).toList(),
                newestFirst.stream().limit(RECENT_ALERTS).map(open::row).toList(),
                open.unanswered(),
                simulated == 0
                        ? ""
                        : Formats.count(simulated) + " of " + Formats.count(tests.size(), "test"));
    }

    private static List<MachineTile> tiles(
            Map<String, List<TestSummary>> testsOf, OpenAlerts open, Instant now) {
        return NaturalOrder.sorted(testsOf.keySet()).stream()
                .map(name -> MachineTile.of(name, testsOf.getOrDefault(name, List.of()), open, now))
                .toList();
    }

    private static Duration age(List<TestSummary> tests, Instant now) {
        Instant first =
                tests.stream().map(TestSummary::definedAt).min(Instant::compareTo).orElse(now);
        return Duration.between(first, now);
    }

    private static Figure busy(List<MachineTile> machines) {
        long busy = machines.stream().filter(MachineTile::busy).count();
        String ofAll = "of " + Formats.count(machines.size());
        return Figure.of("Machines running", Formats.count(busy), ofAll)
                .withNote(Formats.count(machines.size() - busy) + " free");
    }

    private static Figure ended(
            String label, TestState state, List<TestSummary> tests, Instant now) {
        List<Instant> ends =
                tests.stream()
                        .filter(test -> test.state() == state)
                        .map(test -> Objects.requireNonNullElse(test.endedAt(), test.definedAt()))
                        .toList();
        long lately = ends.stream().filter(now.minus(LATELY)::isBefore).count();
        return Figure.of(label, Formats.count(lately), "in 24 h")
                .withNote(Formats.count(ends.size()) + " in all");
    }
}
