package io.beachmark.analysis.campaigns;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.mechanics.sn.LifeScatter.Observation;
import io.beachmark.presentation.Formats;
import io.beachmark.results.CampaignResult.LifeSample;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts specimens into sets under like conditions, and gives the distribution of each one's lives.
 */
final class LifeGrouping {
    private static final double SAME_WITHIN = 0.01;
    private static final double SAME_START_WITHIN = 0.05;

    private LifeGrouping() {}

    /** Takes the crack tests; or without any, those at constant amplitude if they give no curve. */
    static List<LifeSample> of(
            List<Specimen> finished,
            boolean hasCurve,
            SnCurve.Measure measure,
            List<Warning> warnings) {
        List<Specimen> members = finished.stream().filter(s -> s.crack() != null).toList();
        if (members.isEmpty() && !hasCurve) {
            members = finished.stream().filter(s -> s.load() instanceof Load.Constant).toList();
        }
        List<List<Specimen>> groups = new ArrayList<>();
        for (Specimen specimen : members) {
            groups.stream()
                    .filter(group -> alike(group.get(0), specimen))
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.add(specimen),
                            () -> groups.add(new ArrayList<>(List.of(specimen))));
        }
        List<LifeSample> distributions = new ArrayList<>();
        for (List<Specimen> group : groups) {
            if (group.stream().filter(s -> !life(s).stopped()).count() > 1) {
                distributions.add(distribution(group, measure, warnings));
            }
        }
        return List.copyOf(distributions);
    }

    private static LifeSample distribution(
            List<Specimen> group, SnCurve.Measure measure, List<Warning> warnings) {
        String name = name(group.get(0), measure);
        List<Observation> lives = group.stream().map(LifeGrouping::life).toList();
        DoubleSummaryStatistics starts =
                group.stream()
                        .map(s -> s.crack() == null ? null : s.crack().startMm())
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
        if (starts.getMax() > starts.getMin() * (1 + SAME_START_WITHIN)
                || group.stream().map(s -> setup(s).getGeometry()).distinct().count() > 1
                || group.stream().anyMatch(s -> s.load() instanceof Load.Variable)) {
            warnings.add(
                    new Warning(
                            "unlike-cracks",
                            "The lives for "
                                    + name
                                    + " may differ in geometry, initial crack or load spectrum, which then counts as scatter."));
        }
        LifeScatter fit = null;
        try {
            fit = LifeScatter.of(lives);
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "no-life-distribution",
                            "There is no distribution of life for "
                                    + name
                                    + ": the specimens "
                                    + e.reason()
                                    + "."));
        }
        CrackGrowthSetup setup = setup(group.get(0));
        return new LifeSample(
                name, setup.hasCriticalLengthMm() ? setup.getCriticalLengthMm() : null, lives, fit);
    }

    /** A life ends at the critical length, or at a failure that came before it. */
    private static Observation life(Specimen specimen) {
        Double critical = specimen.crack() == null ? null : specimen.crack().criticalCycle();
        return critical != null && critical >= 1 && critical <= (double) specimen.cycles()
                ? new Observation(specimen.id(), critical, false)
                : new Observation(specimen.id(), (double) specimen.cycles(), !specimen.failed());
    }

    private static boolean alike(Specimen a, Specimen b) {
        return near(setup(a).getCriticalLengthMm(), setup(b).getCriticalLengthMm())
                && near(setup(a).getMaxForceKn(), setup(b).getMaxForceKn())
                && near(setup(a).getMaxMomentNm(), setup(b).getMaxMomentNm())
                && near(setup(a).getHeadAngleDeg(), setup(b).getHeadAngleDeg())
                && (statesLoad(a) || near(amplitudeMpa(a), amplitudeMpa(b)))
                && Math.abs(
                                Objects.requireNonNullElse(stressRatio(a), 0.0)
                                        - Objects.requireNonNullElse(stressRatio(b), 0.0))
                        < 2 * SAME_WITHIN
                && Objects.equals(a.traits().material(), b.traits().material())
                && a.traits().factors().equals(b.traits().factors());
    }

    private static String name(Specimen specimen, SnCurve.Measure measure) {
        CrackGrowthSetup setup = setup(specimen);
        Double ratio = stressRatio(specimen);
        double stress =
                statesLoad(specimen) ? 0 : amplitudeMpa(specimen) * Specimen.amplitudesIn(measure);
        List<String> parts =
                Stream.concat(
                                Stream.of(
                                        part("a crack of ", setup.getCriticalLengthMm(), " mm"),
                                        part("", setup.getMaxForceKn(), " kN"),
                                        part("", setup.getMaxMomentNm(), " N·m"),
                                        part("head at ", setup.getHeadAngleDeg(), "°"),
                                        part(
                                                "",
                                                stress,
                                                " MPa " + measure.name().toLowerCase(Locale.ROOT)),
                                        ratio == null ? "" : "R = " + Formats.number(ratio, 3),
                                        Objects.requireNonNullElse(
                                                specimen.traits().material(), "")),
                                new TreeMap<>(specimen.traits().factors())
                                        .entrySet().stream()
                                                .map(f -> f.getKey() + " " + f.getValue()))
                        .filter(part -> !part.isEmpty())
                        .toList();
        return parts.isEmpty() ? "tests that state no load" : String.join(", ", parts);
    }

    private static String part(String before, double value, String unit) {
        return value == 0 ? "" : before + Formats.number(value, 4) + unit;
    }

    /** Returns the stated stress ratio, or else the counted one. */
    static @Nullable Double stressRatio(Specimen specimen) {
        if (setup(specimen).hasStressRatio()) {
            return setup(specimen).getStressRatio();
        }
        return specimen.load() instanceof Load.Constant load ? load.stressRatio() : null;
    }

    private static boolean statesLoad(Specimen specimen) {
        return setup(specimen).hasMaxForceKn() || setup(specimen).hasMaxMomentNm();
    }

    private static CrackGrowthSetup setup(Specimen specimen) {
        return specimen.crack() == null
                ? CrackGrowthSetup.getDefaultInstance()
                : specimen.crack().setup();
    }

    private static double amplitudeMpa(Specimen specimen) {
        return specimen.load() instanceof Load.Constant load ? load.amplitudeMpa() : 0;
    }

    private static boolean near(double a, double b) {
        return Math.abs(a - b) <= SAME_WITHIN * Math.max(a, b);
    }
}
