package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.acceptance.Indication;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as the lab holds it.
 *
 * @param digest the SHA-256 over the statement, its evaluation and its attachments
 * @param flaws the flaws that its indications are sightings of, named when it was signed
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
        List<FlawLink> flaws) {
    public static final String COLLECTION = "inspections";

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

    public Indication indicationOf(FlawLink link) {
        return inspection.found().get(link.indication() - 1);
    }
}
