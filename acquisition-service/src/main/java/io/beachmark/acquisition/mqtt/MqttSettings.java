package io.beachmark.acquisition.mqtt;

import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.Require;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.mqtt.MqttClientOptions;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/**
 * Where the broker is, and who the lab is to it.
 *
 * @param prefix the levels that every topic begins with
 */
record MqttSettings(String host, int port, String prefix, MqttClientOptions options) {
    /** Twice the largest body, so that a message which is too large can still be refused. */
    private static final int MAX_PACKET_BYTES = 2 * RequestBodies.MAX_BYTES;

    private static final Pattern ADDRESS =
            Pattern.compile("(mqtts?)://([^/:@\\s]+|\\[[0-9a-fA-F:]+])(?::(\\d{1,5}))?/?");

    /** Returns nothing unless a broker is named. */
    static Optional<MqttSettings> of(Config config) {
        return setting(config, "url").map(url -> at(url, config));
    }

    private static MqttSettings at(String url, Config config) {
        Matcher address = ADDRESS.matcher(url);
        Require.that(
                address.matches(),
                "BEACHMARK_MQTT_URL",
                "must be mqtt://HOST:PORT or mqtts://HOST:PORT");
        boolean tls = address.group(1).equals("mqtts");
        int usualPort = tls ? 8883 : 1883;
        String prefix = setting(config, "prefix").orElse("beachmark");
        Require.that(
                prefix.matches("[^/+#]+(/[^/+#]+)*"),
                "BEACHMARK_MQTT_PREFIX",
                "must be levels of a topic without wildcards, such as site-1/beachmark");

        MqttClientOptions options = new MqttClientOptions();
        options.setClientId(setting(config, "client.id").orElse("beachmark"));
        options.setCleanSession(false);
        options.setAutoAck(false);
        options.setMaxMessageSize(MAX_PACKET_BYTES);
        options.setConnectTimeout(10_000);
        options.setSsl(tls);
        options.setHostnameVerificationAlgorithm("HTTPS");
        setting(config, "username").ifPresent(options::setUsername);
        setting(config, "password").ifPresent(options::setPassword);
        setting(config, "ca.file")
                .ifPresent(
                        file -> options.setTrustOptions(new PemTrustOptions().addCertPath(file)));
        int port = address.group(3) == null ? usualPort : Integer.parseInt(address.group(3));
        return new MqttSettings(address.group(2), port, prefix, options);
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue("beachmark.mqtt." + name, String.class);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
