package io.beachmark.reporting.inspections;

import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.Fracture;
import io.beachmark.mechanics.ndt.flaw.RemainingLife;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.FlawHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A specimen's flaws: their history, and each one's place in the assessment diagram. */
final class FlawSections {
    /** The others live longer, and are in the dossier. */
    private static final int MOST_FORECASTS = 3;

    private record Seen(String flaw, FlawHistory.Sighting sighting) {}

    private FlawSections() {}

    static List<Section> of(Dossier dossier) {
        List<Section> sections = new ArrayList<>();
        if (!dossier.flaws().isEmpty()) {
            sections.add(history(dossier));
        }
        for (int i = 0; i < Math.min(MOST_FORECASTS, dossier.forecasts().size()); i++) {
            sections.add(fitness("diagram-" + i, dossier.forecasts().get(i), dossier.simulated()));
        }
        return sections;
    }

    private static Section history(Dossier dossier) {
        List<Seen> seen = new ArrayList<>();
        for (FlawHistory flaw : dossier.flaws()) {
            String name = flaw.name() + (flaw.removed() ? " (removed)" : "");
            flaw.sightings().forEach(sighting -> seen.add(new Seen(name, sighting)));
        }
        Table sightings =
                Table.of("Sightings", seen)
                        .column("Flaw", Seen::flaw)
                        .column("Cycle", each -> each.sighting().cycle())
                        .column("Method", each -> each.sighting().method().abbreviation())
                        .column("Height (mm)", each -> each.sighting().heightMm())
                        .column("Length (mm)", each -> each.sighting().lengthMm())
                        .column("Forecast (mm)", each -> forecast(each.sighting()))
                        .build();
        Section section = Section.of("Flaw history").with(sightings);
        boolean hasHeights = seen.stream().anyMatch(each -> each.sighting().heightMm() != null);
        Chart chart = growth(dossier, hasHeights);
        return chart.hasData() ? section.with(chart) : section;
    }

    private static @Nullable String forecast(FlawHistory.Sighting sighting) {
        SurfaceFlaw size = sighting.forecast();
        return size == null
                ? null
                : Formats.number(size.depthMm(), 3)
                        + " × "
                        + Formats.number(size.lengthMm(), 3)
                        + (sighting.outgrewForecast() ? ", outgrown" : "");
    }

    private static Chart growth(Dossier dossier, boolean byHeight) {
        Chart.Builder chart =
                Chart.of(
                                "flaws",
                                "Flaw growth",
                                Axis.linearFromZero("Cycles", ""),
                                Axis.linearFromZero(byHeight ? "Height" : "Length", "mm"))
                        .simulated(dossier.simulated());
        Function<FlawHistory.Sighting, @Nullable Double> size =
                sighting -> byHeight ? sighting.heightMm() : sighting.lengthMm();
        for (FlawHistory flaw : dossier.flaws()) {
            List<FlawHistory.Sighting> sized =
                    flaw.sightings().stream()
                            .filter(sighting -> size.apply(sighting) != null)
                            .toList();
            chart.add(
                    Trace.of(
                            flaw.name(),
                            Trace.Mark.POINTS,
                            sized,
                            sighting -> (double) sighting.cycle(),
                            sighting -> Objects.requireNonNull(size.apply(sighting))));
        }
        for (FlawForecast forecast : dossier.forecasts()) {
            RemainingLife life = forecast.assessment().life();
            if (byHeight && life != null && !forecast.flaws().isEmpty()) {
                chart.add(
                        Trace.of(
                                        name(forecast) + " forecast",
                                        Trace.Mark.DASHED,
                                        life.path(),
                                        step -> (double) (forecast.fromCycle() + step.cycles()),
                                        RemainingLife.Step::depthMm)
                                .inGroup(forecast.flaws().get(0)));
            }
        }
        Dossier.Due due = dossier.due();
        return chart.limit(
                        Chart.Direction.X,
                        due == null ? null : (Double) (double) due.cycle(),
                        "Inspection due")
                .build();
    }

    private static Section fitness(String id, FlawForecast forecast, boolean simulated) {
        FlawAssessment assessment = forecast.assessment();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Assessed as a × 2c", size(assessment.flaw())));
        facts.add(new Fact("At cycle", Formats.count(forecast.fromCycle())));
        Fracture fracture = assessment.fracture();
        if (fracture != null) {
            facts.add(new Fact("Load ratio Lr", Formats.number(fracture.lr())));
            facts.add(new Fact("Allowed f(Lr)", Formats.number(fracture.allowedKr())));
            facts.add(new Fact("Kr, deepest point", Formats.number(fracture.deepest().kr())));
            facts.add(new Fact("Kr, surface point", Formats.number(fracture.surface().kr())));
        }
        RemainingLife life = assessment.life();
        if (life != null && life.cycles() != null) {
            facts.add(new Fact("Life from then", Formats.count(life.cycles(), "cycle")));
            facts.add(new Fact("Final a × 2c", size(life.finalFlaw())));
        }
        return Section.of(
                        "Fitness for service: "
                                + name(forecast)
                                + (forecast.weld() == null ? "" : " in weld " + forecast.weld()))
                .with(Verdicts.of(assessment.state()))
                .withNote(assessment.method() + ". " + (life == null ? "" : life.reason()))
                .with(List.of(new FactGroup("", facts)))
                .with(
                        Chart.of(id, assessment.diagram(forecast.steel()))
                                .simulated(simulated)
                                .build());
    }

    private static String name(FlawForecast forecast) {
        return forecast.flaws().isEmpty()
                ? "a flaw at the detection limit"
                : String.join(" + ", forecast.flaws());
    }

    private static String size(SurfaceFlaw flaw) {
        return Formats.number(flaw.depthMm()) + " × " + Formats.number(flaw.lengthMm()) + " mm";
    }
}
