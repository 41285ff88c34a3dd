package io.beachmark.reporting.notifications;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends a notification as plain text, once a mail server has been named. */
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
        Mail mail =
                new Mail()
                        .setTo(pending.receiver().setup().getRecipientsList())
                        .setSubject(text.title())
                        .setText(text.body() + "\n")
                        .addHeader("Message-ID", "<" + pending.id() + "@beachmark>")
                        .addHeader("Auto-Submitted", "auto-generated");
        try {
            mailer.get().send(mail).await().atMost(PATIENCE);
            return DeliveryOutcome.success("Accepted by the mail server");
        } catch (RuntimeException e) {
            String why = e.getMessage() == null ? "no answer" : e.getMessage();
            return DeliveryOutcome.failure(
                    "Not sent: " + why.substring(0, Math.min(why.length(), LONGEST_DETAIL)));
        }
    }
}
