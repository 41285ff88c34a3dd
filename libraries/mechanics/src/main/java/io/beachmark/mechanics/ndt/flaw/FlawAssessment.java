package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fitness for service of a surface flaw: whether it is safe now, and for how long. */
public record FlawAssessment(
        @Describe("Verdict") State state,
        @Describe("Method") String method,
        @Describe("Flaw assessed") SurfaceFlaw flaw,
        @Describe("At peak load") @Nullable Fracture fracture,
        @Describe("Remaining life") @Nullable RemainingLife life,
        List<Warning> warnings) {
    private static final String METHOD =
            "BS 7910:2013 Option 1, with Newman-Raju stress intensity and Paris growth";
    private static final double SMALLEST_MM = 0.001;

    /** The verdict at peak load. */
    public enum State {
        ACCEPTABLE,
        UNACCEPTABLE,
        /** The flaw lies beyond a limit of the formulas, which a warning names. */
        OUTSIDE_MODEL
    }

    /** A flaw, sizing error included, and what it is assessed on. */
    public record Input(
            @Describe("Flaw") SurfaceFlaw flaw, @Describe("Basis") AssessmentBasis basis) {}

    public static FlawAssessment of(Input input) {
        return of(input.flaw(), input.basis());
    }

    public static FlawAssessment of(SurfaceFlaw flaw, AssessmentBasis basis) {
        List<Warning> warnings = new ArrayList<>(basis.warnings());
        String limit = brokenLimit(flaw, basis);
        if (limit != null) {
            warnings.add(0, new Warning("outside-model", "The formulas end at " + limit + "."));
            return new FlawAssessment(State.OUTSIDE_MODEL, METHOD, flaw, null, null, warnings);
        }
        Fracture fracture = Fracture.of(flaw, basis);
        if (!fracture.isAcceptable()) {
            return new FlawAssessment(State.UNACCEPTABLE, METHOD, flaw, fracture, null, warnings);
        }
        RemainingLife life = basis.stresses().isCyclic() ? RemainingLife.of(flaw, basis) : null;
        return new FlawAssessment(State.ACCEPTABLE, METHOD, flaw, fracture, life, warnings);
    }

    /** Returns a flaw's size after some cycles, or at the end of its life if that comes sooner. */
    public static SurfaceFlaw grow(SurfaceFlaw flaw, AssessmentBasis basis, long cycles) {
        if (brokenLimit(flaw, basis) != null) {
            return flaw;
        }
        List<FlawGrowth.State> path = RemainingLife.path(flaw, basis, (double) cycles);
        return path.get(path.size() - 1).flaw();
    }

    /** Draws the failure assessment diagram, with the flaw and its way to the line. */
    public Plot diagram(Steel steel) {
        List<Plot.Trace> traces = new ArrayList<>(List.of(new AssessmentCurve(steel).trace()));
        if (life != null && life.path().size() > 1) {
            traces.add(
                    new Plot.Trace(
                            "As it grows",
                            Plot.Style.DASHED_LINE,
                            life.path().stream().mapToDouble(RemainingLife.Step::lr).toArray(),
                            life.path().stream().mapToDouble(RemainingLife.Step::kr).toArray()));
        }
        if (fracture != null) {
            double[] lr = {fracture.lr()};
            traces.add(
                    new Plot.Trace(
                            "Deepest point",
                            Plot.Style.POINTS,
                            lr,
                            new double[] {fracture.deepest().kr()}));
            traces.add(
                    new Plot.Trace(
                            "Surface point",
                            Plot.Style.OPEN_POINTS,
                            lr,
                            new double[] {fracture.surface().kr()}));
        }
        return new Plot(
                "Failure assessment diagram",
                new Plot.Axis("Load ratio Lr", false),
                new Plot.Axis("Fracture ratio Kr", false),
                traces);
    }

    private static @Nullable String brokenLimit(SurfaceFlaw flaw, AssessmentBasis basis) {
        return flaw.depthMm() < SMALLEST_MM ? "a depth of 1 µm" : Fracture.brokenLimit(flaw, basis);
    }
}
