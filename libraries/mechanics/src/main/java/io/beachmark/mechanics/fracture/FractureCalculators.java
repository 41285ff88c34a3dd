package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.calculator.Calculator.Subject.FRACTURE;

import io.beachmark.mechanics.calculator.Calculator;
import java.util.List;

/** The calculators for the fracture of joints. */
public final class FractureCalculators {
    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "bend-toughnesses",
                            FRACTURE,
                            "Toughness K_Q from bend tests",
                            "K_Q of three-point bend specimens, and whether it counts as K_Ic by"
                                    + " ASTM E399. The example is 18G2A steel from Ranatowski (1980).",
                            BendToughness.Input.class,
                            BendToughness.class,
                            new BendToughness.Input(
                                    755,
                                    null,
                                    List.of(
                                            new BendToughness.Specimen(52, 104, 52, 171.5, null),
                                            new BendToughness.Specimen(52, 104, 52.1, 169.5, null),
                                            new BendToughness.Specimen(
                                                    52, 104, 52.1, 174.8, null))),
                            BendToughness::of),
                    new Calculator<>(
                            "critical-flaws",
                            FRACTURE,
                            "Critical flaw size and allowable stress",
                            "The flaw size that breaks a joint under applied and residual stress,"
                                    + " and the margin of a known flaw, by K with Irwin's correction.",
                            CriticalFlaw.Input.class,
                            CriticalFlaw.class,
                            new CriticalFlaw.Input(109.6, 755, 300, 300.0, null, 10.0),
                            CriticalFlaw::of,
                            CriticalFlaw::plot));

    private FractureCalculators() {}
}
