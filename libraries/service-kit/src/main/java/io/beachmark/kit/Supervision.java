package io.beachmark.kit;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Ends a supervised service when its launcher is gone, which closes the service's input. */
@Singleton
class Supervision {
    private static final Logger LOG = Logger.getLogger(Supervision.class);

    void watch(
            @Observes @Priority(0) StartupEvent event,
            @ConfigProperty(name = "beachmark.supervised") boolean supervised) {
        if (supervised) {
            Threads.start("supervision", Supervision::haltAtEndOfInput);
        }
    }

    private static void haltAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            LOG.debug("The launcher's pipe broke", e);
        }
        // An orderly stop would wait for a broker that is going too, and the log has everything.
        Runtime.getRuntime().halt(1);
    }
}
