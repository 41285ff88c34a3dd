package io.beachmark.reporting.inspections;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.Acceptance;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionCodes;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.mechanics.ndt.acceptance.Judgement;
import io.beachmark.mechanics.ndt.acceptance.QualityLevel;
import io.beachmark.mechanics.ndt.hardness.HardnessResult;
import io.beachmark.mechanics.ndt.hardness.Indent;
import io.beachmark.mechanics.ndt.hardness.Traverse;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.inspections.Evaluation;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one inspection found, and how it was judged. */
final class RecordSections {
    private RecordSections() {}

    static List<Section> of(InspectionRecord record) {
        Evaluation evaluation = record.evaluation();
        List<Section> sections = new ArrayList<>();
        if (evaluation.acceptance() != null) {
            sections.add(workmanship("Workmanship", evaluation.acceptance()));
        }
        Evaluation corrected = Objects.requireNonNullElse(record.corrected(), evaluation);
        if (corrected.acceptance() != null && corrected.verdict() != evaluation.verdict()) {
            sections.add(
                    workmanship(
                            "Workmanship by the corrected rules (not signed)",
                            corrected.acceptance()));
        }
        if (!record.inspection().found().isEmpty()) {
            sections.add(Section.of("Indications").with(indications(record)));
        }
        if (record.inspection().fractography() != null) {
            sections.add(
                    Section.of("Fracture surface")
                            .with(Section.factsOf("", record.inspection().fractography())));
        }
        hardness(record).ifPresent(sections::add);
        detection(record).ifPresent(sections::add);
        if (corrected.detection() != null
                && !corrected.detection().equals(evaluation.detection())) {
            sections.add(
                    Section.of("Detection study as fitted now (not signed)")
                            .withNote(
                                    "The a90/95 above is the one-sided bound. Forecasts use this fit, which follows MIL-HDBK-1823A.")
                            .with(Section.factsOf("Fit", corrected.detection())));
        }
        return sections;
    }

    static Optional<Section> hardness(InspectionRecord record) {
        Traverse traverse = record.inspection().hardness();
        HardnessResult result = record.evaluation().hardness();
        if (traverse == null || result == null) {
            return Optional.empty();
        }
        Table zones =
                Table.of("Zones", result.zones())
                        .column(
                                "Zone",
                                zone ->
                                        zone.zone() == Indent.Zone.HAZ
                                                ? "Heat-affected"
                                                : Formats.words(zone.zone().name()))
                        .column("Load", zone -> "HV" + Formats.number(zone.loadKgf()))
                        .column("Indents", HardnessResult.ZoneStatistics::count)
                        .column("Mean", HardnessResult.ZoneStatistics::meanHv)
                        .column("Std. dev.", HardnessResult.ZoneStatistics::standardDeviationHv)
                        .column("Least", HardnessResult.ZoneStatistics::minHv)
                        .column("Largest", HardnessResult.ZoneStatistics::maxHv)
                        .build();
        return Optional.of(
                Section.of("Hardness")
                        .with(Verdicts.of(result.verdict()))
                        .with(Section.factsOf("", result))
                        .with(zones)
                        .with(
                                Chart.of("hardness", traverse.profile(result.limitHv()))
                                        .simulated(record.inspection().simulated())
                                        .build()));
    }

    static Optional<Section> detection(InspectionRecord record) {
        return Optional.ofNullable(record.evaluation().detection())
                .map(
                        fit ->
                                detection(
                                        String.valueOf(record.inspection().podStudy()),
                                        fit,
                                        record.inspection().simulated()));
    }

    static Section detection(String study, PodFit fit, boolean simulated) {
        return Section.of("Detection study " + study)
                .withNote(
                        fit.warnings().stream()
                                .map(Warning::message)
                                .collect(Collectors.joining(" ")))
                .with(Section.factsOf("Fit", fit))
                .with(Chart.of("detection-" + study, fit.curve()).simulated(simulated).build());
    }

    private static Section workmanship(String title, Acceptance acceptance) {
        QualityLevel best = acceptance.bestLevelMet();
        Table judgements =
                Table.of("Judgements", acceptance.judgements())
                        .column("No.", Judgement::indications)
                        .column("Verdict", each -> Verdicts.of(each.verdict()).text())
                        .column("Rule", Judgement::rule)
                        .column("Limit", each -> quantity(each.limit(), each.unit()))
                        .column("Measured", each -> quantity(each.measured(), each.unit()))
                        .column(
                                "Rule confirmed",
                                each ->
                                        (each.verdict() == Verdict.NOT_ASSESSED
                                                        && each.limit() == null)
                                                ? null
                                                : (Boolean) each.confirmed())
                        .column("Why not assessed", Judgement::reason)
                        .build();
        return Section.of(title)
                .with(Verdicts.of(acceptance.verdict()))
                .withNote(
                        "Level %s is required, and %s. Rule set %s."
                                .formatted(
                                        acceptance.requiredLevel(),
                                        best == null
                                                ? "no level is shown to be met"
                                                : "the best level met is " + best,
                                        acceptance.ruleSet()))
                .with(judgements);
    }

    private static Table indications(InspectionRecord record) {
        List<Indication> found = record.inspection().found();
        Map<Integer, String> flaws =
                record.flaws().stream()
                        .collect(
                                Collectors.toMap(
                                        InspectionRecord.FlawLink::indication,
                                        InspectionRecord.FlawLink::flaw));
        Table.Builder<Integer> table =
                Table.of("Indications", IntStream.range(0, found.size()).boxed().toList())
                        .column("No.", i -> String.valueOf(i + 1))
                        .column("Kind", i -> kind(found.get(i).code()))
                        .column("Flaw", i -> flaws.getOrDefault(i + 1, found.get(i).flaw()));
        List<JsonNode> values = found.stream().map(Json.mapper()::<JsonNode>valueToTree).toList();
        String unremarkable = found.stream().anyMatch(Indication::embedded) ? "" : "embedded";
        for (Field field :
                Shape.of(Indication.class).without("code", "flaw", unremarkable).fields()) {
            table.column(
                    field.heading(),
                    i -> Json.mapper().convertValue(values.get(i).get(field.name()), Object.class));
        }
        return table.build();
    }

    private static String kind(@Nullable String code) {
        return code == null
                ? "Unidentified"
                : (code + " " + ImperfectionCodes.NAMES.getOrDefault(code, "")).strip();
    }

    private static @Nullable String quantity(@Nullable Double value, @Nullable String unit) {
        return value == null ? null : Formats.number(value, 6) + "\u00a0" + unit;
    }
}
