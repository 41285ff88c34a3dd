package io.beachmark.results;

/** A test's result and charts as they stood when its definition was corrected. */
public record TestRevision(TestResult result, TestCharts charts) {
    /** The MongoDB collection of these documents, by {@link #id}. */
    public static final String COLLECTION = "revisions";

    public static String id(String testId, int revision) {
        return testId + "@" + revision;
    }
}
