package io.beachmark.cli.lab;

import io.beachmark.cli.CommandFailure;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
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
        try {
            if (Files.isDirectory(folder)) {
                Files.delete(folder); // which only an empty one allows
            }
            Files.createDirectories(folder.getParent());
            Backup.read(file, folder);
        } catch (DirectoryNotEmptyException e) {
            throw new CommandFailure(folder + " is not empty. Choose a new folder with --data.", e);
        } catch (IOException e) {
            throw new CommandFailure("Cannot restore " + file + ": " + e, e);
        }
        System.out.println(
                "Restored. The results are rebuilt when you start it: beachmark up --data "
                        + folder);
    }
}
