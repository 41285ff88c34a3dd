package io.beachmark.kit.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DetailsTest {
    record Webhook(String url, String signingSecret, Map<String, String> headers, int retries) {}

    @Test
    void secretsAreHiddenAtAnyDepth() {
        var hook = new Webhook("https://example.org/T0P", "whsec_1", Map.of("X-Auth", "2"), 3);

        assertThat(Details.of(Map.of("hooks", List.of(hook))))
                .isEqualTo(
                        """
                        {"hooks":[{"url":"(hidden)","signingSecret":"(hidden)",\
                        "headers":"(hidden)","retries":3}]}\
                        """);
    }

    @Test
    void aLongBodyIsCutShort() {
        assertThat(Details.of(Map.of("notes", "x".repeat(5000)))).hasSize(1501).endsWith("x…");
    }
}
