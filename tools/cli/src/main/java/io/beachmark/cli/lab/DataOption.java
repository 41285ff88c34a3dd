package io.beachmark.cli.lab;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that works on a lab's folder. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The lab's folder. Default: ${DEFAULT-VALUE}")
    Path path = Path.of("beachmark-data");
}
