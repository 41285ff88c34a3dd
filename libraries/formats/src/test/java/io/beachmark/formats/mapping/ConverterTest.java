package io.beachmark.formats.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.events.Messages;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.json.Json;
import io.beachmark.formats.Contents;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.text.TextLayout;
import io.beachmark.formats.text.TextPosition;
import io.beachmark.formats.text.TextRecording;
import io.beachmark.formats.text.TextRows;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest {
    private static final ReadingBatch TEMPLATE =
            ReadingBatch.newBuilder().setSource("file").build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cycle;Max force (N);Min force (N);Crack length (in);Temperature (°F);Frequency (Hz)",
                "Zyklen;Oberlast [N];Unterlast [N];Risslänge [in];Temperatur [°F];Frequenz [Hz]",
                "Liczba cykli;Siła maks. [N];Siła min. [N];Długość pęknięcia [in];Temperatura [°F];Częstotliwość [Hz]",
                "CICLOS;FUERZA MÁXIMA (N);FUERZA MÍNIMA (N);LONGITUD DE GRIETA (IN);TEMPERATURA (°F);FRECUENCIA (HZ)",
                "cycle;maxForceN;minForceN;crack_length_in;temperature_f;frequency_hz"
            })
    void headingsInFourLanguagesGiveTheSameReadings(String headings) {
        ReadingBatch batch =
                convert((headings + "\n100;2000;-500;0,5;212;10\n").getBytes(UTF_8)).get(0);

        assertThat(batch.getPeaksList())
                .containsExactly(
                        Peak.newBuilder()
                                .setCycle(100)
                                .setMaxForceKn(2)
                                .setMinForceKn(-0.5)
                                .setFrequencyHz(10)
                                .build());
        assertThat(batch.getCracks(0).getLengthMm()).isEqualTo(12.7);
        assertThat(batch.getTemperatures(0).getCelsius()).isCloseTo(100, within(1e-9));
    }

    @Test
    void aSignalIsCutIntoNumberedBatchesAtFixedRows() {
        StringBuilder text = new StringBuilder("Time (ms),Stroke (mm),Stress (ksi)\n");
        for (int i = 0; i < 70_000; i++) {
            text.append(2 * i)
                    .append(",0.5,")
                    .append(i == 1 ? "" : String.valueOf(i % 7))
                    .append('\n');
        }

        List<ReadingBatch> batches = convert(text.toString().getBytes(UTF_8));

        assertThat(batches)
                .extracting(
                        ReadingBatch::getSequence, batch -> batch.getSamples(0).getValuesCount())
                .containsExactly(tuple(0L, 65_536), tuple(1L, 4464));
        Samples first = batches.get(0).getSamples(0);
        assertThat(List.of(first.getChannel(), first.getUnit())).containsExactly("Stress", "ksi");
        assertThat(first.getRateHz()).isEqualTo(500);
        assertThat(first.getValuesList()).startsWith(0.0, Double.NaN, 2.0);
    }

    @Test
    void mtsSegmentsAreHalfCyclesAndKilogramsBecomeKilonewtons() {
        List<Peak> peaks = peaks(convert(Contents.reference("mts-mpt/sampledatafiletype2.dat")));

        assertThat(peaks)
                .extracting(Peak::getCycle)
                .containsExactly(100L, 200L, 300L, 400L, 500L, 600L, 700L, 800L, 900L, 1000L);
        assertThat(peaks.stream().mapToDouble(Peak::getMinForceKn).min().orElseThrow())
                .isCloseTo(-81.402779 * 9.80665e-3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "9-4, 9760, 88595, 1.399567, -1.730989",
        "12-9, 3171, 22709, 1.800520, -2.139319",
        "40-2, 2, 2, 3.396282, -4.042470"
    })
    void instronTrendsBecomePeaks(String name, int rows, long life, double highest, double lowest) {
        List<Peak> peaks =
                peaks(convert(Contents.reference("instron-8800-trends/" + name + ".csv")));

        assertThat(peaks)
                .hasSize(rows)
                .allMatch(peak -> peak.hasFrequencyHz() && peak.hasMaxDisplacementMm());
        assertThat(peaks.get(rows - 1).getCycle()).isEqualTo(life);
        assertThat(peaks.stream().mapToDouble(Peak::getMaxForceKn).max().orElseThrow())
                .isCloseTo(highest, within(1e-6));
        assertThat(peaks.stream().mapToDouble(Peak::getMinForceKn).min().orElseThrow())
                .isCloseTo(lowest, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"004, 224, 12207", "006, 200, 474", "022, 373, 86646"})
    void storedLoopsGiveTheLifeOnceTheirUnitIsStated(String name, int stored, long life) {
        byte[] content = Contents.reference("epfl-gfrp/measure_" + name + ".csv");
        assertThatThrownBy(() -> convert(content))
                .hasMessageContainingAll("columns[1].unit", "Machine_Load");

        List<ReadingBatch> batches = new ArrayList<>();
        try (Recording file = Recording.open(content, ReadOptions.DETECT)) {
            Mapping mapping =
                    Proposal.of(
                                    Preview.of(file).withUnit(1, "kN"),
                                    ReadOptions.DETECT,
                                    OptionalInt.empty())
                            .mapping();
            Converter.convert(file, mapping, TEMPLATE, batches::add);
        }

        assertThat(peaks(batches))
                .hasSize(stored)
                .last()
                .extracting(Peak::getCycle)
                .isEqualTo(life);
    }

    @Test
    void aMappingIsCheckedWhenItIsRead() {
        byte[] json =
                "{\"columns\": [{\"name\": \"a\", \"role\": \"crack-length\"}]}".getBytes(UTF_8);

        assertThatThrownBy(() -> Json.read(json, Mapping.class)).hasMessageContaining("role cycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aFileReadAsItGrowsGivesTheReadingsOfTheWhole(String charset, @TempDir Path folder)
            throws IOException {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 300; row++) {
            text.append(row % 70 == 0 ? "Prüfung 7\r\nZyklus;Kraft\r\n;kN\r\n" : "");
            text.append(row / 6 * 10)
                    .append(';')
                    .append(random.nextInt(90) - 40)
                    .append(row < 9 ? "" : ",25");
            text.append(row < 299 ? "\r\n" : "");
        }
        byte[] whole = text.toString().getBytes(Charset.forName(charset));
        Mapping mapping =
                viaJson(
                        Proposal.of(Recording.open(whole, ReadOptions.DETECT), ReadOptions.DETECT)
                                .mapping());
        Path file = folder.resolve("growing.csv");
        List<ReadingBatch> batches = new ArrayList<>();
        TextLayout layout = null;
        TextPosition position = null;
        Converter.State state = Converter.State.START;
        for (int length = 0; length < whole.length; ) {
            length = Math.min(whole.length, length + 1 + random.nextInt(40));
            Files.write(file, Arrays.copyOf(whole, length));
            if (layout == null) {
                layout =
                        TextRecording.layoutSoFar(file, ReadOptions.DETECT)
                                .map(ConverterTest::viaJson)
                                .orElse(null);
                position = layout == null ? null : layout.start();
                continue;
            }
            try (TextRecording recording = TextRecording.resume(file, layout)) {
                boolean finished = length == whole.length;
                TextRows rows = recording.rowsFrom(position, recording.size(), finished);
                Converter converter =
                        new Converter(recording, mapping, TEMPLATE, state, batches::add);
                while (rows.next()) {
                    converter.accept(rows);
                }
                state = viaJson(finished ? converter.finish() : converter.flush());
                position = viaJson(rows.position());
            }
        }

        assertThat(peaks(batches)).hasSize(50).isEqualTo(peaks(convert(whole)));
        assertThat(batches.get(batches.size() - 1).getSequence()).isEqualTo(batches.size() - 1L);
    }

    @SuppressWarnings("unchecked")
    private static <T> T viaJson(T value) {
        return (T) Json.read(Json.write(value), value.getClass());
    }

    private static List<ReadingBatch> convert(byte[] content) {
        List<ReadingBatch> batches = new ArrayList<>();
        try (Recording file = Recording.open(content, ReadOptions.DETECT)) {
            Converter.convert(
                    file,
                    Proposal.of(file, ReadOptions.DETECT).mapping(),
                    TEMPLATE,
                    batch -> batches.add(Messages.check(batch)));
        }
        return batches;
    }

    private static List<Peak> peaks(List<ReadingBatch> batches) {
        return batches.stream().flatMap(batch -> batch.getPeaksList().stream()).toList();
    }
}
