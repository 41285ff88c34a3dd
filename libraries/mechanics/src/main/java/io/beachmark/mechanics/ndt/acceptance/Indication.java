package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Joint;
import org.jspecify.annotations.Nullable;

/** Something that an inspection found. A size that was not measured is absent, never 0. */
public record Indication(
        @Describe(
                        value = "ISO 6520-1 code",
                        help = "Such as 100 for a crack. Leave it out if unidentified.")
                @Nullable String code,
        @Describe(
                        value = "Flaw",
                        help = "Links it to earlier sightings. Without it, its position does.")
                @Nullable String flaw,
        @Describe(value = "Start along the weld", unit = "mm") @Nullable Double positionMm,
        @Describe(value = "Across the weld", unit = "mm") @Nullable Double acrossMm,
        @Describe(
                        value = "Depth of its upper edge",
                        unit = "mm",
                        help = "Leave it out at the examined surface.")
                @Nullable Double depthMm,
        @Describe(value = "Length l", unit = "mm") @Nullable Double lengthMm,
        @Describe(
                        value = "Height h",
                        unit = "mm",
                        help = "Through the thickness: a surface crack's depth.")
                @Nullable Double heightMm,
        @Describe(value = "Width or diameter d", unit = "mm") @Nullable Double widthMm,
        @Describe(
                        value = "Bead width b",
                        unit = "mm",
                        help = "Of the cap or root bead at this place.")
                @Nullable Double beadWidthMm,
        @Describe(value = "Toe angle", unit = "°", help = "Measured outside the metal.")
                @Nullable Double toeAngleDegrees,
        @Describe(value = "Projected area", unit = "%") @Nullable Double areaPercent,
        @Describe(value = "Echo", unit = "dB", help = "Relative to the reference level.")
                @Nullable Double echoDb,
        @Describe(value = "Signal amplitude", unit = "%") @Nullable Double amplitudePercent,
        @Describe(value = "Signal phase", unit = "°") @Nullable Double phaseDegrees,
        @Describe(
                        value = "Sizing uncertainty",
                        unit = "mm",
                        help = "Added to height and length for the flaw assessment.")
                @Nullable Double uncertaintyMm,
        @Describe("Orientation") @Nullable String orientation,
        @Describe(value = "Embedded", help = "It does not break a surface.") boolean embedded,
        @Describe("Note") @Nullable String note) {
    private static final double CAP_ALLOWANCE = 1.1;

    public Indication {
        Require.that(
                code == null || code.matches("\\d{3,5}"),
                "code",
                "must be 3 to 5 digits, such as \"5011\"");
        Sizes.check("lengthMm", lengthMm);
        Sizes.check("heightMm", heightMm);
        Sizes.check("widthMm", widthMm);
        Sizes.check("beadWidthMm", beadWidthMm);
        Require.betweenIfGiven("positionMm", positionMm, -1e6, 1e6);
        Require.betweenIfGiven("acrossMm", acrossMm, -1e6, 1e6);
        Require.betweenIfGiven("depthMm", depthMm, 0, 1e6);
        Require.betweenIfGiven("toeAngleDegrees", toeAngleDegrees, 0, 180);
        Require.betweenIfGiven("areaPercent", areaPercent, 0, 100);
        Require.betweenIfGiven("echoDb", echoDb, -200, 200);
        Require.betweenIfGiven("amplitudePercent", amplitudePercent, 0, 1e4);
        Require.betweenIfGiven("phaseDegrees", phaseDegrees, -360, 360);
        Require.betweenIfGiven("uncertaintyMm", uncertaintyMm, 0, 1e3);
    }

    /** Tells whether it is a crack, or unidentified and so taken for one. */
    public boolean mayBeCrack() {
        return code == null || code.startsWith("10");
    }

    /** Tells whether it is assessed like a crack, as lack of fusion and undercut also are. */
    public boolean isPlanar() {
        return code == null
                || code.matches("10.*|40[0-2].*|501[12]?")
                || !ImperfectionCodes.NAMES.containsKey(code);
    }

    /** Tells whether it can lie in a weld. A cap and a fillet add to the plate's thickness. */
    boolean fitsIn(Weld weld) {
        double bottomMm = (depthMm == null ? 0 : depthMm) + (heightMm == null ? 0 : heightMm);
        double throatMm = weld.throatMm() == null ? 0 : weld.throatMm();
        double deepestMm =
                weld.joint() == Joint.BUTT
                        ? CAP_ALLOWANCE * Math.max(weld.thicknessMm(), throatMm)
                        : weld.thicknessMm() + throatMm;
        return bottomMm <= deepestMm
                && (lengthMm == null || weld.lengthMm() == null || lengthMm <= weld.lengthMm());
    }
}
