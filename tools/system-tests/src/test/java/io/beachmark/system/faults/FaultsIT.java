package io.beachmark.system.faults;

import io.beachmark.system.Lab;
import io.beachmark.system.faults.Faults.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No fault may lose a reading, count one twice, stop a consumer or need a person. */
class FaultsIT {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int COUNT = Integer.getInteger("faults.count", 4);

    @Test
    void resultsAndAlertsEqualThoseOfAnOfflineFold() throws Exception {
        try (Lab lab = Lab.start();
                Fleet fleet = new Fleet(SEED, List.of(lab.client()));
                Faults faults = new Faults(lab, fleet)) {
            fleet.awaitProgress(lab.client());
            for (Kind kind : plan()) {
                System.out.println("Fault: " + kind);
                faults.cause(kind);
                fleet.awaitProgress(lab.client());
            }
            fleet.finish();
            OfflineComparison.assertAgrees(lab.client(), faults.kafka(), fleet.rigs);

            faults.cause(Kind.DROP_DATABASE); // now with no new event to wake the workers
            OfflineComparison.assertAgrees(lab.client(), faults.kafka(), fleet.rigs);

            faults.removeAddedWorkers();
            Losses losses = new Losses(lab, faults);
            losses.assertAnUnreadableStateIsSetAside();
            losses.assertDeletedRecordsAreReported();
            losses.assertACorrectionWithoutHistoryKeepsTheOldRevision();
        }
    }

    /** Takes the kinds in turn, so that a long run has them all, and shuffles them. */
    private static List<Kind> plan() {
        List<Kind> plan = new ArrayList<>();
        while (plan.size() < COUNT) {
            Arrays.stream(Kind.values()).limit(COUNT - plan.size()).forEach(plan::add);
        }
        Collections.shuffle(plan, new Random(SEED));
        return plan;
    }
}
