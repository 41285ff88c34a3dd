package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mean peeling force for each unit of width. Source: Ranatowski (1980), Table 8. */
public record PeelStrength(
        @Describe(value = "Mean peel strength", unit = "N/mm") double meanNPerMm,
        @Describe(value = "Standard deviation", unit = "N/mm") @Nullable Double deviationNPerMm,
        @Describe(value = "Each specimen", unit = "N/mm") List<Double> specimensNPerMm,
        List<Warning> warnings) {

    private static final int USUAL_READINGS = 7;

    /** One peeled strip. */
    public record Specimen(
            @Describe(value = "Width", unit = "mm") double widthMm,
            @Describe(value = "Force readings", unit = "N") List<Double> forcesN) {
        public Specimen {
            Require.positive("widthMm", widthMm);
            Require.that(!forcesN.isEmpty(), "forcesN", "must hold at least one reading");
            for (int i = 0; i < forcesN.size(); i++) {
                Require.positive("forcesN[" + i + "]", forcesN.get(i));
            }
        }

        double strengthNPerMm() {
            return Summary.of(forcesN, Double::doubleValue).mean() / widthMm;
        }
    }

    /** A series of strips. */
    public record Input(@Describe("Specimens") List<Specimen> specimens) {
        public Input {
            Require.that(!specimens.isEmpty(), "specimens", "must hold at least one specimen");
        }
    }

    public static PeelStrength of(Input input) {
        List<Double> strengths = input.specimens().stream().map(Specimen::strengthNPerMm).toList();
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "not-a-toughness",
                        "Peel strength has the unit of G but includes the work of bending the"
                                + " strip. Do not use it as G_Ic."));
        if (input.specimens().stream().anyMatch(it -> it.forcesN().size() < USUAL_READINGS)) {
            warnings.add(
                    new Warning("few-readings", "The method takes seven readings of each strip."));
        }
        Summary summary = Summary.of(strengths, Double::doubleValue);
        return new PeelStrength(summary.mean(), summary.deviation(), strengths, warnings);
    }
}
