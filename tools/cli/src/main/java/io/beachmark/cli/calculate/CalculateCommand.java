package io.beachmark.cli.calculate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a calculator, or lists them. */
@Command(
        name = "calculate",
        description = "Run a calculator, with no server. Without a name, list them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class CalculateCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // set by picocli
    CommandSpec command;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "The input as JSON; - is standard input, which is read if nothing else is given.")
    @Nullable String file;

    @Option(names = "--example", description = "Print an example input instead of calculating.")
    boolean example;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Set a field, such as points[0].cycles=2e6. An empty value removes it.")
    List<String> settings = new ArrayList<>();

    @Mixin TableOptions tables = new TableOptions();

    @Option(names = "--json", description = "Print the result as JSON, with every digit.")
    boolean json;

    private @Nullable Calculator<?, ?> calculator;

    /** Turns {@code beachmark NAME} into {@code beachmark calculate NAME} for a calculator. */
    public static String[] inFull(String[] args) {
        if (args.length == 0 || args[0].startsWith("-") || Calculators.named(args[0]).isEmpty()) {
            return args;
        }
        return Stream.concat(Stream.of("calculate"), Stream.of(args)).toArray(String[]::new);
    }

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "The calculator. With --help, its fields are listed.")
    void choose(@Nullable String name) {
        if (name == null) {
            return;
        }
        Calculator<?, ?> chosen =
                Calculators.named(name)
                        .orElseThrow(
                                () ->
                                        new ParameterException(
                                                command.commandLine(),
                                                CalculatorHelp.unknown(name)));
        command.usageMessage()
                .description(literal(chosen.title() + ". " + chosen.summary()))
                .footer(
                        CalculatorHelp.fields(chosen)
                                .lines()
                                .map(CalculateCommand::literal)
                                .toArray(String[]::new));
        calculator = chosen;
    }

    @Override
    public Integer call() throws JsonProcessingException {
        PrintWriter out = command.commandLine().getOut();
        if (calculator == null) {
            out.print(CalculatorHelp.list());
        } else if (example) {
            out.println(
                    pretty(edited(calculator, Json.mapper().valueToTree(calculator.example()))));
        } else {
            byte[] input = Json.write(edited(calculator, given(calculator)));
            Record output =
                    Calculation.of(calculator, Json.read(input, calculator.input())).output();
            out.print(json ? pretty(output) + "\n" : ResultText.of(output));
        }
        out.flush();
        return 0;
    }

    private ObjectNode given(Calculator<?, ?> chosen) {
        if (file == null && !(settings.isEmpty() && tables.isEmpty())) {
            return Json.mapper().createObjectNode();
        }
        byte[] bytes =
                file == null && Inputs.isTerminal()
                        ? new byte[0]
                        : Inputs.read(Objects.requireNonNullElse(file, Inputs.STANDARD_INPUT));
        if (bytes.length == 0) {
            throw new CommandFailure(
                    "There is no input. To get one to edit: beachmark calculate "
                            + chosen.name()
                            + " --example > input.json");
        }
        return Json.read(bytes, ObjectNode.class);
    }

    private ObjectNode edited(Calculator<?, ?> chosen, ObjectNode input) {
        Edits edits = new Edits(Shape.of(chosen.input()), input);
        tables.fill(edits, note -> command.commandLine().getErr().println("beachmark: " + note));
        settings.forEach(edits::set);
        return input;
    }

    private static String pretty(Object value) throws JsonProcessingException {
        return Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(value);
    }

    /** Keeps a percent sign from being read as a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
