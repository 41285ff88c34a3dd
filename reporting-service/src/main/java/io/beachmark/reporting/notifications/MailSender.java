package io.beachmark.reporting.notifications;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.mail.SMTPException;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Sends a notification as plain text, once a mail server has been named. Each address gets a mail
 * of its own, so that one which is refused stops no other.
 */
@Singleton
class MailSender {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int LONGEST_DETAIL = 200;

    private final Instance<ReactiveMailer> mailer;
    private final boolean on;

    MailSender(
            Instance<ReactiveMailer> mailer,
            @ConfigProperty(name = "beachmark.smtp.host") Optional<String> host) {
        this.mailer = mailer;
        this.on = host.isPresent();
    }

    boolean isOn() {
        return on;
    }

    DeliveryOutcome send(PendingNotification pending, NotificationText text) {
        if (!on) {
            return DeliveryOutcome.failure("E-mail is off until BEACHMARK_SMTP_HOST is set");
        }
        List<String> reached = pending.notification().accepted();
        List<String> addresses =
                pending.receiver().setup().getRecipientsList().stream()
                        .distinct()
                        .filter(address -> !reached.contains(address))
                        .toList();
        Duration patience = PATIENCE.plusSeconds(addresses.size());
        List<CompletableFuture<MailAnswer>> answers =
                addresses.stream()
                        .map(address -> send(address, pending.id(), text, patience))
                        .toList();
        return MailAnswer.outcome(
                answers.stream().map(CompletableFuture::join).toList(), !reached.isEmpty());
    }

    private CompletableFuture<MailAnswer> send(
            String address, String id, NotificationText text, Duration patience) {
        Mail mail =
                new Mail()
                        .addTo(address)
                        .setSubject(text.title())
                        .setText(text.body() + "\n")
                        .addHeader("Message-ID", "<" + id + "@beachmark>")
                        .addHeader("Auto-Submitted", "auto-generated");
        return Uni.createFrom()
                .deferred(() -> mailer.get().send(mail))
                .ifNoItem()
                .after(patience)
                .fail()
                .replaceWith(new MailAnswer(address, null, false))
                .onFailure()
                .recoverWithItem(fault -> refusal(address, fault))
                .subscribeAsCompletionStage();
    }

    private static MailAnswer refusal(String address, Throwable fault) {
        String why = fault.getMessage() == null ? "no answer" : fault.getMessage();
        boolean permanent =
                fault instanceof IllegalArgumentException
                        || (fault instanceof SMTPException reply && reply.isPermanent());
        return new MailAnswer(
                address, why.substring(0, Math.min(why.length(), LONGEST_DETAIL)), permanent);
    }
}
