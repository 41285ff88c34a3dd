package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** A bar, its material and the direction of the moment on it. */
public record BarSetup(
        @Describe("Bar") Bar bar,
        @Describe(
                        value = "Head angle α",
                        unit = "°",
                        help = "0 is bending; 45 adds as much torsion.")
                double headAngleDeg,
        @Describe(value = "Young's modulus E", unit = "MPa", help = "Needed for ΔJ.")
                @Nullable Double youngsModulusMpa,
        @Describe("Poisson's ratio ν") double poissonsRatio,
        @Describe(value = "Plasticity", help = "Without it, ΔJ is elastic only.")
                @Nullable Plasticity plasticity) {

    public BarSetup {
        Require.that(
                headAngleDeg >= 0 && headAngleDeg < 90,
                "headAngleDeg",
                "must be 0 or more and below 90, where these formulas give no driving force");
        Require.between("poissonsRatio", poissonsRatio, 0, 0.5);
        if (youngsModulusMpa != null || plasticity != null) {
            Require.positive(
                    "youngsModulusMpa", Require.present("youngsModulusMpa", youngsModulusMpa));
        }
    }

    /** Returns the driving forces at a crack length above 0 and within the bar. */
    public MixedMode at(double stressRangeMpa, double lengthMm) {
        double angle = Math.toRadians(headAngleDeg);
        double one = bar.modeOneFactor(lengthMm);
        double three = bar.modeThreeFactor(lengthMm);
        double weld = bar.weldFactor(lengthMm);
        double metres = bar.effectiveMetres(lengthMm);
        double nominal = weld * stressRangeMpa * Math.cos(angle) * Math.sqrt(Math.PI * metres);
        double kOne = one * nominal * Math.cos(angle);
        double kThree = three * nominal * Math.sin(angle);
        double equivalent = Math.sqrt(kOne * kOne + kThree * kThree / (1 - poissonsRatio));
        if (youngsModulusMpa == null) {
            return new MixedMode(one, three, weld, kOne, kThree, equivalent, null, null, null);
        }
        Double plasticOne = null;
        Double plasticThree = null;
        if (plasticity != null) {
            double shearWork =
                    angle == 0
                            ? 0
                            : plasticity.shearStressRangeMpa()
                                    * plasticity.plasticShearStrainRange();
            plasticOne =
                    weld
                            * Plasticity.jMpaM(
                                    plasticity.hardeningExponent(),
                                    one,
                                    plasticity.stressRangeMpa() * plasticity.plasticStrainRange(),
                                    metres);
            plasticThree =
                    weld
                            * Plasticity.jMpaM(
                                    plasticity.hardeningExponent(), three, shearWork, metres);
        }
        CyclicJ jOne =
                new CyclicJ(
                        new Elasticity(youngsModulusMpa, poissonsRatio).jMpaM(kOne), plasticOne);
        CyclicJ jThree =
                new CyclicJ((1 + poissonsRatio) * kThree * kThree / youngsModulusMpa, plasticThree);
        return new MixedMode(
                one,
                three,
                weld,
                kOne,
                kThree,
                equivalent,
                jOne,
                jThree,
                jOne.totalMpaM() + jThree.totalMpaM());
    }
}
