package io.beachmark.cli.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.cli.client.FakeLab;
import io.beachmark.cli.client.LabException;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.json.Json;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DemoRigsTest {
    @Test
    void machineTestsOneLabelledSpecimenAfterAnother() throws Exception {
        try (FakeLab lab = new FakeLab()) {
            Thread rigs = start(lab, Duration.ZERO);
            FakeLab.Request first = lab.requests.take();
            assertThat(Json.read(first.body(), TestDefinition.class).getSimulated()).isTrue();
            FakeLab.Request request = lab.requests.take();
            for (long sequence = 0; request.path().endsWith("/readings"); sequence++) {
                assertThat(ReadingBatch.parseFrom(request.body()).getSequence())
                        .isEqualTo(sequence);
                request = lab.requests.take();
            }
            assertThat(outcome(request)).isEqualTo(TestEnd.Outcome.FAILURE);
            FakeLab.Request second = lab.requests.take();
            assertThat(second.method()).isEqualTo("PUT");
            assertThat(second.path()).isNotEqualTo(first.path());
            rigs.interrupt();
            rigs.join();
        }
    }

    @Test
    void interruptionAbortsTheRunningTest() throws Exception {
        try (FakeLab lab = new FakeLab()) {
            Thread rigs = start(lab, Duration.ofHours(1));
            String test = lab.requests.take().path();
            assertThat(lab.requests.take().path()).isEqualTo(test + "/readings");
            rigs.interrupt();
            assertThat(outcome(lab.requests.take())).isEqualTo(TestEnd.Outcome.ABORTED);
            rigs.join();
        }
    }

    @Test
    void refusalStopsTheSimulation() throws Exception {
        try (FakeLab lab = new FakeLab()) {
            lab.answer(401, "{\"detail\": \"Unknown token.\"}");
            assertThatThrownBy(() -> DemoRigs.run(lab.client(), 2, 1, DemoRigs.STEP, line -> {}))
                    .isInstanceOf(LabException.class)
                    .hasMessageEndingWith("401: Unknown token.");
        }
    }

    private static TestEnd.Outcome outcome(FakeLab.Request request) {
        return Json.read(request.body(), TestEnd.class).getOutcome();
    }

    private static Thread start(FakeLab lab, Duration step) {
        Thread thread =
                new Thread(
                        new FutureTask<Void>(
                                () -> {
                                    DemoRigs.run(lab.client(), 1, 1, step, line -> {});
                                    return null;
                                }));
        thread.start();
        return thread;
    }
}
