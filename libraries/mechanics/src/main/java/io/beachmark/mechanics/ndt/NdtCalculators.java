package io.beachmark.mechanics.ndt;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculator.Subject;
import io.beachmark.mechanics.ndt.acceptance.Acceptance;
import io.beachmark.mechanics.ndt.acceptance.Examination;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.mechanics.ndt.acceptance.QualityLevel;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.flaw.AssessmentBasis;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.FlawMerging;
import io.beachmark.mechanics.ndt.flaw.PlanarFlaw;
import io.beachmark.mechanics.ndt.flaw.Plate;
import io.beachmark.mechanics.ndt.flaw.Steel;
import io.beachmark.mechanics.ndt.flaw.Stresses;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.mechanics.ndt.hardness.Composition;
import io.beachmark.mechanics.ndt.hardness.HardnessLimit;
import io.beachmark.mechanics.ndt.hardness.HardnessResult;
import io.beachmark.mechanics.ndt.hardness.Indent;
import io.beachmark.mechanics.ndt.hardness.Traverse;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.mechanics.ndt.pod.Proportion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The calculators of inspection. */
public final class NdtCalculators {
    /** A toe crack 3 mm deep and 20 mm long in a plate of S355. */
    public static final FlawAssessment.Input WORKED_CASE =
            new FlawAssessment.Input(
                    new SurfaceFlaw(3, 20),
                    new AssessmentBasis(
                            new Plate(20, 200, 30.0, false),
                            new Steel(355, 510, 210_000, 100, false),
                            new Stresses(150, 30.0, 355.0, null, 80.0, null, null),
                            null,
                            null));

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "weld-verdicts",
                            Subject.INSPECTION,
                            "Weld acceptance",
                            "Judges indications by ISO 5817:2014 and the magnetic, penetrant and ultrasonic limits of the built-in rule set.",
                            Examination.class,
                            Acceptance.class,
                            undercut(),
                            examination -> Acceptance.of(examination, RuleSet.BUILT_IN)),
                    new Calculator<>(
                            "method-selections",
                            Subject.INSPECTION,
                            "Method selection",
                            "The surface and volumetric methods that suit a material, joint and thickness, after ISO 17635.",
                            MethodSelection.Input.class,
                            MethodSelection.class,
                            new MethodSelection.Input(
                                    MethodSelection.Material.FERRITIC_STEEL, Joint.BUTT, 20),
                            MethodSelection::of),
                    new Calculator<>(
                            "hardness-traverses",
                            Subject.INSPECTION,
                            "Hardness traverse",
                            "Zone statistics of Vickers indents, and the largest HV10 against the limits of ISO 15614-1:2017.",
                            Traverse.class,
                            HardnessResult.class,
                            traverse(),
                            traverse -> HardnessResult.of(traverse, HardnessLimit.STANDARD),
                            (traverse, result) -> traverse.profile(result.limitHv())),
                    new Calculator<>(
                            "carbon-equivalents",
                            Subject.INSPECTION,
                            "Carbon equivalents",
                            "CEV, CET and Pcm from a steel's composition.",
                            Composition.class,
                            Composition.CarbonEquivalents.class,
                            new Composition(0.18, 0.5, 1.6, 0.8, 0.7, 2.0, 0.1, null, null),
                            Composition::carbonEquivalents),
                    new Calculator<>(
                            "flaw-interactions",
                            Subject.INSPECTION,
                            "Flaw merging",
                            "Merges coplanar flaws that interact, by the rules of BS 7910:2013.",
                            FlawMerging.Input.class,
                            FlawMerging.class,
                            new FlawMerging.Input(
                                    20,
                                    List.of(
                                            new PlanarFlaw(0, 10, 2, 0),
                                            new PlanarFlaw(11.5, 12, 3, 0))),
                            FlawMerging::of),
                    new Calculator<>(
                            "flaw-assessments",
                            Subject.INSPECTION,
                            "Flaw assessment",
                            "Places a surface flaw in the failure assessment diagram of BS 7910:2013, and grows it to a remaining life and an inspection interval.",
                            FlawAssessment.Input.class,
                            FlawAssessment.class,
                            WORKED_CASE,
                            FlawAssessment::of,
                            (input, result) -> result.diagram(input.basis().steel())),
                    new Calculator<>(
                            "pod-fits",
                            Subject.INSPECTION,
                            "Probability of detection",
                            "Fits a detection curve to hits and misses or to signals, with a90/95, as in MIL-HDBK-1823A.",
                            PodStudy.class,
                            PodFit.class,
                            signalStudy(),
                            PodFit::of,
                            (study, fit) -> fit.curve()),
                    new Calculator<>(
                            "call-rates",
                            Subject.INSPECTION,
                            "Detection and false call rates",
                            "Exact 95 % bounds on a rate of detection at one size, or of false calls (Clopper and Pearson).",
                            Proportion.class,
                            Proportion.Bounds.class,
                            new Proportion(29, 29),
                            Proportion::bounds));

    private NdtCalculators() {}

    /** Returns a constructed study of twelve flaws, two below the noise and two saturated. */
    public static PodStudy signalStudy() {
        double[] sizes = {0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4};
        double[] signals = {10, 10, 17, 14, 29, 26, 44, 41, 78, 70, 100, 100};
        return new PodStudy(
                PodStudy.Method.SIGNAL_RESPONSE,
                IntStream.range(0, sizes.length)
                        .mapToObj(i -> new PodStudy.Point(sizes[i], null, signals[i]))
                        .toList(),
                PodStudy.SizeMeasure.DEPTH,
                25.0,
                10.0,
                100.0,
                new Proportion(2, 60));
    }

    /** Returns a constructed HV10 traverse across a butt weld in S355. */
    public static Traverse traverse() {
        double[] hv = {186, 189, 191, 224, 262, 274, 241, 238, 243, 269, 255, 219, 192, 188, 187};
        List<Indent> indents = new ArrayList<>();
        for (int i = 0; i < hv.length; i++) {
            int fromCentre = i - hv.length / 2;
            Indent.Zone zone =
                    Math.abs(fromCentre) <= 1
                            ? Indent.Zone.WELD
                            : Math.abs(fromCentre) <= 4 ? Indent.Zone.HAZ : Indent.Zone.PARENT;
            indents.add(new Indent("face", 2.0 * fromCentre, zone, null, hv[i], null));
        }
        return new Traverse(
                10,
                "1",
                false,
                null,
                indents,
                new Composition(0.17, 0.3, 1.4, 0.05, null, 0.03, null, 0.05, null));
    }

    private static Examination undercut() {
        Indication undercut =
                new Indication(
                        "5011", null, 40.0, null, null, 18.0, 0.45, null, null, null, null, null,
                        null, null, null, null, false, null);
        return new Examination(
                Technique.VISUAL,
                new Weld(null, Joint.BUTT, QualityLevel.C, 8, null, 200.0, false),
                List.of(undercut),
                520.0,
                null);
    }
}
