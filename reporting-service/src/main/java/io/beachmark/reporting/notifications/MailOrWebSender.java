package io.beachmark.reporting.notifications;

import io.beachmark.events.DestinationSetup;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Words a notification, and sends it by e-mail or HTTP as its destination asks. */
@Singleton
class MailOrWebSender implements NotificationSender {
    private final MailSender mail;
    private final WebSender web;
    private final @Nullable String labUrl;

    MailOrWebSender(
            MailSender mail,
            WebSender web,
            @ConfigProperty(name = "beachmark.public.url") Optional<String> labUrl) {
        this.mail = mail;
        this.web = web;
        this.labUrl = labUrl.orElse(null);
    }

    @Override
    public DeliveryOutcome send(PendingNotification pending) throws InterruptedException {
        NotificationText text = NotificationText.of(pending, labUrl);
        return pending.receiver().kind() == DestinationSetup.Kind.EMAIL
                ? mail.send(pending, text)
                : web.send(pending, text);
    }
}
