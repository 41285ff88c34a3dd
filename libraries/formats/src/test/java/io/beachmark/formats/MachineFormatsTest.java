package io.beachmark.formats;

import static io.beachmark.formats.SampleFiles.DATA;
import static io.beachmark.formats.SampleFiles.INTERLEAVED;
import static io.beachmark.formats.SampleFiles.METADATA;
import static io.beachmark.formats.SampleFiles.NEW_LIST;
import static io.beachmark.formats.SampleFiles.little;
import static io.beachmark.formats.SampleFiles.pack;
import static io.beachmark.formats.SampleFiles.segment;
import static io.beachmark.formats.SampleFiles.shorts;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MachineFormatsTest {
    private static final double NAN = Double.NaN;
    private static final int FULL = METADATA | NEW_LIST | DATA;

    @Test
    void mtsBlocksWithOtherColumnsAreJoinedByName() {
        Contents file = Contents.of(SampleFiles.MTS.getBytes(ISO_8859_1));

        assertThat(file.format()).isEqualTo(FileFormat.MTS);
        assertThat(file.labels())
                .containsExactly("Laufzeit|s", "Kraft|kN", "1470533|mm", "Zähler|Segmente");
        assertThat(file.column("Kraft")).containsExactly(2.25, -4.5, 7);
        assertThat(file.column("Zähler")).containsExactly(NAN, NAN, 12);
    }

    @Test
    void lvmSegmentsAreJoinedAndSpecialBlocksPassedOver() {
        Contents file = Contents.of(SampleFiles.LVM);

        assertThat(file.labels()).containsExactly("X_Value|s", "Force, axial|kN", "Stroke|mm");
        assertThat(file.column(1)).containsExactly(1.5, 2.5, NAN);
        assertThat(file.column(2)).containsExactly(0.25, NAN, 0.75);
        assertThat(file.channels().get(1).rateHz()).isEqualTo(2);
    }

    @Test
    void aWorkbookIsReadFromItsSheetOfNumbers() {
        Contents file = Contents.of(SampleFiles.xlsx());

        assertThat(file.labels()).containsExactly("Cycles", "Stress|MPa");
        assertThat(file.column(0)).containsExactly(1000, 20_000, 30_000);
        assertThat(file.column(1)).containsExactly(301.125, 250.5, NAN);
        assertThat(
                        Table.read(SampleFiles.xlsx(), ReadOptions.DETECT)
                                .require(Meaning.STRESS)
                                .number(0, "MPa"))
                .isEqualTo(301.125);
        assertThatThrownBy(
                        () ->
                                Contents.of(
                                        SampleFiles.xlsx(),
                                        new ReadOptions(null, null, null, "Other", false)))
                .hasMessageContaining("\"Notes\", \"Data\"");
    }

    @Test
    void tdmsMetadataCarriesOverFromSegmentToSegment() {
        Contents file = Contents.of(SampleFiles.incrementalTdms());

        assertThat(file.labels()).containsExactly("g/a|kN", "it's", "h/a");
        assertThat(file.column(0)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(file.column(1)).containsExactly(0.5, 1.5, 2.5, 3.5);
        assertThat(file.column(2)).containsExactly(9);
        assertThat(file.warningCodes()).containsExactly("channel-left-out");
    }

    @Test
    void tdmsMayBeInterleavedAndBigEndian() {
        byte[] metadata =
                pack(BIG_ENDIAN, 2, "/'g'/'a'", 20, 2, 1, 2L, 0, "/'g'/'b'", 20, 10, 1, 2L, 0);
        byte[] data = pack(BIG_ENDIAN, (short) 1, 0.5, (short) -2, 1.5, (short) 3, 2.5);

        Contents file = Contents.of(segment(BIG_ENDIAN, FULL | INTERLEAVED, metadata, data));

        assertThat(file.values())
                .containsExactly(new double[] {1, -2, 3}, new double[] {0.5, 1.5, 2.5});
    }

    @Test
    void aShortLastTdmsChunkIsSharedBetweenItsChannels() {
        byte[] metadata = little(2, "/'g'/'a'", 20, 3, 1, 2L, 0, "/'g'/'b'", 20, 3, 1, 2L, 0);

        Contents file = Contents.of(segment(FULL, metadata, little(1, 2, 11, 12, 3, 13)));

        assertThat(file.values())
                .containsExactly(new double[] {1, 2, 3}, new double[] {11, 12, 13});
    }

    @Test
    void daqmxValuesGoThroughTheirChainOfScales() {
        // 10 (1 + 2x + 3x²) - 5 at x = 1 and 2
        assertThat(Contents.of(SampleFiles.daqmxTdms()).values())
                .containsExactly(
                        new double[] {55, 165},
                        new double[] {-7, -8},
                        new double[] {100_000, 200_000});
    }

    @Test
    void aQuarterBridgeGivesStrain() {
        List<Object> metadata =
                new ArrayList<>(
                        List.of(
                                1,
                                "/'g'/'a'",
                                20,
                                10,
                                1,
                                1L,
                                9,
                                "NI_Scale[0]_Scale_Type",
                                0x20,
                                "Strain"));
        Map.of(
                        "Configuration",
                        10271.0,
                        "Poisson_Ratio",
                        0.3,
                        "Gage_Resistance",
                        350.0,
                        "Lead_Wire_Resistance",
                        0.0,
                        "Initial_Bridge_Voltage",
                        0.0,
                        "Gage_Factor",
                        2.0,
                        "Bridge_Shunt_Calibration_Gain_Adjustment",
                        1.0,
                        "Voltage_Excitation",
                        5.0)
                .forEach(
                        (name, value) ->
                                metadata.addAll(List.of("NI_Scale[0]_Strain_" + name, 10, value)));
        // A strain of 0.001 makes the gauge 1.002 times its neighbour in the divider.
        double volts = 5 * (1 / 2.002 - 0.5);

        assertThat(
                        Contents.of(segment(FULL, little(metadata.toArray()), little(volts)))
                                .column(0)[0])
                .isCloseTo(0.001, within(1e-12));
    }

    @Test
    void aChannelWhoseScaleIsNotKnownIsNeverGivenRaw() {
        byte[] metadata =
                little(
                        1,
                        "/'g'/'a'",
                        20,
                        10,
                        1,
                        1L,
                        1,
                        "NI_Scale[0]_Scale_Type",
                        0x20,
                        "Thermocouple");

        assertThatThrownBy(() -> Contents.of(segment(FULL, metadata, little(0.001))))
                .hasMessageContaining("Thermocouple");
    }

    @Test
    void aCutOffFileGivesTheValuesThatAreThereAndNoZeros() {
        byte[] tdms =
                segment(FULL, little(1, "/'g'/'a'", 20, 10, 1, 4L, 0), little(5.0, 6.0, 7.0, 8.0));
        byte[] crashed = Arrays.copyOf(tdms, tdms.length - 13);
        Arrays.fill(crashed, 12, 20, (byte) -1);

        for (byte[] content :
                List.of(
                        Arrays.copyOf(tdms, tdms.length - 13),
                        crashed,
                        SampleFiles.catman(0, 4, little(5.0, 6.0, new byte[3])),
                        SampleFiles.rpc3(
                                "BINARY", "FLOATING_POINT", little(5f, 6f, new byte[3])))) {
            Contents file = Contents.of(content);
            assertThat(file.column(0)).containsExactly(5, 6);
            assertThat(file.warningCodes()).containsExactly("cut-off");
        }
    }

    @Test
    void rpcGroupsAreJoinedWhateverTheirTypeOrderAndPadding() {
        List<byte[]> files =
                List.of(
                        SampleFiles.rpc3(
                                "BINARY",
                                "SHORT_INTEGER",
                                shorts(
                                        LITTLE_ENDIAN,
                                        2,
                                        4,
                                        6,
                                        8,
                                        -1,
                                        -2,
                                        -3,
                                        -4,
                                        10,
                                        12,
                                        0,
                                        0,
                                        -5,
                                        -6,
                                        0,
                                        0)),
                        SampleFiles.rpc3(
                                "BINARY_IEEE_BIG_END",
                                "SHORT_INTEGER",
                                shorts(BIG_ENDIAN, 2, 4, 6, 8, -1, -2, -3, -4, 10, 12, -5, -6)),
                        SampleFiles.rpc3(
                                "BINARY_IEEE_LITTLE_END",
                                "FLOATING_POINT",
                                little(
                                        1f, 2f, 3f, 4f, -2f, -4f, -6f, -8f, 5f, 6f, 0f, 0f, -10f,
                                        -12f, 0f, 0f)));

        for (byte[] content : files) {
            Contents file = Contents.of(content);
            assertThat(file.labels()).containsExactly("Force|kN", "Stroke");
            assertThat(file.values())
                    .containsExactly(
                            new double[] {1, 2, 3, 4, 5, 6},
                            new double[] {-2, -4, -6, -8, -10, -12});
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void catmanMarksAMissingReadingWithMinusAMillion() {
        Contents file = Contents.of(SampleFiles.catman(1, 3, little(1.5f, -1e6f, 2f)));

        assertThat(file.channels()).containsExactly(new Channel("Kraft", "kN", 100.0));
        assertThat(file.column(0)).containsExactly(1.5, NAN, 2);
    }
}
