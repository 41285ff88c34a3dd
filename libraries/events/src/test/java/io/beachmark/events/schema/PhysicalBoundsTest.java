package io.beachmark.events.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes examples to what cannot be, or to where another method bounds the result. */
class PhysicalBoundsTest {
    static Stream<Named<JsonNode>> cases() throws IOException {
        return Variants.read("physical-bounds.json")
                .valueStream()
                .map(it -> Named.of(it.path("of").asText() + " " + it.path("with"), it));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theAnswerSaysSo(JsonNode expected) {
        Calculator<?, ?> calculator =
                Calculators.named(expected.required("of").asText()).orElseThrow();
        byte[] input = Json.write(Variants.changed(calculator, expected.required("with")));
        Supplier<JsonNode> run =
                () ->
                        Json.mapper()
                                .valueToTree(
                                        Calculation.of(
                                                        calculator,
                                                        Json.read(input, calculator.input()))
                                                .output());

        if (expected.has("refuses")) {
            assertEquals(
                    expected.get("refuses").asText(),
                    assertThrows(InvalidInputException.class, run::get).field());
        } else if (expected.has("warns")) {
            JsonNode warnings = run.get().path("warnings");
            assertTrue(
                    warnings.findValues("code").contains(expected.get("warns")),
                    warnings::toString);
        } else {
            double value = expected.required("is").asDouble();
            assertEquals(
                    value,
                    run.get().requiredAt(expected.required("gives").asText()).asDouble(),
                    value * 1e-5);
        }
    }
}
