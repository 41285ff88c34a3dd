package io.beachmark.kit.health;

import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jspecify.annotations.Nullable;

/**
 * Makes the health checks of faults that neither a restart nor another replica would cure. Declare
 * them {@code @Wellness}: they then show at {@code /q/health}, and in neither probe.
 */
public final class FaultChecks {
    private FaultChecks() {}

    /**
     * Returns a check that is down if there is a fault. {@code beachmark status} prints it.
     *
     * @param fault a sentence that anyone may read, as health needs no token
     */
    public static HealthCheckResponse of(String name, @Nullable String fault) {
        return fault == null
                ? HealthCheckResponse.up(name)
                : HealthCheckResponse.named(name).down().withData("fault", fault).build();
    }
}
