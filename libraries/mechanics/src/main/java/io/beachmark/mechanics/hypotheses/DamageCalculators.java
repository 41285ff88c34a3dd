package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculator.Subject;
import io.beachmark.mechanics.damage.HistoryDamage;
import io.beachmark.mechanics.damage.MeanStressCorrection;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.List;

/** The calculators of damage and life. */
public final class DamageCalculators {
    /** Swacha's fits for normalised S355J2+N at R = -1 and 20 kHz, from 295 to 360 MPa. */
    static final HypothesisCurves S355 =
            new HypothesisCurves(
                    new HypothesisCurves.Classical(43.8118641112, 116.4545046516, 315),
                    new HypothesisCurves.TwoSlope(
                            44.7894368712, 118.9382214518, 94.9813370558, 244.1448814553),
                    new HypothesisCurves.Line(56.3774232160, 148.2730790878));

    public static final List<Calculator<?, ?>> ALL = List.of(sums(), hypotheses(), programmes());

    private DamageCalculators() {}

    private static Calculator<?, ?> sums() {
        return new Calculator<>(
                "damage-sums",
                Subject.DAMAGE,
                "Damage of a history or spectrum",
                "Counts a stress history by the rainflow rule of ASTM E1049, or takes counted"
                        + " cycles, and sums their Palmgren-Miner damage on an S-N curve, with an"
                        + " optional mean stress correction.",
                HistoryDamage.Input.class,
                HistoryDamage.class,
                new HistoryDamage.Input(
                        SnCurve.line(SnCurve.Measure.RANGE, 160, 2e6, 5),
                        new MeanStressCorrection(
                                MeanStressCorrection.Method.GOODMAN, 520.0, null, null),
                        List.of(-80.0, 40.0, -120.0, 200.0, -40.0, 120.0, -160.0, 160.0, -80.0),
                        null,
                        null),
                HistoryDamage::of);
    }

    private static Calculator<?, ?> hypotheses() {
        return new Calculator<>(
                "damage-hypotheses",
                Subject.DAMAGE,
                "Life by twelve damage hypotheses",
                "Predicts the life under a repeated block by Palmgren-Miner, the extended line,"
                        + " Haibach and Serensen, on a classical, a two-slope and a single-line"
                        + " curve, averaged and stepwise (Swacha, Politechnika Bydgoska).",
                HypothesisComparison.Input.class,
                HypothesisComparison.class,
                new HypothesisComparison.Input(
                        S355, List.of(new LoadStep(308, 880_000), new LoadStep(330, 20_000)), null),
                HypothesisComparison::of);
    }

    private static Calculator<?, ?> programmes() {
        return new Calculator<>(
                "block-programmes",
                Subject.DAMAGE,
                "Two-level block programme",
                "Finds how long a low step must be to do the same damage as a high step, and splits"
                        + " both into pulses (Swacha, Politechnika Bydgoska).",
                BlockProgramme.Input.class,
                BlockProgramme.class,
                new BlockProgramme.Input(
                        new SnCurve(
                                SnCurve.Measure.AMPLITUDE,
                                312.290716,
                                16_155_683,
                                44.7894368712,
                                16_155_683.0,
                                null,
                                94.9813370558),
                        295,
                        315,
                        null,
                        null,
                        null),
                BlockProgramme::of);
    }
}
