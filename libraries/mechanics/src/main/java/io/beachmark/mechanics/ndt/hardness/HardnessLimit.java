package io.beachmark.mechanics.ndt.hardness;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The highest HV10 that some steel groups may have in a weld. An absent value is no pass. */
public record HardnessLimit(
        @Describe("Steel groups") List<String> groups,
        @Describe(value = "As welded", unit = "HV10") @Nullable Double asWeldedHv,
        @Describe(value = "Heat treated", unit = "HV10") @Nullable Double heatTreatedHv,
        @Describe("Source") String source,
        @Describe("Confirmed") boolean confirmed) {
    private static final String SOURCE = "ISO 15614-1:2017";

    /** The limits of ISO 15614-1:2017. */
    public static final List<HardnessLimit> STANDARD =
            List.of(
                    new HardnessLimit(List.of("1", "2"), 380.0, 320.0, SOURCE, true),
                    new HardnessLimit(List.of("3"), 450.0, 380.0, SOURCE, true),
                    new HardnessLimit(List.of("4", "5"), 380.0, 350.0, SOURCE, true),
                    new HardnessLimit(List.of("6"), null, 350.0, SOURCE, true),
                    new HardnessLimit(List.of("9.1"), 350.0, 300.0, SOURCE, true),
                    new HardnessLimit(List.of("9.2", "9.3"), 450.0, 350.0, SOURCE, true));

    public HardnessLimit {
        Require.positiveIfGiven("asWeldedHv", asWeldedHv);
        Require.positiveIfGiven("heatTreatedHv", heatTreatedHv);
    }

    /** Tells whether a group or one of its subgroups, such as 1.2 of 1, is meant. */
    boolean covers(String group) {
        return groups.stream().anyMatch(own -> group.equals(own) || group.startsWith(own + "."));
    }
}
