package io.beachmark.ndt.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.InspectionEvent;
import io.beachmark.events.json.Json;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.Evaluation;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionRecord.State;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An inspection with what only the register needs to know of it.
 *
 * @param statement the hash of the bytes of its statement and evaluation
 */
record InspectionEntry(InspectionRecord record, String statement) {
    static InspectionEntry drafted(
            InspectionEvent event,
            @Nullable InspectionEntry before,
            List<Attachment> inherited,
            InspectionState register) {
        InspectionEvent.Drafted drafted = event.getDrafted();
        Inspection inspection =
                Json.readTrusted(drafted.getInspection().toByteArray(), Inspection.class);
        Evaluation evaluation =
                Json.readTrusted(drafted.getEvaluation().toByteArray(), Evaluation.class);
        Instant firstSaved =
                before == null ? Events.instant(event.getAt()) : before.record.inspectedAt();
        InspectionRecord record =
                new InspectionRecord(
                        drafted.getInspectionId(),
                        State.DRAFT,
                        Objects.requireNonNullElse(inspection.inspectedAt(), firstSaved),
                        before != null && drafted.hasRejudgesDigest()
                                ? before.record.recordedBy()
                                : event.getActor(),
                        inspection,
                        evaluation,
                        List.of(),
                        "",
                        null,
                        null,
                        List.of(),
                        Evaluations.corrected(inspection, evaluation, register));
        return new InspectionEntry(
                        record,
                        Digests.hex(
                                drafted.getInspection()
                                        .concat(drafted.getEvaluation())
                                        .toByteArray()))
                .with(before == null ? inherited : before.record.attachments());
    }

    InspectionEntry with(List<Attachment> attachments) {
        String covered =
                statement
                        + attachments.stream()
                                .map(file -> "\n" + file.sha256())
                                .collect(Collectors.joining());
        return new InspectionEntry(
                new InspectionRecord(
                        record.id(),
                        record.state(),
                        record.inspectedAt(),
                        record.recordedBy(),
                        record.inspection(),
                        record.evaluation(),
                        attachments,
                        Digests.hex(covered.getBytes(UTF_8)),
                        null,
                        null,
                        List.of(),
                        record.corrected()),
                statement);
    }

    InspectionEntry signed(
            InspectionRecord.Signature signature, List<InspectionRecord.FlawLink> flaws) {
        return moved(State.SIGNED, signature, null, flaws);
    }

    InspectionEntry supersededBy(String correction) {
        return moved(State.SUPERSEDED, record.signature(), correction, record.flaws());
    }

    InspectionEntry discarded() {
        return moved(State.DISCARDED, null, null, List.of());
    }

    private InspectionEntry moved(
            State state,
            InspectionRecord.@Nullable Signature signature,
            @Nullable String successor,
            List<InspectionRecord.FlawLink> flaws) {
        return new InspectionEntry(
                new InspectionRecord(
                        record.id(),
                        state,
                        record.inspectedAt(),
                        record.recordedBy(),
                        record.inspection(),
                        record.evaluation(),
                        record.attachments(),
                        record.digest(),
                        signature,
                        successor,
                        flaws,
                        record.corrected()),
                statement);
    }
}
