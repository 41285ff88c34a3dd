package io.beachmark.cli.lab;

import io.beachmark.cli.client.LabOptions;
import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Has a lab's results computed again from its log. */
@Command(
        name = "rebuild",
        description = "Compute all results again from the log. Nobody is notified twice.")
public final class RebuildCommand implements Callable<Integer> {
    @Mixin LabOptions lab = new LabOptions();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Instead of calling a running lab, set aside the store of this stopped one.")
    @Nullable Path data;

    @Option(
            names = "--force",
            description = "With --data: go on although retention has deleted the start of the log.")
    boolean force;

    @Override
    public Integer call() throws InterruptedException, IOException {
        if (data == null) {
            lab.client().post("/api/v1/analysis/rebuild");
            System.out.println("The results are being rebuilt. Readings are accepted meanwhile.");
            return 0;
        }
        if (!Files.isDirectory(data.resolve("store"))) {
            throw new CommandFailure(data + " holds no store.");
        } else if (!force && Backup.isLogTrimmed(data)) {
            throw new CommandFailure(
                    "Retention has removed the start of the log, so a rebuild would lose results."
                            + " Restore a backup, or accept the loss with --force.");
        }
        try (DataFolder folder = DataFolder.open(data)) {
            Path old = Files.createTempDirectory(folder.path().resolve("logs"), "old-store-");
            Files.move(folder.path().resolve("store"), old.resolve("store"));
            System.out.println("The next start rebuilds the results. The old store is in " + old);
        }
        return 0;
    }
}
