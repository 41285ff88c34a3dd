package io.beachmark.mechanics.ndt.acceptance;

import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure.AREA;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure.DIAMETER;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure.HEIGHT;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure.LENGTH;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure.TOE_ANGLE;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Reference.BEAD_WIDTH;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Reference.THICKNESS;
import static io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Reference.THROAT;

import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Measure;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Reference;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionRule.Where;
import io.beachmark.mechanics.ndt.acceptance.RuleSet.EchoLimit;
import io.beachmark.mechanics.ndt.acceptance.RuleSet.LevelMapping;
import io.beachmark.mechanics.ndt.acceptance.RuleSet.SurfaceLimit;
import io.beachmark.mechanics.ndt.hardness.HardnessLimit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * ISO 5817:2014 and the indication limits, from secondary sources. "Confirmed" means compared with
 * such a source, not with the standard itself. Any change here needs a new version.
 */
final class BuiltInRules {
    private static final Limit NONE = new Limit(true, null, null, null, false, true);

    private static final String FIRST_VERSION = "built-in-1";
    private static final double LEVEL_2_BELOW_LEVEL_3_DB = 4;

    /** The rows of the first version, which wrongly gave level 2 the limits of level 3. */
    private static final List<EchoLimit> SHARED_ECHO_LIMITS =
            Stream.concat(echoes(EchoReference.DAC, 0), echoes(EchoReference.DGS, 6)).toList();

    private BuiltInRules() {}

    /** Returns the first version, which signed verdicts cite. It never changes. */
    static RuleSet first() {
        return new RuleSet(
                FIRST_VERSION,
                "ISO 5817:2014",
                3,
                350,
                Stream.of(surfaceRows(), shapeRows(), internalRows())
                        .flatMap(List::stream)
                        .toList(),
                levels(),
                List.of(
                        new SurfaceLimit(Technique.MAGNETIC, 1, 1.5, 2, true),
                        new SurfaceLimit(Technique.MAGNETIC, 2, 3, 3, true),
                        new SurfaceLimit(Technique.MAGNETIC, 3, 6, 4, true),
                        new SurfaceLimit(Technique.PENETRANT, 1, 2, 4, true),
                        new SurfaceLimit(Technique.PENETRANT, 2, 4, 6, true),
                        new SurfaceLimit(Technique.PENETRANT, 3, 8, 8, true)),
                SHARED_ECHO_LIMITS,
                HardnessLimit.STANDARD);
    }

    /** Tells whether a rule set has echo limits of the first version, as a lab's copy may. */
    static boolean needsCorrection(RuleSet rules) {
        return rules.echoLimits().stream().anyMatch(SHARED_ECHO_LIMITS::contains);
    }

    static RuleSet corrected(RuleSet rules) {
        return new RuleSet(
                rules.version().equals(FIRST_VERSION)
                        ? "built-in-2"
                        : rules.version() + ", corrected",
                rules.standard(),
                rules.aboveThicknessMm(),
                rules.minIlluminanceLux(),
                rules.imperfections(),
                rules.levels(),
                rules.surfaceLimits(),
                rules.echoLimits().stream()
                        .flatMap(
                                row ->
                                        SHARED_ECHO_LIMITS.contains(row)
                                                ? byLevel(row)
                                                : Stream.of(row))
                        .toList(),
                rules.hardnessLimits());
    }

    /** Only level 2 by DAC below 15 mm has been compared with a transcription of ISO 11666. */
    private static Stream<EchoLimit> byLevel(EchoLimit shared) {
        return Stream.of(2, 3)
                .map(
                        level ->
                                new EchoLimit(
                                        shared.reference(),
                                        List.of(level),
                                        shared.fromThicknessMm(),
                                        shared.belowThicknessMm(),
                                        shared.maxLengthRatio(),
                                        shared.maxEchoDb()
                                                - (level == 2 ? LEVEL_2_BELOW_LEVEL_3_DB : 0),
                                        level == 2
                                                && shared.reference() == EchoReference.DAC
                                                && shared.belowThicknessMm() <= 15));
    }

