package io.beachmark.analysis.campaigns;

import io.beachmark.events.CurvePick;
import io.beachmark.events.Digests;
import io.beachmark.events.SavedCurve;
import io.beachmark.results.CampaignSummary;
import io.beachmark.results.StoredCampaign;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a campaign's result depends on, at one moment.
 *
 * @param tests in no particular order
 */
record CampaignInputs(
        String name,
        Tables.@Nullable Table table,
        List<TestSummary> tests,
        List<SavedCurve> savedCurves,
        @Nullable CurvePick pick) {
    /** Returns a digest of everything but the progress of the running tests. */
    String digest() {
        return Digests.id(
                name,
                table == null ? "" : table.digest(),
                StoredCampaign.digest(tests),
                savedCurves.stream().map(SavedCurve::getName).collect(Collectors.joining(" ")),
                pick == null ? "" : Digests.hex(pick.toByteArray()));
    }

    boolean hasRunningTests() {
        return tests.stream().anyMatch(test -> test.state() == TestState.RUNNING);
    }

    List<TestSummary> testsInOrderOfEnding() {
        return tests.stream()
                .sorted(
                        Comparator.comparing(
                                        (TestSummary test) ->
                                                Objects.requireNonNullElse(
                                                        test.endedAt(), Instant.MAX))
                                .thenComparing(TestSummary::definedAt)
                                .thenComparing(TestSummary::id))
                .toList();
    }

    List<Specimen> importedSpecimens() {
        return table == null ? List.of() : table.specimens();
    }

    @Nullable String description() {
        return table != null && table.source().hasDescription()
                ? table.source().getDescription()
                : null;
    }

    CampaignSummary summary() {
        List<Specimen> rows = importedSpecimens();
        List<TestState> states =
                Stream.concat(
                                rows.stream().map(Specimen::state),
                                tests.stream().map(TestSummary::state))
                        .toList();
        Stream<Instant> changes =
                tests.stream()
                        .map(test -> Objects.requireNonNullElse(test.endedAt(), test.definedAt()));
        return new CampaignSummary(
                name,
                table != null && table.source().hasCredit() ? table.source().getCredit() : null,
                (table != null && table.source().getSimulated())
                        || tests.stream().anyMatch(TestSummary::simulated),
                Collections.frequency(states, TestState.RUNNING),
                Collections.frequency(states, TestState.FAILED),
                Collections.frequency(states, TestState.RUN_OUT),
                Collections.frequency(states, TestState.ABORTED),
                rows.size(),
                Stream.concat(
                                changes,
                                table == null
                                        ? Stream.<Instant>empty()
                                        : Stream.of(table.importedAt()))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }
}
