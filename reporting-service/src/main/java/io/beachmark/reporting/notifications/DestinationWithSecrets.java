package io.beachmark.reporting.notifications;

import io.beachmark.events.DestinationSetup;
import io.beachmark.events.DestinationSetup.Kind;
import io.beachmark.events.NotificationEvent.DestinationSet;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A destination with its secrets. Only {@link #shown} may leave the service. */
record DestinationWithSecrets(String id, DestinationSetup setup, String secret) {
    private static final int MOST_RECIPIENTS = 50;
    private static final int LAST_PORT = 65_535;
    private static final Pattern ADDRESS =
            Pattern.compile("[A-Za-z0-9.!#$%&'*+/=?^_{|}~-]+@[A-Za-z0-9][A-Za-z0-9.-]*");

    /** Checks what an administrator asked for. The URL and the secret carry over unless given. */
    static DestinationWithSecrets of(
            String id, DestinationSetup asked, @Nullable DestinationWithSecrets before) {
        if (asked.getKind() == Kind.EMAIL) {
            Require.that(asked.getUrl().isEmpty(), "url", "does not go with e-mail");
            checkRecipients(asked.getRecipientsList());
            return new DestinationWithSecrets(id, asked, "");
        }
        Require.that(asked.getRecipientsCount() == 0, "recipients", "go only with e-mail");
        String url = asked.getUrl().strip();
        url = url.isEmpty() && before != null ? before.setup().getUrl() : url;
        checkUrl(url);
        String secret = "";
        if (asked.getKind() == Kind.WEBHOOK) {
            secret =
                    before == null || before.secret().isEmpty()
                            ? Signatures.newSecret()
                            : before.secret();
        }
        return new DestinationWithSecrets(id, asked.toBuilder().setUrl(url).build(), secret);
    }

    Kind kind() {
        return setup.getKind();
    }

    URI url() {
        return URI.create(setup.getUrl());
    }

    DestinationSet event() {
        return DestinationSet.newBuilder().setSetup(setup).setSecret(secret).build();
    }

    Destination shown(boolean withSecret) {
        String host = kind() == Kind.EMAIL ? null : hostOf(url());
        return new Destination(
                id,
                Destination.Kind.valueOf(kind().name()),
                host,
                List.copyOf(setup.getRecipientsList()),
                withSecret && !secret.isEmpty() ? secret : null);
    }

    /** Returns the part of a secret URL that may be shown. */
    static String hostOf(URI url) {
        return url.getScheme() + "://" + url.getAuthority();
    }

    @Override
    public String toString() {
        return "destination " + id;
    }

    private static void checkRecipients(List<String> recipients) {
        Require.that(
                !recipients.isEmpty() && recipients.size() <= MOST_RECIPIENTS,
                "recipients",
                "must hold 1 to " + MOST_RECIPIENTS + " addresses");
        for (int i = 0; i < recipients.size(); i++) {
            Require.that(
                    ADDRESS.matcher(recipients.get(i)).matches(),
                    "recipients[" + i + "]",
                    "must be one plain address, such as lab@example.org");
        }
    }

    static void checkUrl(String text) {
        Require.that(!text.isEmpty(), "url", "is required");
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException e) {
            throw new InvalidInputException("url", "is not a valid address: " + e.getReason());
        }
        boolean web = "https".equals(url.getScheme()) || "http".equals(url.getScheme());
        Require.that(
                web && url.getHost() != null && url.getPort() <= LAST_PORT,
                "url",
                "must start with https:// or http:// and a valid host");
        Require.that(url.getUserInfo() == null, "url", "must not hold a user or a password");
    }
}
