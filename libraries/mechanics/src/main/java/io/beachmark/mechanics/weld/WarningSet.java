package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one result, each once. */
final class WarningSet {
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** Marks a value that has not been compared with a source; the subject starts a sentence. */
    void unconfirmed(String subject) {
        add(
                "unconfirmed",
                subject
                        + " is unconfirmed. Check it against its source before it backs a certificate.");
    }

    void add(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    void addAll(List<Warning> others) {
        warnings.addAll(others);
    }

    List<Warning> list() {
        return List.copyOf(warnings);
    }
}
