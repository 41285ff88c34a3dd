package io.beachmark.reporting.results;

import io.beachmark.kit.http.ProblemException;

/** The answers for a result that the store does not have. */
public final class NotFound {
    private NotFound() {}

    public static ProblemException result(String id) {
        return ProblemException.notFound(
                "There is no result for test " + id + ". A new test has one within moments.");
    }

    public static ProblemException revision(String id, int revision) {
        return ProblemException.notFound("Test " + id + " has no revision " + revision + ".");
    }
}
