package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Crack length from the voltage across a crack at constant current.
 *
 * <p>With a reference length and the probes' distance from the crack plane it uses Johnson's
 * equation (Mater. Res. Stand. 5, 1965). Without them it uses the polynomial of ASTM E647 for a
 * compact specimen with the standard leads, whose reference voltage is that at a/W = 0.241.
 */
public record PotentialDrop(
        StandardSpecimen specimen,
        double referenceVolts,
        @Nullable Double referenceLengthMm,
        @Nullable Double probeDistanceMm) {

    public static final Warning UNCONFIRMED =
            new Warning(
                    "unconfirmed",
                    "The potential-drop relations have not been checked against the standard.");

    public PotentialDrop {
        Require.positive("referenceVolts", referenceVolts);
        if (referenceLengthMm != null
                || probeDistanceMm != null
                || !(specimen instanceof CompactSpecimen)) {
            double lengthMm =
                    Require.positive(
                            "referenceLengthMm",
                            Require.present("referenceLengthMm", referenceLengthMm));
            Require.that(
                    lengthMm < specimen.brokenLengthMm(),
                    "referenceLengthMm",
                    "must lie within the specimen");
            Require.positive(
                    "probeDistanceMm", Require.present("probeDistanceMm", probeDistanceMm));
        }
    }

    /** Returns the length, and refuses a voltage that no crack in this specimen gives. */
    public double lengthMm(double potentialVolts) {
        double v = Require.positive("potentialVolts", potentialVolts) / referenceVolts;
        double share;
        if (referenceLengthMm == null || probeDistanceMm == null) {
            share = v > 3 ? Double.NaN : -0.5051 + v * (0.8857 + v * (-0.1398 + 0.0002398 * v));
        } else {
            double perMm = Math.PI / 2 / specimen.brokenLengthMm();
            double probes = Math.cosh(perMm * probeDistanceMm);
            double reference = FastMath.acosh(probes / Math.cos(perMm * referenceLengthMm));
            share = 2 / Math.PI * Math.acos(probes / Math.cosh(v * reference));
        }
        Require.that(
                share >= 0,
                "potentialVolts",
                "gives no length within the specimen; check the reference voltage");
        return share * specimen.brokenLengthMm();
    }

    /** Tells whether the relation holds at a length: the polynomial does from a/W = 0.24 to 0.7. */
    public boolean isInRange(double lengthMm) {
        double share = lengthMm / specimen.brokenLengthMm();
        return referenceLengthMm != null || (share >= 0.24 && share <= 0.7);
    }
}
