package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.CrackPoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One crack.
 *
 * @param curve the mean of its faces, by rising cycle and with no falling length; not empty
 * @param initiation the first point at which it counts as started
 */
record Crack(
        @Nullable String name,
        List<FaceCurve> faces,
        List<CrackPoint> curve,
        @Nullable CrackPoint initiation) {

    /** Joins the faces of one crack, if any of them has a reading. */
    static Optional<Crack> of(CrackPlan plan, List<FaceReadings> tracks) {
        List<FaceCurve> faces =
                tracks.stream().map(FaceCurve::of).filter(face -> !face.sound().isEmpty()).toList();
        if (faces.isEmpty()) {
            return Optional.empty();
        }
        CrackPoint initiation =
                faces.stream()
                        .flatMap(
                                face ->
                                        face.sound().stream()
                                                .filter(point -> plan.isInitiated(point.lengthMm()))
                                                .limit(1))
                        .min(Comparator.comparingLong(CrackPoint::cycle))
                        .orElse(null);
        List<CrackPoint> curve = faces.size() == 1 ? faces.get(0).sound() : mean(faces);
        return Optional.of(new Crack(faces.get(0).site().crack(), faces, curve, initiation));
    }

    CrackPoint tip() {
        return curve.get(curve.size() - 1);
    }

    /** Returns the cycle at which it started, unless it has not or was there from the start. */
    @Nullable Long initiationCycle() {
        return initiation == null || initiation.cycle() == 0 ? null : initiation.cycle();
    }

    /** Interpolates between points, and holds their first and last length beyond them. */
    static double lengthMmAt(List<CrackPoint> points, long cycle) {
        int found =
                Collections.binarySearch(
                        points,
                        new CrackPoint(cycle, 0),
                        Comparator.comparingLong(CrackPoint::cycle));
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == points.size()) {
            return points.get(Math.min(next, points.size() - 1)).lengthMm();
        }
        CrackPoint from = points.get(next - 1);
        CrackPoint to = points.get(next);
        return from.lengthMm()
                + (to.lengthMm() - from.lengthMm())
                        * (cycle - from.cycle())
                        / (to.cycle() - from.cycle());
    }

    /**
     * Averages faces that need not be read at the same cycles. Where one has no readings it is
     * taken to grow as the others do, so that its coming and going makes no jump in the rates.
     */
    private static List<CrackPoint> mean(List<FaceCurve> faces) {
        long[] cycles =
                faces.stream()
                        .flatMap(face -> face.sound().stream())
                        .mapToLong(CrackPoint::cycle)
                        .sorted()
                        .distinct()
                        .toArray();
        double[] grownMm = new double[cycles.length];
        int anchor = 0;
        for (int i = 1; i < cycles.length; i++) {
            long from = cycles[i - 1];
            long to = cycles[i];
            double stepMm =
                    spanning(faces, from, to)
                            .mapToDouble(face -> face.lengthMmAt(to) - face.lengthMmAt(from))
                            .average()
                            .orElseGet(() -> meanAt(faces, to) - meanAt(faces, from));
            grownMm[i] = grownMm[i - 1] + Math.max(0, stepMm);
            if (spanning(faces, to, to).count()
                    >= spanning(faces, cycles[anchor], cycles[anchor]).count()) {
                anchor = i;
            }
        }
        double anchorMm = meanAt(faces, cycles[anchor]);
        double grownAtAnchorMm = grownMm[anchor];
        return IntStream.range(0, cycles.length)
                .mapToObj(
                        i ->
                                new CrackPoint(
                                        cycles[i],
                                        Math.max(0, anchorMm + (grownMm[i] - grownAtAnchorMm))))
                .toList();
    }

    private static double meanAt(List<FaceCurve> faces, long cycle) {
        return spanning(faces, cycle, cycle)
                .mapToDouble(face -> face.lengthMmAt(cycle))
                .average()
                .orElseThrow();
    }

    private static Stream<FaceCurve> spanning(List<FaceCurve> faces, long fromCycle, long toCycle) {
        return faces.stream().filter(face -> face.spans(fromCycle, toCycle));
    }
}
