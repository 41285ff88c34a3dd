package io.beachmark.analysis.campaigns;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.FinishedSpecimen;
import io.beachmark.events.Programme;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.LoadStep;
import io.beachmark.results.TestState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the specimens of a table, and refuses rows that contradict themselves or each other. */
final class TableRows {
    static final int MOST_ROWS = 5000;
    static final int MOST_FACTORS = 10;
    private static final int MOST_STEPS = 1000;

    private TableRows() {}

    static List<Specimen> of(CampaignTable table) {
        Require.that(
                table.getSpecimensCount() <= MOST_ROWS,
                "specimens",
                "must have at most " + MOST_ROWS + " rows");
        Map<String, Load> programmes = new HashMap<>();
        for (int i = 0; i < table.getProgrammesCount(); i++) {
            Programme programme = table.getProgrammes(i);
            Load load = InvalidInputException.at("programmes[" + i + "]", () -> load(programme));
            Require.that(
                    programmes.put(programme.getName(), load) == null,
                    "programmes[" + i + "].name",
                    "is that of an earlier programme");
        }
        Set<String> ids = new HashSet<>();
        List<Specimen> specimens = new ArrayList<>();
        for (int i = 0; i < table.getSpecimensCount(); i++) {
            FinishedSpecimen row = table.getSpecimens(i);
            String id = row.hasId() ? row.getId() : "row " + (i + 1);
            Require.that(ids.add(id), "specimens[" + i + "].id", "is that of an earlier specimen");
            specimens.add(
                    InvalidInputException.at(
                            "specimens[" + i + "]",
                            () -> specimen(id, row, programmes, table.getSimulated())));
        }
        return List.copyOf(specimens);
    }

    private static Load load(Programme programme) {
        Require.that(
                programme.getStepsCount() <= MOST_STEPS,
                "steps",
                "must have at most " + MOST_STEPS + " entries");
        return new Load.Variable(
                programme.getName(),
                IntStream.range(0, programme.getStepsCount())
                        .mapToObj(
                                i ->
                                        InvalidInputException.at(
                                                "steps[" + i + "]",
                                                () ->
                                                        new LoadStep(
                                                                programme
                                                                        .getSteps(i)
                                                                        .getAmplitudeMpa(),
                                                                programme.getSteps(i).getCycles())))
                        .toList());
    }

    private static Specimen specimen(
            String id, FinishedSpecimen row, Map<String, Load> programmes, boolean simulated) {
        Require.that(
                row.getInitiationCycles() <= row.getCycles(),
                "initiationCycles",
                "must not be above cycles");
        Require.that(
                row.getFactorsCount() <= MOST_FACTORS,
                "factors",
                "must have at most " + MOST_FACTORS + " entries");
        TestState state =
                switch (row.getOutcome()) {
                    case RUN_OUT -> TestState.RUN_OUT;
                    case ABORTED -> TestState.ABORTED;
                    default -> TestState.FAILED;
                };
        SnCurve.Measure measure =
                row.hasRangeMpa()
                        ? SnCurve.Measure.RANGE
                        : row.hasAmplitudeMpa() ? SnCurve.Measure.AMPLITUDE : null;
        return new Specimen(
                id,
                new Specimen.Origin(true, simulated, row.getDerived()),
                state,
                row.getCycles(),
                load(row, programmes),
                measure,
                new Specimen.Traits(
                        row.getFactorsMap(),
                        null,
                        null,
                        row.hasInitiationCycles() ? row.getInitiationCycles() : null,
                        row.hasScatterPercent() ? row.getScatterPercent() : null));
    }

    private static Load load(FinishedSpecimen row, Map<String, Load> programmes) {
        Require.that(
                !row.hasAmplitudeMpa() || !row.hasRangeMpa(),
                "rangeMpa",
                "must be left out when amplitudeMpa is given");
        if (row.hasAmplitudeMpa() || row.hasRangeMpa()) {
            Require.that(
                    !row.hasProgramme(), "programme", "must be left out when a stress is given");
            double amplitude =
                    row.hasRangeMpa()
                            ? Require.between("rangeMpa", row.getRangeMpa(), 2e-6, 2e6) / 2
                            : row.getAmplitudeMpa();
            return new Load.Constant(amplitude, row.hasStressRatio() ? row.getStressRatio() : null);
        }
        if (row.hasProgramme()) {
            Load load = programmes.get(row.getProgramme());
            if (load == null) {
                throw new InvalidInputException(
                        "programme", "names no programme whose steps the table gives");
            }
            return load;
        }
        Require.that(
                row.getFactorsCount() > 0,
                "amplitudeMpa",
                "is required, unless there is a range, a programme or a factor");
        return new Load.Unknown("The table gives no stress for it.");
    }
}
