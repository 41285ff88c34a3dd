package io.beachmark.reporting.alerts.pages;

import io.beachmark.events.Messages;
import io.beachmark.events.SilenceSetup;
import io.beachmark.presentation.Formats;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.AlertFilter;
import io.beachmark.reporting.alerts.AlertTypes;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.NaturalOrder;
import io.beachmark.reporting.ui.Option;
import io.beachmark.reporting.ui.Search;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The alerts of the lab, and the choices that narrow them. */
record AlertList(List<Alert> all, AlertFilter filter, Search search) {
    List<Alert> matches() {
        return all.stream()
                .filter(filter.predicate())
                .filter(a -> search.matches(a.test(), a.machine(), a.type(), a.message()))
                .toList();
    }

    /**
     * Returns the ids of the matching alerts that nobody has answered, as many as one call takes.
     */
    public List<String> unanswered() {
        return matches().stream()
                .filter(alert -> alert.state() == Alert.State.RAISED)
                .limit(AlertDirectory.MOST_AT_ONCE)
                .map(Alert::id)
                .toList();
    }

    public List<Option> states() {
        return constants(Alert.State.values(), filter.state());
    }

    public List<Option> severities() {
        return constants(Alert.Severity.values(), filter.severity());
    }

    public List<Option> machines() {
        return names(all.stream().map(Alert::machine), filter.machine(), name -> name);
    }

    public List<Option> types() {
        return names(all.stream().map(Alert::type), filter.type(), AlertTypes::title);
    }

    public Form silenceForm() {
        return SilenceRow.form(SilenceSetup.newBuilder());
    }

    private static List<Option> constants(Enum<?>[] values, @Nullable String chosen) {
        return Stream.of(values)
                .map(value -> Messages.jsonName(value.name()))
                .map(name -> new Option(name, Formats.words(name), name.equals(chosen)))
                .toList();
    }

    private static List<Option> names(
            Stream<String> names, @Nullable String chosen, UnaryOperator<String> label) {
        return Stream.concat(names, Stream.ofNullable(chosen))
                .filter(Objects::nonNull)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted(NaturalOrder.OF_NAMES)
                .map(name -> new Option(name, label.apply(name), name.equals(chosen)))
                .toList();
    }
}
