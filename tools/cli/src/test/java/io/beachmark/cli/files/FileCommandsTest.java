package io.beachmark.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.cli.Beachmark;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.ReferenceData;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCommandsTest {
    private static final String EXAMPLES = "../../examples/files/";
    private static final String CURVE =
            "\"curve\": {\"measure\": \"amplitude\", \"stressMpa\": 100, \"cycles\": 1000000, \"slope\": 5}";

    @TempDir Path folder;

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return Json.mapper().readTree(out);
        }
    }

    @Test
    void inspectListsChannelsInTheFilesUnits() throws IOException {
        JsonNode json =
                run(
                                "inspect",
                                write("a.txt", "X\tSiła (kgf)\tB\n0.5\t\t7.25\n1\t-3\t8\n"),
                                "--json")
                        .json();

        assertThat(json.at("/format").asText()).isEqualTo("delimited");
        assertThat(json.at("/channels/1").toString())
                .contains(
                        "\"name\":\"Siła\",\"unit\":\"kgf\",\"count\":1,\"dropouts\":1,\"min\":-3.0,\"max\":-3.0");
        assertThat(json.at("/warnings/0/code").asText()).isEqualTo("dropouts");
    }

    @ParameterizedTest
    @CsvSource({
        "astm-e1049-example/history.csv, , 4, 1, 9", "wafo-sea/sea.dat, , 1085.5, 1079, 3.63",
        "nrc-faster/faster.csv, y, 2196.5, 2192, 2.0152",
                "rfcnt-long-series/long_series.csv, , 2363.5, 2358, 4950",
        "dstg-sequences/rainflow-seq1.txt, , 519.5, 518, 1",
                "dstg-sequences/rainflow-seq2.txt, , 669.5, 667, 1",
        "dstg-sequences/closure-seq1.txt, , 1699.5, 1698, 1",
                "epfl-gfrp/measure_004.csv, , 267.5, 262, 5.750327",
        "epfl-gfrp/measure_006.csv, , 301, 290, 6.485657",
                "epfl-gfrp/measure_022.csv, , 463, 452, 7.657785"
    })
    void countAgreesWithRainflowAndPyLife(
            String path, String channel, double cycles, long closed, double largest)
            throws IOException {
        String file = ReferenceData.file(path).toString();

        JsonNode json =
                (channel == null
                                ? run("count", file, "--json")
                                : run("count", file, "--json", "--channel", channel))
                        .json();

        assertThat(json.at("/cycles").asDouble()).isEqualTo(cycles);
        assertThat(json.at("/closedCycles").asLong()).isEqualTo(closed);
        assertThat(json.at("/largestRange").asDouble()).isCloseTo(largest, within(1e-6));
    }

    @Test
    void countNamesTheChoicesWhenTheLoadIsNotObvious() throws IOException {
        Run run = run("count", write("a.csv", "t,left,right\n0,1,2\n1,-1,3\n"));

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("--channel", "\"left\", \"right\"");
    }

    @Test
    void countSaysWhenAFileStoresOnlySomeCycles() {
        assertThat(run("count", EXAMPLES + "simulated-trends.csv").out())
                .contains("stores 87 of 60,000 cycles");
    }

    @Test
    void analyseGivesTheDamageOfASignal() throws IOException {
        String definition =
                write(
                        "d.json",
                        "{\"machine\": \"m\", \"damage\": {\"channel\": \"s1\", " + CURVE + "}}");
        String file = write("a.csv", "load\n-100\n100\n-100\n");

        assertThat(run("analyse", file, "-d", definition).err())
                .contains("no unit for \"load\"", "--unit");
        assertThat(
                        run("analyse", file, "-d", definition, "--unit", "MPa", "--json")
                                .json()
                                .at("/damage/total")
                                .asDouble())
                .isCloseTo(1e-6, within(1e-18));
    }

    @ParameterizedTest
    @CsvSource({"Force, kN, 5", "Stress, MPa, 100"})
    void analyseCoversTheCyclesThatAFileSkips(String name, String unit, int peak)
            throws IOException {
        String definition =
                write(
                        "d.json",
                        "{\"machine\": \"m\", \"specimen\": {\"areaMm2\": 50}, \"damage\": {"
                                + CURVE
                                + "}}");
        String file =
                write(
                        "a.csv",
                        "Cycle,%s (%s)\n1,%3$d\n1,-%3$d\n250000,%3$d\n250000,-%3$d\n"
                                .formatted(name, unit, peak));

        JsonNode json = run("analyse", file, "-d", definition, "--json").json();

        assertThat(json.at("/cycles").asDouble()).isEqualTo(250_000);
        assertThat(json.at("/damage/total").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(json.at("/warnings").findValuesAsText("code")).contains("interpolated-cycles");
        assertThat(
                        run("analyse", file, "-d", definition, "--json", "--as-signal")
                                .json()
                                .at("/cycles")
                                .asDouble())
                .isEqualTo(1.5);
    }

    @Test
    void analyseFitsVirklersFirstPanel() throws IOException {
        String file = ReferenceData.file("virkler-2024-t3/crack-growth.csv").toString();

        JsonNode json =
                run(
                                "analyse",
                                file,
                                "-d",
                                EXAMPLES + "crack.json",
                                "--only",
                                "specimen=1",
                                "--json")
                        .json();

        assertThat(json.at("/crackGrowth/paris/secant/m").asDouble())
                .isCloseTo(2.879545, within(1e-6));
    }

    @Test
    void theSimulatedCrackGivesBackItsSlopeAndAChart() throws Exception {
        Path chart = folder.resolve("c.svg");

        JsonNode json =
                run(
                                "analyse",
                                EXAMPLES + "simulated-crack.csv",
                                "-d",
                                EXAMPLES + "crack.json",
                                "--json",
                                "--chart",
                                chart.toString())
                        .json();

        assertThat(json.at("/crackGrowth/paris/secant/m").asDouble()).isCloseTo(3, within(0.05));
        assertThat(
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(chart.toFile())
                                .getDocumentElement()
                                .getTextContent())
                .contains("Crack length", "da/dN (m/cycle)");
    }

    @Test
    void aCrackThatIsStillGrowingHasItsForecastInTheTable() throws Exception {
        var lines = Files.readAllLines(Path.of(EXAMPLES + "simulated-crack.csv"));
        Path half = Files.write(folder.resolve("half.csv"), lines.subList(0, lines.size() / 2));

        assertThat(run("analyse", half.toString(), "-d", EXAMPLES + "crack.json").out())
                .containsPattern("Forecast cycles left +\\d.* \\(90 % interval \\d.* to \\d");
    }

    @Test
    void aSavedMappingGivesTheSameAsTheProposal() {
        String file = EXAMPLES + "simulated-trends.csv";
        String mapping = folder.resolve("m.json").toString();
        run("inspect", file, "--save-mapping", mapping);

        Run saved = run("analyse", file, "-d", EXAMPLES + "damage.json", "--mapping", mapping);

        assertThat(saved.out())
                .contains("60,000", "Alert: ")
                .isEqualTo(run("analyse", file, "-d", EXAMPLES + "damage.json").out());
    }

    @Test
    void exitCodesTellFailuresApart() throws IOException {
        assertThat(run("inspect", write("empty.csv", "")).code()).isEqualTo(1);
        assertThat(run("inspect").code()).isEqualTo(2);
        assertThat(run("inspect", folder.resolve("none.csv").toString()).code()).isEqualTo(3);
        assertThat(run("inspect", folder.toString()).code()).isEqualTo(3);
        assertThat(
                        run(
                                        "analyse",
                                        EXAMPLES + "simulated-trends.csv",
                                        "-d",
                                        EXAMPLES + "damage.json",
                                        "--fail-on-alert")
                                .code())
                .isEqualTo(4);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Beachmark.commandLine(arguments)
                        .setOut(new PrintWriter(out, true))
                        .setErr(new PrintWriter(err, true))
                        .execute(arguments);
        return new Run(code, out.toString(), err.toString());
    }
}
