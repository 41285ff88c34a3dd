package io.beachmark.fold.crack;

import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.forecast.GrowthCase;
import io.beachmark.mechanics.forecast.Sibling;
import io.beachmark.results.Kinship;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The curves of the finished tests that a test has been told of, and the making of its own. */
final class SiblingCurves {
    /** More than a forecast uses, since a new curve may arrive before an old one is withdrawn. */
    private static final int CAPACITY = Kinship.MOST_SIBLINGS + 16;

    private static final double MOST_DELTA_K = 1e30;

    private final CrackPlan plan;
    private final Map<String, SiblingCurve> curves = new LinkedHashMap<>();
    private @Nullable List<Kinship.Known> known;

    SiblingCurves(CrackPlan plan, SiblingNews saved) {
        this.plan = plan;
        saved.getCurvesList().forEach(curve -> curves.put(curve.getTest(), curve));
    }

    /** Takes in what is newer than what it holds. */
    void learn(SiblingNews news) {
        known = null;
        for (SiblingCurve curve : news.getCurvesList()) {
            SiblingCurve held = curves.get(curve.getTest());
            if (held == null || curve.getPosition() >= held.getPosition()) {
                if (curve.getCyclesCount() == 0) {
                    curves.remove(curve.getTest());
                } else {
                    curves.put(curve.getTest(), curve);
                }
            }
        }
        while (curves.size() > CAPACITY) {
            curves.remove(curves.keySet().iterator().next());
        }
    }

    List<Kinship.Known> known() {
        if (known == null) {
            known = curves.values().stream().map(Kinship.Known::of).toList();
        }
        return known;
    }

    /** Returns those of the test's material, by name, so that the order of news does not matter. */
    List<Sibling> siblings(boolean loadIsSteady) {
        String conditions = plan.conditions();
        String material = plan.material().getMaterial();
        return curves.values().stream()
                .filter(
                        curve ->
                                material.isEmpty()
                                        || curve.getMaterial().isEmpty()
                                        || curve.getMaterial().equalsIgnoreCase(material))
                .sorted(Comparator.comparing(SiblingCurve::getTest))
                .map(
                        curve ->
                                sibling(
                                        curve,
                                        loadIsSteady && curve.getConditions().equals(conditions)))
                .toList();
    }

    SiblingNews state() {
        return SiblingNews.newBuilder().addAllCurves(curves.values()).build();
    }

    /**
     * Makes the curve that a finished test offers, unless its crack was never seen to grow.
     *
     * @param failureCycle the cycle at which the specimen failed, if it did
     */
    Optional<SiblingCurve> offer(Crack crack, LoadHistory loads, @Nullable Long failureCycle) {
        List<CrackPoint> points = new ArrayList<>(crack.curve());
        points.removeIf(point -> point.lengthMm() <= 0);
        CrackPoint tip = crack.tip();
        double failureMm = plan.failureLengthMm();
        if (failureCycle != null
                && failureCycle > tip.cycle()
                && tip.lengthMm() < failureMm
                && Double.isFinite(failureMm)) {
            points.add(new CrackPoint(failureCycle, failureMm));
        }
        if (points.size() < 2
                || points.get(0).lengthMm() == points.get(points.size() - 1).lengthMm()) {
            return Optional.empty();
        }
        points = thinned(points, loads);
        long end = points.get(points.size() - 1).cycle();
        SiblingCurve.Builder curve =
                SiblingCurve.newBuilder()
                        .setConditions(
                                loads.changesUpTo(end - 1).isEmpty() ? plan.conditions() : "")
                        .setMaterial(plan.material().getMaterial())
                        .setStressRatio(loads.at((double) (end - 1)).stressRatio());
        points.forEach(
                point -> curve.addCycles((double) point.cycle()).addLengthsMm(point.lengthMm()));
        DrivingForce drivingForce = plan.body().drivingForce();
        for (int i = 1; i < points.size() && drivingForce.kind() != GrowthCase.Drive.UNKNOWN; i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            Load load = loads.at((double) from.cycle());
            double start = drivingForce.forForecast(load, from.lengthMm());
            double finish = drivingForce.forForecast(load, to.lengthMm());
            boolean driven =
                    loads.isSteady(from.cycle(), to.cycle())
                            && !plan.isBroken(to.lengthMm())
                            && start + finish < MOST_DELTA_K;
            curve.addStartDeltaKMpaSqrtM(driven ? start : 0);
            curve.addEndDeltaKMpaSqrtM(driven ? finish : 0);
        }
        return Optional.of(curve.build());
    }

    /** Keeps the points at a load step too. */
    private static List<CrackPoint> thinned(List<CrackPoint> points, LoadHistory loads) {
        return Sibling.thinned(
                points, i -> !loads.isSteady(points.get(i - 1).cycle(), points.get(i + 1).cycle()));
    }

    private static Sibling sibling(SiblingCurve curve, boolean sameConditions) {
        boolean hasDeltaK = curve.getStartDeltaKMpaSqrtMCount() > 0;
        List<Sibling.Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < curve.getCyclesCount() - 1; i++) {
            stretches.add(
                    new Sibling.Stretch(
                            curve.getLengthsMm(i),
                            curve.getLengthsMm(i + 1),
                            curve.getCycles(i + 1) - curve.getCycles(i),
                            hasDeltaK ? curve.getStartDeltaKMpaSqrtM(i) : 0,
                            hasDeltaK ? curve.getEndDeltaKMpaSqrtM(i) : 0));
        }
        return new Sibling(curve.getTest(), sameConditions, curve.getStressRatio(), stretches);
    }
}
