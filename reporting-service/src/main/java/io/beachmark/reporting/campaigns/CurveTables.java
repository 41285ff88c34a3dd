package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;
import static io.beachmark.presentation.table.Column.text;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CurvePoint;
import io.beachmark.mechanics.sn.DesignCurve;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Conclusion;
import io.beachmark.results.CampaignResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one S-N curve of a campaign and its design curve, for page, report and workbook alike. */
final class CurveTables {
    private static final int EVERY_NTH_STRESS = 4;

    private record Row(String quantity, Cell value) {}

    private final CampaignResult result;
    private final CampaignFits fits;
    private final Conclusion conclusion;
    private final SnCurve curve;

    private CurveTables(CampaignResult result, CampaignFits fits, Conclusion conclusion) {
        this.result = result;
        this.fits = fits;
        this.conclusion = conclusion;
        this.curve = fits.curve(conclusion.fit()).orElseThrow();
    }

    /** Returns the curve's constants, and its lives at a few stresses. */
    static List<Table> findings(CampaignResult result) {
        return of(result)
                .map(it -> List.of(it.constants(List.of()), it.lives(it.fewStresses())))
                .orElse(List.of());
    }

    /** A sheet has no notes, so here the warnings are rows. */
    static List<Table> sheets(CampaignResult result) {
        return of(result)
                .map(it -> List.of(it.constants(warnings(result)), it.lives(it.stresses())))
                .orElse(List.of());
    }

    /** Returns what must be read with the curve and the design values. */
    static List<String> warnings(CampaignResult result) {
        CampaignDesign design = result.design();
        DesignCurve sn = design == null ? null : design.sn();
        return Stream.of(
                        result.warnings(),
                        of(result).map(it -> it.conclusion.warnings()).orElse(List.of()),
                        design == null ? List.<Warning>of() : design.warnings(),
                        sn == null ? List.<Warning>of() : sn.warnings())
                .flatMap(List::stream)
                .map(Warning::message)
                .distinct()
                .toList();
    }

    /** Writes survival and confidence as the trade does, such as 97.7/75. */
    static String claim(CampaignDesign design) {
        return percent(design.survivalPercent()) + "/" + percent(design.confidencePercent());
    }

    static String claimInWords(CampaignDesign design) {
        return "%s %% survival with %s %% confidence"
                .formatted(percent(design.survivalPercent()), percent(design.confidencePercent()));
    }

    static String percent(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static Optional<CurveTables> of(CampaignResult result) {
        return Optional.ofNullable(result.fits())
                .flatMap(fits -> fits.conclusion().map(it -> new CurveTables(result, fits, it)));
    }

    private Table constants(List<String> warnings) {
        List<Row> rows = new ArrayList<>();
        rows.add(
                new Row(
                        fits.picked() == null ? "Recommended curve" : "Picked curve",
                        Cell.of(conclusion.fit().title())));
        rows.add(new Row("Reason", Cell.of(conclusion.reason())));
        if (fits.picked() != null && fits.recommended() != null) {
            rows.add(new Row("The rule recommends", Cell.of(fits.recommended().fit().title())));
        }
        rows.add(new Row("Slope m", Cell.significant(curve.slope(), 4)));
        rows.add(
                new Row(
                        "log₁₀ C of N = C / Sᵐ",
                        Cell.fixed(
                                Math.log10(curve.cycles())
                                        + curve.slope() * Math.log10(curve.stressMpa()),
                                4)));
        if (curve.kneeCycles() != null) {
            rows.add(
                    new Row(
                            conclusion.fatigueLimitMpa() == null
                                    ? "Knee (MPa)"
                                    : "Fatigue limit (MPa)",
                            Cell.significant(curve.kneeStressMpa().orElseThrow(), 4)));
            rows.add(new Row("Knee (cycles)", Cell.fixed(curve.kneeCycles(), 0)));
        }
        if (curve.secondSlope() != null) {
            rows.add(new Row("Slope below the knee", Cell.significant(curve.secondSlope(), 4)));
        }
        CampaignDesign design = result.design();
        DesignCurve sn = designCurve();
        if (design != null && sn != null) {
            String method =
                    sn.method() == DesignCurve.Method.TOLERANCE_LIMIT
                            ? "exact tolerance limits"
                            : "likelihood bounds";
            rows.add(new Row("Design curve", Cell.of(claimInWords(design) + ", by " + method)));
            if (sn.fatigueLimitMpa() != null) {
                rows.add(
                        new Row(
                                "Design fatigue limit (MPa)",
                                Cell.significant(sn.fatigueLimitMpa(), 4)));
            }
        }
        warnings.forEach(warning -> rows.add(new Row("Warning", Cell.of(warning))));
        return Table.of("S-N curve", rows)
                .id("curve")
                .column(name("Quantity"), Row::quantity)
                .column(text("Value"), Row::value)
                .build();
    }

    private Table lives(List<Double> stresses) {
        String life =
                switch (conclusion.fit()) {
                    case WEIBULL -> "Scale life, 63.2 % failed";
                    case CHARACTERISTIC -> "Characteristic life";
                    default -> "Median life";
                };
        Table.Builder<Double> table =
                Table.of("Design curve", stresses)
                        .column(
                                number(
                                        "Stress "
                                                + result.measure().name().toLowerCase(Locale.ROOT)
                                                + " (MPa)"),
                                stress -> Cell.significant(stress, 4))
                        .column(number(life + " (cycles)"), this::fittedLife);
        CampaignDesign design = result.design();
        DesignCurve sn = designCurve();
        if (design != null && sn != null) {
            table.column(
                            number("Design life " + claim(design) + " (cycles)"),
                            stress ->
                                    sn.curve().stream()
                                            .filter(point -> point.stressMpa() == stress)
                                            .findFirst()
                                            .map(point -> Cell.fixed(point.cycles(), 0))
                                            .orElse(Cell.ABSENT))
                    .note(
                            "Each design life holds for its own stress, at "
                                    + claimInWords(design)
                                    + ".");
        }
        return table.build();
    }

    private Cell fittedLife(double stressMpa) {
        OptionalDouble life = curve.log10Life(stressMpa);
        return life.isPresent()
                ? Cell.fixed(Math.pow(10, life.getAsDouble()), 0)
                : Cell.of("below the limit");
    }

    private List<Double> stresses() {
        DesignCurve sn = designCurve();
        return (sn == null || sn.curve().isEmpty() ? conclusion.curve() : sn.curve())
                .stream().map(CurvePoint::stressMpa).toList();
    }

    /**
     * Keeps both ends and the tested levels; or evenly spaced stresses, if few levels are among
     * them.
     */
    private List<Double> fewStresses() {
        List<Double> all = stresses();
        Set<Double> levels =
                result.specimens().stream()
                        .map(CampaignResult.Member::levelMpa)
                        .filter(Objects::nonNull)
                        .filter(all::contains)
                        .collect(Collectors.toSet());
        return IntStream.range(0, all.size())
                .filter(
                        i ->
                                i == 0
                                        || i == all.size() - 1
                                        || (levels.size() > 2
                                                ? levels.contains(all.get(i))
                                                : i % EVERY_NTH_STRESS == 0))
                .mapToObj(all::get)
                .toList();
    }

    private @Nullable DesignCurve designCurve() {
        return result.design() == null ? null : result.design().sn();
    }
}
