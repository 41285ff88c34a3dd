package io.beachmark.fold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import io.beachmark.mechanics.forecast.CycleRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The crack calculators agree with each other and with a running test, on simulated panels. */
class CrackCalculatorsAgreeTest {
    private static final String PANEL = "{`type`:`middle-tension`,`widthMm`:100,`thicknessMm`:5}";
    private static final String DEFINITION =
            "`crackGrowth`:{`geometry`:"
                    + PANEL
                    + ",`maxForceKn`:50,`stressRatio`:%s,`criticalLengthMm`:%s,`forecast`:{%s}}";
    private static final String FORECAST =
            "{`specimen`:"
                    + PANEL
                    + ",`load`:{`maxForceKn`:50,`stressRatio`:%s},`criticalLengthMm`:%s,`readings`:%s%s}";

    private record Reading(long cycle, double lengthMm) {
        String json(String more) {
            return "{`cycle`:%d,`lengthMm`:%s%s}".formatted(cycle, lengthMm, more);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -0.3, 0.1})
    void fittedConstantsGiveBackTheMeasuredLife(double ratio) {
        List<Reading> readings = grow(10, 20, 0, 1);
        double life = (double) readings.get(20).cycle();
        JsonNode fit =
                run(
                                "crack-growth-rates",
                                "{`specimen`:%s,`load`:{`maxForceKn`:50,`stressRatio`:%s},`method`:`secant`,`readings`:%s}"
                                        .formatted(PANEL, ratio, json(readings)))
                        .get("paris");
        double m = fit.get("m").asDouble();
        double log10C = fit.get("log10C").asDouble();
        String constants = "`c`:%s,`m`:%s".formatted(Math.pow(10, log10C), m);
        String lives =
                "{`law`:{`kind`:`paris`,%s},`body`:{`specimen`:%s},`initialLengthMm`:5,`finalLengthMm`:10,`blocks`:[{`cycles`:1,`maxForceKn`:50,`stressRatio`:%s}]%s}";
        String first = json(readings.subList(0, 1));
        Rig rig =
                new Rig(
                                DEFINITION.formatted(
                                        ratio,
                                        10,
                                        "`paris`:{`m`:%s,`log10C`:%s}".formatted(m, log10C)))
                        .send(0, "`cracks`:" + first);

        assertEquals(
                life,
                run("crack-growth-lives", lives.formatted(constants, PANEL, ratio, ""))
                        .at("/life/cycles")
                        .asDouble(),
                life / 500);
        assertEquals(
                life,
                run(
                                "crack-forecasts",
                                FORECAST.formatted(
                                        ratio, 10, first, ",`paris`:{" + constants + "}"))
                        .at("/remainingCycles/median")
                        .asDouble(),
                life / 500);
        assertEquals(life, (double) left(rig).median(), life / 500);
        assertEquals(
                life / Math.pow(1 - Math.min(ratio, 0), m),
                run(
                                "crack-growth-lives",
                                lives.formatted(constants, PANEL, ratio, ",`countedRange`:`whole`"))
                        .at("/life/cycles")
                        .asDouble(),
                life / 500);
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, ''", "3, ''", "0, `toughnessMpaSqrtM`:33"})
    void runningTestForecastsAsTheCalculatorInAnyBatches(int siblings, String toughness) {
        List<Reading> own = grow(30, 40, 0.9, 1).subList(0, 25);
        Rig whole = new Rig(DEFINITION.formatted(0.1, 30, toughness));
        Rig split = new Rig(DEFINITION.formatted(0.1, 30, toughness));
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < siblings; i++) {
            String name = "s" + i;
            List<Reading> readings = grow(30, 120, 0.9, 2 + i);
            readings.forEach(each -> rows.add(each.json(",`specimen`:`" + name + "`")));
            SiblingCurve curve =
                    new Rig(DEFINITION.formatted(0.1, 30, ""))
                            .send(0, "`cracks`:" + json(readings))
                            .charts()
                            .kinship()
                            .curve();
            SiblingNews news =
                    SiblingNews.newBuilder().addCurves(curve.toBuilder().setTest(name)).build();
            whole.learn(news);
            split.learn(news);
        }
        whole.send(0, "`cracks`:" + json(own));
        for (int i = 0; i < own.size(); i += 5) {
            split.send(i / 5, "`cracks`:" + json(own.subList(i, i + 5)));
        }
        JsonNode calculated =
                run(
                        "crack-forecasts",
                        FORECAST.formatted(
                                0.1,
                                30,
                                json(own),
                                ",`siblings`:"
                                        + rows
                                        + (toughness.isEmpty() ? "" : "," + toughness)));

        assertThat(left(whole))
                .isEqualTo(left(split))
                .isEqualTo(
                        Json.mapper()
                                .convertValue(calculated.get("remainingCycles"), CycleRange.class));
        assertThat(whole.charts().crack().forecasts())
                .isEqualTo(split.charts().crack().forecasts());
        assertThat(
                        whole.result().warnings().stream()
                                .map(Warning::code)
                                .filter(code -> code.startsWith("forecast")))
                .containsExactlyElementsOf(calculated.get("warnings").findValuesAsText("code"));
    }