    private static List<ImperfectionRule> surfaceRows() {
        return List.of(
                row("Crack", "100 101 102 103 104 106", null, LENGTH, null, NONE, NONE, NONE),
                row(
                        "Lack of fusion at the surface",
                        "401 4011 4012 4013",
                        Where.SURFACE,
                        HEIGHT,
                        null,
                        NONE,
                        NONE,
                        NONE),
                row(
                        "Surface pore",
                        "2017",
                        null,
                        DIAMETER,
                        THROAT,
                        NONE,
                        upTo(0.2, 2),
                        upTo(0.3, 3)),
                row(
                        "End crater pipe",
                        "2025",
                        null,
                        HEIGHT,
                        THICKNESS,
                        NONE,
                        upTo(0.1, 1),
                        upTo(0.2, 2)),
                row("Lack of penetration", "402", null, HEIGHT, null, NONE, null, null),
                row(
                        "Incomplete root penetration",
                        "4021",
                        null,
                        HEIGHT,
                        THICKNESS,
                        NONE,
                        NONE,
                        brief(upTo(0.2, 2))),
                row(
                        "Undercut",
                        "501 5011 5012",
                        null,
                        HEIGHT,
                        THICKNESS,
                        upTo(0.05, 0.5),
                        upTo(0.1, 0.5),
                        upTo(0.2, 1)),
                row(
                        "Root groove or concavity",
                        "5013 515",
                        null,
                        HEIGHT,
                        THICKNESS,
                        brief(upTo(0.05, 0.5)),
                        brief(upTo(0.1, 1)),
                        brief(upTo(0.2, 2))),
                row(
                        "Sagging or underfill",
                        "509 511",
                        null,
                        HEIGHT,
                        THICKNESS,
                        brief(upTo(0.05, 0.5)),
                        brief(upTo(0.1, 1)),
                        brief(upTo(0.25, 2))),
                row("Burn-through", "510", null, LENGTH, null, NONE, NONE, NONE));
    }

    private static List<ImperfectionRule> shapeRows() {
        return List.of(
                row(
                        "Excess weld metal",
                        "502",
                        null,
                        HEIGHT,
                        BEAD_WIDTH,
                        sum(1, 0.1, 5.0),
                        sum(1, 0.15, 7.0),
                        sum(1, 0.25, 10.0)),
                row(
                        "Convexity",
                        "503",
                        null,
                        HEIGHT,
                        BEAD_WIDTH,
                        sum(1, 0.1, 3.0),
                        sum(1, 0.15, 4.0),
                        sum(1, 0.25, 5.0)),
                row(
                        "Excess penetration",
                        "504",
                        null,
                        HEIGHT,
                        BEAD_WIDTH,
                        sum(1, 0.2, 3.0),
                        sum(1, 0.6, 4.0),
                        unconfirmed(sum(1, 1, 5.0))),
                row(
                        "Toe angle of a butt weld",
                        "505",
                        Where.BUTT,
                        TOE_ANGLE,
                        null,
                        fixed(150),
                        fixed(110),
                        fixed(90)),
                row(
                        "Toe angle of a fillet",
                        "505",
                        Where.FILLET,
                        TOE_ANGLE,
                        null,
                        fixed(110),
                        fixed(100),
                        fixed(90)),
                row(
                        "Overlap",
                        "506",
                        null,
                        HEIGHT,
                        BEAD_WIDTH,
                        NONE,
                        NONE,
                        new Limit(false, null, 0.2, null, false, true)),
                row(
                        "Leg difference",
                        "512",
                        null,
                        HEIGHT,
                        THROAT,
                        sum(1.5, 0.15, null),
                        sum(2, 0.15, null),
                        sum(2, 0.2, null)),
                row(
                        "Throat shortfall",
                        "5213",
                        null,
                        HEIGHT,
                        THROAT,
                        NONE,
                        brief(sum(0.3, 0.1, 1.0)),
                        brief(sum(0.3, 0.1, 2.0))),
                row(
                        "Plate offset",
                        "5071",
                        null,
                        HEIGHT,
                        THICKNESS,
                        upTo(0.1, 3),
                        upTo(0.15, 4),
                        upTo(0.25, 5)));
    }

