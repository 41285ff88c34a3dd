package io.beachmark.fold.crack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.fold.tracking.Findings;
import java.util.ArrayList;
import java.util.List;

/** Plans, batches and a receiver of findings for the crack tests. */
final class Cracks {
    private Cracks() {}

    /** Returns the plan of a definition with these JSON fields, written with single quotes. */
    static CrackPlan plan(String fields) {
        String json = "{'machine': 'rig-1'" + (fields.isEmpty() ? "" : ", ") + fields + "}";
        return CrackPlan.of(
                Json.read(json.replace('\'', '"').getBytes(UTF_8), TestDefinition.class));
    }

    static CrackReading reading(long cycle, double lengthMm) {
        return CrackReading.newBuilder().setCycle(cycle).setLengthMm(lengthMm).build();
    }

    static ReadingBatch batch(List<CrackReading> readings) {
        return ReadingBatch.newBuilder().addAllCracks(readings).build();
    }

    /** Returns readings 1,000 cycles apart, from cycle 0. */
    static ReadingBatch lengths(double... lengthsMm) {
        ReadingBatch.Builder batch = ReadingBatch.newBuilder();
        for (int i = 0; i < lengthsMm.length; i++) {
            batch.addCracks(reading(1000L * i, lengthsMm[i]));
        }
        return batch.build();
    }

    static final class Failures implements Findings {
        final List<Finding> found = new ArrayList<>();

        @Override
        public void fail(String cause, Finding finding) {
            if (!cause.equals("critical-length")) {
                throw new AssertionError(cause);
            }
            found.add(finding);
        }

        @Override
        public void raise(String type, String subject, Severity severity, Finding finding) {
            throw new AssertionError(type);
        }

        @Override
        public void clear(String type, String subject) {}

        @Override
        public void note(String type, long cycle, String message) {}
    }
}
