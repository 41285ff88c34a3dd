package io.beachmark.formats.headings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.beachmark.formats.Channel;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    // Factors from NIST SP 811, appendix B, which gives seven digits.
    @ParameterizedTest(name = "1 {0} is {2} of the base unit of {1}")
    @CsvSource({
        "nm, LENGTH, 1e-6",
        "Nm, MOMENT, 1",
        "N·m, MOMENT, 1",
        "N.M, MOMENT, 1",
        "n*m, MOMENT, 1",
        "n-m, MOMENT, 1",
        "KNM, MOMENT, 1000",
        "NMM, MOMENT, 0.001",
        "lbf-ft, MOMENT, 1.355818",
        "mm, LENGTH, 1",
        "MM, LENGTH, 1",
        "MN, FORCE, 1000",
        "KN, FORCE, 1",
        "daN, FORCE, 0.01",
        "KIPS, FORCE, 4.448222",
        "MPA, STRESS, 1",
        "mpa, STRESS, 1",
        "Mpa, STRESS, 1",
        "kN/mm², STRESS, 1000",
        "N mm-2, STRESS, 1",
        "PSI, STRESS, 0.006894757"
    })
    void aSpellingGivesItsUnit(String spelling, Quantity quantity, double size) {
        Unit unit = Units.find(spelling).orElseThrow();

        assertThat(unit.quantity()).isEqualTo(quantity);
        assertThat(unit.size()).isCloseTo(size, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"mN", "mPa", "Mm"})
    void aPrefixInTheOtherCaseIsAnotherUnit(String symbol) {
        assertThat(Units.find(symbol)).contains(new Unit(symbol, Quantity.OTHER, 1, 0));
        assertThat(Units.tidy(symbol)).isEqualTo(symbol);
    }

    @ParameterizedTest
    @CsvSource({"NM", "nM", "mn", "Mn"})
    void aSpellingOfTwoUnitsIsNeither(String spelling) {
        assertThat(Units.find(spelling)).isEmpty();
    }

    @ParameterizedTest(name = "{0} over \"{1}\" is in {2}")
    @CsvSource({
        "Displacement (nm), '', nm",
        "Torque (nm), '', nm",
        "Torque in nm, '',",
        "Amplitude, nm, nm",
        "displacement_nm, '', nm",
        "TORQUE (NM), '', Nm",
        "TORQUE, NM, Nm",
        "STROKE [NM], '', nm",
        "Torque Nm, '', Nm",
        "torque_nm, '', Nm",
        "maxMomentNm, '', Nm",
        "TORQUE_NM, '', Nm",
        "AMPLITUDE (NM), '',",
        "AMPLITUDE, NM, NM",
        "Force (mn), '',",
        "force_mn, '',",
        "Force mN/mm, '',",
        "Stress mPa/mm, '',",
        "Strain Mm/mm, '',",
        "Crack length a/mm, '', mm",
        "lengthMm, '', mm",
        "stress_mpa, '', MPa",
        "stress_mPa, '',"
    })
    void whereCaseSaysNothingOnlyTheNameCanDecide(
            String cell, String below, @Nullable String unit) {
        assertThat(Heading.parse(cell, below).unit()).isEqualTo(unit);
    }

    @Test
    void aBinaryFilesChannelAndARowOfUnitsAreReadAlike() {
        assertThat(Channel.of("TORQUE", "NM", 1).unit()).isEqualTo("Nm");
        assertThat(Channel.of("CH 1", "NM", 1).unit()).isEqualTo("NM");
        assertThat(Units.looksLikeUnit("NM")).isTrue();
    }
}
