package io.beachmark.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.formats.Contents;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.ReadOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
    private static final double NAN = Double.NaN;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (s),Force (kN)\n0.5,1234.5\n1,-2.25\n1.5,3\n",
                "Time (s);Force (kN)\r\n0,5;1.234,5\r\n1;-2,25\r\n1,5;3",
                "Time [s]\tForce [KN]\r0,5\t1 234,5\r1\t−2,25\r1,5\t3\r",
                "Time (s) Force (kN)\n  0.5  1234.5\n  1   -2.25\n  1.5  3\n",
                "Time (s) Force (kN)\n0,5 1234,5\n1 -2,25\n1,5 3\n",
                "# Time Force\n# s kN\n5e-1 1.2345E+3\n1 -2.25\n1.5 +3\n",
                "Rig 4, bay 2\nRate,100\n\nTime,Force\ns,kN\n0.5,\"1,234.5\"\n,\n1,-2.25\nTime,Force\ns,kN\n1.5,3\n",
                "sep=;\nTime / s;Force in kN;\n0.5;1234.5;\n1;-2.25;\n1.5;3;\n;;\n",
                "\"Time\n(s)\",\"Force (kN)\"\n\"0,5\",\"1234,5\"\n\"1\",\"-2,25\"\n\"1,5\",\"3\"\n",
                "Time,Force\n0.5 s,1234.5 kN\n1 s,-2.25 kN\n1.5 s,3 kN\n",
                "Time (s),Force (kN)\n0.5,1234.5\nForce (kN),Time (s)\n-2.25,1\n3,1.5\n",
                "| Time (s) | Force (kN) |\n|---|---|\n| 0.5 | 1234.5 |\n| 1 | -2.25 |\n| 1.5 | 3 |\n"
            })
    void theWayAFileIsSavedDoesNotChangeIt(String text) {
        Contents file = Contents.of(text);

        assertThat(file.labels()).containsExactly("Time|s", "Force|kN");
        assertThat(file.column(0)).containsExactly(0.5, 1, 1.5);
        assertThat(file.column(1)).containsExactly(1234.5, -2.25, 3);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Siła, true",
        "UTF-8, Siła, false",
        "UTF-16LE, Siła, true",
        "UTF-16BE, Siła, true",
        "UTF-16LE, Siła, false",
        "UTF-32LE, Siła, true",
        "windows-1250, Siła, false",
        "windows-1250, Naprężenie, false",
        "windows-1252, Señal, false",
        "windows-1252, Prüfkraft, false"
    })
    void theEncodingIsFound(String charset, String name, boolean marked) {
        String text =
                (marked ? String.valueOf((char) 0xFEFF) : "") + name + " (N);T (°C)\r\n1,5;20\r\n";

        Contents file = Contents.of(text.getBytes(Charset.forName(charset)));

        assertThat(file.labels()).containsExactly(name + "|N", "T|°C");
        assertThat(file.column(0)).containsExactly(1.5);
    }

    @Test
    void anEmptyCellIsMissingAndNotZero() {
        Contents file = Contents.of("X\tA\tB\n0.5\t\t7.25\n1\tn/a\t#DIV/0!\n2\t3\t9.9e37\n");

        assertThat(file.column("A")).containsExactly(NAN, NAN, 3);
        assertThat(file.column("B")).containsExactly(7.25, NAN, NAN);
    }

    @Test
    void aDoubtfulDecimalMarkIsRefusedUntilTheOptionSettlesIt() {
        byte[] text = "a;b\n1;1,234\n2;5,678\n".getBytes(UTF_8);

        assertThatThrownBy(() -> Contents.of(text))
                .hasMessageContainingAll("Line 2, column 2", "1,234", "decimal-mark");
        assertThat(Contents.of(text, mark(DecimalMark.COMMA)).column(1))
                .containsExactly(1.234, 5.678);
        assertThat(Contents.of(text, mark(DecimalMark.POINT)).column(1))
                .containsExactly(1234, 5678);
    }

    @Test
    void oneColumnWithDecimalCommasIsNotTwoColumns() {
        assertThat(Contents.of("Kraft\n1,5\n2,25\n").column(0)).containsExactly(1.5, 2.25);
        assertThat(Contents.of("1,05\n2,25\n").column(0)).containsExactly(1.05, 2.25);
        assertThat(Contents.of("t,F\n1,5\n2,25\n").column(1)).containsExactly(5, 25);
        assertThat(Contents.of("1,5\n2,-25\n").column(1)).containsExactly(5, -25);
        assertThatThrownBy(() -> Contents.of("1,5\n2,25\n"))
                .hasMessageContaining("one number or two");
    }

    @Test
    void aDecimalMarkMayFirstShowLateInTheFile() {
        Contents file = Contents.of("a;b\n" + "0;0\n".repeat(5000) + "1;2,5\n");

        assertThat(file.column(1)).hasSize(5001).endsWith(2.5);
    }

    @Test
    void aBadCellIsNamedOrOnRequestSkipped() {
        byte[] text = "t,Force\n1,2.5\n2,abc\n3,4\n".getBytes(UTF_8);

        assertThatThrownBy(() -> Contents.of(text))
                .hasMessageContainingAll("Line 3, column 2 (\"Force\")", "abc", "skip-bad-lines");
        Contents file = Contents.of(text, new ReadOptions(null, null, null, null, true));
        assertThat(file.column(1)).containsExactly(2.5, 4);
        assertThat(file.warningCodes()).containsExactly("bad-lines");
    }

    @Test
    void headingsThatChangeTheUnitAreRefused() {
        assertThatThrownBy(() -> Contents.of("t (s),F (kN)\n1,2.5\nt (s),F (N)\n2,2500\n3,2600\n"))
                .hasMessageContaining("Line 3");
        assertThatThrownBy(() -> Contents.of("t,F\ns,kN\n1,2.5\nt,F\ns,N\n2,2500\n"))
                .hasMessageContaining("Line 5");
    }

    @Test
    void remarksAndColumnsOfTextAreLeftOutWithAWarning() {
        Contents file =
                Contents.of(
                        "Stamp,F,d\n2026-01-02 10:00:00,1.5,1\nx,paused\n2026-01-02 10:00:01,2,3\n2026-01-02 10:00:02,4,5\n");

        assertThat(file.column("F")).containsExactly(1.5, 2, 4);
        assertThat(file.warningCodes()).containsExactly("text-columns", "text-lines");
    }

    @Test
    void aRowOfTotalsIsNotAReading() {
        Contents file = Contents.of("Id,F\nA1,1.5\nA2,2\nTotal,3.5\n");

        assertThat(file.column("F")).containsExactly(1.5, 2);
        assertThat(file.warningCodes()).contains("summary-lines");
    }

    @Test
    void moreCellsThanHeadingsDoNotPassInSilence() {
        assertThat(Contents.of("t,F\n0,1,5\n1,2,5\n").warningCodes())
                .containsExactly("unnamed-columns");
        assertThat(Contents.of("t,F\n0,5,1,5\n1,5,2,5\n").warningCodes())
                .containsExactly("unnamed-columns");
    }

    @Test
    void aHalfWrittenLastLineIsLeftOut() {
        Contents file = Contents.of("a,b,c\n1.5,2,3\n4,5,6\n7,8");

        assertThat(file.column(0)).containsExactly(1.5, 4);
        assertThat(file.warningCodes()).containsExactly("cut-off");
    }

    @Test
    void everyNumberIsReadAsJavaReadsIt() {
        Random random = new Random(1);
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 28);
            cells.add(
                    String.format(
                            Locale.ROOT,
                            "%." + random.nextInt(20) + (i % 2 == 0 ? "e" : "f"),
                            value));
        }

        assertThat(Contents.of("x\n" + String.join("\n", cells)).column(0))
                .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    private static ReadOptions mark(DecimalMark mark) {
        return new ReadOptions(null, null, mark, null, false);
    }
}
