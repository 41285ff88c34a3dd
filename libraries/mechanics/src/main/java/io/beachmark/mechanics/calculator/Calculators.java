package io.beachmark.mechanics.calculator;

import io.beachmark.mechanics.comparison.ComparisonCalculators;
import io.beachmark.mechanics.crack.CrackCalculators;
import io.beachmark.mechanics.forecast.ForecastCalculators;
import io.beachmark.mechanics.fracture.FractureCalculators;
import io.beachmark.mechanics.hypotheses.DamageCalculators;
import io.beachmark.mechanics.laws.LawCalculators;
import io.beachmark.mechanics.mixedmode.MixedModeCalculators;
import io.beachmark.mechanics.ndt.NdtCalculators;
import io.beachmark.mechanics.sn.SnCalculators;
import io.beachmark.mechanics.ultrasonic.UltrasonicCalculators;
import io.beachmark.mechanics.weld.WeldCalculators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every calculator. Each subject's package declares its own, and is named here. */
public final class Calculators {
    private static final List<Calculator<?, ?>> ALL = collect();

    private Calculators() {}

    public static List<Calculator<?, ?>> all() {
        return ALL;
    }

    public static Optional<Calculator<?, ?>> named(String name) {
        return ALL.stream().filter(calculator -> calculator.name().equals(name)).findFirst();
    }

    private static List<Calculator<?, ?>> collect() {
        List<Calculator<?, ?>> all = new ArrayList<>();
        all.addAll(SnCalculators.ALL);
        all.addAll(DamageCalculators.ALL);
        all.addAll(ComparisonCalculators.ALL);
        all.addAll(WeldCalculators.ALL);
        all.addAll(UltrasonicCalculators.ALL);
        all.addAll(NdtCalculators.ALL);
        all.addAll(FractureCalculators.ALL);
        all.addAll(ForecastCalculators.ALL);
        all.addAll(CrackCalculators.ALL);
        all.addAll(LawCalculators.ALL);
        all.addAll(MixedModeCalculators.ALL);
        return List.copyOf(all);
    }
}
