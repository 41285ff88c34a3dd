package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.damage.SnCurve.BelowKnee;

/**
 * The twelve variants of linear damage accumulation: a curve, a rule below its limit, and the
 * damage sum at which the specimen fails.
 *
 * <p>They are named by what they do, since "modified Miner" means the extended line to some authors
 * and Haibach's slope to others. The codes are those of P. Swacha, <i>Verification of Selected
 * Fatigue Damage Accumulation Hypotheses in the High- and Very High Cycle Fatigue Regime Using an
 * Ultrasonic Frequency Testing System</i>, Politechnika Bydgoska.
 */
public enum Hypothesis {
    CLASSICAL_MINER("PM", "Miner, no damage below the fatigue limit"),
    CLASSICAL_EXTENDED_LINE("MPM", "Line extended below the fatigue limit"),
    CLASSICAL_HAIBACH("H", "Haibach below the fatigue limit"),
    CLASSICAL_SERENSEN("S", "Serensen, no damage below the fatigue limit"),
    KNEE_MINER("PM-H", "Miner, no damage below the knee"),
    KNEE_EXTENDED_LINE("MPM-H", "Line extended below the knee"),
    KNEE_HAIBACH("H-H", "Haibach below the knee"),
    KNEE_SERENSEN("S-H", "Serensen, no damage below the knee"),
    TWO_SLOPE_MINER("PM-VH", "Miner on both slopes"),
    TWO_SLOPE_SERENSEN("S-VH", "Serensen on both slopes"),
    SINGLE_LINE_MINER("PM-1R", "Miner on the single line"),
    SINGLE_LINE_SERENSEN("S-1R", "Serensen on the single line");

    private final String code;
    private final String title;

    Hypothesis(String code, String title) {
        this.code = code;
        this.title = title;
    }

    /** Returns the source's short name, such as "PM-VH". */
    public String code() {
        return code;
    }

    public String title() {
        return title;
    }

    /** Tells whether failure is expected at Serensen's sum h in place of 1. */
    public boolean isSerensen() {
        return switch (this) {
            case CLASSICAL_SERENSEN, KNEE_SERENSEN, TWO_SLOPE_SERENSEN, SINGLE_LINE_SERENSEN ->
                    true;
            default -> false;
        };
    }

    /** Returns the curve that the variant rests on. */
    public Basis basis() {
        return switch (this) {
            case CLASSICAL_MINER, CLASSICAL_EXTENDED_LINE, CLASSICAL_HAIBACH, CLASSICAL_SERENSEN ->
                    Basis.CLASSICAL;
            case SINGLE_LINE_MINER, SINGLE_LINE_SERENSEN -> Basis.SINGLE_LINE;
            default -> Basis.TWO_SLOPE;
        };
    }

    BelowKnee belowLimit() {
        return switch (this) {
            case CLASSICAL_MINER, CLASSICAL_SERENSEN, KNEE_MINER, KNEE_SERENSEN ->
                    BelowKnee.ORIGINAL;
            case CLASSICAL_HAIBACH, KNEE_HAIBACH -> BelowKnee.HAIBACH;
            case TWO_SLOPE_MINER, TWO_SLOPE_SERENSEN -> BelowKnee.SECOND_SLOPE;
            default -> BelowKnee.EXTENDED_LINE;
        };
    }

    /** The kinds of curve, which the source calls K, 2R and 1R. */
    public enum Basis {
        CLASSICAL,
        TWO_SLOPE,
        SINGLE_LINE
    }
}
