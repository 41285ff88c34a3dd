package io.beachmark.cli.simulator;

import io.beachmark.events.Geometry;
import io.beachmark.events.Specimen;
import io.beachmark.mechanics.crack.BendSpecimen;
import io.beachmark.mechanics.crack.CompactSpecimen;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.ParisLaw;
import io.beachmark.mechanics.crack.StandardSpecimen;
import java.util.List;

/**
 * A series of crack growth specimens of one shape and material.
 *
 * @param loads the loads of successive specimens, which repeat
 * @param firstLifeSteps how many steps a median specimen lasts under the first load
 */
record CrackSeries(
        StandardSpecimen specimen,
        Material material,
        List<ForceCycle> loads,
        double initialLengthMm,
        double criticalLengthMm,
        int firstLifeSteps) {

    private static final Material STEEL =
            new Material("High-strength steel", 690, new ParisLaw(6.9e-12, 3));
    private static final Material ALUMINIUM =
            new Material("Aluminium alloy", 350, new ParisLaw(9e-11, 2.9));

    static final CrackSeries COMPACT =
            new CrackSeries(
                    new CompactSpecimen(50, 12.5),
                    STEEL,
                    List.of(
                            new ForceCycle(15, 0.1),
                            new ForceCycle(10, 0.1),
                            new ForceCycle(9, 0.1),
                            new ForceCycle(11, 0.1)),
                    12,
                    30,
                    40);
    static final CrackSeries PANELS =
            new CrackSeries(
                    new MiddleTensionSpecimen(160, 3),
                    ALUMINIUM,
                    List.of(new ForceCycle(30, 0.2)),
                    10,
                    50,
                    150);
    static final CrackSeries BEND =
            new CrackSeries(
                    new BendSpecimen(40, 20),
                    STEEL,
                    List.of(new ForceCycle(12, 0.1), new ForceCycle(14, 0.1)),
                    8,
                    24,
                    320);

    /** A made-up material with the median growth law of its specimens. */
    record Material(String name, double yieldStrengthMpa, ParisLaw law) {
        Specimen.Builder asSpecimen() {
            return Specimen.newBuilder().setMaterial(name).setYieldStrengthMpa(yieldStrengthMpa);
        }
    }

    SimulatedTest start(int index, Scatter scatter) {
        return new CrackRig(this, loads.get(index % loads.size()), scatter);
    }

    /** Returns the cycles in which a median specimen's crack grows by a short step. */
    double cyclesToGrow(ForceCycle load, double fromMm, double stepMm) {
        double deltaK =
                specimen.stressIntensityMpaSqrtM(load.openingRangeKn(), fromMm + stepMm / 2);
        return stepMm / 1000 / material.law().metresPerCycle(deltaK);
    }

    Geometry.Builder geometry() {
        Geometry.Type type =
                specimen instanceof CompactSpecimen
                        ? Geometry.Type.COMPACT
                        : specimen instanceof BendSpecimen
                                ? Geometry.Type.BEND
                                : Geometry.Type.MIDDLE_TENSION;
        return Geometry.newBuilder()
                .setType(type)
                .setWidthMm(specimen.widthMm())
                .setThicknessMm(specimen.thicknessMm());
    }
}
