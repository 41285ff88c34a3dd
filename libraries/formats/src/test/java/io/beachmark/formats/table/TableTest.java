package io.beachmark.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.formats.Contents;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.headings.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Specimen,Stress amplitude (MPa),Cycles,Run-out\nA1,400.5,50000,no\nA2,250,1e7,yes\nTotal,650.5,10050000,\n",
                "Próbka;Amplituda naprężenia [MPa];Liczba cykli;Wynik\nA1;400,5;50 000;pęknięta\nA2;250;10 000 000;niepęknięta\n",
                "Wöhlerversuch\n\nProbe;Spannungsamplitude;Lastspielzahl;Bruch\n;N/mm²;;\nA1;400,5;50.000;ja\nA2;250;10.000.000;nein\n",
                "PROBETA\tAMPLITUD DE TENSIÓN (MPA)\tCICLOS\tRESULTADO\nA1\t400,5\t50000\trotura\nA2\t250\t10000000\tsin rotura\n",
                "specimen,stress_amplitude_mpa,kilocycles,event\nA1,400.5,50,Failed\nA2,250,10000,Censored\n"
            })
    void resultsAreFoundByMeaningInFourLanguages(String text) {
        SnTable table = SnTable.of(table(text), null, null);

        assertThat(table.measure()).isEqualTo(Measure.AMPLITUDE);
        assertThat(table.results())
                .extracting(
                        SnTable.Result::specimen,
                        SnTable.Result::stressMpa,
                        SnTable.Result::cycles,
                        SnTable.Result::runOut)
                .containsExactly(tuple("A1", 400.5, 5e4, false), tuple("A2", 250.0, 1e7, true));
    }

    @ParameterizedTest
    @CsvSource({
        "ksi, 10, MPa, 68.94757", "kgf, 1000, kN, 9.80665", "lbf, 1000, kN, 4.448222",
                "N, 1500, kN, 1.5",
        "in, 2, mm, 50.8", "µm, 250, mm, 0.25", "°F, 212, °C, 100", "K, 300, °C, 26.85"
    })
    void unitsAreConverted(String from, String value, String to, double expected) {
        TableColumn column = table("x (" + from + ")\n" + value).columns().get(0);

        assertThat(column.number(0, to)).isCloseTo(expected, within(1e-5));
    }

    @Test
    void aMissingUnitIsNeverGuessed() {
        Table table = table("stress,cycles\n50,1000\n40,9000\n");

        assertThatThrownBy(() -> SnTable.of(table, null, null))
                .hasMessageContainingAll("Line 2, column 1", "has no unit");
        assertThat(SnTable.of(table, null, "ksi").results().get(0).stressMpa())
                .isCloseTo(344.738, within(1e-3));
    }

    @Test
    void cyclesThatCouldBeThousandsAreRefused() {
        assertThatThrownBy(() -> table("S (MPa)\tN\n300\t120.000\n"))
                .hasMessageContaining("decimal-mark");
    }

    @Test
    void hardnessComesWithItsZoneAndPosition() {
        HardnessTable table =
                HardnessTable.of(
                        table("Strefa;Odległość [mm];Twardość HV10\nSWC;1,5;274\nspoina;3;231\n"));

        assertThat(table.readings())
                .extracting(
                        HardnessTable.Reading::zone,
                        HardnessTable.Reading::positionMm,
                        HardnessTable.Reading::hardnessHv)
                .containsExactly(tuple("SWC", 1.5, 274.0), tuple("spoina", 3.0, 231.0));
        assertThatThrownBy(() -> HardnessTable.of(table("Hardness (HRC)\n40\n")))
                .hasMessageContaining("not Vickers");
    }

    @ParameterizedTest
    @CsvSource({
        "sn-meeker-escobar/laminatepanel.csv, , , 125, 10",
                "sn-meeker-escobar/superalloy.csv, pstress, MPa, 26, 4",
        "sn-pylife/woehler.csv, , MPa, 40, 18", "epfl-gfrp/lives.csv, , MPa, 23, 4"
    })
    void publishedResultsHaveTheirRunOuts(
            String file, String column, String unit, int tests, int runOuts) {
        SnTable table =
                SnTable.of(Table.read(Contents.reference(file), ReadOptions.DETECT), column, unit);

        assertThat(table.results())
                .hasSize(tests)
                .filteredOn(SnTable.Result::runOut)
                .hasSize(runOuts);
    }

    @ParameterizedTest
    @CsvSource({
        "virkler-2024-t3/crack-growth.csv, 7544, 5529, 9.2",
        "alloy-a/alloya.csv, 262, 10000, 24.13"
    })
    void publishedCrackReadingsAreConverted(
            String file, int count, long secondCycle, double secondMm) {
        CrackTable table =
                CrackTable.of(Table.read(Contents.reference(file), ReadOptions.DETECT), null, null);

        assertThat(table.readings()).hasSize(count);
        assertThat(table.readings().get(1).cycle()).isEqualTo(secondCycle);
        assertThat(table.readings().get(1).lengthMm()).isCloseTo(secondMm, within(1e-9));
    }

    private static Table table(String text) {
        return Table.read(text.getBytes(UTF_8), ReadOptions.DETECT);
    }
}
