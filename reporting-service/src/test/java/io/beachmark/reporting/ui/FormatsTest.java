package io.beachmark.reporting.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0",
                "0.314159 | 0.3142",
                "-10.034 | −10.03",
                "19950.4 | 19,950",
                "2000000 | 2,000,000",
                "6.9e-12 | 6.9×10⁻¹²",
                "9.99999e-5 | 1×10⁻⁴",
                "1.5e20 | 1.5×10²⁰"
            })
    void aNumberKeepsFourDigitsAndItsWholePart(double value, String expected) {
        assertThat(Formats.number(value)).isEqualTo(expected);
    }

    @Test
    void aCountKeepsItsHalfCycleAndAll64Bits() {
        assertThat(Formats.count(1085.5)).isEqualTo("1,085.5");
        assertThat(Formats.count(Long.MAX_VALUE)).isEqualTo("9,223,372,036,854,775,807");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0.5", "950, 950", "12345, 12.3k", "999999, 1M", "1e10, 10G"})
    void aBriefCountHasThreeDigits(double value, String expected) {
        assertThat(Formats.brief(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"59, 59 s", "61, 1 min", "3600, 1 h", "7800, 2 h 10 min", "93600, 1 d 2 h"})
    void aDurationUsesItsLargestUnits(long seconds, String expected) {
        assertThat(Formats.duration(Duration.ofSeconds(seconds))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "maxTemperatureC, Max temperature, 40 °C",
        "stiffnessKnPerMm, Stiffness, 40 kN/mm",
        "minDeltaKMpaSqrtM, Min ΔK, 40 MPa·√m",
        "areaMm2, Area, 40 mm²",
        "log10C, log₁₀ C, 40",
        "stressRatio, Stress ratio, 40"
    })
    void aFieldNameGivesALabelAndAUnit(String field, String label, String value) {
        assertThat(Fact.ofField(field, 40)).isEqualTo(new Fact(label, value));
    }

    @Test
    void namesSortByTheValueOfTheirNumbers() {
        assertThat(Stream.of("rig-10", "Rig-3", "rig-2", "axial").sorted(NaturalOrder.OF_NAMES))
                .containsExactly("axial", "rig-2", "Rig-3", "rig-10");
    }
}
