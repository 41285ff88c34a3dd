package io.beachmark.ndt.register;

import com.google.protobuf.ByteString;
import io.beachmark.events.Events;
import io.beachmark.events.InspectionEvent;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.SavedStudy;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Makes the register's events from what users send, refusing what is wrong in itself. */
public final class InspectionEvents {
    /** Allows for a clock that is set to the wrong zone. */
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);

    private InspectionEvents() {}

    /** Judges an inspection under the rules in force, and drafts it. */
    public static InspectionEvent.Builder draft(
            String id, Inspection inspection, InspectionState register, Instant now) {
        Events.requireId("id", id);
        ByteString document = InputLimits.checked(inspection);
        Require.that(
                inspection.inspectedAt() == null
                        || inspection.inspectedAt().isBefore(now.plus(CLOCK_SLACK)),
                "inspectedAt",
                "must not lie in the future");
        requireSoundFlaws(inspection, register);
        return InspectionEvent.newBuilder()
                .setDrafted(
                        InspectionEvent.Drafted.newBuilder()
                                .setInspectionId(id)
                                .setInspection(document)
                                .setEvaluation(json(Evaluations.of(inspection, register))));
    }

    /** Judges a draft anew if a correction of the rules concerns it and changes its evaluation. */
    public static Optional<InspectionEvent.Builder> rejudge(
            InspectionRecord record, InspectionState register) {
        if (record.state() != InspectionRecord.State.DRAFT || record.corrected() == null) {
            return Optional.empty();
        }
        return Optional.of(Evaluations.of(record.inspection(), register))
                .filter(evaluation -> !evaluation.equals(record.evaluation()))
                .map(
                        evaluation ->
                                InspectionEvent.newBuilder()
                                        .setDrafted(
                                                InspectionEvent.Drafted.newBuilder()
                                                        .setInspectionId(record.id())
                                                        .setInspection(json(record.inspection()))
                                                        .setEvaluation(json(evaluation))
                                                        .setRejudgesDigest(record.digest())));
    }

    public static InspectionEvent.Builder discard(String id) {
        return InspectionEvent.newBuilder()
                .setDiscarded(InspectionEvent.Discarded.newBuilder().setInspectionId(id));
    }

    public static InspectionEvent.Builder attach(String id, Attachment file) {
        return InspectionEvent.newBuilder()
                .setAttached(
                        InspectionEvent.Attached.newBuilder()
                                .setInspectionId(id)
                                .setAttachment(json(file)));
    }

    public static InspectionEvent.Builder detach(String id, String sha256) {
        Require.that(
                sha256.matches("[0-9a-f]{64}"),
                "sha256",
                "must be 64 hexadecimal digits in lower case");
        return InspectionEvent.newBuilder()
                .setDetached(
                        InspectionEvent.Detached.newBuilder()
                                .setInspectionId(id)
                                .setSha256(sha256));
    }

    public static InspectionEvent.Builder sign(String id, String digest) {
        return InspectionEvent.newBuilder()
                .setSigned(
                        InspectionEvent.Signed.newBuilder().setInspectionId(id).setDigest(digest));
    }

    public static InspectionEvent.Builder plan(String specimen, InspectionPlan plan) {
        InputLimits.checkText("specimen", specimen);
        return InspectionEvent.newBuilder()
                .setPlanned(
                        InspectionEvent.Planned.newBuilder()
                                .setSpecimen(specimen)
                                .setPlan(json(plan)));
    }

    public static InspectionEvent.Builder adopt(RuleSet rules) {
        Events.requireId("version", rules.version());
        return InspectionEvent.newBuilder()
                .setRulesAdopted(
                        InspectionEvent.RulesAdopted.newBuilder()
                                .setRuleSet(InputLimits.checked(rules)));
    }

    public static InspectionEvent.Builder study(String id, PodStudy study, PodFit fit) {
        SavedStudy saved = new SavedStudy(Events.requireId("id", id), study, fit);
        return InspectionEvent.newBuilder()
                .setStudySaved(InspectionEvent.StudySaved.newBuilder().setStudy(json(saved)));
    }

    public static InspectionEvent.Builder cracksSent(String testId, int batches) {
        return InspectionEvent.newBuilder()
                .setCracksSent(
                        InspectionEvent.CracksSent.newBuilder()
                                .setTest(testId)
                                .setBatches(batches));
    }

    /** Completes an event with who made it, and when. */
    public static InspectionEvent stamped(InspectionEvent.Builder entry, String actor, Instant at) {
        return entry.setFormatVersion(Events.FORMAT_VERSION)
                .setEventId(UUID.randomUUID().toString())
                .setActor(actor)
                .setAt(Events.timestamp(at))
                .build();
    }

    private static void requireSoundFlaws(Inspection inspection, InspectionState register) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < inspection.found().size(); i++) {
            String name = inspection.found().get(i).flaw();
            String field = "indications[" + i + "].flaw";
            Require.that(
                    name == null || names.add(Events.requireId(field, name)),
                    field,
                    "is already the name of another indication");
        }
        List<String> known =
                register.specimen(inspection.specimen()).stream()
                        .flatMap(specimen -> specimen.file().records().stream())
                        .flatMap(
                                record ->
                                        record.flaws().stream()
                                                .map(InspectionRecord.FlawLink::flaw))
                        .toList();
        for (String removed :
                Objects.requireNonNullElse(inspection.removedFlaws(), List.<String>of())) {
            Require.that(
                    known.contains(removed),
                    "removedFlaws",
                    "names " + removed + ", which is no flaw of this specimen");
        }
    }

    private static ByteString json(Record document) {
        return ByteString.copyFrom(Json.write(document));
    }
}
