package io.beachmark.reporting.gateway;

import io.beachmark.kit.results.TestDirectory;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Loads the test directory at the start, so that the service is ready only once it has it. */
@Singleton
class WarmStart {
    void load(@Observes StartupEvent event, TestDirectory startedByInjection) {}
}
