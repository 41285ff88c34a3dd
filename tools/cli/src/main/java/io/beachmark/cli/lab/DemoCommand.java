package io.beachmark.cli.lab;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.inspector.SimulatedInspector;
import io.beachmark.cli.simulator.DemoRigs;
import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a lab with simulated rigs. */
@Command(
        name = "demo",
        description = "Run a lab with example campaigns and simulated rigs until Ctrl-C.",
        sortOptions = false)
public final class DemoCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The lab's folder. Default: a new temporary one")
    @Nullable Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The lab's port. Default: 8080, or a free one if that is taken")
    @Nullable Integer port;

    @Override
    public Integer call() throws Exception {
        LocalLab lab = LocalLab.start(folder(), Ports.LOOPBACK, port(), System.out);
        ExampleCampaigns.load(new LabClient(lab.url(), lab.adminToken()));
        SimulatedInspector.start(lab.url(), lab.adminToken());
        DemoRigs.run(lab.url(), lab.adminToken());
        return 0;
    }

    private Path folder() {
        try {
            return data != null ? data : Files.createTempDirectory("beachmark-demo-");
        } catch (IOException e) {
            throw new CommandFailure("Cannot make a temporary folder: " + e.getMessage(), e);
        }
    }

    private int port() {
        if (port != null) {
            return port;
        }
        return Ports.isFree(Ports.LOOPBACK, LocalLab.DEFAULT_PORT) ? LocalLab.DEFAULT_PORT : 0;
    }
}
