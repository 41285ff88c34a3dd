package io.beachmark.cli;

import io.beachmark.cli.access.TokensCommand;
import io.beachmark.cli.access.UsersCommand;
import io.beachmark.cli.agent.AgentCommand;
import io.beachmark.cli.calculate.CalculateCommand;
import io.beachmark.cli.client.LabException;
import io.beachmark.cli.export.ExportCommand;
import io.beachmark.cli.files.AnalyseCommand;
import io.beachmark.cli.files.CountCommand;
import io.beachmark.cli.files.InspectCommand;
import io.beachmark.cli.importing.ImportCommand;
import io.beachmark.cli.lab.BackupCommand;
import io.beachmark.cli.lab.DemoCommand;
import io.beachmark.cli.lab.RebuildCommand;
import io.beachmark.cli.lab.RestoreCommand;
import io.beachmark.cli.lab.StatusCommand;
import io.beachmark.cli.lab.UpCommand;
import io.beachmark.cli.simulator.SimulateCommand;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code beachmark} command. */
@Command(
        name = "beachmark",
        description = "Watches the fatigue machines of a lab.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Beachmark.Version.class)
public final class Beachmark {
    /** Every subcommand, one a line, in the order of the help text. */
    private static final List<Class<?>> SUBCOMMANDS =
            List.of(
                    // Running a lab
                    DemoCommand.class,
                    UpCommand.class,
                    StatusCommand.class,
                    BackupCommand.class,
                    RestoreCommand.class,
                    RebuildCommand.class,
                    // Calculating, with no server
                    CalculateCommand.class,
                    // Files, with no lab
                    InspectCommand.class,
                    CountCommand.class,
                    AnalyseCommand.class,
                    // Talking to a lab
                    AgentCommand.class,
                    ImportCommand.class,
                    ExportCommand.class,
                    UsersCommand.class,
                    TokensCommand.class,
                    SimulateCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Beachmark() {}

    public static void main(String[] args) {
        String[] line = subcommandsNamedBy(args).isEmpty() ? CalculateCommand.inFull(args) : args;
        System.exit(commandLine(line).execute(line));
    }

    /** Returns a parser for these arguments. To start fast, it holds only the subcommand named. */
    public static CommandLine commandLine(String... args) {
        List<Class<?>> named = subcommandsNamedBy(args);
        var commandLine = new CommandLine(new Beachmark());
        for (Class<?> subcommand : named.isEmpty() ? SUBCOMMANDS : named) {
            commandLine.addSubcommand(subcommand);
        }
        return commandLine
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Beachmark::explain);
    }

    private static List<Class<?>> subcommandsNamedBy(String[] args) {
        String first = args.length == 0 ? "" : args[0];
        return SUBCOMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(first))
                .toList();
    }

    private static int explain(Exception failure, CommandLine command, ParseResult arguments)
            throws Exception {
        if (failure instanceof CommandFailure
                || failure instanceof LabException
                || failure instanceof InvalidInputException) {
            command.getErr().println("beachmark: " + failure.getMessage());
            return 1;
        }
        throw failure;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Beachmark.class.getPackage().getImplementationVersion();
            return new String[] {"Beachmark " + Objects.requireNonNullElse(version, "unpackaged")};
        }
    }
}
