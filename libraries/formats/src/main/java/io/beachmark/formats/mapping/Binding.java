package io.beachmark.formats.mapping;

import io.beachmark.formats.Channel;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Unit;
import io.beachmark.formats.headings.Units;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column of a mapping, found in a file, with the unit that its values are in. */
record Binding(int index, Role role, String channel, Unit unit) {
    private static final int LONGEST_NAME = 200;

    /** Finds the columns that a mapping uses, with the loads first among the samples. */
    static List<Binding> of(Mapping mapping, List<Channel> channels, Warnings warnings) {
        List<Heading> headings = channels.stream().map(Channel::heading).toList();
        List<Binding> bindings = new ArrayList<>();
        for (int i = 0; i < mapping.columns().size(); i++) {
            Mapping.Column column = mapping.columns().get(i);
            if (column.role() != Role.IGNORED) {
                bindings.add(
                        InvalidInputException.at(
                                "columns[" + i + "]",
                                () -> bind(column, headings, mapping.areaMm2(), warnings)));
            }
        }
        if (bindings.stream().allMatch(b -> b.role == Role.CYCLE || b.role == Role.TIME)) {
            throw Refusal.of(
                    "No column has a role that gives readings. The file has %s.",
                    Refusal.list(headings.stream().map(Heading::name).toList()));
        }
        // A test that names no channel counts the first one that it receives.
        bindings.sort(Comparator.comparing(binding -> binding.unit.quantity()));
        return List.copyOf(bindings);
    }

    /** Returns a row's value in the base unit of its quantity. */
    double value(Rows rows, int row) {
        double value = unit.toBase(rows.values(index)[row]);
        return Math.abs(value) <= Rows.LARGEST_VALUE ? value : Double.NaN;
    }

    private static Binding bind(
            Mapping.Column column,
            List<Heading> headings,
            @Nullable Double areaMm2,
            Warnings warnings) {
        int index =
                Heading.find(headings, column.name())
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "name",
                                                Refusal.quote(column.name())
                                                        + " is not a column of the file. It has "
                                                        + Refusal.list(
                                                                headings.stream()
                                                                        .map(Heading::name)
                                                                        .toList())
                                                        + "."));
        Heading heading = headings.get(index);
        String stated = column.unit() == null ? heading.unit() : column.unit();
        if (heading.unit() != null
                && stated != null
                && !symbol(stated).equals(symbol(heading.unit()))) {
            warnings.add(
                    "unit-overruled",
                    "The file gives "
                            + Refusal.quote(heading.name())
                            + " in "
                            + Refusal.quote(heading.unit())
                            + ", but it is read in "
                            + Refusal.quote(stated)
                            + ", as the mapping says.");
        }
        String channel = Objects.requireNonNullElse(column.channel(), column.name());
        Require.that(
                column.role() != Role.SAMPLES || isName(channel),
                "channel",
                "must be 1 to 200 characters, none of them a control character");
        return new Binding(
                index,
                column.role(),
                channel,
                unit(column.role(), heading.name(), stated, areaMm2));
    }

    private static Unit unit(
            Role role, String name, @Nullable String stated, @Nullable Double areaMm2) {
        Quantity needed = role.quantity();
        String spelling =
                role == Role.CYCLE && (stated == null || stated.equals("N")) ? "cycles" : stated;
        String choices =
                needed == null
                        ? "such as MPa, kN or µm/m"
                        : "one of " + String.join(", ", Units.symbols(needed));
        if (spelling == null || !isName(spelling)) {
            throw new InvalidInputException(
                    "unit",
                    "is needed, as the file gives none for "
                            + Refusal.quote(name)
                            + ": "
                            + choices
                            + ".");
        }
        Unit unit = Units.find(spelling).orElse(new Unit(spelling, Quantity.OTHER, 1, 0));
        if (needed == Quantity.FORCE && unit.quantity() == Quantity.STRESS) {
            if (areaMm2 == null) {
                throw new InvalidInputException(
                        "unit",
                        "of "
                                + Refusal.quote(name)
                                + " is a stress, and peaks are sent as forces: the specimen's areaMm2 is needed.");
            }
            return new Unit(unit.symbol(), needed, unit.size() * areaMm2 / 1000, 0);
        }
        Require.that(
                needed == null || needed == unit.quantity(),
                "unit",
                "of "
                        + Refusal.quote(name)
                        + " must be "
                        + choices
                        + ", but was "
                        + Refusal.quote(spelling)
                        + ".");
        return unit;
    }

    private static String symbol(String spelling) {
        return Units.find(spelling).map(Unit::symbol).orElse(spelling);
    }

    private static boolean isName(String text) {
        return !text.isBlank()
                && text.length() <= LONGEST_NAME
                && text.chars().noneMatch(Character::isISOControl);
    }
}
