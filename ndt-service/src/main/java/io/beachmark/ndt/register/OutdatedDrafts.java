package io.beachmark.ndt.register;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.results.inspections.InspectionRecord;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/**
 * Judges the drafts anew, once after the start, that were saved before the rules were corrected.
 */
@Singleton
class OutdatedDrafts {
    private static final Logger LOG = Logger.getLogger(OutdatedDrafts.class);

    private final InspectionLog inspectionLog;
    private volatile boolean done;

    OutdatedDrafts(InspectionLog inspectionLog) {
        this.inspectionLog = inspectionLog;
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void rejudgeAll() {
        try {
            if (!done) {
                inspectionLog.current().inspections().forEach(this::rejudge);
                done = true;
            }
        } catch (UnavailableException away) {
            LOG.warnf("Judging drafts anew is put off: %s", away.getMessage());
        }
    }

    private void rejudge(InspectionRecord record) {
        try {
            inspectionLog.rejudge(record);
        } catch (ProblemException refusal) {
            LOG.warnf("Draft %s is not judged anew: %s", record.id(), refusal.getMessage());
        }
    }
}
