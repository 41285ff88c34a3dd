package io.beachmark.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real exports give the values that their sources, or npTDMS, lvm_read and APReader, give. */
class ReferenceFilesTest {
    private static final double SEVEN_DIGITS = 1e-4; // per cent: the values are quoted to 7 digits

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "instron-8800-trends/9-4.csv; INSTRON; Total Cycles; ; 9760; 1; 88595",
                "instron-8800-trends/10-13.csv; INSTRON; Total Cycles; ; 2752; 1; 18513",
                "instron-8800-trends/15-1.csv; INSTRON; Total Cycles; ; 702; 1; 702",
                "instron-8800-trends/40-2.csv; INSTRON; Load(8800 (0,1):Load):Maximum; kN; 2; 3.086440; 3.396282",
                "mts-mpt/sampledatafiletype2.dat; MTS; Axial Fuerza; kgf; 510; -81.402779; -4.7489343",
                "mts-mpt/sampledatafiletype2.dat; MTS; Axial Desplazamiento; mm; 510; -0.40473831; -0.14795853",
                "mts-mpt/sampledatafiletype2.dat; MTS; Axial Count; segments; 510; 198; 1999",
                "rpc3/SignalExample.rsp; RPC3; FDO_54xLoc_sh; N; 2048; -197.96619; 232.28382",
                "rpc3/SignalExample.rsp; RPC3; ACC_76zGlob; m/s^2; 2048; 85.87181; 114.32478",
                "rpc3/SignalExample.rsp; RPC3; FFG_78zGlob; N; 2048; 90.33038; 126.16606",
                "rpc3/SignalExample.rsp; RPC3; FAD_7yknc; N; 2048; 98.11383; 153.35316",
                "rpc3/SignalExample.rsp; RPC3; D_23magLo; mm; 2048; -159.68310; 955.15445",
                "hbm-catman/8byteJob1_2022_04_12_13_31_23.bin; CATMAN; poti5k; Ohm; 100; 0.5723218; 0.6786407",
                "hbm-catman/8byteJob1_2022_04_12_13_31_23.bin; CATMAN; MX840A_CH 5; V; 100; -0.07442366; 0.07442274",
                "hbm-catman/2byteJob1_2022_04_12_13_32_10.bin; CATMAN; poti5k; Ohm; 100; 0.5678183; 0.6760361",
                "hbm-catman/2byteJob1_2022_04_12_13_32_10.bin; CATMAN; MX840A_CH 5; V; 100; -0.0783624; 0.07903151",
                "labview-tdms/raw1.tdms; TDMS; First  Channel; Volts; 2000; -0.29725028; 0.41474654",
                "labview-tdms/raw1.tdms; TDMS; Seventh Cha; Volts; 2000; 4.5551927; 5.2485733"
            })
    void aChannelHasItsUnitAndExtremes(
            String path,
            FileFormat format,
            String name,
            String unit,
            int count,
            double min,
            double max) {
        Contents file = Contents.of(Contents.reference(path));

        assertThat(file.format()).isEqualTo(format);
        assertThat(file.labels()).contains(unit == null ? name : name + "|" + unit);
        assertThat(file.column(name)).hasSize(count);
        assertThat(Arrays.stream(file.column(name)).min().orElseThrow())
                .isCloseTo(min, withinPercentage(SEVEN_DIGITS));
        assertThat(Arrays.stream(file.column(name)).max().orElseThrow())
                .isCloseTo(max, withinPercentage(SEVEN_DIGITS));
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "short, 2, 1, 10, 1.204792, 1.212775", "with_empty_fields, 8, 1, 7, -0.011923, -0.020074",
        "multi_time_column, 4, 3, 3, 0.532608, 0.467541",
                "long_single_header_multi_ch, 3, 2, 16384, 0.24444, 0.263686"
    })
    void lvmFilesHaveTheirFirstAndLastRows(
            String name, int channels, int column, int rows, double first, double last) {
        Contents file = Contents.of(Contents.reference("labview-lvm/" + name + ".lvm"));

        assertThat(file.channels()).hasSize(channels);
        assertThat(file.column(column)).hasSize(rows).startsWith(first).endsWith(last);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8byteJob1_2022_04_12_13_31_23", "2byteJob1_2022_04_12_13_32_10"})
    void twoCatmanChannelsHaveNoReadings(String name) {
        Contents file = Contents.of(Contents.reference("hbm-catman/" + name + ".bin"));

        assertThat(file.values())
                .hasSize(10)
                .filteredOn(values -> Arrays.stream(values).allMatch(Double::isNaN))
                .hasSize(2);
        assertThat(file.channels().get(1).rateHz()).isCloseTo(300, within(1e-3));
    }
}
