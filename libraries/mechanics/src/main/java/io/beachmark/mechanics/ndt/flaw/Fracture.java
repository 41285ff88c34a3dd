package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.calculator.Describe;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a surface flaw lies in the failure assessment diagram of BS 7910:2013 at peak load. */
public record Fracture(
        @Describe("Width factor fw") double widthFactor,
        @Describe(value = "Reference stress σref", unit = "MPa") double referenceStressMpa,
        @Describe("Load ratio Lr") double lr,
        @Describe("Allowed fracture ratio f(Lr)") double allowedKr,
        @Describe(value = "Fracture ratio Kr", help = "The higher of the two points.") double kr,
        @Describe("Deepest point") Point deepest,
        @Describe("Surface point") Point surface) {
    private static final double MAX_CHI = 4;

    /** One point of the crack front. */
    public record Point(
            @Describe("Membrane factor Mm") double mm,
            @Describe("Bending factor Mb") double mb,
            @Describe("Toe factor Mkm") double mkm,
            @Describe("Toe factor Mkb") double mkb,
            @Describe(value = "Primary Kp", unit = "MPa·√m") double primaryKMpaSqrtM,
            @Describe(value = "Secondary Ks", unit = "MPa·√m") double secondaryKMpaSqrtM,
            @Describe("Plasticity correction ρ") double rho,
            @Describe("Fracture ratio Kr") double kr) {}

    /** Names the limit of the formulas that a flaw lies beyond, or returns null. */
    static @Nullable String brokenLimit(SurfaceFlaw flaw, AssessmentBasis basis) {
        if (flaw.depthMm() > 0.8 * basis.plate().thicknessMm()) {
            return "a depth of 80 % of the thickness";
        } else if (flaw.lengthMm() > 0.8 * basis.plate().widthMm()) {
            return "a length of 80 % of the width";
        } else if (flaw.depthMm() > flaw.lengthMm()) {
            return "an aspect ratio a/c of 2";
        }
        Fracture fracture = of(flaw, basis);
        boolean corrected =
                Stream.of(fracture.deepest, fracture.surface)
                        .allMatch(
                                point ->
                                        point.secondaryKMpaSqrtM <= 0
                                                || point.secondaryKMpaSqrtM * fracture.lr
                                                        <= MAX_CHI * point.primaryKMpaSqrtM);
        return corrected ? null : "χ = 4 in the plasticity correction";
    }

    static Fracture of(SurfaceFlaw flaw, AssessmentBasis basis) {
        double reference = referenceStress(flaw, basis.plate(), basis.stresses().peak());
        double lr = reference / basis.steel().yieldStrengthMpa();
        StressIntensity atDeepest = StressIntensity.at(CrackFront.DEEPEST, flaw, basis.plate());
        Point deepest = point(atDeepest, basis, lr);
        Point surface =
                point(StressIntensity.at(CrackFront.SURFACE, flaw, basis.plate()), basis, lr);
        double allowed = new AssessmentCurve(basis.steel()).allowedKr(lr);
        return new Fracture(
                atDeepest.fw(),
                reference,
                lr,
                allowed,
                Math.max(deepest.kr, surface.kr),
                deepest,
                surface);
    }

    boolean isAcceptable() {
        return allowedKr > 0 && kr < allowedKr;
    }

    private static Point point(StressIntensity k, AssessmentBasis basis, double lr) {
        double primary = k.primary(basis.stresses().peak());
        double secondary = k.secondary(basis.stresses().residual(basis.steel()));
        double rho =
                secondary <= 0 || primary <= 0
                        ? 0
                        : rho(Math.min(secondary * lr / primary, MAX_CHI), lr);
        double kr = (primary + secondary) / basis.steel().toughnessMpaSqrtM() + rho;
        return new Point(k.mm(), k.mb(), k.mkm(), k.mkb(), primary, secondary, rho, kr);
    }

    private static double rho(double chi, double lr) {
        double rho1 = 0.1 * Math.pow(chi, 0.714) - 0.007 * chi * chi + 3e-5 * Math.pow(chi, 5);
        return lr <= 0.8 ? rho1 : 4 * rho1 * Math.max(0, 1.05 - lr);
    }

    private static double referenceStress(SurfaceFlaw flaw, Plate plate, Stresses.Linear peak) {
        double x = flaw.depthMm() / plate.thicknessMm();
        double c = flaw.halfLengthMm();
        double alpha =
                plate.widthMm() >= 2 * (c + plate.thicknessMm())
                        ? x / (1 + plate.thicknessMm() / c)
                        : x * 2 * c / plate.widthMm();
        double bending = peak.bending() + (plate.pinned() ? 3 * peak.membrane() * alpha : 0);
        double ligament = 1 - alpha;
        return (bending + Math.hypot(bending, 3 * peak.membrane() * ligament))
                / (3 * ligament * ligament);
    }
}
