package io.beachmark.cli.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.cli.terminal.Terminal;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.Messages;
import io.beachmark.events.json.Json;
import io.beachmark.fold.condition.FailureResult;
import io.beachmark.fold.condition.FailureTracker;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.mapping.Role;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.forecast.CycleRange;
import io.beachmark.presentation.Formats;
import io.beachmark.results.ConditionResult;
import io.beachmark.results.CountingResult;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.DamageResult;
import io.beachmark.results.TestResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints the analysis of a file. Its JSON is a lab's result, with the alerts and the mapping. */
final class AnalysisReport {
    private final TestResult result;
    private final List<AlertRaised> alerts;
    private final Mapping mapping;
    private final List<Warning> warnings;

    AnalysisReport(FileAnalysis analysis, Mapping mapping, List<Warning> ofTheFile) {
        this.mapping = mapping;
        result = analysis.result();
        alerts = analysis.alerts();
        warnings = Stream.concat(ofTheFile.stream(), result.warnings().stream()).toList();
    }

    void printJson(PrintWriter out) throws IOException {
        ObjectNode tree = Json.mapper().valueToTree(result);
        tree.putPOJO("warnings", warnings).putPOJO("alerts", alerts).putPOJO("mapping", mapping);
        try (JsonGenerator json = PlainJson.start(out)) {
            Json.mapper().writeValue(json, tree);
            json.writeRaw('\n');
        }
    }

    void printTable(PrintWriter out) {
        LabelledValues facts = new LabelledValues();
        for (Mapping.Column column : mapping.columns()) {
            if (column.role() != Role.IGNORED) {
                facts.row(
                        "Read as " + column.role().id(),
                        column.name() + (column.unit() == null ? "" : " (" + column.unit() + ")"));
            }
        }
        facts.row("", "");
        facts.figure("Cycles", result.cycles(), null);
        if (result.ending() != null) {
            facts.figure("Failed at cycle", (double) result.ending().cycle(), null);
            facts.row("Criterion", Formats.words(result.ending().cause()));
        }
        Optional.ofNullable(result.get(FailureTracker.RESULT))
                .ifPresent(failure -> add(facts, failure));
        Optional.ofNullable(result.counting()).ifPresent(counting -> add(facts, counting));
        Optional.ofNullable(result.damage()).ifPresent(damage -> add(facts, damage));
        Optional.ofNullable(result.crackGrowth()).ifPresent(crack -> add(facts, crack));
        Optional.ofNullable(result.condition()).ifPresent(condition -> add(facts, condition));
        facts.print(out);
        Terminal.notes(out, "Alert", alerts.stream().map(AlertRaised::getMessage).toList());
        Terminal.warnings(out, warnings);
    }

    private static void add(LabelledValues facts, FailureResult failure) {
        if (failure.criterion() == null && !failure.watching().isEmpty()) {
            facts.row("No failure by", String.join(", ", failure.watching()));
        }
        for (FailureResult.PeakDropLife life : failure.peakDropLives()) {
            facts.figure(
                    "Peak " + Terminal.number(life.dropPercent()) + " % down at cycle",
                    (double) life.cycle(),
                    null);
        }
    }

    private static void add(LabelledValues facts, CountingResult counting) {
        facts.figure("Largest range", counting.largestRange(), counting.unit());
        facts.row("Counting", counting.method());
    }

    private static void add(LabelledValues facts, DamageResult damage) {
        if (damage.total() == null) {
            facts.row("Damage", Messages.jsonName(damage.state().name()).replace('-', ' '));
        }
        facts.figure("Damage", damage.total(), null);
        facts.figure("  of closed cycles", damage.closed(), null);
        facts.figure("  of the residue", damage.residue(), null);
        facts.row("Damage model", damage.method());
    }

    private static void add(LabelledValues facts, CrackGrowthResult crack) {
        facts.figure("Crack length", crack.lengthMm(), "mm");
        facts.figure("Critical length", crack.criticalLengthMm(), "mm");
        facts.figure("Latest growth rate", crack.metresPerCycle(), "m/cycle");
        facts.figure("Latest ΔK", crack.deltaKMpaSqrtM(), "MPa·√m");
        if (crack.paris() != null) {
            add(facts, "Paris fit, secant", crack.paris().secant());
            add(facts, "Paris fit, polynomial", crack.paris().polynomial());
        }
        if (crack.forecast() != null) {
            CycleRange left = crack.forecast().remainingCycles();
            facts.row(
                    "Forecast cycles left",
                    "%s (90 %% interval %s to %s)"
                            .formatted(
                                    Terminal.number((double) left.median()),
                                    Terminal.number((double) left.low()),
                                    Terminal.number((double) left.high())));
        }
    }

    private static void add(LabelledValues facts, String label, @Nullable ParisFit fit) {
        if (fit != null) {
            facts.row(
                    label,
                    "m = "
                            + Terminal.number(fit.m())
                            + ", log10 C = "
                            + Terminal.number(fit.log10C())
                            + " ("
                            + fit.units()
                            + ")");
        }
    }

    private static void add(LabelledValues facts, ConditionResult condition) {
        facts.figure("Latest stiffness", condition.stiffnessKnPerMm(), "kN/mm");
        facts.figure("Stiffness drop", condition.stiffnessDropPercent(), "%");
        facts.figure("Latest frequency", condition.frequencyHz(), "Hz");
        facts.figure("Highest temperature", condition.maxTemperatureC(), "°C");
    }
}
