package io.beachmark.cli.inspector;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabException;
import io.beachmark.events.Block;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.mechanics.ndt.NdtCalculators;
import io.beachmark.mechanics.ndt.flaw.AssessmentBasis;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.RemainingLife;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionPlan;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Takes one simulated weld after another through its life. It is accepted, its test starts, and the
 * rig stops whenever the lab says that an inspection is due. The first stop finds a crack of 3 by
 * 20 mm, which then grows a little slower than the upper-bound law that forecasts it.
 */
public final class SimulatedInspector {
    private static final String NDT = "/api/v1/ndt";
    private static final String MACHINE = "sim-weld-1";
    private static final long CYCLES_PER_STEP = 5000;
    private static final int STOPS = 3;
    private static final int STEPS_PER_STOP = 8;
    private static final int CHANGEOVER_STEPS = 60;
    private static final double GROWTH_SHARE = 0.85;
    private static final SurfaceFlaw FIRST_FOUND = NdtCalculators.WORKED_CASE.flaw();
    private static final AssessmentBasis BASIS = NdtCalculators.WORKED_CASE.basis();

    private final LabClient lab;
    private final Duration step;
    private final String id;
    private long cycle;
    private long sequence;
    private int recordCount;

    private SimulatedInspector(LabClient lab, Duration step, String id) {
        this.lab = lab;
        this.step = step;
        this.id = id;
    }

    /** Starts on a thread that ends with the program. */
    public static void start(URI url, String token) {
        LabClient lab = new LabClient(url, token).withPatience(Duration.ofHours(1));
        Thread thread = new Thread(() -> work(lab, Duration.ofSeconds(1)), "simulated-inspector");
        thread.setDaemon(true);
        thread.start();
    }

    private static void work(LabClient lab, Duration step) {
        String tag = UUID.randomUUID().toString().substring(0, 5);
        try {
            lab.submit(
                    "PUT",
                    NDT + "/pod-studies/" + SimulatedRecords.STUDY,
                    NdtCalculators.signalStudy());
            for (int number = 1; ; number++) {
                new SimulatedInspector(lab, step, MACHINE + "-" + tag + "-" + number).followWeld();
                Thread.sleep(CHANGEOVER_STEPS * step.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (LabException e) {
            System.err.println("The simulated inspector has stopped. " + e.getMessage());
        }
    }

    private void followWeld() throws InterruptedException {
        SimulatedRecords records = new SimulatedRecords(id);
        lab.submit(
                "PUT",
                NDT + "/specimens/" + id + "/plan",
                new InspectionPlan(null, null, null, BASIS));
        sign(records.visual());
        sign(records.hardness());
        sign(records.ultrasonic(0, null));
        lab.define(
                id,
                TestDefinition.newBuilder()
                        .setMachine(MACHINE)
                        .setSimulated(true)
                        .setSpecimen(Specimen.newBuilder().setMaterial("S355"))
                        .build());
        long foundAt = 0;
        for (int stop = 0; stop < STOPS; stop++) {
            runTo(
                    Objects.requireNonNull(lab.get(NDT + "/specimens/" + id, Dossier.class).due())
                            .cycle());
            Thread.sleep(STEPS_PER_STOP * step.toMillis());
            foundAt = stop == 0 ? cycle : foundAt;
            sign(
                    records.ultrasonic(
                            cycle,
                            FlawAssessment.grow(
                                    FIRST_FOUND,
                                    BASIS,
                                    (long) (GROWTH_SHARE * (cycle - foundAt)))));
        }
        RemainingLife life = Objects.requireNonNull(FlawAssessment.of(FIRST_FOUND, BASIS).life());
        runTo(foundAt + (long) (Objects.requireNonNull(life.cycles()) / GROWTH_SHARE));
        lab.end(
                id,
                TestEnd.newBuilder().setOutcome(TestEnd.Outcome.FAILURE).setCycle(cycle).build());
        sign(records.fractography(cycle));
    }

    private void runTo(long target) throws InterruptedException {
        while (cycle < target) {
            Block.Builder block =
                    Block.newBuilder()
                            .setCount(CYCLES_PER_STEP)
                            .setAmplitudeMpa(40)
                            .setMeanMpa(110);
            lab.send(
                    id,
                    ReadingBatch.newBuilder()
                            .setSource("simulator")
                            .setSequence(sequence++)
                            .addBlocks(block)
                            .build());
            cycle += CYCLES_PER_STEP;
            Thread.sleep(step.toMillis());
        }
    }

    private void sign(ObjectNode inspection) throws InterruptedException {
        recordCount++;
        String route = NDT + "/inspections/" + id + "-" + recordCount;
        lab.submit("PUT", route, inspection);
        lab.submit("POST", route + "/signature", Map.of());
    }
}
