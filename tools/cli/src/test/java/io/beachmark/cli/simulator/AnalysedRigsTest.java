package io.beachmark.cli.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.fold.TestPlan;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each simulated rig's readings lead the real analysis to the ending that its model intends. */
class AnalysedRigsTest {
    @ParameterizedTest
    @CsvSource({
        "sim-compact, critical-length, 0",
        "sim-panel, critical-length, 0",
        "sim-bend, critical-length, 0",
        "sim-torsion, critical-length, 0",
        "sim-spectrum, reported, 0",
        "sim-ultrasonic, frequency-window, 1",
        "sim-pulse, frequency-window, 1",
        "sim-strain, stiffness-drop, 0"
    })
    void firstSpecimenFailsOnceForItsReason(String name, String cause, int overheatings) {
        RigModel model =
                RigModel.ALL.stream()
                        .filter(each -> each.name().equals(name))
                        .findAny()
                        .orElseThrow();
        SimulatedTest test = model.factory().start(0, new Scatter(5));
        TestDefinition definition = test.definition().setMachine(name).build();
        TestPlan plan = TestPlan.of(definition);
        TestAnalysis analysis =
                TestAnalysis.start("t", TestEvent.newBuilder().setDefined(definition).build());
        List<AlertEvent> alerts = new ArrayList<>();
        Optional<TestEnd> end = Optional.empty();
        for (long sequence = 0; end.isEmpty(); sequence++) {
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource("s").setSequence(sequence);
            end = test.advance(batch);
            plan.check(batch.build());
            alerts.addAll(analysis.apply(TestEvent.newBuilder().setReadings(batch).build()));
        }
        alerts.addAll(analysis.apply(TestEvent.newBuilder().setEnded(end.get()).build()));

        TestResult result = analysis.result();
        assertThat(result.ending().cause()).isEqualTo(cause);
        assertThat(result.warnings()).isEmpty();
        List<String> types = alerts.stream().map(alert -> alert.getRaised().getType()).toList();
        assertThat(types).containsOnlyOnce("specimen-failed");
        assertThat(types).filteredOn("over-temperature"::equals).hasSize(overheatings);
        if (definition.hasDamage()) {
            assertThat(result.damage().total()).isBetween(0.5, 2.0);
        }
    }
}
