package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.LifeSample;
import io.beachmark.results.CampaignResult.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A campaign's pooled Paris law and its distributions of life. */
final class CrackTables {
    private record Row(String quantity, Cell value) {}

    private record Life(String conditions, LifeScatter.Observation life) {}

    private CrackTables() {}

    static List<Table> findings(CampaignResult result) {
        List<Table> tables = new ArrayList<>();
        if (result.paris() != null) {
            tables.add(paris(result.paris(), result.design()));
        }
        tables.add(distributions(result));
        return tables.stream().filter(Table::hasRows).toList();
    }

    static List<Table> details(CampaignResult result) {
        List<Table> tables = new ArrayList<>();
        if (result.paris() != null) {
            tables.add(
                    Table.of("Paris law of each specimen", result.paris().specimens())
                            .column(name("Specimen"), PooledParisFit.Member::specimen)
                            .column(number("m"), each -> Cell.fixed(each.m(), 4))
                            .column(number("log₁₀ C"), each -> Cell.fixed(each.log10C(), 4))
                            .column(
                                    number("log₁₀ C at the pooled m"),
                                    each -> Cell.fixed(each.pooledLog10C(), 4))
                            .build());
        }
        List<Life> lives =
                result.lifeDistributions().stream()
                        .flatMap(
                                each ->
                                        each.lives().stream()
                                                .map(life -> new Life(each.name(), life)))
                        .toList();
        tables.add(
                Table.of("Lives in the distribution", lives)
                        .column(name("Specimen"), each -> each.life().specimen())
                        .column("Conditions", Life::conditions)
                        .column(number("Cycles"), each -> Cell.fixed(each.life().cycles(), 0))
                        .column("Stopped before its end", each -> each.life().stopped())
                        .build());
        return tables.stream().filter(Table::hasRows).toList();
    }

    /** Says why a specimen is in no result; empty if it is in any, the cracks' included. */
    static String leftOut(CampaignResult result, Member member) {
        if (member.leftOut() == null || member.imported()) {
            return Objects.requireNonNullElse(member.leftOut(), "");
        }
        boolean counts =
                (result.paris() != null
                                && result.paris().specimens().stream()
                                        .anyMatch(each -> each.specimen().equals(member.id())))
                        || result.lifeDistributions().stream()
                                .flatMap(each -> each.lives().stream())
                                .anyMatch(life -> life.specimen().equals(member.id()));
        return counts ? "" : member.leftOut();
    }

    static @Nullable Double designCycles(@Nullable CampaignDesign design, LifeSample lives) {
        return design == null
                ? null
                : design.lives().stream()
                        .filter(life -> life.name().equals(lives.name()))
                        .findFirst()
                        .map(CampaignDesign.DesignLife::cycles)
                        .orElse(null);
    }

    private static Table paris(PooledParisFit paris, @Nullable CampaignDesign design) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("Exponent m", Cell.fixed(paris.m(), 4)));
        rows.add(
                new Row(
                        "log₁₀ C, with da/dN in m/cycle and ΔK in MPa·√m",
                        Cell.fixed(paris.log10C(), 4)));
        if (design != null) {
            rows.add(
                    new Row(
                            "Design log₁₀ C, at " + CurveTables.claimInWords(design),
                            Cell.fixed(design.parisLog10C(), 4)));
        }
        PooledParisFit.Separate separate = paris.separate();
        rows.addAll(
                List.of(
                        new Row(
                                "Scatter of log₁₀ C between specimens",
                                Cell.fixed(paris.log10CScatter(), 4)),
                        new Row(
                                "Scatter of log₁₀ da/dN within a specimen",
                                Cell.fixed(paris.log10RateScatter(), 4)),
                        new Row("Specimens", Cell.count(paris.specimens().size())),
                        new Row(
                                "Lowest ΔK (MPa·√m)",
                                Cell.significant(paris.minDeltaKMpaSqrtM(), 4)),
                        new Row(
                                "Highest ΔK (MPa·√m)",
                                Cell.significant(paris.maxDeltaKMpaSqrtM(), 4)),
                        new Row("Fitted one by one: mean of m", Cell.fixed(separate.meanM(), 4)),
                        new Row("Fitted one by one: scatter of m", Cell.fixed(separate.sdM(), 4)),
                        new Row(
                                "Fitted one by one: mean of log₁₀ C",
                                Cell.fixed(separate.meanLog10C(), 4)),
                        new Row(
                                "Fitted one by one: scatter of log₁₀ C",
                                Cell.fixed(separate.sdLog10C(), 4))));
        return Table.of("Pooled Paris law", rows)
                .note(
                        "From the secant rates of the finished tests. They share m, and each has its own C. A scatter is a standard deviation.")
                .column(name("Quantity"), Row::quantity)
                .column(number("Value"), Row::value)
                .build();
    }

    private static Table distributions(CampaignResult result) {
        CampaignDesign design = result.design();
        return Table.of(
                        "Distribution of life",
                        result.lifeDistributions().stream()
                                .filter(each -> each.fit() != null)
                                .toList())
                .note(
                        "Lives are in cycles. Median, scatter and design life are lognormal. A specimen that was stopped counts as living longer than its test.")
                .column(name("Conditions"), LifeSample::name)
                .column(number("Failed"), fitted(fit -> Cell.count(fit.failures())))
                .column(number("Stopped"), fitted(fit -> Cell.count(fit.stopped())))
                .column(number("Median"), fitted(fit -> Cell.fixed(fit.medianCycles(), 0)))
                .column(
                        number("Scatter of log₁₀ N"),
                        fitted(fit -> Cell.fixed(fit.log10Scatter(), 4)))
                .column(
                        number(
                                "Design life"
                                        + (design == null ? "" : " " + CurveTables.claim(design))),
                        each -> Cell.fixed(designCycles(design, each), 0))
                .column(number("Mean"), fitted(fit -> Cell.fixed(fit.meanCycles(), 0)))
                .column(
                        number("Deviation"),
                        fitted(fit -> Cell.fixed(fit.standardDeviationCycles(), 0)))
                .column(
                        number("Weibull shape"),
                        fitted(fit -> Cell.significant(fit.weibullShape(), 3)))
                .column(
                        number("Weibull scale"),
                        fitted(fit -> Cell.fixed(fit.weibullScaleCycles(), 0)))
                .build();
    }

    private static Function<LifeSample, @Nullable Object> fitted(Function<LifeScatter, Cell> cell) {
        return each -> Optional.ofNullable(each.fit()).map(cell).orElse(Cell.ABSENT);
    }
}
