package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.CrackPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A growth law integrated over a repeating programme of blocks, in their order. No block affects
 * the next: there is no retardation after an overload.
 *
 * @param cycles absent if the crack stops growing
 */
public record GrowthLife(
        @Describe("Outcome") Outcome outcome,
        @Describe("Cycles") @Nullable Long cycles,
        @Describe(value = "Length reached", unit = "mm") double lengthMm,
        @Describe("Growth") List<CrackPoint> curve) {

    private static final int STEPS = 2000;
    private static final int STEPS_PER_POINT = 50;
    private static final double MOST_CYCLES = 1e15;

    /** How the growth ends. */
    public enum Outcome {
        REACHES_FINAL_LENGTH,
        /** The driving force reaches the law's toughness first. */
        UNSTABLE,
        /** No block is above the threshold, or the life is beyond 1e15 cycles. */
        NO_GROWTH
    }

    /** Steps through the lengths, with each block's rate taken in the middle of a step. */
    static GrowthLife of(
            GrowthLaw law, CrackedBody body, List<LoadBlock> blocks, double fromMm, double toMm) {
        List<DoubleFunction<CrackLoad>> loads = new ArrayList<>();
        for (LoadBlock block : blocks) {
            loads.add(
                    InvalidInputException.at(
                            "blocks[" + loads.size() + "]",
                            () -> {
                                DoubleFunction<CrackLoad> load = body.under(block);
                                var unused = law.metresPerCycle(load.apply(fromMm));
                                return load;
                            }));
        }
        Programme programme = new Programme(blocks);
        List<CrackPoint> curve = new ArrayList<>();
        double lengthMm = fromMm;
        Outcome outcome = Outcome.REACHES_FINAL_LENGTH;
        for (int step = 0; step < STEPS && outcome == Outcome.REACHES_FINAL_LENGTH; step++) {
            if (step % STEPS_PER_POINT == 0) {
                curve.add(new CrackPoint(Math.round(programme.cycles), lengthMm));
            }
            double nextMm = toMm * Math.pow(fromMm / toMm, 1 - (step + 1.0) / STEPS);
            double middleMm = (lengthMm + nextMm) / 2;
            double[] rates =
                    loads.stream()
                            .mapToDouble(
                                    load ->
                                            law.metresPerCycle(load.apply(middleMm))
                                                    .orElse(Double.POSITIVE_INFINITY))
                            .toArray();
            outcome = programme.grow((nextMm - lengthMm) / 1000, rates);
            lengthMm = outcome == Outcome.REACHES_FINAL_LENGTH ? nextMm : lengthMm;
        }
        if (outcome == Outcome.NO_GROWTH) {
            return new GrowthLife(outcome, null, lengthMm, curve);
        }
        curve.add(new CrackPoint(Math.round(programme.cycles), lengthMm));
        return new GrowthLife(outcome, Math.round(programme.cycles), lengthMm, curve);
    }

    /** A place in the repeating blocks. */
    private static final class Programme {
        private final double[] counts;
        private double cycles;
        private int block;
        private double leftInBlock;

        Programme(List<LoadBlock> blocks) {
            counts = blocks.stream().mapToDouble(each -> (double) each.cycles()).toArray();
            leftInBlock = counts[0];
        }

        /** Runs until the crack has grown so far. An infinite rate is an unstable block. */
        Outcome grow(double metres, double[] rates) {
            double perPass =
                    IntStream.range(0, rates.length).mapToDouble(i -> rates[i] * counts[i]).sum();
            if (perPass == 0) {
                return Outcome.NO_GROWTH;
            }
            double passes = Math.floor(metres / perPass);
            cycles += passes * Arrays.stream(counts).sum();
            double left = passes == 0 ? metres : Math.max(0, metres - passes * perPass);
            while (cycles < MOST_CYCLES) {
                if (Double.isInfinite(rates[block])) {
                    return Outcome.UNSTABLE;
                }
                if (rates[block] > 0 && left <= rates[block] * leftInBlock) {
                    cycles += left / rates[block];
                    leftInBlock -= left / rates[block];
                    return cycles < MOST_CYCLES ? Outcome.REACHES_FINAL_LENGTH : Outcome.NO_GROWTH;
                }
                left -= rates[block] * leftInBlock;
                cycles += leftInBlock;
                block = (block + 1) % counts.length;
                leftInBlock = counts[block];
            }
            return Outcome.NO_GROWTH;
        }
    }
}
