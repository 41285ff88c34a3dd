package io.beachmark.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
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
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0 | 0 | 0",
                "-1085.5 | -1085.5 | -1,085.5 | -1085.5",
                "3.14159265 | 3.14159 | 3.141593 | 3.1416",
                "1234567.5 | 1234568 | 1,234,567.5 | 1234600",
                "123456789.26 | 123456789 | 123,456,789.3 | 123460000",
                "2e9 | 2000000000 | 2,000,000,000 | 2e+9",
                "0.00012345678 | 0.000123457 | 0.0001234568 | 0.00012346",
                "6.9e-12 | 6.9e-12 | 6.9e-12 | 6.9e-12",
                "1e-5 | 1e-05 | 1e-05 | 0.00001",
                "1.5e20 | 1.5e+20 | 1.5e+20 | 1.5e+20"
            })
    void terminalsAndMessagesGetAscii(double value, String bare, String grouped, String inMessage) {
        assertThat(Formats.ascii(value, 6)).isEqualTo(bare);
        assertThat(Formats.asciiGrouped(value, 7)).isEqualTo(grouped);
        assertThat(Formats.inMessage(value)).isEqualTo(inMessage);
    }
}
