package io.beachmark.results;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.beachmark.events.json.Part;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The histories behind a test's result. Each has a bounded size, however long the test runs.
 *
 * @param parts the fields that trackers declare themselves; read one with {@link #get}
 */
public record TestCharts(
        @Nullable LoadCharts load,
        @Nullable CrackCharts crack,
        Kinship kinship,
        Series temperatureC,
        Series frequencyHz,
        Series stiffnessKnPerMm,
        Series pulseStressMpa,
        List<HypothesisHistory> hypotheses,
        List<Entry> timeline,
        @JsonAnyGetter @JsonAnySetter @JsonDeserialize(contentUsing = Part.Reader.class)
                Map<String, Object> parts) {

    /** The MongoDB collection of these documents, by test id. */
    public static final String COLLECTION = "charts";

    public TestCharts {
        parts = Part.copyOf(TestCharts.class, parts);
    }

    /** Makes one without parts. The {@link #builder} is easier to read. */
    public TestCharts(
            @Nullable LoadCharts load,
            @Nullable CrackCharts crack,
            Kinship kinship,
            Series temperatureC,
            Series frequencyHz,
            Series stiffnessKnPerMm,
            Series pulseStressMpa,
            List<HypothesisHistory> hypotheses,
            List<Entry> timeline) {
        this(
                load,
                crack,
                kinship,
                temperatureC,
                frequencyHz,
                stiffnessKnPerMm,
                pulseStressMpa,
                hypotheses,
                timeline,
                Map.of());
    }

    /** Begins with every history empty. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a tracker's own field, or null if this test has none. */
    public <T> @Nullable T get(Part<T> part) {
        return part.in(parts);
    }

    /**
     * Something that happened to the test.
     *
     * @param type {@code defined}, {@code ended} and the like, or the type of an alert
     * @param actor who caused it; absent for a finding of the analysis
     */
    public record Entry(
            Instant at, long cycle, String type, String message, @Nullable String actor) {}

    /** Collects the histories from a test's trackers. */
    public static final class Builder {
        private static final Series EMPTY = new Series(new double[0], new double[0]);

        private final Map<String, Object> parts = new HashMap<>();
        private @Nullable LoadCharts load;
        private @Nullable CrackCharts crack;
        private Kinship kinship = new Kinship(null, List.of());
        private Series temperatureC = EMPTY;
        private Series frequencyHz = EMPTY;
        private Series stiffnessKnPerMm = EMPTY;
        private Series pulseStressMpa = EMPTY;
        private List<HypothesisHistory> hypotheses = List.of();
        private List<Entry> timeline = List.of();

        private Builder() {}

        public Builder load(@Nullable LoadCharts load) {
            this.load = load;
            return this;
        }

        public Builder crack(@Nullable CrackCharts crack) {
            this.crack = crack;
            return this;
        }

        public Builder kinship(Kinship kinship) {
            this.kinship = kinship;
            return this;
        }

        public Builder temperatureC(Series temperatureC) {
            this.temperatureC = temperatureC;
            return this;
        }

        public Builder frequencyHz(Series frequencyHz) {
            this.frequencyHz = frequencyHz;
            return this;
        }

        public Builder stiffnessKnPerMm(Series stiffnessKnPerMm) {
            this.stiffnessKnPerMm = stiffnessKnPerMm;
            return this;
        }

        public Builder pulseStressMpa(Series pulseStressMpa) {
            this.pulseStressMpa = pulseStressMpa;
            return this;
        }

        public Builder hypotheses(List<HypothesisHistory> hypotheses) {
            this.hypotheses = hypotheses;
            return this;
        }

        public Builder timeline(List<Entry> timeline) {
            this.timeline = timeline;
            return this;
        }

        public <T> Builder put(Part<T> part, @Nullable T value) {
            parts.put(part.name(), value);
            return this;
        }

        public TestCharts build() {
            return new TestCharts(
                    load,
                    crack,
                    kinship,
                    temperatureC,
                    frequencyHz,
                    stiffnessKnPerMm,
                    pulseStressMpa,
                    hypotheses,
                    timeline,
                    parts);
        }
    }
}
