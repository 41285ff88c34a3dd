package io.beachmark.fold.tracking;

import org.jspecify.annotations.Nullable;

/**
 * Tells where an episode of overheating begins and ends, so that a temperature which flickers
 * across its limit makes one. It begins with the first reading above the limit. It ends with a dip
 * that is clearly deeper or longer than the noise. docs/alerts.md states the rule.
 */
public final class Overheating {
    /** No episode ends nearer to the limit than this. */
    private static final double HYSTERESIS_C = 2;

    /** However wide the noise, a mean this far below the limit has cooled. */
    private static final double WIDEST_MARGIN_C = 8;

    private static final double DEEP_C = 10;

    /** Swings as large as this are heating and cooling, and no noise. */
    private static final double LARGEST_NOISE_SWING_C = 20;

    /** The mean zigzag of white Gaussian noise is about a third of its standard deviation. */
    private static final double DEVIATIONS_PER_ZIGZAG = 3;

    private static final double NOISY_DEVIATION_C = 1;
    private static final int NOISE_READINGS = 100;
    private static final int MEAN_READINGS = 10;
    private static final int LONGEST_DIP = 500;

    private Noise noise;
    private boolean hot;
    private @Nullable Double floorC;
    private @Nullable Dip dip;

    /**
     * What a saved test goes on from.
     *
     * @param floorC the lowest reading in the dips of this episode that came back above the limit
     */
    public record State(Noise noise, boolean hot, @Nullable Double floorC, @Nullable Dip dip) {}

    /**
     * The noise of the latest readings, from their zigzags: three steps that alternate in
     * direction. A trend, a jump or a single spike makes none.
     */
    public record Noise(
            int readings, double lastC, double stepC, double stepBeforeC, double zigzagC) {
        Noise after(double celsius) {
            double next = readings == 0 ? 0 : celsius - lastC;
            double swing =
                    next * stepC < 0 && stepC * stepBeforeC < 0
                            ? Math.min(
                                    Math.abs(next),
                                    Math.min(Math.abs(stepC), Math.abs(stepBeforeC)))
                            : 0;
            int count = Math.min(readings + 1, NOISE_READINGS);
            double zigzag = swing < LARGEST_NOISE_SWING_C ? swing : 0;
            double mean = zigzagC + (zigzag - zigzagC) / Math.max(1, count - 3);
            return new Noise(count, celsius, next, stepC, mean);
        }

        double deviationC() {
            return DEVIATIONS_PER_ZIGZAG * zigzagC;
        }
    }

    /**
     * The readings since the last one above the limit.
     *
     * @param meanC weighted towards the latest ten
     * @param underFloor how many of the latest are clearly below the limit and all earlier dips
     * @param deep how many of the latest are also far below the limit
     */
    public record Dip(int readings, double lowestC, double meanC, int underFloor, int deep) {}

    /**
     * Starts to watch, or goes on from a saved state.
     *
     * @param wasHot whether an episode is open, for a test that was saved without this state
     */
    public Overheating(@Nullable State saved, boolean wasHot) {
        noise = saved == null ? new Noise(0, 0, 0, 0, 0) : saved.noise();
        hot = saved == null ? wasHot : saved.hot();
        floorC = saved == null ? null : saved.floorC();
        dip = saved == null ? null : saved.dip();
    }

    public void apply(double celsius, double limitC) {
        noise = noise.after(celsius);
        if (celsius > limitC) {
            if (dip != null) {
                floorC = floorC == null ? dip.lowestC() : Math.min(floorC, dip.lowestC());
            }
            hot = true;
            dip = null;
        } else if (hot) {
            dip = extendDip(celsius, limitC);
            if (limitC - celsius >= HYSTERESIS_C && hasCooled(dip, celsius, limitC)) {
                hot = false;
                floorC = null;
                dip = null;
            }
        }
    }

    /** Tells whether an episode is open. */
    public boolean isHot() {
        return hot;
    }

    public State state() {
        return new State(noise, hot, floorC, dip);
    }

    private Dip extendDip(double celsius, double limitC) {
        Dip before = dip == null ? new Dip(0, celsius, celsius, 0, 0) : dip;
        int readings = Math.min(before.readings() + 1, LONGEST_DIP);
        boolean underFloor = celsius <= (floorC == null ? limitC : floorC) - HYSTERESIS_C;
        boolean deep = underFloor && celsius <= limitC - DEEP_C;
        return new Dip(
                readings,
                Math.min(before.lowestC(), celsius),
                before.meanC() + (celsius - before.meanC()) / Math.min(readings, MEAN_READINGS),
                underFloor ? before.underFloor() + 1 : 0,
                deep ? before.deep() + 1 : 0);
    }

    /** The more a temperature has flickered, the more readings it takes to believe that it fell. */
    private boolean hasCooled(Dip latest, double celsius, double limitC) {
        boolean flickered = floorC != null;
        boolean noisy = noise.deviationC() > NOISY_DEVIATION_C;
        double marginC = Math.max(HYSTERESIS_C, Math.min(4 * noise.deviationC(), WIDEST_MARGIN_C));
        boolean fellFar =
                latest.deep() >= (flickered || noisy ? 3 : 1)
                        && (flickered || limitC - celsius >= 3 * noise.deviationC());
        boolean stayedDown =
                latest.readings() >= (flickered ? 15 : 10) && limitC - latest.meanC() >= marginC;
        return fellFar
                || stayedDown
                || (flickered ? latest.underFloor() >= 10 : !noisy && latest.underFloor() >= 5)
                || latest.readings() == LONGEST_DIP;
    }
}
