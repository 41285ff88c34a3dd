package io.beachmark.kit.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.junit.jupiter.api.Test;

class KafkaCredentialsTest {
    @Test
    void kafkaReadsBackAPasswordWhateverItHolds() {
        String password = "a \"quoted\" \\ word;";
        Map<String, Object> settings =
                settings(
                        Map.of(
                                "beachmark.kafka.username", "lab",
                                "beachmark.kafka.password", password,
                                "beachmark.kafka.ca.file", "ca.pem"));

        var login = new Password((String) settings.get("sasl.jaas.config"));
        var entry =
                JaasContext.loadClientContext(Map.of("sasl.jaas.config", login))
                        .configurationEntries()
                        .get(0);
        assertThat(entry.getOptions()).isEqualTo(Map.of("username", "lab", "password", password));
        assertThat(settings)
                .containsEntry("security.protocol", "SASL_SSL")
                .containsEntry("sasl.mechanism", "SCRAM-SHA-512")
                .containsEntry("ssl.truststore.location", "ca.pem");
    }

    @Test
    void withoutCredentialsOnlyKafkasOwnSettingsAreLeft() {
        assertThat(settings(Map.of("kafka.bootstrap.servers", "kafka-1:9092")))
                .isEqualTo(Map.of("bootstrap.servers", "kafka-1:9092"));
    }

    private static Map<String, Object> settings(Map<String, String> given) {
        return KafkaCredentials.settings(
                new SmallRyeConfigBuilder().withDefaultValues(given).build());
    }
}
