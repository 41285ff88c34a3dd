package io.beachmark.reporting.pages.view;

import io.beachmark.reporting.alerts.Alert;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An alert as lists show it. */
public record AlertRow(Alert alert) {
    public String title() {
        return Formats.words(alert.type());
    }

    public boolean open() {
        return alert.state() != Alert.State.CLEARED;
    }

    /** Returns the tone of its severity while it is open. */
    public Tone tone() {
        if (!open()) {
            return Tone.GOOD;
        }
        return switch (alert.severity()) {
            case INFO -> Tone.INFO;
            case WARNING -> Tone.WARNING;
            case CRITICAL -> Tone.CRITICAL;
        };
    }

    /** Returns its severity and state in words. */
    public String status() {
        return Formats.words(alert.severity().name()) + (open() ? "" : ", cleared");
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
