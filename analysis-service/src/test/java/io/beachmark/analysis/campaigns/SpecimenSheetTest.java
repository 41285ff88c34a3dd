package io.beachmark.analysis.campaigns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.FinishedSpecimen;
import io.beachmark.events.TestEnd;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecimenSheetTest {
    @Test
    void readsConstantAmplitudesAndProgrammesFromOneFile() {
        SpecimenSheet sheet =
                sheet(
                        """
                Specimen;Stress amplitude (MPa);Cycles;Outcome;Programme;Steps;Operator
                A1;360,5;59716;failure;;;x
                A2;290;11000000522;runout;;;x
                A3;300;40;aborted;;;x
                B1;;815000000;failure;VV;295x1200000 308x20000;y
                B2;;790000000;failure;VV;;y
                """);
        CampaignTable table = sheet.table(false);

        assertEquals(360.5, table.getSpecimens(0).getAmplitudeMpa());
        assertEquals(11_000_000_522L, table.getSpecimens(1).getCycles());
        assertEquals(TestEnd.Outcome.RUN_OUT, table.getSpecimens(1).getOutcome());
        assertEquals(TestEnd.Outcome.ABORTED, table.getSpecimens(2).getOutcome());
        assertEquals(20_000, table.getProgrammes(0).getSteps(1).getCycles());
        assertEquals("VV", table.getSpecimens(4).getProgramme());
        assertEquals(
                List.of("columns-unused"), sheet.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void withoutAStressTheColumnsThatRecurAreFactors() {
        FinishedSpecimen first =
                sheet(
                                """
                series_id,heat_treatment,R [-],N_initiation [cycles],N_failure [cycles],scatter_up_to [%]
                a,none,-1,84000,97500,7
                b,none,0,14000,19000,
                c,normalised,-1,11600,13700,7
                d,normalised,0,7900,10800,7
                """)
                        .table(false)
                        .getSpecimens(0);

        assertEquals(
                FinishedSpecimen.newBuilder()
                        .setId("a")
                        .putFactors("heat_treatment", "none")
                        .putFactors("R", "-1")
                        .setInitiationCycles(84_000)
                        .setCycles(97_500)
                        .setScatterPercent(7)
                        .build(),
                first);
    }

    @Test
    void aPeakStressBecomesAnAmplitudeThroughItsRatio() {
        assertEquals(
                90,
                sheet("Max stress (MPa),R,Cycles\n200,0.1,5000\n")
                        .table(false)
                        .getSpecimens(0)
                        .getAmplitudeMpa(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Stress (MPa),Cycles/300,1000 | measure is required",
                "Stress range (MPa),Cycles/300,1000/200,0 | Line 3: cycles must be above 0",
                "Stress range (MPa),Mass/300,1000 | No column holds the life",
                "Programme,Steps,Cycles/A,300 for 10,1000 | must list steps",
                "Programme,Cycles/A,1000 | Line 2: programme names no programme"
            })
    void aRefusalSaysWhereAndWhy(String lines, String message) {
        String refusal =
                assertThrows(
                                InvalidInputException.class,
                                () -> sheet(lines.replace('/', '\n') + "\n").table(false))
                        .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    private static SpecimenSheet sheet(String text) {
        return new SpecimenSheet(
                text.getBytes(UTF_8),
                new ImportOptions(null, null, null, null, null, null, null, null, null, null));
    }
}
