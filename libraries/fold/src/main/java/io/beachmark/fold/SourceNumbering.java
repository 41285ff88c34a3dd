package io.beachmark.fold;

import static io.beachmark.fold.CycleCounter.NONE;
import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.CycleCounter.Verdict;
import io.beachmark.fold.tracking.Findings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the cycle numbers in one source's batches into the test's. */
final class SourceNumbering {
    /** More readings than this under one doubtful number are not worth waiting with. */
    private static final int MOST_HELD = 64;

    /**
     * What is known of a source.
     *
     * @param lead the readings from which its counter is read
     * @param held readings whose number the next one has to bear out
     * @param longestCrackMm the longest crack that it has sent
     */
    record State(
            NumberedReadings lead,
            CycleCounter.State counter,
            long sequence,
            @Nullable ReadingBatch held,
            double longestCrackMm,
            long restarts,
            long setAside) {}

    private final CycleCounter counter;
    private NumberedReadings lead;
    private long sequence = NONE;
    private @Nullable ReadingBatch held;
    private double longestCrackMm;
    private long restarts;
    private long setAside;

    SourceNumbering(NumberedReadings lead) {
        this.lead = lead;
        counter = new CycleCounter(null);
    }

    SourceNumbering(State saved) {
        lead = saved.lead();
        counter = new CycleCounter(saved.counter());
        sequence = saved.sequence();
        held = saved.held();
        longestCrackMm = saved.longestCrackMm();
        restarts = saved.restarts();
        setAside = saved.setAside();
    }

    /** Takes this new source for a counter that has restarted after so many cycles. */
    void continueFrom(long cycles, long first, String source, Findings findings) {
        counter.continueFrom(cycles + (first == 0 ? 1 : 0));
        restarts++;
        findings.note(
                "counter-restarted",
                cycles,
                "The new source %s counts from %s again. Its cycles follow the test's first %s."
                        .formatted(source, count(first), count(cycles)));
    }

    ReadingBatch renumber(ReadingBatch sent, Findings findings) {
        if (sent.getSequence() < sequence) {
            return shifted(sent);
        }
        sequence = sent.getSequence();
        ReadingBatch batch =
                held == null ? sent : held.toBuilder().clearHistorical().mergeFrom(sent).build();
        held = null;
        for (NumberedReadings kind : NumberedReadings.values()) {
            lead = kind.compareTo(lead) < 0 && kind.isIn(batch) ? kind : lead;
        }
        return new Pass(batch, findings).run();
    }

    /** Tells whether it holds a jump forward that the rig's silence lets stand. */
    boolean holdsJump() {
        long number = heldNumber();
        return number > counter.last() && !counter.isGross(number);
    }

    /** Returns the readings of such a jump. */
    ReadingBatch release() {
        ReadingBatch batch = held == null ? ReadingBatch.getDefaultInstance() : held;
        counter.count(heldNumber());
        held = null;
        return shifted(batch);
    }

    /** Returns the number under which readings are held, or {@link CycleCounter#NONE}. */
    long heldNumber() {
        return held == null || !lead.isIn(held) ? NONE : lead.numbers(held)[0];
    }

    CycleCounter counter() {
        return counter;
    }

    long restarts() {
        return restarts;
    }

    long setAside() {
        return setAside;
    }

    State state() {
        return new State(lead, counter.state(), sequence, held, longestCrackMm, restarts, setAside);
    }

    private ReadingBatch shifted(ReadingBatch batch) {
        ReadingBatch.Builder renumbered = NumberedReadings.without(batch);
        for (NumberedReadings kind : NumberedReadings.values()) {
            long[] numbers = kind.numbers(batch);
            for (int i = 0; i < numbers.length; i++) {
                kind.copy(batch, i, sum(numbers[i], counter.offset()), renumbered);
            }
        }
        return renumbered.build();
    }

    private static long sum(long number, long offset) {
        return number + Math.min(offset, Long.MAX_VALUE - number);
    }

    /** The renumbering of one batch. */
    private final class Pass {
        private final ReadingBatch batch;
        private final Findings findings;
        private final List<Long> offsets = new ArrayList<>(List.of(counter.offset()));
        private final Set<Long> wrong = new HashSet<>();
        private final long startedAt = counter.offset() + counter.last() - 2 * counter.step();
        private long undecided = NONE;

        Pass(ReadingBatch batch, Findings findings) {
            this.batch = batch;
            this.findings = findings;
        }

