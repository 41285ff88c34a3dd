package io.beachmark.mechanics.ndt;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;

/** The methods that suit a weld, after the selection tables of ISO 17635. */
public record MethodSelection(
        @Describe("For the surface") List<Option> surface,
        @Describe("For the volume") List<Option> volume,
        List<Warning> warnings) {
    /** The parent metal. */
    public enum Material {
        FERRITIC_STEEL,
        AUSTENITIC_STEEL,
        ALUMINIUM,
        NICKEL_OR_COPPER_ALLOY,
        TITANIUM
    }

    /** A weld to be examined. */
    public record Input(
            @Describe("Material") Material material,
            @Describe(value = "Joint", help = "Fillet stands for a T joint.") Joint joint,
            @Describe(value = "Thickness t", unit = "mm") double thicknessMm) {
        public Input {
            Require.positive("thicknessMm", thicknessMm);
        }
    }

    /** A method that can be used. */
    public record Option(
            @Describe("Method") Technique method,
            @Describe(value = "With limitations", help = "It applies only with restrictions.")
                    boolean limited) {}

    private static final Option VT = new Option(Technique.VISUAL, false);
    private static final Option MT = new Option(Technique.MAGNETIC, false);
    private static final Option PT = new Option(Technique.PENETRANT, false);
    private static final Option RT = new Option(Technique.RADIOGRAPHIC, false);
    private static final Option UT = new Option(Technique.ULTRASONIC, false);
    private static final Option LIMITED_ET = new Option(Technique.EDDY_CURRENT, true);
    private static final Option LIMITED_RT = new Option(Technique.RADIOGRAPHIC, true);
    private static final Option LIMITED_UT = new Option(Technique.ULTRASONIC, true);

    public static MethodSelection of(Input weld) {
        List<Option> volume = weld.joint() == Joint.BUTT ? forButt(weld) : forT(weld);
        List<Warning> warnings = new ArrayList<>();
        if (weld.material() == Material.TITANIUM && weld.thicknessMm() > 40) {
            volume = List.of();
            warnings.add(
                    new Warning(
                            "no-method",
                            "The table names no volumetric method for titanium above 40 mm."));
        }
        warnings.add(
                new Warning(
                        "unconfirmed",
                        "The table is a published summary. Check it against the current edition of ISO 17635."));
        boolean ferritic = weld.material() == Material.FERRITIC_STEEL;
        return new MethodSelection(
                ferritic ? List.of(VT, MT, PT, LIMITED_ET) : List.of(VT, PT), volume, warnings);
    }

    private static List<Option> forButt(Input weld) {
        boolean thin = weld.thicknessMm() < 8;
        return switch (weld.material()) {
            case FERRITIC_STEEL ->
                    thin
                            ? List.of(RT, LIMITED_UT)
                            : weld.thicknessMm() <= 40 ? List.of(RT, UT) : List.of(UT, LIMITED_RT);
            case ALUMINIUM -> thin ? List.of(RT) : List.of(RT, UT);
            case AUSTENITIC_STEEL, NICKEL_OR_COPPER_ALLOY, TITANIUM ->
                    thin ? List.of(RT) : List.of(RT, LIMITED_UT);
        };
    }

    private static List<Option> forT(Input weld) {
        boolean coarseGrained =
                weld.material() == Material.AUSTENITIC_STEEL
                        || weld.material() == Material.NICKEL_OR_COPPER_ALLOY;
        return coarseGrained || weld.thicknessMm() < 8
                ? List.of(LIMITED_RT, LIMITED_UT)
                : List.of(UT, LIMITED_RT);
    }
}
