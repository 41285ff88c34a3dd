package io.beachmark.cli.simulator;

import java.util.List;

/**
 * A kind of simulated rig.
 *
 * @param name the start of its machines' names
 * @param finishedAtStart how many specimens a machine has already tested, for forecasts to learn
 *     from
 */
record RigModel(String name, String campaign, Factory factory, int finishedAtStart) {

    /** Every model, in the order in which machines are given one. */
    static final List<RigModel> ALL =
            List.of(
                    new RigModel("sim-compact", "sim-steel-compact", CrackSeries.COMPACT::start),
                    new RigModel("sim-spectrum", "sim-welded-joints", SpectrumRig::new),
                    new RigModel("sim-ultrasonic", "sim-block-programme", BlockRig::new),
                    new RigModel("sim-panel", "sim-aluminium-panels", CrackSeries.PANELS::start, 8),
                    new RigModel("sim-strain", "sim-low-cycle", StrainRig::new),
                    new RigModel("sim-bend", "sim-steel-bend", CrackSeries.BEND::start),
                    new RigModel("sim-pulse", "sim-very-high-cycle", PulseRig::new),
                    new RigModel(
                            "sim-torsion",
                            "sim-bending-torsion",
                            BarRig::new,
                            BarRig.FINISHED_AT_START));

    RigModel(String name, String campaign, Factory factory) {
        this(name, campaign, factory, 0);
    }

    /** Mounts specimens. */
    interface Factory {
        /** Starts a machine's next specimen; the index counts them from 0. */
        SimulatedTest start(int index, Scatter scatter);
    }
}
