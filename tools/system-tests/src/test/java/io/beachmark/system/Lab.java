package io.beachmark.system;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A lab started through the real launcher, whose processes a test may kill or pause by name: {@code
 * broker}, {@code store}, {@code acquisition} and so on.
 *
 * <p>A lab is slow to start. Tests that do it no harm use {@link SharedLab}.
 */
public final class Lab implements AutoCloseable {
    private static final Pattern SIGN_IN =
            Pattern.compile("(https?://\\S+)/sign-in\\?token=(\\S+)\n");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A lab that cannot start ends its launcher, so a long limit delays no failure. */
    private static final Duration START_LIMIT = Duration.ofMinutes(4);

    private final Path data;
    private final Launch launch;
    private final LabClient client;
    private final Thread stopAtExit;

    /** One process of the lab, as the launcher lists it. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record Child(String name, long pid, int port, int restarts) {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Listing(List<Child> processes) {}

    Lab(Path data, Launch launch) {
        this.data = data;
        this.launch = launch;
        stopAtExit = new Thread(launch.process()::destroy);
        Runtime.getRuntime().addShutdownHook(stopAtExit);
        await("the lab in " + data)
                .atMost(START_LIMIT)
                .until(
                        () ->
                                !launch.process().isAlive()
                                        || SIGN_IN.matcher(launch.output()).find());
        Matcher link = SIGN_IN.matcher(launch.output());
        if (!link.find()) {
            throw new IllegalStateException("The lab did not start:\n" + launch.output());
        }
        client = new LabClient(URI.create(link.group(1)), link.group(2));
    }

    /** Starts an empty lab and returns when it is ready. */
    public static Lab start() {
        return start(Launch.newFolder(), Map.of());
    }

    /** Starts the lab in a folder, with some more environment variables. */
    public static Lab start(Path data, Map<String, String> settings) {
        return new Lab(data, Launch.of(settings, "up", "--data", data.toString(), "--port", "0"));
    }

    /** Returns a client with the administrator's token. */
    public LabClient client() {
        return client;
    }

    public Path data() {
        return data;
    }

    public Launch launch() {
        return launch;
    }

    public List<Child> children() {
        try {
            return JSON.readValue(data.resolve("lab.json").toFile(), Listing.class).processes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Child child(String name) {
        return children().stream()
                .filter(child -> child.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The lab has no " + name));
    }

    /** Ends a process with SIGKILL, and returns once the launcher has begun to start it again. */
    public void kill(String name) {
        long pid = child(name).pid();
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
        await("a new " + name).atMost(LabClient.PATIENCE).until(() -> child(name).pid() != pid);
    }

    /** Freezes a process. The launcher replaces a service that stays frozen for two minutes. */
    public void pause(String name) {
        signal("STOP", name);
    }

    public void resume(String name) {
        signal("CONT", name);
    }

    /** Stops the lab with SIGTERM and waits for the launcher to end. */
    @Override
    public void close() {
        launch.process().destroy();
        launch.awaitExit();
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
    }

    private void signal(String signal, String name) {
        String command = "kill -" + signal + " " + child(name).pid();
        try {
            if (new ProcessBuilder("sh", "-c", command).start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed for " + name);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
