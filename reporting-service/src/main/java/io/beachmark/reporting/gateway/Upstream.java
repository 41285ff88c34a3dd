package io.beachmark.reporting.gateway;

import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.Config;

/** The services behind the gateway, and the routes that each one owns. */
enum Upstream {
    ACQUISITION("/api/v1/tests", "/api/v1/mappings", "/api/v1/mqtt"),
    ANALYSIS("/api/v1/analysis"),
    NDT("/api/v1/ndt");

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> prefixes;

    Upstream(String... prefixes) {
        this.prefixes = List.of(prefixes);
    }

    List<String> prefixes() {
        return prefixes;
    }

    String service() {
        return name().toLowerCase(Locale.ROOT);
    }

    String url(Config config) {
        return config.getValue("beachmark." + service() + ".url", String.class);
    }
}
