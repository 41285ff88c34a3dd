package io.beachmark.fold.sequence;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.Delivery;
import io.beachmark.results.Delivery.Gap;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands on each of a test's batches once, in the order of their numbers.
 *
 * <p>A repeat is recognised by its number and its content. An early batch is held until the ones
 * before it come, or the window closes and a gap is recorded. A batch that comes after that is
 * still counted, out of order.
 */
public final class Sequencer {
    /** How long an early batch waits for the ones before it. */
    public static final Duration WINDOW = Duration.ofMinutes(5);

    static final int MAX_HELD = 256;
    static final int MAX_HELD_BYTES = 8 * 1024 * 1024;
    static final int MAX_SOURCES = 256;

    private static final String GAP = AlertType.READINGS_GAP.id();

    /** All that a sequencer knows. */
    public record State(List<Source.State> sources, Counts counts, byte[] chain) {}

    record Counts(long batches, long repeats, long uncheckedRepeats, long late, long setAside) {}

    private final Map<String, Source> sources = new TreeMap<>();
    private final Consumer<ReadingBatch> receiver;
    private final Findings findings;
    private final LongSupplier cycle;
    private byte[] chain = new byte[0];
    private long batches;
    private long repeats;
    private long uncheckedRepeats;
    private long late;
    private long setAside;

    /**
     * Starts a sequencer, or goes on from a saved state.
     *
     * @param cycle the cycle that the test has reached, for findings
     */
    public Sequencer(
            @Nullable State saved,
            Consumer<ReadingBatch> receiver,
            Findings findings,
            LongSupplier cycle) {
        this.receiver = receiver;
        this.findings = findings;
        this.cycle = cycle;
        if (saved != null) {
            saved.sources().forEach(source -> sources.put(source.name(), new Source(source)));
            chain = saved.chain();
            batches = saved.counts().batches();
            repeats = saved.counts().repeats();
            uncheckedRepeats = saved.counts().uncheckedRepeats();
            late = saved.counts().late();
            setAside = saved.counts().setAside();
        }
    }

    public void accept(ReadingBatch batch, Instant now) {
        if (!sources.containsKey(batch.getSource()) && sources.size() == MAX_SOURCES) {
            setAside(
                    AlertType.TOO_MANY_SOURCES.id(),
                    "",
                    batch,
                    "a test takes " + MAX_SOURCES + " sources");
            return;
        }
        Source source = sources.computeIfAbsent(batch.getSource(), Source::new);
        byte[] digest = digest(batch);
        long fingerprint = ByteBuffer.wrap(digest).getLong();
        long sequence = batch.hasTicket() ? source.numberFor(fingerprint) : batch.getSequence();
        Long known = source.fingerprint(sequence);
        if (known != null && known == fingerprint) {
            repeats++;
        } else if (known != null) {
            setAside(
                    AlertType.SEQUENCE_REUSED.id(),
                    source.name,
                    batch,
                    "that number was already used for other readings. If the rig has restarted"
                            + " its counter, send them again under a new source name");
        } else if (sequence > source.next()) {
            source.remember(sequence, fingerprint);
            source.hold(sequence, new Source.Held(now, batch.toByteArray()));
            makeRoom(source);
        } else if (sequence == source.next()) {
            source.remember(sequence, fingerprint);
            source.advance();
            handOn(batch, digest);
            release(source);
        } else if (source.fillGap(sequence)) {
            source.remember(sequence, fingerprint);
            late++;
            handOn(batch, digest);
            if (source.gaps().isEmpty()) {
                findings.clear(GAP, source.name);
            }
        } else {
            repeats++;
            uncheckedRepeats++;
        }
    }

    /** Stops waiting on behalf of every batch that has been held since a time or longer. */
    public void giveUpOn(Instant heldSince) {
        for (Source source : sources.values()) {
            while (source.held().stream().anyMatch(held -> !held.since().isAfter(heldSince))) {
                skipGap(source);
            }
        }
    }

