package io.beachmark.cli.lab;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a lab in the foreground. */
@Command(name = "up", description = "Run a new or existing lab until Ctrl-C.", sortOptions = false)
public final class UpCommand implements Callable<Integer> {
    @Mixin DataOption data = new DataOption();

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
        LocalLab.start(data.path, host, port, System.out);
        Thread.currentThread().join();
        return 0;
    }
}
