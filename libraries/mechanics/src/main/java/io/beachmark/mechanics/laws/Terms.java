package io.beachmark.mechanics.laws;

import java.util.Optional;

/** Any of the laws as {@code da/dN = C · base^m · factor}, which is linear in log C and m. */
record Terms(double base, double factor) {

    /** Returns the terms, or nothing if the crack is unstable. */
    static Optional<Terms> of(LawKind kind, LawLimits limits, CrackLoad load) {
        if (limits.marginK(load) <= 0 || limits.marginJ(load) <= 0) {
            return Optional.empty();
        }
        if (kind.takesDeltaK() && load.deltaK() <= limits.threshold()) {
            return Optional.of(new Terms(0, 1));
        }
        return Optional.of(
                switch (kind) {
                    case PARIS -> new Terms(load.deltaK(), 1);
                    case FORMAN ->
                            new Terms(
                                    load.deltaK(), 1 / ((1 - load.ratio()) * limits.marginK(load)));
                    case ELBER -> new Terms(load.openShare() * load.deltaK(), 1);
                    case PRIDDLE ->
                            new Terms(
                                    (load.deltaK() - limits.threshold()) / limits.marginK(load), 1);
                    case SHANLEY ->
                            new Terms(
                                    CrackLoad.needed(
                                            "stressAmplitudeMpa", load.stressAmplitudeMpa()),
                                    load.metres());
                    case MANSON -> new Terms(plasticStrain(load) * Math.sqrt(load.metres()), 1);
                    case TOMKINS -> new Terms(1, tomkins(load));
                    case DOWLING_BEGLEY -> new Terms(load.deltaJ(), 1);
                    case ROZUMEK_GASIAK -> new Terms(load.deltaJ(), 1 / limits.marginJ(load));
                });
    }

    private static double tomkins(CrackLoad load) {
        double strain =
                plasticStrain(load)
                        + CrackLoad.needed("elasticStrainRange", load.elasticStrainRange()) / 6;
        return strain * CrackLoad.needed("plasticZoneMm", load.plasticZoneMm()) / 1000;
    }

    private static double plasticStrain(CrackLoad load) {
        return CrackLoad.needed("plasticStrainRange", load.plasticStrainRange());
    }
}
