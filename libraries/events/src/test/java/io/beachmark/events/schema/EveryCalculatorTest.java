package io.beachmark.events.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What routes, forms and commands rely on in each declaration. */
class EveryCalculatorTest {
    /** Ends a run that would never end; it is no measure of speed. */
    private static final Duration HANG = Duration.ofSeconds(60);

    static Stream<Named<Calculator<?, ?>>> all() {
        return Calculators.all().stream().map(it -> Named.of(it.name(), it));
    }

    @Test
    void namesAreUniqueAndFitRoutesAndCommands() {
        List<String> names = Calculators.all().stream().map(Calculator::name).toList();

        assertEquals(Set.copyOf(names).size(), names.size(), names::toString);
        assertFalse(names.contains("calculators"));
        names.forEach(name -> assertTrue(name.matches("[a-z0-9]+(-[a-z0-9]+)*"), name));
    }

    @ParameterizedTest
    @MethodSource("all")
    void exampleSurvivesJsonAndGivesFiniteNumbers(Calculator<?, ?> calculator) {
        Record read = Json.read(Json.write(calculator.example()), calculator.input());
        Record output = Calculation.of(calculator, read).output();

        assertEquals(tree(calculator.example()), tree(read), calculator.name());
        assertEquals(tree(Calculation.of(calculator, calculator.example()).output()), tree(output));
        assertTrue(tree(output).path("warnings").isArray(), calculator.name() + " has no warnings");
        Sheet sheet = Sheet.of(output, Double::toString);
        assertFalse(sheet.groups().isEmpty() && sheet.tables().isEmpty(), calculator.name());
    }

    @ParameterizedTest
    @MethodSource("all")
    void examplePlotIsWhole(Calculator<?, ?> calculator) {
        Plot plot = declaredPlot(calculator);

        for (Plot.Trace trace : plot == null ? List.<Plot.Trace>of() : plot.traces()) {
            String name = calculator.name() + ": " + trace.label();
            assertEquals(trace.x().length, trace.y().length, name);
            assertTrue(Arrays.stream(trace.x()).allMatch(Double::isFinite), name);
            assertTrue(Arrays.stream(trace.y()).allMatch(Double::isFinite), name);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyInputHasALabel(Calculator<?, ?> calculator) {
        assertEquals(List.of(), unlabelled(calculator.input()), calculator.name());
    }

    @ParameterizedTest
    @MethodSource("all")
    void awkwardInputGivesFiniteNumbersOrARefusal(Calculator<?, ?> calculator) {
        List<String> faults = new ArrayList<>();
        for (var mutant : Mutations.of(Shape.of(calculator.input()), tree(calculator.example()))) {
            String name = calculator.name() + " with " + mutant.change();
            String fault =
                    assertTimeoutPreemptively(HANG, () -> fault(calculator, mutant.input()), name);
            if (!fault.isEmpty()) {
                faults.add(name + ": " + fault);
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    /** An option is tried in the example and in each of its variants, until one is answered. */
    @ParameterizedTest
    @MethodSource("all")
    void everyListedOptionIsAnswered(Calculator<?, ?> calculator) throws IOException {
        List<JsonNode> inputs = Variants.of(calculator);
        List<String> refused = new ArrayList<>();
        for (Mutations.Option option : Mutations.options(Shape.offered(calculator.input()))) {
            Set<String> reasons = new LinkedHashSet<>();
            if (inputs.stream()
                    .flatMap(input -> option.in(input).stream())
                    .noneMatch(input -> isAnswered(calculator, input, reasons))) {
                refused.add(calculator.name() + " " + option + " " + reasons);
            }
        }
        assertEquals("", String.join("\n", refused));
    }

    /** OpenAPI keeps the released values. Forms and help leave out only what is never answered. */
    @ParameterizedTest
    @MethodSource("all")
    void anOptionThatIsNotOfferedIsRefusedWithItsCause(Calculator<?, ?> calculator)
            throws IOException {
        List<Mutations.Option> options =
                new ArrayList<>(Mutations.options(Shape.of(calculator.input())));
        options.removeAll(Mutations.options(Shape.offered(calculator.input())));
        Set<String> reasons = new LinkedHashSet<>();
        for (JsonNode input : Variants.of(calculator)) {
            for (Mutations.Option option : options) {
                option.in(input)
                        .ifPresent(
                                it ->
                                        assertFalse(
                                                isAnswered(calculator, it, reasons),
                                                option::toString));
            }
        }
        assertFalse(reasons.toString().contains("must be one of"), reasons::toString);
    }

    @ParameterizedTest
    @MethodSource("all")
    void exampleIsPlausible(Calculator<?, ?> calculator) {
        JsonNode output = tree(Calculation.of(calculator, calculator.example()).output());
        assertFalse(output.path("warnings").toString().contains("implausible"), output::toString);
    }

    private static boolean isAnswered(
            Calculator<?, ?> calculator, JsonNode input, Set<String> reasons) {
        try {
            return Calculation.of(calculator, Json.read(Json.write(input), calculator.input()))
                            .output()
                    != null;
        } catch (InvalidInputException refusal) {
            reasons.add(refusal.getMessage());
            return false;
        }
    }

    private static String fault(Calculator<?, ?> calculator, JsonNode input) {
        try {
            var run = Calculation.of(calculator, Json.read(Json.write(input), calculator.input()));
            String answer = tree(run.output()).toString() + run.plot().map(it -> tree(it));
            return answer.matches("(?s).*\\b(NaN|Infinity)\\b.*")
                    ? "NaN or infinity in a text"
                    : "";
        } catch (InvalidInputException refusal) {
            return "";
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return e + " at " + Arrays.stream(e.getStackTrace()).limit(4).toList();
        }
    }

    private static <I extends Record, O extends Record> Plot declaredPlot(Calculator<I, O> it) {
        return it.plot().apply(it.example(), it.method().apply(it.example()));
    }

    private static List<String> unlabelled(Type type) {
        List<String> names = new ArrayList<>();
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments())
                    .forEach(t -> names.addAll(unlabelled(t)));
        } else if (type instanceof Class<?> owner && owner.isRecord()) {
            for (RecordComponent component : owner.getRecordComponents()) {
                Describe words = component.getAnnotation(Describe.class);
                if (words == null || words.value().isBlank()) {
                    names.add(owner.getSimpleName() + "." + component.getName());
                }
                names.addAll(unlabelled(component.getGenericType()));
            }
        }
        return names;
    }

    private static JsonNode tree(Object value) {
        return Json.mapper().valueToTree(value);
    }
}
