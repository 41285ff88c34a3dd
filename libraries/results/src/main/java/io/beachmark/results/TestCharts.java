package io.beachmark.results;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The histories behind a test's result. Each has a bounded size, however long the test runs. */
public record TestCharts(
        @Nullable LoadCharts load,
        @Nullable CrackCharts crack,
        Kinship kinship,
        Series temperatureC,
        Series frequencyHz,
        Series stiffnessKnPerMm,
        Series pulseStressMpa,
        List<HypothesisHistory> hypotheses,
        List<Entry> timeline) {

    /** The MongoDB collection of these documents, by test id. */
    public static final String COLLECTION = "charts";

    /**
     * Something that happened to the test.
     *
     * @param type {@code defined}, {@code ended} and the like, or the type of an alert
     * @param actor who caused it; absent for a finding of the analysis
     */
    public record Entry(
            Instant at, long cycle, String type, String message, @Nullable String actor) {}
}
