package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.weld.NotchLife.Criterion;
import io.beachmark.mechanics.weld.ToeConcentration.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constant-amplitude life of one as-welded steel joint by every method that its data allow. */
public record WeldComparison(
        @Describe("Methods") List<Row> methods,
        @Describe("Method with the shortest life") @Nullable Method shortest,
        @Describe("Longest finite life over the shortest") @Nullable Double spread,
        List<Warning> warnings) {

    /** The methods, from the least data to the most. */
    public enum Method {
        NOMINAL_IIW,
        NOMINAL_EUROCODE,
        HOT_SPOT_IIW,
        HOT_SPOT_EUROCODE,
        NOTCH_PRINCIPAL_STRESS,
        NOTCH_VON_MISES,
        NOTCH_VON_MISES_REDUCED_CLASS,
        STRAIN_ENERGY,
        LOW_CYCLE_STRAIN
    }

    /** What one method gives. */
    public record Row(
            @Describe("Method") Method method,
            @Describe("Source") String edition,
            @Describe("Kind of stress") StressKind stressKind,
            @Describe(value = "Stress range", unit = "MPa") double rangeMpa,
            @Describe(value = "Corrected class", unit = "MPa") @Nullable Double classMpa,
            @Describe("Survival probability") @Nullable Double survivalProbability,
            @Describe("State") DamageState state,
            @Describe(value = "Life", unit = "cycles") @Nullable Double lifeCycles,
            @Describe("Codes of its warnings") List<String> warningCodes) {}

    /** Surface stresses in front of the toe, and the hot-spot class. */
    public record HotSpot(
            @Describe("Rule") HotSpotStress.Rule rule,
            @Describe("Stress ranges") HotSpotStress.Surface ranges,
            @Describe(
                            value = "Hot-spot detail",
                            help = "One of the hot-spot details.",
                            only = "detail=hot-spot-.*")
                    WeldDetail detail) {
        public HotSpot {
            Require.that(
                    detail.stressKind() == StressKind.HOT_SPOT,
                    "detail",
                    "must be a hot-spot detail");
        }
    }

    /** One joint under one load. */
    public record Input(
            @Describe(
                            value = "Detail, by nominal stress",
                            help = "No shear, hot-spot or notch detail.",
                            only = "detail=(?!shear|hot-spot|notch).*")
                    WeldDetail detail,
            @Describe(value = "Nominal stress range Δσ", unit = "MPa") double nominalRangeMpa,
            @Describe("Stress ratio R") double stressRatio,
            @Describe(value = "Plate thickness t", unit = "mm") double thicknessMm,
            @Describe(value = "Attachment length", unit = "mm") @Nullable Double attachmentLengthMm,
            @Describe(value = "Yield strength fy", unit = "MPa") @Nullable Double yieldStrengthMpa,
            @Describe("Hot-spot stress") @Nullable HotSpot hotSpot,
            @Describe("Amplitudes in a notch of 1 mm radius")
                    @Nullable StressTensor notchAmplitudes,
            @Describe("Amplitudes in a notch of 0.8 mm radius, for the energy model")
                    @Nullable StressTensor energyAmplitudes,
            @Describe("Shape of the toe, for the low-cycle criterion; S960QL only")
                    @Nullable Shape lowCycleToe) {
        public Input {
            Require.that(
                    detail.stressKind() == StressKind.NOMINAL,
                    "detail",
                    "must be a detail for nominal normal stress");
            Plausible.positive("nominalRangeMpa", nominalRangeMpa);
            Plausible.signed("stressRatio", stressRatio);
            Require.that(
                    stressRatio != 1,
                    "stressRatio",
                    "must not be 1, which is a load without a range");
            Plausible.positive("thicknessMm", thicknessMm);
            Plausible.positiveIfGiven("attachmentLengthMm", attachmentLengthMm);
            Plausible.positiveIfGiven("yieldStrengthMpa", yieldStrengthMpa);
            if (lowCycleToe != null) {
                Require.between("stressRatio", stressRatio, -1, 0.99);
            }
        }
    }

    public static WeldComparison of(Input input) {
        Table table = new Table(input);
        table.onCurve(
                Method.NOMINAL_IIW, WeldStandard.IIW, input.detail(), input.nominalRangeMpa());
        table.onCurve(
                Method.NOMINAL_EUROCODE,
                WeldStandard.EUROCODE,
                input.detail(),
                input.nominalRangeMpa());
        HotSpot hotSpot = input.hotSpot();
        if (hotSpot != null) {
            ToeExtrapolation toe =
                    ToeExtrapolation.ofRanges(hotSpot.rule(), "hotSpot.ranges", hotSpot.ranges());
            double rangeMpa = Math.abs(toe.stressMpa(hotSpot.ranges()));
            table.warningSet.addAll(toe.warnings());
            if (rangeMpa < input.nominalRangeMpa()) {
                table.warningSet.add(
                        "hot-spot-below-nominal",
                        "The hot-spot range is below the nominal one, so its lives are too long unless the weld lies in a less loaded place.");
            }
            Plausible.positive("hotSpot.ranges", rangeMpa);
            table.onCurve(Method.HOT_SPOT_IIW, WeldStandard.IIW, hotSpot.detail(), rangeMpa);
            table.onCurve(
                    Method.HOT_SPOT_EUROCODE, WeldStandard.EUROCODE, hotSpot.detail(), rangeMpa);
        }
        table.atNotch(Method.NOTCH_PRINCIPAL_STRESS, Criterion.PRINCIPAL_STRESS);
        table.atNotch(Method.NOTCH_VON_MISES, Criterion.VON_MISES);
        table.atNotch(Method.NOTCH_VON_MISES_REDUCED_CLASS, Criterion.VON_MISES_REDUCED_CLASS);
        table.atNotch(Method.STRAIN_ENERGY, Criterion.STRAIN_ENERGY);
        table.byStrain();
        return table.comparison();
    }

    private static final class Table {
        private final Input input;
        private final List<Row> rows = new ArrayList<>();
        private final WarningSet warningSet = new WarningSet();

        Table(Input input) {
            this.input = input;
        }

        /** A standard that has no class for the joint is left out, and the others still answer. */
        void onCurve(Method method, WeldStandard standard, WeldDetail type, double rangeMpa) {
            DetailClass detail =
                    new DetailClass(
                            standard,
                            type,
                            null,
                            type.stressKind(),
                            DetailClass.Loading.CONSTANT_AMPLITUDE,
                            input.attachmentLengthMm(),
                            input.thicknessMm(),
                            null,
                            null,
                            null,
                            input.stressRatio(),
                            null,
                            input.yieldStrengthMpa());
            try {
                WeldLife life = WeldLife.at(detail, rangeMpa);
                add(
                        method,
                        life.curve(),
                        rangeMpa,
                        life.state(),
                        life.lifeCycles(),
                        life.warnings());
            } catch (InvalidInputException e) {
                warningSet.add(
                        "method-left-out",
                        "%s by %s stress is left out: %s %s."
                                .formatted(
                                        standard.edition(),
                                        type.stressKind().word(),
                                        e.field().endsWith("type")
                                                ? "the detail"
                                                : "attachmentLengthMm",
                                        e.reason()));
            }
        }

        void atNotch(Method method, Criterion criterion) {
            boolean energy = criterion == Criterion.STRAIN_ENERGY;
            StressTensor amplitudes = energy ? input.energyAmplitudes() : input.notchAmplitudes();
            if (amplitudes == null) {
                return;
            }
            Plausible.positive(
                    energy ? "energyAmplitudes" : "notchAmplitudes",
                    Math.abs(amplitudes.principals().get(0).stressMpa()));
            NotchLife life =
                    NotchLife.of(
                            new NotchLife.Input(
                                    amplitudes,
                                    null,
                                    input.nominalRangeMpa(),
                                    criterion.radiusMm(),
                                    input.thicknessMm(),
                                    criterion,
                                    input.stressRatio(),
                                    false,
                                    false,
                                    null,
                                    null));
            NotchLife.CriterionLife chosen =
                    life.criteria().stream()
                            .filter(row -> row.criterion() == criterion)
                            .findFirst()
                            .orElseThrow();
            add(
                    method,
                    life.curve(),
                    chosen.rangeMpa(),
                    chosen.state(),
                    chosen.lifeCycles(),
                    life.warnings());
        }

        void byStrain() {
            if (input.lowCycleToe() == null) {
                return;
            }
            ToeConcentration toe = ToeConcentration.of(input.lowCycleToe());
            Require.that(
                    toe.meanAxial() <= 100,
                    "lowCycleToe",
                    "gives a stress concentration above 100");
            double maxMpa = input.nominalRangeMpa() / (1 - input.stressRatio());
            LowCycleLife life =
                    LowCycleLife.of(
                            new LowCycleLife.Input(
                                    maxMpa,
                                    null,
                                    toe.meanAxial(),
                                    null,
                                    input.stressRatio(),
                                    null));
            List<Warning> warnings = new ArrayList<>(toe.warnings());
            warnings.addAll(life.warnings());
            rows.add(
                    new Row(
                            Method.LOW_CYCLE_STRAIN,
                            "Mazanek, Śnieżek and Ślęzak (2012)",
                            StressKind.NOMINAL,
                            input.nominalRangeMpa(),
                            null,
                            null,
                            switch (life.state()) {
                                case FINITE -> DamageState.ACCUMULATING;
                                case OUTSIDE_MODEL -> DamageState.OUTSIDE_MODEL;
                                case STATIC_FAILURE -> DamageState.STATIC_FAILURE;
                            },
                            life.lifeCycles(),
                            noted(warnings)));
        }

        WeldComparison comparison() {
            List<Row> finite =
                    rows.stream()
                            .filter(row -> row.lifeCycles() != null)
                            .sorted(Comparator.comparingDouble(Table::life))
                            .toList();
            if (finite.isEmpty()) {
                return new WeldComparison(List.copyOf(rows), null, null, warningSet.list());
            }
            double spread = life(finite.get(finite.size() - 1)) / life(finite.get(0));
            return new WeldComparison(
                    List.copyOf(rows),
                    finite.get(0).method(),
                    Double.isFinite(spread) ? spread : null,
                    warningSet.list());
        }

        private static double life(Row row) {
            return Objects.requireNonNull(row.lifeCycles());
        }

        private void add(
                Method method,
                WeldCurve curve,
                double rangeMpa,
                DamageState state,
                @Nullable Double cycles,
                List<Warning> warnings) {
            rows.add(
                    new Row(
                            method,
                            curve.edition(),
                            curve.stressKind(),
                            rangeMpa,
                            curve.correctedClassMpa(),
                            curve.survivalProbability(),
                            state,
                            cycles,
                            noted(warnings)));
        }

        private List<String> noted(List<Warning> warnings) {
            warningSet.addAll(warnings);
            return warnings.stream().map(Warning::code).distinct().toList();
        }
    }
}
