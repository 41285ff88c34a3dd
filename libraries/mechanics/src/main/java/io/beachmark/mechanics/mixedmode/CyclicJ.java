package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** The range of the J integral in one mode. */
public record CyclicJ(
        @Describe(value = "Elastic part", unit = "MPa·m") double elasticMpaM,
        @Describe(value = "Plastic part", unit = "MPa·m") @Nullable Double plasticMpaM) {

    public double totalMpaM() {
        return elasticMpaM + (plasticMpaM == null ? 0 : plasticMpaM);
    }
}
