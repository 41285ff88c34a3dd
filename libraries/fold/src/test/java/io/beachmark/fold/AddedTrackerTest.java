package io.beachmark.fold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.Block;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import io.beachmark.events.json.Part;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.fold.tracking.TrackerPlan;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A tracker that no shared class knows gets its state stored, and its result read and described.
 */
public class AddedTrackerTest {
    private static final Instant NOW = Instant.parse("2026-03-01T08:00:00Z");
    private static final Part<Stage> LATEST = Part.of(TestResult.class, "latestStage", Stage.class);
    private static final Part<List<Stage>> STAGES =
            Part.listOf(TestCharts.class, "stages", Stage.class);
    private static final TrackerKind<Stages> KIND =
            TrackerKind.of(
                    "stages",
                    Stages.class,
                    definition -> definition.hasNotes() ? new StagePlan() : null,
                    LATEST,
                    STAGES);
    private static final List<TrackerKind<?>> KINDS =
            Stream.concat(Trackers.ALL.stream(), Stream.of(KIND)).toList();

    record Stage(double endCycle) {}

    record Stages(List<Stage> all) {}

    /** Named in the tests' {@code META-INF/services}, in place of a line in {@link Trackers}. */
    public static final class Catalogue implements Part.Catalogue {
        @Override
        public List<Part<?>> parts() {
            return KIND.parts().toList();
        }
    }

    private static final class StagePlan implements TrackerPlan<Stages> {
        @Override
        public void check(ReadingBatch batch) {}

        @Override
        public Tracker<Stages> start(Stages saved, TrackedTest test) {
            return new StageTracker(
                    test.tracker(LoadTracker.class),
                    new ArrayList<>(saved == null ? List.of() : saved.all()));
        }
    }

    /** Notes the counted cycles after each batch, and takes a tick for failure. */
    private record StageTracker(LoadTracker load, List<Stage> stages) implements Tracker<Stages> {
        @Override
        public void track(ReadingBatch batch, TrackedTest test, Findings findings) {
            stages.add(new Stage(load.cycles()));
        }

        @Override
        public void afterEvent(TestEvent event, TrackedTest test, Findings findings) {
            if (event.hasTick()) {
                findings.fail("silence", Finding.at(test.lastCycle(), "The rig fell silent."));
            }
        }

        @Override
        public void addResult(TestResult.Builder result, TrackedTest test) {
            result.put(LATEST, stages.get(stages.size() - 1));
        }

        @Override
        public void addCharts(TestCharts.Builder charts, TrackedTest test) {
            charts.put(STAGES, List.copyOf(stages));
        }

        @Override
        public Stages state() {
            return new Stages(List.copyOf(stages));
        }
    }

    @Test
    void stateAndChartsAreStoredWithTheirTypes() {
        TestAnalysis first = afterBlock(TestDefinition.newBuilder().setNotes("staged"));
        TestAnalysis.State saved = Cbor.read(Cbor.write(first.state()), TestAnalysis.State.class);

        TestAnalysis second = new TestAnalysis(saved.identity(), saved, KINDS);
        second.apply(block(1, 50));

        TestCharts charts = Cbor.read(Cbor.write(second.charts()), TestCharts.class);
        assertThat(charts.get(STAGES)).containsExactly(new Stage(100), new Stage(150));
    }

    @Test
    void resultHasThePartAsFieldOfItsOwnAndDropsUnknownFields() {
        TestResult result = afterBlock(TestDefinition.newBuilder().setNotes("staged")).result();
        ObjectNode document = Json.mapper().valueToTree(result);
        assertThat(document.at("/latestStage/endCycle").doubleValue()).isEqualTo(100);

        document.put("_id", "t").putObject("ofLaterRelease").put("latestStage", 1);

        TestResult read = Json.mapper().convertValue(document, TestResult.class);
        assertThat(read).isEqualTo(result);
        assertThat(read.get(LATEST)).isEqualTo(new Stage(100));
    }

    @Test
    void strictReadingTakesThePartAndRefusesUnknownFields() {
        TestResult result = afterBlock(TestDefinition.newBuilder().setNotes("staged")).result();
        String json = new String(Json.write(result), UTF_8);
        byte[] misspelt = json.replace("latestStage", "lastStage").getBytes(UTF_8);

        assertThat(Json.read(json.getBytes(UTF_8), TestResult.class)).isEqualTo(result);
        assertThatThrownBy(() -> Json.read(misspelt, TestResult.class))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("lastStage");
    }

    @Test
    void shapeDescribesThePart() {
        List<Field> fields = Shape.of(TestResult.class).fields();

        assertThat(fields).extracting(Field::name).doesNotContain("parts");
        assertThat(fields)
                .filteredOn(field -> field.name().equals("latestStage"))
                .extracting(Field::shape)
                .containsExactly(Shape.of(Stage.class));
    }

    @Test
    void definitionThatNeedsNoSuchTrackerGetsNone() {
        TestAnalysis analysis = afterBlock(TestDefinition.newBuilder());

        assertThat(analysis.result().get(LATEST)).isNull();
        assertThat(analysis.state().trackers()).doesNotContainKey("stages");
    }

    @Test
    void failureCanBeFoundBetweenBatches() {
        TestAnalysis analysis = afterBlock(TestDefinition.newBuilder().setNotes("staged"));

        analysis.apply(Events.testEvent(NOW, "").setTick(ClockTick.getDefaultInstance()).build());

        assertThat(analysis.result().state()).isEqualTo(TestState.FAILED);
        assertThat(analysis.result().ending().cycle()).isEqualTo(100);
    }

    @Test
    void partThatIsNotInTheListIsRefused() {
        TestCharts.Builder charts =
                TestCharts.builder()
                        .put(Part.of(TestCharts.class, "unlisted", Stage.class), new Stage(1));

        assertThatThrownBy(charts::build).hasMessageContaining("No catalogue declares unlisted");
    }

    private static TestAnalysis afterBlock(TestDefinition.Builder definition) {
        TestAnalysis.Identity identity =
                new TestAnalysis.Identity("t", 1, definition.setMachine("rig-1").build(), NOW);
        TestAnalysis analysis = new TestAnalysis(identity, null, KINDS);
        analysis.apply(block(0, 100));
        return analysis;
    }

    private static TestEvent block(long sequence, long cycles) {
        return Events.testEvent(NOW, "")
                .setReadings(
                        ReadingBatch.newBuilder()
                                .setSource("daq")
                                .setSequence(sequence)
                                .addBlocks(Block.newBuilder().setCount(cycles).setAmplitudeMpa(80)))
                .build();
    }
}