    /** Returns when the batch that has waited longest was accepted. */
    public Optional<Instant> waitingSince() {
        return all(Source::held).stream().map(Source.Held::since).min(Comparator.naturalOrder());
    }

    /** Records that a batch stays in the log uncounted, and raises an alert that says why. */
    public void setAside(String type, String subject, ReadingBatch batch, String reason) {
        setAside++;
        String message =
                "Batch %s of source %s was not counted: %s."
                        .formatted(batch.getSequence(), batch.getSource(), reason);
        Evidence sequence = new Evidence("sequence", (double) batch.getSequence());
        findings.raise(
                type, subject, Severity.WARNING, Finding.at(cycle.getAsLong(), message, sequence));
    }

    public Map<String, Long> applied() {
        Map<String, Long> applied = new TreeMap<>();
        sources.values().stream()
                .filter(source -> source.next() > 0)
                .forEach(source -> applied.put(source.name, source.next() - 1));
        return applied;
    }

    public Delivery delivery() {
        return new Delivery(batches, repeats, setAside, all(Source::missing), all(Source::gaps));
    }

    /** Returns the SHA-256 chain over the batches handed on so far, in hexadecimal. */
    public String readingsDigest() {
        return HexFormat.of().formatHex(chain);
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!all(Source::gaps).isEmpty()) {
            warnings.add(
                    new Warning(GAP, "Some batches never came, so their readings are missing."));
        }
        warn(warnings, "late-batches", late, "Batches counted out of order, as they came late");
        warn(warnings, "batches-set-aside", setAside, "Batches kept in the log but not counted");
        warn(
                warnings,
                "repeats-unchecked",
                uncheckedRepeats,
                "Batches taken as repeats by their number alone, being too old to compare");
        return warnings;
    }

    public State state() {
        return new State(
                sources.values().stream().map(Source::state).toList(),
                new Counts(batches, repeats, uncheckedRepeats, late, setAside),
                chain);
    }

    private void makeRoom(Source source) {
        while (isOverfull(all(Source::held))) {
            skipGap(source);
        }
    }

    private static boolean isOverfull(List<Source.Held> held) {
        return held.size() > MAX_HELD
                || held.stream().mapToLong(early -> early.batch().length).sum() > MAX_HELD_BYTES;
    }

    private void skipGap(Source source) {
        Gap gap = source.skipMissing();
        String numbers =
                gap.first() == gap.last()
                        ? "Batch " + gap.first()
                        : "Batches " + gap.first() + " to " + gap.last();
        findings.raise(
                GAP,
                source.name,
                Severity.WARNING,
                Finding.at(
                        cycle.getAsLong(),
                        numbers + " of source " + source.name + " did not come in time.",
                        new Evidence("firstSequence", (double) gap.first()),
                        new Evidence("lastSequence", (double) gap.last())));
        release(source);
    }

    private void release(Source source) {
        for (Source.Held due = source.takeDue(); due != null; due = source.takeDue()) {
            ReadingBatch batch = Messages.decode(due.batch(), ReadingBatch.class);
            source.advance();
            handOn(batch, digest(batch));
        }
    }

    private void handOn(ReadingBatch batch, byte[] digest) {
        MessageDigest link = Digests.sha256();
        link.update(chain);
        chain = link.digest(digest);
        batches++;
        receiver.accept(batch);
    }

    /** Leaves out what a client may fill in anew when it sends a batch again. */
    private static byte[] digest(ReadingBatch batch) {
        ReadingBatch readings = batch.toBuilder().clearMeasuredAt().clearHistorical().build();
        return Digests.sha256().digest(readings.toByteArray());
    }

    private <T> List<T> all(Function<Source, List<T>> part) {
        return sources.values().stream().flatMap(source -> part.apply(source).stream()).toList();
    }

    private static void warn(List<Warning> warnings, String code, long count, String what) {
        if (count > 0) {
            warnings.add(new Warning(code, what + ": " + count + "."));
        }
    }
}
