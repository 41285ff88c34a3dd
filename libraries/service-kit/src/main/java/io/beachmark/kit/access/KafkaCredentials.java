package io.beachmark.kit.access;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Makes the settings that every Kafka client of a service starts from. */
@Singleton
class KafkaCredentials {
    private static final String OWN = "beachmark.kafka.";
    private static final String PASSED_ON = "kafka.";

    /** Takes the lab's TLS and SASL settings, and over them any of Kafka's own under kafka. */
    @Produces
    @Singleton
    @Identifier("default-kafka-broker")
    static Map<String, Object> settings(Config config) {
        Map<String, Object> settings = new HashMap<>();
        Optional<String> user = config.getOptionalValue(OWN + "username", String.class);
        Optional<String> authority = config.getOptionalValue(OWN + "ca.file", String.class);
        boolean tls =
                config.getOptionalValue(OWN + "tls", Boolean.class).orElse(authority.isPresent());
        if (user.isPresent()) {
            String mechanism =
                    config.getOptionalValue(OWN + "mechanism", String.class)
                            .orElse("SCRAM-SHA-512")
                            .toUpperCase(Locale.ROOT);
            String password = config.getValue(OWN + "password", String.class);
            settings.put("security.protocol", tls ? "SASL_SSL" : "SASL_PLAINTEXT");
            settings.put("sasl.mechanism", mechanism);
            settings.put("sasl.jaas.config", login(mechanism, user.get(), password));
        } else if (tls) {
            settings.put("security.protocol", "SSL");
        }
        if (authority.isPresent()) {
            settings.put("ssl.truststore.type", "PEM");
            settings.put("ssl.truststore.location", authority.get());
        }
        for (String name : config.getPropertyNames()) {
            String dotted = name.toLowerCase(Locale.ROOT).replace('_', '.');
            if (dotted.startsWith(PASSED_ON)) {
                settings.put(
                        dotted.substring(PASSED_ON.length()),
                        config.getOptionalValue(name, String.class).orElse(""));
            }
        }
        return settings;
    }

    private static String login(String mechanism, String user, String password) {
        String module =
                mechanism.equals("PLAIN") ? "plain.PlainLoginModule" : "scram.ScramLoginModule";
        return "org.apache.kafka.common.security.%s required username=%s password=%s;"
                .formatted(module, quoted(user), quoted(password));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
