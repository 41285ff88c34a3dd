package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.events.Messages;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.CharacteristicCurve;
import io.beachmark.mechanics.sn.CurveSelection;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.RandomLimitFit;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.mechanics.sn.Staircase;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A campaign's S-N fits, side by side. */
final class FitTables {
    private FitTables() {}

    static List<Table> of(CampaignFits fits) {
        return Stream.concat(
                        Stream.ofNullable(fits.selection()).map(FitTables::shapes),
                        Stream.of(lines(fits), limits(fits)))
                .filter(Table::hasRows)
                .toList();
    }

    private static Table shapes(CurveSelection selection) {
        Table.Builder<CurveSelection.Candidate> table =
                Table.of("Shapes that the rule compares", selection.candidates())
                        .id("shapes")
                        .note(
                                "Each is fitted to all the specimens by one likelihood, so these AIC can be compared. Lower is better, and the straight line stands unless it is behind by more than 4 or misses its points.")
                        .column(
                                name("Shape"),
                                each ->
                                        Cell.of(each.shape().title())
                                                .withNote(
                                                        each.shape() == selection.recommended()
                                                                ? "Recommended"
                                                                : null))
                        .column(number("Slope m"), each -> Cell.fixed(each.curve().slope(), 2))
                        .column(
                                number("Knee (MPa)"),
                                each ->
                                        Cell.fixed(
                                                each.curve().kneeCycles() == null
                                                        ? null
                                                        : each.curve().stressMpa(),
                                                1))
                        .column(
                                number("Second slope"),
                                each -> Cell.fixed(each.curve().secondSlope(), 2))
                        .column(number("Scatter"), each -> Cell.fixed(each.log10Scatter(), 3))
                        .column(number("Parameters"), CurveSelection.Candidate::parameters)
                        .column(
                                number("Log-likelihood"),
                                each -> Cell.fixed(each.logLikelihood(), 2))
                        .column(number("AIC"), each -> Cell.fixed(each.aic(), 1));
        selection
                .candidates()
                .forEach(
                        each ->
                                each.warnings()
                                        .forEach(
                                                w ->
                                                        table.note(
                                                                each.shape().title()
                                                                        + ": "
                                                                        + w.message())));
        return table.build();
    }

    private static Table lines(CampaignFits fits) {
        Map<String, SnFit> lines = new LinkedHashMap<>();
        Optional<FullRangeFit> full = Optional.ofNullable(fits.fullRange());
        Optional.ofNullable(fits.leastSquares())
                .ifPresent(line -> lines.put(Fit.LEAST_SQUARES.title(), line));
        Optional.ofNullable(fits.lognormal())
                .ifPresent(line -> lines.put(Fit.LOGNORMAL.title(), line));
        Optional.ofNullable(fits.weibull()).ifPresent(line -> lines.put(Fit.WEIBULL.title(), line));
        full.map(FullRangeFit::classical)
                .ifPresent(curve -> lines.put(Fit.CLASSICAL.title(), curve.line()));
        Optional<FullRangeFit.TwoSlope> two = full.map(FullRangeFit::twoSlope);
        two.ifPresent(curve -> lines.put("Two slopes, upper branch", curve.upper()));
        two.ifPresent(curve -> lines.put("Two slopes, lower branch", curve.lower()));

        List<List<Cell>> rows = new ArrayList<>();
        lines.forEach((title, line) -> rows.add(row(title, line)));
        two.ifPresent(curve -> rows.add(both(curve)));
        List<String> notes = new ArrayList<>();
        notes.add(
                "N = C / Sᵐ, with S in MPa. Scatter and RMSE are in decades of life. Compare AIC only between fits to the same failures.");
        lines.forEach(
                (title, line) ->
                        line.warnings().forEach(w -> notes.add(title + ": " + w.message())));
        return new Table(
                "fits",
                "Fitted lines",
                notes,
                List.of(
                        name("Fit"),
                        number("Slope m"),
                        number("95 % interval of m"),
                        number("log₁₀ C"),
                        number("Scatter"),
                        number("Failures"),
                        number("Run-outs"),
                        number("R²"),
                        number("RMSE"),
                        number("AIC of the failures")),
                rows);
    }

