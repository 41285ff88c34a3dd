package io.beachmark.cli.calculate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.cli.Beachmark;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.calculator.Calculators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculateCommandTest {
    private record Run(int exit, String text) {}

    @TempDir Path folder;

    @Test
    void listsEveryCalculatorAndHasHelpForEach() {
        String list = run().text();

        for (var calculator : Calculators.all()) {
            assertTrue(list.contains(calculator.name()), calculator.name());
            assertTrue(run(calculator.name(), "--help").text().contains("Input:"));
        }
    }

    @Test
    void helpGivesFieldsAndUnits() {
        String help = run("bend-toughnesses", "--help").text();

        assertTrue(help.contains("specimens[].forceKn") && help.contains("Force P_Q (kN)"), help);
    }

    @Test
    void exampleCanBeEditedAndCalculated() throws IOException {
        String example = write("input.json", run("critical-flaws", "--example").text());

        String text = run("critical-flaws", example, "--set", "residualStressMpa=").text();

        assertTrue(text.matches("(?s).*Critical size a_c +42\\.48\\d* mm.*"), text);
        assertTrue(text.contains("Warning (screening)"), text);
    }

    @Test
    void settingsAloneMakeAnInput() throws IOException {
        Run run =
                run(
                        "bend-toughnesses",
                        "--json",
                        "--set=yieldStrengthMpa=755",
                        "--set=calibration=dd3",
                        "--set=specimens[0].thicknessMm=52",
                        "--set=specimens[0].widthMm=104",
                        "--set=specimens[0].crackDepthMm=52",
                        "--set=specimens[0].forceKn=171.5");

        JsonNode result = Json.mapper().readTree(run.text());
        assertEquals(108.5, result.path("meanMpaSqrtM").asDouble(), 0.05);
    }

    @Test
    void tableIsReadByHeadingAndConvertedToTheFieldsUnits() throws IOException {
        String table =
                write(
                        "specimens.csv",
                        """
                        Thickness (cm);widthMm;Crack depth (mm);PQ (daN);Remark
                        5,2;104;52;17150;good
                        5,2;104;52;17150;good
                        """);

        Run unnamed = run("bend-toughnesses", "--set=yieldStrengthMpa=755", "--table", table);
        Run named =
                run(
                        "bend-toughnesses",
                        "--set=yieldStrengthMpa=755",
                        "--table",
                        table,
                        "--decimal-mark=comma",
                        "--column=forceKn=PQ");

        assertTrue(unnamed.text().contains("--column forceKn=HEADING"), unnamed.text());
        assertTrue(named.text().matches("(?s).*Mean K_Q +108\\.917 MPa.*"), named.text());
        assertTrue(named.text().contains("not used: Remark"), named.text());
    }

    @ParameterizedTest
    @CsvSource({
        "--set=stresMpa=1, stresMpa is not a known field",
        "--set=stressMpa=high, stressMpa must be a number",
        "--set=stressMpa, --set takes PATH=VALUE",
        "--set=a..b=1, is not a path",
        "--table=any.csv, takes no table",
        "missing.json, There is no file missing.json"
    })
    void badInputIsRefusedInOneLine(String argument, String message) {
        Run run = run("critical-flaws", argument);

        assertEquals(1, run.exit());
        assertTrue(run.text().contains(message) && run.text().lines().count() == 1, run.text());
    }

    @Test
    void unknownNameSuggestsOthers() {
        Run run = run("critical-flaw");

        assertNotEquals(0, run.exit());
        assertTrue(run.text().contains("critical-flaws"), run.text());
    }

    @Test
    void calculatorIsACommandOfItsOwn() {
        assertArrayEquals(
                new String[] {"calculate", "critical-flaws", "--example"},
                CalculateCommand.inFull(new String[] {"critical-flaws", "--example"}));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Run run(String... arguments) {
        String[] line =
                Stream.concat(Stream.of("calculate"), Stream.of(arguments)).toArray(String[]::new);
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        int exit = Beachmark.commandLine(line).setOut(writer).setErr(writer).execute(line);
        return new Run(exit, text.toString());
    }
}
