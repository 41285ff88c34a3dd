package io.beachmark.reporting.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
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
