package io.beachmark.reporting.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefusedMailTest {
    private static final MailAnswer TAKEN = new MailAnswer("a@example.org", null, false);
    private static final MailAnswer UNKNOWN = new MailAnswer("b@example.org", "550 5.1.1", true);
    private static final MailAnswer BUSY = new MailAnswer("c@example.org", "451 4.3.0", false);

    private final AlertLog log = new AlertLog().route("team", "").raise("failure");

    @Test
    void anUnknownAddressIsNamedAndTheOthersHaveTheMail() {
        log.attempt(MailAnswer.outcome(List.of(TAKEN, UNKNOWN), false));

        Notification sent = notification(log.readAgain());
        assertThat(sent.state()).isEqualTo(Notification.State.DELIVERED);
        assertThat(sent.refused()).containsExactly("b@example.org");
        assertThat(sent.attempts().get(0).detail())
                .contains("Not sent to b@example.org: 550 5.1.1");
        assertThat(sent.canRetry()).isTrue();
    }

    @Test
    void anAddressThatIsPutOffIsTriedAgainAndWhoHasTheMailIsRemembered() {
        log.attempt(MailAnswer.outcome(List.of(TAKEN, BUSY), false));
        assertThat(notification(log).state()).isEqualTo(Notification.State.RETRYING);

        log.after(Duration.ofSeconds(2))
                .attempt(
                        MailAnswer.outcome(
                                List.of(new MailAnswer(BUSY.address(), null, false)), true));
        assertThat(notification(log).state()).isEqualTo(Notification.State.DELIVERED);
        assertThat(notification(log).accepted()).containsExactly("a@example.org", "c@example.org");
        assertThat(notification(log).refused()).isEmpty();
    }

    @Test
    void aMailThatReachedNobodyIsNotDelivered() {
        log.attempt(MailAnswer.outcome(List.of(UNKNOWN), false));
        assertThat(notification(log).state()).isEqualTo(Notification.State.RETRYING);
    }

    private static Notification notification(AlertLog of) {
        return of.outbox.ofAlert("failure").get(0);
    }
}
