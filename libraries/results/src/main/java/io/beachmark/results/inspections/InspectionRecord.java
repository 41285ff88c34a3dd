package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as the lab holds it.
 *
 * @param digest the SHA-256 over the statement, its evaluation and its attachments
 * @param flaws the flaws that its indications are sightings of, named when it was signed
 * @param corrected what corrected rules and methods make of it, where that differs from its
 *     evaluation. The signature does not cover it
 */
public record InspectionRecord(
        String id,
        State state,
        Instant inspectedAt,
        String recordedBy,
        Inspection inspection,
        Evaluation evaluation,
        List<Attachment> attachments,
        String digest,
        @Nullable Signature signature,
        @Nullable String supersededBy,
        List<FlawLink> flaws,
        @Nullable Evaluation corrected) {
    public static final String COLLECTION = "inspections";

    /** Makes a record that no correction of the rules concerns. */
    public InspectionRecord(
            String id,
            State state,
            Instant inspectedAt,
            String recordedBy,
            Inspection inspection,
            Evaluation evaluation,
            List<Attachment> attachments,
            String digest,
            @Nullable Signature signature,
            @Nullable String supersededBy,
            List<FlawLink> flaws) {
        this(
                id,
                state,
                inspectedAt,
                recordedBy,
                inspection,
                evaluation,
                attachments,
                digest,
                signature,
                supersededBy,
                flaws,
                null);
    }

    /** Only a draft can change, and only a signed record counts. */
    public enum State {
        DRAFT,
        SIGNED,
        SUPERSEDED,
        DISCARDED
    }

    /** The user who signed, and when. */
    public record Signature(String by, Instant at) {}

    /**
     * Ties an indication to a flaw.
     *
     * @param indication its number, from 1
     */
    public record FlawLink(int indication, String flaw) {}

    /** Tells whether it counts, and the corrected rules reject what its own verdict does not. */
    public boolean verdictOutdated() {
        return state == State.SIGNED
                && corrected != null
                && corrected.verdict() == Verdict.REJECTED
                && evaluation.verdict() != Verdict.REJECTED;
    }

    public Indication indicationOf(FlawLink link) {
        return inspection.found().get(link.indication() - 1);
    }
}
