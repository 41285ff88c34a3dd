package io.beachmark.reporting.overview;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.ui.Option;
import io.beachmark.reporting.ui.Search;
import io.beachmark.results.TestSummary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A choice among the tiles, by the test that each shows. An empty campaign stands for any. */
record MachineFilter(List<MachineTile> all, Search search, @Nullable State state, String campaign) {
    /** What a machine can be looked for by. */
    enum State {
        RUNNING,
        FREE,
        QUIET,
        WITH_ALERTS
    }

    List<MachineTile> matches() {
        return all.stream().filter(this::isInState).filter(this::isAskedFor).toList();
    }

    public List<Option> states() {
        return Option.ofConstants(List.of(State.values()), s -> Formats.words(s.name()), state);
    }

    public List<Option> campaigns() {
        return Option.ofNames(
                all.stream().map(tile -> tile.current().test().campaign()).filter(Objects::nonNull),
                campaign);
    }

    private boolean isInState(MachineTile tile) {
        return state == null
                || switch (state) {
                    case RUNNING -> tile.busy();
                    case FREE -> !tile.busy();
                    case QUIET -> tile.current().quiet() != null;
                    case WITH_ALERTS -> !tile.openAlerts().isEmpty();
                };
    }

    private boolean isAskedFor(MachineTile tile) {
        TestSummary test = tile.current().test();
        String outcome = tile.current().state().text();
        return (campaign.isEmpty() || campaign.equals(test.campaign()))
                && search.matches(
                        tile.name(), test.id(), test.specimen(), test.campaign(), outcome);
    }
}
