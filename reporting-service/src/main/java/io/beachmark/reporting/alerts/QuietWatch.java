package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.Events;
import io.beachmark.kit.Threads;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.results.TestSummary;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** On the replica on duty, raises an alert for a machine that goes quiet, and clears it again. */
@Singleton
class QuietWatch {
    private static final Logger LOG = Logger.getLogger(QuietWatch.class);
    private static final Duration ROUND = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final QuietRule rule = new QuietRule();
    private final TestDirectory directory;
    private final ResultStore store;
    private final AlertDirectory book;
    private final NotifierLease duty;
    private final List<String> pipeline;
    private @Nullable Thread thread;

    QuietWatch(
            TestDirectory directory,
            ResultStore store,
            AlertDirectory book,
            NotifierLease duty,
            @ConfigProperty(name = "beachmark.acquisition.url") String acquisition,
            @ConfigProperty(name = "beachmark.analysis.url") String analysis) {
        this.directory = directory;
        this.store = store;
        this.book = book;
        this.duty = duty;
        this.pipeline = List.of(acquisition, analysis);
    }

    void start(@Observes StartupEvent event) {
        thread = Threads.start("quiet-watch", this::run);
    }

    void stop(@Observes ShutdownEvent event) {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void run() {
        HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        while (Threads.pause(ROUND)) {
            try {
                if (duty.isHeld()) {
                    clearResumed();
                    raiseOverdue(http);
                } else {
                    rule.interrupt();
                }
            } catch (IOException | RuntimeException e) {
                LOG.debugf("Cannot tell which machines are quiet: %s", e);
                rule.interrupt();
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void clearResumed() {
        for (Alert alert :
                book.matching(a -> a.cleared() == null && a.type().equals(QuietRule.TYPE))) {
            if (directory
                    .find(String.valueOf(alert.test()))
                    .filter(test -> !QuietRule.lasts(alert, test))
                    .isPresent()) {
                book.write(
                        alert.id(),
                        Events.alertEvent(alert.id(), Instant.now())
                                .setCleared(AlertCleared.getDefaultInstance()));
            }
        }
    }

    private void raiseOverdue(HttpClient http) throws IOException, InterruptedException {
        List<TestSummary> watched =
                directory.all().stream().filter(test -> test.maxQuietSeconds() != null).toList();
        if (watched.isEmpty() || !readingsGetThrough(http)) {
            rule.interrupt();
            return;
        }
        for (TestSummary test : rule.overdue(watched, Instant.now())) {
            String id = QuietRule.alertId(test);
            if (book.find(id).isEmpty() && isAnalysedSoFar(test)) {
                book.write(
                        id, Events.alertEvent(id, Instant.now()).setRaised(QuietRule.alert(test)));
            }
        }
    }

    private boolean readingsGetThrough(HttpClient http) throws IOException, InterruptedException {
        for (String service : pipeline) {
            HttpRequest ready =
                    HttpRequest.newBuilder(URI.create(service + "/q/health/ready"))
                            .timeout(PATIENCE)
                            .build();
            if (http.send(ready, HttpResponse.BodyHandlers.discarding()).statusCode() != 200) {
                return false;
            }
        }
        return true;
    }

    /** While a database is rebuilt, newer readings wait unseen behind the old ones. */
    private boolean isAnalysedSoFar(TestSummary test) {
        return store.result(test.id())
                .filter(result -> Objects.equals(result.lastReadingAt(), test.lastReadingAt()))
                .isPresent();
    }
}
