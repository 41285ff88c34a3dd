package io.beachmark.cli.lab;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes a lab's folder from a backup. */
@Command(name = "restore", description = "Make a new lab folder from a backup.")
public final class RestoreCommand implements Runnable {
    @Mixin DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "A file made by beachmark backup.")
    Path file = Path.of("");

    @Override
    public void run() {
        Path folder = data.path.toAbsolutePath().normalize();
        if (!Files.isRegularFile(file)) {
            throw new CommandFailure("There is no file " + file + ".");
        }
        try {
            BackupUnpacker.unpack(file, folder);
            System.out.println("Restored. " + outlook(folder));
        } catch (IOException e) {
            throw new CommandFailure("Cannot restore " + file + ": " + CommandFailure.reason(e), e);
        }
        System.out.println("Start it with: beachmark up --data " + folder);
    }

    private static String outlook(Path folder) throws IOException {
        if (Files.isDirectory(folder.resolve("store"))) {
            return "The backup held the results too.";
        }
        return Backup.isLogTrimmed(folder)
                ? "Tests whose start retention had deleted will have no results."
                : "The first start rebuilds the results.";
    }
}
