package io.beachmark.kit.limits;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.log.FreeSpace;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows the free space that Kafka reports, since a broker that fills its disk stops. */
@Singleton
public class DiskWatch {
    private static final Logger LOG = Logger.getLogger(DiskWatch.class);

    private static final long BYTES_PER_MB = 1_000_000;
    private static final String REFUSAL = "The lab's disk has less than ";

    private final FreeSpace storage;
    private final long alertMb;
    private final long refuseMb;
    private final List<Consumer<Reading>> listeners = new CopyOnWriteArrayList<>();
    private volatile DiskLevel level = DiskLevel.AMPLE;
    private volatile double freeBytes = Double.NaN;
    private volatile boolean answering = true;

    /** The free space on the fullest disk of the log, and the thresholds that it is held to. */
    public record Reading(DiskLevel level, long freeMb, long alertMb, long refuseMb) {}

    DiskWatch(
            FreeSpace storage,
            MeterRegistry meters,
            @ConfigProperty(name = "beachmark.disk.alert.mb") long alertMb,
            @ConfigProperty(name = "beachmark.disk.refuse.mb") long refuseMb) {
        this.storage = storage;
        this.alertMb = alertMb;
        this.refuseMb = refuseMb;
        Gauge.builder("beachmark.log.free.bytes", () -> freeBytes)
                .description("Free space on the fullest disk of the log, as last reported")
                .register(meters);
        Gauge.builder("beachmark.log.answering", () -> answering ? 1 : 0)
                .description("1 if Kafka answered when it was last asked for its free space")
                .register(meters);
    }

    /** Refuses new data while the disk is nearly full, with a status that makes senders retry. */
    public void requireRoom() {
        if (level == DiskLevel.FULL) {
            throw new ProblemException(
                    503,
                    REFUSAL
                            + refuseMb
                            + " MB free, so no new data is taken. Keep it and send it again when space has been made.");
        }
    }

    /** Tells whether an answer is that of {@link #requireRoom}. */
    public static boolean isRefusal(@Nullable Object answer) {
        return answer instanceof Problem problem && problem.detail().startsWith(REFUSAL);
    }

    /** Hands each reading to a listener, on the scheduler's thread. */
    public void listen(Consumer<Reading> listener) {
        listeners.add(listener);
    }

    void start(@Observes StartupEvent event) {
        refresh();
    }

    /** Asks for the free space now. */
    @Scheduled(every = "3s", delayed = "3s", concurrentExecution = SKIP)
    public void refresh() {
        OptionalLong free;
        try {
            free = storage.freeBytes();
        } catch (UnavailableException e) {
            if (answering) {
                LOG.warnf("Kafka does not report its free space: %s", e.getCause());
            }
            answering = false;
            return;
        }
        answering = true;
        try {
            free.ifPresent(this::report);
        } catch (UnavailableException e) {
            LOG.debug("A listener waits for Kafka, and hears the next reading", e);
        }
    }

    private void report(long bytes) {
        freeBytes = (double) bytes;
        long freeMb = bytes / BYTES_PER_MB;
        DiskLevel next = level.next(freeMb, alertMb, refuseMb);
        if (next != level) {
            LOG.warnf("The log's disk has %d MB free: %s", freeMb, next);
        }
        level = next;
        Reading reading = new Reading(next, freeMb, alertMb, refuseMb);
        listeners.forEach(listener -> listener.accept(reading));
    }
}
