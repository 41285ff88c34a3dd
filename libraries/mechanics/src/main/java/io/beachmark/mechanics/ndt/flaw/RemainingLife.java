package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long a flaw takes to grow to the assessment line or to a limit of the formulas. */
public record RemainingLife(
        @Describe("What ends it") End end,
        @Describe("In words") String reason,
        @Describe(
                        value = "Remaining life",
                        unit = "cycles",
                        help = "Absent if the flaw does not grow.")
                @Nullable Long cycles,
        @Describe(value = "Inspection interval", unit = "cycles") @Nullable Long intervalCycles,
        @Describe("Final size") SurfaceFlaw finalFlaw,
        @Describe(value = "First ΔK, deepest point", unit = "MPa·√m") double deepestDeltaKMpaSqrtM,
        @Describe(value = "First ΔK, surface point", unit = "MPa·√m") double surfaceDeltaKMpaSqrtM,
        @Describe("Growth") List<Step> path) {
    private static final int MAX_STEPS = 24;
    private static final double MAX_CYCLES = 1e15;

    /** Why growth was not followed further. */
    public enum End {
        ASSESSMENT_LINE,
        /** The life is a lower bound. */
        VALIDITY_LIMIT,
        NO_GROWTH
    }

    /** A flaw on its way. */
    public record Step(
            @Describe("Cycles") long cycles,
            @Describe(value = "Depth a", unit = "mm") double depthMm,
            @Describe(value = "Length 2c", unit = "mm") double lengthMm,
            @Describe("Lr") double lr,
            @Describe("Kr") double kr) {}

    static RemainingLife of(SurfaceFlaw flaw, AssessmentBasis basis) {
        List<FlawGrowth.State> path = path(flaw, basis, MAX_CYCLES);
        FlawGrowth.State last = path.get(path.size() - 1);
        String limit = Fracture.brokenLimit(last.flaw(), basis);
        Fracture fracture = Fracture.of(last.flaw(), basis);
        End end =
                limit != null
                        ? End.VALIDITY_LIMIT
                        : fracture.isAcceptable() ? End.NO_GROWTH : End.ASSESSMENT_LINE;
        String reason =
                switch (end) {
                    case VALIDITY_LIMIT ->
                            "The formulas end at " + limit + ", so the life is a lower bound.";
                    case NO_GROWTH ->
                            last.cycles() < MAX_CYCLES
                                    ? "ΔK is below the threshold at both points."
                                    : "The flaw outlasts 1e15 cycles.";
                    case ASSESSMENT_LINE ->
                            fracture.allowedKr() == 0
                                    ? "The ligament collapses."
                                    : "The %s point meets the assessment line."
                                            .formatted(
                                                    fracture.kr() == fracture.deepest().kr()
                                                            ? "deepest"
                                                            : "surface");
                };
        long cycles = Math.round(last.cycles());
        return new RemainingLife(
                end,
                reason,
                end == End.NO_GROWTH ? null : cycles,
                end == End.NO_GROWTH ? null : basis.intervalOf(cycles),
                last.flaw(),
                deltaK(CrackFront.DEEPEST, flaw, basis),
                deltaK(CrackFront.SURFACE, flaw, basis),
                thinned(path, basis));
    }

    static List<FlawGrowth.State> path(SurfaceFlaw flaw, AssessmentBasis basis, double maxCycles) {
        return FlawGrowth.under(basis)
                .path(
                        flaw,
                        state ->
                                state.cycles() >= maxCycles
                                        || Fracture.brokenLimit(state.flaw(), basis) != null
                                        || !Fracture.of(state.flaw(), basis).isAcceptable());
    }

    private static double deltaK(CrackFront point, SurfaceFlaw flaw, AssessmentBasis basis) {
        return StressIntensity.at(point, flaw, basis.plate()).primary(basis.stresses().range());
    }

    private static List<Step> thinned(List<FlawGrowth.State> path, AssessmentBasis basis) {
        int last = path.size() - 1;
        return IntStream.rangeClosed(0, MAX_STEPS)
                .map(i -> i * last / MAX_STEPS)
                .distinct()
                .mapToObj(i -> step(path.get(i), basis))
                .toList();
    }

    private static Step step(FlawGrowth.State state, AssessmentBasis basis) {
        Fracture fracture = Fracture.of(state.flaw(), basis);
        return new Step(
                Math.round(state.cycles()),
                state.depthMm(),
                state.lengthMm(),
                fracture.lr(),
                fracture.kr());
    }
}
