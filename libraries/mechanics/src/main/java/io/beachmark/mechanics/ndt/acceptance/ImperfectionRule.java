package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.Joint;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of quality levels. A level that has no limit is not assessed.
 *
 * @param where the welds and indications to which the row applies; without it, all
 * @param reference the dimension that the limits' factors multiply
 */
public record ImperfectionRule(
        String name,
        List<String> codes,
        @Nullable Where where,
        Measure measure,
        @Nullable Reference reference,
        @Nullable Limit b,
        @Nullable Limit c,
        @Nullable Limit d) {
    public ImperfectionRule {
        Require.that(!codes.isEmpty(), "codes", "must not be empty");
        Require.that(
                reference != null
                        || Stream.of(b, c, d)
                                .allMatch(limit -> limit == null || limit.factor() == null),
                "reference",
                "is required, as a limit has a factor");
    }

    /** A condition on a row. */
    public enum Where {
        SURFACE,
        EMBEDDED,
        BUTT,
        FILLET,
        SINGLE_LAYER,
        MULTI_LAYER
    }

    /** What is measured. Each limit is a maximum, but that of the toe angle is a minimum. */
    public enum Measure {
        HEIGHT("heightMm", "h", "mm"),
        DIAMETER("widthMm", "d", "mm"),
        LENGTH("lengthMm", "l", "mm"),
        TOE_ANGLE("toeAngleDegrees", "α", "°"),
        AREA("areaPercent", "area", "%");

        final String field;
        final String symbol;
        final String unit;

        Measure(String field, String symbol, String unit) {
            this.field = field;
            this.symbol = symbol;
            this.unit = unit;
        }

        @Nullable Double of(Indication indication) {
            return switch (this) {
                case HEIGHT -> indication.heightMm();
                case DIAMETER -> indication.widthMm();
                case LENGTH -> indication.lengthMm();
                case TOE_ANGLE -> indication.toeAngleDegrees();
                case AREA -> indication.areaPercent();
            };
        }
    }

    /** A dimension that a limit grows with. */
    public enum Reference {
        THICKNESS("weld.thicknessMm", "t"),
        /** A butt weld's thickness s, or a fillet's throat a. */
        THROAT("weld.throatMm", "s"),
        BEAD_WIDTH("beadWidthMm", "b");

        final String field;
        final String symbol;

        Reference(String field, String symbol) {
            this.field = field;
            this.symbol = symbol;
        }

        @Nullable Double of(Weld weld, Indication indication) {
            if (this == BEAD_WIDTH) {
                return indication.beadWidthMm();
            } else if (this == THROAT
                    && (weld.throatMm() != null || weld.joint() == Joint.FILLET)) {
                return weld.throatMm();
            }
            return weld.thicknessMm();
        }
    }

    public @Nullable Limit limit(QualityLevel level) {
        return switch (level) {
            case B -> b;
            case C -> c;
            case D -> d;
        };
    }

    /** Writes a level's limit in full, such as {@code h ≤ 0.1t, at most 0.5}. */
    public String text(QualityLevel level) {
        Limit limit = limit(level);
        if (limit == null) {
            return "no limit is held";
        }
        String formula = limit.formula(reference == null ? "" : reference.symbol);
        return limit.notPermitted()
                ? formula
                : measure.symbol + (measure == Measure.TOE_ANGLE ? " ≥ " : " ≤ ") + formula;
    }

    boolean appliesTo(Weld weld, Indication indication) {
        if (indication.code() == null || !codes.contains(indication.code())) {
            return false;
        }
        return where == null
                || switch (where) {
                    case SURFACE -> !indication.embedded();
                    case EMBEDDED -> indication.embedded();
                    case BUTT -> weld.joint() == Joint.BUTT;
                    case FILLET -> weld.joint() == Joint.FILLET;
                    case SINGLE_LAYER -> !weld.multiLayer();
                    case MULTI_LAYER -> weld.multiLayer();
                };
    }
}
