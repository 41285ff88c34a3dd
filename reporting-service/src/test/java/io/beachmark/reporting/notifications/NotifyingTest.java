package io.beachmark.reporting.notifications;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.NotificationEvent.Removed;
import io.beachmark.events.NotificationEvent.RetryRequested;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.notifications.Notification.State;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NotifyingTest {
    private static final DeliveryOutcome REFUSED = DeliveryOutcome.failure("HTTP 500");

    private final AlertLog log = new AlertLog();

    @Test
    void routesByTypeSeverityAndMachine() {
        log.route("critical", "`minSeverity`:`critical`")
                .route("heat", "`types`:[`over-temperature`]")
                .route("rig-2", "`machines`:[`rig-2`],`minSeverity`:`warning`");

        log.raise("a")
                .raise("b", "`type`:`over-temperature`,`severity`:`warning`,`machine`:`rig-2`")
                .raise("c", "`type`:`gap`,`severity`:`info`,`machine`:`rig-2`")
                .raise("d", "`type`:`disk-low`,`severity`:`warning`");

        assertThat(log.deliver())
                .containsExactly("critical RAISED a", "heat RAISED b", "rig-2 RAISED b");
    }

    @Test
    void twoRoutesToOneDestinationSendOneMessage() {
        log.route("desk", "").route("again", "desk", "`minSeverity`:`critical`").raise("a");

        assertThat(log.deliver()).containsExactly("desk RAISED a");
    }

    @Test
    void oldImportedAndReplayedAlertsPageNobody() {
        log.raise("before").route("desk", "").raise("live");
        log.raise("imported", "`type`:`specimen-failed`,`historical`:true");
        assertThat(log.deliver()).containsExactly("desk RAISED live");

        log.clear("live").raise("before").raise("live");

        assertThat(log.deliver()).isEmpty();
        assertThat(log.state.find("live").orElseThrow().state()).isEqualTo(Alert.State.CLEARED);
    }

    @Test
    void escalatesOnlyWhatNobodyHasAnswered() {
        log.route("manager", "`escalateAfterMinutes`:15").raise("a").raise("b").raise("c");
        assertThat(log.after(ofMinutes(14)).deliver()).isEmpty();

        log.acknowledge("a", "engineer-1").clear("b");

        assertThat(log.after(ofMinutes(1)).deliver()).containsExactly("manager ESCALATED c");
    }

    @Test
    void theFirstAcknowledgementStandsAndOutlivesTheAlert() {
        log.raise("a").acknowledge("a", "engineer-1").acknowledge("a", "engineer-2").clear("a");

        Alert alert = log.state.find("a").orElseThrow();
        assertThat(alert.state()).isEqualTo(Alert.State.CLEARED);
        assertThat(alert.acknowledged().by()).isEqualTo("engineer-1");
    }

    @Test
    void aSilenceHoldsBackItsAlertsAndThenSendsThoseStillUnanswered() {
        log.route("desk", "`sendCleared`:true").silence("`machine`:`rig-1`,`minutes`:30");
        log.raise("passing").clear("passing").raise("seen").raise("lasting");
        log.raise("other", "`type`:`gap`,`machine`:`rig-2`");
        assertThat(log.deliver()).containsExactly("desk RAISED other");

        assertThat(log.acknowledge("seen", "engineer-1").after(ofMinutes(29)).deliver()).isEmpty();
        assertThat(log.after(ofMinutes(1)).deliver()).containsExactly("desk RAISED lasting");
    }

    @Test
    void anAllClearFollowsItsAlertAndGoesOnlyToThoseWhoWereTold() {
        log.route("desk", "`sendCleared`:true")
                .route("manager", "`sendCleared`:true,`escalateAfterMinutes`:15")
                .route("plain", "`types`:[`specimen-failed`]");
        log.raise("a").attempt(REFUSED);

        assertThat(log.clear("a").deliver()).isEmpty();
        assertThat(log.after(ofHours(1)).deliver())
                .containsExactly("desk RAISED a", "plain RAISED a", "desk CLEARED a");
    }

    @Test
    void backsOffGivesUpAndCanBeAskedToTryAgain() {
        log.route("desk", "").raise("a").attempt(REFUSED);
        assertThat(log.after(ofSeconds(1)).attempt(REFUSED)).isEmpty();
        assertThat(log.after(ofSeconds(1)).attempt(REFUSED)).hasSize(1);
        assertThat(log.after(ofSeconds(9)).attempt(REFUSED)).isEmpty();

        IntStream.range(0, 20).forEach(i -> log.after(ofHours(8)).attempt(REFUSED));
        Notification failed = log.outbox.ofAlert("a").get(0);
        assertThat(failed.state()).isEqualTo(State.FAILED);
        assertThat(failed.attempts()).hasSize(13);

        log.write(
                failed.id(),
                AlertLog.notice().setRetryRequested(RetryRequested.getDefaultInstance()));
        assertThat(log.deliver()).containsExactly("desk RAISED a");
    }

    @Test
    void heedsRetryAfterAndAFinalRefusal() {
        log.route("desk", "")
                .raise("a")
                .attempt(new DeliveryOutcome(false, "429", false, ofMinutes(2)));
        assertThat(log.after(ofSeconds(119)).deliver()).isEmpty();

        log.after(ofSeconds(1)).attempt(new DeliveryOutcome(false, "410", true, Duration.ZERO));

        assertThat(log.outbox.ofAlert("a").get(0).state()).isEqualTo(State.FAILED);
    }

    @Test
    void aSlowDestinationHoldsUpOnlyItself() {
        log.route("quick", "").route("slow", "");
        IntStream.range(0, 6).forEach(i -> log.raise("a" + i));
        Map<String, String> hanging =
                log.due(Map.of()).stream()
                        .map(Schedule.Job::pending)
                        .filter(pending -> pending.receiver().id().equals("slow"))
                        .collect(Collectors.toMap(PendingNotification::id, pending -> "slow"));

        assertThat(hanging).hasSize(Schedule.AT_ONCE_PER_DESTINATION);
        assertThat(log.due(hanging))
                .extracting(job -> job.pending().receiver().id())
                .containsOnly("quick");
    }

    @Test
    void removingARouteOrADestinationCancelsWhatWaitsForIt() {
        log.route("desk", "").route("manager", "`escalateAfterMinutes`:15").raise("a");
        log.attempt(REFUSED);

        log.write("manager", AlertLog.notice().setRouteRemoved(Removed.getDefaultInstance()));
        log.write("desk", AlertLog.notice().setDestinationRemoved(Removed.getDefaultInstance()));

        assertThat(log.after(ofHours(1)).deliver()).isEmpty();
        assertThat(log.outbox.routes()).isEmpty();
    }

    @Test
    void anotherReplicaAgreesAndTakesUpOnlyWhatIsLeft() {
        log.route("desk", "").route("manager", "`escalateAfterMinutes`:15");
        log.raise("sent").deliver();
        log.acknowledge("sent", "engineer-1").raise("refused").attempt(REFUSED);

        AlertLog other = log.readAgain();

        List<Notification> history = log.outbox.matching(any -> true);
        assertThat(other.outbox.matching(any -> true)).isEqualTo(history).hasSize(4);
        assertThat(other.after(ofHours(1)).deliver())
                .containsExactly("desk RAISED refused", "manager ESCALATED refused");
    }
}
