package io.beachmark.fold.crack;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CyclicPlasticity;
import io.beachmark.events.DrivingForceRow;
import io.beachmark.events.Geometry;
import io.beachmark.events.Specimen;
import io.beachmark.events.WeldSize;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.crack.BendSpecimen;
import io.beachmark.mechanics.crack.CompactSpecimen;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.StandardSpecimen;
import io.beachmark.mechanics.mixedmode.Bar;
import io.beachmark.mechanics.mixedmode.BarSetup;
import io.beachmark.mechanics.mixedmode.DrivingForceTable;
import io.beachmark.mechanics.mixedmode.FilletWeld;
import io.beachmark.mechanics.mixedmode.Plasticity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The specimen of a definition: a standard one, a bar, or neither.
 *
 * @param missing the fields that ΔK needs and the definition lacks
 */
record CrackedSpecimen(
        @Nullable StandardSpecimen standard,
        @Nullable Bar bar,
        Load load,
        DrivingForce drivingForce,
        List<String> missing) {
    private static final double USUAL_POISSONS_RATIO = 0.3;

    /** Reads the specimen, and refuses a field by its path under {@code crackGrowth}. */
    static CrackedSpecimen of(CrackGrowthSetup setup, Specimen material) {
        Geometry geometry = setup.getGeometry();
        boolean isBar = geometry.getType() == Geometry.Type.BAR;
        refuseMisfits(setup, isBar);
        Bar bar = isBar ? InvalidInputException.at("geometry", () -> bar(geometry)) : null;
        StandardSpecimen standard =
                setup.hasGeometry() && !isBar
                        ? InvalidInputException.at("geometry", () -> standard(geometry))
                        : null;
        boolean hasMax = setup.hasMaxForceKn() || setup.hasMaxMomentNm();
        Load load =
                new Load(
                        hasMax ? setup.getMaxForceKn() + setup.getMaxMomentNm() : 1,
                        ForceCycle.requireStressRatio(setup.getStressRatio()));
        BarSetup mixed = bar == null ? null : mixedMode(setup, bar, material);
        if (setup.getDrivingForceTableCount() > 0) {
            DrivingForceTable table =
                    InvalidInputException.at("drivingForceTable", () -> table(setup));
            return new CrackedSpecimen(
                    standard, bar, load, new DrivingForce.OfTable(table, load), List.of());
        }
        List<String> missing = new ArrayList<>();
        if (!setup.hasGeometry()) {
            missing.add("crackGrowth.geometry");
        }
        if (!hasMax) {
            missing.add(isBar ? "crackGrowth.maxMomentNm" : "crackGrowth.maxForceKn");
        }
        if (!setup.hasStressRatio()) {
            missing.add("crackGrowth.stressRatio");
        }
        DrivingForce drivingForce = new DrivingForce.Unknown();
        if (missing.isEmpty() && mixed != null) {
            drivingForce = new DrivingForce.OfBar(mixed);
        } else if (missing.isEmpty() && standard != null) {
            drivingForce =
                    new DrivingForce.OfSpecimen(
                            standard,
                            material.hasYieldStrengthMpa() ? material.getYieldStrengthMpa() : null);
        }
        return new CrackedSpecimen(standard, bar, load, drivingForce, List.copyOf(missing));
    }

    /** Returns the crack length at which nothing is left, or infinity if that is unknown. */
    double brokenLengthMm() {
        return standard != null
                ? standard.brokenLengthMm()
                : bar != null ? bar.brokenLengthMm() : Double.POSITIVE_INFINITY;
    }

    private static void refuseMisfits(CrackGrowthSetup setup, boolean isBar) {
        Geometry geometry = setup.getGeometry();
        String onlyBars = "is only for the geometry type bar";
        Require.that(
                !isBar || !setup.hasMaxForceKn(),
                "maxForceKn",
                "does not load a bar; give maxMomentNm");
        Require.that(isBar || !setup.hasMaxMomentNm(), "maxMomentNm", onlyBars);
        Require.that(isBar || !setup.hasHeadAngleDeg(), "headAngleDeg", onlyBars);
        Require.that(isBar || !setup.hasPlasticity(), "plasticity", onlyBars);
        Require.that(isBar || !geometry.hasWeld(), "geometry.weld", onlyBars);
        Require.that(isBar || !geometry.hasNotchDepthMm(), "geometry.notchDepthMm", onlyBars);
    }

    private static BarSetup mixedMode(CrackGrowthSetup setup, Bar bar, Specimen material) {
        CyclicPlasticity given = setup.getPlasticity();
        Require.that(
                !setup.hasPlasticity() || material.hasYoungsModulusMpa(),
                "plasticity",
                "needs specimen.youngsModulusMpa");
        return new BarSetup(
                bar,
                setup.getHeadAngleDeg(),
                material.hasYoungsModulusMpa() ? material.getYoungsModulusMpa() : null,
                setup.hasPoissonsRatio() ? setup.getPoissonsRatio() : USUAL_POISSONS_RATIO,
                setup.hasPlasticity() ? plasticity(given, setup.getHeadAngleDeg() > 0) : null);
    }

    private static Plasticity plasticity(CyclicPlasticity given, boolean twisted) {
        String reason = "is required under torsion";
        Require.that(
                !twisted || given.hasShearStressRangeMpa(),
                "plasticity.shearStressRangeMpa",
                reason);
        Require.that(
                !twisted || given.hasPlasticShearStrainRange(),
                "plasticity.plasticShearStrainRange",
                reason);
        return new Plasticity(
                given.getHardeningExponent(),
                given.getStressRangeMpa(),
                given.getPlasticStrainRange(),
                given.getShearStressRangeMpa(),
                given.getPlasticShearStrainRange());
    }

    private static DrivingForceTable table(CrackGrowthSetup setup) {
        List<DrivingForceTable.Row> rows = new ArrayList<>();
        for (DrivingForceRow row : setup.getDrivingForceTableList()) {
            rows.add(
                    InvalidInputException.at(
                            "[" + rows.size() + "]",
                            () ->
                                    new DrivingForceTable.Row(
                                            row.getLengthMm(),
                                            row.hasDeltaKMpaSqrtM()
                                                    ? row.getDeltaKMpaSqrtM()
                                                    : null,
                                            row.hasDeltaJMpaM() ? row.getDeltaJMpaM() : null)));
        }
        return new DrivingForceTable(rows);
    }

    private static Bar bar(Geometry geometry) {
        WeldSize weld = geometry.getWeld();
        return new Bar(
                geometry.getWidthMm(),
                geometry.getThicknessMm(),
                geometry.getNotchDepthMm(),
                geometry.hasWeld()
                        ? new FilletWeld(
                                weld.getHeightMm(), weld.getWidthMm(), weld.getWithoutFloor())
                        : null,
                geometry.getPrintedModeThreeFactor(),
                geometry.getNotchCountsAsCrack());
    }

    private static StandardSpecimen standard(Geometry geometry) {
        double widthMm = geometry.getWidthMm();
        double thicknessMm = geometry.getThicknessMm();
        return switch (geometry.getType()) {
            case COMPACT -> new CompactSpecimen(widthMm, thicknessMm);
            case MIDDLE_TENSION -> new MiddleTensionSpecimen(widthMm, thicknessMm);
            case BEND -> new BendSpecimen(widthMm, thicknessMm);
            case BAR, TYPE_UNSPECIFIED, UNRECOGNIZED ->
                    throw new InvalidInputException("type", "is required");
        };
    }
}
