package io.beachmark.cli.calculate;

import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.events.schema.Shape.Choice;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The help texts that come from the calculators' declarations. */
final class CalculatorHelp {
    private static final int WIDTH = 96;
    private static final String INDENT = " ".repeat(6);

    private CalculatorHelp() {}

    static String list() {
        int width = Calculators.all().stream().mapToInt(it -> it.name().length()).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (Calculator.Subject subject : Calculator.Subject.values()) {
            String lines =
                    Calculators.all().stream()
                            .filter(it -> it.subject() == subject)
                            .map(it -> ("  %-" + width + "s  %s").formatted(it.name(), it.title()))
                            .collect(Collectors.joining("\n"));
            if (!lines.isEmpty()) {
                text.append(subject.title()).append('\n').append(lines).append("\n\n");
            }
        }
        return text + "For a calculator's fields and units: beachmark calculate NAME --help\n";
    }

    static String unknown(String name) {
        List<String> words =
                Arrays.stream(name.split("-", -1)).filter(word -> word.length() > 1).toList();
        String near =
                Calculators.all().stream()
                        .map(Calculator::name)
                        .filter(known -> words.stream().anyMatch(known::contains))
                        .limit(5)
                        .collect(Collectors.joining(", "));
        return "No calculator is named "
                + name
                + (near.isEmpty() ? ". To list them: beachmark calculate" : ". Try: " + near);
    }

    static String fields(Calculator<?, ?> calculator) {
        StringBuilder text = new StringBuilder("\nInput:\n");
        describe("", Shape.offered(calculator.input()), text);
        return text.toString();
    }

    private static void describe(String prefix, Shape object, StringBuilder text) {
        for (Field field : object.fields()) {
            Shape item = field.shape().itemOrSelf();
            String path = prefix + field.name() + (field.shape().kind() == Kind.LIST ? "[]" : "");
            String about = field.heading() + ". " + field.help() + " " + values(item);
            text.append("  ").append(path).append(field.required() ? "\n" : " (optional)\n");
            text.append(wrapped(about.strip()));
            describe(path + ".", item, text);
        }
    }

    private static String values(Shape shape) {
        return switch (shape.kind()) {
            case CHOICE ->
                    shape.choices().stream()
                            .map(Choice::value)
                            .collect(Collectors.joining(", ", "One of ", "."));
            case FLAG, YES_OR_NO -> "true or false.";
            default -> "";
        };
    }

    private static String wrapped(String paragraph) {
        String line = "(.{1," + (WIDTH - INDENT.length()) + "})(?: +|$)";
        return paragraph.replaceAll(" +", " ").replaceAll(line, INDENT + "$1\n");
    }
}
