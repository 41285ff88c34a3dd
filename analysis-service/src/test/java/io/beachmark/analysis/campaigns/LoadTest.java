package io.beachmark.analysis.campaigns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.hypotheses.LoadStep;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.LoadCharts.Level;
import io.beachmark.results.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadTest {
    @Test
    void noiseRampsRippleAndOneSpikeLeaveAConstantLevel() {
        Load load =
                counted(
                        "MPa",
                        new Level(900, 0, 1),
                        new Level(404, 200, 1000),
                        new Level(400, 200, 8000),
                        new Level(396, 200, 1000),
                        new Level(300, 150, 200),
                        new Level(3, 0, 50_000));
        assertEquals(new Load.Constant(200, 0.0), load);
    }

    @Test
    void aShortHighStepMakesAProgramme() {
        assertEquals(
                new Load.Variable(
                        "t", List.of(new LoadStep(300, 20_000), new LoadStep(295, 52_910_000))),
                counted("MPa", new Level(600, 0, 20_000), new Level(590, 0, 52_910_000)));
    }

    @Test
    void aLoadThatIsNoStressSaysWhatToDo() {
        assertEquals(
                new Load.Unknown(
                        "Its load is in kN. Give its definition a section or a stress factor."),
                counted("kN", new Level(20, 0, 100)));
    }

    private static Load counted(String unit, Level... levels) {
        double[] none = {};
        return Load.counted(
                "t",
                new LoadCharts(
                        new Series(none, none),
                        unit,
                        1,
                        new LoadCharts.Matrix(none, none, none),
                        new LoadCharts.Spectrum(none, none, none),
                        List.of(levels)));
    }
}
