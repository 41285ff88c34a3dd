package io.beachmark.formats.mapping;

import io.beachmark.events.TestDefinition;
import io.beachmark.formats.ReadOptions;
import io.beachmark.mechanics.Require;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the columns of a machine's files become readings. Columns that it does not name are ignored.
 *
 * @param areaMm2 turns columns of stress into the forces that peaks are sent as
 * @param only reads just some rows, such as those of one specimen
 */
public record Mapping(
        @Nullable ReadOptions options,
        List<Column> columns,
        @Nullable Double areaMm2,
        @Nullable Selection only) {

    /**
     * The use of one column.
     *
     * @param name its heading, with or without the unit, in any letter case
     * @param unit for a file that states none; one that differs from the file's overrules it, with
     *     a warning
     * @param channel the name under which samples are sent; without it, the column's
     */
    public record Column(String name, Role role, @Nullable String unit, @Nullable String channel) {}

    /** The rows in which a column has a value. */
    public record Selection(String column, double value) {}

    public Mapping {
        columns = List.copyOf(columns);
        if (areaMm2 != null) {
            Require.positive("areaMm2", areaMm2);
        }
        Set<Role> roles = EnumSet.noneOf(Role.class);
        Set<String> channels = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Role role = column.role();
            String path = "columns[" + i + "]";
            boolean mayRepeat = role == Role.SAMPLES || role == Role.IGNORED;
            Require.that(
                    roles.add(role) || mayRepeat,
                    path + ".role",
                    role.id() + " is already the role of another column");
            Require.that(
                    role != Role.SAMPLES
                            || channels.add(
                                    Objects.requireNonNullElse(column.channel(), column.name())),
                    path + ".channel",
                    "is already the channel of another column");
        }
        for (Role role : roles) {
            Require.that(
                    !role.needsCycle() || roles.contains(Role.CYCLE),
                    "columns",
                    "need one with the role cycle, as one has the role " + role.id());
        }
        requirePair(roles, Role.FORCE, Role.MAX_FORCE, Role.MIN_FORCE);
        requirePair(roles, Role.DISPLACEMENT, Role.MAX_DISPLACEMENT, Role.MIN_DISPLACEMENT);
    }

    /** Returns the options to open a file with. */
    public ReadOptions readOptions() {
        return options == null ? ReadOptions.DETECT : options;
    }

    /** Returns this mapping without the columns that it ignores. */
    public Mapping used() {
        List<Column> used = columns.stream().filter(c -> c.role() != Role.IGNORED).toList();
        return new Mapping(options, used, areaMm2, only);
    }

    /**
     * Fills in what a test's definition settles: the specimen's area, and for a lone signal the
     * name of the channel that is counted.
     */
    public Mapping fittedTo(TestDefinition test) {
        Double area = areaMm2;
        if (area == null && test.getSpecimen().hasAreaMm2()) {
            area = test.getSpecimen().getAreaMm2();
        }
        List<Column> fitted =
                test.getDamage().hasChannel()
                        ? renameLoneSignal(null, test.getDamage().getChannel())
                        : columns;
        return new Mapping(options, fitted, area, only);
    }

    /** Leaves out what belongs to one test, so that the mapping serves the machine's next. */
    public Mapping apartFrom(TestDefinition test) {
        List<Column> general = renameLoneSignal(test.getDamage().getChannel(), null);
        return new Mapping(options, general, null, null).used();
    }

    private List<Column> renameLoneSignal(@Nullable String from, @Nullable String to) {
        boolean lone = columns.stream().filter(c -> c.role() == Role.SAMPLES).count() == 1;
        return columns.stream()
                .map(
                        c ->
                                lone
                                                && c.role() == Role.SAMPLES
                                                && Objects.equals(c.channel(), from)
                                        ? new Column(c.name(), c.role(), c.unit(), to)
                                        : c)
                .toList();
    }

    private static void requirePair(Set<Role> roles, Role signal, Role max, Role min) {
        Require.that(
                roles.contains(max) == roles.contains(min),
                "columns",
                "need both " + max.id() + " and " + min.id() + ", or neither");
        Require.that(
                !roles.contains(signal) || !roles.contains(max),
                "columns",
                "can have " + signal.id() + " or " + max.id() + ", but not both");
    }
}
