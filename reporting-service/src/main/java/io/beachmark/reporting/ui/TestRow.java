package io.beachmark.reporting.ui;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A test as tiles and tables show it. */
public record TestRow(TestSummary test) {
    public String link() {
        return Links.test(test.id());
    }

    public String machineLink() {
        return Links.testsOfMachine(test.machine());
    }

    public @Nullable String campaignLink() {
        String campaign = test.campaign();
        return campaign == null ? null : Links.campaign(campaign);
    }

    public Badge state() {
        return badgeOf(test.state());
    }

    public static Badge badgeOf(TestState state) {
        return switch (state) {
            case RUNNING -> new Badge("Running", Tone.ACTIVE);
            case FAILED -> new Badge("Failed", Tone.CRITICAL);
            case RUN_OUT -> new Badge("Run-out", Tone.GOOD);
            case ABORTED -> new Badge("Aborted", Tone.NEUTRAL);
        };
    }

    public boolean running() {
        return test.state() == TestState.RUNNING;
    }

    public String cycles() {
        return Formats.count(test.cycle());
    }

    /** Returns what last happened to the test, in words that {@link #activeAt} completes. */
    public String activity() {
        if (test.endedAt() != null) {
            return "Ended";
        }
        return test.lastReadingAt() == null ? "Defined" : "Last reading";
    }

    public Moment activeAt() {
        Instant lastHeard = Objects.requireNonNullElse(test.lastReadingAt(), test.definedAt());
        return new Moment(Objects.requireNonNullElse(test.endedAt(), lastHeard));
    }

    /** Returns a warning if the test is running but nothing has come from it for a while. */
    public @Nullable Badge quiet() {
        Duration silence = Duration.between(activeAt().at(), Instant.now());
        Long limit = test.maxQuietSeconds();
        return limit != null && silence.toSeconds() > limit
                ? new Badge("Quiet for " + Formats.duration(silence), Tone.WARNING)
                : null;
    }

    /** Returns each way in which the test nears its end, the most telling first. */
    public List<ProgressBar> progress() {
        List<ProgressBar> bars = new ArrayList<>();
        Double length = test.crackLengthMm();
        Double critical = test.criticalLengthMm();
        if (length != null && critical != null) {
            String text = Formats.number(length) + " of " + Formats.number(critical) + " mm";
            bars.add(new ProgressBar("Crack", text, length / critical));
        }
        Double damage = test.damage();
        if (damage != null) {
            bars.add(new ProgressBar("Damage", Formats.number(damage, 3) + " of 1", damage));
        }
        Long runOut = test.runOutCycles();
        if (runOut != null) {
            String text = Formats.brief(test.cycle()) + " of " + Formats.brief(runOut);
            bars.add(new ProgressBar("To run-out", text, (double) test.cycle() / runOut));
        }
        return bars;
    }

    /** Returns the latest readings that have no bar of their own. */
    public List<String> readings() {
        List<String> readings = new ArrayList<>();
        Double length = test.crackLengthMm();
        if (length != null && test.criticalLengthMm() == null) {
            readings.add("crack " + Formats.number(length) + " mm");
        }
        Double temperature = test.temperatureC();
        if (temperature != null) {
            readings.add(Formats.number(temperature, 3) + " °C");
        }
        return readings;
    }
}
