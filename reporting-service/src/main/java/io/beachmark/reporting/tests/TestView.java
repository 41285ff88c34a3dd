package io.beachmark.reporting.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.inspections.SpecimenView;
import io.beachmark.reporting.tests.panels.PanelSection;
import io.beachmark.reporting.tests.panels.TestPanels;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.Delivery;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page of a test shows.
 *
 * @param history empty for a moment after the test's first result
 * @param inspected the specimen's inspections, if it has any
 */
public record TestView(
        TestResult result,
        TestRow row,
        TestCharts history,
        List<Alert> alerts,
        @Nullable SpecimenView inspected) {
    private static final int MOST_ALERTS = 20;

    /** The objects and lists in a result that belong to no tracker, and have their own places. */
    private static final List<String> SHOWN_ELSEWHERE =
            List.of("definition", "ending", "applied", "delivery", "warnings");

    /** An entry of the timeline. */
    record Event(String title, String message, String cycle, Moment at, @Nullable String actor) {
        static Event of(TestCharts.Entry entry) {
            return new Event(
                    Formats.words(entry.type()),
                    entry.message(),
                    Formats.count(entry.cycle()),
                    new Moment(entry.at()),
                    entry.actor());
        }
    }

    public static TestView of(TestResult result, @Nullable TestCharts history, List<Alert> alerts) {
        return new TestView(
                result,
                new TestRow(TestSummary.of(result, 0)),
                history == null ? TestCharts.builder().build() : history,
                alerts,
                null);
    }

    public TestView with(@Nullable SpecimenView inspections) {
        return new TestView(result, row, history, alerts, inspections);
    }

    public int pollSeconds() {
        return row.running() ? 1 : 5;
    }

    public List<Banner> banners() {
        return Banner.of(result, result.warnings());
    }

    /** Returns the banners of an earlier revision, whose successor is no longer awaited. */
    public List<Banner> bannersOnceReplaced() {
        return Banner.of(
                result,
                result.warnings().stream()
                        .filter(warning -> !warning.code().equals("superseded"))
                        .toList());
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(cycles()));
        figures.addAll(TestPanels.collect(panel -> panel.figures(result)));
        return figures;
    }

    public List<Chart> charts() {
        return Stream.concat(
                        TestPanels.collect(panel -> panel.charts(result, history)).stream(),
                        TestPanels.collect(panel -> panel.lastCharts(result, history)).stream())
                .map(chart -> chart.simulated(result.simulated()).build())
                .filter(Chart::hasData)
                .toList();
    }

    public List<PanelSection> sections() {
        return TestPanels.collect(panel -> panel.sections(result, history));
    }

    public List<AlertRow> newestAlerts() {
        return alerts.stream().limit(MOST_ALERTS).map(AlertRow::new).toList();
    }

    public int olderAlerts() {
        return Math.max(0, alerts.size() - MOST_ALERTS);
    }

    /** Returns the timeline, the newest entry first. */
    public List<Event> timeline() {
        List<Event> events = new ArrayList<>();
        history.timeline().stream().map(Event::of).forEach(events::add);
        if (inspected != null) {
            inspected.timeline(result.id()).stream().map(Event::of).forEach(events::add);
            events.sort(Comparator.comparing(event -> event.at().at()));
        }
        Collections.reverse(events);
        return events;
    }

    public boolean takesCracks() {
        return result.definition().hasCrackGrowth() || result.crackGrowth() != null;
    }

    public List<Integer> earlierRevisions() {
        return IntStream.range(1, result.revision()).boxed().toList();
    }

    public List<FactGroup> definition() {
        return FactGroup.of("Test", result.definition());
    }

    /** Returns every computed value with its method, and what became of the batches. */
    public List<FactGroup> details() {
        ObjectNode ofTrackers = Json.mapper().valueToTree(result);
        ofTrackers.remove(SHOWN_ELSEWHERE).removeIf(JsonNode::isValueNode);
        List<FactGroup> groups = new ArrayList<>(FactGroup.of("", ofTrackers));
        groups.add(delivery(result.delivery()));
        return groups;
    }

    private Figure cycles() {
        TestResult.Ending ending = result.ending();
        if (ending != null) {
            String label = result.state() == TestState.FAILED ? "Cycles to failure" : "Cycles";
            return Figure.of(label, Formats.count(ending.cycle()), "");
        }
        Double pace = result.cyclesPerSecond();
        String cycles = Formats.count(Math.max(result.cycles(), (double) result.lastCycle()));
        return Figure.of("Cycles", cycles, "")
                .withNote(pace == null ? "" : Formats.number(pace, 3) + " per second");
    }

    private FactGroup delivery(Delivery delivery) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Batches counted", Formats.count(delivery.batches())));
        facts.add(new Fact("Repeats ignored", Formats.count(delivery.repeats())));
        facts.add(new Fact("Set aside", Formats.count(delivery.setAside())));
        new TreeMap<>(result.applied())
                .forEach(
                        (source, last) ->
                                facts.add(new Fact("Last batch of " + source, last.toString())));
        facts.add(new Fact("Digest", result.readingsDigest()));
        return new FactGroup("Readings", facts);
    }
}
