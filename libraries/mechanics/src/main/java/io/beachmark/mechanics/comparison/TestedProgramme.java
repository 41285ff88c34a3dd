package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.hypotheses.LoadStep;
import java.util.List;

/** A block that was repeated to failure, and how long the specimens lasted. */
public record TestedProgramme(
        @Describe("Name") String name,
        @Describe("Steps of one block, in their order") List<LoadStep> steps,
        @Describe(value = "Mean tested life", unit = "cycles") double meanLifeCycles) {
    public TestedProgramme {
        steps = List.copyOf(steps);
        Require.that(!steps.isEmpty(), "steps", "must hold at least one step");
        Require.between("meanLifeCycles", meanLifeCycles, 1, 1e19);
    }
}
