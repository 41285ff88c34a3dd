package io.beachmark.cli.lab;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a lab in the foreground. */
@Command(name = "up", description = "Run a new or existing lab until Ctrl-C.", sortOptions = false)
public final class UpCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The lab's folder. Default: ${DEFAULT-VALUE}")
    Path data = Path.of("beachmark-data");

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "The port for rigs and people; 0 takes a free one. Default: ${DEFAULT-VALUE}")
    int port = LocalLab.DEFAULT_PORT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "The address to listen on; 0.0.0.0 is every network. Default: ${DEFAULT-VALUE}")
    String host = Ports.LOOPBACK;

    @Override
    public Integer call() throws InterruptedException {
        LocalLab.start(data, host, port, System.out);
        Thread.currentThread().join();
        return 0;
    }
}
