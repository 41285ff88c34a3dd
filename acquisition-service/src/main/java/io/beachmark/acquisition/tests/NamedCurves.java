package io.beachmark.acquisition.tests;

import io.beachmark.events.DamageSetup;
import io.beachmark.events.SavedCurve;
import io.beachmark.events.TestDefinition;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;

/** Writes a saved curve's numbers into a definition, so that a test's log needs nothing else. */
@Singleton
class NamedCurves {
    private final SavedCurves saved;

    NamedCurves(SavedCurves saved) {
        this.saved = saved;
    }

    TestDefinition resolve(TestDefinition definition) {
        DamageSetup damage = definition.getDamage();
        if (!damage.hasSavedCurve()) {
            return definition;
        }
        SavedCurve named =
                saved.find(damage.getSavedCurve())
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "damage.savedCurve",
                                                "is not the name of a saved curve; /api/v1/analysis/curves lists them"));
        Require.that(
                !damage.hasCurve() || damage.getCurve().equals(named.getCurve()),
                "damage.curve",
                "differs from the saved curve "
                        + named.getName()
                        + ": leave out either curve or savedCurve");
        return definition.toBuilder()
                .setDamage(damage.toBuilder().setCurve(named.getCurve()))
                .build();
    }
}
