package io.beachmark.mechanics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequireTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusalNamesTheFieldAndTheValue(double value) {
        assertThatThrownBy(() -> Require.positive("rangeMpa", value))
                .hasMessage("rangeMpa must be finite and above 0, but was " + value);
    }

    @Test
    void refusalOfAPartNamesTheFullPath() {
        assertThatThrownBy(
                        () ->
                                InvalidInputException.at(
                                        "curve", () -> Require.present("slope", null)))
                .hasMessage("curve.slope is required");
    }
}