    @Test
    void impossibleInputIsRefusedOrNamed() {
        String lives =
                "{`law`:{`kind`:`paris`,`c`:%s,`m`:3%s},`body`:{`geometryFactor`:1},`initialLengthMm`:5,`finalLengthMm`:30,`blocks`:[{`cycles`:1,`maxStressMpa`:200,`stressRatio`:0}]}";
        assertThat(run("crack-growth-lives", lives.formatted(1e-8, "")).findValuesAsText("code"))
                .containsExactly("beyond-stable-growth");
        assertThat(run("crack-growth-lives", lives.formatted(1e-11, "")).get("warnings")).isEmpty();
        assertThatThrownBy(
                        () ->
                                run(
                                        "crack-growth-lives",
                                        lives.formatted(
                                                1e-11,
                                                ",`limits`:{`thresholdMpaSqrtM`:90,`toughnessMpaSqrtM`:80}")))
                .hasMessageContaining("must be below the toughness");
        assertThatThrownBy(
                        () ->
                                new Rig(
                                        "`crackGrowth`:{`criticalLengthMm`:10,`forecast`:{`toughnessMpaSqrtM`:30}}"))
                .hasMessageContaining("forecast.toughnessMpaSqrtM needs a standard specimen");
    }

    /** Grows a crack from 5 mm with m = 3, each step's cycles scattered lognormally. */
    private static List<Reading> grow(double toMm, int steps, double scatter, long seed) {
        Random random = new Random(seed);
        double stepMm = (toMm - 5) / steps;
        double cycles = 0;
        List<Reading> readings = new ArrayList<>(List.of(new Reading(0, 5)));
        for (int i = 1; i <= steps; i++) {
            double metres = (5 + (i - 0.5) * stepMm) / 1000;
            double maxK = 100 * Math.sqrt(Math.PI * metres / Math.cos(Math.PI * metres / 0.1));
            cycles +=
                    stepMm
                            / 1000
                            / (1e-11 * Math.pow(maxK, 3))
                            * Math.exp(scatter * random.nextGaussian());
            readings.add(new Reading(Math.round(cycles), 5 + (toMm - 5) * i / steps));
        }
        return readings;
    }

    private static String json(List<Reading> readings) {
        return readings.stream().map(each -> each.json("")).toList().toString();
    }

    private static CycleRange left(Rig rig) {
        return rig.result().crackGrowth().forecast().remainingCycles();
    }

    private static JsonNode run(String name, String input) {
        return run(Calculators.named(name).orElseThrow(), input);
    }

    private static <I extends Record, O extends Record> JsonNode run(
            Calculator<I, O> calculator, String input) {
        I read = Json.read(input.replace('`', '"').getBytes(UTF_8), calculator.input());
        return Json.mapper().valueToTree(calculator.method().apply(read));
    }
}
