package io.beachmark.cli.client;

import io.beachmark.cli.terminal.CommandFailure;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that talks to a lab; use it as a picocli mixin. */
public final class LabOptions {
    private static final String LOCAL_LAB = "http://127.0.0.1:8080";

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The lab's address. Default: BEACHMARK_URL, or else " + LOCAL_LAB)
    @Nullable String url = System.getenv("BEACHMARK_URL");

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "An access token. Default: BEACHMARK_TOKEN")
    @Nullable String token;

    public LabClient client() {
        String secret = token != null ? token : System.getenv("BEACHMARK_TOKEN");
        if (secret == null || secret.isBlank()) {
            throw new CommandFailure("Give an access token with --token or BEACHMARK_TOKEN.");
        }
        try {
            return new LabClient(
                    new URI(Objects.requireNonNullElse(url, LOCAL_LAB)), secret.strip());
        } catch (URISyntaxException e) {
            throw new CommandFailure("url must be an address such as " + LOCAL_LAB, e);
        }
    }
}
