package io.beachmark.mechanics.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.damage.MeanStressCorrection.Method;
import io.beachmark.mechanics.damage.SnCurve.BelowKnee;
import io.beachmark.mechanics.damage.SnCurve.Measure;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamageSumTest {
    private static final SnCurve LINE = SnCurve.line(Measure.RANGE, 80, 2e6, 3);

    @Test
    void aBufferOfCyclesGivesTheSameBitsAsOneCycleAtATime() {
        Random random = new Random(5);
        for (DamageModel model : models()) {
            DamageSum buffered = new DamageSum(model, null);
            DamageSum single = new DamageSum(model, null);
            for (int buffer = 0; buffer < 50; buffer++) {
                double[] ranges = random.doubles(300, 0, 200).toArray();
                double[] means = random.doubles(300, -100, 100).toArray();
                int count = random.nextInt(ranges.length);

                buffered.addEach(ranges, means, count);
                for (int i = 0; i < count; i++) {
                    single.add(ranges[i], means[i], 1);
                }
            }
            assertEquals(single.state(), buffered.state());
        }
    }

    @Test
    void anAbsurdCycleInABufferIsOutsideTheModel() {
        DamageSum sum = new DamageSum(new DamageModel(LINE, null), null);

        sum.addEach(new double[] {80, 1e200}, new double[2], 2);

        assertEquals(DamageState.OUTSIDE_MODEL, DamageState.of(sum.value()));
    }

    private static List<DamageModel> models() {
        SnCurve knee = new SnCurve(Measure.RANGE, 80, 2e6, 3, 5e6, BelowKnee.HAIBACH, null);
        return List.of(
                new DamageModel(LINE, null),
                new DamageModel(SnCurve.line(Measure.AMPLITUDE, 70, 1e6, 5), null),
                new DamageModel(SnCurve.line(Measure.AMPLITUDE, 70, 1e6, 22), null),
                new DamageModel(knee, null),
                new DamageModel(LINE, new MeanStressCorrection(Method.GOODMAN, 600.0, null, null)),
                DamageModel.bounded(LINE, 40, null),
                DamageModel.bounded(LINE, 0, SnCurve.line(Measure.RANGE, 160, 2e4, 5)));
    }
}
