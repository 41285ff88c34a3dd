package io.beachmark.mechanics.ndt.hardness;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** A traverse's zone statistics, and its largest single HV10 held against the limit. */
public record HardnessResult(
        @Describe("Verdict") Verdict verdict,
        @Describe("Rule") String rule,
        @Describe("Rule is confirmed") boolean confirmed,
        @Describe(value = "Limit", unit = "HV10") @Nullable Double limitHv,
        @Describe(value = "Largest value", unit = "HV10") @Nullable Double maxHv,
        @Describe("Zones") List<ZoneStatistics> zones,
        @Describe("Carbon equivalents") Composition.@Nullable CarbonEquivalents carbonEquivalents,
        List<Warning> warnings) {
    private static final double JUDGED_LOAD_KGF = 10;
    private static final int ADVISED_INDENTS = 3;
    private static final double SOFTEST_HV = 15;
    private static final double HARDEST_HV = 1200;

    /** The indents of one zone at one load. */
    public record ZoneStatistics(
            @Describe("Zone") Indent.Zone zone,
            @Describe(value = "Load", unit = "kgf") double loadKgf,
            @Describe("Indents") int count,
            @Describe(value = "Mean", unit = "HV") double meanHv,
            @Describe(value = "Standard deviation", unit = "HV")
                    @Nullable Double standardDeviationHv,
            @Describe(value = "Least", unit = "HV") double minHv,
            @Describe(value = "Largest", unit = "HV") double maxHv) {}

    private record Rule(String text, @Nullable Double limitHv, boolean confirmed) {}

    public static HardnessResult of(Traverse traverse, List<HardnessLimit> limits) {
        List<ZoneStatistics> zones = zones(traverse);
        List<ZoneStatistics> judged =
                zones.stream().filter(zone -> zone.loadKgf() == JUDGED_LOAD_KGF).toList();
        Double maxHv = judged.stream().map(ZoneStatistics::maxHv).max(Double::compare).orElse(null);
        Rule rule =
                maxHv == null
                        ? new Rule("The limits hold for HV10 only.", null, false)
                        : rule(traverse, limits);
        List<Warning> warnings = new ArrayList<>();
        Verdict verdict =
                maxHv == null || rule.limitHv() == null
                        ? Verdict.NOT_ASSESSED
                        : Verdict.of(maxHv <= rule.limitHv());
        if (verdict == Verdict.ACCEPTED && judged.size() < Indent.Zone.values().length) {
            verdict = Verdict.NOT_ASSESSED;
            warnings.add(
                    new Warning(
                            "zone-missing",
                            "A pass needs HV10 indents in the parent metal, the heat-affected zone and the weld."));
        }
        if (zones.stream()
                .anyMatch(zone -> zone.minHv() < SOFTEST_HV || zone.maxHv() > HARDEST_HV)) {
            warnings.add(
                    new Warning(
                            "implausible-hardness",
                            "An indent is softer or harder than any welded metal. Check the load and the unit of the diagonal."));
        }
        if (!judged.isEmpty() && judged.size() < zones.size()) {
            warnings.add(
                    new Warning(
                            "other-loads",
                            "Indents at other loads than HV10 are shown but not judged."));
        }
        if (zones.stream().anyMatch(zone -> zone.count() < ADVISED_INDENTS)) {
            warnings.add(
                    new Warning(
                            "few-indents",
                            "A zone has fewer than the 3 indents advised (an unconfirmed figure)."));
        }
        if (traverse.limitHv() == null
                && traverse.steelGroup() != null
                && traverse.steelGroup().startsWith("3")) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "Above 890 MPa yield the limit is to be agreed for the job; give it as limitHv."));
        }
        Composition composition = traverse.composition();
        return new HardnessResult(
                verdict,
                rule.text(),
                rule.confirmed(),
                rule.limitHv(),
                maxHv,
                zones,
                composition == null ? null : composition.carbonEquivalents(),
                warnings);
    }

    private static Rule rule(Traverse traverse, List<HardnessLimit> limits) {
        String group = traverse.steelGroup();
        if (traverse.limitHv() != null) {
            return new Rule("The limit agreed for the job", traverse.limitHv(), true);
        } else if (group == null) {
            return new Rule("Neither a steel group nor an agreed limit is given.", null, false);
        }
        String subject =
                "steel group "
                        + group
                        + (traverse.heatTreated() ? ", heat treated" : ", as welded");
        for (HardnessLimit limit : limits) {
            Double hv = traverse.heatTreated() ? limit.heatTreatedHv() : limit.asWeldedHv();
            if (hv != null && limit.covers(group)) {
                return new Rule(limit.source() + ", " + subject, hv, limit.confirmed());
            }
        }
        return new Rule("The rules hold no limit for " + subject + ".", null, false);
    }

    private static List<ZoneStatistics> zones(Traverse traverse) {
        List<ZoneStatistics> zones = new ArrayList<>();
        for (Indent.Zone zone : Indent.Zone.values()) {
            Map<Double, DescriptiveStatistics> byLoad = new TreeMap<>();
            for (Indent indent : traverse.indents()) {
                if (indent.zone() == zone) {
                    byLoad.computeIfAbsent(
                                    indent.load(traverse.loadKgf()),
                                    load -> new DescriptiveStatistics())
                            .addValue(indent.hardness(traverse.loadKgf()));
                }
            }
            byLoad.forEach(
                    (load, hv) ->
                            zones.add(
                                    new ZoneStatistics(
                                            zone,
                                            load,
                                            (int) hv.getN(),
                                            hv.getMean(),
                                            hv.getN() > 1 ? hv.getStandardDeviation() : null,
                                            hv.getMin(),
                                            hv.getMax())));
        }
        return zones;
    }
}
