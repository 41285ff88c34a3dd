package io.beachmark.reporting.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactUnitsTest {
    @ParameterizedTest
    @CsvSource({
        "stressFactorMpaPerMm, Stress factor, 2 MPa/mm",
        "referenceComplianceMmPerKn, Reference compliance, 2 mm/kN",
        "maxAmplitudeUm, Max amplitude, 2 µm",
        "maxTemperatureC, Max temperature, 2 °C",
        "secondLog10C, Second log₁₀ C, 2"
    })
    void takesTheWholeUnitFromAName(String field, String label, String value) {
        assertThat(Fact.ofField(field, 2)).isEqualTo(new Fact(label, value));
    }
}
