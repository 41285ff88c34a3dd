package io.beachmark.cli.lab;

import io.beachmark.cli.lab.Backup.Scope;
import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Copies a lab's record into one file. */
@Command(
        name = "backup",
        description = "Copy a lab, running or not, into one file.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:the file holds the whole lab",
            "1:no file was written",
            "3:the file lacks the results of tests that retention has cut"
        })
public final class BackupCommand implements Callable<Integer> {
    private static final int INCOMPLETE = 3;

    @Mixin DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(data.path) && !Files.isReadable(data.path)) {
            throw new CommandFailure("Only the owner of " + data.path + " can back it up.");
        } else if (!Files.isRegularFile(data.path.resolve("kafka/meta.properties"))) {
            throw new CommandFailure(
                    data.path
                            + " holds no Kafka log. Name the lab's folder with --data; a lab on"
                            + " your own Kafka is backed up with that cluster's tools.");
        } else if (Files.exists(target)) {
            throw new CommandFailure(file + " already exists. Choose another name.");
        } else if (!Files.isDirectory(target.resolveSibling("."))) {
            throw new CommandFailure("There is no folder " + target.getParent() + ".");
        }
        boolean whole;
        try {
            whole = write(data.path.toRealPath());
        } catch (IOException e) {
            throw new CommandFailure(
                    "The backup failed, and left no file: " + CommandFailure.reason(e), e);
        }
        System.out.println("Wrote " + file + ". It holds the lab's secrets, so keep it private.");
        if (!whole) {
            System.err.println(
                    "Retention has deleted the start of the log, and the results that came from it"
                            + " are not in this file. Stop the lab and back it up again to include"
                            + " them, or back up your own MongoDB.");
        }
        return whole ? 0 : INCOMPLETE;
    }

    /** Writes the file, and tells whether every result can be restored or rebuilt from it. */
    private boolean write(Path folder) throws IOException {
        Path lock = folder.resolve("lab.lock");
        if (Backup.isLogTrimmed(folder) && Files.isDirectory(folder.resolve("store"))) {
            // A restored folder has no lock until its first start.
            try (FileChannel held =
                    Files.exists(lock) ? FileChannel.open(lock, StandardOpenOption.WRITE) : null) {
                if (held == null || held.tryLock() != null) {
                    Backup.write(folder, file, Scope.RECORD_AND_RESULTS);
                    return true;
                }
            }
        }
        Backup.write(folder, file, Scope.RECORD);
        return !Backup.isLogTrimmed(folder);
    }
}
