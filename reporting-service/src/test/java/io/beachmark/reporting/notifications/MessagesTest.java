package io.beachmark.reporting.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.DestinationSetup;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final String URL = "`url`:`https://example.org/key-in-path`";

    @Test
    void signsAsOpenSslDoes() {
        // printf 'msg-1.1772352000.{"a":1}' | openssl dgst -sha256 -hmac KEY -binary | base64
        // with the key 0123456789abcdef0123456789abcdef.
        String secret = "whsec_MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=";

        assertThat(Signatures.sign(secret, "msg-1", 1772352000, "{\"a\":1}".getBytes(UTF_8)))
                .isEqualTo("v1,amlnJKIa6XQwcrPOc0N6I5xnCq7KR5IWdPwk/foDRF4=");
    }

    @Test
    void usersTextMentionsNobodyInSlack() throws IOException {
        assertThat(payload("slack").path("text").asText())
                .startsWith("[Simulated] Critical: Specimen failed on &lt;!channel&gt; *Łódź*\n")
                .endsWith("\nhttps://lab.example.org/alerts/a");
    }

    @Test
    void teamsGetsACardOfLiteralText() throws IOException {
        JsonNode title = payload("teams").at("/attachments/0/content/body/0/inlines/0");

        assertThat(title.path("type").asText()).isEqualTo("TextRun");
        assertThat(title.path("text").asText()).endsWith("on <!channel> *Łódź*");
    }

    @Test
    void aChangeKeepsTheUrlAndTheSecretAndShowsNeither() {
        DestinationWithSecrets first = receiver("`kind`:`webhook`," + URL, null);

        DestinationWithSecrets changed = receiver("`kind`:`webhook`", first);

        assertThat(changed).isEqualTo(first);
        assertThat(new String(Json.write(changed.shown(false)), UTF_8))
                .contains("https://example.org")
                .doesNotContain("key-in-path", "whsec_");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "`kind`:`slack` | url",
                "`kind`:`webhook`,`url`:`example.org/hook` | url",
                "`kind`:`webhook`,`url`:`ftp://example.org/hook` | url",
                "`kind`:`webhook`,`url`:`https://user:word@example.org/` | url",
                "`kind`:`webhook`,`url`:`https://example.org/a b` | url",
                "`kind`:`email` | recipients",
                "`kind`:`email`,`recipients`:[`a@example.org, b@example.org`] | recipients[0]"
            })
    void refusesADestinationThatCannotWork(String fields, String field) {
        assertThatThrownBy(() -> receiver(fields, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(field + " ");
    }

    private static JsonNode payload(String kind) throws IOException {
        AlertLog log = new AlertLog().route("desk", "");
        log.raise(
                "a",
                "`type`:`specimen-failed`,`severity`:`critical`,`simulated`:true,"
                        + "`machine`:`<!channel> *Łódź*`");
        PendingNotification queued = log.outbox.unsent().get(0);
        DestinationWithSecrets to = receiver("`kind`:`" + kind + "`," + URL, null);
        PendingNotification pending =
                new PendingNotification(queued.notification(), queued.alert(), to);
        return Json.mapper()
                .readTree(
                        Payloads.of(
                                pending, NotificationText.of(pending, "https://lab.example.org/")));
    }

    private static DestinationWithSecrets receiver(String fields, DestinationWithSecrets before) {
        return DestinationWithSecrets.of(
                "desk", AlertLog.read(fields, DestinationSetup.class), before);
    }
}
