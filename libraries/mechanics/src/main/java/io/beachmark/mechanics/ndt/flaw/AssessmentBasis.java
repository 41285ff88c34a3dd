package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a flaw's assessment needs but the flaw. */
public record AssessmentBasis(
        @Describe("Plate") Plate plate,
        @Describe("Steel") Steel steel,
        @Describe("Stresses") Stresses stresses,
        @Describe(value = "Growth law", help = "Without it, BS 7910's simple law for steel in air.")
                @Nullable GrowthLaw growthLaw,
        @Describe(
                        value = "Interval factor",
                        help =
                                "The inspection interval is the remaining life over this: 2 or more, and 2 without it.")
                @Nullable Double intervalFactor) {
    private static final double LEAST_FACTOR = 2;

    public AssessmentBasis {
        Require.betweenIfGiven("intervalFactor", intervalFactor, LEAST_FACTOR, 1000);
    }

    GrowthLaw law() {
        return growthLaw == null ? GrowthLaw.STEEL_IN_AIR : growthLaw;
    }

    /** Returns the inspection interval that a remaining life allows. */
    public long intervalOf(long lifeCycles) {
        return (long) (lifeCycles / (intervalFactor == null ? LEAST_FACTOR : intervalFactor));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        Stresses.Linear residual = stresses.residual(steel);
        if (Math.abs(residual.membrane()) > steel.tensileStrengthMpa()
                || Math.abs(residual.bending()) > 2 * steel.tensileStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "residual-above-strength",
                            "No residual stress exceeds the tensile strength. In compression, it makes the flaw look safer than it is."));
        }
        if (stresses.range().membrane() - stresses.peak().membrane() > steel.tensileStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "peak-above-strength",
                            "The range takes the membrane stress beyond the tensile strength in compression. That is a static failure, whatever the life of the flaw."));
        }
        if (stresses.residualMembraneMpa() == null) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The residual stress is taken as the yield strength, as welded. That rule has not been checked against BS 7910."));
        }
        if (stresses.misalignmentFactor() != null) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The bending stress from misalignment has not been checked against BS 7910."));
        }
        if (growthLaw == null && stresses.isCyclic()) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The growth law is BS 7910's simple one for steel in air. That it is an upper bound for welds has not been checked against the standard."));
        }
        return warnings;
    }
}
