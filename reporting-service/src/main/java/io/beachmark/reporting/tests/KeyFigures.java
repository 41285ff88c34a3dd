package io.beachmark.reporting.tests;

import io.beachmark.events.Limits;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.laws.LawFit;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.ConditionResult;
import io.beachmark.results.CountingResult;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.DamageResult;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The numbers at the top of a test's page. */
final class KeyFigures {
    private final TestResult result;
    private final List<Figure> figures = new ArrayList<>();

    private KeyFigures(TestResult result) {
        this.result = result;
    }

    static List<Figure> of(TestResult result) {
        KeyFigures key = new KeyFigures(result);
        key.addCycles();
        if (result.crackGrowth() != null) {
            key.addCrack(result.crackGrowth());
        }
        if (result.damage() != null) {
            key.addDamage(result.damage());
        }
        if (result.counting() != null) {
            key.addLargestRange(result.counting());
        }
        if (result.condition() != null) {
            key.addTemperature(result.condition());
            key.addResponse(result.condition());
        }
        return List.copyOf(key.figures);
    }

    private void addCycles() {
        TestResult.Ending ending = result.ending();
        if (ending != null) {
            String label = result.state() == TestState.FAILED ? "Cycles to failure" : "Cycles";
            figures.add(Figure.of(label, Formats.count(ending.cycle()), ""));
            return;
        }
        Double pace = result.cyclesPerSecond();
        String cycles = Formats.count(Math.max(result.cycles(), (double) result.lastCycle()));
        figures.add(
                Figure.of("Cycles", cycles, "")
                        .withNote(pace == null ? "" : Formats.number(pace, 3) + " per second"));
    }

    private void addCrack(CrackGrowthResult crack) {
        int cracks = crack.cracks().size();
        String label = cracks == 1 ? "Crack length" : "Longest of " + cracks + " cracks";
        Double critical = crack.criticalLengthMm();
        String note = critical == null ? "" : "critical at " + Formats.number(critical) + " mm";
        figures.add(
                Figure.of(label, Formats.number(crack.lengthMm()), "mm")
                        .withNote(note)
                        .inToneIf(critical != null && crack.lengthMm() >= critical, Tone.CRITICAL));
        if (crack.forecast() != null) {
            figures.addAll(ForecastView.figures(crack.forecast(), result.lastCycle()));
        }
        Double rate = crack.metresPerCycle();
        Double deltaK = crack.deltaKMpaSqrtM();
        if (rate != null) {
            String at = deltaK == null ? "" : "ΔK " + Formats.number(deltaK, 3) + " MPa·√m";
            figures.add(Figure.of("da/dN (m/cycle)", Formats.number(rate, 3), "").withNote(at));
        }
        LawFit inDeltaJ = crack.dowlingBegley();
        ParisFit fit = crack.paris() == null ? null : crack.paris().secant();
        if (inDeltaJ != null) {
            figures.add(
                    Figure.of("Dowling-Begley m", Formats.number(inDeltaJ.m(), 3), "")
                            .withNote("log₁₀ C = " + Formats.number(inDeltaJ.log10C())));
        } else if (fit != null) {
            figures.add(
                    Figure.of("Paris m, secant", Formats.number(fit.m(), 3), "")
                            .withNote("log₁₀ C = " + Formats.number(fit.log10C())));
        }
    }

    private void addDamage(DamageResult damage) {
        figures.add(
                switch (damage.state()) {
                    case NO_DAMAGE ->
                            Figure.of("Damage", "None", "").withNote("no cycle has done any");
                    case ACCUMULATING -> damageSum(damage);
                    case STATIC_FAILURE ->
                            noSum("Static failure", "a mean stress reached the strength");
                    case OUTSIDE_MODEL ->
                            noSum("Outside the model", "a stress lies far above the curve");
                });
    }

    private static Figure damageSum(DamageResult damage) {
        double total = Objects.requireNonNull(damage.total());
        double limit = damage.detail() == null ? 1 : damage.detail().damageLimit();
        return Figure.of("Damage", Formats.number(total, 3), "")
                .withNote(
                        total < limit
                                ? "predicted life ends at " + Formats.number(limit)
                                : "past the predicted life")
                .inToneIf(total >= limit, Tone.WARNING);
    }

    private static Figure noSum(String state, String reason) {
        return new Figure("Damage", state, "", reason, Tone.CRITICAL);
    }

    private void addLargestRange(CountingResult counting) {
        Double range = counting.largestRange();
        if (range != null) {
            figures.add(Figure.of("Largest range", Formats.number(range), counting.unit()));
        }
    }

    private void addTemperature(ConditionResult condition) {
        Double now = condition.temperatureC();
        if (now == null) {
            return;
        }
        Limits limits = result.limitsInForce();
        boolean isOver = limits.hasMaxTemperatureC() && now > limits.getMaxTemperatureC();
        double highest = Objects.requireNonNullElse(condition.maxTemperatureC(), now);
        String note = isOver ? "above its limit" : "highest " + Formats.number(highest, 3) + " °C";
        figures.add(
                Figure.of("Temperature", Formats.number(now, 3), "°C")
                        .withNote(note)
                        .inToneIf(isOver, Tone.WARNING));
    }

    private void addResponse(ConditionResult condition) {
        Double frequency = condition.frequencyHz();
        if (frequency != null) {
            figures.add(Figure.of("Frequency", Formats.number(frequency), "Hz"));
        }
        Double stiffness = condition.stiffnessKnPerMm();
        Double drop = condition.stiffnessDropPercent();
        if (stiffness != null) {
            figures.add(
                    Figure.of("Stiffness", Formats.number(stiffness), "kN/mm")
                            .withNote(drop == null ? "" : change(drop)));
        }
    }

    private static String change(double dropPercent) {
        String side = dropPercent < 0 ? "above" : "below";
        return Formats.count(Math.abs(dropPercent)) + " % " + side + " reference";
    }
}
