package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/**
 * What drives a crack in a bar under bending with torsion, in phase.
 *
 * <p>{@code ΔK_I = Y_I·Mk·Δσ·cos²α·√(πa)} and {@code ΔK_III = Y_III·Mk·Δσ·sin α·cos α·√(πa)}, where
 * Δσ is the whole nominal range from the resultant moment, compression included. The plastic part
 * of ΔJ is linear in Mk, as Lewandowski has it. ΔJ is absent without Young's modulus.
 */
public record MixedMode(
        @Describe("Y in mode I") double modeOneFactor,
        @Describe("Y in mode III") double modeThreeFactor,
        @Describe("Weld factor Mk") double weldFactor,
        @Describe(value = "ΔK in mode I", unit = "MPa·√m") double modeOneDeltaKMpaSqrtM,
        @Describe(value = "ΔK in mode III", unit = "MPa·√m") double modeThreeDeltaKMpaSqrtM,
        @Describe(value = "Equivalent ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
        @Describe("ΔJ in mode I") @Nullable CyclicJ modeOneDeltaJ,
        @Describe("ΔJ in mode III") @Nullable CyclicJ modeThreeDeltaJ,
        @Describe(value = "Equivalent ΔJ", unit = "MPa·m") @Nullable Double deltaJMpaM) {

    public static final Warning ELASTIC_ONLY =
            new Warning(
                    "elastic-only",
                    "ΔJ has only its elastic part, since no plastic strains are given.");
}
