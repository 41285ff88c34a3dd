package io.beachmark.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.cli.Beachmark;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code beachmark} against a lab. */
public record Commands(String url, String token) {
    public static Commands of(LabClient lab) {
        return new Commands(lab.url().toString(), lab.token());
    }

    /** Starts the command as a process, which finds the lab in its environment. */
    public Launch start(Object... arguments) {
        return Launch.of(
                Map.of("BEACHMARK_URL", url, "BEACHMARK_TOKEN", token),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    /** Returns the output of a process that must succeed. */
    public String runAsProcess(Object... arguments) {
        Launch launch = start(arguments);
        assertThat(launch.awaitExit()).as(launch::output).isZero();
        return launch.output();
    }

    /** Returns the output of a command that must succeed. It runs in this JVM, which is quicker. */
    public String run(Object... arguments) {
        return runAlone(
                Stream.concat(Arrays.stream(arguments), Stream.of("--url", url, "--token", token))
                        .toArray());
    }

    /** Does the same for a command that needs no lab. */
    public static String runAlone(Object... arguments) {
        String[] line = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        PrintStream out = System.out;
        PrintStream err = System.err;
        var output = new ByteArrayOutputStream();
        int status;
        try (var both = new PrintStream(output, true, UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            status = Beachmark.commandLine(line).execute(line);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(status).as(output.toString(UTF_8)).isZero();
        return output.toString(UTF_8);
    }
}
