package io.beachmark.reporting.inspections;

import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.DicondeHeader;
import io.beachmark.results.inspections.Evaluation;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One inspection, with its specimen as it stands now. */
record RecordView(InspectionRecord record, SpecimenView specimen) {
    /** An attached file. */
    record File(Attachment attachment) {
        public String link() {
            return NdtClient.API + "/attachments/" + attachment.sha256();
        }

        public boolean shownInBrowsers() {
            return attachment.mediaType().matches("image/(png|jpeg)");
        }

        public String size() {
            return Formats.number(attachment.sizeBytes() / 1024.0, 3) + " KiB";
        }

        public List<FactGroup> header() {
            DicondeHeader header = attachment.diconde();
            if (header == null) {
                return List.of();
            }
            List<FactGroup> groups =
                    new ArrayList<>(
                            Section.factsOf("DICONDE header of " + attachment.name(), header));
            header.indications()
                    .forEach(
                            finding ->
                                    groups.addAll(Section.factsOf("Marked indication", finding)));
            return groups;
        }
    }

    public String title() {
        Inspection inspection = record.inspection();
        return inspection.method().title()
                + (inspection.method().isNonDestructive() ? " inspection of " : " of ")
                + inspection.specimen();
    }

    public InspectionRow row() {
        return new InspectionRow(InspectionSummary.of(record));
    }

    public boolean draft() {
        return record.state() == InspectionRecord.State.DRAFT;
    }

    public boolean signed() {
        return record.state() == InspectionRecord.State.SIGNED;
    }

    public List<Section> sections() {
        return RecordSections.of(record);
    }

    /** Tells whether the specimen's flaws and remaining life belong with this record. */
    public boolean showsOutlook() {
        return signed()
                && record.inspection().method().isNonDestructive()
                && !(specimen.dossier().flaws().isEmpty()
                        && specimen.dossier().forecasts().isEmpty());
    }

    public List<Warning> warnings() {
        Evaluation evaluation = record.evaluation();
        if (evaluation.acceptance() != null) {
            return evaluation.acceptance().warnings();
        }
        return evaluation.hardness() == null ? List.of() : evaluation.hardness().warnings();
    }

    /** Says that the corrected rules reject what its own verdict does not, if so. */
    public @Nullable String outdated() {
        Evaluation corrected = record.corrected();
        if (corrected == null || corrected.verdict() == record.evaluation().verdict()) {
            return null;
        }
        return "Its verdict is that of rule set %s, whose ultrasonic limits for level 2 are 4 dB too lenient. Rule set %s rejects this weld."
                .formatted(record.evaluation().ruleSet(), corrected.ruleSet());
    }

    public List<File> files() {
        return record.attachments().stream().map(File::new).toList();
    }

    public Table fileTable() {
        return Table.of("Attachments", files())
                .column("File", file -> file.attachment().name())
                .column("Size", File::size)
                .column("SHA-256", file -> file.attachment().sha256())
                .build();
    }

    private List<FactGroup> identity() {
        Inspection inspection = record.inspection();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Record", record.id()));
        facts.add(new Fact("Inspected", row().at().utc()));
        facts.add(new Fact("Cycle count", row().cycle()));
        if (inspection.loadHeldKn() != null) {
            facts.add(new Fact("Load held", Formats.number(inspection.loadHeldKn()) + " kN"));
        }
        if (inspection.detectionLimitMm() != null) {
            facts.add(
                    new Fact(
                            "Detection limit",
                            Formats.number(inspection.detectionLimitMm()) + " mm"));
        }
        if (!inspection.method().standards().isEmpty()) {
            facts.add(new Fact("Method's standards", inspection.method().standards()));
        }
        if (inspection.removedFlaws() != null && !inspection.removedFlaws().isEmpty()) {
            facts.add(new Fact("Flaws removed", String.join(", ", inspection.removedFlaws())));
        }
        return List.of(new FactGroup("Inspection", facts));
    }

    public List<FactGroup> particulars() {
        Inspection inspection = record.inspection();
        return Stream.of(
                        identity(),
                        Section.factsOf("Weld", inspection.weld()),
                        Section.factsOf("Inspector", inspection.inspector()),
                        Section.factsOf("Equipment", inspection.equipment()),
                        Section.factsOf("Settings", inspection.settings()),
                        Section.factsOf("Procedure and conditions", inspection.conditions()))
                .flatMap(List::stream)
                .toList();
    }

    public String signature() {
        InspectionRecord.Signature signature = record.signature();
        return signature == null
                ? "Not signed."
                : "Signed by " + signature.by() + " on " + new Moment(signature.at()).utc() + ".";
    }
}
