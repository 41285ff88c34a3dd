package io.beachmark.fold.tracking;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import java.util.List;

/** Where a tracker reports what it finds. The receiver sees to it that an episode alerts once. */
public interface Findings {
    /**
     * Reports that the specimen has failed. Only the earliest failure that stands counts.
     *
     * @param cause the criterion that was met, such as {@code critical-length}
     */
    void fail(String cause, Finding finding);

    /**
     * Takes back a failure of this cause, because its reading was wrong. A receiver that keeps no
     * test's state has none to take back.
     */
    default void revokeFailure(String cause) {}

    /**
     * Takes back a failure of this cause that later readings contradict. If it was reported for the
     * same event, nobody hears of it.
     *
     * @param why goes on the timeline
     */
    default void withdrawFailure(String cause, Finding why) {}

    /**
     * Reports that the specimen has survived its planned cycles, which ends a test that has not
     * failed by then. A receiver that keeps no test's state only notes it.
     */
    default void runOut(Finding finding) {
        note("run-out", finding.cycle(), finding.message());
    }

    /**
     * Opens an episode and raises its alert, unless one of that type and subject is open.
     *
     * @param subject what tells apart alerts of one type, such as a threshold; may be empty
     */
    void raise(String type, String subject, Severity severity, Finding finding);

    /** Raises an alert of a listed type, as every tracker of Beachmark does. */
    default void raise(AlertType type, String subject, Severity severity, Finding finding) {
        raise(type.id(), subject, severity, finding);
    }

    /** Ends an episode if it is open, so that the next one alerts again. */
    void clear(String type, String subject);

    default void clear(AlertType type, String subject) {
        clear(type.id(), subject);
    }

    /** Puts an entry on the test's timeline, without an alert. */
    void note(String type, long cycle, String message);

    /** What was seen, and at which cycle. */
    record Finding(long cycle, String message, List<Evidence> evidence) {
        public static Finding at(long cycle, String message, Evidence... evidence) {
            return new Finding(cycle, message, List.of(evidence));
        }
    }

    /** A finite measured value or limit behind a finding. The name carries its unit. */
    record Evidence(String name, double value) {}
}
