package io.beachmark.reporting.tests;

import io.beachmark.reporting.ui.Option;
import io.beachmark.reporting.ui.Search;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A choice among all the lab's tests. An empty machine or campaign stands for any. */
record TestFilter(
        List<TestSummary> all,
        Search search,
        @Nullable TestState state,
        String machine,
        String campaign) {
    private static final Comparator<TestSummary> NEWEST_FIRST =
            Comparator.comparing(TestSummary::definedAt).reversed().thenComparing(TestSummary::id);

    List<TestSummary> matches() {
        return all.stream()
                .filter(test -> state == null || state == test.state())
                .filter(test -> machine.isEmpty() || machine.equals(test.machine()))
                .filter(test -> campaign.isEmpty() || campaign.equals(test.campaign()))
                .filter(t -> search.matches(t.id(), t.specimen(), t.machine(), t.campaign()))
                .sorted(NEWEST_FIRST)
                .toList();
    }

    public List<Option> states() {
        return Option.ofConstants(
                List.of(TestState.values()), s -> TestRow.badgeOf(s).text(), state);
    }

    public List<Option> machines() {
        return options(TestSummary::machine, machine);
    }

    public List<Option> campaigns() {
        return options(test -> test.campaign() == null ? "" : test.campaign(), campaign);
    }

    private List<Option> options(Function<TestSummary, String> nameOf, String chosen) {
        return Option.ofNames(all.stream().map(nameOf), chosen);
    }
}
