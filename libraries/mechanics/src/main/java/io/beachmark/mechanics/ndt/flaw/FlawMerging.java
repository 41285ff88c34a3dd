package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;

/**
 * Coplanar flaws after the interaction rules of BS 7910:2013. Only the original flaws are tested
 * against each other, never merged ones again.
 */
public record FlawMerging(
        @Describe("Flaws after merging") List<Group> flaws, List<Warning> warnings) {
    /** Lets a gap that equals its limit in decimals count as equal. */
    static final double ROUND_OFF_MM = 1e-9;

    private static final int MAX_FLAWS = 1000;

    /** The flaws of one plate. */
    public record Input(
            @Describe(value = "Thickness B", unit = "mm") double thicknessMm,
            @Describe("Flaws") List<PlanarFlaw> flaws) {
        public Input {
            Require.positive("thicknessMm", thicknessMm);
            Require.that(flaws.size() <= MAX_FLAWS, "flaws", "must be at most " + MAX_FLAWS);
        }
    }

    /** The rectangle around flaws that interact. */
    public record Group(
            @Describe(value = "Members", help = "Places in the input, from 0.")
                    List<Integer> members,
            @Describe("Merged flaw") PlanarFlaw flaw,
            @Describe(value = "As a surface flaw", help = "An embedded flaw gains its ligament.")
                    SurfaceFlaw surfaceFlaw) {}

    public static FlawMerging of(Input input) {
        List<PlanarFlaw> flaws = input.flaws();
        double thicknessMm = input.thicknessMm();
        boolean[] taken = new boolean[flaws.size()];
        List<Group> groups = new ArrayList<>();
        for (int first = 0; first < flaws.size(); first++) {
            if (!taken[first]) {
                List<Integer> members = chainFrom(first, input, taken);
                PlanarFlaw around =
                        members.stream().map(flaws::get).reduce(FlawMerging::around).orElseThrow();
                groups.add(new Group(members, around, around.atSurface(thicknessMm)));
            }
        }
        boolean confirmed =
                flaws.size() < 2
                        || flaws.stream()
                                .allMatch(
                                        flaw ->
                                                !flaw.isEmbedded(thicknessMm)
                                                        && isLong(flaw, thicknessMm));
        Warning unconfirmed =
                new Warning(
                        "unconfirmed",
                        "The interaction rules for embedded flaws and for a/c ≥ 1 have not been checked against BS 7910.");
        List<Warning> warnings = new ArrayList<>(confirmed ? List.of() : List.of(unconfirmed));
        if (flaws.stream().anyMatch(flaw -> flaw.bottomMm() > thicknessMm + ROUND_OFF_MM)) {
            warnings.add(
                    new Warning(
                            "outside-plate",
                            "A flaw reaches deeper than the plate is thick. Check its depth and height."));
        }
        return new FlawMerging(groups, warnings);
    }

    private static List<Integer> chainFrom(int first, Input input, boolean[] taken) {
        List<Integer> members = new ArrayList<>(List.of(first));
        taken[first] = true;
        for (int i = 0; i < members.size(); i++) {
            PlanarFlaw member = input.flaws().get(members.get(i));
            for (int other = 0; other < taken.length; other++) {
                if (!taken[other]
                        && interact(member, input.flaws().get(other), input.thicknessMm())) {
                    taken[other] = true;
                    members.add(other);
                }
            }
        }
        return members.stream().sorted().toList();
    }

    private static boolean interact(PlanarFlaw one, PlanarFlaw other, double thicknessMm) {
        double along =
                Math.max(one.positionMm(), other.positionMm())
                        - Math.min(one.endMm(), other.endMm());
        double through =
                Math.max(one.depthMm(), other.depthMm())
                        - Math.min(one.bottomMm(), other.bottomMm());
        double a1 = a(one, thicknessMm);
        double a2 = a(other, thicknessMm);
        double reach;
        if (!isLong(one, thicknessMm) || !isLong(other, thicknessMm)) {
            reach = Math.min(one.lengthMm(), other.lengthMm());
        } else if (one.isEmbedded(thicknessMm)
                || other.isEmbedded(thicknessMm)
                || Math.min(a1, a2) > thicknessMm / 2) {
            reach = Math.max(a1, a2);
        } else {
            reach = Math.max(a1, a2) / 2;
        }
        return along <= reach + ROUND_OFF_MM && through <= a1 + a2 + ROUND_OFF_MM;
    }

    private static double a(PlanarFlaw flaw, double thicknessMm) {
        return flaw.isEmbedded(thicknessMm) ? flaw.heightMm() / 2 : flaw.heightMm();
    }

    private static boolean isLong(PlanarFlaw flaw, double thicknessMm) {
        return a(flaw, thicknessMm) < flaw.lengthMm() / 2;
    }

    private static PlanarFlaw around(PlanarFlaw one, PlanarFlaw other) {
        double start = Math.min(one.positionMm(), other.positionMm());
        double top = Math.min(one.depthMm(), other.depthMm());
        return new PlanarFlaw(
                start,
                Math.max(one.endMm(), other.endMm()) - start,
                Math.max(one.bottomMm(), other.bottomMm()) - top,
                top);
    }
}
