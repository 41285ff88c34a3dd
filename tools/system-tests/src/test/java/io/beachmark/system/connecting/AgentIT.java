package io.beachmark.system.connecting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.system.Commands;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import io.beachmark.system.SharedLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A file that is sent as it grows, through kills and an outage, gives the result of the whole. */
@ExtendWith(SharedLab.class)
class AgentIT {
    private static final String DEFINITION =
            """
            {"machine": "%s", "specimen": {"areaMm2": 65},
             "damage": {"curve": {"measure": "range", "stressMpa": 80, "cycles": 2000000, "slope": 3}},
             "failure": {"stiffnessDropPercent": 20}}""";

    @Test
    void anInstronFile(LabClient lab, @TempDir Path folder) throws IOException {
        follow(
                lab,
                Files.readAllBytes(ReferenceData.file("instron-8800-trends/9-4.csv")),
                88_595,
                folder);
    }

    @Test
    void aSimulatedFile(LabClient lab, @TempDir Path folder) throws IOException {
        StringBuilder text =
                new StringBuilder(
                        "Total Cycles,Elapsed Cycles,Step,"
                                + "\"Load(8800 (0,1):Load):Maximum (kN)\","
                                + "\"Load(8800 (0,1):Load):Minimum (kN)\"");
        Random random = new Random(5);
        for (int cycle = 1; cycle <= 6000; cycle++) {
            text.append("\r\n%1$s,%1$s,2,%2$s,0.5".formatted(cycle, 5 + random.nextDouble()));
        }
        follow(lab, text.toString().getBytes(UTF_8), 6000, folder);
    }

    private static void follow(LabClient lab, byte[] whole, long lastCycle, Path folder)
            throws IOException {
        String test = LabClient.uniqueId("agent");
        Path definition =
                Files.writeString(folder.resolve("test.json"), DEFINITION.formatted(test));
        Path file = folder.resolve("trends.csv");
        List<Object> command =
                new ArrayList<>(List.of("agent", file, "--test", test, "-d", definition));
        command.addAll(List.of("--interval", "0.02", "--state", folder.resolve("state")));
        try (Forwarder gateway = new Forwarder(lab.url())) {
            Commands commands = new Commands(gateway.url(), lab.token());
            Launch agent = commands.start(command.toArray());
            try {
                grow(file, whole, 0, 20);
                lab.awaitApplied(test, "agent", 0);
                grow(file, whole, 20, 40);
                gateway.cut();
                grow(file, whole, 40, 50);
                awaitOutput(agent, "Readings wait on disk");
                kill(agent);

                grow(file, whole, 50, 60);
                agent = commands.start(command.toArray());
                awaitOutput(agent, "Readings wait on disk");
                grow(file, whole, 60, 70);
                gateway.mend();
                awaitOutput(agent, "The lab takes readings again");
                grow(file, whole, 70, 90);
            } finally {
                kill(agent);
            }
            grow(file, whole, 90, 100);
            command.add("--once");
            commands.runAsProcess(command.toArray());
        }

        String offline = Commands.of(lab).runAsProcess("analyse", file, "-d", definition, "--json");
        JsonNode expected = new ObjectMapper().readTree(offline);
        JsonNode result = lab.awaitResult(test, it -> it.path("lastCycle").asLong() == lastCycle);
        for (String part : List.of("state", "cycles", "counting", "damage", "condition")) {
            assertThat(result.path(part).equals(AgentIT::byValue, expected.path(part)))
                    .as("%s is %s, and offline %s", part, result.path(part), expected.path(part))
                    .isTrue();
        }
        assertThat(result.at("/damage/total").asDouble()).isPositive();
        assertThat(result.at("/delivery/gaps")).isEmpty();
        assertThat(lab.alerts(test).toString()).doesNotContain("sequence-reused");

        Launch stateless =
                Commands.of(lab)
                        .start(
                                "agent",
                                file,
                                "--test",
                                test,
                                "--once",
                                "--state",
                                folder.resolve("new"));
        assertThat(stateless.awaitExit()).isOne();
        assertThat(stateless.output()).contains("rows could count twice");
    }

    /** The command writes a whole number without its decimal point. */
    private static int byValue(JsonNode one, JsonNode other) {
        return one.isNumber() && other.isNumber()
                ? Double.compare(one.doubleValue(), other.doubleValue())
                : one.toString().compareTo(other.toString());
    }

    /** Appends the file a hundredth at a time, which cuts it in the middle of lines. */
    private static void grow(Path file, byte[] whole, int fromPercent, int toPercent)
            throws IOException {
        for (int part = fromPercent; part < toPercent; part++) {
            byte[] piece =
                    Arrays.copyOfRange(
                            whole, whole.length * part / 100, whole.length * (part + 1) / 100);
            Files.write(file, piece, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            LockSupport.parkNanos(5_000_000);
        }
    }

    private static void awaitOutput(Launch agent, String text) {
        LabClient.eventually()
                .until(() -> !agent.process().isAlive() || agent.output().contains(text));
        assertThat(agent.output()).contains(text);
    }

    private static void kill(Launch agent) {
        agent.process().destroyForcibly().onExit().join();
    }
}
