package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Common details and their classes: the stress range that gives two million cycles.
 *
 * <p>A confirmed class has been compared with a public transcription of EN 1993-1-9:2005, tables
 * 8.3 to 8.5 and B.1, or with a paper that quotes the IIW recommendations; none with the standards
 * themselves.
 */
public record DetailCatalogue(
        @Describe("Version of the catalogue") int version,
        @Describe("Classes") List<Entry> entries,
        List<Warning> warnings) {

    /** Raise it whenever a row changes, so that an old result can be told from a new one. */
    static final int VERSION = 2;

    private static final List<Entry> ENTRIES =
            List.of(
                    iiw(WeldDetail.BUTT_GROUND_FLUSH, "211", 112, 0.1),
                    iiw(WeldDetail.BUTT_LOW_CAP, "212", 90, 0.2),
                    iiw(WeldDetail.BUTT_AS_WELDED, "213", 80, 0.2),
                    iiw(WeldDetail.BUTT_ON_BACKING_STRIP, "215", 71, 0.2),
                    iiw(WeldDetail.BUTT_ONE_SIDE_CHECKED, "216", 71, 0.2),
                    iiw(WeldDetail.BUTT_ONE_SIDE_UNCHECKED, "216", 36, 0.2),
                    iiw(WeldDetail.TRANSVERSE_ATTACHMENT, "511", 80, 0.3).marked(true),
                    iiw(WeldDetail.TRANSVERSE_ATTACHMENT_GROUND, "511", 100, 0.2),
                    iiw(WeldDetail.LONGITUDINAL_ATTACHMENT, "521", 80, 0.3).within(0, 50.0),
                    iiw(WeldDetail.LONGITUDINAL_ATTACHMENT, "521", 71, 0.3).within(50, 150.0),
                    iiw(WeldDetail.LONGITUDINAL_ATTACHMENT, "521", 63, 0.3).within(150, 300.0),
                    iiw(WeldDetail.LONGITUDINAL_ATTACHMENT, "521", 50, 0.3).within(300, null),
                    iiw(WeldDetail.CRUCIFORM_K_BUTT, "412", 71, 0.3),
                    iiw(WeldDetail.CRUCIFORM_FILLET, "413", 63, 0.3),
                    iiw(WeldDetail.CRUCIFORM_ROOT, "414", 36, 0.3),
                    iiw(WeldDetail.PARENT_METAL, "parent metal", 160, 0.1).marked(true),
                    iiw(WeldDetail.SHEAR_FULL_PENETRATION, "shear", 100, 0),
                    iiw(WeldDetail.SHEAR_FILLET, "shear", 80, 0),
                    iiw(WeldDetail.HOT_SPOT_BUTT, "hot spot", 100, 0.2),
                    iiw(WeldDetail.HOT_SPOT_ATTACHMENT, "hot spot", 100, 0.3),
                    iiw(WeldDetail.HOT_SPOT_LOADED_FILLET, "hot spot", 90, 0.3),
                    iiw(WeldDetail.NOTCH_STEEL, "notch", 225, 0).marked(true),
                    iiw(WeldDetail.NOTCH_STEEL_VON_MISES, "notch", 200, 0),
                    iiw(WeldDetail.NOTCH_ALUMINIUM, "notch", 71, 0).marked(true),
                    eurocode(WeldDetail.BUTT_GROUND_FLUSH, "8.3/1", 112, 0.2),
                    eurocode(WeldDetail.BUTT_LOW_CAP, "8.3/5", 90, 0.2),
                    eurocode(WeldDetail.BUTT_AS_WELDED, "8.3/11", 80, 0.2),
                    eurocode(WeldDetail.BUTT_ON_BACKING_STRIP, "8.3/14", 71, 0.2),
                    eurocode(WeldDetail.BUTT_ONE_SIDE_CHECKED, "8.3/13", 71, 0.2),
                    eurocode(WeldDetail.BUTT_ONE_SIDE_UNCHECKED, "8.3/13", 36, 0),
                    eurocode(WeldDetail.TRANSVERSE_ATTACHMENT, "8.4/6", 80, 0).within(0, 50.0),
                    eurocode(WeldDetail.TRANSVERSE_ATTACHMENT, "8.4/6", 71, 0).within(50, 80.0),
                    eurocode(WeldDetail.LONGITUDINAL_ATTACHMENT, "8.4/1", 80, 0).within(0, 50.0),
                    eurocode(WeldDetail.LONGITUDINAL_ATTACHMENT, "8.4/1", 71, 0).within(50, 80.0),
                    eurocode(WeldDetail.LONGITUDINAL_ATTACHMENT, "8.4/1", 63, 0).within(80, 100.0),
                    eurocode(WeldDetail.LONGITUDINAL_ATTACHMENT, "8.4/1", 56, 0).within(100, null),
                    eurocode(WeldDetail.CRUCIFORM_K_BUTT, "8.5/1", 80, 0).within(0, 50.0),
                    eurocode(WeldDetail.CRUCIFORM_K_BUTT, "8.5/1", 71, 0).within(50, 80.0),
                    eurocode(WeldDetail.CRUCIFORM_K_BUTT, "8.5/1", 63, 0).within(80, 100.0),
                    eurocode(WeldDetail.CRUCIFORM_K_BUTT, "8.5/1", 56, 0).within(100, 120.0),
                    lowestOfTable(WeldDetail.CRUCIFORM_K_BUTT),
                    eurocode(WeldDetail.CRUCIFORM_FILLET, "8.5/1", 80, 0).within(0, 50.0),
                    eurocode(WeldDetail.CRUCIFORM_FILLET, "8.5/1", 71, 0).within(50, 80.0),
                    eurocode(WeldDetail.CRUCIFORM_FILLET, "8.5/1", 63, 0).within(80, 100.0),
                    eurocode(WeldDetail.CRUCIFORM_FILLET, "8.5/1", 56, 0).within(100, 120.0),
                    lowestOfTable(WeldDetail.CRUCIFORM_FILLET),
                    eurocode(WeldDetail.CRUCIFORM_ROOT, "8.5/3", 36, 0),
                    eurocode(WeldDetail.SHEAR_FILLET, "8.5/3", 80, 0),
                    eurocode(WeldDetail.HOT_SPOT_FLUSH_BUTT, "B.1", 112, 0.2),
                    eurocode(WeldDetail.HOT_SPOT_BUTT, "B.1", 100, 0.2),
                    eurocode(WeldDetail.HOT_SPOT_ATTACHMENT, "B.1", 100, 0),
                    eurocode(WeldDetail.HOT_SPOT_LOADED_FILLET, "B.1", 90, 0));

    /** What to look for; without anything, the whole catalogue. */
    public record Input(
            @Describe("Standard") @Nullable WeldStandard standard,
            @Describe("Detail") @Nullable WeldDetail detail,
            @Describe(
                            value = "Attachment length",
                            unit = "mm",
                            help = "Toe to toe, along the stress.")
                    @Nullable Double attachmentLengthMm) {
        public Input {
            Plausible.positiveIfGiven("attachmentLengthMm", attachmentLengthMm);
        }
    }

    /** One class. A length on a border has the higher class in the Eurocode, the lower in IIW. */
    public record Entry(
            @Describe("Detail") WeldDetail detail,
            @Describe("Description") String description,
            @Describe("Standard") WeldStandard standard,
            @Describe("Number or table") String reference,
            @Describe("Stress") StressKind stressKind,
            @Describe(value = "Class", unit = "MPa") double classMpa,
            @Describe(value = "From length", unit = "mm") @Nullable Double fromLengthMm,
            @Describe(value = "To length", unit = "mm") @Nullable Double toLengthMm,
            @Describe("Thickness exponent n") double thicknessExponent,
            @Describe("Confirmed") boolean confirmed) {

        private Entry within(double fromMm, @Nullable Double toMm) {
            return new Entry(
                    detail,
                    description,
                    standard,
                    reference,
                    stressKind,
                    classMpa,
                    fromMm,
                    toMm,
                    thicknessExponent,
                    confirmed);
        }

        private Entry marked(boolean isConfirmed) {
            return new Entry(
                    detail,
                    description,
                    standard,
                    reference,
                    stressKind,
                    classMpa,
                    fromLengthMm,
                    toLengthMm,
                    thicknessExponent,
                    isConfirmed);
        }

        private boolean covers(double lengthMm) {
            double from = fromLengthMm == null ? 0 : fromLengthMm;
            double to = toLengthMm == null ? Double.POSITIVE_INFINITY : toLengthMm;
            return standard == WeldStandard.IIW
                    ? lengthMm >= from && lengthMm < to
                    : lengthMm > from && lengthMm <= to;
        }
    }

    public static DetailCatalogue of(Input input) {
        Double lengthMm = input.attachmentLengthMm();
        List<Entry> found =
                ENTRIES.stream()
                        .filter(e -> input.standard() == null || e.standard() == input.standard())
                        .filter(e -> input.detail() == null || e.detail() == input.detail())
                        .filter(e -> lengthMm == null || e.covers(lengthMm))
                        .toList();
        WarningSet warningSet = new WarningSet();
        if (found.isEmpty()) {
            warningSet.add(
                    "no-such-class", "The catalogue has no class for this detail and length.");
        } else {
            warningSet.add(
                    "workmanship",
                    "Each class has conditions of workmanship beyond its description, so an"
                            + " engineer must choose it from the standard.");
        }
        if (found.stream().anyMatch(entry -> !entry.confirmed())) {
            warningSet.unconfirmed("Each class that is not marked as confirmed");
        }
        return new DetailCatalogue(VERSION, found, warningSet.list());
    }

    private static Entry iiw(WeldDetail detail, String number, double classMpa, double exponent) {
        return new Entry(
                detail,
                detail.description(),
                WeldStandard.IIW,
                number,
                detail.stressKind(),
                classMpa,
                null,
                null,
                exponent,
                false);
    }

    private static Entry eurocode(
            WeldDetail detail, String table, double classMpa, double exponent) {
        return new Entry(
                detail,
                detail.description(),
                WeldStandard.EUROCODE,
                table,
                detail.stressKind(),
                classMpa,
                null,
                null,
                exponent,
                true);
    }

    /** Long cruciforms fall to 40 by steps of length and thickness that are not listed here. */
    private static Entry lowestOfTable(WeldDetail detail) {
        return eurocode(detail, "8.5/1, lowest class", 40, 0).within(120, null).marked(false);
    }
}
