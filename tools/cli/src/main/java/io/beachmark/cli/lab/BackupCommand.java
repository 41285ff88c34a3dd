package io.beachmark.cli.lab;

import io.beachmark.cli.CommandFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Copies a lab's record into one file. */
@Command(name = "backup", description = "Copy a lab, running or not, into one file.")
public final class BackupCommand implements Runnable {
    @Mixin DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    Path file = Path.of("");

    @Override
    public void run() {
        if (!Files.isRegularFile(data.path.resolve("kafka/meta.properties"))) {
            throw new CommandFailure(
                    data.path
                            + " holds no Kafka log. Name the lab's folder with --data; a lab on"
                            + " your own Kafka is backed up with that cluster's tools.");
        } else if (Files.exists(file)) {
            throw new CommandFailure(file + " already exists. Choose another name.");
        }
        try {
            Backup.write(data.path.toRealPath(), file);
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailure("The backup failed, and left no file: " + e, e);
        }
        System.out.println("Wrote " + file + ". It holds the lab's secrets, so keep it private.");
    }
}