    private static List<ImperfectionRule> internalRows() {
        return Stream.of(
                        row(
                                "Single pore",
                                "2011 2012",
                                null,
                                DIAMETER,
                                THROAT,
                                upTo(0.2, 3),
                                upTo(0.3, 4),
                                upTo(0.4, 5)),
                        row(
                                "Porosity, one layer",
                                "2012",
                                Where.SINGLE_LAYER,
                                AREA,
                                null,
                                fixed(1),
                                fixed(1.5),
                                fixed(2.5)),
                        row(
                                "Porosity, several layers",
                                "2012",
                                Where.MULTI_LAYER,
                                AREA,
                                null,
                                fixed(2),
                                fixed(3),
                                fixed(5)),
                        row(
                                "Inclusion height",
                                "301 302 303",
                                null,
                                HEIGHT,
                                THROAT,
                                upTo(0.2, 2),
                                upTo(0.3, 3),
                                upTo(0.4, 4)),
                        row(
                                "Inclusion length",
                                "301 302 303",
                                null,
                                LENGTH,
                                THROAT,
                                upTo(1, 25),
                                upTo(1, 50),
                                upTo(1, 75)),
                        row(
                                "Internal lack of fusion",
                                "401 4011 4012 4013",
                                Where.EMBEDDED,
                                HEIGHT,
                                THROAT,
                                NONE,
                                NONE,
                                brief(upTo(0.4, 4))))
                .map(BuiltInRules::unconfirmedRow)
                .toList();
    }

    private static List<LevelMapping> levels() {
        return List.of(
                new LevelMapping(Technique.RADIOGRAPHIC, QualityLevel.B, "ISO 10675-1", "1", true),
                new LevelMapping(Technique.RADIOGRAPHIC, QualityLevel.C, "ISO 10675-1", "2", true),
                new LevelMapping(Technique.RADIOGRAPHIC, QualityLevel.D, "ISO 10675-1", "3", false),
                new LevelMapping(Technique.ULTRASONIC, QualityLevel.B, "ISO 11666", "2", true),
                new LevelMapping(Technique.ULTRASONIC, QualityLevel.C, "ISO 11666", "3", false),
                new LevelMapping(Technique.MAGNETIC, QualityLevel.B, "ISO 23278", "2X", true),
                new LevelMapping(Technique.MAGNETIC, QualityLevel.C, "ISO 23278", "2X", true),
                new LevelMapping(Technique.MAGNETIC, QualityLevel.D, "ISO 23278", "3X", false),
                new LevelMapping(Technique.PENETRANT, QualityLevel.B, "ISO 23277", "2X", true),
                new LevelMapping(Technique.PENETRANT, QualityLevel.C, "ISO 23277", "2X", true),
                new LevelMapping(Technique.PENETRANT, QualityLevel.D, "ISO 23277", "3X", false));
    }

    private static Stream<EchoLimit> echoes(EchoReference reference, double shiftDb) {
        List<Integer> levels = List.of(2, 3);
        return Stream.of(
                new EchoLimit(reference, levels, 8, 15, 1.0, shiftDb, false),
                new EchoLimit(reference, levels, 8, 15, null, shiftDb - 6, false),
                new EchoLimit(reference, levels, 15, 100, 0.5, shiftDb + 4, false),
                new EchoLimit(reference, levels, 15, 100, 1.0, shiftDb - 2, false),
                new EchoLimit(reference, levels, 15, 100, null, shiftDb - 6, false));
    }

    private static ImperfectionRule row(
            String name,
            String codes,
            @Nullable Where where,
            Measure measure,
            @Nullable Reference reference,
            Limit b,
            @Nullable Limit c,
            @Nullable Limit d) {
        return new ImperfectionRule(
                name, List.of(codes.split(" ", -1)), where, measure, reference, b, c, d);
    }

    private static ImperfectionRule unconfirmedRow(ImperfectionRule row) {
        return new ImperfectionRule(
                row.name(),
                row.codes(),
                row.where(),
                row.measure(),
                row.reference(),
                unconfirmed(row.b()),
                unconfirmed(row.c()),
                unconfirmed(row.d()));
    }

    private static Limit upTo(double factor, double cap) {
        return new Limit(false, null, factor, cap, false, true);
    }

    private static Limit sum(double constant, double factor, @Nullable Double cap) {
        return new Limit(false, constant, factor, cap, false, true);
    }

    private static Limit fixed(double value) {
        return new Limit(false, value, null, null, false, true);
    }

    private static Limit brief(Limit limit) {
        return new Limit(
                false, limit.constant(), limit.factor(), limit.cap(), true, limit.confirmed());
    }

    private static @Nullable Limit unconfirmed(@Nullable Limit limit) {
        return limit == null
                ? null
                : new Limit(
                        limit.notPermitted(),
                        limit.constant(),
                        limit.factor(),
                        limit.cap(),
                        limit.shortOnly(),
                        false);
    }
}
