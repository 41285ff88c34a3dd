package io.beachmark.fold.crack;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.CrackReading;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.crack.CrackPoint;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Announces each crack's start once, and again if a late reading or a correction moves it. */
final class Initiations {
    private static final AlertType TYPE = AlertType.CRACK_INITIATED;

    private final CrackPlan plan;

    /** By the crack's name, or by the empty text. A crack that was there from the start has 0. */
    private final Map<String, Long> cycles;

    Initiations(CrackPlan plan, Map<String, Long> saved) {
        this.plan = plan;
        cycles = new TreeMap<>(saved);
    }

    /** Tells whether a reading could change what has been announced. */
    boolean isAffectedBy(CrackReading reading, double lengthMm) {
        return reading.hasCorrection()
                || (plan.isInitiated(lengthMm)
                        && reading.getCycle()
                                < cycles.getOrDefault(reading.getCrack(), Long.MAX_VALUE));
    }

    void review(List<Crack> cracks, Findings findings) {
        Map<String, Long> before = new TreeMap<>(cycles);
        cycles.clear();
        for (Crack crack : cracks) {
            CrackPoint start = crack.initiation();
            String name = Objects.requireNonNullElse(crack.name(), "");
            if (start != null) {
                cycles.put(name, start.cycle());
                if (start.cycle() > 0 && !Objects.equals(before.get(name), start.cycle())) {
                    announce(crack.name(), start, before.containsKey(name), findings);
                }
            }
        }
        before.keySet().stream()
                .filter(name -> !cycles.containsKey(name))
                .forEach(name -> findings.clear(TYPE, name));
    }

    Map<String, Long> state() {
        return new TreeMap<>(cycles);
    }

    private void announce(
            @Nullable String name, CrackPoint start, boolean moved, Findings findings) {
        String message =
                "%s was first seen at cycle %s, %s mm long."
                        .formatted(
                                name == null ? "The crack" : "Crack " + name,
                                Numbers.count(start.cycle()),
                                Numbers.brief(start.lengthMm()));
        if (plan.hasInitiationLength() && !moved) {
            findings.raise(
                    TYPE,
                    Objects.requireNonNullElse(name, ""),
                    AlertRaised.Severity.INFO,
                    Findings.Finding.at(
                            start.cycle(),
                            message,
                            new Findings.Evidence("lengthMm", start.lengthMm())));
        } else {
            findings.note(TYPE.id(), start.cycle(), message);
        }
    }
}
