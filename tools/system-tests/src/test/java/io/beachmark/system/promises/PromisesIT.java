package io.beachmark.system.promises;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import io.beachmark.system.SharedLab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Compares this build with the listings of what was released. With {@code
 * -Dpromises.record=VERSION}, it first appends what this build adds to them.
 */
@ExtendWith(SharedLab.class)
class PromisesIT {
    private static final Path LISTINGS = Launch.HOME.resolve("tools/system-tests/promises");

    @Test
    void routes(LabClient lab) throws IOException {
        assertKept(
                "routes.txt",
                RouteSurface.of(lab.get("/api/v1/openapi.json")),
                "Rigs and scripts that use these routes would be refused, or misread the answer.");
    }

    @Test
    void messages() throws Exception {
        assertKept(
                "messages.txt",
                MessageSurface.ofCheckout(),
                "Stored events and rigs' Protobuf would be misread or refused.");
    }

    @Test
    void commands() throws IOException {
        assertKept(
                "commands.txt",
                CommandSurface.ofCheckout(),
                "Scripts that run these commands would fail, or do something else.");
    }

    @Test
    void settings() throws IOException {
        assertKept(
                "settings.txt",
                SettingSurface.ofCheckout(),
                "An upgraded lab would silently run with other settings.");
    }

    @Test
    void metrics(Lab lab) throws IOException {
        assertKept(
                "metrics.txt",
                MetricSurface.of(lab),
                "Alerting rules and dashboards on these metrics would go silent.");
    }

    @Test
    void libraries() throws Exception {
        assertKept(
                "libraries.txt",
                LibrarySurface.ofCheckout(),
                "Programs that use these libraries would no longer compile or link.");
    }

    private static void assertKept(String file, Surface build, String harm) throws IOException {
        Listing listing = new Listing(LISTINGS.resolve(file));
        String release = System.getProperty("promises.record", "");
        if (!release.isBlank()) {
            listing.record(release, build);
        }
        List<String> breaches = listing.breachesBy(build);
        assertThat(breaches)
                .withFailMessage(
                        """
                        This build breaks what tools/system-tests/promises/%s promises:
                          %s
                        %s
                        Keep the old beside the new, and make new input optional: see docs/compatibility.md.""",
                        file, String.join("\n  ", breaches), harm)
                .isEmpty();
    }
}
