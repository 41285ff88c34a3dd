package io.beachmark.system.promises;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a build offers to other programs and requires of them, as short facts about subjects such as
 * a route, a command or a type. A line of a listing is a subject followed by its facts.
 */
final class Surface {
    private static final String SEPARATOR = " | ";
    private static final String REQUIRES = "requires ";

    private final Map<String, Subject> subjects = new TreeMap<>();

    /** The facts about one subject. */
    static final class Subject {
        private final Set<String> listed = new LinkedHashSet<>();
        private final Set<String> implied = new HashSet<>();

        /** Adds a fact that later builds must keep. */
        Subject offers(String fact) {
            listed.add(fact);
            return this;
        }

        /** Adds a weaker fact, which satisfies an older listing but is not itself listed. */
        Subject implies(String fact) {
            implied.add(fact);
            return this;
        }

        /** Adds something that a caller must supply. Later builds may drop it, but add no other. */
        Subject requires(String what) {
            return offers(REQUIRES + what);
        }
    }

    Subject subject(String name) {
        return subjects.computeIfAbsent(name, absent -> new Subject());
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        subjects.forEach(
                (name, subject) -> {
                    StringBuilder line = new StringBuilder(name);
                    subject.listed.stream().sorted().forEach(it -> line.append(SEPARATOR + it));
                    lines.add(line.toString());
                });
        return lines;
    }

    /** Says how this build departs from one line of a release's listing. */
    List<String> breaches(String releasedLine) {
        List<String> parts = List.of(releasedLine.split(" \\| ", -1));
        String name = parts.get(0);
        List<String> released = parts.subList(1, parts.size());
        Subject now = subjects.get(name);
        if (now == null) {
            return List.of(name + " is gone");
        }
        List<String> breaches = new ArrayList<>();
        for (String fact : released) {
            boolean kept = now.listed.contains(fact) || now.implied.contains(fact);
            if (!kept && !fact.startsWith(REQUIRES)) {
                breaches.add("%s has lost or changed: %s".formatted(name, fact));
            }
        }
        for (String fact : now.listed) {
            if (fact.startsWith(REQUIRES) && !released.contains(fact)) {
                breaches.add(name + " newly " + fact);
            }
        }
        return breaches;
    }
}
