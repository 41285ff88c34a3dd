package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertNote;
import io.beachmark.events.schema.Shape;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Moment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An alert as lists show it.
 *
 * @param muted it is shown without the colour of its severity
 */
public record AlertRow(Alert alert, boolean muted) {
    private static final Shape NOTE = Shape.of(AlertNote.class);

    /** An acknowledgement or a clearing, in words. */
    public record Answer(String text, Moment at, @Nullable String note) {
        static Optional<Answer> of(String verb, Alert.@Nullable Step step) {
            if (step == null) {
                return Optional.empty();
            }
            String who = step.by() == null ? "itself" : step.by();
            return Optional.of(new Answer(verb + " by " + who, new Moment(step.at()), step.note()));
        }
    }

    public AlertRow(Alert alert) {
        this(alert, false);
    }

    public String title() {
        return AlertTypes.title(alert.type());
    }

    public boolean open() {
        return alert.state() != Alert.State.CLEARED;
    }

    /** Returns the tone of its severity while it is open. */
    public Tone tone() {
        if (!open()) {
            return Tone.GOOD;
        }
        if (muted) {
            return Tone.NEUTRAL;
        }
        return switch (alert.severity()) {
            case INFO -> Tone.INFO;
            case WARNING -> Tone.WARNING;
            case CRITICAL -> Tone.CRITICAL;
        };
    }

    /** Returns its severity and state in words. */
    public String status() {
        return Formats.words(alert.severity().name())
                + switch (alert.state()) {
                    case RAISED -> "";
                    case ACKNOWLEDGED -> ", acknowledged";
                    case CLEARED -> ", cleared";
                };
    }

    public String link() {
        return Links.alert(alert.id());
    }

    /** Tells whether it is open and nobody has acknowledged it. */
    public boolean unanswered() {
        return alert.state() == Alert.State.RAISED;
    }

    /** Returns who acknowledged and who cleared it, as far as either has happened. */
    public List<Answer> answers() {
        return Stream.of(
                        Answer.of("Acknowledged", alert.acknowledged()),
                        Answer.of("Cleared", alert.cleared()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the form that takes a note and then does {@code acknowledge} or {@code clear}. */
    public Form form(String action) {
        return Form.of("POST", "/api/v1" + link() + "/" + action, NOTE)
                .withButton(Formats.words(action));
    }

    public Moment raised() {
        return new Moment(alert.raisedAt());
    }

    public @Nullable String cycle() {
        Long cycle = alert.cycle();
        return cycle == null ? null : Formats.count(cycle);
    }

    public @Nullable String testLink() {
        String test = alert.test();
        return test == null ? null : Links.test(test);
    }

    public List<Fact> evidence() {
        return alert.evidence().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> Fact.ofField(entry.getKey(), entry.getValue()))
                .toList();
    }
}
