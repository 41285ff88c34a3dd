package io.beachmark.ndt.register;

import com.google.protobuf.ByteString;
import io.beachmark.events.Events;
import io.beachmark.events.InspectionEvent;
import io.beachmark.events.json.Json;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.ndt.dossier.FlawNames;
import io.beachmark.ndt.dossier.SpecimenFile;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionRecord.State;
import io.beachmark.results.inspections.SavedStudy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lab's inspections, plans, rules and studies, as a fold over their log.
 *
 * <p>Whether an event takes effect depends only on the events before it, so replicas agree. It has
 * no clock and does no I/O, and is safe for use by several threads.
 */
public final class InspectionState {
    private static final int MAX_ATTACHMENTS = 100;

    private final Map<String, InspectionEntry> inspections = new HashMap<>();
    private final Map<String, SpecimenInspections> folders = new TreeMap<>();
    private final Map<String, Attachment> attachments = new HashMap<>();
    private final Map<String, SavedStudy> studies = new TreeMap<>();
    private final Map<String, RuleSet> ruleSets =
            new LinkedHashMap<>(Map.of(RuleSet.FIRST_BUILT_IN.version(), RuleSet.FIRST_BUILT_IN));
    private final Map<String, Integer> batchesSent = new HashMap<>();
    private final Map<String, ProblemException> refusals = new HashMap<>();
    private final Map<String, Long> inspectionChanges = new HashMap<>();
    private final Map<String, Long> specimenChanges = new HashMap<>();
    private RuleSet rules = RuleSet.BUILT_IN;
    private long position;

    /**
     * What changed after some position.
     *
     * @param position how many events the register had seen
     */
    record Changes(long position, List<InspectionRecord> inspections, List<Snapshot> specimens) {}

    /** Takes in the next event. One that conflicts with those before it changes nothing. */
    public synchronized void apply(InspectionEvent event) {
        position++;
        try {
            effectOf(event).run();
        } catch (ProblemException refusal) {
            refusals.put(event.getEventId(), refusal);
        }
    }

    /** Throws the reason why an event would have no effect now, if there is one. */
    synchronized void check(InspectionEvent event) {
        effectOf(event);
        if (event.hasRulesAdopted()) {
            // Not part of the fold: a lab may have used a name before built-in rules took it.
            RuleSet adopted = read(event.getRulesAdopted().getRuleSet(), RuleSet.class);
            requireSame(ruleSet(adopted.version()).orElse(adopted), adopted);
        }
    }

    synchronized Optional<ProblemException> refusalOf(InspectionEvent event) {
        return Optional.ofNullable(refusals.get(event.getEventId()));
    }

    public synchronized Optional<InspectionRecord> findInspection(String id) {
        return Optional.ofNullable(inspections.get(id)).map(InspectionEntry::record);
    }

    /** Returns an inspection that must exist. */
    public synchronized InspectionRecord inspection(String id) {
        return held(id).record();
    }

    public synchronized List<InspectionRecord> inspections() {
        return inspections.values().stream().map(InspectionEntry::record).toList();
    }

    public synchronized Optional<Snapshot> specimen(String mark) {
        return Optional.ofNullable(folders.get(mark)).map(SpecimenInspections::snapshot);
    }

    public synchronized List<Snapshot> specimens() {
        return folders.values().stream().map(SpecimenInspections::snapshot).toList();
    }

    public synchronized Optional<Attachment> attachment(String sha256) {
        return Optional.ofNullable(attachments.get(sha256));
    }

    /** Returns the rules in force. */
    public synchronized RuleSet rules() {
        return rules;
    }

    public synchronized List<RuleSet> ruleSets() {
        List<RuleSet> all = new ArrayList<>(ruleSets.values());
        if (!ruleSets.containsKey(RuleSet.BUILT_IN.version())) {
            all.add(1, RuleSet.BUILT_IN);
        }
        return List.copyOf(all);
    }

    public synchronized Optional<RuleSet> ruleSet(String version) {
        return ruleSets().stream().filter(each -> each.version().equals(version)).findFirst();
    }