        ReadingBatch run() {
            long[] leading = leading(lead.numbers(batch));
            Map<NumberedReadings, long[]> cycles = new EnumMap<>(NumberedReadings.class);
            boolean isChanged = counter.offset() > 0 || !wrong.isEmpty() || undecided != NONE;
            for (NumberedReadings kind : NumberedReadings.values()) {
                cycles.put(kind, kind == lead ? leading : following(kind, kind.numbers(batch)));
            }
            if (!isChanged && wrong.isEmpty()) {
                return batch;
            }
            ReadingBatch.Builder renumbered = NumberedReadings.without(batch);
            ReadingBatch.Builder waiting =
                    ReadingBatch.newBuilder().setHistorical(batch.getHistorical());
            for (Map.Entry<NumberedReadings, long[]> each : cycles.entrySet()) {
                NumberedReadings kind = each.getKey();
                long[] numbers = kind.numbers(batch);
                int kept = 0;
                for (int i = 0; i < numbers.length; i++) {
                    if (each.getValue()[i] != NONE) {
                        kind.copy(batch, i, each.getValue()[i], renumbered);
                    } else if (numbers[i] == undecided && kept++ < MOST_HELD) {
                        kind.copy(batch, i, undecided, waiting);
                    } else {
                        setAside++;
                    }
                }
            }
            held = undecided == NONE ? null : waiting.build();
            return renumbered.build();
        }

        /** Returns the test's cycle for each number of the counter, or none for a doubtful one. */
        private long[] leading(long[] numbers) {
            long[] cycles = new long[numbers.length];
            for (int i = 0, after = 0; i < numbers.length; i++) {
                long number = numbers[i];
                while (after < numbers.length && (after <= i || numbers[after] == number)) {
                    after++;
                }
                long next = after < numbers.length ? numbers[after] : NONE;
                boolean isCrack = lead == NumberedReadings.CRACKS;
                Verdict verdict =
                        counter.judge(
                                number, next, !isCrack, !isCrack || hasGrown(batch.getCracks(i)));
                switch (verdict) {
                    case RESTARTS -> restart(number);
                    case WRONG -> reject(number);
                    case UNDECIDED -> undecided = number;
                    case COUNTS -> {}
                }
                boolean counts = verdict == Verdict.COUNTS || verdict == Verdict.RESTARTS;
                if (counts) {
                    counter.count(number);
                }
                cycles[i] = counts ? sum(number, counter.offset()) : NONE;
            }
            return cycles;
        }

        /** Puts other readings before or after a restart, whichever keeps them in order. */
        private long[] following(NumberedReadings kind, long[] numbers) {
            long[] cycles = new long[numbers.length];
            long reached = startedAt;
            for (int i = 0, segment = 0; i < numbers.length; i++) {
                long number = numbers[i];
                boolean isPlanned = kind == NumberedReadings.LOAD_STEPS;
                if (!isPlanned && counter.isGross(number) && number != undecided) {
                    reject(number);
                }
                boolean isLast = i == numbers.length - 1 || numbers[i + 1] == number;
                boolean isDoubtful =
                        (number == undecided && (isLast || number > counter.last()))
                                || (wrong.contains(number) && number > counter.last());
                if (isDoubtful && !isPlanned) {
                    cycles[i] = NONE;
                    continue;
                }
                while (segment < offsets.size() - 1
                        && sum(number, offsets.get(segment)) < reached) {
                    segment++;
                }
                cycles[i] = sum(number, offsets.get(segment));
                reached = Math.max(reached, cycles[i]);
            }
            return cycles;
        }

        /** An earlier crack reading is shorter; one after a restart of the counter is not. */
        private boolean hasGrown(CrackReading reading) {
            boolean hasGrown =
                    reading.getLengthMm() > longestCrackMm
                            && !reading.hasCrack()
                            && !reading.hasFace();
            if (reading.getCycle() >= counter.last()) {
                longestCrackMm = reading.getLengthMm();
            }
            return hasGrown;
        }

        private void restart(long number) {
            long last = counter.last();
            long reached = counter.offset() + last;
            boolean wrapped = counter.restartAt(number);
            offsets.add(counter.offset());
            restarts++;
            findings.note(
                    "counter-restarted",
                    reached,
                    "The cycle counter %s from %s to %s. Counting goes on, with %s added to it."
                            .formatted(
                                    wrapped ? "wrapped" : "went back",
                                    count(last),
                                    count(number),
                                    count(counter.offset())));
        }

        private void reject(long number) {
            if (wrong.add(number)) {
                findings.note(
                        "cycle-set-aside",
                        counter.offset() + Math.max(0, counter.last()),
                        "The cycle number %s does not fit those around it, so its readings are set aside."
                                .formatted(count(number)));
            }
        }
    }
}
