package io.beachmark.formats.mapping;

import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Measure;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Units;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Gives the columns of one file their roles. */
final class Proposer {
    private final Preview preview;
    private final List<Heading> headings;
    private final Role[] roles;
    private final List<Warning> warnings = new ArrayList<>();

    Proposer(Preview preview) {
        this.preview = preview;
        headings = preview.headings();
        roles = new Role[headings.size()];
        Arrays.fill(roles, Role.IGNORED);
    }

    Proposal propose(ReadOptions options, OptionalInt chosen) {
        OptionalInt counter = preview.counter();
        List<Integer> loads = chosen.isPresent() ? List.of(chosen.getAsInt()) : preview.loads();
        boolean byCycle = false;
        if (counter.isPresent()) {
            boolean hasSignals = preview.repeats(counter.getAsInt());
            byCycle = peakLoads(loads, hasSignals, chosen.isPresent());
            byCycle |= cracks();
            if (byCycle) {
                extremes(
                        preview.meaning(Meaning.DISPLACEMENT),
                        hasSignals,
                        Role.DISPLACEMENT,
                        Role.MAX_DISPLACEMENT,
                        Role.MIN_DISPLACEMENT);
                optional(preview.meaning(Meaning.FREQUENCY), Role.FREQUENCY);
            }
            optional(preview.meaning(Meaning.TEMPERATURE), Role.TEMPERATURE);
            roles[counter.getAsInt()] = Role.CYCLE;
        }
        if (!byCycle) {
            samples(loads, counter.isPresent());
        }
        List<Mapping.Column> columns = new ArrayList<>();
        for (int i = 0; i < roles.length; i++) {
            Heading heading = headings.get(i);
            columns.add(new Mapping.Column(heading.name(), roles[i], heading.unit(), null));
            if (heading.unit() == null && roles[i] != Role.IGNORED && roles[i] != Role.CYCLE) {
                warn(
                        "unit-needed",
                        "The file gives no unit for "
                                + name(i)
                                + ". State it with the unit option.");
            }
        }
        return new Proposal(
                new Mapping(
                        options.equals(ReadOptions.DETECT) ? null : options, columns, null, null),
                List.copyOf(warnings));
    }

    /** A machine may store only some cycles, so beside a counter the load is read as peaks. */
    private boolean peakLoads(List<Integer> loads, boolean hasSignals, boolean chosen) {
        List<Integer> forces = loads.stream().filter(i -> preview.is(i, Meaning.FORCE)).toList();
        if (forces.isEmpty()) {
            forces = loads.stream().filter(i -> preview.is(i, Meaning.STRESS)).toList();
        }
        if (chosen && !forces.isEmpty() && headings.get(forces.get(0)).measure() != Measure.VALUE) {
            forces =
                    preview.meaning(
                            preview.is(forces.get(0), Meaning.FORCE)
                                    ? Meaning.FORCE
                                    : Meaning.STRESS);
        }
        return extremes(forces, hasSignals, Role.FORCE, Role.MAX_FORCE, Role.MIN_FORCE);
    }

    private boolean extremes(
            List<Integer> candidates, boolean hasSignals, Role signal, Role max, Role min) {
        List<Integer> columns = signal == Role.FORCE ? candidates : withUnits(candidates);
        List<Integer> maxima = preview.with(Measure.MAXIMUM, columns);
        List<Integer> minima = preview.with(Measure.MINIMUM, columns);
        List<Integer> signals = preview.with(Measure.VALUE, columns);
        if (!maxima.isEmpty() && !minima.isEmpty()) {
            first(maxima, max);
            first(minima, min);
            return true;
        }
        return hasSignals && first(signals, signal);
    }

    private boolean cracks() {
        List<Integer> cracks = preview.meaning(Meaning.CRACK_LENGTH);
        if (cracks.isEmpty()
                && preview.loads().stream()
                        .noneMatch(
                                i ->
                                        headings.get(i).meaning() != null
                                                && !preview.is(i, Meaning.SPECIMEN))) {
            // Cycles and one length, with no load: that is a table of crack readings.
            cracks =
                    IntStream.range(0, roles.length)
                            .filter(
                                    i ->
                                            Units.find(headings.get(i).unit())
                                                    .filter(u -> u.quantity() == Quantity.LENGTH)
                                                    .isPresent())
                            .boxed()
                            .toList();
            if (cracks.size() != 1) {
                return false;
            }
            warn(
                    "role-assumed",
                    name(cracks.get(0)) + " is the only length, and is taken as the crack's.");
        }
        return first(cracks, Role.CRACK_LENGTH);
    }

    private void samples(List<Integer> loads, boolean hasCounter) {
        List<Integer> free = loads.stream().filter(i -> roles[i] == Role.IGNORED).toList();
        for (int load : free) {
            if (free.size() == 1 || headings.get(load).unit() != null) {
                roles[load] = Role.SAMPLES;
            }
        }
        if (free.size() > 1) {
            warn(
                    "several-loads",
                    "Several columns could be the load: "
                            + Refusal.list(free.stream().map(i -> headings.get(i).name()).toList())
                            + ". Choose the one to count.");
        }
        preview.meaning(Meaning.TIME).stream()
                .filter(
                        i ->
                                roles[i] == Role.IGNORED
                                        && Units.find(headings.get(i).unit()).isPresent())
                .findFirst()
                .ifPresent(i -> roles[i] = Role.TIME);
        if (hasCounter && !free.isEmpty()) {
            warn(
                    "counter-not-used",
                    "The load is counted as a signal. Cycles that the file does not store are not counted.");
        }
        for (Meaning meaning : List.of(Meaning.TEMPERATURE, Meaning.CRACK_LENGTH)) {
            for (int column : preview.meaning(meaning)) {
                if (!hasCounter && roles[column] == Role.IGNORED) {
                    warn(
                            "no-counter",
                            name(column)
                                    + " is ignored, as the file has no cycle counter to go with it.");
                }
            }
        }
    }

    private void optional(List<Integer> columns, Role role) {
        first(withUnits(columns), role);
    }

    private List<Integer> withUnits(List<Integer> columns) {
        List<Integer> known = new ArrayList<>();
        for (int column : columns) {
            if (Units.find(headings.get(column).unit()).isPresent()) {
                known.add(column);
            } else {
                warn(
                        "unit-missing",
                        name(column)
                                + " is ignored, as the file gives no known unit for it. State it with the unit option.");
            }
        }
        return known;
    }

    private boolean first(List<Integer> columns, Role role) {
        if (columns.isEmpty()) {
            return false;
        }
        roles[columns.get(0)] = role;
        if (columns.size() > 1) {
            warn(
                    "role-assumed",
                    "Of "
                            + columns.size()
                            + " columns that could have the role "
                            + role.id()
                            + ", the first was taken: "
                            + name(columns.get(0))
                            + ".");
        }
        return true;
    }

    private String name(int column) {
        return Refusal.quote(headings.get(column).name());
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