    public synchronized Optional<SavedStudy> study(String id) {
        return Optional.ofNullable(studies.get(id));
    }

    public synchronized List<SavedStudy> studies() {
        return List.copyOf(studies.values());
    }

    /** Returns how many batches of sized cracks a test's log is known to hold. */
    public synchronized int batchesSent(String testId) {
        return batchesSent.getOrDefault(testId, 0);
    }

    synchronized long position() {
        return position;
    }

    synchronized Changes changesAfter(long seen) {
        return new Changes(
                position,
                changed(inspectionChanges, seen).map(this::inspection).toList(),
                changed(specimenChanges, seen).flatMap(mark -> specimen(mark).stream()).toList());
    }

    private static Stream<String> changed(Map<String, Long> changes, long seen) {
        return changes.entrySet().stream()
                .filter(change -> change.getValue() > seen)
                .map(Map.Entry::getKey);
    }

    /** Returns the change that an event makes, without making it, or throws why it makes none. */
    private Runnable effectOf(InspectionEvent event) {
        return switch (event.getBodyCase()) {
            case DRAFTED -> drafting(event);
            case DISCARDED -> storing(draft(event.getDiscarded().getInspectionId()).discarded());
            case ATTACHED -> attaching(event.getAttached());
            case DETACHED -> detaching(event.getDetached());
            case SIGNED -> signing(event);
            case PLANNED ->
                    () ->
                            edit(event.getPlanned().getSpecimen())
                                    .plan(read(event.getPlanned().getPlan(), InspectionPlan.class));
            case RULES_ADOPTED ->
                    adopting(read(event.getRulesAdopted().getRuleSet(), RuleSet.class));
            case STUDY_SAVED -> {
                SavedStudy study = read(event.getStudySaved().getStudy(), SavedStudy.class);
                yield () -> studies.put(study.id(), Evaluations.corrected(study));
            }
            case CRACKS_SENT ->
                    () ->
                            batchesSent.merge(
                                    event.getCracksSent().getTest(),
                                    event.getCracksSent().getBatches(),
                                    Math::max);
            case BODY_NOT_SET -> throw conflict("The event is of no known kind.");
        };
    }

    private Runnable drafting(InspectionEvent event) {
        String id = event.getDrafted().getInspectionId();

        if (event.getDrafted().hasRejudgesDigest()
                && !(inspection(id).state() == State.DRAFT
                        && inspection(id)
                                .digest()
                                .equals(event.getDrafted().getRejudgesDigest()))) {
            return () -> {};
        }
        InspectionEntry before = inspections.containsKey(id) ? draft(id) : null;
        InspectionEntry original =
                corrected(read(event.getDrafted().getInspection(), Inspection.class));
        return storing(
                InspectionEntry.drafted(
                        event,
                        before,
                        original == null ? List.of() : original.record().attachments(),
                        this));
    }

    private Runnable attaching(InspectionEvent.Attached attached) {
        InspectionEntry draft = draft(attached.getInspectionId());
        Attachment file = read(attached.getAttachment(), Attachment.class);
        List<Attachment> held = draft.record().attachments();
        String instance = instanceOf(file);
        for (Attachment other : held) {
            if (other.sha256().equals(file.sha256())) {
                return () -> {};
            } else if (instance != null && instance.equals(instanceOf(other))) {
                throw conflict(
                        "This DICONDE instance is already attached as "
                                + other.name()
                                + ", with other content.");
            }
        }
        if (held.size() == MAX_ATTACHMENTS) {
            throw conflict("An inspection takes up to " + MAX_ATTACHMENTS + " attachments.");
        }
        return () -> {
            attachments.putIfAbsent(file.sha256(), file);
            store(draft.with(Stream.concat(held.stream(), Stream.of(file)).toList()));
        };
    }

    private Runnable detaching(InspectionEvent.Detached detached) {
        InspectionEntry draft = draft(detached.getInspectionId());
        return storing(
                draft.with(
                        draft.record().attachments().stream()
                                .filter(file -> !file.sha256().equals(detached.getSha256()))
                                .toList()));
    }