    private static List<Cell> row(String title, SnFit line) {
        Interval slope = line.slopeInterval();
        Double shape = line.weibullShape();
        return List.of(
                Cell.of(title)
                        .withNote(
                                shape == null
                                        ? null
                                        : "Scale life; shape β = " + Formats.number(shape, 3)),
                Cell.fixed(line.slope(), 4),
                Cell.of(Formats.number(slope.low(), 3) + " to " + Formats.number(slope.high(), 3)),
                Cell.fixed(line.log10C(), 4),
                Cell.fixed(line.log10Scatter(), 3),
                Cell.count(line.failures()),
                Cell.count(line.runOuts()),
                Cell.fixed(line.measures().rSquared(), 3),
                Cell.fixed(line.measures().rmse(), 3),
                Cell.fixed(line.measures().aic(), 1));
    }

    private static List<Cell> both(FullRangeFit.TwoSlope curve) {
        Cell none = Cell.ABSENT;
        return List.of(
                Cell.of(Fit.TWO_SLOPE.title())
                        .withNote(
                                "Knee at "
                                        + Formats.number(curve.kneeStressMpa(), 7)
                                        + " MPa, "
                                        + Formats.number(curve.kneeCycles())
                                        + " cycles"),
                none,
                none,
                none,
                none,
                Cell.count(curve.upper().failures() + curve.lower().failures()),
                Cell.count(0),
                Cell.fixed(curve.measures().rSquared(), 3),
                Cell.fixed(curve.measures().rmse(), 3),
                Cell.fixed(curve.measures().aic(), 1));
    }

    private static Table limits(CampaignFits fits) {
        List<List<Cell>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        BiConsumer<String, List<Warning>> warn =
                (title, warnings) ->
                        warnings.stream()
                                // The campaign names its early run-outs once, by their ids.
                                .filter(w -> !w.code().equals("early-run-out"))
                                .forEach(w -> notes.add(title + ": " + w.message()));
        notes.add(
                "TS and TN are the ratios of the 90 % to the 10 % value of strength and of life.");
        for (EnduranceLimit limit : fits.enduranceLimits()) {
            String title =
                    "Endurance limit, "
                            + Messages.jsonName(limit.method().name()).replace('-', ' ');
            rows.add(
                    List.of(
                            Cell.of(title),
                            Cell.fixed(limit.enduranceLimitMpa(), 1),
                            Cell.fixed(limit.strengthScatter(), 3),
                            Cell.fixed(limit.slope(), 2),
                            Cell.fixed(limit.kneeCycles(), 0),
                            Cell.fixed(limit.lifeScatter(), 2)));
            warn.accept(title, limit.warnings());
        }
        RandomLimitFit random = fits.randomLimit();
        if (random != null) {
            rows.add(
                    strength(
                            "Random fatigue limit",
                            "Median; the deviation of its logarithm is "
                                    + Formats.number(random.sdLnLimit(), 2),
                            random.medianLimitMpa()));
            warn.accept("Random fatigue limit", random.warnings());
        }
        Staircase stairs = fits.staircase();
        if (stairs != null && stairs.standardDeviationMpa() != null) {
            rows.add(
                    strength(
                            "Staircase",
                            "Mean; the deviation is "
                                    + Formats.number(stairs.standardDeviationMpa(), 3)
                                    + " MPa",
                            stairs.meanMpa()));
            warn.accept("Staircase", stairs.warnings());
        }
        CharacteristicCurve weld = fits.characteristic();
        if (weld != null) {
            String note =
                    "At 2 million cycles, for a welded detail with m = 3"
                            + (weld.fatClass() == null ? "" : ": FAT " + weld.fatClass());
            rows.add(strength(Fit.CHARACTERISTIC.title(), note, weld.characteristicRangeMpa()));
            warn.accept(Fit.CHARACTERISTIC.title(), weld.warnings());
        }
        return new Table(
                "limits",
                "Fatigue strength",
                notes,
                List.of(
                        name("Method"),
                        number("Strength (MPa)"),
                        number("Scatter TS"),
                        number("Slope k"),
                        number("Knee (cycles)"),
                        number("Scatter TN")),
                rows);
    }

    private static List<Cell> strength(String title, String note, @Nullable Double stressMpa) {
        Cell none = Cell.ABSENT;
        return List.of(
                Cell.of(title).withNote(note), Cell.fixed(stressMpa, 1), none, none, none, none);
    }
}
