package io.beachmark.cli.agent;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.mechanics.Warning;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the agent tells its user. It runs for weeks, so it says each thing once. */
final class AgentLog {
    private final PrintWriter out;
    private final Set<String> said = new HashSet<>();
    private final Set<String> failingSubjects = new HashSet<>();
    private boolean skipped;

    AgentLog(PrintWriter out) {
        this.out = out;
    }

    void say(String message) {
        String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        out.println(time + " " + Terminal.printable(message));
        out.flush();
    }

    void once(String message) {
        if (said.add(message)) {
            say(message);
        }
    }

    void reading(String file, Mapping mapping) {
        List<String> uses =
                mapping.used().columns().stream()
                        .map(column -> Refusal.quote(column.name()) + " as " + column.role().id())
                        .toList();
        say("Reading " + file + ": " + String.join(", ", uses) + ".");
    }

    void warn(String file, List<Warning> warnings) {
        for (Warning warning : warnings) {
            if (said.add(file + "/" + warning.code())) {
                say(file + ": " + warning.message());
            }
        }
    }

    void skipped(String file, String reason) {
        skipped = true;
        once(file + " is passed over: " + reason);
    }

    boolean hasSkipped() {
        return skipped;
    }

    /** Reports that something has begun to fail. */
    void failing(String subject, String message) {
        if (failingSubjects.add(subject)) {
            say(message);
        }
    }

    /** Reports that it works again, if it had failed. */
    void recovered(String subject, String message) {
        if (failingSubjects.remove(subject)) {
            say(message);
        }
    }
}
