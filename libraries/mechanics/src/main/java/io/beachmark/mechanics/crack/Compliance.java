package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Crack length from compliance, the opening per force above crack closure (ASTM E647 and E1820).
 *
 * <p>With Z = E·B·C and u = 1/(√Z + 1), a/W is a polynomial in u that depends on where the gauge
 * sits. The middle-tension one is in {@code 1 − exp(−Z/2.141)}, for a negligible gauge length.
 */
public record Compliance(StandardSpecimen specimen, Position position, double youngsModulusMpa) {
    private static final double MOST_MODULUS_CHANGE = 0.1;

    /** Where the opening is measured. */
    public enum Position {
        FRONT_FACE,
        LOAD_LINE,
        CRACK_MOUTH,
        CENTRE_LINE
    }

    public Compliance {
        Require.positive("youngsModulusMpa", youngsModulusMpa);
        if (specimen instanceof CompactSpecimen) {
            Require.that(
                    position == Position.FRONT_FACE || position == Position.LOAD_LINE,
                    "position",
                    "must be front-face or load-line on a compact specimen");
        } else if (specimen instanceof BendSpecimen) {
            Require.that(
                    position == Position.CRACK_MOUTH,
                    "position",
                    "must be crack-mouth on a bend specimen");
        } else {
            Require.that(
                    position == Position.CENTRE_LINE,
                    "position",
                    "must be centre-line on a middle-tension specimen");
        }
    }

    /** Returns the length, and refuses a compliance that no crack in this specimen gives. */
    public double lengthMm(double complianceMmPerKn) {
        double share =
                crackedShare(youngsModulusMpa * perModulus("complianceMmPerKn", complianceMmPerKn));
        Require.that(
                share > 0 && share < 1,
                "complianceMmPerKn",
                "gives no length within the specimen; check its unit and the modulus");
        return share * specimen.brokenLengthMm();
    }

    /** Returns the gauge with the modulus at which it agrees with one length measured optically. */
    public Compliance calibrated(double referenceLengthMm, double referenceComplianceMmPerKn) {
        double share = referenceLengthMm / specimen.brokenLengthMm();
        Require.that(
                share >= 0.05 && share <= 0.95,
                "referenceLengthMm",
                "must lie from 5 to 95 % across the specimen");
        double perModulus = perModulus("referenceComplianceMmPerKn", referenceComplianceMmPerKn);
        double logZ =
                new BrentSolver(1e-12).solve(200, x -> crackedShare(Math.exp(x)) - share, -10, 20);
        return new Compliance(specimen, position, Math.exp(logZ) / perModulus);
    }

    /** Returns what to beware of, given the modulus that the material is said to have. */
    public List<Warning> warnings(double nominalModulusMpa) {
        List<Warning> warnings = new ArrayList<>();
        if (Math.abs(youngsModulusMpa / nominalModulusMpa - 1) > MOST_MODULUS_CHANGE) {
            warnings.add(
                    new Warning(
                            "modulus-moved",
                            "Calibration moves the modulus by more than 10 %. Check the gauge and the reference length."));
        }
        if (!(specimen instanceof CompactSpecimen)) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "This gauge's coefficients have not been checked against the standard."));
        }
        return List.copyOf(warnings);
    }

    private double perModulus(String field, double complianceMmPerKn) {
        return specimen.thicknessMm() * Require.positive(field, complianceMmPerKn) / 1000;
    }

    private double crackedShare(double z) {
        double u = 1 / (Math.sqrt(z) + 1);
        return switch (position) {
            case FRONT_FACE -> series(u, 1.0010, -4.6695, 18.460, -236.82, 1214.9, -2143.6);
            case LOAD_LINE -> series(u, 1.000196, -4.06319, 11.242, -106.043, 464.335, -650.677);
            case CRACK_MOUTH -> series(u, 0.999748, -3.9504, 2.9821, -3.21408, 51.51564, -113.031);
            case CENTRE_LINE ->
                    series(-Math.expm1(-z / 2.141), 0, 1.06905, 0.588106, -1.01885, 0.361691);
        };
    }

    private static double series(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
