package io.beachmark.formats;

import static io.beachmark.formats.SampleFiles.little;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.formats.table.SnTable;
import io.beachmark.formats.table.Table;
import io.beachmark.mechanics.InvalidInputException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cut-off and corrupted files give values or a refusal: no crash, no hang, no huge allocation. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    private static final int TRIALS = 300;
    private static final byte[] TELLING = "\0\"\n\r\t,;.-e9#( |".getBytes(US_ASCII);

    static Stream<String> kinds() {
        return Stream.of(
                "csv", "blanks", "utf-16", "mts", "lvm", "xlsx", "tdms", "daqmx", "rpc3", "catman");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aCorruptedFileIsReadOrRefused(String kind) {
        Random random = new Random(kind.hashCode());
        byte[] whole = sample(kind);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] content =
                    Arrays.copyOf(
                            whole,
                            trial % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int changes = random.nextInt(6); changes > 0; changes--) {
                int at = random.nextInt(content.length);
                byte value =
                        random.nextBoolean()
                                ? (byte) random.nextInt(256)
                                : TELLING[random.nextInt(TELLING.length)];
                Arrays.fill(
                        content,
                        at,
                        Math.min(content.length, at + (random.nextInt(5) == 0 ? 4 : 1)),
                        value);
            }
            refused += isRefused(() -> readAndConvert(content)) ? 1 : 0;
            isRefused(() -> SnTable.of(Table.read(content, ReadOptions.DETECT), null, "MPa"));
        }

        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tdms", "daqmx", "rpc3", "catman"})
    void aCutOffBinaryFileGivesOnlyValuesOfTheWhole(String kind) {
        byte[] whole = sample(kind);
        List<double[]> all = Contents.of(whole).values();
        for (int length = 40; length < whole.length; length++) {
            byte[] content = Arrays.copyOf(whole, length);
            isRefused(
                    () -> {
                        List<double[]> values = Contents.of(content).values();
                        // An RPC III file that is cut where its padding could end is a whole one.
                        boolean looksWhole = kind.equals("rpc3") && content.length == 2048 + 24;
                        for (int i = 0; i < values.size() && !looksWhole; i++) {
                            assertThat(values.get(i))
                                    .isEqualTo(Arrays.copyOf(all.get(i), values.get(i).length));
                        }
                    });
        }
    }

    private static void readAndConvert(byte[] content) {
        for (double[] values : Contents.of(content).values()) {
            assertThat(values.length).isLessThanOrEqualTo(content.length);
        }
        try (Recording file = Recording.open(content, ReadOptions.DETECT)) {
            Converter.convert(
                    file,
                    Proposal.of(file, ReadOptions.DETECT).mapping(),
                    ReadingBatch.newBuilder().setSource("file").build(),
                    DamagedFilesTest::requireValid);
        }
    }

    private static void requireValid(ReadingBatch batch) {
        assertThat(isRefused(() -> Messages.check(batch)))
                .as("a lab would refuse %s", batch)
                .isFalse();
    }

    private static boolean isRefused(Runnable reading) {
        try {
            reading.run();
            return false;
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).hasSizeBetween(15, 3000);
            return true;
        }
    }

    private static byte[] sample(String kind) {
        String text =
                "Rig 1\n\"Cycles\",Stress (MPa),Force (kN),Note\n1,300.5,2.5,a\n1,250,-1e1,\"b, c\"\n2,200,3,d\n2,150,1,e\n";
        return switch (kind) {
            case "csv" -> text.getBytes(UTF_8);
            case "blanks" ->
                    "# t  Axial force\n# s  kN\n0,5  1,25\n1  -2\n1,5  3\n".getBytes(UTF_8);
            case "utf-16" -> text.getBytes(StandardCharsets.UTF_16);
            case "mts" -> SampleFiles.MTS.getBytes(ISO_8859_1);
            case "lvm" -> SampleFiles.LVM.getBytes(UTF_8);
            case "xlsx" -> SampleFiles.xlsx();
            case "tdms" -> SampleFiles.incrementalTdms();
            case "daqmx" -> SampleFiles.daqmxTdms();
            case "rpc3" ->
                    SampleFiles.rpc3(
                            "BINARY",
                            "SHORT_INTEGER",
                            SampleFiles.shorts(
                                    ByteOrder.LITTLE_ENDIAN,
                                    IntStream.rangeClosed(1, 16).toArray()));
            default ->
                    SampleFiles.catman(
                            2, 3, little(-1.0, 1.0, (short) 0, (short) 100, (short) 32_767));
        };
    }
}
