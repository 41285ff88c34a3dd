package io.beachmark.mechanics.ndt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodSelectionTest {
    @ParameterizedTest
    @CsvSource({
        "FERRITIC_STEEL, BUTT, 7.9, VT MT PT (ET), RT (UT)",
                "FERRITIC_STEEL, BUTT, 8, VT MT PT (ET), RT UT",
                "FERRITIC_STEEL, BUTT, 40, VT MT PT (ET), RT UT",
        "FERRITIC_STEEL, BUTT, 41, VT MT PT (ET), UT (RT)",
                "FERRITIC_STEEL, FILLET, 5, VT MT PT (ET), (RT) (UT)",
                "AUSTENITIC_STEEL, BUTT, 5, VT PT, RT",
        "AUSTENITIC_STEEL, FILLET, 20, VT PT, (RT) (UT)", "ALUMINIUM, BUTT, 50, VT PT, RT UT",
                "ALUMINIUM, FILLET, 20, VT PT, UT (RT)",
        "NICKEL_OR_COPPER_ALLOY, BUTT, 20, VT PT, RT (UT)", "TITANIUM, BUTT, 50, VT PT, ''"
    })
    void followsThePublishedTable(
            MethodSelection.Material material,
            Joint joint,
            double thicknessMm,
            String surface,
            String volume) {
        MethodSelection selection =
                MethodSelection.of(new MethodSelection.Input(material, joint, thicknessMm));

        assertThat(printed(selection.surface())).isEqualTo(surface);
        assertThat(printed(selection.volume())).isEqualTo(volume);
    }

    private static String printed(List<MethodSelection.Option> options) {
        return options.stream()
                .map(
                        option ->
                                option.limited()
                                        ? "(" + option.method().abbreviation() + ")"
                                        : option.method().abbreviation())
                .collect(Collectors.joining(" "));
    }
}