    private Runnable signing(InspectionEvent event) {
        String id = event.getSigned().getInspectionId();
        InspectionRecord record = inspection(id);
        if (!record.digest().equals(event.getSigned().getDigest())) {
            throw conflict(
                    "Inspection "
                            + id
                            + " has changed since it was read. Read it again, and then sign.");
        } else if (record.signature() != null) {
            return () -> {};
        }
        InspectionEntry draft = draft(id);
        InspectionEntry original = corrected(record.inspection());
        Instant at = Events.instant(event.getAt());
        Signatures.requireValid(record, at);
        return () -> {
            String specimen = record.inspection().specimen();
            InspectionEntry signed =
                    draft.signed(
                            new InspectionRecord.Signature(event.getActor(), at),
                            FlawNames.link(record.inspection(), edit(specimen).snapshot().file()));
            SpecimenFile.Signing signing =
                    new SpecimenFile.Signing(
                            signed.record(), original == null ? null : original.record());
            store(signed);
            edit(specimen).add(signing);
            if (original != null) {
                store(original.supersededBy(id));
                if (!original.record().inspection().specimen().equals(specimen)) {
                    edit(original.record().inspection().specimen()).add(signing);
                }
            }
        };
    }

    private static void requireSame(RuleSet known, RuleSet adopted) {
        if (!known.equals(adopted)) {
            throw conflict(
                    "Version "
                            + adopted.version()
                            + " names other rules, which verdicts may cite. Give these a new version.");
        }
    }

    private Runnable adopting(RuleSet adopted) {
        requireSame(ruleSets.getOrDefault(adopted.version(), adopted), adopted);
        return () -> {
            ruleSets.put(adopted.version(), adopted);
            rules = adopted;
        };
    }

    private @Nullable InspectionEntry corrected(Inspection correction) {
        String id = correction.corrects();
        if (id == null) {
            return null;
        }
        InspectionEntry original = inspections.get(id);
        if (original == null || original.record().signature() == null) {
            throw conflict("There is no signed inspection " + id + " to correct.");
        } else if (original.record().supersededBy() != null) {
            throw conflict(
                    "Inspection "
                            + id
                            + " has already been corrected by "
                            + original.record().supersededBy()
                            + ". Correct that one instead.");
        }
        return original;
    }

    private InspectionEntry held(String id) {
        return Optional.ofNullable(inspections.get(id))
                .orElseThrow(() -> ProblemException.notFound("There is no inspection " + id + "."));
    }

    private InspectionEntry draft(String id) {
        InspectionEntry held = held(id);
        if (held.record().state() == State.DISCARDED) {
            throw conflict("Inspection " + id + " was discarded. Use a new id.");
        } else if (held.record().state() != State.DRAFT) {
            throw conflict(
                    "Inspection "
                            + id
                            + " is signed and never changes. Record a correction instead.");
        }
        return held;
    }

    private Runnable storing(InspectionEntry held) {
        return () -> store(held);
    }

    private void store(InspectionEntry held) {
        InspectionRecord record = held.record();
        InspectionEntry before = inspections.put(record.id(), held);
        inspectionChanges.put(record.id(), position);
        if (before != null) {
            edit(before.record().inspection().specimen()).remove(record.id());
        }
        if (record.state() != State.DISCARDED) {
            edit(record.inspection().specimen()).put(record);
        }
    }

    private SpecimenInspections edit(String specimen) {
        specimenChanges.put(specimen, position);
        return folders.computeIfAbsent(specimen, SpecimenInspections::new);
    }

    private static @Nullable String instanceOf(Attachment file) {
        return file.diconde() == null ? null : file.diconde().instanceUid();
    }

    private static <T> T read(ByteString document, Class<T> type) {
        return Json.readTrusted(document.toByteArray(), type);
    }

    private static ProblemException conflict(String detail) {
        return new ProblemException(409, detail);
    }
}
