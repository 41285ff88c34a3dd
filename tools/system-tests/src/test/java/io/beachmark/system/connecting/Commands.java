package io.beachmark.system.connecting;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import java.util.Arrays;
import java.util.Map;

/** Runs {@code beachmark} against a lab. */
record Commands(String url, String token) {
    static Commands of(LabClient lab) {
        return new Commands(lab.url().toString(), lab.token());
    }

    Launch start(Object... arguments) {
        return Launch.of(
                Map.of("BEACHMARK_URL", url, "BEACHMARK_TOKEN", token),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    /** Returns the output of a command that must succeed. */
    String run(Object... arguments) {
        Launch launch = start(arguments);
        assertThat(launch.awaitExit()).as(launch::output).isZero();
        return launch.output();
    }
}
