package io.beachmark.cli.simulator;

import io.beachmark.events.Temperature;

/** A specimen that approaches its steady temperature with a first-order lag. */
final class Thermometer {
    private static final double ROOM_C = 22;
    private static final double LAG_STEPS = 6;

    private final Scatter scatter;
    private double celsius = ROOM_C;

    Thermometer(Scatter scatter) {
        this.scatter = scatter;
    }

    /** Advances one step under heating that would settle this far above the room. */
    Temperature read(long cycle, double steadyRiseC) {
        celsius += (ROOM_C + steadyRiseC - celsius) / LAG_STEPS;
        return Temperature.newBuilder()
                .setCycle(cycle)
                .setCelsius(scatter.measured(celsius, 0.08, 2))
                .build();
    }
}
