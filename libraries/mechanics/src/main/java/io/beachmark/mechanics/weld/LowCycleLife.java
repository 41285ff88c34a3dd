package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The low-cycle design life of a welded joint in S960QL, from the strain range at its toe.
 *
 * <p>{@code N = [ln(100/(100 - Zx)) / (γFf·γMf·Δε - 1.1·Rm/(η·E)) - (1 + R)/(2(1 - R))]^(1/m)}.
 * Source: K. Mazanek, L. Śnieżek and T. Ślęzak, <i>Fatigue research of welded joints of high
 * strength S960QL steel</i> (2012), equations 2 to 6. Its η was fitted to its own tests, so the
 * constants are not open to other steels.
 */
public record LowCycleLife(
        @Describe("State") State state,
        @Describe(value = "Design life", unit = "cycles") @Nullable Double lifeCycles,
        @Describe(value = "Life by the paper's rounded equation", unit = "cycles")
                @Nullable Double roundedEquationCycles,
        @Describe("Stress concentration αk") double stressConcentration,
        @Describe("Strain concentration αε") double strainConcentration,
        @Describe("Strain range Δε") double strainRange,
        @Describe("Elastic notch stress over yield strength") double yieldRatio,
        @Describe(value = "Stress at which the model begins", unit = "MPa")
                double lowestMaxStressMpa,
        List<Warning> warnings) {

    private static final double TENSILE_MPA = 1100;
    private static final double PROOF_MPA = 982;
    private static final double MODULUS_MPA = 196_429;

    /** Makhutov's Z/2 + 15, for the measured reduction of area of 47 %. */
    private static final double REDUCTION_PERCENT = 47.0 / 2 + 15;

    private static final double EXPONENT = 0.6;
    private static final double HARDENING = 0.05;
    private static final double PARTIAL_FACTORS = 1.5 * 1.35;
    private static final double ELASTIC_STRAIN = 1.1 * 0.6 * TENSILE_MPA / MODULUS_MPA;
    private static final double TESTED_RATIO = 0.01;
    private static final double SAFE_FROM_MPA = 530;
    private static final double TESTED_TO_MPA = 615;

    /** Whether the criterion gives a life. It never gives an infinite one. */
    public enum State {
        FINITE,
        OUTSIDE_MODEL,
        /** The stress exceeds the tensile strength of S960QL. */
        STATIC_FAILURE
    }

    /** The tested joints, with the αk that the paper adopts. */
    public enum Joint {
        BUTT(1.70),
        LONGITUDINAL_RIB(1.74),
        CRUCIFORM(1.77);

        private final double concentration;

        Joint(double concentration) {
            this.concentration = concentration;
        }
    }

    /** The load, and a tested joint or a concentration factor. */
    public record Input(
            @Describe(value = "Largest nominal stress σmax", unit = "MPa") double maxStressMpa,
            @Describe("Tested joint") @Nullable Joint joint,
            @Describe("Factor of the weld's shape αKS, in place of a joint")
                    @Nullable Double weldFactor,
            @Describe(value = "Factor of the overall geometry αKG", help = "Without it, 1.")
                    @Nullable Double geometryFactor,
            @Describe(value = "Stress ratio R", help = "Without it 0.01, as tested.")
                    @Nullable Double stressRatio,
            @Describe(
                            value = "Yield strength Re",
                            unit = "MPa",
                            help = "Without it, the measured 982.")
                    @Nullable Double yieldStrengthMpa) {
        public Input {
            Plausible.positive("maxStressMpa", maxStressMpa);
            Require.that(
                    (joint == null) != (weldFactor == null),
                    "joint",
                    "or weldFactor is required, but not both");
            Require.between("weldFactor", Objects.requireNonNullElse(weldFactor, 1.0), 1, 100);
            Require.between(
                    "geometryFactor", Objects.requireNonNullElse(geometryFactor, 1.0), 1, 100);
            Require.between("stressRatio", Objects.requireNonNullElse(stressRatio, 0.0), -1, 0.99);
            Require.between(
                    "yieldStrengthMpa",
                    Objects.requireNonNullElse(yieldStrengthMpa, PROOF_MPA),
                    850,
                    TENSILE_MPA);
        }
    }

    public static LowCycleLife of(Input input) {
        double weld =
                input.joint() == null
                        ? Objects.requireNonNull(input.weldFactor())
                        : input.joint().concentration;
        double concentration = weld * Objects.requireNonNullElse(input.geometryFactor(), 1.0);
        double ratio = Objects.requireNonNullElse(input.stressRatio(), TESTED_RATIO);
        double yieldMpa = Objects.requireNonNullElse(input.yieldStrengthMpa(), PROOF_MPA);
        double level = input.maxStressMpa() / yieldMpa;
        double strainFactor =
                Math.pow(concentration, 2 / (1 + HARDENING))
                        * Math.pow(level, (1 - HARDENING) / (1 + HARDENING));
        double strain = strainFactor * (1 - ratio) * input.maxStressMpa() / MODULUS_MPA;
        boolean breaks = input.maxStressMpa() > TENSILE_MPA;
        Double life =
                breaks
                        ? null
                        : power(
                                Math.log(100 / (100 - REDUCTION_PERCENT))
                                                / (PARTIAL_FACTORS * strain - ELASTIC_STRAIN)
                                        - (1 + ratio) / (2 * (1 - ratio)),
                                1 / EXPONENT);
        Double rounded =
                life == null || ratio != TESTED_RATIO
                        ? null
                        : power(0.49 / (2.025 * strain - 3.7e-3) - 0.51, 1.67);
        // The strain rises with the stress to the power 2 / (1 + n').
        double lowestMpa =
                input.maxStressMpa()
                        * Math.pow(
                                ELASTIC_STRAIN / (PARTIAL_FACTORS * strain), (1 + HARDENING) / 2);
        return new LowCycleLife(
                breaks ? State.STATIC_FAILURE : life == null ? State.OUTSIDE_MODEL : State.FINITE,
                life,
                rounded,
                concentration,
                strainFactor,
                strain,
                concentration * level,
                lowestMpa,
                warnings(input.maxStressMpa(), ratio, concentration * level, life == null));
    }

    private static @Nullable Double power(double bracket, double exponent) {
        return bracket > 0 && Double.isFinite(bracket) ? Math.pow(bracket, exponent) : null;
    }

    private static List<Warning> warnings(
            double maxMpa, double ratio, double yieldRatio, boolean outside) {
        WarningSet warningSet = new WarningSet();
        if (maxMpa > TENSILE_MPA) {
            warningSet.add(
                    "peak-above-strength",
                    "The largest stress exceeds the tensile strength of S960QL, 1100 MPa.");
        } else if (outside) {
            warningSet.add(
                    "outside-model",
                    "The strain is too low or too high for the criterion. That does not mean an infinite life.");
        }
        if (maxMpa < SAFE_FROM_MPA) {
            warningSet.add(
                    "unsafe-below-530-mpa", "Tests found the estimate safe only from 530 MPa.");
        }
        if (yieldRatio < 1) {
            warningSet.add(
                    "notch-not-yielding",
                    "The notch does not yield, so the formula gives less than the elastic strain.");
        }
        if (maxMpa > TESTED_TO_MPA || ratio != TESTED_RATIO) {
            warningSet.add(
                    "outside-range",
                    "The criterion was tested only at R = 0.01 and up to 615 MPa.");
        }
        return warningSet.list();
    }
}
