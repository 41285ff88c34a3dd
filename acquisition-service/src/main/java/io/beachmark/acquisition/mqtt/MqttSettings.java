package io.beachmark.acquisition.mqtt;

import io.beachmark.events.Digests;
import io.beachmark.mechanics.Require;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.PemTrustOptions;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Where the broker is, and who the lab is to it.
 *
 * @param prefix the levels that every topic begins with
 */
record MqttSettings(
        String host,
        int port,
        String prefix,
        String clientId,
        @Nullable String username,
        @Nullable String password,
        NetClientOptions options) {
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

        NetClientOptions options = new NetClientOptions();
        options.setConnectTimeout(10_000);
        options.setSsl(tls);
        options.setHostnameVerificationAlgorithm("HTTPS");

        setting(config, "ca.file")
                .ifPresent(
                        file -> options.setTrustOptions(new PemTrustOptions().addCertPath(file)));
        int port = address.group(3) == null ? usualPort : Integer.parseInt(address.group(3));
        return new MqttSettings(
                address.group(2),
                port,
                prefix,
                setting(config, "client.id").orElse("beachmark"),
                setting(config, "username").orElse(null),
                setting(config, "password").orElse(null),
                options);
    }

    /** Returns an id of the lab's session at this broker. */
    String session() {
        return Digests.id(host, String.valueOf(port), clientId);
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue("beachmark.mqtt." + name, String.class);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
